"""The drawings of *Deriving with SymPy*: a screw, its flank, and five machines."""

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Sketch, box, camera, mirrored, sheet, unit
from threadsym.course.drawings.style import (
    BRONZE,
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    LOAD,
    NORMAL,
)


def screw_and_flank(radius: float, lead: float, flank_angle: float) -> Figure:
    """A trapezoidal screw in its nut, and one of its teeth enlarged."""
    figure, page = sheet(3.3)
    s = page.view(1.9, 0.5, 0.068)
    screw = Screw(radius, lead, flank_angle=flank_angle)
    screw.draw(s, 0, 26)
    screw.draw_nut(s, [(screw.outer + 6, 21), (screw.outer + 6, 5)])
    s.axis((0, -4), (0, 26))
    s.push((0, 26), (0, -11), LOAD, "$Q$", "n")
    s.torque((0, 32), 8, DRIVE)
    s.label((8.5, 32), "$T$", "e", DRIVE)
    s.dimension((0, 0), (radius, 0), (0, -3), "$r$", "s")
    s.note((-screw.outer - 3, 19), (-17, 25), "nut, held", "n")

    z = page.view(4.75, 1.0, 0.3)
    teeth = [screw.tooth + (-radius, k * lead) for k in (0, 1)]
    edge = [(-1, -2), *np.concatenate(teeth), (-1, lead + 2)]
    z.cut([(-2.6, -2), *edge, (-2.6, lead + 2)])
    root, crest = teeth[0][:2]
    z.line([root, crest], NORMAL, 3.2)
    along = unit(crest - root)
    z.guide(root, root + (5.2, 0))
    z.guide(crest, root + 5.3 * along)
    z.angle(root, (1, 0), along, 4.3, r"$\beta$")
    z.dimension((1, 0.73), (1, 0.73 + lead), (1.3, 0), "$L$", "e")
    z.note((root + crest) / 2, (0.8, -2.3), "loaded flank", "e")
    return figure


def flank_vectors(lead_angle: float, flank_angle: float) -> Figure:
    """A patch of the nut's flank, with two vectors that lie in it and its normal."""
    figure, page = sheet(3.5)
    s = page.view(2.7, 1.2, 1.4, camera(240, 22))
    out, around, up = np.eye(3)
    outward = out + np.tan(flank_angle) * up
    uphill = around + np.tan(lead_angle) * up
    corners = [(-0.35, -0.7), (0.7, -0.7), (0.7, 0.7), (-0.35, 0.7)]
    s.fill([a * outward + b * uphill for a, b in corners], BRONZE, GUIDE, lw=0.7)
    origin = np.zeros(3)
    for way, name, side in (
        (1.75 * out, "1: from the axis", "e"),
        (2.2 * around, "2: around", "w"),
        (1.5 * up, "3: up", "n"),
    ):
        s.guide(origin, way)
        s.label(way, name, side, GUIDE, size=12)
    s.pull(origin, 1.45 * outward, INK, "outward", "ne")
    s.pull(origin, 1.7 * uphill, INK, "uphill", "nw")
    s.angle(origin, out, outward, 1.3, r"$\beta$")
    s.angle(origin, around, uphill, 1.5, r"$\alpha$")
    s.pull(origin, 1.7 * unit(np.cross(outward, uphill)), NORMAL, "$N$", "n")
    s.pull(origin, -0.9 * uphill, FRICTION, r"$\mu N$", "e")
    s.dot(origin)
    return figure


def machines() -> Figure:
    """The differential screw, the conical seat and the buttress thread of the tasks."""
    figure, page = sheet(3.3)
    _differential_screw(page.view(1.15, 0.6, 0.04))
    _conical_seat(page.view(3.3, 1.3, 0.06))
    _buttress_thread(page.view(5.0, 0.62, 0.3))
    for x, title in ((1.15, "differential screw"), (3.3, "conical seat")):
        page.label((x, 0.2), title)
    page.label((5.45, 0.2), "buttress thread")
    return figure


