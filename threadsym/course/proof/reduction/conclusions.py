"""What the reduction can establish. False means only that it could not."""

import sympy as sp

from threadsym.course.proof.reduction.algebra import Algebra
from threadsym.course.proof.reduction.signs import never_negative, sign
from threadsym.course.proof.reduction.translation import cases


def equal(left: sp.Expr, right: sp.Expr) -> bool:
    return all(_equal(algebra, *sides) for algebra, sides in cases(left, right))


def nonnegative(x: sp.Expr) -> bool:
    return all(never_negative(algebra, *sides) for algebra, sides in cases(x))


def _equal(algebra: Algebra, a: sp.Expr, b: sp.Expr) -> bool:
    if algebra.is_zero(a - b):
        return True
    real = algebra.is_real(a) and algebra.is_real(b)
    return real and algebra.is_zero(a**2 - b**2) and sign(algebra, a * b).side == 1
