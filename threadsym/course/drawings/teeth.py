"""Teeth in a row: Jaquet's comb, his chain of springs, and Solt's undercut."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Sketch, box, mirrored, sheet
from threadsym.course.drawings.style import BRONZE, DRIVE, INK, LOAD, NORMAL

_CORE, _OUTER, _PITCH, _NUT, _PLAY = 8, 10, 4, 16, 0.25


def _comb(s: Sketch, undercuts: Any) -> None:
    """Draw Jaquet's example joint cut open, with the nut's seat at height 0."""
    bolt, nut = [(_CORE - _PLAY, -5.0)], []
    for k, depth in enumerate(undercuts):
        low, middle, high = _PITCH * (k + np.array([0, 0.5, 1]))
        bolt += [(_CORE - _PLAY, middle), (_OUTER - _PLAY, middle)]
        bolt += [(_OUTER - _PLAY, high - _PLAY), (_CORE - _PLAY, high - _PLAY)]
        nut += [
            (_CORE, low),
            (_CORE, middle),
            (_OUTER + depth, middle),
            (_OUTER + depth, high),
        ]
    right, left = mirrored(bolt)
    s.cut([*right, *left[::-1]], hatch="\\\\\\\\")
    for half in mirrored([*nut, (_NUT, high), (_NUT, 0)]):
        s.cut(half, BRONZE)
    for x in (-14, 14):
        s.arrow((x, -4), (x, 0), LOAD, 1.5)
    s.pull((0, -5), (0, -4), LOAD, "$Q$", "e")


def _bars(s: Sketch, shares: Any, pitch: float, first: float, length: float) -> None:
    for k, share in enumerate(shares):
        y = first + k * pitch
        s.fill(
            box(0, y - 0.27 * pitch, length * share, y + 0.27 * pitch), NORMAL, "none"
        )
        if share >= 0.015:
            s.label((length * share, y), f"{100 * share:.0f} %", "e", size=12)


def comb(shares: Any, undercuts: Any = None) -> Figure:
    """Ring teeth in a nut, with each thread's share of the load beside it."""
    scale = 0.1
    figure, page = sheet(1.3 + scale * _PITCH * len(shares))
    s = page.view(1.85, 1.12, scale)
    _comb(s, np.zeros(len(shares)) if undercuts is None else undercuts)
    for k in range(len(shares)):
        s.label((_NUT + 2, _PITCH * (k + 0.5)), str(k + 1), size=12)
    _bars(page.view(3.85, 1.12, scale), shares, _PITCH, _PITCH / 2, 36)
    return figure


def _spring(s: Sketch, start: Any, end: Any, colour: str) -> None:
    along = np.subtract(end, start)
    across = 0.09 * np.array([-along[1], along[0]]) / np.linalg.norm(along)
    steps = np.r_[0, 0.2, np.linspace(0.25, 0.75, 6), 0.8, 1]
    wiggle = np.r_[0, 0, [1, -1] * 3, 0, 0]
    s.line(start + np.outer(steps, along) + np.outer(wiggle, across), colour, 1.4)


def chain() -> Figure:
    """The joint as springs, laid on its side with the load pulling to the left."""
    figure, page = sheet(2.5)
    s = page.view(1.35, 0.75)
    s.cut(box(-0.95, 1.1, 4.75, 1.4), BRONZE)
    s.label((1.9, 1.4), "the nut's ring, rigid", "n", size=12)
    for k, name in enumerate(("1", "$i$", "$i + 1$", "$z$")):
        x = 1.45 * k
        s.line([(x, 0), (x, 0.7)], INK, 2)
        s.line([(x - 0.75, 0.7), (x - 0.75, 1.1)], INK, 2)
        _spring(s, np.array([x - 0.75, 0.7]), (x, 0.7), NORMAL)
        s.label((x, 0), name, "s", gap=7)
        s.dot((x, 0))
        if k == 1:
            _spring(s, np.array([x, 0]), (x + 1.45, 0), DRIVE)
            s.label((x + 0.72, -0.1), "$S_i$", "s", DRIVE)
        elif k < 3:
            s.line([(x, 0), (x + 1.45, 0)], DRIVE, 1.4, (0, (2, 2)))
        force = ("$F_1$", "$F_i$", "$F_{i+1}$", "$F_z$")[k]
        s.label((x - 0.38, 0.6), force, "s", NORMAL)
    s.pull((0, 0), (-0.85, 0), LOAD, "$Q$", "w")
    return figure


