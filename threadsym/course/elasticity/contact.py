"""Bolt and nut under a unit load, with frictionless flanks that may lift off."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import skfem
from scipy import sparse

from threadsym.course.elasticity import solid
from threadsym.course.elasticity.joint import SHANK, Array, Joint
from threadsym.course.elasticity.pressing import press_together

DIVISIONS = 6


@dataclass(frozen=True)
class Solution:
    """The solved square-threaded joint, under a load of 1, with Young's modulus 1."""

    joint: Joint
    bodies: tuple[skfem.Basis, skfem.Basis]  # bolt and nut
    displacements: tuple[Array, Array]
    radii: Array  # of the nodes across a flank
    forces: Array  # at those nodes, one row for each thread from the seat on
    gaps: Array  # likewise
    seat_force: float

    @property
    def shares(self) -> Array:
        """Each thread's share of the load."""
        return self.forces.sum(axis=1)

    @property
    def load_radii(self) -> Array:
        """Radius at which each thread's force acts."""
        return self.forces @ self.radii / self.shares

    def stresses(self, body: int) -> tuple[Array, Array, Array]:
        """Positions, stresses and volumes at the integration points of a body."""
        return solid.stresses(self.bodies[body], self.displacements[body])


def solve(
    joint: Joint,
    divisions: int = DIVISIONS,
    rigid_ring: bool = False,
    even_pressure: bool = False,
) -> Solution:
    """Solve the joint. The two switches put back assumptions of the chain model.

    `rigid_ring` fixes all of the nut outside its teeth. `even_pressure` spreads each
    thread's force evenly over its flank, and closes only the flank's mean gap.
    """
    bolt, nut = map(solid.basis, joint.meshes(divisions))
    near = 1e-7 * joint.pitch
    matrix = sparse.block_diag([solid.stiffness(x) for x in (bolt, nut)], "csr")

    end = bolt.mesh.facets_satisfying(
        lambda x: x[1] < near - SHANK * joint.core_diameter
    )
    tension = 4 / (np.pi * joint.core_diameter**2)
    pull = solid.surface_load(bolt, end, lambda r, z: (0, tension, 0, 0))
    load = np.concatenate([pull, np.zeros(nut.N)])

    r, z = nut.doflocs
    axial = np.isin(np.arange(nut.N), nut.split_indices()[1])
    held = axial & (z < near) & (r > joint.seat_diameter / 2 - 2e-3 * joint.pitch)
    if rigid_ring:
        held = r > np.minimum(joint.bore(z - near), joint.bore(z + near)) - near
    on_axis = bolt.doflocs[0] < near
    on_axis[bolt.split_indices()[1]] = False
    free = np.flatnonzero(~np.concatenate([on_axis, held]))

    above, below = _flank_nodes(joint, bolt), bolt.N + _flank_nodes(joint, nut)
    radii = bolt.doflocs[0, above[0]]
    pick = sparse.identity(len(load), format="csr")
    opening = pick[above.ravel()] - pick[below.ravel()]
    spread = sparse.identity(above.size, format="csr")
    if even_pressure:
        spread = sparse.kron(
            sparse.identity(joint.threads), [solid.ring_areas(radii)], "csr"
        )

    u = np.zeros(len(load))
    u[free], closing = press_together(
        matrix[free][:, free], load[free], (spread @ opening)[:, free]
    )
    forces = spread.T @ closing
    reactions = (matrix @ u - opening.T @ forces)[bolt.N :]
    return Solution(
        joint,
        (bolt, nut),
        (u[: bolt.N], u[bolt.N :]),
        radii,
        forces.reshape(above.shape),
        (opening @ u).reshape(above.shape),
        float(reactions[held & axial].sum()),
    )


def square_thread_shares(
    core_diameter: float,
    outer_diameter: float,
    pitch: float,
    threads: int,
    nut_diameter: float,
    seat_diameter: float,
    divisions: int = DIVISIONS,
) -> Array:
    """Each thread's share of the load, from the seated face on, by finite elements.

    The nut is supported axially outside `seat_diameter`. Chapter 13 describes the
    model. `divisions` is the number of elements through a tooth's thickness.

    >>> square_thread_shares(16, 20, 4, 2, 32, 22).round(2)
    array([0.59, 0.41])
    """
    joint = Joint(
        core_diameter, outer_diameter, pitch, threads, nut_diameter, seat_diameter
    )
    return solve(joint, divisions).shares


def _flank_nodes(joint: Joint, body: skfem.Basis) -> Any:
    """The axial unknowns on each loaded flank, by thread and then by radius."""
    axial = body.split_indices()[1]
    r, z = body.doflocs[:, axial] / joint.pitch
    inner, outer = (
        d / 2 / joint.pitch for d in (joint.core_diameter, joint.outer_diameter)
    )
    on = (z > 0) & (abs(z % 1 - 0.5) < 1e-7) & (r > inner - 1e-7) & (r < outer + 1e-7)
    order = np.lexsort((r[on], np.floor(z[on])))
    return axial[on][order].reshape(joint.threads, -1)
