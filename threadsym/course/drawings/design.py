"""The cover and the coupling of chapter 23, and their reserves. Lengths in mm."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure

from threadsym.bolt import Bolt
from threadsym.course.design import Coupling, Cover
from threadsym.course.design.coupling import NUT_HEIGHT
from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Sketch, box, direction, mirrored, sheet
from threadsym.course.drawings.style import (
    BRONZE,
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    NORMAL,
    WIDTH,
)

_OTHER_WAY = "\\\\\\\\"
_ROUND = direction(np.linspace(0, 2 * np.pi, 120))


def _shank(s: Sketch, bolt: Bolt, top: float, threaded: float) -> None:
    """Draw a bolt that hangs down from its bearing face, which is at `top`."""
    thread, tip = bolt.thread, top - float(bolt.length or 0)
    half, depth = thread.major_diameter / 2, 0.6 * thread.pitch
    screw = Screw(half - depth / 2, thread.pitch, 1, np.radians(30), 0.61)
    left, right = (screw.outline(tip, tip + threaded, side) for side in (-1, 1))
    plain = [(half, tip + threaded), (half, top), (-half, top), (-half, tip + threaded)]
    s.fill([*right, *plain, *left[::-1]], lw=0.7)


def cover(joint: Cover) -> Figure:
    """The cover in section through two of its screws, to scale."""
    figure, page = sheet(4.9)
    seal, rim, top = joint.seal_diameter / 2, joint.rim_diameter / 2, joint.thickness
    bolt, deep, bore = joint.fastener, joint.tapped_depth, joint.bore
    size, circle = bolt.thread.major_diameter, joint.bolt_circle / 2
    s, foot = page.view(3.2, 2.3, 2.25 / rim), -deep - 18
    s.cut(box(-rim, 0, rim, top))
    groove = [(seal - 4, 0), (seal - 4, -2.4), (seal, -2.4), (seal, 0)]
    wall = [(bore / 2, 0), *groove, (rim, 0), (rim, foot), (bore / 2, foot)]
    for side, half in zip((1, -1), mirrored(wall), strict=True):
        s.cut(half, BRONZE, _OTHER_WAY)
        s.fill((side * (seal - 1.8), -1.2) + _ROUND * (1.7, 1.2), INK)
        at = page.view(3.2 + side * circle * s.scale, 2.3, s.scale)
        drill, hole = (size - bolt.thread.pitch) / 2, bolt.hole_diameter / 2
        end = [(drill, -deep), (drill, -deep - 6), (0, -deep - 9), (-drill, -deep - 6)]
        at.fill([*end, (-drill, -deep)], "white", lw=0.8)
        at.fill(box(-size / 2, -deep, size / 2, 0), "white", lw=0.8)
        at.fill(box(-hole, 0, hole, top), "white", lw=0.8)
        _shank(at, bolt, top, 2 * size + 12)
        at.fill(box(-0.75 * size, top, 0.75 * size, top + size))
        at.guide(*(box(-0.4, 1, 0.4, 0.5)[[0, 3, 2, 1]] * size + (0, top)))
    for x in np.linspace(-bore / 2 + 7, bore / 2 - 7, 6):
        s.arrow((x, -14), (x, 0), DRIVE, 1.4)
    s.label((0, -15), "$p_i$", "s", DRIVE)
    s.note((-seal + 2, -1.2), (-36, -21), "O-ring", "se")
    s.dimension((-bore / 2, foot), (bore / 2, foot), (0, 2), "$D_i$", "n")
    s.dimension((-circle, top + size), (circle, top + size), (0, 8), "$D_k$", "n")
    s.dimension((-seal, foot), (seal, foot), (0, -12), "$D_s$", "n")
    for x in (-seal, seal):
        s.guide((x, foot), (x, -2.4))
    s.dimension((-rim, foot), (rim, foot), (0, -27), "$D_o$", "n")
    s.dimension((seal, foot), (rim, foot), (0, -12), "$b_r$", "n")
    s.dimension((rim, 0), (rim, top), (8, 0), "$h_c$", "e")
    tip = top - joint.length
    s.guide((circle, tip), (rim, tip))
    s.dimension((rim, tip), (rim, 0), (8, 0), r"$\ell_h$", "e")
    s.guide((-circle, -deep), (-rim, -deep))
    s.dimension((-rim, -deep), (-rim, 0), (-8, 0), r"$\ell_T$", "w")
    return figure


def tilting() -> Figure:
    """A plate that bulges under pressure, and its edge rocking on the rim."""
    figure, page = sheet(5.2)
    s = page.view(3.2, 4.05, 0.03)
    x = np.linspace(-84, 84, 85)
    y = 14 * (1 - (x / 70) ** 2)
    s.cut([*np.column_stack([x, y]), *np.column_stack([x, y + 12])[::-1]])
    for spot in np.linspace(-54, 54, 7):
        height = 14 * (1 - (spot / 70) ** 2)
        s.arrow((spot, height - 12), (spot, height), DRIVE, 1.4)
    s.label((0, 0), "$p_i$", "s", DRIVE)
    for side in (-1, 1):
        s.arrow((side * 70, 32), (side * 70, 12), INK)
    s.label((70, 28), "the screws", "e", size=12, gap=9)
    s.dimension((-70, 0), (70, 0), (0, -17), "$D_k$", "s")

    s, slope, top = page.view(3.2, 0.95, 0.042), 0.16, 36
    turn = np.array([[1, -slope], [slope, 1]]) / np.hypot(1, slope)

    def rocked(points: object) -> np.ndarray:
        return (np.asarray(points, float) - (20, 0)) @ turn + (20, 0)

    groove = [(-27, 0), (-27, -3), (-20, -3), (-20, 0)]
    s.cut([(-31, 0), *groove, (20, 0), (20, -19), (-31, -19)], BRONZE, _OTHER_WAY)
    for part in (box(-48, 0, -7, top), box(7, 0, 20, top)):
        s.cut(rocked(part))
    s.fill((-23.3, 1.9) + _ROUND * (3, 4.8), INK)
    (shift, height), t = rocked((0, top)), np.linspace(0, 1, 30)
    middle = shift * (3 * t**2 - 2 * t**3) + slope * height * (t**3 - t**2)
    axis = np.column_stack([middle, height * t])
    s.fill([(-4, -14), (4, -14), *(axis + (4, 0)), *(axis - (4, 0))[::-1]])
    s.fill(rocked(box(-9, top, 9, top + 8)))
    s.dot((20, 0), NORMAL)
    s.note((20, 0), (32, 6), "the rim", "e")
    s.note((4, 0.5), (32, -9), "the screw bends\nmost here", "e")
    s.arrow((-18.5, 3), (-18.5, 0), GUIDE, 0.5)
    s.arrow((-18.5, 3), (-18.5, 6.1), GUIDE, 0.5)
    s.label((-14.5, 2.7), "$g$", size=12)
    s.guide((-31, 0), (-58, 0))
    s.guide(rocked((-48, 0)), rocked((-59, 0)))
    s.angle((20, 0), (-1, 0), (-1, slope), 75, r"$\theta_c$")
    return figure


def coupling(joint: Coupling, shaft: float) -> Figure:
    """The coupling to scale: a section, and a face with the friction at each bolt."""
    figure, page = sheet(4.1)
    bolt, thick = joint.fastener, joint.thickness
    hub, circle = joint.hub_diameter / 2, joint.bolt_circle / 2
    rim, size = joint.rim_diameter / 2, bolt.thread.major_diameter
    inside, scale, long = 2 * circle - rim, 1.55 / rim, 75
    s = page.view(1.5, 2.15, scale)
    outline = [(2, shaft / 2), (2, inside), (0, inside), (0, rim), (thick, rim)]
    outline += [(thick, hub), (long, hub), (long, shaft / 2)]
    for side, hatch in ((1, "////"), (-1, _OTHER_WAY)):
        s.fill(box(side * 4, -shaft / 2, side * (long + 18), shaft / 2), "white")
        for up in (1, -1):
            s.cut(np.array(outline) * (side, up), hatch=hatch)
    for up in (1, -1):
        at = page.view(1.5, 2.15 + up * circle * scale, scale, np.eye(2)[::-1])
        hole = bolt.hole_diameter / 2
        at.fill(box(-hole, -thick, hole, thick), "white", lw=0.7)
        _shank(at, bolt, thick, 2 * size + 6)
        at.fill(box(-0.85 * size, thick, 0.85 * size, thick + 0.63 * size))
        nut = box(-0.85 * size, -thick, 0.85 * size, -thick - NUT_HEIGHT[int(size)])
        at.fill(nut, BRONZE)
    s.axis((-long - 25, 0), (long + 25, 0))
    s.guide((thick + 0.63 * size, circle), (58, circle))
    s.guide((thick, rim), (58, rim))
    s.dimension((55, hub), (55, circle), (1, 0), "$e_i$", "e")
    s.dimension((55, circle), (55, rim), (1, 0), "$e_o$", "e")
    s.dimension((-long, -hub), (-long, hub), (-27, 0), "", "w")
    s.label((-long - 27, hub), "$D_H$", "n", gap=6)
    page.label((1.5, 0.25), "section")

    s = page.view(4.65, 2.15, scale)
    s.circle(np.zeros(2), rim)
    s.circle(np.zeros(2), inside, "white")
    s.axis(*(circle * _ROUND))
    for angle in 2 * np.pi * (np.arange(joint.count) + 0.5) / joint.count:
        spot = circle * direction(angle)
        s.circle(spot, bolt.hole_diameter / 2, "white")
        s.arrow(spot, spot + 27 * direction(angle + np.pi / 2), FRICTION, 1.5)
    s.curved_arrow(55 * direction(np.radians(np.linspace(150, 30, 60))), DRIVE)
    s.label((0, 52), "$T$", "s", DRIVE)
    s.dimension((-circle, 0), (circle, 0), (0, 0), "$D_k$", "s")
    page.label((4.65, 0.25), "the face of one flange")
    return figure


def reserves(designs: Mapping[str, Cover | Coupling]) -> Figure:
    """A bar for each reserve of each design. One beyond the chart runs off its edge."""
    names = list(next(iter(designs.values())).reserves)
    figure = Figure((WIDTH, 1.3 + 0.3 * len(names)))
    axes, height = figure.subplots(), 0.76 / len(designs)
    colours = [GUIDE] * (len(designs) - 1) + [DRIVE]
    for k, (label, design) in enumerate(designs.items()):
        places = np.arange(len(names)) + (k - (len(designs) - 1) / 2) * height
        lengths = np.minimum(list(design.reserves.values()), 3)
        axes.barh(places, lengths, height, color=colours[k], label=label)
    axes.axvspan(0, 1, color=FRICTION, alpha=0.12, lw=0, zorder=0)
    axes.axvline(1, color=FRICTION, lw=1.5)
    axes.set_yticks(range(len(names)), names)
    axes.set(xlabel="reserve", xlim=(0, 2.5), ylim=(len(names) - 0.4, -0.6))
    axes.grid(False)
    figure.legend(loc="outside upper center", ncols=len(designs))
    return figure
