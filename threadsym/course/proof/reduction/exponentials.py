"""The exponential function and the principal logarithm."""

import sympy as sp

from threadsym.course.proof.reduction.algebra import Algebra, Atom, Shape
from threadsym.course.proof.reduction.angles import cos_and_sin, multiples, pi
from threadsym.course.proof.reduction.intervals import tightened
from threadsym.course.proof.reduction.radicals import imaginary_unit, power, split
from threadsym.course.proof.reduction.signs import shape_with_poles, sign


def exp(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    i = imaginary_unit(algebra)
    result, angle, rest = sp.S.One, sp.S.Zero, sp.S.Zero
    for number, term in algebra.terms(x):
        atom = algebra.atoms.get(term)
        if atom and atom.function == "log":
            result *= power(algebra, atom.argument, number)
        elif i in sp.Mul.make_args(term):
            angle += number * term / i
        else:
            rest += number * term
    if angle != 0:
        cos, sin = cos_and_sin(algebra, angle)
        result *= cos + i * sin
    for k, n, term in multiples(algebra, "exp", rest):
        result *= _exp(algebra, term / n) ** k
    return result


def log(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    positive, rest = split(algebra, x)
    parts = [k * _log(algebra, factor) for factor, k in positive]
    return sp.Add(*parts, _log(algebra, rest))


def _exp(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    side, strict = sign(algebra, x)
    zero, one = sp.S.Zero, sp.S.One
    span = {1: (one, sp.oo), -1: (zero, one), 0: (zero, sp.oo)}[side]
    bounds = span if algebra.is_real(x) else None
    atom = Atom("exp", x, shape_with_poles(algebra, x), bounds, strict or not side)
    return algebra.add(tightened(algebra, atom))


def _log(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    if x in (1, -1):
        return sp.S.Zero if x == 1 else imaginary_unit(algebra) * pi(algebra)
    if inner := algebra.atoms.get(x):
        if inner.function == "exp" and inner.bounds:
            return inner.argument
        if inner.function == "root" and inner.relation:
            return log(algebra, inner.argument) / inner.relation[0]
    x = algebra.familiar("log", x)
    found = sign(algebra, x)
    if found.side != 1:
        return algebra.add(Atom("log", x, Shape.UNKNOWN))
    smooth = found.strict and shape_with_poles(algebra, x) == Shape.ANALYTIC
    side, strict = sign(algebra, x - 1)
    bounds = (sp.S.Zero if side == 1 else -sp.oo, sp.S.Zero if side == -1 else sp.oo)
    atom = Atom("log", x, Shape.ANALYTIC if smooth else Shape.UNKNOWN, bounds, strict)
    return algebra.add(tightened(algebra, atom))
