"""The sign of an expression in atoms, over the whole range of its symbols."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations
from math import comb, prod
from typing import Any, NamedTuple

import sympy as sp
from sympy.polys.rings import ring

from threadsym.course.proof.reduction.algebra import Algebra, Atom, Shape

_INCREASING = ("atan", "asin", "exp", "log")
_MOST_TERMS = 12  # in a polynomial whose sign is sought by the slower rules


class Sign(NamedTuple):
    """`side` is 1 for never negative, -1 for never positive and 0 for not known."""

    side: int
    strict: bool = False  # nor is it zero, but at the ends of the range


def sign(algebra: Algebra, x: sp.Expr) -> Sign:
    """A known sign also says that `x` is real."""
    if x not in algebra.signs:
        algebra.signs[x] = Sign(0)  # so that no argument runs in a circle
        if algebra.is_real(x):
            found = _as_written(algebra, x)
            algebra.signs[x] = found if found.side else _by_factors(algebra, x)
    return algebra.signs[x]


def never_negative(algebra: Algebra, x: sp.Expr) -> bool:
    return sign(algebra, x).side == 1 or algebra.is_zero(x)


def shape_with_poles(algebra: Algebra, x: sp.Expr) -> Shape:
    """The shape of exp(x), sin(x) and cos(x)."""
    shape = algebra.shape(x)
    if shape >= Shape.BRANCHED:
        return Shape.UNKNOWN
    return shape if sign(algebra, x.as_numer_denom()[1]).strict else Shape.WITH_POLES


def _as_written(algebra: Algebra, x: sp.Expr) -> Sign:
    if x.is_Rational:
        return Sign(-1 if x < 0 else 1, x != 0)
    if x.is_Symbol:
        return _of_polynomial(algebra, x)
    if x.is_Pow:
        return _of_power(_as_written(algebra, x.base), int(x.exp))
    parts = [_as_written(algebra, part) for part in x.args]
    if x.is_Mul:
        return _of_product(parts)
    if len({part.side for part in parts}) == 1:
        return Sign(parts[0].side, any(part.strict for part in parts))
    return Sign(0)


def _of_power(base: Sign, power: int) -> Sign:
    return base if power % 2 else Sign(1, base.strict)


def _of_product(parts: list[Sign]) -> Sign:
    return Sign(prod(part.side for part in parts), all(part.strict for part in parts))


def _by_factors(algebra: Algebra, x: sp.Expr) -> Sign:
    number, factors = algebra.factors(x)
    parts = [_as_written(algebra, number)]
    for factor, power in factors:
        found = _of_polynomial(algebra, factor)
        if not found.side and power % 2:
            rules = (
                _with_root,
                _with_angles,
                _of_increase,
                _without_zeros,
                _of_quadratic,
            )
            signs = (rule(algebra, factor) for rule in rules)
            found = next((found for found in signs if found.side), Sign(0))
            if not found.side:
                return found
        parts.append(_of_power(found, power))
    return _of_product(parts)


def _with_root(algebra: Algebra, x: sp.Expr) -> Sign:
    """The sign of a + b·√c, from whichever of the two terms is the larger."""
    for name in algebra.within(x):
        atom = algebra.atoms[name]
        if not (x.has(name) and atom.function in ("root", "abs") and atom.relation):
            continue
        if atom.relation[0] != 2 or sp.degree(x, name) != 1:
            break
        b, a = sp.Poly(x, name).all_coeffs()
        if atom.function == "abs":
            return _with_absolute(algebra, a, b, atom.argument)
        larger = sign(algebra, a**2 - b**2 * atom.relation[1])
        if larger.side:
            found = sign(algebra, a if larger.side == 1 else b)
            return Sign(found.side, found.strict and larger.strict)
        break
    return Sign(0)


def _with_absolute(algebra: Algebra, a: sp.Expr, b: sp.Expr, c: sp.Expr) -> Sign:
    """The sign of a + b·|c|: it is one of a ± b·c, and the larger if b is positive."""
    for side in (1, -1):
        holds = [never_negative(algebra, side * (a + k * b * c)) for k in (1, -1)]
        if all(holds) or (any(holds) and never_negative(algebra, side * b)):
            return Sign(side)
    return Sign(0)


def _with_angles(algebra: Algebra, x: sp.Expr) -> Sign:
    """The sign of a polynomial such as π/2 − α, with each angle as a part of π."""
    atoms = {name: algebra.atoms[name] for name in x.free_symbols}
    angles = {
        name: replace(atom, bounds=atom.half_turns, strict=atom.function == "symbol")
        for name, atom in atoms.items()
        if atom.half_turns
    }
    for pi in (
        name for name, atom in atoms.items() if angles and atom.function == "pi"
    ):
        scaled = x.xreplace({name: name * pi for name in angles})
        return _of_polynomial(algebra, scaled, angles)
    return Sign(0)


def _of_increase(algebra: Algebra, x: sp.Expr) -> Sign:
    """The sign of f(a) − f(b), for a function that increases."""
    if len(x.free_symbols) == 2:
        for a, b in permutations(x.free_symbols):
            one, other = algebra.atoms[a], algebra.atoms[b]
            if x == a - b and one.function == other.function in _INCREASING:
                return sign(algebra, one.argument - other.argument)
    return Sign(0)


def _without_zeros(algebra: Algebra, x: sp.Expr) -> Sign:
    """The sign of a polynomial in one atom, if Sturm's count finds no zero in range."""
    if len(x.free_symbols) == 1 and 1 < (p := sp.Poly(x)).degree() <= _MOST_TERMS:
        ends = [e if e.is_finite else None for e in algebra.atoms[p.gen].bounds or ()]
        if ends and not p.count_roots(*ends):
            inside = next((end for end in ends if end is not None), 0)
            return Sign(int(sp.sign(p.eval(inside))), True)
    return Sign(0)


