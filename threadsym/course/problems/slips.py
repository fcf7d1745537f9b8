"""The mistakes that an answer box recognises, by working the problem with them."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import sympy as sp
from sympy.functions.elementary.trigonometric import (
    InverseTrigonometricFunction,
    TrigonometricFunction,
)

from threadsym.course.working import measures
from threadsym.course.working.entries import Entry
from threadsym.symbols import D_b, L, P, alpha, beta, d_2, n, r, r_b, r_i, r_o

Known = Mapping[sp.Expr, Entry]


class Slip(NamedTuple):
    """A mistake that a student may make: its name in `words`, and what it changes.

    Each quantity in `changes` is replaced by an expression, where it first appears. The
    expression may hold the quantity's own right value, and any earlier one. If `only`
    names the results of some steps, the other steps use the right values.
    """

    words: str
    changes: Mapping[sp.Expr, sp.Expr]
    only: Collection[sp.Expr] = ()


class Slipped(NamedTuple):
    """The name of a slip, and the number or option that it gives for one question."""

    words: str
    answer: Any


PITCH = "the pitch where the lead belongs"
DIAMETER = "a diameter where a radius belongs"
RADIUS = "a radius where a diameter belongs"
WHOLE_ANGLE = "the whole thread angle, where half of it belongs"
RADIANS = "a calculator set to radians"
_LENGTH = measures.read("mm")[1]
_DEGREE = sp.pi / 180


def usual(known: Known) -> list[Slip]:
    """The common slips that can be made with the `known` quantities.

    A student may confuse two lengths throughout, or in some steps and not in others.
    """
    order = list(known)
    confusions = [
        slip
        for slip in _confusions(known)
        if all(
            key in known and new.free_symbols <= set(order[: order.index(key) + 1])
            for key, new in slip.changes.items()
        )
    ]
    flanks = [x for x in known if x.is_Symbol and str(x).startswith("beta")]
    return [
        *confusions,
        *(x for slip in confusions for x in _in_some_steps(slip, known)),
        *_in_areas(known),
        *[Slip(WHOLE_ANGLE, {beta: 2 * beta})] * (flanks == [beta]),
        *_in_radians(known),
    ]


def _lengths(known: Known, letters: str) -> list[sp.Expr]:
    """The lengths whose symbol is one of `letters`, with or without a subscript."""
    return [
        key
        for key, entry in known.items()
        if entry.powers == _LENGTH and re.fullmatch(f"[{letters}](_.*)?", str(key))
    ]


def _confusions(known: Known) -> Iterator[Slip]:
    """The slips that put one length in the place of another."""
    yield Slip(PITCH, {L: P})
    yield Slip(PITCH, {L: L / n})
    # A formula in diameters halves them itself, and a student may forget to.
    thread, face = r if r in known else d_2, r_b if r_b in known else D_b
    radii = _lengths(known, "r")
    diameters = [x for x in (d_2, D_b) if _stands_for_a_radius(x, known)]
    singly = dict.fromkeys((thread, face, *radii))
    for keys in (*zip(singly), (thread, face), (r_i, r_o)):
        if all(x in radii or x in diameters for x in keys):
            yield Slip(DIAMETER, {x: 2 * x for x in keys})
    halved = [r] * (d_2 in known and r in known) + diameters
    for keys in dict.fromkeys((*zip(halved), tuple(halved))):
        if keys and not (r in keys and d_2 in keys):
            yield Slip(RADIUS, {x: x / 2 for x in keys})


def _stands_for_a_radius(diameter: sp.Expr, known: Known) -> bool:
    """Whether some step takes `diameter` for a circle, or for friction's lever."""
    return any(
        entry.formula is not None
        and diameter in entry.inputs
        and (entry.formula.has(sp.pi) or any("mu" in str(x) for x in entry.inputs))
        for entry in known.values()
    )


def _in_some_steps(slip: Slip, known: Known) -> Iterator[Slip]:
    """`slip` as made in each single step, and in every step but the lead angle's."""
    steps = [key for key, x in known.items() if x.inputs.keys() & slip.changes.keys()]
    parts = [*zip(steps), tuple(x for x in steps if not x.has(alpha))]
    for only in dict.fromkeys(parts):
        if 0 < len(only) < len(steps):
            yield slip._replace(only=only)


def _in_areas(known: Known) -> Iterator[Slip]:
    """The slip of taking πd² for the area of a circle, in each step that has one."""
    diameters = _lengths(known, "dD")
    for key, entry in known.items():
        formula = entry.formula
        if formula is not None and formula.has(sp.pi) and entry.powers != _LENGTH:
            powers = formula.atoms(sp.Pow)
            if squared := [x for x in diameters if {x**2, x**-2} & powers]:
                yield Slip(DIAMETER, {x: 2 * x for x in squared}, (key,))


def _in_radians(known: Known) -> Iterator[Slip]:
    """The slip of working in degrees on a calculator that is set to radians."""
    changes = {}
    for key, entry in known.items():
        if entry.formula is not None:
            keyed = _keyed(entry.formula, entry.inputs, entry.unit == "°")
            if keyed != entry.formula:
                changes[key] = keyed
    if changes:
        yield Slip(RADIANS, changes)


def _keyed(formula: sp.Expr, inputs: Known, in_degrees: bool) -> sp.Expr:
    """What a calculator in radians makes of `formula`, for a student in degrees.

    It takes their 30 for 30 rad, and they take its arctan 1 = 0.785 for 0.785°.
    """
    if formula in inputs or formula.is_Atom or formula.is_Relational:
        return formula
    if isinstance(formula, TrigonometricFunction):
        angles = {key for key, x in inputs.items() if x.unit == "°"}
        if measures.is_angle(formula.args[0], angles):
            angle = _keyed(formula.args[0], inputs, True)
            return formula.func(angle / _DEGREE, evaluate=False)
    inverse = isinstance(formula, InverseTrigonometricFunction)
    parts = tuple(_keyed(x, inputs, in_degrees and not inverse) for x in formula.args)
    keyed = formula if parts == formula.args else formula.func(*parts)
    return keyed * _DEGREE if inverse and in_degrees else keyed
