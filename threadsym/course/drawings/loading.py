"""The joint under load: its parts, its springs and its diagram. Lengths in mm."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from threadsym import joint
from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Sketch, box, mirrored, sheet
from threadsym.course.drawings.style import (
    BRONZE,
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    LOAD,
    NORMAL,
    STEEL,
)

_FLANGE, _HOLE, _FACE = 20, 6.75, 8.3  # a thickness and two radii, for an M12
_OTHER_WAY = "\\\\\\\\"


def _hexagon(s: Sketch, bottom: float, top: float, colour: str) -> None:
    s.fill(box(-10.4, bottom, 10.4, top), colour)
    for edge in mirrored([(5.2, bottom), (5.2, top)]):
        s.line(edge, INK, 0.7)


def _bolt(s: Sketch) -> None:
    """Draw an M12×60 and its nut, with the origin at the middle of the grip."""
    s.fill(box(-_HOLE, -_FLANGE, _HOLE, _FLANGE), "white")
    screw = Screw(5.43, 1.75, 1, np.radians(30), 0.61)
    left, right = (screw.outline(-40, -10, side) for side in (-1, 1))
    s.fill([*right, (6, -10), (6, 20), (-6, 20), (-6, -10), *left[::-1]], lw=0.8)
    _hexagon(s, _FLANGE, _FLANGE + 7.5, STEEL)
    _hexagon(s, -_FLANGE - 10.8, -_FLANGE, BRONZE)
    s.axis((0, -43), (0, 31))


def _spring(s: Sketch, x: float, bottom: float, top: float, colour: str) -> None:
    heights = np.linspace(bottom, top, 19)
    sway = np.r_[0, 0, 0, 3.5 * (-1) ** np.arange(13), 0, 0, 0]
    s.line(np.column_stack([x + sway, heights]), colour, 1.6)


def cover() -> Figure:
    """The cover of a cylinder under pressure, cut through two of its bolts."""
    figure, page = sheet(3.1)
    s = page.view(3.2, 1.75, 0.025)
    s.cut(box(-98, 0, 98, _FLANGE))
    wall = [(42, 0), (98, 0), (98, -20), (52, -20), (52, -60), (42, -60)]
    for half in mirrored(wall):
        s.cut(half, hatch=_OTHER_WAY)
    for side in (-1, 1):
        s.fill(box(side * 45, -3.6, side * 50, 0), "white")
        s.circle(np.array([side * 47.7, -1.8]), 1.8, INK)
        _bolt(page.view(3.2 + side * 73 * s.scale, 1.75, s.scale))
    for x in np.linspace(-34, 34, 7):
        s.arrow((x, -19), (x, 0), DRIVE, 1.4)
    s.label((0, -21), "pressure", "s", DRIVE)
    s.axis((0, -62), (0, -36))
    s.axis((0, 0), (0, 30))
    s.note((-30, 12), (-22, 36), "cover", "n")
    s.note((-47, -50), (-62, -56), "cylinder", "w")
    s.note((47.7, -1), (34, 36), "seal", "n")
    s.note((76, 25), (82, 37), "M12", "n")
    s.dimension((98, -20), (98, 20), (8, 0), r"$\ell_g$", "e")
    return figure


def springs_and_free_body() -> Figure:
    """Two springs between the planes of head and nut; the upper plate cut free."""
    figure, page = sheet(3.5)
    s = page.view(1.55, 1.85, 0.034)
    _spring(s, 0, -22, 22, LOAD)
    for x in (-20, 20):
        _spring(s, x, -22, 22, NORMAL)
    for side in (1, -1):
        s.fill(box(-28, side * 22, 28, side * 25))
        s.pull((0, side * 25), (0, side * 16), DRIVE, "$F_A$", "e")
    s.label((3.5, 0), "$k_b$", "e")
    s.label((23.5, 0), "$k_p/2$", "e", NORMAL, gap=5)
    s.label((-23.5, 0), "$k_p/2$", "w", NORMAL, gap=5)
    page.label((1.55, 0.17), "the model")

    s = page.view(4.8, 1.45, 0.04)
    for half in mirrored(box(_HOLE, 0, 30, _FLANGE)):
        s.cut(half)
    s.axis((0, -4), (0, 24))
    for side in (-1, 1):
        s.arrow((side * 7.8, 38), (side * 7.8, 20), LOAD)
        s.arrow((side * 13, 20), (side * 13, 30), DRIVE)
        s.arrow((side * 14, -11), (side * 14, 0), NORMAL)
    s.label((0, 39), "$F_B$, from the head", "n")
    s.label((14, 27), "$F_A$", "e", DRIVE)
    s.label((0, -12), "$F_C$, from the other plate", "s", NORMAL)
    page.label((4.8, 0.17), "the upper plate")
    return figure


def _axes(s: Sketch, right: float, top: float, across: str) -> None:
    s.line([(0, top), (0, 0), (right, 0)], GUIDE, 0.8)
    s.label((0, top), "force", "e", GUIDE, size=12)
    s.label((right, 0), across, "sw", GUIDE, size=12, gap=7)


def diagram_in_steps(ratio: float = 2) -> Figure:
    """The joint diagram, for plates `ratio` times as stiff as the bolt."""
    figure, page = sheet(5.45)
    factor, foot = joint.load_factor(1, ratio), 1 + 1 / ratio
    titles = {"Two springs": "deflection", "Tightened": ""}
    titles |= dict.fromkeys(("Under load", "About to separate"), "stretch of bolt")
    panels = []
    for k, (title, across) in enumerate(titles.items()):
        x, y = 0.45 + 3.1 * (k % 2), 3.15 - 2.77 * (k // 2)
        page.label((x - 0.3, y + 2.1), f"{k + 1}. {title}", "e", weight="bold")
        s = page.view(x, y, 1, np.diag([2.0, 1.6]) / foot)
        _axes(s, 1.3 * foot, 1.12 * foot, across)
        s.line([(0, 0), (1.08 * foot, 1.08 * foot)], LOAD, 1.8)
        s.guide((0, 1), (1, 1))
        s.label((0, 1), "$F_M$", "w")
        s.line([(foot, 0), (1, 1)] if k else [(0, 0), (1 / ratio, 1)], NORMAL, 1.8)
        s.dot((1, 1))
        panels.append(s)
    apart, tightened, loaded, separating = panels

    apart.dot((1 / ratio, 1), NORMAL)
    apart.label((1 / ratio, 1), "plates", "n", NORMAL)
    apart.label((0.7, 0.7), "bolt", "se")

    tightened.guide((1, 0), (1, 1))
    tightened.dimension((0, 0), (1, 0), (0, -0.08), "$F_M/k_b$", "s")
    tightened.dimension((1, 0), (foot, 0), (0, -0.08), "$F_M/k_p$", "s")

    load = 0.6 * joint.separation_load(1, factor)
    top, low = joint.bolt_force(1, load, factor), joint.clamp_force(1, load, factor)
    loaded.arrow((top, low), (top, top), DRIVE)
    loaded.label((top, (low + top) / 2), "$F_A$", "e", DRIVE)
    loaded.line([(top, 0), (top, low)], NORMAL, 3)
    loaded.label((top, low / 2), "$F_C$", "w", NORMAL)
    loaded.guide((0, top), (top, top))
    loaded.label((0, top), "$F_B$", "w")
    loaded.guide((1, 1), (1, top + 0.14))
    loaded.dimension((1, top), (top, top), (0, 0.14), r"$\delta$", "n")

    separating.arrow((foot, 0), (foot, foot), DRIVE)
    separating.label((foot, foot / 2), r"$F_\mathrm{sep}$", "e", DRIVE)
    return figure


def entry_planes(depths: Sequence[float] = (1, 0.5, 0)) -> Figure:
    """One joint, with the planes of the load these fractions of the grip apart."""
    figure, page = sheet(2.85)
    for k, depth in enumerate(depths):
        s = page.view(1.1 + 2.1 * k, 1.7, 0.027)
        s.cut(box(-24, 0, 24, _FLANGE))
        s.cut(box(-24, -_FLANGE, 24, 0), hatch=_OTHER_WAY)
        level = max(depth * _FLANGE, 1)
        s.fill(box(-24, -level, 24, level), NORMAL, "none", alpha=0.3)
        _bolt(s)
        for x in (-1, 1):
            for y in (-1, 1):
                s.arrow((14 * x, level * y), (14 * x, (level + 14) * y), DRIVE)
        words = ("under head and nut", "within the plates", "at the interface")[k]
        s.label((0, -45), words, "s", size=12)
    return figure


def settling(
    preload: float, embedding: float, joints: Mapping[str, tuple[float, float]]
) -> Figure:
    """Diagrams to one scale, before and after embedding. Each joint is (k_b, k_p)."""
    figure, page = sheet(2.1 * len(joints))
    reach = max(preload / joint.joint_stiffness(*pair) for pair in joints.values())
    for k, (name, (bolt, plates)) in enumerate(reversed(list(joints.items()))):
        frame = np.diag([4.9 / reach, 1.3 / preload])
        s = page.view(0.9, 0.38 + 2.1 * k, 1, frame)
        _axes(s, 1.08 * reach, 1.17 * preload, "stretch of bolt")
        foot = preload / joint.joint_stiffness(bolt, plates)
        left = preload - joint.embedding_loss(embedding, bolt, plates)
        s.line([(0, 0), (1.1 * preload / bolt, 1.1 * preload)], LOAD, 1.8)
        s.line([(preload / bolt, preload), (foot, 0)], NORMAL, 1.2, (0, (4, 3)))
        s.line([(left / bolt, left), (foot - embedding, 0)], NORMAL, 1.8)
        for force in (preload, left):
            s.guide((0, force), (force / bolt, force))
            s.dot((force / bolt, force))
        s.line([(0, left), (0, preload)], FRICTION, 4)
        s.label((0, (left + preload) / 2), "$F_Z$", "w", FRICTION)
        s.line([(foot - embedding, 0), (foot, 0)], FRICTION, 4)
        s.label((foot, 0), "$f_Z$", "ne", FRICTION)
        s.label((1.08 * reach, 1.1 * preload), name, "w")
    return figure


def budget(parts: Mapping[str, float], limit: float) -> Figure:
    """Forces in kN that add up from left to right, and the most that is allowed."""
    figure, page = sheet(0.95 + 0.42 * len(parts))
    s = page.view(1.95, 0.62, 1, np.diag([4.1 / limit, 0.42]))
    start = 0.0
    colours = (NORMAL, DRIVE, FRICTION, GUIDE)
    for k, (name, force) in enumerate(parts.items()):
        y = len(parts) - k - 0.5
        s.fill(box(start, y - 0.33, start + force, y + 0.33), colours[k], "none")
        s.label((0, y), name, "w", gap=7)
        start += force
        s.guide((start, y), (start, 0))
    s.line([(0, len(parts)), (0, 0), (1.04 * limit, 0)], INK, 0.8)
    s.line([(limit, 0), (limit, len(parts))], INK, 1.8)
    s.label((1.04 * limit, len(parts)), "permissible", "nw")
    for tick in range(0, int(limit) + 1, 10):
        s.line([(tick, 0), (tick, -0.1)], INK, 0.8)
        s.label((tick, -0.1), str(tick), "s", gap=2)
    s.label((limit / 2, -1.1), "preload, kN")
    return figure