def _of_quadratic(algebra: Algebra, x: sp.Expr) -> Sign:
    """The sign of a·u² + b·u + c: that of both a and c, if b² ≤ 4ac."""
    if len(x.free_symbols) > 1 and len(x.args) <= _MOST_TERMS:
        for name in sp.ordered(x.free_symbols):
            if (p := sp.Poly(x, name)).degree() == 2:
                a, b, c = p.all_coeffs()
                side = b != 0 and _of_polynomial(algebra, a).side
                if side and sign(algebra, c).side == side:
                    if never_negative(algebra, 4 * a * c - b**2):
                        return Sign(side, sign(algebra, 4 * a * c - b**2).strict)
                    break
    return Sign(0)


def _of_polynomial(
    algebra: Algebra, x: sp.Expr, instead: dict[sp.Symbol, Atom] | None = None
) -> Sign:
    if x.is_Rational:
        return _as_written(algebra, x)
    names = sorted(x.free_symbols, key=str)
    polynomial = ring(names, sp.QQ)[0](x)
    atoms = [(instead or {}).get(name) or algebra.atoms[name] for name in names]
    for side in (1, -1):
        if (strict := _positive(side * polynomial, atoms)) is not None:
            return Sign(side, strict)
    return Sign(0)


def _positive(polynomial: Any, atoms: Sequence[Atom]) -> bool | None:
    """True if positive within the atoms' bounds, False if never negative, or None."""
    if polynomial.is_ground:
        return None if polynomial.LC < 0 else bool(polynomial)
    *others, atom = atoms
    weights = _weights(polynomial, len(others), atom)
    if weights is None:
        return None
    found = []
    for weight in weights:
        found.append(_positive(weight, others))
        if found[-1] is None:
            return None
    finite = sum(end.is_finite for end in atom.bounds or ())
    if atom.strict and finite:
        return any(found)
    return found[0] and (finite < 2 or found[-1])


def _weights(polynomial: Any, index: int, atom: Atom) -> list[Any] | None:
    """The coefficients in a basis that is never negative within the atom's bounds.

    The basis is the even powers on the whole line, the powers of the distance from the
    end on a half line, and Bernstein's on an interval.
    """
    if atom.bounds is None:
        return None
    low, high = atom.bounds
    x, n = polynomial.ring.gens[index], polynomial.degree(index)
    if low.is_finite:
        width = high - low if high.is_finite else 1
        polynomial = polynomial.compose(x, x * width + low)
    elif high.is_finite:
        polynomial = polynomial.compose(x, -x + high)
    powers = [polynomial.coeff_wrt(index, k) for k in range(n + 1)]
    if low.is_finite and high.is_finite:
        return [
            sum(powers[j] * comb(n - j, k - j) for j in range(k + 1))
            for k in range(n + 1)
        ]
    if low.is_finite or high.is_finite:
        return powers
    return None if any(powers[1::2]) else powers[::2]
