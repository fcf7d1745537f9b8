"""Jaquet's chain with elastic, perfectly plastic teeth and an elastic core."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from threadsym.formula import checks

_MOST_THREADS = 200


class History(NamedTuple):
    """The state of the chain when unloaded, and as each tooth yields, one row each.

    Between two rows everything is linear. Forces are multiples of one tooth's strength,
    and slips are multiples of its elastic deflection under that force.
    """

    forces: NDArray[np.float64]  # a column for each thread, from the loaded face on
    slips: NDArray[np.float64]  # the plastic part of each thread's deflection

    @property
    def loads(self) -> NDArray[np.float64]:
        """The whole load in each row."""
        return self.forces.sum(axis=1)

    def load_at(self, slip: float) -> float:
        """The greatest load at which the first tooth has slipped no further."""
        if not slip >= 0:
            raise ValueError(f"slip = {slip} must be at least 0.")
        return float(np.interp(slip, self.slips[1:, 0], self.loads[1:]))


def load_to_stripping(threads: int, coupling: float) -> History:
    """The history of a chain whose load rises until every tooth has yielded.

    >>> load_to_stripping(2, 0.4).forces.round(3)
    array([[0.   , 0.   ],
           [1.   , 0.667],
           [1.   , 1.   ]])
    """
    count = checks.whole_number("threads", threads, _MOST_THREADS)
    if not 0 < coupling <= 0.5:
        raise ValueError(f"coupling = {coupling} must be above 0 and at most 0.5.")
    core = 1 / coupling - 2  # the compliance of one pitch, over that of a thread
    stretch = np.eye(count - 1, count) - np.eye(count - 1, count, 1)
    beyond = np.triu(np.ones((count - 1, count)), 1)
    elastic, moved = np.ones(count, bool), [np.zeros(count)]
    while elastic.any():
        # Compatibility between neighbours, and equilibrium with one more unit of load.
        equations = np.vstack([stretch - core * beyond * elastic, elastic])
        rates = np.linalg.solve(equations, np.eye(count)[-1])
        steps = np.full(count, np.inf)
        np.divide(1 - moved[-1], rates, out=steps, where=elastic & (rates > 1e-9))
        moved.append(moved[-1] + steps.min() * rates)
        elastic[steps.argmin()] = False
    forces = np.minimum(moved, 1)
    return History(forces, moved - forces)
