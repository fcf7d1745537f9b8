"""Two small problems with exact answers, for the curved elements and for friction."""

import numpy as np
import skfem
from scipy import sparse

from threadsym.course.elasticity import solid
from threadsym.course.elasticity.blocks import Body, between, widening
from threadsym.course.elasticity.joint import Array
from threadsym.course.elasticity.pressing import Contacts

CUT_RADII = 1 + widening(1, 0.3, 8)  # of the nodes on the conical cut
_FAR = 40  # radii of the cavity


def cavity(divisions: int) -> tuple[Array, Array]:
    """Solve a large body with a spherical cavity, under an axial tension of 1.

    Returns latitudes on its wall and the stress along the meridian there. As in a
    thread's root, there are `divisions` elements to 60° of arc.
    """
    angles = np.linspace(0, np.pi / 2, 2 * round(1.5 * divisions) + 1)
    wall = np.column_stack([np.cos(angles), np.sin(angles)])
    block = between(wall, _FAR * wall, widening(_FAR, 0.2, 2 * divisions))
    body = Body([block], 1e-9)
    mesh = body.basis.mesh
    outside = mesh.facets_satisfying(lambda x: np.hypot(*x) > 0.97 * _FAR, True)
    load = solid.surface_load(body.basis, outside, lambda r, z: (0, 1, 0, 0))
    held = np.r_[body.unknowns(block[0])[:, 1], body.unknowns(block[-1])[:, 0]]
    u = skfem.solve(*skfem.condense(solid.stiffness(body.basis), load, D=held))
    where, along, _ = solid.surface_stresses(wall, u[body.unknowns(wall)])
    return np.arctan2(where[:, 1], where[:, 0]), along


def conical_joint(
    slope: float, friction: float, radial_stress: float = 0
) -> tuple[Array, Array, Array]:
    """Solve a tube of radii 1 and 2, cut along a cone that rises outward at `slope`.

    Its parts are pressed together by an axial stress of 1, and its walls are under
    `radial_stress`. Returns the pressure, the friction and the slip at each node of
    the cut. The mesh is uneven on purpose.
    """
    radii = CUT_RADII
    cut = np.column_stack([radii, (radii - 1.5) * np.tan(slope)])
    blocks = [
        between(cut, np.column_stack([radii, np.full(len(radii), end)]), rows)
        for end, rows in ((2, widening(1, 1, 12)), (-2, widening(1, 0.2, 4)))
    ]
    bodies = [Body([block], 1e-9) for block in blocks]
    loads = []
    for body in bodies:
        mesh = body.basis.mesh
        outside = mesh.facets_satisfying(
            lambda x: abs(x[1] - (x[0] - 1.5) * np.tan(slope)) > 1e-9, True
        )
        loads.append(
            solid.surface_load(
                body.basis, outside, lambda r, z: (radial_stress, -1, radial_stress, 0)
            )
        )
    load, start = np.concatenate(loads), bodies[0].basis.N
    free = np.delete(np.arange(len(load)), start + bodies[1].unknowns((1, -2))[1])
    pick = sparse.identity(len(load), format="csr")[:, free]
    above, below = bodies[0].unknowns(cut), start + bodies[1].unknowns(cut)
    radial, axial = (pick[above[:, k]] - pick[below[:, k]] for k in (0, 1))
    cos, sin = np.cos(slope), np.sin(slope)
    matrix = sparse.block_diag([solid.stiffness(x.basis) for x in bodies], "csr")
    pressed = Contacts(
        matrix[free][:, free],
        load[free],
        cos * axial - sin * radial,
        cos * radial + sin * axial,
    ).settle(friction)
    areas = solid.ring_areas(radii) * np.pi * (2**2 - 1**2) / cos
    return pressed.normal / areas, pressed.shear / areas, pressed.slips
