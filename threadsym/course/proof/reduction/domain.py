"""Whether an expression is defined, but for isolated points, curves and the like.

An analytic function on a connected range that is not zero at one point is zero on no
open part of it. One such point, in interval arithmetic, therefore clears a divisor.
A root or an absolute value may change branch, so all its branches must be cleared.
"""

from collections.abc import Iterator
from typing import Any

import sympy as sp

from threadsym.course.proof.reduction.algebra import Algebra, Shape
from threadsym.course.proof.reduction.angles import cos_and_sin, pi
from threadsym.course.proof.reduction.intervals import enclose
from threadsym.course.proof.reduction.signs import sign
from threadsym.course.proof.sampling import points

_TRIES = 20
_MOST_BRANCHES = 12


def seldom_zero(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether `x` is certainly zero on no open part of the range."""
    if x.is_Mul:
        return all(seldom_zero(algebra, factor) for factor in x.args)
    if x.is_Pow:
        return seldom_zero(algebra, x.base)
    if x.is_Symbol and algebra.atoms[x].function == "symbol":
        return True
    if algebra.shape(x) <= Shape.WITH_POLES:
        return _witnessed(algebra, x) or sign(algebra, x).strict
    number, factors = algebra.factors(x)
    return number != 0 and all(
        _on_every_branch(algebra, factor) for factor, power in factors if power > 0
    )


def can_be_real(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether `x` is real at some point of the range."""
    return algebra.is_real(x) or any(True for _ in _values(algebra, x))


def _on_every_branch(algebra: Algebra, x: sp.Expr) -> bool:
    if algebra.shape(x) <= Shape.WITH_POLES:
        return seldom_zero(algebra, x)
    if x.is_Symbol:
        atom = algebra.atoms[x]
        if atom.function in ("exp", "i"):
            return True
        if atom.function in ("root", "abs", "atan", "asin"):
            return seldom_zero(algebra, atom.argument)
        if atom.function == "log":
            return seldom_zero(algebra, atom.argument - 1)
        if atom.function in (sp.sign, sp.erf) and algebra.is_real(atom.argument):
            return seldom_zero(algebra, atom.argument[0])
        if atom.function is sp.Mod:
            turns = atom.argument[0] / atom.argument[1]
            return seldom_zero(algebra, cos_and_sin(algebra, pi(algebra) * turns)[1])
        if atom.function is sp.gamma:
            return True
    if sign(algebra, x).strict:
        return True
    if algebra.shape(x) == Shape.UNKNOWN:
        if _linear_in_logarithms(algebra, x) and _witnessed(algebra, x):
            return True
        return _varies_with_a_symbol(algebra, x)
    name = next(
        name
        for name in algebra.within(x)
        if x.has(name) and algebra.atoms[name].shape == Shape.BRANCHED
    )
    relation = algebra.atoms[name].relation
    if relation is None or relation[0] > _MOST_BRANCHES:
        return False
    top, bottom = relation[1].as_numer_denom()
    product = sp.resultant(x, bottom * name ** relation[0] - top, name)
    return seldom_zero(algebra, product)


def _varies_with_a_symbol(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether `x` is a polynomial, and seldom the zero one, in a symbol of its own.

    So floor(y) + r is cleared: wherever y is, only one value of r makes it zero.
    """
    for name in sp.ordered(x.free_symbols):
        atom = algebra.atoms[name]
        if atom.function == "symbol" and not atom.argument.is_integer:
            weights = sp.Poly(x, name).coeffs()
            if name not in algebra.within(sp.Tuple(*weights)):
                return any(seldom_zero(algebra, weight) for weight in weights)
    return False


def _linear_in_logarithms(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether the branches of `x` all have one real part, at a point where it is real.

    Those of a logarithm differ by multiples of 2πi.
    """
    atoms = {name: algebra.atoms[name] for name in x.free_symbols}
    worst = [name for name, atom in atoms.items() if atom.shape > Shape.WITH_POLES]
    return sp.Poly(x, *worst).total_degree() == 1 and all(
        atoms[name].function == "log"
        and algebra.shape(atoms[name].argument) <= Shape.WITH_POLES
        for name in worst
    )


def _witnessed(algebra: Algebra, x: sp.Expr) -> bool:
    return any(0 not in value for value in _values(algebra, x))


def _values(algebra: Algebra, x: sp.Expr) -> Iterator[Any]:
    atoms = (algebra.atoms[name] for name in algebra.within(x))
    symbols = [atom.argument for atom in atoms if atom.function == "symbol"]
    for point in points(symbols, _TRIES):
        if (value := enclose(algebra, x, point)) is not None:
            yield value
