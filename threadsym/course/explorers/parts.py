"""What an explorer is made of."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from threadsym.course.drawings.style import INK
from threadsym.formula import Formula

SWEEP = sp.Symbol("sweep", real=True)  # runs from 0 to 1 along every curve
STEPS = 90

# What a shown unit is worth in the package's terms. Any other is the chapter's own.
UNITS = {"°": math.pi / 180, "%": 0.01}


def limited(formula: Formula[...], *arguments: Any) -> sp.Expr:
    """A formula's expression with its limits, such as 0 for a jammed efficiency.

    Arguments left out keep their symbols, and not their defaults.
    """
    given = dict(zip(formula.arguments, map(sp.sympify, arguments), strict=False))
    cases = [(limit.value, limit.where()) for limit in formula.limits]
    return sp.Piecewise(*cases, (formula.expr, True)).xreplace(given)


def with_unit(number: str, unit: str) -> str:
    """A number followed by its unit, with a space unless that is degrees."""
    return number + ("" if unit in ("", "°") else " ") + unit


@dataclass(frozen=True)
class Slider:
    """An input that sets one symbol. Its numbers are in `unit`."""

    label: str
    symbol: sp.Symbol
    low: float
    high: float
    start: float
    step: float
    unit: str = ""

    def __post_init__(self) -> None:
        if not self.low <= self.start <= self.high:
            raise ValueError(
                f"{self.label}: start = {self.start} must lie between "
                f"{self.low} and {self.high}."
            )

    @property
    def initial(self) -> dict[sp.Symbol, float]:
        """The symbol's first value, in the package's units."""
        return {self.symbol: self.start * UNITS.get(self.unit, 1)}

    @property
    def shown(self) -> str:
        """The first setting as text, with its unit."""
        return with_unit(f"{self.start:g}", self.unit)


@dataclass(frozen=True)
class Choice:
    """An input whose every option sets several symbols."""

    label: str
    symbols: Sequence[sp.Symbol]
    options: Mapping[str, Sequence[float]]
    shown: str  # the option to start with

    @property
    def initial(self) -> dict[sp.Symbol, float]:
        """The value of each symbol in the first option shown."""
        return dict(zip(self.symbols, self.options[self.shown], strict=True))


@dataclass(frozen=True)
class Readout:
    """A number, shown in `unit` with so many decimals."""

    label: str
    value: sp.Expr
    unit: str = ""
    decimals: int = 1

    def text(self, value: float) -> str:
        """A value in the package's units, written as this read-out shows it."""
        number = f"{value / UNITS.get(self.unit, 1):.{self.decimals}f}"
        return with_unit(number.replace("-", "−").replace("inf", "∞"), self.unit)


@dataclass(frozen=True)
class Verdict:
    """One of two phrases, by whether a condition holds."""

    label: str
    value: sp.Basic
    yes: str
    no: str

    def text(self, value: float) -> str:
        return self.yes if value else self.no


@dataclass(frozen=True)
class Shape:
    """One element of a scene, through `points` on the sheet, in inches.

    A point that holds `SWEEP` is a whole curve. `kind` is "line", "dashed", "area",
    "arrow", "dot" or "text". A line has a gap wherever a coordinate is infinite, and a
    shape is hidden unless `when` holds.
    """

    kind: str
    points: Sequence[Any]
    colour: str = INK
    width: float = 1.5  # in points; of an area, its opacity
    text: str = ""
    align: str = "middle"  # or "start" or "end"
    when: Any = 1

    @property
    def curved(self) -> bool:
        """Whether any of the points is a whole curve."""
        return any(sp.Tuple(*point).has(SWEEP) for point in self.points)


def label(point: Any, text: str, colour: str = INK, align: str = "middle") -> Shape:
    """A shape that writes `text` at `point`."""
    return Shape("text", [point], colour, text=text, align=align)


@dataclass(frozen=True)
class Scene:
    """A drawing of the book's width, with any sliders that only move the eye.

    Dragging the drawing sideways and upward moves the first two of those.
    """

    height: float
    shapes: Sequence[Shape]
    view: Sequence[Slider] = field(default_factory=tuple)
