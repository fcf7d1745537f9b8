"""The true flank of a V thread: a helicoid, its planes and its directions."""

from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.sketch import Points, Sketch, camera, sheet, unit
from threadsym.course.drawings.style import (
    BRONZE,
    CONTACT,
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    NORMAL,
)

CYLINDER, FLANK, FORCE = "#b9dcf2", BRONZE, "#e6c6df"
_SHOWN = 9  # of the 73 points round a turn, one at which both leans can be seen


class Directions(NamedTuple):
    """Unit vectors at a point of the flank: x around, y outward, z up the axis."""

    x: Points
    z: Points
    t: Points  # down the helix
    g: Points  # down the flank's straight generator, towards the axis
    n: Points  # normal to the flank
    w: Points  # along the contact force


def directions(
    lead_angle: float, flank_angle: float, friction_angle: float
) -> Directions:
    """The unit vectors at a point of the flank, for these three angles."""
    x, _, z = np.eye(3)
    t = np.array([np.cos(lead_angle), 0, -np.sin(lead_angle)])
    g = np.array([0, -np.cos(flank_angle), -np.sin(flank_angle)])
    n = unit(np.cross(g, t))
    w = np.cos(friction_angle) * n + np.sin(friction_angle) * t
    return Directions(x, z, t, g, n, w)


def cone_and_helicoid(lead_angle: float, flank_angle: float) -> Figure:
    """One turn of the nut's loaded flank: as the cone has it, and as it is."""
    figure, page = sheet(3.9)
    for x, rise, title in ((1.6, 0, "cone"), (4.8, np.tan(lead_angle), "helicoid")):
        s = page.view(x, 1.85, 1.05, camera(-90, 44))
        turn = np.pi / 2 + np.linspace(-np.pi, np.pi, 73)
        heights = rise * (turn - np.pi / 2)
        rails = [
            np.column_stack(
                [
                    k * np.cos(turn),
                    k * np.sin(turn),
                    heights + (k - 1) * np.tan(flank_angle),
                ]
            )
            for k in (0.7, 1, 1.3)
        ]
        _ribbon(s, rails)
        point, at = rails[1][_SHOWN], turn[_SHOWN]
        outward = np.array([np.cos(at), np.sin(at), 0])
        up = np.array([0, 0, 1])
        conical = up - np.tan(flank_angle) * outward
        s.axis(-1.5 * up, 2.1 * up)
        s.label(2.1 * up, "axis", "n", GUIDE, size=12)
        s.guide(point, point + 1.3 * up)
        if rise:
            s.arrow(point, point + 1.25 * unit(conical), "#a5d3c5")
        normal = unit(conical - rise * np.cross(up, outward))
        s.edge(point, point + 1.25 * normal, NORMAL, "$N$", "w")
        s.dot(point)
        s.label(point, "O", "se", gap=13)
        page.label((x, 0.2), title)
    return figure


def _ribbon(s: Sketch, rails: list[Points]) -> None:
    inner, middle, outer = rails
    for k in np.argsort(middle[:-1] @ s.frame[2]):
        quad = np.array([inner[k], inner[k + 1], outer[k + 1], outer[k]])
        upper = np.cross(quad[3] - quad[0], quad[1] - quad[0]) @ s.frame[2] > 0
        colour = FLANK if upper else "#cdb98c"
        s.fill(quad, colour, colour, lw=0.5)
    for k in range(0, len(middle), 6):
        s.line([inner[k], outer[k]], GUIDE, 0.5)
    s.line([*inner, *outer[::-1], inner[0]], INK, 0.9)
    s.line(middle, DRIVE, 1.6)


