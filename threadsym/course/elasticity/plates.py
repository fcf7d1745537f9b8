"""Two equal plates, clamped by a unit force, with Young's modulus 1.

The plane between them is one of symmetry, at height 0, so only the upper plate is
solved. No shear acts in that plane, whatever its friction.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import skfem
from scipy import sparse

from threadsym.course.elasticity import solid
from threadsym.course.elasticity.joint import Array, plain_length
from threadsym.course.elasticity.pressing import press_together
from threadsym.formula.checks import whole_number

DIVISIONS = 4
MOST_ELEMENTS = 5000
WASHERS = ("rigid", "even", "head")
_PROPORTION = 2000  # of any length to the face's width; more would spoil the arithmetic


@dataclass(frozen=True)
class Plates:
    """Round plates with a central hole, in any one unit of length.

    `bolt_diameter` and `head_height` are needed only to press them with a real head.
    """

    grip: float
    face_diameter: float
    hole_diameter: float
    outer_diameter: float
    bolt_diameter: float | None = None
    head_height: float | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if value is not None or name not in ("bolt_diameter", "head_height"):
                object.__setattr__(self, name, plain_length(name, value))
        face, hole = self.face_diameter, self.hole_diameter
        if face <= hole:
            raise ValueError(
                f"face_diameter = {face:g} must be larger than "
                f"hole_diameter = {hole:g}."
            )
        if self.outer_diameter < face:
            raise ValueError(
                f"outer_diameter = {self.outer_diameter:g} must be at least "
                f"face_diameter = {face:g}: the face cannot overhang the plates."
            )
        if (self.bolt_diameter or 0) > hole:
            raise ValueError(
                f"bolt_diameter = {self.bolt_diameter:g} must be at most "
                f"hole_diameter = {hole:g}."
            )
        for name, value in vars(self).items():
            if value and not 1 / _PROPORTION <= value / self.width <= _PROPORTION:
                raise ValueError(
                    f"{name} = {value:g} cannot be meshed: it must be within a factor "
                    f"of {_PROPORTION} of the face's radial width, {self.width:g}."
                )

    @property
    def width(self) -> float:
        """The radial width of the bearing face."""
        return (self.face_diameter - self.hole_diameter) / 2

    def meshes(self, divisions: int, head: bool = False) -> list[skfem.MeshQuad]:
        """The mesh of the upper plate, and with `head` that of half a bolt.

        The head is a cylinder. There are `divisions` elements across each half of the
        bearing face.
        """
        divisions = whole_number("divisions", divisions, most=MOST_ELEMENTS)
        hole, face, top = self.hole_diameter / 2, self.face_diameter / 2, self.grip / 2

        def lines(corner: float, far: float) -> Array:
            """Grid lines that crowd towards a corner, where the stress is infinite."""
            widths = 2 * abs(far - corner) / self.width
            if widths < 1 / _PROPORTION:
                return np.array([corner])
            count = math.ceil(divisions * widths ** (1 / 3) - 1e-9)
            inner = corner + (far - corner) * (np.arange(count) / count) ** 3
            return np.append(inner, far)

        middle = (hole + face) / 2
        under = np.union1d(lines(hole, middle), lines(face, middle))
        heights = np.sort(lines(top, 0))
        grids = [(np.union1d(under, lines(face, self.outer_diameter / 2)), heights)]
        if head:
            if self.bolt_diameter is None or self.head_height is None:
                raise ValueError("A head needs a bolt_diameter and a head_height.")
            gap = lines(hole, self.bolt_diameter / 2)
            radii = np.unique(np.concatenate([lines(gap[-1], 0), gap, under]))
            above = lines(top, top + self.head_height)
            grids.append((radii, np.union1d(heights, above)))
        elements = sum((len(r) - 1) * (len(z) - 1) for r, z in grids)
        if elements > MOST_ELEMENTS:
            raise ValueError(
                f"This mesh is too large: divisions = {divisions} needs {elements:,} "
                f"elements, and the limit is {MOST_ELEMENTS:,}. Take fewer divisions."
            )
        meshes = [skfem.MeshQuad.init_tensor(*grid) for grid in grids]
        if head:
            r, z = meshes[1].p[:, meshes[1].t].mean(axis=1)
            meshes[1] = meshes[1].restrict(np.flatnonzero((r < gap[-1]) | (z > top)))
        return meshes


@dataclass(frozen=True)
class Clamped:
    """The solved plates. Multiply a stiffness by Young's modulus."""

    plates: Plates
    body: skfem.Basis
    displacement: Array
    stiffness: float  # of both plates, from the work that is done on their faces
    bolt_stiffness: float | None  # of a plain shank with a head at each end
    radii: Array  # of the nodes between the plates
    forces: Array  # with which the plates press on each other there

    @property
    def contact_diameter(self) -> float:
        """The diameter up to which the plates touch, to the nearest node."""
        return 2 * float(self.radii[self.forces > 0].max())

    def stresses(self) -> tuple[Array, Array, Array]:
        """Positions, stresses and volumes at the upper plate's integration points."""
        return solid.stresses(self.body, self.displacement)


