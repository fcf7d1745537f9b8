"""Proof by exact reduction.

A proved claim holds wherever its sides are defined and each symbol is within its
declared range, and no side divides by zero on an open part of that range. Sampled
numbers only ever refute a claim.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real
from typing import Any

import sympy as sp

from threadsym.course.proof import advice
from threadsym.course.proof.reduction.algebra import Refused
from threadsym.course.proof.reduction.conclusions import equal, nonnegative
from threadsym.course.proof.reduction.unknowns import is_arbitrary
from threadsym.course.proof.sampling import counterexample
from threadsym.course.typesetting.complaints import (
    briefly,
    clipped,
    in_place_of_an_expression,
)
from threadsym.course.typesetting.printer import latex

_SAMPLES = 4


class ProofError(AssertionError):
    """A claim is false, or could not be reduced to zero. Its `args` are sentences."""

    __module__ = "threadsym.course.proof"  # its public address

    def __str__(self) -> str:
        return " ".join(map(str, self.args))


@dataclass(frozen=True)
class Proved:
    """A proved claim. A notebook typesets it with a tick."""

    left: Any
    right: Any
    relation: str = "="

    def __repr__(self) -> str:
        return "proved"

    def _repr_latex_(self) -> str:
        relation = {"=": "=", ">=": r"\ge"}[self.relation]
        left, right = latex(self.left), latex(self.right)
        claim = left if left == right else f"{left} {relation} {right}"
        return rf"$\displaystyle {claim} \quad \checkmark$"


@briefly
def prove(left: Any, right: Any = None) -> Proved:
    """Return only if `left` equals `right` exactly; raise `ProofError` otherwise.

    Both are SymPy expressions, whole numbers, or matrices of one shape.

    >>> from sympy import cos, sqrt, tan
    >>> from threadsym.symbols import alpha
    >>> prove(sqrt(1 + tan(alpha) ** 2), 1 / cos(alpha))
    proved
    """
    left = _exact(left)  # first, so that prove(Eq(a, b)) is told what to pass
    if right is None:
        raise TypeError("A proof needs two SymPy expressions: prove(left, right).")
    right = _exact(right)
    if left.is_Matrix or right.is_Matrix:
        if getattr(left, "shape", None) != getattr(right, "shape", None):
            raise ProofError(
                f"The sides differ in shape: {clipped(left)} and {clipped(right)}.",
                "A matrix's .T is its transpose, and [0] takes its first entry.",
            )
        for index, entries in enumerate(zip(left, right, strict=True)):
            try:
                _prove_equal(*map(_exact, entries))
            except ProofError as error:
                place = f"This is the entry {list(divmod(index, left.cols))}."
                raise ProofError(*error.args, place) from None
    else:
        _prove_equal(left, right)
    return Proved(left, right)


@briefly
def prove_nonnegative(expression: Any) -> Proved:
    """Return only if `expression` is shown to be real and never negative.

    >>> from sympy import cos
    >>> from threadsym.symbols import alpha
    >>> prove_nonnegative(1 / cos(alpha) ** 2 - 1)
    proved
    """
    if isinstance(expression, sp.Rel):
        raise TypeError("To prove that a >= b, write prove_nonnegative(a - b).")
    expression = _exact(expression)
    if expression.is_Matrix:
        raise TypeError("prove_nonnegative takes one entry of a matrix at a time.")
    if (obstacle := _obstacle(nonnegative, expression)) is not None:
        raise ProofError(*advice.on_sign(expression, obstacle))
    return Proved(expression, 0, ">=")


def _exact(side: Any) -> Any:
    if isinstance(side, Real):
        side = sp.sympify(side)
    if not isinstance(side, sp.Expr | sp.MatrixBase):
        raise TypeError(
            f"A proof needs SymPy expressions, not {clipped(repr(side))}. "
            f"{in_place_of_an_expression(side)}".strip()
        )
    if side.has(sp.Float):
        number = min(side.atoms(sp.Float), key=abs)
        raise ProofError(
            f"{clipped(side)} holds a floating-point number, which rounds small "
            "differences away.",
            f"Write {float(number)!r} as sympy.{_as_rational(float(number))}. Python "
            "turns 1/2 into 0.5, and math.pi or math.radians(30) are floats too: use "
            "sympy.pi and sympy.rad(30), or sympy.rad(29) / 2 for 14.5°.",
        )
    if side.has(sp.Order):
        raise ProofError(f"{clipped(side)} is a series: call .removeO() first.")
    if side.has(sp.nan, sp.zoo) or side in (sp.oo, -sp.oo):
        raise ProofError(f"{clipped(side)} has no definite finite value.")
    steps = side.atoms(sp.Derivative, sp.Integral, sp.Sum, sp.Product, sp.Limit)
    if not all(map(is_arbitrary, steps)):
        raise ProofError(
            f"{clipped(side)} has a step still to be done: call .doit() first."
        )
    return side


def _as_rational(number: float) -> str:
    """The call that gives `number` exactly, as it was probably meant."""
    if math.isfinite(number):
        near = sp.Rational(number).limit_denominator(1000)
        if float(near) == number:
            return f"Rational({near.p}, {near.q})"
    return f'Rational("{number!r}")'


def _prove_equal(left: sp.Expr, right: sp.Expr) -> None:
    refuted = left != right and counterexample(left, right, _SAMPLES) is not None
    if (obstacle := "" if refuted else _obstacle(equal, left, right)) is not None:
        raise ProofError(*advice.on_equality(left, right, obstacle))


def _obstacle(verdict: Callable[..., bool], *sides: sp.Expr) -> str | None:
    """None if `verdict` holds; otherwise the reason, or "" if it gives none."""
    try:
        return None if verdict(*sides) else ""
    except Refused as refusal:
        return str(refusal)
