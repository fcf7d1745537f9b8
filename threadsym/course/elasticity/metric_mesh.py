"""The mesh of a metric joint, with all lengths in pitches.

The nut's lower face is at height 0, and the bolt is pulled downward. The nut's grooves
and the bolt's crests lie at whole heights. Each half of a tooth is meshed in layers
that follow its surface, from the bottom of the groove to the crest.
"""

from dataclasses import dataclass

import numpy as np

from threadsym.course.elasticity.blocks import (
    between,
    elements,
    folded,
    grid,
    narrowing_twice,
    widening,
    with_middles,
)
from threadsym.course.elasticity.joint import MOST_ELEMENTS, SHANK, Array
from threadsym.course.elasticity.metric_joint import HEIGHT, SLOT, MetricJoint
from threadsym.formula.checks import whole_number

FREE_PITCHES = 3  # of the bolt's thread below the nut
MOST_CONTACTS = 1000
_SKIN = 0.3  # the depth of the layers under a root
_CORNER = 0.03  # the scale of the elements at the seat's edge
_UP, _DOWN = 1, -1


@dataclass(frozen=True)
class Layout:
    """Blocks of nodes for each body, and the rows of nodes that matter."""

    bodies: list[list[Array]]  # bolt, nut and any plate
    flanks: Array  # where the teeth touch: by thread, then from the inside out
    seat: Array  # where the nut is supported
    end: Array  # where the bolt is pulled
    bolt_roots: Array  # each from flank to flank, upward; the first ones are free
    nut_roots: list[Array]  # likewise, above each tooth; the last is half a groove


def lay_out(joint: MetricJoint, divisions: int) -> Layout:
    """Lay out a joint's nodes, with `divisions` elements along each half of a root."""
    divisions = whole_number("divisions", divisions)
    if divisions < 2:
        raise ValueError("divisions = 1 must be at least 2, to follow the root's arc.")
    contacts = joint.threads * (3 * divisions + 1)  # about
    _check_size(joint, divisions, contacts, MOST_CONTACTS, "contacts")
    _check_size(joint, divisions, 30 * divisions**2, MOST_ELEMENTS, "or more elements")
    mesher = _Mesher(joint, divisions)
    bolt, bolt_roots, end = mesher.bolt()
    nut, nut_roots, seat = mesher.nut()
    bodies = [bolt, nut]
    if joint.plate_thickness:
        bodies.append(mesher.plate(seat, joint.plate_thickness / joint.thread.pitch))
    _check_size(joint, divisions, sum(map(elements, bodies)), MOST_ELEMENTS, "elements")
    if any(map(folded, nut)):
        raise ValueError(
            "This nut cannot be meshed: its undercuts change too abruptly, or its "
            "wall is too thin for them."
        )
    flanks = np.array([mesher.flank(k + 1, _DOWN) for k in range(joint.threads)])
    return Layout(bodies, flanks, seat, end, np.array(bolt_roots), nut_roots)


def _check_size(
    joint: MetricJoint, divisions: int, count: int, most: int, what: str
) -> None:
    if count > most:
        raise ValueError(
            f"This mesh is too large: {joint.threads} threads at divisions = "
            f"{divisions} need {count:,} {what}, and the limit is {most:,}. "
            "Take fewer of either."
        )


def _at(points: Array, radius: float | Array) -> Array:
    """Points at the heights of `points`, but at another radius."""
    return np.column_stack([np.broadcast_to(radius, len(points)), points[:, 1]])


