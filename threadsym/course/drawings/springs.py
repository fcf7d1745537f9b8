"""The bolted joint as two springs: its parts, its pressure cones and its real stress.

Lengths are in mm. The top of the clamped parts is at height 0, with the head on it.
"""

import numpy as np
from matplotlib import colormaps
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from threadsym.course.drawings.screws import Screw
from threadsym.course.drawings.sketch import Points, Sketch, box, mirrored, sheet
from threadsym.course.drawings.style import (
    BRONZE,
    GUIDE,
    INK,
    LOAD,
    NORMAL,
    STEEL,
    WIDTH,
)
from threadsym.course.elasticity import Clamped, Plates

_M12 = Screw(5.46, 1.75, 1, np.radians(30), 0.61)
_FACE, _HOLE, _HEAD, _NUT = 16.63 / 2, 13.5 / 2, 7.5, 10.8
_SLOPE = np.tan(np.pi / 6)
_PLATE, _PRESSED = "#f1f3f5", "#a8dcc9"
_HATCHES = ("////", "\\\\\\\\")


def _hexagon(s: Sketch, seat: float, height: float) -> None:
    """Draw a head or nut across its corners. A negative height hangs it downward."""
    corner, lip, end = 10.2, seat + 0.5 * np.sign(height), seat + height
    colour = BRONZE if abs(height) == _NUT else STEEL
    s.fill(box(-_FACE, seat, _FACE, lip), colour)
    chamfer = end - np.sign(height)
    side = [(corner, lip), (corner, chamfer), (_FACE, end)]
    s.fill([*side, *mirrored(side)[1][::-1]], colour)
    for edge in mirrored([(corner / 2, lip), (corner / 2, end)]):
        s.line(edge, INK, 0.7)


def _thread(s: Sketch, bottom: float, top: float) -> None:
    right, left = (_M12.outline(bottom, top, side) for side in (1, -1))
    s.fill([*right, *left[::-1]], lw=0.8)


def _bolt(s: Sketch, shank: float, length: float) -> None:
    _thread(s, -length, -shank)
    s.fill(box(-6, -shank, 6, 0))
    _hexagon(s, 0, _HEAD)


def _plate(s: Sketch, top: float, bottom: float, rim: float, hatch: int) -> None:
    for half in mirrored(box(_HOLE, bottom, rim, top)):
        s.cut(half, _PLATE, _HATCHES[hatch])


def _tapped(s: Sketch, top: float, rim: float) -> None:
    """Draw a block with a blind hole."""
    side = [(0, top - 27), (5, top - 24), (5, top), (rim, top), (rim, top - 31)]
    s.cut([*side, *mirrored(side)[1][::-1]], _PLATE, _HATCHES[1])
    right, left = (_M12.outline(top - 21, top, side) for side in (1, -1))
    s.fill([*right, *left[::-1]], "white", lw=0.8)


def _cones(grip: float, rim: float = np.inf) -> list[Points]:
    """The sections of both cones, to the right and the left of the hole."""
    reach = min(grip / 2, (rim - _FACE) / _SLOPE)
    wide = _FACE + reach * _SLOPE
    outside = [(_FACE, 0), (wide, -reach), (wide, reach - grip), (_FACE, -grip)]
    return mirrored([(_HOLE, 0), *outside, (_HOLE, -grip)])


def _coil(s: Sketch, x: float, top: float, bottom: float, turns: int, pen: str) -> None:
    heights = np.linspace(top - 3, bottom + 3, 4 * turns + 1)
    sway = 2.6 * np.sin(np.arange(len(heights)) * np.pi / 2)
    points = [(x, top), *zip(x + sway, heights, strict=True), (x, bottom)]
    s.line(points, pen, 1.3 if pen == LOAD else 2.8)


def joint() -> Figure:
    """Two flanges with an M12×60 bolt, and the springs that stand for them."""
    figure, page = sheet(3.7)
    s = page.view(2.15, 2.95, 0.045)
    _plate(s, 0, -20, 25, 0)
    _plate(s, -20, -40, 25, 1)
    _bolt(s, 30, 60)
    _hexagon(s, -40, -_NUT)
    s.axis((0, 10), (0, -63))
    s.dimension((-25, 0), (-25, -40), (-5, 0), r"grip $\ell_g$", "w")
    s.note((8, 4), (17, 8), "head", "e")
    s.note((3, -10), (28, -10), "shank", "e")
    s.note((3, -35), (28, -35), "free\nthread", "e")
    s.note((8, -46), (17, -50), "nut", "e")
    s.note((-7.6, -40.2), (-17, -50), "bearing face", "w")

    s = page.view(5.35, 2.95, 0.045)
    for y in (0, -43):
        s.fill(box(-16, y, 16, y + 3))
    _coil(s, 0, 0, -40, 9, LOAD)
    for x in (-11, 11):
        _coil(s, x, 0, -40, 4, NORMAL)
    s.label((0, 4), "bolt $k_b$, stretched", "n", LOAD)
    s.label((0, -44), "plates $k_p$,\ncompressed", "s", NORMAL)
    return figure


