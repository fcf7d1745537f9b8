"""Linear elasticity of a body of revolution, with Young's modulus 1.

Coordinates are (radius, height). Strains and stresses come in the order radial,
axial, hoop, shear.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import skfem
from scipy import sparse

POISSON = 0.3
_AT_ONCE = 64  # elements, so that the products between stay small
_SHEAR = 1 / (2 * (1 + POISSON))
_LAME = POISSON / ((1 + POISSON) * (1 - 2 * POISSON))


def basis(mesh: skfem.MeshQuad) -> skfem.Basis:
    """The shape functions of a mesh: nine nodes to an element, two unknowns to each."""
    return skfem.Basis(mesh, skfem.ElementVector(skfem.ElementQuad2()), intorder=5)


def strain(u: Any, radius: Any) -> Any:
    """The four strains of the displacement field `u`."""
    (rr, rz), (zr, zz) = u.grad
    return np.array([rr, zz, u[0] / radius, rz + zr])


def stress(strains: Any) -> Any:
    """The four stresses that Hooke's law gives for these `strains`."""
    swelling = _LAME * strains[:3].sum(axis=0)
    return np.array([*(swelling + 2 * _SHEAR * strains[:3]), _SHEAR * strains[3]])


def stresses(body: skfem.Basis, displacement: Any) -> tuple[Any, Any, Any]:
    """Positions, stresses and volumes at the integration points of a body."""
    where = np.asarray(body.global_coordinates())
    strains = strain(body.interpolate(displacement), where[0])
    return where, stress(strains), 2 * np.pi * where[0] * body.dx


def ring_areas(radii: Any) -> Any:
    """Each node's part of a ring's area, by Simpson's rule, which is exact here."""
    weights = np.zeros(len(radii))
    widths = np.diff(radii[::2])
    weights[:-1:2] += widths
    weights[1::2] += 4 * widths
    weights[2::2] += widths
    return weights * radii / (weights @ radii)


def stiffness(body: skfem.Basis) -> Any:
    """The stiffness matrix: the work of each unknown's stress on each one's strain."""
    radius = np.asarray(body.global_coordinates())[0]
    unknowns = body.element_dofs.T.astype(np.int32)
    blocks = np.empty((*unknowns.shape, unknowns.shape[1]))
    strains = np.stack([strain(shape, radius) for (shape,) in body.basis], axis=2)
    volumes = (2 * np.pi * radius * body.dx)[:, None]
    for start in range(0, len(blocks), _AT_ONCE):
        some = slice(start, start + _AT_ONCE)
        weighted = stress(strains[:, some]) * volumes[some]
        blocks[some] = (weighted @ strains[:, some].swapaxes(2, 3)).sum(axis=0)
    rows, columns = np.broadcast_arrays(unknowns[:, :, None], unknowns[:, None, :])
    entries = blocks.ravel(), (rows.ravel(), columns.ravel())
    return sparse.csr_matrix(entries, shape=(body.N, body.N))


def surface_stresses(points: Any, moves: Any) -> tuple[Any, Any, Any]:
    """Places on a free surface, with the stress along it and the hoop stress there.

    `points` and `moves` are the positions and displacements of the nodes along the
    surface, each of shape (nodes, 2). No stress acts across a free surface, so its
    own two strains fix both stresses. They are taken at two Gauss points on each
    element's edge, where they are most accurate.
    """
    x = np.array([-1, 1]) / np.sqrt(3)
    shapes = np.array([x * (x - 1) / 2, 1 - x**2, x * (x + 1) / 2]).T
    slopes = np.array([x - 0.5, -2 * x, x + 0.5]).T
    edges = np.arange(0, len(points) - 1, 2)[:, None] + np.arange(3)
    where, tangent, moved, stretched = (
        (weights @ values[edges]).reshape(-1, 2)
        for values in (points, moves)
        for weights in (shapes, slopes)
    )
    along = (stretched * tangent).sum(axis=1) / (tangent**2).sum(axis=1)
    hoop = moved[:, 0] / where[:, 0]
    plane = 1 - POISSON**2
    return where, (along + POISSON * hoop) / plane, (hoop + POISSON * along) / plane


def surface_load(body: skfem.Basis, facets: Any, stresses: Callable[..., Any]) -> Any:
    """Nodal forces on boundary `facets` that are under `stresses(radius, height)`."""

    @skfem.LinearForm
    def form(v: Any, w: Any) -> Any:
        radial, axial, _, shear = stresses(*w.x)
        traction = [radial * w.n[0] + shear * w.n[1], shear * w.n[0] + axial * w.n[1]]
        return 2 * np.pi * w.x[0] * (traction[0] * v[0] + traction[1] * v[1])

    return form.assemble(body.boundary(facets))


def loaded_ring(
    inner: float,
    outer: float,
    height: float,
    divisions: int,
    stresses: Callable[..., Any],
) -> tuple[Any, Any]:
    """Solve a plain ring whose whole surface is under `stresses(radius, height)`.

    Returns the nodes' positions and displacements, each of shape (2, nodes), with
    the inner bottom corner held axially. It serves to test against exact solutions.
    """
    mesh = skfem.MeshQuad.init_tensor(
        np.linspace(inner, outer, divisions + 1), np.linspace(0, height, divisions + 1)
    )
    body = basis(mesh)
    load = surface_load(body, mesh.boundary_facets(), stresses)
    corner = body.nodal_dofs[1, [np.argmin(mesh.p.sum(axis=0))]]
    u = skfem.solve(*skfem.condense(stiffness(body), load, D=corner))
    return mesh.p, u[body.nodal_dofs]
