"""Fatigue: where bolts crack, a waisted bolt, and a wedged rod. Lengths in mm."""

import numpy as np
from matplotlib.figure import Figure

from threadsym.course.drawings.screws import Screw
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
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    NORMAL,
    STEEL,
)

_M12 = Screw(5.43, 1.75, 1, np.radians(30), 0.61)
_OTHER_WAY = "\\\\\\\\"
_LYING = np.array([(0, -1), (1, 0)])  # turns an upright part on to its side


def _bolt(s: Sketch, shank: float = 12) -> None:
    """Draw an M12×60 with a shank of this diameter, and its head at a height of 20."""
    turn = direction(np.linspace(0, np.pi / 2, 12))[:, ::-1]
    step = 6 - shank / 2
    fillet = (shank / 2 + step, 0) + turn * (-step, 2 * step)
    side = np.vstack([fillet * (1, -1) + (0, 2 * step - 10), fillet[::-1]])
    side[len(fillet) :, 1] += 20 - 2 * step
    left, right = (_M12.outline(-40, -10, x) for x in (-1, 1))
    s.fill([*right, *side, *(side * (-1, 1))[::-1], *left[::-1]], lw=0.9)
    s.fill(box(-10.4, 20, 10.4, 27.5))
    for edge in mirrored([(5.2, 20), (5.2, 27.5)]):
        s.line(edge, INK, 0.7)
    s.axis((0, -43), (0, 30))


def _crack_front(reach: float) -> Points:
    """An arc of this radius about the leftmost point of a unit circle, within it."""
    half = np.arccos(reach / 2)
    return (-1, 0) + reach * direction(np.linspace(-half, half, 40))


def cracks() -> Figure:
    """The three notches of a bolt, and a sketch of a face broken by fatigue."""
    figure, page = sheet(3.7)
    s = page.view(1.1, 2.2, 0.046)
    for bottom, hatch in ((0, "////"), (-20, _OTHER_WAY)):
        for half in mirrored(box(6.75, bottom, 19, bottom + 20)):
            s.cut(half, hatch=hatch)
    s.cut(box(-10.4, -30.8, 10.4, -20), BRONZE)
    _bolt(s)
    s.line([(-_M12.core, -21.45), (_M12.core, -20.55)], FRICTION, 2.5)
    places = {
        "under the head": ((6, 20), (22, 26)),
        "end of the thread": ((_M12.core, -11.8), (22, -8)),
        "first thread\nin the nut": ((_M12.core, -20.55), (22, -28)),
    }
    for name, (point, at) in places.items():
        s.note(point, at, name, "e")
        s.dot(point, FRICTION)

    s = page.view(5.15, 2.0, 0.9)
    s.circle((0, 0), 1, "white")
    last = _crack_front(1.45)
    corner = np.arctan2(last[-1, 1], last[-1, 0])
    torn = np.vstack([last, direction(np.linspace(corner, -corner, 40))])
    s.fill(torn, STEEL, GUIDE, hatch="....", lw=0)
    for reach in (0.15, 0.3, 0.48, 0.68, 0.9, 1.16, 1.45):
        s.line(_crack_front(reach), GUIDE, 0.8)
    s.circle((0, 0), 1, "none")
    s.note((-1, 0), (-1.15, 0.25), "start", "nw")
    s.dot((-1, 0), FRICTION)
    s.note((-0.2, 0.6), (-0.2, 1.2), "slow growth", "n")
    s.note((0.7, -0.35), (0.55, -1.2), "final break", "s")
    return figure


def waisted(waist: float) -> Figure:
    """An M12×60 as bought, and with its shank turned down to the diameter `waist`."""
    figure, page = sheet(2.9)
    for height, shank, name in ((2.15, 12, "plain"), (0.75, waist, "waisted")):
        s = page.view(3.25, height, 0.056, _LYING)
        _bolt(s, shank)
        s.label((0, 32), name, "w")
        s.dimension((-shank / 2, 12), (shank / 2, 12), (0, 0), "", "e")
        s.label((shank / 2, 12), "$d$" if shank == 12 else "$d_T$", "n")
    s.dimension((-6, 20), (-6, -10), (-2, 0), r"$\ell_s$", "s")
    return figure


def wedged_rod(diameter: float, bore: float, pitch: float, threads: int) -> Figure:
    """Two hollow rods in one nut, and the loop of force that a wedge sets up."""
    figure, page = sheet(3.4)
    s = page.view(3.2, 1.6, 0.0056, _LYING)
    depth, gap, rim = 0.64 * pitch, 0.1 * diameter, 0.72 * diameter
    screw = Screw(diameter / 2 - depth / 2, pitch, 1, np.radians(27.5), 0.64)
    mouth = gap + threads * pitch
    end = mouth + 0.65 * diameter
    for half in mirrored(box(screw.core, -mouth, rim, mouth)):
        s.cut(half, BRONZE, _OTHER_WAY)
    s.fill(box(-screw.outer, -gap, screw.outer, gap), "0.72")
    for way in (-1, 1):
        profile = screw.outline(gap, mouth + 3 * pitch)
        wall = [*profile, (screw.core, profile[-1, 1]), (screw.core, end)]
        for half in mirrored([*wall, (bore / 2, end), (bore / 2, gap)]):
            s.cut(half * (1, way))
        s.pull((0, way * end), (0, way * 75), DRIVE, "$F_A$", "n")
    s.axis((0, -end), (0, end))

    inner, outer = (screw.core + bore / 2) / 2, (screw.outer + rim) / 2
    loop = box(inner, -0.6 * mouth, outer, 0.6 * mouth)
    s.line([*loop, loop[0]], NORMAL, 3)
    s.note((outer, 70), (rim + 25, 130), "loop of the preload", "n")
    for half in mirrored([(bore / 2, -mouth), (screw.core, -mouth)]):
        s.line(half, FRICTION, 3.5)
    s.note(
        (inner, -mouth), (rim + 25, -mouth - 110), "section at the first thread", "n"
    )
    s.note((-30, 0), (-rim - 20, 60), "wedge", "s")
    s.note((-outer, -120), (-rim - 20, -170), "nut", "s")
    s.note((-inner, end - 60), (-screw.outer - 30, end - 30), "rod", "s")
    return figure
