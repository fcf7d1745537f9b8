"""The shape of the joint, and its mesh.

The nut's seated face is at height 0 and the bolt is pulled downward. Each pitch
holds a tooth of the nut with a tooth of the bolt resting on it.
"""

import math
import sys
from dataclasses import dataclass
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray
from skfem import MeshQuad

from threadsym.formula.checks import whole_number

MOST_ELEMENTS = 20_000
SHANK = 1.5  # core diameters of plain bolt below the nut, for the stress to even out
_THINNEST = 1e-3  # in pitches; thinner elements would spoil the arithmetic

Array = NDArray[np.float64]


def plain_length(name: str, value: Any) -> float:
    """Return `value` as a float, or raise unless it is a finite number above 0."""
    if not isinstance(value, Real) or isinstance(value, bool):
        raise TypeError(f"{name} must be a plain number, not {value!r}.")
    size: Any = value
    if not 0 < size < sys.float_info.max:
        raise ValueError(f"{name} = {value} must be above 0 and finite.")
    return float(value)


@dataclass(frozen=True)
class Joint:
    """A bolt and nut with square ring teeth, in any one unit of length.

    `undercuts` deepens the nut's grooves, one depth for each thread from the seat on.
    """

    core_diameter: float
    outer_diameter: float
    pitch: float
    threads: int
    nut_diameter: float
    seat_diameter: float
    undercuts: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        for name in ("core", "outer", "nut", "seat"):
            self._check_length(f"{name}_diameter")
        self._check_length("pitch")
        object.__setattr__(self, "threads", whole_number("threads", self.threads))
        object.__setattr__(self, "undercuts", tuple(map(float, self.undercuts)))
        if self.undercuts and len(self.undercuts) != self.threads:
            raise ValueError(
                f"undercuts has {len(self.undercuts)} depths "
                f"for {self.threads} threads."
            )
        if not all(depth >= 0 for depth in self.undercuts):
            raise ValueError(f"undercuts = {self.undercuts} must all be at least 0.")

        bore = self.outer_diameter + 2 * max(self.undercuts, default=0)
        widened = "the undercut bore" if self.undercuts else "outer_diameter"
        if self.seat_diameter < bore * (1 - 1e-9):
            raise ValueError(
                f"seat_diameter = {self.seat_diameter:g} must be at least "
                f"{widened} = {bore:g}: the seat cannot lie under the teeth."
            )
        for inner, outer in (("core", "outer"), ("seat", "nut")):
            small, large = (getattr(self, f"{x}_diameter") for x in (inner, outer))
            if large - small < 10 * _THINNEST * self.pitch:
                raise ValueError(
                    f"{outer}_diameter = {large:g} must exceed {inner}_diameter = "
                    f"{small:g} by at least {10 * _THINNEST:g} of the pitch."
                )

    def _check_length(self, name: str) -> None:
        object.__setattr__(self, name, plain_length(name, getattr(self, name)))

    def bore(self, height: Array) -> Array:
        """Radius at which the nut's teeth join its ring, at each height."""
        depths = np.array(self.undercuts or [0.0] * self.threads)
        thread = np.clip(height // self.pitch, 0, self.threads - 1).astype(int)
        return self.outer_diameter / 2 + depths[thread]

    def meshes(self, divisions: int) -> tuple[MeshQuad, MeshQuad]:
        """The meshes of bolt and nut, with `divisions` elements through a tooth."""
        divisions = whole_number("divisions", divisions)
        core, outer, half = (
            self.core_diameter / 2,
            self.outer_diameter / 2,
            self.pitch / 2,
        )
        shank = SHANK * self.core_diameter

        def count(length: float) -> int:
            return math.ceil(divisions * math.sqrt(length / half) - 1e-9)

        edges = [0, core, outer]
        inside = {outer + depth for depth in self.undercuts} | {self.seat_diameter / 2}
        for radius in sorted(inside | {self.nut_diameter / 2}):
            if radius - edges[-1] > _THINNEST * self.pitch:
                edges.append(radius)
        columns = [count(b - a) for a, b in pairwise(edges)]
        elements = sum(columns) * 2 * self.threads * divisions + columns[0] * count(
            shank
        )
        if elements > MOST_ELEMENTS:
            raise ValueError(
                f"This mesh is too large: {self.threads} threads at divisions = "
                f"{divisions} need {elements:,} elements, and the limit is "
                f"{MOST_ELEMENTS:,}. Take fewer of either, or a less slender pitch."
            )

        radii = _graded(edges, columns)
        steps = list(half * np.arange(2 * self.threads + 1))
        rows = [divisions] * (2 * self.threads)
        heights = _graded([-shank, *steps], [count(shank), *rows])
        grid = MeshQuad.init_tensor(radii, heights)
        r, z = grid.p[:, grid.t].mean(axis=1)
        upper = z % self.pitch > half
        bolt = (r < core) | ((r < outer) & (z > 0) & upper)
        nut = (z > 0) & (r > np.where(upper, self.bore(z), core))
        return grid.restrict(np.flatnonzero(bolt)), grid.restrict(np.flatnonzero(nut))


def _graded(edges: list[float], counts: list[int]) -> Array:
    """Grid lines that crowd towards each edge, where the corners concentrate stress."""
    pieces = [
        a + (b - a) * (1 - np.cos(np.pi * np.arange(n) / n)) / 2
        for (a, b), n in zip(pairwise(edges), counts, strict=True)
    ]
    return np.concatenate([*pieces, edges[-1:]])
