"""What a problem asks for: a number, yes or no, or one of several sizes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import sympy as sp

from threadsym.course.problems.words import check_raw, tidied
from threadsym.course.working.measures import System
from threadsym.course.working.spelling import spelled

TOLERANCE = 0.01


def _tidy(question: "Question") -> None:
    """Dedent a question's words, and spell its unit as the book does."""
    object.__setattr__(question, "words", tidied(question.words))
    if not isinstance(question, YesNo):
        object.__setattr__(question, "unit", spelled(question.unit))


@dataclass(frozen=True)
class Number:
    """A question that asks for the value of a step, in `unit`."""

    words: str
    symbol: sp.Expr
    unit: str = ""
    tolerance: float = TOLERANCE

    def __post_init__(self) -> None:
        _tidy(self)
        if not 0 < self.tolerance <= 0.2:
            raise ValueError(
                f"tolerance = {self.tolerance} must be above 0 and at most 0.2."
            )

    def answer(self, system: System) -> sp.Expr:
        """The expression for the answer, in the question's own unit."""
        return self.symbol / sp.Float(system.worth(self.unit))

    def comparisons(self, system: System) -> list[tuple[Any, Any]]:
        """The pairs of quantities whose order decides the answer: here, none."""
        return []


@dataclass(frozen=True)
class YesNo:
    """A question that asks whether `condition` holds.

    The condition compares two quantities, or one with a number.
    """

    words: str
    condition: Any
    options = ("yes", "no")

    def __post_init__(self) -> None:
        _tidy(self)
        if getattr(self.condition, "rel_op", "") not in ("<", "<=", ">", ">="):
            raise TypeError(
                f"{self.words!r} needs a comparison like a < b, not {self.condition}."
            )

    def answer(self, system: System) -> sp.Expr:
        """The expression for the right option's place: 0 for yes, 1 for no."""
        return sp.Piecewise((0, self.condition), (1, True))

    def comparisons(self, system: System) -> list[tuple[Any, Any]]:
        """The one pair of quantities whose order decides the answer."""
        return [self.condition.args]


@dataclass(frozen=True)
class Pick:
    """A question that asks for the first of `among` that is large enough.

    That is the first whose value, in `unit`, is at least that of `symbol`.
    """

    words: str
    symbol: sp.Expr
    among: Mapping[str, float]
    unit: str = ""

    def __post_init__(self) -> None:
        _tidy(self)
        for option in self.among:
            check_raw(str(option))
        values = list(self.among.values())
        if len(values) < 2 or values != sorted(set(values)):
            raise ValueError(f"{self.words!r} needs two or more rising values.")

    @property
    def options(self) -> tuple[str, ...]:
        return tuple(self.among)

    def answer(self, system: System) -> sp.Expr:
        """The expression for the right option's place; past the last if none fits."""
        cases = [(k, a <= b) for k, (a, b) in enumerate(self.comparisons(system))]
        return sp.Piecewise(*cases, (len(cases), True))

    def comparisons(self, system: System) -> list[tuple[Any, Any]]:
        """The needed value, paired with that of each option."""
        worth = system.worth(self.unit)
        return [(self.symbol, sp.Float(worth * x)) for x in self.among.values()]


Question: TypeAlias = Number | YesNo | Pick
