"""Curved nine-node elements, from blocks of nodes that are laid out as grids."""

import math
from collections.abc import Iterable
from copy import copy
from functools import cached_property
from typing import Any

import numpy as np
import skfem
from scipy.spatial import KDTree

from threadsym.course.elasticity import solid
from threadsym.course.elasticity.joint import Array

# The nodes of an element within its grid, in scikit-fem's order.
_NINE = ((0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1), (1, 1))


def with_middles(corners: Any) -> Array:
    """Grid lines, with one more halfway between each two."""
    count = len(corners)
    return np.interp(np.arange(2 * count - 1) / 2, np.arange(count), corners)


def widening(length: float, scale: float, divisions: int) -> Array:
    """Grid lines from 0 to 1 across `length`, whose spacing grows beyond `scale`."""
    span = math.log1p(length / scale)
    count = max(1, math.ceil(span * divisions / 4 - 1e-9))
    return with_middles(np.expm1(np.linspace(0, span, count + 1)) / math.expm1(span))


def narrowing_twice(length: float, first: float, last: float, divisions: int) -> Array:
    """Grid lines from 0 to 1 that crowd towards both ends, each with its own scale."""
    one, other = (widening(length / 2, scale, divisions) / 2 for scale in (first, last))
    return np.concatenate([one, 1 - other[-2::-1]])


def between(one: Any, other: Any, fractions: Any) -> Array:
    """Points on the straight way from one point or row of points to another."""
    one, other = np.asarray(one)[..., None, :], np.asarray(other)[..., None, :]
    return one + np.asarray(fractions)[..., None] * (other - one)


def grid(radii: Any, heights: Any) -> Array:
    """A rectangular block of nodes, with a row for each height."""
    return np.stack(np.meshgrid(radii, heights), axis=-1)


def elements(blocks: Iterable[Array]) -> int:
    """The number of nine-node elements in these blocks."""
    return sum((len(block) // 2) * (block.shape[1] // 2) for block in blocks)


def folded(block: Array) -> bool:
    """Whether some cells of a block are turned inside out."""
    one, other = block[1:, 1:] - block[:-1, :-1], block[1:, :-1] - block[:-1, 1:]
    areas = one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]
    return bool(areas.min() * areas.max() <= 0)


class Body:
    """A mesh made of blocks of nodes, joined wherever nodes lie within `near`.

    Each block has the shape (odd, odd, 2).
    """

    def __init__(self, blocks: list[Array], near: float) -> None:
        points = np.concatenate([block.reshape(-1, 2) for block in blocks])
        cells, start = [], 0
        for block in blocks:
            rows, columns, _ = block.shape
            number = start + np.arange(rows * columns).reshape(rows, columns)
            start += number.size
            cells.append(
                [
                    number[i : rows - 2 + i : 2, j : columns - 2 + j : 2].ravel()
                    for i, j in _NINE
                ]
            )
        same = np.arange(len(points))
        first, second = KDTree(points).query_pairs(near, output_type="ndarray").T
        np.minimum.at(same, second, first)
        kept, numbers = np.unique(same, return_inverse=True)
        self._mesh = skfem.MeshQuad2(points[kept].T.copy(), numbers[np.hstack(cells)])
        self.points: Array = self._mesh.doflocs.T
        self._tree = KDTree(self.points)

    @cached_property
    def basis(self) -> skfem.Basis:
        """The shape functions. They are large, so they are made only on demand."""
        return solid.basis(self._mesh)

    def stiffness(self) -> Any:
        """The stiffness matrix, made without keeping the shape functions."""
        return solid.stiffness(solid.basis(copy(self._mesh)))  # a mesh keeps its maps

    def unknowns(self, points: Any) -> Any:
        """The numbers of the radial and axial unknowns of the nodes at `points`."""
        return np.add.outer(2 * self._tree.query(points)[1], (0, 1))
