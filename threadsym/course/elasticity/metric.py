"""A metric bolt and nut under load, with flanks that may lift off, stick or slide."""

import math
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from scipy import sparse
from scipy.interpolate import CubicSpline

from threadsym.course.elasticity import solid
from threadsym.course.elasticity.blocks import Body
from threadsym.course.elasticity.condensing import Condensed
from threadsym.course.elasticity.joint import Array
from threadsym.course.elasticity.metric_joint import MetricJoint
from threadsym.course.elasticity.metric_mesh import FREE_PITCHES, Layout, lay_out
from threadsym.course.elasticity.pressing import Pressed, SmallContacts
from threadsym.standard.thread import Thread

DIVISIONS = 6
# A root ends at the edge of a contact, where friction makes the stress infinite. So
# its peak is not sought in this last part of its arc.
_MARGIN = math.radians(15)
_NEAR = 1e-7  # in pitches
# Models that differ only in nut or seat share their bolt, for as long as one lives.
_BOLTS: WeakValueDictionary[Any, Condensed] = WeakValueDictionary()


@dataclass(frozen=True)
class Root:
    """The stress on the surface of one root, over that in the bolt's plain core."""

    angles: Array  # from the bottom, positive towards the loaded flank
    along: Array  # the principal stress in the plane of the section
    hoop: Array  # the other one
    reach: float  # the angle up to which the peak is sought

    def curve(self) -> tuple[Array, Array]:
        """Closely spaced angles within reach, and the greatest stress at each."""
        angles = np.linspace(max(-self.reach, self.angles[0]), self.reach, 181)
        both = CubicSpline(self.angles, np.column_stack([self.along, self.hoop]))
        return angles, both(angles).max(axis=1)

    @property
    def peak(self) -> float:
        """The greatest stress within reach."""
        return float(self.curve()[1].max())


@dataclass(frozen=True)
class MetricSolution:
    """The solved joint. Forces are over the load, and stresses over the core's."""

    model: "MetricModel"
    kept: list[Array]  # the displacements of each condensed body's kept unknowns
    flanks: Pressed  # one row for each thread from the loaded side, inside out
    seat: Pressed
    free_roots: list[Root]  # the bolt's, below the nut
    bolt_roots: list[Root]  # the one under each loaded tooth, and one above the last
    nut_roots: list[Root]  # the one above each of the nut's teeth

    @cached_property
    def displacements(self) -> list[Array]:
        """The displacement of every unknown of each body, in the model's units."""
        pairs = zip(self.model.condensed, self.kept, strict=True)
        return [body.all_moves(kept) for body, kept in pairs]

    @property
    def shares(self) -> Array:
        """Each thread's share of the load, from the loaded side on."""
        return self._on_bolt(1)

    @property
    def radial_forces(self) -> Array:
        """The force with which each thread spreads the nut, summed round the ring."""
        return -self._on_bolt(0)

    @property
    def root_stress(self) -> float:
        """The peak principal stress in the bolt's roots, over F/(π d₃²/4)."""
        return max(root.peak for root in self.free_roots + self.bolt_roots)

    @property
    def nut_root_stress(self) -> float:
        """The peak principal stress in the nut's roots, over the same stress."""
        return max(root.peak for root in self.nut_roots)

    def _on_bolt(self, axis: int) -> Array:
        normal, shear = self.flanks.normal.sum(axis=1), self.flanks.shear.sum(axis=1)
        return _NORMAL[axis] * normal + _TANGENT[axis] * shear

    def __repr__(self) -> str:
        return (
            f"MetricSolution(shares={self.shares.round(3).tolist()}, "
            f"root_stress={self.root_stress:.2f})"
        )


_NORMAL = np.array([-0.5, math.sqrt(3) / 2])  # from the nut's flank into the bolt's
_TANGENT = np.array([math.sqrt(3) / 2, 0.5])  # outward along the flank


