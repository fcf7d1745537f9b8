"""A block shaken on a slope, Junker's test, and a pair of lock nuts."""

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import (
    Sketch,
    box,
    camera,
    direction,
    mirrored,
    sheet,
)
from threadsym.course.drawings.style import (
    BRONZE,
    CONTACT,
    DRIVE,
    FRICTION,
    LOAD,
    NORMAL,
    STEEL,
)


def shaken(lead_angle: float, creep_ratio: float) -> Figure:
    """A block that is pushed to and fro across a slope, and its path."""
    figure, page = sheet(3.3)
    s = page.view(3.35, 1.9, 0.92, camera(28, 24))
    down = np.array([np.cos(lead_angle), 0, -np.sin(lead_angle)])
    frame = np.array([down, (0, 1, 0), np.cross(down, (0, 1, 0))])
    face = box(-1.6, -1.7, 2.3, 1.7) @ frame[:2]
    under = np.array([*face[3][:2], face[2][2]])
    s.fill([face[2], face[3], under], "#dcc896")
    s.fill(face, BRONZE)
    s.angle(face[2], (-1, 0, 0), -down, 1.3, r"$\alpha$")
    sideways = 0.45 * np.array([0, 1, -1, 1, -1, 1, -1, 0])
    crept = creep_ratio * np.r_[0, np.cumsum(abs(np.diff(sideways)))]
    path = np.column_stack([crept - crept[-1] + 1.1, sideways]) @ frame[:2]
    s.line(path, FRICTION, 1.6)
    s.dot(path[0], FRICTION)
    square = box(-0.3, -0.3, 0.3, 0.3)
    low = square @ frame[:2] + path[-1] + 0.3 * down
    high = low + 0.3 * frame[2]
    s.fill([low[1], low[2], high[2], high[1]], "#b9c2cb")
    s.fill([low[2], low[3], high[3], high[2]], "#cbd3da")
    s.fill(high, STEEL)
    middle = (low + high).mean(axis=0) / 2
    s.pull(middle + (0, 0.3, 0), (0, 0.8, 0), DRIVE, "$F_s$", "e")
    s.pull(middle - (0, 0.45, 0), (0, -0.75, 0), DRIVE, "$F_s$", "w")
    return figure


def friction_circle(lead_angle: float, friction: float) -> Figure:
    """The forces in the plane of the slope, at rest and at the point of slipping."""
    figure, page = sheet(3.2)
    downhill = np.array([0, -np.tan(lead_angle) / friction])
    for x, title in ((1.6, "at rest"), (4.6, "slipping")):
        s = page.view(x, 1.8, 1.25)
        s.fill(direction(np.linspace(0, 2 * np.pi, 120)), "#fbe9dc", FRICTION)
        s.edge((0, 0), downhill, LOAD, r"$Q\sin\alpha$", "w")
        s.dot((0, 0))
        s.line([(0, 0), direction(1.0)], FRICTION, 0.7)
        s.label(0.55 * direction(1.0), r"$\mu N$", "nw", FRICTION)
        page.label((x, 0.2), title)
    total = downhill + (np.sqrt(1 - downhill[1] ** 2), 0)
    s.edge(downhill, total, DRIVE, "$F_s$", "s")
    s.arrow((0, 0), total, CONTACT)
    s.guide(total, 1.2 * total)
    s.label(1.2 * total, "slip", "s", CONTACT)
    return figure