def bent(cases: dict[str, Any]) -> Figure:
    """A bolt's teeth, each bent in proportion to its share of the load."""
    figure, page = sheet(3.5)
    x = np.linspace(0, 1, 15)
    for place, (title, shares) in enumerate(cases.items()):
        s = page.view(1.0 + 3.1 * place, 0.85, 2.5 / len(shares))
        edge = [(1.6, -0.5)]
        for k, share in enumerate(shares):
            lower = np.column_stack(
                [1.6 + 1.1 * x, k + 0.9 * share * x**2 * (3 - x) / 2]
            )
            edge += [*lower, *(lower[::-1] + (0, 0.42))]
        top = len(shares) - 0.2
        s.cut([*edge, (1.6, top), (0, top), (0, -0.5)])
        for k in range(len(shares)):
            s.guide((1.6, k), (3.2, k))
        s.arrow((0.8, -0.5), (0.8, -1.15), LOAD)
        page.label((1.6 + 3.1 * place, 0.18), title)
    return figure


def coarse_and_fine(cases: dict[str, Any]) -> Figure:
    """Whitworth teeth over one length of bolt, with their shares of the load."""
    figure, page = sheet(3.7)
    for place, (title, shares) in enumerate(cases.items()):
        pitch = 3.0 / len(shares)
        screw = Screw(0.7 - 0.32 * pitch, pitch, 1, np.radians(27.5), 0.64)
        s = page.view(0.25 + 3.2 * place, 0.55)
        edge = screw.outline(-pitch / 4, 3.0 - pitch / 4) + (0, pitch / 4)
        s.cut([*edge, (0, 3.0), (0, 0)])
        _bars(page.view(1.1 + 3.2 * place, 0.55), shares, pitch, pitch / 2, 2.7)
        page.label((1.5 + 3.2 * place, 0.22), title)
    return figure


def piston_rod(diameter: float, bore: float, pitch: float, threads: int) -> Figure:
    """A hollow rod's end in its coupling nut, undercut on the right only. In mm."""
    figure, page = sheet(3.9)
    s = page.view(2.75, 1.35, 0.0105)
    screw = Screw(diameter / 2 - 0.32 * pitch, pitch, 1, np.radians(27.5), 0.64)
    height, rim = threads * pitch, 0.72 * diameter
    for side in (1, -1):
        edge = screw.outline(0, height, side)
        rod = [(side * screw.core, -70), (side * screw.core, 0), *edge]
        s.cut(
            [*rod, (side * bore / 2, height), (side * bore / 2, -70)], hatch="\\\\\\\\"
        )
        s.cut([*edge, (side * rim, height), (side * rim, 0)], BRONZE)
    for y in pitch * (np.arange(threads) + 0.25):
        s.fill(
            box(screw.outer, y - 0.1 * pitch, screw.outer + pitch / 2, y + 0.1 * pitch),
            "white",
            INK,
            lw=0.8,
        )
    s.axis((0, -70), (0, height + 15))
    s.pull((0, -70), (0, -40), LOAD, "$Q$", "e")
    for size, y, lift in ((bore, 60.0, 0), (diameter, height, 22)):
        s.dimension((-size / 2, y), (size / 2, y), (0, lift), "", "n")
        s.label((bore / 4, y + lift), f"{size:g}", "n", size=12)
    s.note((screw.outer + pitch / 2, 4.25 * pitch), (rim + 15, 100), "undercut", "e")
    s.note((-110, -40), (-175, -50), "piston rod", "w")
    return figure