def _bolt(layout: Layout) -> Condensed:
    """Condense the bolt to its flanks and its pulled end. Its axis stays in place."""
    body = Body(layout.bodies[0], _NEAR)
    kept = np.append(body.unknowns(layout.flanks), body.unknowns(layout.end)[:, 1])
    axis = body.unknowns(body.points[body.points[:, 0] < _NEAR])[:, 0]
    return Condensed(body, kept, axis, body.unknowns(layout.bolt_roots))


def _nut(layout: Layout) -> Condensed:
    """Condense the nut to its flanks and its seat."""
    body = Body(layout.bodies[1], _NEAR)
    kept = np.append(body.unknowns(layout.flanks), body.unknowns(layout.seat))
    return Condensed(body, kept, [], body.unknowns(np.concatenate(layout.nut_roots)))


def _plate(layout: Layout) -> Condensed:
    """Condense the plate to the nut's seat. Its far face is held axially."""
    body = Body(layout.bodies[2], _NEAR)
    far = body.unknowns(layout.bodies[2][0][-1])[:, 1]
    return Condensed(body, body.unknowns(layout.seat), far, [])


class MetricModel:
    """A joint that is meshed and condensed once, to be solved for any friction.

    Its pitch, its load and its Young's modulus are all 1.
    """

    def __init__(self, joint: MetricJoint, divisions: int = DIVISIONS) -> None:
        self.joint = joint
        self.layout = layout = lay_out(joint, divisions)
        key = joint.thread, joint.threads, divisions
        bolt = _BOLTS[key] = _BOLTS.get(key) or _bolt(layout)
        self.condensed = [bolt, _nut(layout)]
        if joint.plate_thickness:
            self.condensed.append(_plate(layout))
        self.bodies = [x.body for x in self.condensed]
        self._starts = np.cumsum([0, *(len(x.kept) for x in self.condensed)])
        self.nominal = 1 / (np.pi * layout.end[-1, 0] ** 2)

        size = self._starts[-1]
        self._load, held = np.zeros(size), np.zeros(size, bool)
        self._load[self._at(0, layout.end)[:, 1]] = -solid.ring_areas(layout.end[:, 0])
        flanks = layout.flanks.reshape(-1, 2)
        pairs = [(self._at(0, flanks), self._at(1, flanks), _NORMAL, _TANGENT)]
        if joint.plate_thickness:
            under = self._at(1, layout.seat), self._at(2, layout.seat)
            pairs.append((*under, np.array([0, 1]), np.array([1, 0])))
        else:
            held[self._at(1, layout.seat)[:, 1]] = True

        self._free = free = np.flatnonzero(~held)
        pick = sparse.identity(size, format="csr")[:, free]
        opening, sliding = (
            sparse.vstack(
                [
                    sum(way[k][x] * (pick[a[:, x]] - pick[b[:, x]]) for x in (0, 1))
                    for a, b, *way in pairs
                ],
                "csr",
            )
            for k in (0, 1)
        )
        self._count = opening.shape[0]
        matrix = sparse.block_diag([x.matrix for x in self.condensed], "csr")
        self._contacts = SmallContacts(
            matrix[free][:, free], self._load[free], opening, sliding
        )

    @cached_property
    def matrix(self) -> Any:
        """The stiffness matrix of the whole bodies, which solving does not need."""
        return sparse.block_diag([x.stiffness() for x in self.bodies], "csr")

    def solve(
        self,
        friction: float = 0,
        seat_friction: float = 0,
        pitch_error: float = 0,
    ) -> MetricSolution:
        """Solve the joint as its load rises from zero, with these frictions.

        `pitch_error` is the fraction by which the nut's pitch is longer than the
        bolt's, over the strain in the bolt's plain core. It needs a friction of 0.
        """
        layout, joint = self.layout, self.joint
        shape = layout.flanks.shape[:2]
        on_flanks = math.prod(shape)
        frictions = np.full(self._count, _coefficient("seat_friction", seat_friction))
        frictions[:on_flanks] = _coefficient("friction", friction)
        if seat_friction and not joint.plate_thickness:
            raise ValueError("seat_friction needs a joint with a plate_thickness.")
        if not abs(_number("pitch_error", pitch_error)) <= 1000:
            raise ValueError(f"pitch_error = {pitch_error} must be within ±1000.")
        # A longer pitch lifts the nut's later teeth, so that they touch first.
        lifts = pitch_error * self.nominal * np.arange(joint.threads)
        clearances = np.zeros(self._count)
        clearances[:on_flanks] = np.repeat(lifts.max() - lifts, shape[1]) * _NORMAL[1]
        pressed = self._contacts.settle(frictions, clearances)

        u = np.zeros(len(self._load))
        u[self._free] = pressed.displacement
        kept = np.split(u, self._starts[1:-1])
        _, *each = vars(pressed).values()
        seat = Pressed(u, *(x[on_flanks:] for x in each))
        if not joint.plate_thickness:
            radial, axial = self._at(1, layout.seat).T
            reactions = self.condensed[1].matrix[axial - self._starts[1]] @ kept[1]
            still = np.zeros(len(reactions))
            seat = Pressed(u, reactions, still, still, u[radial])
        roots = [self._root(0, arc, kept[0]) for arc in layout.bolt_roots]
        return MetricSolution(
            self,
            kept,
            Pressed(u, *(x[:on_flanks].reshape(shape) for x in each)),
            seat,
            roots[:FREE_PITCHES],
            roots[FREE_PITCHES:],
            [self._root(1, arc, kept[1]) for arc in layout.nut_roots],
        )

    def _at(self, body: int, points: Array) -> Any:
        """The places, among all the kept unknowns, of the nodes at `points`."""
        unknowns = self.bodies[body].unknowns(points)
        return self._starts[body] + np.searchsorted(self.condensed[body].kept, unknowns)

    def _root(self, body: int, arc: Array, kept: Array) -> Root:
        """The stresses on the root whose nodes are `arc`."""
        moves = self.condensed[body].moves(self.bodies[body].unknowns(arc), kept)
        where, along, hoop = solid.surface_stresses(arc, moves)
        # Each half of a root is a circle whose centre is level with the bottom.
        bottom = arc[(arc[:, 0] * (-1) ** body).argmin()]
        rise, across = abs(arc[0] - bottom)
        radius = (rise**2 + across**2) / (2 * rise)
        out, up = (where - bottom).T
        angles = (-1) ** body * np.arctan2(up, radius - abs(out))
        sweep = math.atan2(across, radius - rise)
        order = np.argsort(angles)
        slot = sweep > np.pi / 2 - _MARGIN
        reach = (np.pi / 2 if slot else np.pi / 3) - _MARGIN
        along, hoop = along[order] / self.nominal, hoop[order] / self.nominal
        return Root(angles[order], along, hoop, reach)


