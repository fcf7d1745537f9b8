"""Proof by exact reduction.

A proved claim holds wherever its sides are defined and each symbol is within its
declared range, and no side divides by zero on an open part of that range. Sampled
numbers only ever refute a claim.
"""

from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real
from typing import Any

import sympy as sp

from threadsym.course.proof.reduction.algebra import Refused
from threadsym.course.proof.reduction.conclusions import equal, nonnegative
from threadsym.course.proof.sampling import counterexample
from threadsym.course.typesetting.printer import latex

_SAMPLES = 4


class ProofError(AssertionError):
    """A claim is false, or could not be reduced to zero."""

    __module__ = "threadsym.course.proof"  # its public address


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


def prove(left: Any, right: Any) -> Proved:
    """Return only if `left` equals `right` exactly; raise `ProofError` otherwise.

    Both are SymPy expressions, whole numbers, or matrices of one shape.

    >>> from sympy import cos, sqrt, tan
    >>> from threadsym.symbols import alpha
    >>> prove(sqrt(1 + tan(alpha) ** 2), 1 / cos(alpha))
    proved
    """
    left, right = _exact(left), _exact(right)
    if left.is_Matrix or right.is_Matrix:
        if getattr(left, "shape", None) != getattr(right, "shape", None):
            raise ProofError(f"The sides differ in shape: {left} and {right}.")
        for entries in zip(left, right, strict=True):
            _prove_equal(*map(_exact, entries))
    else:
        _prove_equal(left, right)
    return Proved(left, right)


def prove_nonnegative(expression: Any) -> Proved:
    """Return only if the factors of `expression` show that it is never negative.

    >>> from sympy import cos
    >>> from threadsym.symbols import alpha
    >>> prove_nonnegative(1 / cos(alpha) ** 2 - 1)
    proved
    """
    expression = _exact(expression)
    if not _established(nonnegative, expression):
        raise ProofError(f"Could not show that this is never negative: {expression}.")
    return Proved(expression, 0, ">=")


def _exact(side: Any) -> Any:
    if isinstance(side, Real):
        side = sp.sympify(side)
    if not isinstance(side, sp.Expr | sp.MatrixBase):
        raise TypeError(f"A proof needs SymPy expressions, not {side!r}.")
    if side.has(sp.Float):
        raise ProofError(
            f"{side} holds a floating-point number, which rounds small differences "
            "away. Write it as a sympy.Rational."
        )
    if side.has(sp.nan, sp.zoo, sp.Order) or side in (sp.oo, -sp.oo):
        raise ProofError(f"{side} has no definite finite value.")
    if side.has(sp.Derivative, sp.Integral, sp.Sum, sp.Product, sp.Limit):
        raise ProofError(f"{side} has a step still to be done: call .doit() first.")
    return side


def _prove_equal(left: sp.Expr, right: sp.Expr) -> None:
    if left != right and (found := counterexample(left, right, _SAMPLES)):
        raise ProofError(f"False: {left} is not {right}. {found}")
    if not _established(equal, left, right):
        raise ProofError(f"Could not reduce the difference to zero: {left - right}.")


def _established(verdict: Callable[..., bool], *sides: sp.Expr) -> bool:
    try:
        return verdict(*sides)
    except Refused as refusal:
        raise ProofError(str(refusal)) from None
