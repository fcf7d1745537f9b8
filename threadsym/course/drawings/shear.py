"""Joints in shear: friction grip, fitted bolts, groups, brackets and slip."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

import threadsym as ts
from threadsym.course.drawings.sketch import (
    Points,
    Sketch,
    box,
    direction,
    mirrored,
    sheet,
)
from threadsym.course.drawings.style import (
    BRONZE,
    CONTACT,
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    NORMAL,
    STEEL,
)

_BACK = "\\\\\\\\"


def _arc(start: float, end: float) -> Points:
    return direction(np.radians(np.linspace(start, end, 40)))


def _centroid(s: Sketch, at: Any, size: float) -> None:
    for arm in size * np.eye(2):
        s.line([at - arm, at + arm], INK, 1)


def _plate(s: Sketch, outline: Any, hole: Any, hatch: str = "////") -> None:
    """Draw a plate in section, with a hole between two values of x."""
    left, bottom, right, top = outline
    s.cut(box(left, bottom, hole[0], top), "white", hatch)
    s.cut(box(hole[1], bottom, right, top), "white", hatch)


def _bolt(s: Sketch, shift: Any) -> None:
    """Draw an M12 through 40 mm, its axis moved aside by `shift` from head to nut."""
    heights = np.linspace(-20, 20, len(shift))
    right, left = (np.column_stack([shift + x, heights]) for x in (6, -6))
    s.fill([*right, *left[::-1]])
    s.fill(box(-9, -27.5, 9, -20) + (shift[0], 0))
    s.fill(box(-6, 30.8, 6, 35) + (shift[-1], 0))
    s.fill(box(-9, 20, 9, 30.8) + (shift[-1], 0), BRONZE)


def bracket(positions: Any, reach: float) -> Figure:
    """A plate bolted to the face of a column, with a load at its tip. In mm."""
    figure, page = sheet(3.3)
    s = page.view(2.6, 1.75, 0.0135)
    bolts = np.asarray(positions, float)
    x, y = bolts.max(axis=0)
    s.fill(box(-x - 74, -y - 82, x + 74, y + 66), "#f1f3f5", GUIDE)
    outline = [(-x - 25, y + 25), (reach + 20, y + 25), (reach + 20, -20)]
    s.fill([*outline, (x + 25, -y - 25), (-x - 25, -y - 25)])
    for bolt in bolts:
        s.fill(bolt + 10.4 * direction(np.arange(6) * np.pi / 3), BRONZE)
        s.circle(bolt, 6)
    _centroid(s, np.zeros(2), 6)
    s.circle(np.array([reach, 0]), 8, "white")
    s.arrow((reach, -8), (reach, -80), DRIVE)
    s.label((reach, -55), "hoist", "e", DRIVE, gap=7)
    s.dimension((0, 10), (reach, 10), (0, y + 32), "", "n")
    s.label(((x + 74 + reach) / 2, y + 42), f"{reach:g} mm", "n")
    s.dimension((-x, -y - 13), (x, -y - 13), (0, -30), f"{2 * x:g} mm", "s")
    s.dimension((-x - 13, -y), (-x - 13, y), (-70, 0), f"{2 * y:g} mm", "w")
    s.note((x + 58, -y - 62), (x + 92, -y - 62), "column", "e")
    return figure


def friction_grip() -> Figure:
    """A lap joint with clearance round its bolt, and one plate as a free body."""
    figure, page = sheet(4.5)
    s = page.view(3.2, 3.3, 0.03)
    _plate(s, (-40, 0, 68, 20), (-7.5, 7.5))
    _plate(s, (-68, -20, 40, 0), (-7.5, 7.5), _BACK)
    _bolt(s, np.zeros(2))
    for half in mirrored([(7.5, 0), (28, 0)]):
        s.line(half, FRICTION, 3)
    s.axis((0, -30), (0, 38))
    s.pull((68, 10), (22, 0), DRIVE, "$F_Q$", "e")
    s.pull((-68, -10), (-22, 0), DRIVE, "$F_Q$", "w")
    s.note((-6.8, 12), (-40, 29), "clearance", "w")
    s.note((22, 0), (52, -14), "friction", "e")
    s = page.view(3.2, 0.9, 0.03)
    _plate(s, (-40, 0, 68, 20), (-7.5, 7.5))
    for side in (1, -1):
        s.arrow((9 * side, 36), (9 * side, 20), NORMAL)
        s.arrow((16 * side, -20), (16 * side, 0), NORMAL)
    s.label((12, 30), "nut: $F_B$", "e", NORMAL)
    s.label((19, -14), "lower plate: $N$", "e", NORMAL)
    s.pull((-21, -3), (-24, 0), FRICTION, r"friction, up to $\mu_j N$", "sw")
    s.pull((68, 10), (22, 0), DRIVE, "$F_Q$", "e")
    return figure


def failures() -> Figure:
    """The four ways in which a joint with a fitted bolt gives way."""
    figure, page = sheet(4.5)
    s = page.view(1.6, 3.55, 0.024)
    for side, hatch in ((1, "////"), (-1, _BACK)):
        half = page.view(1.6 + 0.05 * side, 3.55, 0.024 * side)
        _plate(half, (-24, 0, 38, 14), (-6, 6), hatch)
        half.fill(box(-6, 0, 6, 14))
        half.fill(box(-9, 14, 9, 23), BRONZE if side > 0 else STEEL)
        half.arrow((38, 7), (56, 7), DRIVE)
    s.line([(-8, 0), (8, 0)], FRICTION, 3)
    s.dimension((-26, 0), (-26, 14), (-6, 0), "$t_j$", "w")
    views = [page.view(x, y, 0.024) for x, y in ((4.35, 3.55), (1.2, 1.2), (4.35, 1.2))]
    for s in views:
        s.fill(box(-24, -22, 50, 22), "#f1f3f5")
        s.arrow((50, 0), (68, 0), DRIVE)
    crushed, torn, sheared = views
    crushed.fill([*(7 * _arc(-90, 90) + (4, 0)), *(7 * _arc(90, 270))], "white")
    crushed.fill([*(7 * _arc(90, 270)), *(_arc(270, 90) * (12, 7))], FRICTION, "none")
    crushed.dimension((4, -7), (4, 7), (16, 0), "$d$", "e")
    for side in (1, -1):
        torn.line([(0, 7 * side), (0, 22 * side)], FRICTION, 3)
        sheared.line([(0, 7 * side), (-24, 7 * side)], FRICTION, 3)
    torn.dimension((-24, -22), (-24, 22), (-8, 0), "$b_j$", "w")
    sheared.dimension((-24, 22), (0, 22), (0, 7), "$e_j$", "n")
    sheared.guide((0, 7), (0, 22))
    sheared.dimension((-24, -22), (-7, -22), (0, -6), "", "s")
    sheared.guide((-7, 0), (-7, -22))
    sheared.label((-6, -28), "$e_j - d/2$", "e", size=12)
    for s in views:
        s.circle(np.zeros(2), 7, "#b9c2cb")
    for x, y, words in (
        (1.6, 2.65, "the bolt shears"),
        (4.75, 2.65, "the hole is crushed"),
        (1.6, 0.2, "the plate tears across"),
        (4.75, 0.2, "the end tears out"),
    ):
        page.label((x, y), words)
    return figure


def rigid_plate() -> Figure:
    """A plate on bolts in no special pattern, and how a turn moves one of its holes."""
    figure, page = sheet(3.5)
    s = page.view(2.1, 1.35, 0.016)
    s.fill([(-95, -72), (90, -72), (215, -25), (215, 25), (110, 125), (-95, 125)])
    bolt = np.array([75, 55])
    for x, y in (bolt, (-65, 60), (-60, -45), (0, -45), (50, -25)):
        s.circle(np.array([x, y]), 6, "white")
    s.arrow((0, 0), (125, 0), GUIDE, 0.9)
    s.arrow((0, 0), (0, 95), GUIDE, 0.9)
    s.label((125, 0), "$x$", "e", GUIDE)
    s.label((0, 95), "$y$", "n", GUIDE)
    s.line([(0, 0), bolt], INK, 0.9)
    s.guide((0, 55), bolt, (75, 0))
    s.label((0, 55), "$y_i$", "w")
    s.label((75, 0), "$x_i$", "s")
    s.dot((0, 0))
    s.label((0, 0), "$G$", "sw")
    s.curved_arrow(30 * _arc(105, 215), INK, 1.2)
    s.label((-30, 8), r"$\varphi$", "w")
    turn = 0.65 * np.array([-bolt[1], bolt[0]])
    corner = bolt + (0, turn[1])
    s.edge(bolt, corner, CONTACT, r"$\varphi x_i$", "e")
    s.edge(corner, bolt + turn, CONTACT, r"$\varphi y_i$", "n")
    s.arrow(bolt, bolt + turn, INK, 1.2)
    s.dot((190, 0), DRIVE)
    s.pull((190, 0), (45, 0), DRIVE, "$F_x$", "e")
    s.pull((190, 0), (0, 75), DRIVE, "$F_y$", "n")
    return figure


def shares(positions: Any, force: Any, point: Any) -> Figure:
    """The shares of the force alone, of its moment alone, and of both."""
    figure, page = sheet(2.9)
    bolts = np.asarray(positions, float)
    centre = bolts.mean(axis=0)
    whole = ts.joint.group_shear(bolts, force, point)
    direct = ts.joint.group_shear(bolts, force, centre)
    size = abs(bolts - centre).max(axis=0)
    stretch = 1.6 * size.max() / np.hypot(*whole.T).max()
    for x, forces, words in (
        (0.9, direct, "the force"),
        (3.05, whole - direct, "its moment"),
        (5.3, whole, "both"),
    ):
        s = page.view(x, 1.6, 0.52 / size.max())
        s.fill(box(*(-1.35 * size), *(1.35 * size)), "#f1f3f5", GUIDE)
        _centroid(s, np.zeros(2), 0.1 * size.max())
        for bolt, share in zip(bolts - centre, forces, strict=True):
            if words == "its moment":
                s.guide((0, 0), bolt)
            s.arrow(bolt, bolt + stretch * share, CONTACT, 1.4)
            s.circle(bolt, 0.05 * size.max(), "white")
        page.label((x, 0.25), words)
    page.label((1.95, 1.6), "+", size=18)
    page.label((4.17, 1.6), "=", size=18)
    return figure


def tilting(rows: Any, height: float, pivots: Mapping[str, float]) -> Figure:
    """A bracket on a wall, and the loads on its rows of bolts for each pivot."""
    figure, page = sheet(5.4)
    s = page.view(2.3, 3.25, 1.9 / height)
    s.cut(box(-20, -10, 0, height + 10), "white", _BACK)
    s.fill(
        [(20, 8), (265, height - 45), (265, height - 8), (20, height - 8)], "#f1f3f5"
    )
    s.fill(box(0, 0, 20, height))
    for row in rows:
        s.fill(box(20, row - 9, 29, row + 9), BRONZE)
        s.axis((-36, row), (38, row))
        s.label((-36, row), f"{row:g} mm", "w", size=12)
    s.label((-36, 0), "0", "w", size=12)
    s.guide((-36, 0), (0, 0))
    s.dot((250, height - 28), DRIVE)
    s.pull((250, height - 28), (0, -85), DRIVE, "$F_Q$", "e")
    s.dimension((0, 0), (250, 0), (0, -24), r"$\ell$", "n")
    s.line([(250, 0), (250, height - 120)], GUIDE, 0.6)
    for k, (name, pivot) in enumerate(pivots.items()):
        s = page.view(0.75 + 2.05 * k, 0.65, 1.9 / height)
        arms = np.asarray(rows) - pivot
        loads = 0.28 * height**2 * arms / (arms @ arms)
        s.line([(0, 0), (0, height)], INK, 2)
        slope = loads[-1] / arms[-1]
        s.guide((-slope * pivot, 0), (slope * (height - pivot), height))
        for row, load in zip(rows, loads, strict=True):
            if load:
                s.arrow((0, row), (load, row), CONTACT, 1.6)
        s.label((loads[-1] / 2, rows[-1]), "$F_A$", "n", CONTACT)
        s.dimension((0, pivot), (0, rows[-1]), (-14, 0), "$h_i$", "w")
        s.circle(np.array([0, pivot]), 5, "white")
        s.label((5, pivot), "$O$", "se", gap=3)
        s.label((15, -42), name)
    return figure


def bent_bolt() -> Figure:
    """A bolt that is bent into an S by plates that have slipped, much exaggerated."""
    figure, page = sheet(3.0)
    s, slip = page.view(2.9, 1.2, 0.038), 3
    _plate(s, (-34, -20, 34, 0), (-8.5, 8.5), _BACK)
    _plate(s, (-34 + slip, 0, 34 + slip, 20), (slip - 8.5, slip + 8.5))
    along = np.linspace(0, 1, 40)
    shift = slip * along**2 * (3 - 2 * along)
    _bolt(s, shift)
    s.axis((0, -30), (0, -20), *np.column_stack([shift, 40 * along - 20]), (slip, 38))
    s.pull((34 + slip, 10), (16, 0), DRIVE, "the plate\nslips by $x_s$", "e")
    s.push((slip - 9, 22.5), (18, 0), FRICTION, r"up to $\mu_b F_C$", "nw")
    s.dimension((-34, -20), (-34, 20), (-9, 0), r"$\ell_g$", "w")
    return figure


def wedge_washers(lead_angle: float, cam_angle: float) -> Figure:
    """A nut on a pair of wedge washers, unrolled, with its thread's slope above."""
    figure, page = sheet(2.55)
    s = page.view(0.5, 0.6)
    length, rise = 1.2, 1.2 * np.tan(cam_angle)
    cams = [(length * (k + j), 0.25 + rise * j) for k in range(3) for j in (0, 1)]
    teeth = np.column_stack([np.linspace(0, 3.6, 37), 0.06 * (np.arange(37) % 2)])
    top = 0.5 + rise
    s.cut(box(0, -0.4, 3.6, 0.03), "white", _BACK)
    high = top + 0.7 + 3.6 * np.tan(lead_angle)
    s.fill([(0, top), (3.6, top), (3.6, high), (0, top + 0.7)], BRONZE)
    s.fill([*(teeth * (1, -1) + (0, 0.03)), *cams[::-1]])
    s.fill([*(teeth + (0, top)), *cams[::-1]], "#b9c2cb")
    s.line(cams, FRICTION, 2)
    s.line([(0, top + 0.7), (3.6, high)], NORMAL, 2.6)
    s.pull((0.4, top + 0.38), (0.8, 0), DRIVE, "nut turns loose", "e")
    s.note((3.5, high - 0.01), (3.9, high), "thread: gentle slope", "e")
    s.note((3.45, 0.25 + 0.87 * rise), (3.9, 0.6), "cams: steeper slope", "e")
    s.note((3.5, -0.02), (3.9, -0.1), "teeth grip the plate", "e")
    return figure
