"""Steps whose formula has cases, or a limit, as the efficiency of a locked screw has.

The working writes only the case that holds for its data. A program must hold them all.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import sympy as sp

from threadsym.course.typesetting.printer import latex
from threadsym.course.working import entries
from threadsym.course.working.entries import Entry
from threadsym.formula import Formula, PartFormula

Known = Mapping[sp.Expr, Entry]
Cases = list[tuple[sp.Expr, sp.Basic]]  # a value, and the condition for it


def of_the_package(steps: Sequence[Any], known: Known) -> Iterator[tuple[Any, Any]]:
    """Each quantity that a formula of the package finds, with that formula."""
    keys = [key for key, entry in known.items() if entry.formula is not None]
    for key, step in zip(
        keys, (x for x in steps if not isinstance(x, str)), strict=True
    ):
        formula = step[1] if isinstance(step, tuple) else step
        if isinstance(formula, Formula | PartFormula):
            yield key, formula


def is_made_of(condition: sp.Basic, known: Known) -> bool:
    """Whether the `known` quantities are enough to decide `condition`."""
    if condition in known:
        return True
    return not condition.is_Symbol and all(is_made_of(x, known) for x in condition.args)


def reachable(steps: Sequence[Any], known: Known) -> dict[sp.Expr, Cases]:
    """The limits that a problem can be set at, for each step that has any.

    They are those with a finite value: a jammed screw has no torque to ask for.
    """
    found = {}
    for key, formula in of_the_package(steps, known):
        cases = [(sp.sympify(x.value), x.where()) for x in formula.general.limits]
        before = dict(list(known.items())[: list(known).index(key)])
        usable = [x for x in cases if x[0].is_finite and is_made_of(x[1], before)]
        if usable and not _abbreviates(key, steps, known):
            found[key] = usable
    return found


def _abbreviates(key: Any, steps: Sequence[Any], known: Known) -> bool:
    """Whether a later step repeats the plain formula of `key`, and so writes `key`."""
    written = (x[1] if isinstance(x, tuple) else x for x in steps)
    expressions = [
        x.expr if isinstance(x, Formula | PartFormula) else x for x in written
    ]
    naming = sum(isinstance(x, sp.Basic) and x.has(key) for x in expressions)
    return sum(key in entry.inputs for entry in known.values()) > naming


def in_every_case(
    steps: Sequence[Any], known: Known, limits: Mapping[sp.Expr, Cases]
) -> dict[sp.Expr, Entry]:
    """`known`, with formulas that hold for any data, and at the given `limits`."""
    found = dict(known)
    for key, formula in of_the_package(steps, known):
        whole = formula.expr if formula.expr.has(sp.Piecewise) else known[key].formula
        if key in limits:
            whole = sp.Piecewise(*limits[key], (whole, True), evaluate=False)
        if whole is not known[key].formula:
            found[key] = replace(known[key], formula=whole)
    return found


def steps_for(
    steps: Sequence[Any],
    known: Known,
    limits: Mapping[sp.Expr, Cases],
    values: Mapping[sp.Expr, float],
) -> Iterator[Any]:
    """`steps`, with each that is at a limit replaced by its reason and its value."""
    keys = (key for key, entry in known.items() if entry.formula is not None)
    numbers = {key: sp.Float(x) for key, x in values.items()}
    for step in steps:
        key = None if isinstance(step, str) else next(keys)
        for value, where in limits.get(key, ()):
            if where.xreplace(numbers):
                yield (
                    f"Here ${latex(where)}$, so ${latex(key)}$ is at its limit, and "
                    "its usual formula does not apply."
                )
                size, unit = entries.evaluate(value, values), known[key].unit
                yield {key: (size, "rad" if unit == "°" else unit)}
                break
        else:
            yield step