def planes(lead_angle: float, flank_angle: float, friction_angle: float) -> Figure:
    """The three planes that meet along the helix, like the pages of a book."""
    d = directions(lead_angle, flank_angle, friction_angle)
    figure, page = sheet(4.4)
    s = page.view(3.2, 1.75, 1.5, camera(-30, -2))
    up, down = np.cross(d.t, (0, 1, 0)), np.cross(d.t, d.n)
    origin = np.zeros(3)
    leaves = [
        (
            up,
            CYLINDER,
            "cylinder plane",
            [(d.z, INK, r"$\mathbf{z}$", "n"), (d.x, INK, r"$\mathbf{x}$", "e")],
        ),
        (
            d.n,
            FORCE,
            "force plane",
            [(d.n, NORMAL, r"$\mathbf{n}$", "n"), (d.w, CONTACT, r"$\mathbf{w}$", "n")],
        ),
        (down, FLANK, "flank plane", [(d.g, INK, r"$\mathbf{g}$", "sw")]),
    ]
    for across, colour, _, arrows in leaves:
        corners = [(-0.75, 0), (1.1, 0), (1.1, 1.1), (-0.75, 1.1)]
        s.fill(corners @ np.array([d.t, across]), colour, GUIDE, alpha=0.75, lw=0.8)
        for vector, ink, name, side in arrows:
            s.pull(origin, 1.5 * vector, ink, name, side)
    s.note(
        0.6 * d.t + 0.98 * up,
        0.6 * d.t + 0.98 * up + (0, 0.55, 0.15),
        leaves[0][2],
        "e",
    )
    s.note(
        -0.6 * d.t + 0.98 * d.n,
        -0.6 * d.t + 0.98 * d.n + (0, -0.4, 0),
        leaves[1][2],
        "w",
    )
    s.note(
        -0.4 * d.t + 0.98 * down,
        -0.4 * d.t + 0.98 * down + (0, -0.4, 0),
        leaves[2][2],
        "w",
    )
    s.line([-0.75 * d.t, 1.1 * d.t], DRIVE, 1.6)
    s.pull(origin, 1.5 * d.t, FRICTION, r"$\mathbf{t}$", "se")
    s.angle(1.1 * d.t, up, d.n, 0.25, r"$\gamma$")
    s.right_angle(1.1 * d.t, d.n, down, 0.13)
    s.dot(origin)
    s.label(origin, "O", "w", gap=13)
    return figure


def two_sections(lead_angle: float, flank_angle: float) -> Figure:
    """A tooth of the unrolled thread from outside, cut in two ways."""
    figure, page = sheet(3.1)
    s = page.view(1.55, 1.75)
    along = np.array([np.cos(lead_angle), np.sin(lead_angle)])
    across = np.array([-along[1], along[0]])
    depth = 1.3
    width = depth * np.tan(flank_angle)
    lower = np.array([-1.2 * along, 1.2 * along]) - (0, width / 2)
    s.fill([*lower, *(lower[::-1] + (0, width))], FLANK)
    foot = np.array([0, -width / 2])
    s.line([foot, foot + (0, width)], DRIVE, 2.4)
    s.line([foot, foot + width * along[0] * across], CONTACT, 2.4)
    s.angle(foot, (0, 1), across, 0.45, r"$\alpha$")
    s.right_angle(foot, -along, across, 0.11)
    s.label(foot + 0.7 * along, "crest", "se", size=12)
    s.label(foot + (0, width) - 0.6 * along, "root", "nw", size=12)
    page.label((1.55, 0.2), "a flank, seen from outside")
    cuts = [
        (1.95, width, DRIVE, r"$\beta$", "along the axis"),
        (0.55, width * along[0], CONTACT, r"$\alpha_n$", "square to the helix"),
    ]
    for y, height, colour, angle, title in cuts:
        s = page.view(3.45, y)
        s.fill([(0, 0), (depth, 0), (depth, height)], FLANK)
        s.line([(depth, 0), (depth, height)], colour, 2.4)
        s.angle((0, 0), (1, 0), (depth, height), 0.55, angle)
        s.label((depth / 2, 0), "depth", "s", size=12)
        s.label((depth, height / 2), title, "e", colour, size=12)
    return figure
