"""Principal roots and absolute values."""

import sympy as sp

from threadsym.course.proof.reduction.algebra import Algebra, Atom, Refused, Shape
from threadsym.course.proof.reduction.intervals import tightened
from threadsym.course.proof.reduction.signs import never_negative, sign

_HIGHEST = 1000


def imaginary_unit(algebra: Algebra) -> sp.Expr:
    square = sp.S.NegativeOne
    return algebra.add(Atom("i", square, Shape.BRANCHED, relation=(2, square)))


def power(algebra: Algebra, base: sp.Expr, exponent: sp.Rational) -> sp.Expr:
    if max(abs(exponent.p), exponent.q) > _HIGHEST:
        raise Refused(f"The exponent {exponent} is too long to work with.")
    if exponent.is_Integer:
        return base**exponent
    if algebra.is_zero(base):
        return sp.S.Zero
    positive, rest = split(algebra, base)
    parts = [_root(algebra, factor, k * exponent) for factor, k in positive]
    return sp.Mul(*parts, _root(algebra, rest, exponent))


def square_root(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    return power(algebra, x, sp.S.Half)


def absolute(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    if side := sign(algebra, x).side:
        return side * x
    number, factors = algebra.factors(x)
    return sp.Mul(abs(number), *(_absolute(algebra, f) ** k for f, k in factors))


def split(algebra: Algebra, x: sp.Expr) -> tuple[list[tuple[sp.Expr, int]], sp.Expr]:
    """Powers of factors that are never negative, and the rest of `x`.

    Only such factors may leave a root or a logarithm.
    """
    number, factors = algebra.factors(x)
    primes = sp.factorrat(abs(number), limit=10**4)
    positive = [(sp.Integer(prime), k) for prime, k in primes.items()]
    rest = sp.sign(number)
    for factor, k in factors:
        if side := sign(algebra, factor).side:
            positive.append((side * factor, k))
            rest *= sp.Integer(side) ** k
        elif algebra.is_real(factor) and k % 2 == 0:
            positive.append((_absolute(algebra, factor), k))
        else:
            rest *= factor**k
    return positive, rest


def _absolute(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    if side := sign(algebra, x).side:
        return side * x
    bounds = (sp.S.Zero, sp.oo)
    if not algebra.is_real(x):
        return algebra.add(Atom("abs", x, Shape.UNKNOWN, bounds))
    if x.is_Symbol and algebra.atoms[x].function == "sin" and not algebra.literal:
        return square_root(algebra, x**2)  # which turns it into √(1 − cos²)
    return algebra.add(Atom("abs", x, Shape.BRANCHED, bounds, relation=(2, x**2)))


def _root(algebra: Algebra, base: sp.Expr, exponent: sp.Rational) -> sp.Expr:
    if exponent.is_Integer or base == 1:
        return base**exponent
    if base == -1 and exponent.q == 2:
        return imaginary_unit(algebra) ** exponent.p
    base = algebra.familiar("root", base)
    n = algebra.unit(("root", base), exponent.q)
    side, strict = sign(algebra, base)
    strict = strict and side == 1
    bounds = None
    if side == 1:
        bounds = (sp.S.One if never_negative(algebra, base - 1) else sp.S.Zero, sp.oo)
    smooth = strict and base.is_polynomial() and algebra.shape(base) == Shape.ANALYTIC
    if bounds and bounds[0]:
        strict = sign(algebra, base - 1).strict
    shape = Shape.ANALYTIC if smooth else Shape.BRANCHED
    atom = Atom("root", base, shape, bounds, strict, (n, base))
    return algebra.add(tightened(algebra, atom)) ** (exponent * n)
