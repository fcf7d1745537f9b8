"""A flat cover on the end of a thick cylinder, with its screws smeared into a ring.

Holes and groove are left out, and the faces have no friction. Lengths are in mm,
forces in N and stresses in MPa.
"""

from typing import Any, NamedTuple

import numpy as np
import skfem
from scipy import sparse
from scipy.sparse.linalg import spsolve

from threadsym.course.elasticity import solid
from threadsym.course.elasticity.pressing import press_together

_MODULUS = 210_000
_NEAR = 1e-9


class Lifted(NamedTuple):
    """How a cover and its screws respond to the pressure."""

    tilt: float  # of the screws' heads against their tapped holes
    gain: float  # of the force in all the screws together
    gap: float  # between the faces, at the seal
    slide: float  # of the cylinder's face outward under the cover, at the screws
    foot: float  # bending stress at the faces, in a plain bar that follows the parts
    head: float  # the same, under the head
    hold: float  # radial force, all round, that would keep the faces stuck together


def pressurise(
    diameters: tuple[float, float, float],
    thickness: float,
    screw_diameter: float,
    stiffness: float,
    preload: float,
    pressure: float,
    divisions: int = 4,
) -> Lifted:
    """Solve a steel cover, for the `diameters` of the bore, the seal and the rim.

    The screws stand midway between seal and rim, and `stiffness` and `preload` are
    those of all of them together. Each pulls on a ring as wide as itself, on top of
    the cover and half a diameter deep in the cylinder.
    """
    bore, seal, rim = np.array(diameters) / 2
    inner, outer = (seal + rim + np.array([-1, 1]) * screw_diameter) / 2
    if not 0 < bore < seal < inner < outer:
        raise ValueError(
            f"diameters = {diameters} must grow from bore to seal to rim, and leave "
            f"room for screws of {screw_diameter:g} mm between the last two."
        )

    def lines(*corners: float, each: int = divisions) -> Any:
        pieces = zip(corners, corners[1:], strict=False)
        return np.unique([np.linspace(a, b, each + 1) for a, b in pieces])

    radii, depth = lines(bore, seal, inner, outer, rim), screw_diameter / 2
    across = np.union1d(lines(0, bore / 2, 0.8 * bore, bore), radii)
    up = thickness * lines(0, 0.15, 0.5, 1)
    down = lines(-3 * rim, -rim, -rim / 2 - depth, -3 * depth, -depth, 0)
    cover, wall = (
        solid.basis(skfem.MeshQuad.init_tensor(*grid))
        for grid in ((across, up), (radii, down))
    )
    r, z = np.hstack([cover.doflocs, wall.doflocs])
    axial, in_cover = np.arange(len(r)) % 2 == 1, np.arange(len(r)) < cover.N

    def ring(body: Any, height: float, low: float, high: float) -> Any:
        on = (abs(z - height) < _NEAR) & (r > low - _NEAR) & (r < high + _NEAR)
        found = np.flatnonzero(body & axial & on)
        return found[np.argsort(r[found])]

    def moved(body: Any, height: float, u: Any) -> tuple[float, float]:
        """How far a ring at the screws moves outward, and how far it leans outward."""
        nodes = ring(body, height, inner, outer)
        lean = (u[nodes[0]] - u[nodes[-1]]) / screw_diameter
        return float(solid.ring_areas(r[nodes]) @ u[nodes - 1]), float(lean)

    stretch = np.zeros(len(r))
    for sign, body, height in ((1, in_cover, thickness), (-1, ~in_cover, -depth)):
        nodes = ring(body, height, inner, outer)
        stretch[nodes] = sign * solid.ring_areas(r[nodes])
    spring = sparse.csr_matrix(stretch)
    bodies = [_MODULUS * solid.stiffness(x) for x in (cover, wall)]
    matrix = sparse.block_diag(bodies, "csr") + stiffness * spring.T @ spring

    def wetted(body: skfem.Basis) -> Any:
        facets = body.mesh.facets_satisfying(
            lambda x: (x[0] < seal) & (x[1] > down[0] + _NEAR) & (x[1] < _NEAR),
            boundaries_only=True,
        )
        return solid.surface_load(body, facets, lambda *_: (-1, -1, 0, 0))

    pushed = pressure * np.concatenate([wetted(cover), wetted(wall)])
    free = np.flatnonzero(~np.where(axial, z < down[0] + _NEAR, r < _NEAR))
    pick = sparse.identity(len(r), format="csr")
    above, below = (ring(body, 0, seal, rim) for body in (in_cover, ~in_cover))
    opening, sliding = pick[above] - pick[below], pick[below - 1] - pick[above - 1]

    def solved(load: Any) -> Any:
        u = np.zeros(len(r))
        u[free], _ = press_together(matrix[free][:, free], load[free], opening[:, free])
        return u

    unit = solved(-stretch)
    pull = preload / (1 + stiffness * stretch @ unit)
    loaded = solved(pushed - pull * stretch)
    change = loaded - pull * unit
    top, top_lean = moved(in_cover, thickness, change)
    mouth, mouth_lean = moved(~in_cover, 0, change)
    chord, scale = (top - mouth) / thickness, _MODULUS * screw_diameter / thickness

    glue = 1e3 * matrix.diagonal().max()
    stuck = matrix + glue * (opening.T @ opening + sliding.T @ sliding)
    held = spsolve(stuck[free][:, free].tocsc(), pushed[free])
    return Lifted(
        top_lean - moved(~in_cover, -depth, change)[1],
        float(stiffness * stretch @ change),
        float((opening @ loaded)[0]),
        mouth - moved(in_cover, 0, change)[0],
        scale * abs(3 * chord - 2 * mouth_lean - top_lean),
        scale * abs(3 * chord - mouth_lean - 2 * top_lean),
        float(glue * (sliding[:, free] @ held).sum()),
    )
