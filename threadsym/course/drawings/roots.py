"""The metric thread by finite elements: its mesh, its stresses and its nuts."""

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.tri import Triangulation

from threadsym.course.drawings.sketch import Sketch, box, direction, sheet
from threadsym.course.drawings.style import (
    BRONZE,
    CONTACT,
    FRICTION,
    GUIDE,
    INK,
    LOAD,
    NORMAL,
    STEEL,
    WIDTH,
)
from threadsym.course.elasticity import MetricModel, MetricSolution, solid
from threadsym.course.elasticity.blocks import Body

_AROUND = [0, 4, 1, 5, 2, 6, 3, 7]  # the nodes of an element, along its edge


def _nodes(body: Body) -> Any:
    """The radial unknown of each node of each element."""
    return body.basis.element_dofs[::2].T


def _cells(body: Body) -> Any:
    return body.basis.doflocs.T[_nodes(body)[:, _AROUND]]


def _outline(body: Body) -> Any:
    basis = body.basis
    edges = basis.mesh.boundary_facets()
    first, last = basis.nodal_dofs[0][basis.mesh.facets[:, edges]]
    return basis.doflocs.T[np.column_stack([first, basis.facet_dofs[0, edges], last])]


def _section(s: Sketch, model: MetricModel, window: Any, grid: bool = False) -> None:
    """Draw bolt and nut within the box `window`: left, bottom, right and top."""
    corner, far = s.place(np.reshape(window, (2, 2)))
    clip = Rectangle(corner, *(far - corner), transform=s.axes.transData)
    for body, colour in zip(model.bodies, (STEEL, BRONZE), strict=False):
        cells = list(s.place(_cells(body)))
        edge = GUIDE if grid else colour
        for drawn in (
            PolyCollection(cells, fc=colour, ec=edge, lw=0.4, zorder=1),
            LineCollection(list(s.place(_outline(body))), colors=INK, lw=1, zorder=1),
        ):
            s.axes.add_collection(drawn, autolim=False)
            drawn.set_clip_path(clip)


def _seat(s: Sketch, model: MetricModel, beyond: float, depth: float) -> Any:
    (inner, top), (rim, _) = model.layout.seat[[0, -1]]
    s.cut(box(inner + 0.03, top - depth, rim + beyond, top), "white")
    return rim + beyond, top - depth / 2


