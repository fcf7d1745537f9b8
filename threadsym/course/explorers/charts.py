"""Scenes that are charts."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import sympy as sp

from threadsym.course.drawings.style import DRIVE, FRICTION, GUIDE, INK, NORMAL
from threadsym.course.explorers.parts import SWEEP, UNITS, Scene, Shape, label

_LEFT, _RIGHT, _BOTTOM, _TOP, _HEIGHT = 0.7, 6.15, 0.7, 2.95, 3.4
_COLOURS = (DRIVE, FRICTION, NORMAL, GUIDE)


class Axis(NamedTuple):
    """An axis from 0 to `end`, with its numbers in `unit`."""

    title: str
    end: float
    ticks: Sequence[float]
    unit: str = ""

    @property
    def reach(self) -> float:
        """The end of the axis, in the package's units."""
        return self.end * UNITS.get(self.unit, 1)


def _place(x: Any, y: Any) -> tuple[Any, Any]:
    """The point on the sheet that lies at these fractions of the two axes."""
    return _LEFT + (_RIGHT - _LEFT) * x, _BOTTOM + (_TOP - _BOTTOM) * y


def _frame(across: Axis, up: Axis) -> list[Shape]:
    shapes = [
        Shape("line", [_place(0, 1), _place(0, 0), _place(1, 0)], INK, 0.8),
        label(((_LEFT + _RIGHT) / 2, 0.2), across.title),
        label((0.15, _TOP + 0.27), up.title, align="start"),
    ]
    for tick in across.ticks:
        x, y = _place(tick / across.end, 0)
        shapes += [
            Shape("line", [(x, y), (x, y - 0.05)], INK, 0.8),
            label((x, y - 0.2), f"{tick:g}"),
        ]
    for tick in up.ticks:
        x, y = _place(0, tick / up.end)
        shapes += [
            Shape("line", [(x, y), (x - 0.05, y)], INK, 0.8),
            label((x - 0.1, y), f"{tick:g}", align="end"),
        ]
    return shapes


def curves(
    symbol: sp.Symbol,
    across: Axis,
    up: Axis,
    lines: Mapping[str, sp.Expr],
    shade_to: Any = 0,
    marks: Sequence[Any] | None = None,
) -> Scene:
    """Curves over `symbol`, shaded from 0 to `shade_to`, with dots at its value.

    The dots lie on the curves, unless `marks` gives their heights.
    """
    edge, now = sp.Min(shade_to / across.reach, 1), symbol / across.reach
    band = [_place(0, 0), _place(edge, 0), _place(edge, 1), _place(0, 1)]
    shapes = [Shape("area", band, GUIDE, 0.18), *_frame(across, up)]
    shapes.append(Shape("dashed", [_place(now, 0), _place(now, 1)], GUIDE, 0.8))
    for k, (name, line) in enumerate(lines.items()):
        swept = line.xreplace({symbol: across.reach * SWEEP}) / up.reach
        shapes.append(Shape("line", [_place(SWEEP, swept)], _COLOURS[k], 2))
        spot = (_RIGHT - 1.6 * (len(lines) - 1 - k), _TOP + 0.27)
        shapes.append(label(spot, name, _COLOURS[k], "end"))
    heights = lines.values() if marks is None else marks
    shapes += [Shape("dot", [_place(now, y / up.reach)]) for y in heights]
    return Scene(_HEIGHT, shapes)


def bars(title: str, up: Axis, heights: Sequence[sp.Expr], level: sp.Expr) -> Scene:
    """Bars numbered from 1, and a dashed line across them at `level`."""
    across = Axis(title, len(heights) + 0.6, range(1, len(heights) + 1))
    shapes = []
    for k, height in enumerate(heights, start=1):
        left, right, top = (
            (k - 0.4) / across.end,
            (k + 0.4) / across.end,
            height / up.reach,
        )
        corners = [(left, 0), (right, 0), (right, top), (left, top)]
        shapes.append(Shape("area", [_place(*corner) for corner in corners], NORMAL, 1))
    ends = [_place(x, level / up.reach) for x in (0, 1)]
    return Scene(_HEIGHT, [*shapes, Shape("dashed", ends, INK, 1), *_frame(across, up)])


def portions(parts: Mapping[str, sp.Expr], whole: sp.Expr) -> Scene:
    """One bar divided into `parts`, which add up to `whole`, with a key below."""
    shapes, start = [], sp.S.Zero
    for k, (name, part) in enumerate(parts.items()):
        colour = (DRIVE, "#f0a673", FRICTION)[k]
        left, right = (0.25 + 5.9 * x / whole for x in (start, start + part))
        key = 0.25 + 2.15 * k
        for x0, x1, y0, y1 in ((left, right, 0.65, 1.35), (key, key + 0.2, 0.2, 0.4)):
            corners = [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
            shapes.append(Shape("area", corners, colour, 1))
        shapes.append(label((key + 0.28, 0.3), name, align="start"))
        start += part
    return Scene(1.55, shapes)