def loose_nuts() -> Figure:
    """A split nut that springs press into its thread, and a nut that falls."""
    figure, page = sheet(2.9)
    s = page.view(1.7, 0.55, 0.06)
    screw = Screw(9, 6, flank_angle=np.radians(15))
    screw.draw(s, 0, 30)
    screw.draw_nut(s, [(16, 24), (16, 6)])
    for side, where in ((1, "e"), (-1, "w")):
        s.push((16 * side, 15), (-6 * side, 0), LOAD, "", where)
        s.label((22 * side, 15), "spring", "n", size=12, gap=7)
    s.torque((0, 34), 9, DRIVE)
    s.label((10, 34), "$T$", "e", DRIVE)
    page.label((1.7, 0.2), "split nut")

    s = page.view(4.8, 0.55, 0.06)
    screw = Screw(5, 4, starts=5)
    screw.draw(s, 0, 36)
    screw.draw_nut(s, [(20, 26), (20, 19)])
    s.dimension((0, 26), (14.5, 26), (0, 5), "", "n")
    s.label((10.5, 31), "$r_g$", "n")
    s.pull((-14, 19), (0, -9), GUIDE, "$a$", "s")
    page.label((4.8, 0.2), "falling nut")
    return figure


def _differential_screw(s: Sketch) -> None:
    coarse, fine = Screw(7, 6), Screw(7, 4)
    coarse.draw(s, 0, 21)
    s.fill(box(-5.5, 21, 5.5, 27))
    fine.draw(s, 27, 45)
    coarse.draw_nut(s, [(16, 16), (16, 2)])
    fine.draw_nut(s, [(14, 47), (14, 32)])
    s.cut(box(-14, 47, 14, 51), BRONZE)
    s.push((0, 51), (0, -10), LOAD, "$Q$", "n")
    s.label((16, 9), r"$\alpha_1$", "e")
    s.label((14, 39), r"$\alpha_2$", "e")
    s.label((-16, 9), "held", "w", size=12)
    s.label((-14, 39), "slides", "w", size=12)
    s.torque((0, 24.5), 12, DRIVE)
    s.label((13, 24), "$T$", "e", DRIVE)


def _conical_seat(s: Sketch) -> None:
    inner, outer, half_angle = 6.5, 11, np.radians(30)
    depth = (outer - inner) / np.tan(half_angle)
    for wheel in mirrored(
        [(inner, 0), (outer, depth), (16, depth), (16, -3), (inner, -3)]
    ):
        s.cut(wheel, BRONZE, "\\\\\\\\")
    for nut in mirrored([(5, 0), (inner, 0), (outer, depth), (outer, 17), (5, 17)]):
        s.cut(nut)
    for seat in mirrored([(inner, 0), (outer, depth)]):
        s.line(seat, NORMAL, 3.2)
    apex = (0, -inner / np.tan(half_angle))
    s.axis((0, apex[1] - 1), (0, 25))
    s.guide((-inner, 0), apex)
    s.angle(apex, (0, 1), (-inner, -apex[1]), 5, r"$\delta$")
    s.dimension((0, 17), (outer, 17), (0, 4), "$r_o$", "n")
    s.dimension((0, -3), (inner, -3), (0, -2.5), "$r_i$", "s")


def _buttress_thread(s: Sketch) -> None:
    pitch, depth = 2.4, 1.7
    first, second = np.radians([8, 35])  # the first is drawn larger than it is made
    rise, fall = depth * np.tan([first, second])
    tooth = np.array([(0, 0), (depth, rise), (depth, 1.95 - fall), (0, 1.95)])
    teeth = np.concatenate([tooth + (0, 0.5 + k * pitch) for k in range(3)])
    s.cut([(-1, 0), (0, 0), *teeth, (0, 7.7), (-1, 7.7)])
    for root, angle, name in (
        (teeth[4], first, r"$\beta_1$"),
        (teeth[11], -second, r"$\beta_2$"),
    ):
        along = np.array([np.cos(angle), np.sin(angle)])
        s.guide(root, root + (3.3, 0))
        s.guide(root, root + 3.3 * along)
        s.angle(root, (1, 0), along, 3.1, name)
