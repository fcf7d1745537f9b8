"""Stripping: a screw in a tapped hole, and where the teeth shear. Lengths in mm."""

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Points, Sketch, box, mirrored, sheet
from threadsym.course.drawings.style import BRONZE, FRICTION, INK, LOAD, STEEL

_SLOPE = np.tan(np.radians(30))
_OTHER_WAY = "\\\\\\\\"
_M12 = Screw(5.43, 1.75, 1, np.radians(30), 0.61)


def _housing(s: Sketch, tapped_from: float) -> None:
    """Draw the housing in section, with its thread stripped above `tapped_from`."""
    left, right = (_M12.outline(-18, tapped_from, side) for side in (-1, 1))
    mouth = np.array([(_M12.outer, tapped_from), (_M12.outer, 0), (19, 0), (19, -27)])
    drilled = [(-5.1, -18), (-5.1, -21), (0, -24), (5.1, -21), (5.1, -18)]
    outside = [*mouth, *(mouth * (-1, 1))[::-1]]
    s.cut([*outside, *left[::-1], *drilled, *right], BRONZE)


def _screw(s: Sketch, tip: float) -> None:
    """Draw an M12×20 screw with a chamfered end."""
    sides = [_M12.outline(0, 20, side) for side in (-1, 1)]
    for side in sides:
        side[:, 0] = np.clip(side[:, 0], -4.6 - side[:, 1], 4.6 + side[:, 1])
    at = np.array([0, tip])
    s.fill(at + np.array([*sides[1], *sides[0][::-1]]), lw=0.8)
    s.fill(at + box(-10.4, 20, 10.4, 27.5))
    for edge in mirrored([(5.2, 20), (5.2, 27.5)]):
        s.line(at + edge, INK, 0.7)


def tapped_hole() -> Figure:
    """A screw that reaches one diameter into a housing, before and after stripping."""
    figure, page = sheet(3.7)
    tip = -7 * _M12.pitch  # whole pitches, so that the two threads mesh
    s = page.view(1.7, 1.95, 0.055)
    _housing(s, 0)
    for half in mirrored(box(6.75, 0, 19, tip + 20)):
        s.cut(half, hatch=_OTHER_WAY)
    _screw(s, tip)
    s.axis((0, -29), (0, 18))
    s.guide((-19, tip), (-5, tip))
    s.dimension((-19, tip), (-19, 0), (-3, 0), r"$\ell_h$", "w")
    s.note((15, 4), (21, 7), "cover", "e")
    s.note((15, -20), (21, -17), "housing", "e")
    page.label((1.7, 0.17), "as assembled")

    s, out = page.view(4.95, 1.95, 0.055), 1.0
    _housing(s, tip)
    for side in (-1, 1):
        coil = _M12.outline(0, -tip, side) + (0, out)
        rim = side * _M12.outer
        s.fill([*coil, (rim, out - tip), (rim, out)], FRICTION, FRICTION, lw=0.6)
    _screw(s, out)
    s.axis((0, -29), (0, 30))
    s.note((5.9, 6), (10, 9), "sheared\nteeth", "e")
    page.label((4.95, 0.17), "stripped")
    return figure


def _ridges(pitch: float, middle: float, low: float, high: float, at: float) -> Points:
    """Three pitches of a zigzag about the diameter `middle`, cut off at both ends."""
    x = np.linspace(-1.5 * pitch, 1.5 * pitch, 1201)
    off_centre = abs((x - at + pitch / 2) % pitch - pitch / 2)
    radii = middle / 2 + (pitch / 4 - off_centre) / _SLOPE
    return np.column_stack([x, np.clip(radii, low / 2, high / 2)])


def shear_surfaces(
    pitch: float, outer: float, bolt_middle: float, bore: float, nut_middle: float
) -> Figure:
    """A loose fit with its flanks in contact, and the two cylinders that may shear."""
    figure, page = sheet(5.3)
    play, end = (nut_middle - bolt_middle) / 2 * _SLOPE, 1.5 * pitch
    core, groove = bolt_middle - 0.577 * pitch, nut_middle + 0.65 * pitch
    bottom, top = core / 2 - 0.35, groove / 2 + 0.3
    bolt = _ridges(pitch, bolt_middle, core, outer, 0)
    nut = _ridges(pitch, nut_middle, bore, groove, play)
    panels = [
        (3.15, bore, bolt_middle, 0, -1, "bolt", ("$D_1$", "$d_2$", "$h_b$")),
        (0.2, outer, nut_middle, pitch / 2 + play, 1, "nut", ("$d$", "$D_2$", "$h_n$")),
    ]
    for y, cut, middle, centre, sense, part, names in panels:
        s = page.view(3.2, y - 0.85 * bottom, 0.85)
        s.cut([*bolt, (end, bottom), (-end, bottom)], STEEL, "///")
        s.cut([*nut, (end, top), (-end, top)], BRONZE, "\\\\\\")
        s.guide((-end - 0.3, cut / 2), (end, cut / 2))
        s.axis((-end, middle / 2), (end + 0.3, middle / 2))
        s.label((-end - 0.3, cut / 2), names[0], "w", FRICTION)
        s.label((end + 0.3, middle / 2), names[1], "e")
        half = (pitch / 2 + sense * (cut - middle) * _SLOPE) / 2
        for k in range(-2, 2):
            x = np.clip(centre + k * pitch + np.array([-half, half]), -end, end)
            if x[1] > x[0]:
                s.line(np.column_stack([x, [cut / 2] * 2]), FRICTION, 3.2)
        edge = top + 0.15 if sense > 0 else bottom - 0.15
        ends = (centre - half, cut / 2), (centre + half, cut / 2)
        s.dimension(*ends, (0, edge - cut / 2), names[2], "n" if sense > 0 else "s")
        s.label((-end, top), f"the {part}'s teeth shear", "ne")
        s.pull((-end, bottom + 0.17), (-0.6, 0), LOAD, "$Q$", "w")
        s.label((end, bottom + 0.15), "bolt", "e", size=12)
        s.label((end, top - 0.15), "nut", "e", size=12)
    return figure
