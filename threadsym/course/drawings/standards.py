"""Standard profiles to scale, and the machines of Part III."""

import numpy as np
from matplotlib.figure import Figure

import threadsym as ts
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
    LOAD,
    NORMAL,
)


def outline(thread: ts.Thread, teeth: int) -> Points:
    """A screw's profile in pitches: along the axis, and outward from the pitch line."""
    beta = thread.flank_angle
    crest = (thread.major_diameter - thread.pitch_diameter) / 2 / thread.pitch
    root = (thread.pitch_diameter - thread.minor_diameter) / 2 / thread.pitch

    def end(height: float, rounded: bool) -> Points:
        """The points from the middle of a tooth of this height to its flank."""
        if not rounded:
            return np.array([(0, height), (0.25 - height * np.tan(beta), height)])
        radius = (0.25 / np.tan(beta) - height) / (1 / np.sin(beta) - 1)
        arc = direction(np.linspace(np.pi / 2, beta, 12))
        return (0, height - radius) + radius * arc

    top = end(crest, thread.form == "whitworth")
    bottom = (0.5, 0) - end(root, thread.form in ("whitworth", "metric"))[::-1]
    half = np.concatenate([top, bottom])
    tooth = np.concatenate([half[::-1] * (-1, 1), half])
    return np.concatenate([tooth + (k + 0.5, 0) for k in range(teeth)])


def _section(s: Sketch, thread: ts.Thread, teeth: int, floor: float) -> None:
    s.cut([*outline(thread, teeth), (teeth, floor), (0, floor)])
    s.axis((-0.08, 0), (teeth + 0.08, 0))


def fundamental_triangle() -> Figure:
    """The metric screw within its sharp V, with the levels of its diameters."""
    thread = ts.Thread.parse("M6")  # its pitch is 1
    height = ts.triangle_height(1, thread.flank_angle)
    figure, page = sheet(3.3)
    s = page.view(0.62, 1.55, 1.85)
    _section(s, thread, 2, -0.62)
    s.line([(k / 2, (k % 2 - 0.5) * height) for k in range(5)], DRIVE, 1, (0, (4, 2)))
    s.dimension((0, -height / 2), (0, height / 2), (-0.1, 0), "$H_0$", "w")
    s.guide((0, height / 2), (0.5, height / 2))
    s.dimension((0.5, height / 2), (1.5, height / 2), (0, 0.18), "$P$", "n")
    radius = height / 6
    centre = np.array([1, radius / np.sin(thread.flank_angle) - height / 2])
    s.line(centre + radius * direction(np.linspace(0, 2 * np.pi, 60)), FRICTION, 1.1)
    s.line([centre, centre + radius * direction(-thread.flank_angle)], FRICTION, 0.9)
    s.dot(centre, FRICTION)
    s.label(centre, "$R$", "n", FRICTION, gap=3)
    s.guide((1.5, height / 2), (1.9, height / 2))
    s.line([(1.85, 3 * height / 8), (1.85, height / 2)], INK, 1)
    s.label((1.9, 7.3 * height / 16), "$H_0/8$", "e", size=11, gap=2)
    levels = [
        (3 / 8, "crest, $d$", 1.56, -0.05),
        (0, "pitch line, $d_2$", 2.0, 0.0),
        (-1 / 4, "nut's crest, at $H_0/4$", 1.88, 0.03),
        (-1 / 3, "root, $d_c$", 2.0, -0.05),
    ]
    for level, name, start, nudge in levels:
        y = level * height
        s.line([(start, y), (2.1, y), (2.17, y + nudge)], GUIDE, 0.7)
        s.label((2.17, y + nudge), name, "e", size=12)
    return figure