class _Mesher:
    """Makes the blocks of nodes for each body of one joint."""

    def __init__(self, joint: MetricJoint, divisions: int) -> None:
        self.joint, self.divisions = joint, divisions
        self.scale = 1 / (2 * joint.thread.pitch)  # from a diameter to a radius
        self.outer = joint.thread.major_diameter * self.scale
        self.even = np.linspace(0, 1, 2 * divisions + 1)
        self.layers = widening(_SKIN, 0.03, divisions)
        self.nut_layers = widening(_SKIN, 0.006, divisions)  # its roots are sharper
        self.outward = narrowing_twice(5 / 8, 0.05, 0.006, divisions)  # along a flank

    def flank(self, crest: int, side: int) -> Array:
        """The straight flank on one side of the bolt's crest, from the inside out."""
        inner = (self.outer - 5 * HEIGHT / 8, crest + side * 3 / 8)
        return between(inner, (self.outer, crest + side * SLOT), self.outward)

    def bolt(self) -> tuple[list[Array], list[Array], Array]:
        """The bolt's blocks, the nodes along each root, and those of its pulled end."""
        radius = HEIGHT / 6
        core = self.outer - 17 * HEIGHT / 24
        inner, angles = core - _SKIN, self.even * np.pi / 3
        inward = inner * (1 - widening(inner, 0.4, self.divisions))
        blocks, arcs = [], []
        for crest in range(-FREE_PITCHES, self.joint.threads + 2):
            for side in (_DOWN, _UP)[: 1 if crest > self.joint.threads else 2]:
                root = crest + side / 2
                arc = np.column_stack(
                    [
                        core + radius * (1 - np.cos(angles)),
                        root - side * radius * np.sin(angles),
                    ]
                )
                base = between((inner, root), (inner, crest), self.even)
                flank = self.flank(crest, side)
                spine = between(base[-1], (self.outer, crest), self.outward)
                blocks += [
                    between(arc, base, self.layers),
                    between(flank, spine, self.layers),
                    grid(inward, base[:, 1]),
                ]
                arcs.append(arc)
        roots = [
            np.concatenate([below[:0:-1], above])
            for below, above in zip(arcs[1::2], arcs[2::2], strict=True)
        ]
        radii = np.concatenate([inward[:0:-1], (core - _SKIN * self.layers)[::-1]])
        length = 2 * SHANK * core
        heights = arcs[0][0, 1] - length * widening(length, 0.2, self.divisions)
        shank = grid(radii, heights)
        return [*blocks, shank], roots, shank[-1]

    def nut(self) -> tuple[list[Array], list[Array], Array]:
        """The nut's blocks, the nodes along each root, and those on its seat."""
        joint = self.joint
        grooves = self.scale * np.array(
            [joint.groove_diameter(k) for k in range(joint.threads + 1)]
        )
        seat, rim = joint.seat_diameter * self.scale, joint.nut_diameter * self.scale
        wall = (joint.lip_diameter or joint.nut_diameter) * self.scale - grooves.max()
        skin = min(_SKIN, 0.6 * wall)
        backs = grooves + skin  # where the layers end, behind each groove
        face_layers = self.nut_layers
        overhang = (seat - grooves[0]) / skin
        if joint.hanging or overhang > 1.3:
            pass  # the seat's edge is a line of the wall's grid
        elif overhang > 0.6:
            backs[0] = seat
        elif overhang > 0.01:
            corners = self.nut_layers[::2].copy()
            corners[1 + abs(corners[1:-1] - overhang).argmin()] = overhang
            face_layers = with_middles(corners)

        blocks, arcs, bases = [], [], []
        for tooth in range(joint.threads):
            for groove, side in ((tooth, _UP), (tooth + 1, _DOWN)):
                behind = (grooves[tooth : tooth + 2].max() + skin, tooth + 0.5)
                along = self.even
                if groove == joint.hanging:  # crowd towards the seat
                    along = with_middles(along[::2] ** 2)
                bases.append(between((backs[groove], groove), behind, along))
                layers = self.nut_layers
                if groove == 0:
                    layers = face_layers + self.even[:, None] * (layers - face_layers)
                arc, rest = self._nut_tooth(groove, side, behind)
                blocks += [between(arc, bases[-1], layers), *rest]
                arcs.append(arc)
        roots = [
            np.concatenate([below[:0:-1], above])
            for below, above in zip(arcs[1::2], arcs[2::2], strict=False)
        ]
        walls, face = self._nut_wall(bases, seat, rim)
        if not joint.hanging:
            face = np.concatenate([blocks[0][0, :-1], face])
        supported = face[face[:, 0] > seat - 0.0101 * skin]
        first = (len(supported) + 1) % 2  # begin at the corner of an element
        return blocks + walls, [*roots, arcs[-1][::-1]], supported[first:]

    def _nut_tooth(
        self, groove: int, side: int, behind: tuple[float, float]
    ) -> tuple[Array, list[Array]]:
        """The arc on one side of a groove, and the blocks of the half tooth beyond."""
        depth = self.joint.undercut(groove) / self.joint.thread.pitch
        bottom = self.joint.groove_diameter(groove) * self.scale
        radius, sweep = (SLOT, np.pi / 2) if depth else (HEIGHT / 12, np.pi / 3)

        def on_arc(angles: Array) -> Array:
            radii = bottom - radius * (1 - np.cos(angles))
            return np.column_stack([radii, groove + side * radius * np.sin(angles)])

        flank = self.flank(groove, side)[::-1]
        arc, blocks, start = on_arc(sweep * self.even), [], behind
        if any(self.joint.undercuts):
            # The side of a slot. A plain groove lends it the last of its arc.
            start = (self.outer + min(0.1, (behind[0] - self.outer) / 3), behind[1])
            deepest = max(self.joint.undercuts) / self.joint.thread.pitch
            along = narrowing_twice(deepest, 0.02, 0.05, self.divisions)
            if depth:
                slot = between(arc[-1], flank[0], along)
            else:
                arc = on_arc(0.8 * sweep * self.even)
                slot = on_arc(sweep * (0.8 + 0.2 * along))
            blocks.append(between(slot, between(behind, start, along), self.nut_layers))
        spine = between(start, (flank[-1, 0], behind[1]), 1 - self.outward[::-1])
        return arc, [*blocks, between(flank, spine, self.nut_layers)]

    def _nut_wall(
        self, bases: list[Array], seat: float, rim: float
    ) -> tuple[list[Array], Array]:
        """The nut outside the layers, and its nodes in the plane of the seat."""
        joint, back = self.joint, bases[2 * self.joint.hanging][0, 0]
        edge = seat if seat > back + 1e-9 else back
        outside = narrowing_twice(rim - edge, _CORNER, 0.2, self.divisions)
        blocks, faces = [], []
        for k, base in enumerate(bases):
            radii, heights = base.T
            if joint.lip_diameter:
                ends = joint.lip_diameter * self.scale, seat
                middle = _at(base, np.interp(heights, (0, joint.hanging), ends))
            else:
                middle = _at(base, rim - (rim - radii) * (rim - edge) / (rim - back))
            row = []
            if edge > back:
                inside = 1 - widening(edge - back, _CORNER, self.divisions)[::-1]
                row.append(between(base, middle, inside))
            if k >= 2 * joint.hanging:
                row.append(between(middle, _at(base, rim), outside))
            blocks += row
            if k == 2 * joint.hanging:
                faces = [block[0] for block in row]
        return blocks, np.concatenate([*(x[:-1] for x in faces[:-1]), faces[-1]])

    def plate(self, seat: Array, thickness: float) -> list[Array]:
        """The one block of the plate, whose upper nodes meet those of the `seat`."""
        rim, top = seat[-1]
        beyond = rim + 2 * rim * widening(2 * rim, 0.2, self.divisions)
        heights = top - thickness * widening(thickness, _CORNER, self.divisions)
        return [grid(np.concatenate([seat[:-1, 0], beyond]), heights)]