def joint(model: MetricModel) -> Figure:
    """The half section, and the mesh around the first loaded root."""
    figure, page = sheet(4.5)
    core, count = model.layout.end[-1, 0], model.joint.threads
    rim = model.layout.seat[-1, 0]
    s = page.view(0.25, 1.95, 0.335)
    _section(s, model, (-0.1, -4.1, rim + 1, count + 1.1))
    _seat(s, model, 0.5, 0.8)
    s.axis((0, -4.4), (0, count + 1.4))
    s.label((core / 2, count - 1.5), "bolt")
    s.label((rim - 0.8, count - 1.5), "nut")
    s.label((rim - 0.3, -0.8), "seat", "s")
    s.pull((core / 2, -4.1), (0, -1.1), LOAD, "$Q$", "e")
    window = (core - 0.45, 0.02, core + 1.05, 1.55)
    s.fill(box(*window), "none", CONTACT)

    scale = 2.2
    near = page.view(2.9 - scale * window[0], 0.75, scale)
    _section(near, model, window, grid=True)
    near.fill(box(*window), "none", CONTACT)
    page.line([s.place(window[2:]), near.place((window[0], window[3]))], CONTACT, 0.6)
    flank, root = model.layout.flanks[0], model.layout.bolt_roots[3]
    near.line(flank, NORMAL, 3)
    near.line(root, FRICTION, 3)
    near.note(root[len(root) // 3], (core - 0.1, -0.1), "first loaded root", "s")
    near.note(flank[4], (core + 0.75, -0.1), "first flank", "s")
    return figure


def _principal(solution: MetricSolution, k: int) -> Any:
    """The greatest principal stress at each unknown's node, over the core's."""
    body = solution.model.bodies[k]
    where, stresses, _ = solid.stresses(body.basis, solution.displacements[k])
    radial, axial, hoop, shear = stresses
    greatest = (radial + axial) / 2 + np.hypot((radial - axial) / 2, shear)
    greatest = np.maximum(greatest, hoop) / solution.model.nominal
    # Carry the values from the integration points to the nodes of each element.
    shapes = np.array([shape[0][0] for (shape,) in body.basis.basis[::2]])
    values = np.linalg.solve(shapes.T, greatest.T).T
    nodes = _nodes(body).ravel()
    counts = np.bincount(nodes, minlength=body.basis.N)
    return np.bincount(nodes, values.ravel(), body.basis.N) / counts.clip(1)


def field(solution: MetricSolution) -> Figure:
    """The greatest principal stress, with the joint laid on its side."""
    model = solution.model
    figure = Figure((WIDTH, 3.9), layout="constrained")
    axes = figure.subplots()
    levels = np.arange(0, 4.6, 0.3)
    for k, body in enumerate(model.bodies[:2]):
        nodes = _nodes(body)
        fans = [nodes[:, [_AROUND[i - 1], _AROUND[i], 8]] for i in range(8)]
        r, z = body.basis.doflocs
        filled = axes.tricontourf(
            Triangulation(z, r, np.concatenate(fans)),
            _principal(solution, k).clip(0, levels[-1]),
            levels,
            cmap="YlOrRd",
        )
        axes.add_collection(
            LineCollection(list(_outline(body)[..., ::-1]), colors=INK, lw=0.8)
        )
    core = model.layout.end[-1, 0]
    seat, rim = model.layout.seat[[0, -1], 0]
    axes.add_patch(
        Rectangle((-0.4, seat), 0.4, rim - seat, fc="w", ec=GUIDE, hatch="////")
    )
    axes.text(-0.5, seat + 0.12, "seat", ha="right", size=12)
    axes.text(2.5, seat + 0.12, "nut", size=12)
    axes.text(2.5, core - 0.45, "bolt", size=12)
    axes.set(xlim=(-1.1, 2.9), ylim=(core - 0.55, seat + 0.35), aspect=1)
    axes.set_axis_off()
    label = "greatest principal stress ÷ stress in the core"
    figure.colorbar(filled, ax=axes, location="bottom", label=label, shrink=0.8)
    return figure


def nuts(models: dict[str, MetricModel]) -> Figure:
    """Half sections of several nuts on their seats, side by side."""
    figure, page = sheet(3.1)
    for k, (name, model) in enumerate(models.items()):
        left = model.layout.end[-1, 0] - 0.7
        rim, count = model.layout.seat[-1, 0], model.joint.threads
        scale = 0.31
        start = 0.25 + k * WIDTH / len(models)
        s = page.view(start - scale * left, 0.85, scale)
        _section(s, model, (left, -1.3, rim + 1, count + 1.1))
        _seat(s, model, 0.6, 1)
        page.label((start + scale * (rim + 0.6 - left) / 2, 0.2), name)
    return figure


def wedge(flank_angle: float, friction: float) -> Figure:
    """The forces on a nut's tooth that slides outward, and the nut as a ring."""
    figure, page = sheet(3.3)
    s = page.view(0.45, 1.45, 1.15)
    rise = np.tan(flank_angle)
    tooth = [(0, -0.2), (1.5, -0.2 - 1.5 * rise), (2.1, -0.2 - 1.5 * rise)]
    tooth += [(2.1, 0.2 + 1.5 * rise), (1.5, 0.2 + 1.5 * rise), (0, 0.2)]
    s.fill(tooth, BRONZE)
    along = direction(flank_angle)
    inward = direction(flank_angle - np.pi / 2)
    at = np.array([0.75, 0.2 + 0.75 * rise])
    s.push(at, 0.8 * inward, NORMAL, "$N$", "nw")
    lifted = at - 0.07 * inward
    s.pull(lifted - 0.08 * along, -2 * friction * along, FRICTION, r"$\mu N$", "nw")
    s.guide((0, 0.2), (0.95, 0.2))
    s.angle(np.array([0, 0.2]), (1, 0), along, 0.55, r"$\beta$")
    s.label((1.45, -0.05), "nut's tooth", size=12)
    s.pull((1.2, -0.45), (0.55, 0), GUIDE, "$u$", "e")

    ring = page.view(4.75, 1.75, 1.15)
    bore = 0.6
    ring.circle((0, 0), 1, BRONZE)
    ring.circle((0, 0), bore, "white")
    for way in direction(np.radians(np.arange(30, 360, 60))):
        ring.arrow(0.33 * way, bore * way, CONTACT, 1.3)
    ring.label((0, 0), "$p$", None, CONTACT)
    ring.dimension((-1, 0), (1, 0), (0, -1.15), "$D$", "s")
    ring.dimension((0, -bore), (0, bore), (1.12, 0), "$d_2$", "e")
    return figure
