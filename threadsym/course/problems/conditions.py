"""What must hold of any problem's data before they are set."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import sympy as sp

from threadsym.course.problems import limits
from threadsym.course.problems.questions import Number, Pick, Question, YesNo
from threadsym.course.working.entries import Entry
from threadsym.course.working.measures import System
from threadsym.formula.declaration import Declared

MARGIN = 0.03  # between the two sides of a comparison that decides an answer


def in_range(quantities: Collection[sp.Expr]) -> Iterator[sp.Basic]:
    """The conditions that each declared quantity lies within its range.

    They are left unevaluated, because SymPy takes a declared range for granted.
    """
    for symbol in (x for x in quantities if isinstance(x, Declared)):
        span = symbol.declaration.range
        for end, relation in (
            (span.low, sp.Ge if span.with_low else sp.Gt),
            (span.high, sp.Le if span.with_high else sp.Lt),
        ):
            if math.isfinite(end):
                yield relation(symbol, end, evaluate=False)


def within_limits(
    steps: Sequence[Any], known: limits.Known, allowed: Mapping[sp.Expr, limits.Cases]
) -> Iterator[sp.Basic]:
    """The conditions that no formula is at a limit, as it is for a jammed screw.

    The `allowed` limits may be reached, but not so narrowly that rounding matters.
    """
    for key, formula in limits.of_the_package(steps, known):
        cases = [limit.where() for limit in formula.general.limits]
        cases += [rule.broken() for rule in formula.general.requirements]
        for case in (x for x in cases if limits.is_made_of(x, known)):
            if case not in [where for _, where in allowed.get(key, ())]:
                yield ~case
            elif getattr(case, "rel_op", "==") != "==":
                yield _apart(*case.args)


def clear_cut(
    questions: Sequence[Question], system: System, may_be_zero: Collection[sp.Expr]
) -> Iterator[sp.Basic]:
    """The conditions that each question has an answer which rounding cannot change."""
    for question in questions:
        for sides in question.comparisons(system):
            if not (0 in sides and any(x in may_be_zero for x in sides)):
                yield _apart(*sides)
        if isinstance(question, Pick):
            yield sp.Lt(*question.comparisons(system)[-1])
        elif isinstance(question, Number) and question.symbol not in may_be_zero:
            # A tolerance in per cent needs a size.
            yield sp.Ne(question.symbol, 0, evaluate=False)


def _apart(one: Any, other: Any) -> sp.Basic:
    return sp.Gt((one - other) ** 2, (MARGIN * other) ** 2, evaluate=False)


def stops_at_zero(entry: Entry) -> bool:
    """Whether a step is the greater of something and 0, as a clamp force is."""
    return isinstance(entry.formula, sp.Max) and 0 in entry.formula.args


def asked_for_their_sign(
    questions: Sequence[Question], known: limits.Known
) -> list[sp.Expr]:
    """The results that are only compared with 0, and so may leave their range."""
    used = {x.symbol for x in questions if not isinstance(x, YesNo)}
    used |= {key for entry in known.values() for key in entry.inputs}
    sides = [x.condition.args for x in questions if isinstance(x, YesNo)]
    used |= {x for pair in sides if 0 not in pair for x in pair}
    compared = {x for pair in sides for x in pair} - used
    return [x for x in known if x in compared and known[x].formula is not None]


def clear_of_zero(keys: Collection[sp.Expr], known: limits.Known) -> Iterator[sp.Basic]:
    """The conditions that no sum which decides the sign of `keys` nearly cancels."""
    for entry in (known[x] for x in keys):
        formula: Any = entry.formula
        for total in formula.args if stops_at_zero(entry) else [formula]:
            for term in total.args if total.is_Add else ():
                yield _apart(term - total, term)