def junker_test() -> Figure:
    """The principle of Junker's test: a bolted plate is driven to and fro."""
    figure, page = sheet(3.7)
    s = page.view(2.9, 1.85, 0.36)
    for half in mirrored(box(1.3, -2.0, 4.4, -0.1)):
        s.cut(half, "white", "\\\\\\\\")
    for half in mirrored(box(1.6, -0.1, 3.8, 1.3)):
        s.cut(half, "white")
    for half in mirrored(box(1.3, -3.2, 2.3, -2.0)):
        s.fill(half, "#cfe3d4")
    screw = Screw(0.85, 0.45, 1, np.radians(30), 0.6)
    for side in (1, -1):
        bore = screw.outline(1.3, 3.1, side)
        s.cut([*bore, (side * 2.4, 3.1), (side * 2.4, 1.3)], BRONZE)
    right, left = screw.outline(0.2, 3.9), screw.outline(0.2, 3.9, -1)
    shank = [(screw.outer, 0.1), (screw.outer, -3.2), (2.1, -3.2), (2.1, -4.4)]
    near, far = mirrored(shank)
    s.fill([*near[::-1], *right, *left[::-1], *far])
    for side in (1, -1):
        s.line(screw.outline(1.3, 3.1, side), FRICTION, 2.2)
        s.line([(side * 1.6, 1.3), (side * 2.4, 1.3)], FRICTION, 3)
    s.axis((0, -4.8), (0, 4.4))
    for way in (1, -1):
        s.arrow((-5.7, 0.6), (-5.7 + 1.5 * way, 0.6), DRIVE)
    s.label((-5.7, 1.0), "driven\nto and fro", "n", DRIVE, size=12)
    s.note((1.0, 2.7), (4.9, 3.8), "thread slips", "e")
    s.note((2.4, 1.3), (4.9, 2.3), "face slips", "e")
    s.note((3.5, 0.6), (4.9, 0.6), "moving plate", "e")
    s.note((4.1, -1.1), (4.9, -1.1), "fixed base", "e")
    s.note((2.0, -2.6), (4.9, -2.6), "load cell", "e")
    s.note((1.7, -3.9), (4.9, -3.9), "bolt under test", "e")
    return figure


def lock_nuts() -> Figure:
    """Two jammed nuts cut open, with the play of their threads exaggerated."""
    figure, page = sheet(4.1)
    s = page.view(2.6, 0.85, 0.36)
    screw, play = Screw(2.2, 1, 1, np.radians(27.5), 0.6), 0.13
    for half in mirrored(box(2.7, -1.2, 5.6, 0)):
        s.cut(half, "white", "\\\\\\\\")
    right, left = screw.outline(-1.8, 8.2), screw.outline(-1.8, 8.2, -1)
    s.cut([*right, *left[::-1]], hatch="\\\\\\\\")
    for bottom, top, shift in ((0, 3, 1), (3, 7, -1)):
        _loose_nut(s, screw, bottom, top, shift * play)
    s.axis((0, -2.1), (0, 8.6))
    s.note((3.6, 5.3), (5.4, 6.2), "outer nut: bears on\nthe lower flanks", "e")
    s.note((3.6, 1.7), (5.4, 2.2), "inner nut: bears on\nthe upper flanks", "e")
    s.note((5, -0.6), (6.2, -0.6), "clamped part", "e")
    return figure


def _loose_nut(
    s: Sketch, screw: Screw, bottom: float, top: float, shift: float
) -> None:
    """Draw a nut with play, closed on the bolt's upper flanks if `shift` exceeds 0."""
    widen = abs(shift) / np.tan(screw.flank_angle)
    for side in (1, -1):
        bore = screw.outline(bottom + shift, top + shift, side) + (side * widen, -shift)
        s.cut([*bore, (side * 4.2, top), (side * 4.2, bottom)], BRONZE)
        flank = screw.tooth[2:] if shift > 0 else screw.tooth[:2]
        for k in range(-1, 9):
            line = (flank + (0, k + side / 4)) * (side, 1)
            if bottom < line[:, 1].min() and line[:, 1].max() < top:
                s.line(line, NORMAL, 2.6)


def lock_nut_bodies() -> Figure:
    """Each of the two lock nuts as a free body."""
    figure, page = sheet(2.9)
    for x, name in ((1.55, "inner nut"), (4.75, "outer nut")):
        s = page.view(x, 1.2)
        for half in mirrored(box(0.5, 0, 1.15, 0.75)):
            s.cut(half, BRONZE)
        s.axis((0, -0.1), (0, 0.85))
        page.label((x, 0.2), name)
        inner = name == "inner nut"
        for side in (1, -1):
            thread = (0.41 * side, 0.05), (0.41 * side, 0.7)
            s.arrow(*(thread if inner else thread[::-1]), NORMAL)
            s.arrow((0.83 * side, -0.5), (0.83 * side, 0), LOAD if inner else CONTACT)
            if inner:
                s.arrow((0.83 * side, 1.25), (0.83 * side, 0.75), CONTACT)
        if inner:
            s.label((0, 1.42), "outer nut: $N_J$", colour=CONTACT, size=12)
            s.label((0, -0.45), "part: $Q$", size=12)
            s.label((0, 0.95), r"thread: $Q_\mathrm{in}$", colour=NORMAL, size=12)
        else:
            s.label((0, -0.45), "inner nut: $N_J$", colour=CONTACT, size=12)
            s.label((0, 0.98), r"thread: $Q_\mathrm{out}$", colour=NORMAL, size=12)
    return figure
