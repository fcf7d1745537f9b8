"""Free bodies on a slope, and their triangles of forces."""

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Points, Sketch, box, direction, sheet
from threadsym.course.drawings.style import (
    BRONZE,
    CONTACT,
    DRIVE,
    FRICTION,
    GUIDE,
    LOAD,
    NORMAL,
)

UP, RIGHT = np.array([0.0, 1]), np.array([1.0, 0])


def _slope(s: Sketch, angle: float, length: float) -> tuple[Points, Points]:
    """Draw a wedge whose face meets the origin, and return its tangent and normal."""
    along, normal = direction(angle), direction(angle + np.pi / 2)
    foot, top = -length / 2 * along, length / 2 * along
    s.fill([foot, (top[0], foot[1]), top], BRONZE)
    s.angle(foot, RIGHT, along, 0.5, r"$\alpha$")
    return along, normal


def _block(s: Sketch, along: Points, normal: Points, lift: float = 0) -> Points:
    """Draw a block on the slope, or lifted clear of it, and return its centre."""
    s.fill(box(-0.4, lift, 0.4, lift + 0.5) @ np.array([along, normal]))
    return (lift + 0.25) * normal


def friction_cone(friction_angle: float, slope: float) -> Figure:
    """The contact force of a sliding block, and the block at rest on a slope."""
    figure, page = sheet(2.9)
    s = page.view(1.6, 1.0)
    s.fill(box(-1.35, -0.3, 1.35, 0), BRONZE)
    _block(s, RIGHT, UP)
    rub = -1.45 * np.tan(friction_angle) * RIGHT
    s.guide(1.45 * UP, 1.45 * UP + rub, rub)
    s.pull((0, 0), 1.45 * UP, NORMAL, "$N$", "ne")
    s.arrow((0, 0), rub, FRICTION)
    s.label(rub + (0, 0.14), r"$\mu N$", "w", FRICTION)
    s.pull((0, 0), 1.45 * UP + rub, CONTACT, "$W$", "nw")
    s.angle((0, 0), UP, 1.45 * UP + rub, 0.85, r"$\rho$")
    s.arrow((0.55, 0.25), (1.1, 0.25), GUIDE, 1)
    s.label((0.85, 0.3), "slides", "n", GUIDE, size=12)
    page.label((1.6, 0.2), r"sliding: $W$ leans by $\rho$")

    s = page.view(4.8, 1.0)
    along, normal = _slope(s, slope, 2.8)
    _block(s, along, normal)
    rim = [1.6 * direction(slope + np.pi / 2 + k * friction_angle) for k in (1, -1)]
    s.fill([(0, 0), *rim], FRICTION, "none", alpha=0.16)
    s.line([rim[0], (0, 0), rim[1]], FRICTION, 0.8)
    s.guide((0, 0), 1.6 * np.cos(friction_angle) * normal)
    s.angle((0, 0), normal, rim[0], 1.0, r"$\rho$")
    s.arrow((0, 0), 1.35 * UP, CONTACT)
    s.label((0.2, 1.2), "$W = Q$", "e", CONTACT)
    page.label((4.8, 0.2), "at rest: $W$ lies within the cone")
    return figure


def cart(slope: float) -> Figure:
    """A cart pulled up a road."""
    figure, page = sheet(2.2)
    s = page.view(3.2, 0.75)
    along, normal = _slope(s, slope, 4.6)
    road = np.array([along, normal])
    s.fill(box(-0.65, 0.25, 0.65, 0.65) @ road)
    for x in (-0.4, 0.4):
        s.circle((x, 0.2) @ road, 0.2, "white")
        s.dot((x, 0.2) @ road)
    s.pull((0.65, 0.45) @ road, 0.9 * along, DRIVE, "pull", "e")
    s.pull((-0.65, 0.35) @ road, -0.5 * along, FRICTION, r"$\mu N$", "w")
    s.push((0, 0.65) @ road, -0.55 * UP, LOAD, "$Q$", "e")
    s.arrow(-0.45 * normal, (0, 0), NORMAL)
    s.label(-0.25 * normal, "$N$", "e", NORMAL, gap=7)
    return figure


def square_thread(radius: float = 15, pitch: float = 6) -> Figure:
    """A square-threaded screw in its nut, with the flanks that carry the load."""
    figure, page = sheet(3.7)
    s = page.view(3.0, 0.55, 0.045)
    screw = Screw(radius, pitch)
    top, bottom = 5 * pitch + pitch / 4, pitch + pitch / 4
    screw.draw(s, 0, 46)
    screw.draw_nut(s, [(screw.outer + 12, top), (screw.outer + 12, bottom)])
    for side in (1, -1):
        heights = np.arange(8) * pitch + side * screw.lead / 4 - pitch / 4
        for y in heights[(heights > bottom) & (heights < top)]:
            s.line([(side * screw.core, y), (side * screw.outer, y)], NORMAL, 3.2)
    s.axis((0, -7), (0, 46))
    s.push((0, 46), (0, -17), LOAD, "$Q$", "n")
    s.torque((0, 56), 13, DRIVE)
    s.label((14, 56), "$T$", "e", DRIVE)
    s.dimension((0, 0), (radius, 0), (0, -5), "$r$", "s")
    s.note((radius, 5 * pitch), (36, 40), "loaded flank", "e")
    s.note((-screw.outer - 7, 22), (-38, 28), "nut, held", "w")
    return figure


