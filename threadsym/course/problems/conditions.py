"""What must hold of any problem's data before they are set."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import sympy as sp

from threadsym.course.problems.questions import Number, Pick, Question
from threadsym.course.working.measures import System
from threadsym.formula import Formula, PartFormula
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
    steps: Sequence[Any], quantities: Collection[sp.Expr]
) -> Iterator[sp.Basic]:
    """The conditions that no formula is at a limit, as it is for a jammed screw."""
    for step in steps:
        formula = step[1] if isinstance(step, tuple) else step
        if isinstance(formula, Formula | PartFormula):
            cases = [limit.where() for limit in formula.general.limits]
            cases += [rule.broken() for rule in formula.general.requirements]
            yield from (~x for x in cases if x.free_symbols <= set(quantities))


def clear_cut(questions: Sequence[Question], system: System) -> Iterator[sp.Basic]:
    """The conditions that each question has an answer which rounding cannot change."""
    for question in questions:
        for one, other in question.comparisons(system):
            yield sp.Gt((one - other) ** 2, (MARGIN * other) ** 2, evaluate=False)
        if isinstance(question, Pick):
            yield sp.Lt(*question.comparisons(system)[-1])
        elif isinstance(question, Number):  # a tolerance in per cent needs a size
            yield sp.Ne(question.symbol, 0, evaluate=False)