def clamp(
    plates: Plates,
    washer: str = "rigid",
    divisions: int = DIVISIONS,
    one_piece: bool = False,
) -> Clamped:
    """Press the plates together between two bearing faces that have no friction.

    The `washer` is "rigid", or presses with an "even" pressure, or is the elastic
    "head" of a bolt of the plates' own metal. The plates may lift off each other,
    unless they are in `one_piece`. Chapter 17 describes the model.

    >>> round(210 * clamp(Plates(40, 16.63, 13.5, 60)).stiffness, -1)  # kN/mm
    1530.0
    """
    if washer not in WASHERS:
        raise ValueError(f"washer = {washer!r:.60} must be one of {WASHERS}.")
    bodies = list(map(solid.basis, plates.meshes(divisions, washer == "head")))
    plate, top = bodies[0], plates.grip / 2
    blocks = [solid.stiffness(body) for body in bodies]
    if washer == "rigid":
        blocks.append(sparse.csr_matrix((1, 1)))  # one unknown: the washer's height
    matrix = sparse.block_diag(blocks, "csr")
    pick = sparse.identity(matrix.shape[0], format="csr")
    load, held = np.zeros(matrix.shape[0]), np.zeros(matrix.shape[0], bool)

    ring = (plates.hole_diameter / 2, plates.face_diameter / 2)
    face, between = _nodes(plate, top, *ring), _nodes(plate, 0)
    if washer == "even":
        load = _even_push(plate, top, *ring)
        touching = pick[:0]
    elif washer == "rigid":
        load[-1] = -1
        touching = pick[np.full(len(face), plate.N)] - pick[face]
    else:
        bolt = bodies[1]
        load[plate.N :] = _even_push(bolt, 0, 0, ring[0])
        radial = bolt.split_indices()[0]
        held[plate.N + radial[bolt.doflocs[0, radial] == 0]] = True
        touching = pick[plate.N + _nodes(bolt, top, *ring)] - pick[face]
    held[between] = one_piece
    opening = touching if one_piece else sparse.vstack([touching, pick[between]], "csr")

    u, free = np.zeros(len(load)), np.flatnonzero(~held)
    u[free], _ = press_together(matrix[free][:, free], load[free], opening[:, free])
    own = u[: plate.N]
    forces = blocks[0] @ own
    forces[abs(forces) < 1e-9] = 0
    compliance = 2 * forces[face] @ own[face]
    return Clamped(
        plates,
        plate,
        own,
        float(1 / compliance),
        float(1 / (2 * load @ u - compliance)) if washer == "head" else None,
        plate.doflocs[0, between],
        forces[between],
    )


def _on(where: Any, height: float, inner: float, outer: float) -> Any:
    r, z = where
    level = abs(z - height) <= 1e-13 * height
    return level & (r >= inner * (1 - 1e-13)) & (r <= outer * (1 + 1e-13))


def _nodes(
    body: skfem.Basis, height: float, inner: float = 0, outer: float = math.inf
) -> Any:
    """The axial unknowns at a height and between two radii, from the inside out."""
    axial = body.split_indices()[1]
    found = axial[_on(body.doflocs[:, axial], height, inner, outer)]
    return found[np.argsort(body.doflocs[0, found])]


def _even_push(body: skfem.Basis, height: float, inner: float, outer: float) -> Array:
    """A downward force of 1, spread evenly over the body's surface at that height."""
    nodes, load = _nodes(body, height, inner, outer), np.zeros(body.N)
    load[nodes] = -solid.ring_areas(body.doflocs[0, nodes])
    return load