def fasteners() -> Figure:
    """A bolt with its nut, a screw in a tapped hole, and a stud."""
    figure, page = sheet(2.9)
    views = [page.view(x, 2.1, 0.037) for x in (1.1, 3.2, 5.3)]
    for s, name in zip(views, ("bolt and nut", "screw", "stud and nut"), strict=True):
        _plate(s, 0, -14, 23, 0)
        s.label((0, -47), name, "s")
    bolt, screw, stud = views
    _plate(bolt, -14, -28, 23, 1)
    _bolt(bolt, 15, 45)
    _hexagon(bolt, -28, -_NUT)
    for s in (screw, stud):
        _tapped(s, -14, 23)
    _bolt(screw, 5, 30)
    _thread(stud, -30, 16)
    stud.fill(box(-6, -14, 6, -5))
    _hexagon(stud, 0, _NUT)
    return figure


def free_bodies() -> Figure:
    """The bolt with its nut, and the plates with their cones, each cut free."""
    figure, page = sheet(3.9)
    s = page.view(1.35, 3.05, 0.048)
    _bolt(s, 30, 60)
    _hexagon(s, -40, -_NUT)
    for x in (-7.7, 7.7):
        s.arrow((x, -9), (x, 0), LOAD, 1.5)
        s.arrow((x, -31), (x, -40), LOAD, 1.5)
    s.label((8.5, -6), "$F_M$", "e")
    s.label((8.5, -34), "$F_M$", "e")
    s.dimension((-10.5, 0), (-10.5, -30), (-5, 0), r"$\ell_s$", "w")
    s.dimension((-10.5, -30), (-10.5, -40), (-5, 0), r"$\ell_t$", "w")
    s.dimension((-6, -20), (6, -20), (0, 0), "$d$", "n")

    s = page.view(4.35, 3.05, 0.056)
    for top in (0, -20):
        s.cut(box(-25, top - 20, 25, top), _PLATE, _HATCHES[top < 0])
    s.fill(box(-_HOLE, -40, _HOLE, 0), "white")
    for cone in _cones(40):
        s.fill(cone, _PRESSED, NORMAL)
    s.line([(-25, -20), (25, -20)], INK, 1.1)
    edges = _FACE + np.array([10, 11.4]) * _SLOPE
    disc = [(_HOLE, -10), (edges[0], -10), (edges[1], -11.4), (_HOLE, -11.4)]
    for half in mirrored(disc):
        s.fill(half, NORMAL, NORMAL)
    for x in (-7.5, 7.5):
        s.arrow((x, 7), (x, 0), LOAD, 1.5)
        s.arrow((x, -47), (x, -40), LOAD, 1.5)
    s.label((8.5, 4), "$F_M$", "e")
    s.label((8.5, -44), "$F_M$", "e")
    s.dimension((-_FACE, 8), (_FACE, 8), (0, 1.5), "$d_w$", "n")
    s.dimension((-_HOLE, -30), (_HOLE, -30), (0, 0), "$d_h$", "n")
    s.dimension((-edges[0], -10), (edges[0], -10), (0, 0), "$D_x$", "n")
    s.dimension((25, -20), (25, -40), (4, 0), "$h_f$", "e")
    s.guide((edges[0], -10), (25, -10))
    s.dimension((25, 0), (25, -10), (4, 0), "$x$", "e")
    s.dimension((-25, 0), (-25, -40), (-3, 0), r"$\ell_g$", "w")
    s.guide((-_FACE, -40), (-_FACE, -22))
    s.angle(np.array([-_FACE, -40]), (0, 1), (-_SLOPE, 1), 11, r"$\psi$")
    return figure


def stacks() -> Figure:
    """The cones in layers of two metals, in narrow parts, and over a tapped hole."""
    figure, page = sheet(2.9)
    layers, narrow, tapped = (page.view(x, 2.35, 0.04) for x in (1.15, 3.1, 5.15))
    _plate(layers, 0, -12, 24, 0)
    for half in mirrored(box(_HOLE, -40, 24, -12)):
        layers.cut(half, "#c9c2b8", _HATCHES[1])
    _plate(narrow, 0, -20, 13, 0)
    _plate(narrow, -20, -40, 13, 1)
    _plate(tapped, 0, -14, 24, 0)
    _tapped(tapped, -14, 24)
    reach = (13 - _FACE) / _SLOPE
    for s, grip, rim, cuts, name in (
        (layers, 40, np.inf, (12, 20), "two metals"),
        (narrow, 40, 13, (reach, 40 - reach), "narrow parts"),
        (tapped, 20, np.inf, (10, 14), "tapped hole"),
    ):
        for cone in _cones(grip, rim):
            s.fill(cone, _PRESSED, NORMAL)
        for depth in cuts:
            edge = min(rim, _FACE + min(depth, grip - depth) * _SLOPE)
            for line in mirrored([(_HOLE, -depth), (edge, -depth)]):
                s.line(line, INK, 1)
        _bolt(s, *((5, 30) if s is tapped else (30, 40)))
        s.label((0, -51.5), name, "s", gap=1)
    for s in (layers, narrow):
        _hexagon(s, -40, -_NUT)
    return figure