def _number(name: str, value: Any) -> float:
    if not isinstance(value, Real) or isinstance(value, bool):
        raise TypeError(f"{name} must be a plain number, not {value!r:.60}.")
    return float(value)


def _coefficient(name: str, value: Any) -> float:
    if not 0 <= _number(name, value) <= 1:
        raise ValueError(f"{name} = {value} must be from 0 to 1.")
    return float(value)


def metric_thread(
    thread: Thread,
    threads: int,
    nut_diameter: float,
    seat_diameter: float,
    friction: float = 0,
    divisions: int = DIVISIONS,
) -> MetricSolution:
    """The `shares` and the `root_stress` of a metric bolt in a plain, round nut.

    Lengths are in mm. The nut is held axially outside `seat_diameter`, and is free
    radially; `friction` acts on the flanks. Chapter 20 describes the model.
    `divisions` is the number of elements along each half of a root.

    Above a friction of tan 30° the flanks can wedge, and in a very thin nut the answer
    may then depend on the mesh.

    >>> result = metric_thread(Thread.parse("M12"), 6, 18, 13.5)
    >>> result.shares.round(2)
    array([0.28, 0.21, 0.16, 0.13, 0.11, 0.11])
    >>> round(result.root_stress, 1)
    4.2
    """
    _coefficient("friction", friction)
    joint = MetricJoint(thread, threads, nut_diameter, seat_diameter)
    return MetricModel(joint, divisions).solve(friction)
