"""A body reduced to the few unknowns at which it is touched, loaded or supported.

No force acts on its other unknowns, so they follow from those few, and eliminating
them is exact. Two small matrices are left. The body's stiffness matrix and its
factors, which are many times larger, need not be kept.
"""

from typing import Any

import numpy as np

from threadsym.course.elasticity.blocks import Body
from threadsym.course.elasticity.joint import Array
from threadsym.course.elasticity.pressing import AT_ONCE, factored


class Condensed:
    """The stiffness `matrix` of a body between its `kept` unknowns.

    The unknowns in `held` do not move. The displacements of those in `watched` can be
    had from `moves`, without solving the body again.
    """

    def __init__(self, body: Body, kept: Any, held: Any, watched: Any) -> None:
        self.body, self.kept = body, np.setdiff1d(kept, held)
        self._watched = np.unique(watched).astype(int)
        self._rest = np.setdiff1d(np.arange(body.points.size), np.union1d(kept, held))
        whole = body.stiffness()
        rows, factors = whole[self.kept], factored(whole[self._rest][:, self._rest])
        self.matrix: Array = np.empty((len(self.kept), len(self.kept)))
        self._following = np.empty((len(self._watched), len(self.kept)))
        for start in range(0, len(self.kept), AT_ONCE):
            some = slice(start, start + AT_ONCE)
            u = np.zeros((body.points.size, len(self.kept[some])))
            u[self.kept[some]] = np.eye(u.shape[1])
            u[self._rest] = -factors.solve(rows[some][:, self._rest].toarray().T)
            self.matrix[:, some], self._following[:, some] = rows @ u, u[self._watched]

    def moves(self, unknowns: Any, kept: Array) -> Array:
        """The displacements of watched `unknowns`, from those of the kept ones."""
        return self._following[np.searchsorted(self._watched, unknowns)] @ kept

    def all_moves(self, kept: Array) -> Array:
        """The displacement of every unknown. This solves the whole body again."""
        u, rows = np.zeros(self.body.points.size), self.body.stiffness()[self._rest]
        u[self.kept] = kept
        u[self._rest] = -factored(rows[:, self._rest]).solve(rows @ u)
        return u