def mesh(plates: Plates, divisions: int) -> Figure:
    """The quarter of the section that is computed, with the bolt's elastic head."""
    figure, page = sheet(3.7)
    rim, top = plates.outer_diameter / 2, plates.grip / 2
    s = page.view(0.75, 0.7, 5.2 / rim)
    bodies = plates.meshes(divisions, head=True)
    for body, colour in zip(bodies, (_PLATE, STEEL), strict=True):
        cells = s.place(body.p[:, body.t].T)
        s.axes.add_collection(
            PolyCollection(list(cells), fc=colour, ec=GUIDE, lw=0.3, zorder=1)
        )
        for ends in body.p[:, body.facets[:, body.boundary_facets()]].T:
            s.line(ends, INK, 0.9)
    hole, face = plates.hole_diameter / 2, plates.face_diameter / 2
    s.line([(hole, top), (face, top)], NORMAL, 3)
    s.line([(hole, 0), (rim, 0)], NORMAL, 3)
    for radius in np.array([0.15, 0.45, 0.75]) * hole:
        s.arrow((radius, 0), (radius, -0.07 * rim), LOAD, 1.2)
    s.label((0.45 * hole, -0.07 * rim), "$F_M$", "s", gap=1)
    s.axis((0, -0.08 * rim), (0, 1.42 * top))
    s.label((0, top / 2), "axis", "w", GUIDE, size=12)
    s.label((rim / 2, 0), "mid-grip: the other plate is the mirror image", "s", gap=7)
    s.label((face, 1.25 * top), "head", "e")
    s.label((0.75 * rim, top), "plate", "n")
    return figure


def field(solved: Clamped, cone_angle: float = np.pi / 6) -> Figure:
    """The axial compression in the upper plate, and the pressure under it.

    Both are multiples of the pressure that the cone has at mid-grip.
    """
    plates = solved.plates
    hole, face = plates.hole_diameter / 2, plates.face_diameter / 2
    top = plates.grip / 2
    wide = face + top * np.tan(cone_angle)
    (r, z), (_, axial, _, _), _ = solved.stresses()
    pressure = (-axial * np.pi * (wide**2 - hole**2)).ravel()
    r, z = r.ravel(), z.ravel()
    radii, column = np.unique(r.round(9), return_inverse=True)
    heights, row = np.unique(z.round(9), return_inverse=True)
    grid = np.empty((len(heights), len(radii)))
    grid[row, column] = pressure

    figure = Figure((WIDTH, 7.1), layout="constrained")
    above, below = figure.subplots(2, sharex=True, height_ratios=(2.7, 1))
    levels = [0.1, 0.25, 0.5, 1, 2, 4, 8]
    shades = ["white", *colormaps["YlGnBu"](np.linspace(0.06, 0.8, len(levels)))]
    bands = above.contourf(radii, heights, grid, levels, colors=shades, extend="both")
    above.plot([face, wide], [top, 0], "--", color=INK, lw=1.8)
    end = plates.outer_diameter / 2
    above.add_patch(Polygon(box(hole, 0, end, top), fc="none", ec=INK))
    above.add_patch(Polygon(box(hole, top, face, 1.05 * top), fc=STEEL, ec=INK))
    above.text(face + 0.02 * wide, 1.02 * top, "bearing face", va="bottom", size=12)
    above.set(ylim=(0, 1.12 * top), ylabel="height, mm", aspect=1, anchor="S")
    above.locator_params(axis="y", nbins=5)
    figure.colorbar(bands, ax=above, label="axial compression", format="%g")
    below.plot(radii, grid[0], color=NORMAL, label="finite elements")
    below.plot([hole, wide, wide], [1, 1, 0], "--", color=INK, lw=1.8, label="cone")
    below.set(xlabel="radius, mm", ylabel="pressure", xlim=(0.25 * wide, 1.4 * wide))
    below.set_ylim(bottom=-0.05)
    below.legend(fontsize=12, handlelength=1.4)
    for axes in (above, below):
        axes.grid(False)
    return figure