def profiles(threads: dict[str, ts.Thread]) -> Figure:
    """Profiles in two columns, all drawn at the same pitch."""
    rows = (len(threads) + 1) // 2
    figure, page = sheet(1.5 * rows + 0.1)
    for k, (name, thread) in enumerate(threads.items()):
        s = page.view(0.35 + 3.15 * (k % 2), 1.5 * (rows - k // 2) - 0.4, 0.85)
        _section(s, thread, 3, -0.6)
        angle = 2 * np.degrees(thread.flank_angle)
        s.label((1.5, -0.62), name + f", {angle:.0f}°" * bool(angle), "s")
    return figure


def strut() -> Figure:
    """A jack's screw buckling, and the pin-ended strut that it is half of."""
    figure, page = sheet(3.7)
    s = page.view(1.7, 1.85)
    along = np.linspace(-1, 1, 81)
    bow = np.column_stack([0.4 * (1 - np.cos(np.pi * along / 2)), 1.3 * along])
    for half in mirrored(box(0.06, -0.4, 0.45, 0)):
        s.cut(half, BRONZE)
    s.line([(0, -0.55), *bow[40:]], INK, 5)
    s.push(bow[-1], (0, -0.4), LOAD, "$Q$", "e")
    s.dimension((-0.45, 0), (-0.45, 1.3), (-0.2, 0), "free\nlength", "w")
    s.guide((-0.45, 1.3), bow[-1])
    s = page.view(4.0, 1.85)
    s.line(bow[:41], GUIDE, 3, (0, (2, 1)))
    s.line(bow[40:], INK, 5)
    s.axis(bow[0], bow[-1])
    for end, sense in ((bow[-1], -1), (bow[0], 1)):
        s.push(end, (0, 0.4 * sense), LOAD, "$Q$", "e")
    s.dimension(bow[0], bow[-1], (0.6, 0), r"$\ell_k$", "e")
    s.dimension(bow[40], (0.4, 0), (0, 0), "$y$", "s")
    return figure


def guided_jack() -> Figure:
    """A jack with a bush at each end of its nut, and the forces that bend its screw."""
    figure, page = sheet(4.5)
    s = page.view(1.55, 1.75, 0.0068)
    heights = np.arange(-125, 262, 6)
    side = np.column_stack([np.where(np.arange(heights.size) % 2, 14, 19), heights])
    stand = [(32, -25), (48, -25), (62, -205), (100, -205), (100, -220), (46, -220)]
    for half in mirrored([*stand, (32, -99)]):
        s.cut(half, hatch="\\" * 4)
    nut = [(15, -9), (48, -9), (48, -25), (32, -25), (32, -81), (15, -81)]
    for part in (box(19, -9, 48, 9), nut, box(19, -99, 32, -81)):
        for half in mirrored(part):
            s.fill(half, BRONZE)
    s.fill([*side, *side[::-1] * (-1, 1)], lw=0.7)
    s.fill(box(-45, 265, 200, 283))
    s.fill(box(-27, 255, 27, 292))
    s.fill([(-22, 292), (22, 292), (36, 308), (-36, 308)])
    s.line([(-125, -220), (125, -220)])
    s.push((0, 308), (0, -55), LOAD, "$Q$", "n")
    for point, at, name, where in (
        ((-30, 301), (-75, 315), "swivel cap", "w"),
        ((130, 265), (130, 235), "handle", "s"),
        ((-10, 140), (-75, 140), "screw", "w"),
        ((-36, 0), (-85, 15), "upper bush", "w"),
        ((-24, -45), (-85, -45), "nut", "w"),
        ((-26, -90), (-85, -105), "lower bush", "w"),
        ((52, -160), (90, -150), "stand", "e"),
    ):
        s.note(point, at, name, where)

    s = page.view(4.6, 1.75, 0.0068)
    along = np.linspace(0, 1, 41)
    bow = np.column_stack([55 * (1 - np.cos(np.pi * along / 2)), 300 * along])
    s.axis((0, 0), (0, 275))
    s.line([(0, -110), *bow], INK, 5)
    s.push(bow[-1] + (0, 4), (0, -55), LOAD, "$Q$", "n")
    s.push(bow[-1] - (5, 0), (65, 0), DRIVE, "$F_h$", "w")
    s.push((6, 0), (-70, 0), NORMAL, "$R_1$", "e")
    s.push((-6, -90), (55, 0), NORMAL, "$R_2$", "w")
    s.push((0, -115), (0, 55), LOAD, "$Q$", "s")
    s.dimension((150, 0), (150, 300), (15, 0), r"$\ell_f$", "e")
    s.dimension((150, -90), (150, 0), (15, 0), r"$\ell_b$", "e")
    s.guide((65, 300), (150, 300))
    s.guide((10, -90), (150, -90))
    s.guide((-10, 0), (-55, 0))
    s.arrow((-45, 0), (-45, 70), GUIDE, 0.8)
    s.label((-45, 70), "$x$", "n")
    return figure


def printer_axis(pitch: float = 2) -> Figure:
    """The Z axis of a 3D printer: motor, screw, nut, bed and guide."""
    figure, page = sheet(3.6)
    s = page.view(2.0, 0.25, 0.02)
    s.fill(box(-21, 0, 21, 36), "#b9c2cb")
    s.fill(box(-8, 36, 8, 54))
    screw = Screw(3.5, pitch, 1, np.radians(15))
    screw.draw(s, 54, 155)
    s.fill(box(32, 0, 40, 155))
    s.fill(box(11, 100, 40, 112))
    s.fill(box(26, 92, 46, 120), "#b9c2cb")
    s.fill(box(46, 104, 175, 112))
    screw.draw_nut(s, [(11, 114.3), (11, 98.3)])
    s.line([(-40, 0), (180, 0)])
    s.push((115, 112), (0, -28), LOAD, "$Q$", "n")
    for point, at, name, side in (
        ((-21, 18), (-40, 24), "motor", "w"),
        ((-11, 106), (-40, 112), "nut", "w"),
        ((-4, 75), (-40, 75), "screw", "w"),
        ((40, 50), (62, 50), "guide rod", "e"),
        ((150, 104), (155, 88), "bed", "s"),
    ):
        s.note(point, at, name, side)
    return figure


def twisted_core() -> Figure:
    """Shear stress across a twisted core, elastic and fully plastic."""
    figure, page = sheet(3.0)
    radii = np.linspace(0.2, 1, 5)
    for x, heights, title in (
        (1.6, 0.8 * radii, "elastic"),
        (4.8, np.full(5, 0.6), "fully plastic"),
    ):
        s = page.view(x, 1.65, 1.1)
        s.circle(np.zeros(2), 1)
        s.line([(-1, 0), (1, 0)], GUIDE, 0.7)
        for side in (1, -1):
            for radius, height in zip(side * radii, side * heights, strict=True):
                s.arrow((radius, 0), (radius, height), FRICTION, 1)
        s.label((1, heights[-1]), r"$\tau$", "ne", FRICTION)
        s.dot((0, 0), NORMAL)
        page.label((x, 0.25), title)
    return figure
