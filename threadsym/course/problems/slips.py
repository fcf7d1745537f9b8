"""The mistakes that an answer box recognises, by working the problem with them."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import sympy as sp

from threadsym.symbols import D_b, L, P, beta, d_2, n, r, r_b, r_i, r_n, r_o


class Slip(NamedTuple):
    """A mistake that a student may make: its name in `words`, and what it changes.

    Each quantity in `changes` is replaced by an expression, where it first appears. The
    expression may hold the quantity's own right value, and any earlier one.
    """

    words: str
    changes: Mapping[sp.Expr, sp.Expr]


_PITCH = "the pitch where the lead belongs"
_DIAMETER = "a diameter where a radius belongs"
_RADIUS = "a radius where a diameter belongs"
_USUAL = [
    Slip(_PITCH, {L: P}),
    Slip(_PITCH, {L: L / n}),
    *(Slip(_DIAMETER, {x: 2 * x}) for x in (r, r_b, r_n)),
    Slip(_DIAMETER, {r: 2 * r, r_b: 2 * r_b}),
    Slip(_DIAMETER, {r_i: 2 * r_i, r_o: 2 * r_o}),
    *(Slip(_RADIUS, {x: x / 2}) for x in (d_2, D_b)),
    Slip("the whole thread angle, where half of it belongs", {beta: 2 * beta}),
]


def usual(known: Collection[sp.Expr]) -> list[Slip]:
    """The common slips that can be made with the `known` quantities, in their order."""
    order = list(known)
    return [
        slip
        for slip in _USUAL
        if all(
            key in order and new.free_symbols <= set(order[: order.index(key) + 1])
            for key, new in slip.changes.items()
        )
    ]