def free_bodies(lead_angle: float, friction_angle: float) -> Figure:
    """The unrolled screw as a block, going up and going down."""
    figure, page = sheet(3.3)
    for x, sense, title in ((1.6, 1, "raising"), (4.8, -1, "lowering")):
        s = page.view(x, 1.05)
        along, normal = _slope(s, lead_angle, 2.8)
        centre = _block(s, along, normal, 0.62)
        seat = centre - 0.25 * normal
        s.push(centre + 0.25 / np.cos(lead_angle) * UP, -0.75 * UP, LOAD, "$Q$", "n")
        push = sense * 0.7 * RIGHT
        tip = centre - sense * 0.4 * along + 0.15 * normal
        name = "$T_R/r$" if sense > 0 else "$T_L/r$"
        s.arrow(tip - push, tip, DRIVE)
        s.label(tip - 0.65 * push, name, "n", DRIVE)
        s.arrow(seat - 0.58 * normal, seat, NORMAL)
        s.label(seat - 0.4 * normal, "$N$", sense * along, NORMAL, gap=6)
        tail = seat - 0.08 * normal - sense * 0.08 * along
        s.pull(
            tail,
            -sense * 0.65 * along,
            FRICTION,
            r"$\mu N$",
            -sense * along - 0.3 * normal,
        )
        start = centre + 0.65 * normal + (0.75 - sense * 0.25) * along
        s.arrow(start, start + sense * 0.5 * along, GUIDE, 1)
        s.label(
            centre + 0.7 * normal + 0.75 * along, "moves", "n", GUIDE, size=12, gap=9
        )
        page.label((x, 0.22), title)
    return figure


def force_triangles(shallow: float, steep: float, friction_angle: float) -> Figure:
    """Load, push and contact force: raising, and lowering on two slopes."""
    figure, page = sheet(3.35)
    cases = [
        (0.75, shallow + friction_angle, r"$\alpha + \rho$", "raising"),
        (
            3.55,
            shallow - friction_angle,
            r"$\rho - \alpha$",
            r"lowering, $\alpha < \rho$",
        ),
        (5.0, steep - friction_angle, r"$\alpha - \rho$", r"lowering, $\alpha > \rho$"),
    ]
    for x, lean, angle, title in cases:
        s = page.view(x, 0.85, 2.1)
        corner = np.tan(lean) * RIGHT
        inner, outer = ("e", "w") if lean > 0 else ("w", "e")
        s.edge(UP, (0, 0), LOAD, "$Q$", outer)
        s.edge((0, 0), corner, DRIVE, "$F$", "s")
        s.edge(corner, UP, CONTACT, "$W$", inner)
        s.angle(UP, -UP, corner - UP, 0.3, "")
        s.label(
            UP + (np.sign(lean) * (0.04 + 0.2 * abs(corner[0])), -0.14), angle, inner
        )
        page.label((x + 1.05 * corner[0], 0.25), title)
    return figure


def one_turn(lead_angle: float) -> Figure:
    """A drawing of how far the push and the load move in one turn."""
    run = 4.0
    rise = run * np.tan(lead_angle)
    figure, page = sheet(rise + 2.0)
    along, normal = direction(lead_angle), direction(lead_angle + np.pi / 2)
    s = page.view(1.35, 0.7)
    end = np.array([run, rise])
    foot, top = -0.6 * along, end + 0.5 * along
    s.fill([foot, (top[0], foot[1]), top], BRONZE)
    outline = box(-0.4, 0, 0.4, 0.5) @ np.array([along, normal])
    s.fill(outline, "white", GUIDE, ls="--")
    s.fill(outline + end)
    s.guide((0, 0), (run, 0))
    s.dimension((0, 0), (run, 0), (0, -0.35), r"the push moves $2\pi r$", "s")
    s.dimension((run, 0), end, (0, 0), "the load rises $L$", "w")
    s.push(end + 0.5 * normal, -0.6 * UP, LOAD, "$Q$", "e")
    s.push(end + 0.3 * normal - 0.4 * along, 0.8 * RIGHT, DRIVE, "$T_R/r$", "w")
    slide = r"friction works through $2\pi r/\cos\alpha$"
    tilt = np.degrees(lead_angle)
    s.label(0.42 * end + 0.16 * normal, slide, None, FRICTION, rotation=tilt, size=12)
    s.line([(0, 0), end], FRICTION, 2)
    return figure
