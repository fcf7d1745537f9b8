"""Sines and cosines, by the addition theorems, and their inverses."""

import math
from collections.abc import Iterator
from dataclasses import replace

import sympy as sp

from threadsym.course.proof.reduction.algebra import Algebra, Atom, Shape
from threadsym.course.proof.reduction.intervals import tightened
from threadsym.course.proof.reduction.radicals import power, square_root
from threadsym.course.proof.reduction.signs import (
    never_negative,
    shape_with_poles,
    sign,
)
from threadsym.formula.declaration import ANGLE, Declared

Pair = tuple[sp.Expr, sp.Expr]  # a cosine and a sine

_LARGEST_MULTIPLE = {"angle": 24, "exp": 200}  # beyond it, a term stays whole
_RIGHT_ANGLE = sp.Rational(11, 7)  # a little more than π/2


def pi(algebra: Algebra) -> sp.Expr:
    atom = Atom("pi", sp.S.Zero, bounds=(sp.S.Zero, sp.oo))
    return algebra.add(tightened(algebra, atom))


def multiples(
    algebra: Algebra, function: str, x: sp.Expr
) -> Iterator[tuple[int, int, sp.Expr]]:
    """`x` as a sum of k · term / n, with one n for each term throughout a claim."""
    for number, term in algebra.terms(x):
        if max(abs(number.p), number.q) > _LARGEST_MULTIPLE[function]:
            yield int(sp.sign(number)), 1, abs(number) * term
        else:
            n = algebra.unit((function, term), number.q)
            yield int(number * n), n, term


def cos_and_sin(algebra: Algebra, angle: sp.Expr) -> Pair:
    if algebra.literal and len(algebra.terms(angle)) > 1:
        return _of_part(algebra, algebra.normal(angle), 1)
    half_turn = pi(algebra)
    turns = sum((k for k, term in algebra.terms(angle) if term == half_turn), sp.S.Zero)
    total = _of_half_turns(algebra, turns)
    for k, n, term in multiples(algebra, "angle", angle - turns * half_turn):
        cos, sin = _of_part(algebra, term, n)
        total = _sum(total, _times(abs(k), (cos, sin if k > 0 else -sin)))
    return total


def atan(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    if algebra.is_zero(x):
        return sp.S.Zero
    for angle, tangent in _known_tangents(algebra):
        for side in (1, -1):
            if algebra.is_zero(x - side * tangent):
                return side * angle
            if algebra.is_zero(x * tangent - side) and never_negative(algebra, tangent):
                return side * (pi(algebra) / 2 - angle)
    x = algebra.normal(x)
    smooth = algebra.is_real(x) and shape_with_poles(algebra, x) == Shape.ANALYTIC
    return _inverse(algebra, "atan", x, algebra.is_real(x), smooth)


def asin(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    if algebra.is_zero(x):
        return sp.S.Zero
    for angle, tangent in _known_tangents(algebra):
        cos, sin = _from_tangent(algebra, tangent)
        for side in (1, -1):
            if algebra.is_zero(x - side * sin) and algebra.is_real(tangent):
                return side * angle
            if algebra.is_zero(x - side * cos) and never_negative(algebra, tangent):
                return side * (pi(algebra) / 2 - angle)
    x = algebra.normal(x)
    room = sign(algebra, 1 - x**2)
    real = algebra.is_real(x) and room.side == 1
    smooth = real and room.strict and shape_with_poles(algebra, x) == Shape.ANALYTIC
    return _inverse(algebra, "asin", x, real, smooth)


def _inverse(
    algebra: Algebra, function: str, x: sp.Expr, real: bool, smooth: bool
) -> sp.Expr:
    side = sign(algebra, x).side or (-1 if x.could_extract_minus_sign() else 1)
    x = algebra.familiar(function, side * x)
    low = sp.Integer(0 if sign(algebra, x).side == 1 else -1)
    shape = Shape.ANALYTIC if smooth else Shape.UNKNOWN
    atom = Atom(function, x, shape)
    if real:
        bounds = low * _RIGHT_ANGLE, _RIGHT_ANGLE
        atom = replace(atom, bounds=bounds, half_turns=(low / 2, sp.S.Half))
    return side * algebra.add(tightened(algebra, atom))


def _known_tangents(algebra: Algebra) -> Iterator[Pair]:
    """The angles met so far that are the arctangents of their tangents."""
    for name, atom in list(algebra.atoms.items()):
        if atom.function == "tan":
            yield atom.argument, name
        elif atom.function == "atan":
            yield name, atom.argument


def _of_part(algebra: Algebra, angle: sp.Expr, n: int) -> Pair:
    """The cosine and sine of `angle` / n."""
    if atom := algebra.atoms.get(angle):
        if atom.function == "symbol" and _is_acute(atom.argument):
            bounds = (sp.S.Zero, sp.oo if n == 1 else sp.Rational(2, n))
            tangent = Atom("tan", angle / n, bounds=bounds, strict=True)
            return _from_tangent(algebra, algebra.add(tangent))
        if atom.function == "atan" and n == 1:
            return _from_tangent(algebra, atom.argument)
        if atom.function == "asin" and n == 1:
            return square_root(algebra, 1 - atom.argument**2), atom.argument
        if atom.function in ("atan", "asin") and n == 2 and atom.bounds:
            cos, sin = _of_part(algebra, angle, 1)
            half = square_root(algebra, (1 + cos) / 2)
            return half, sin / (2 * half)
    angle /= n
    shape = shape_with_poles(algebra, angle)
    inner = [algebra.atoms[name] for name in algebra.within(angle)]
    symbols = [part.argument for part in inner if part.function == "symbol"]
    if len(symbols) < len(inner) and any(symbol.is_integer for symbol in symbols):
        shape = Shape.UNKNOWN  # sin(π n / 2) is zero for every other n
    span = (sp.S.NegativeOne, sp.S.One) if algebra.is_real(angle) else None
    cos = algebra.add(tightened(algebra, Atom("cos", angle, shape, span)))
    sin = Atom("sin", angle, shape, span, relation=(2, 1 - cos**2))
    return cos, algebra.add(tightened(algebra, sin))


def _of_half_turns(algebra: Algebra, turns: sp.Rational) -> Pair:
    """The cosine and sine of `turns` · π."""
    quarters, rest = divmod(turns, sp.S.Half)
    pair = sp.S.One, sp.S.Zero
    if rest > sp.Rational(1, 4):
        pair = _of_half_turns(algebra, sp.S.Half - rest)[::-1]
    elif rest.q in (4, 5, 6, 8, 10, 12):
        cos, sin = sp.cos(rest * sp.pi), sp.sin(rest * sp.pi)
        pair = _radicals(algebra, cos), _radicals(algebra, sin)
    elif rest:
        ((k, n, term),) = multiples(algebra, "angle", rest * pi(algebra))
        pair = _times(k, _of_part(algebra, term, n))
    return _sum(pair, _times(int(quarters) % 4, (sp.S.Zero, sp.S.One)))


def _radicals(algebra: Algebra, x: sp.Expr) -> sp.Expr:
    """A number that SymPy writes with roots, in atoms."""
    parts = [_radicals(algebra, part) for part in x.args]
    if x.is_Pow:
        return power(algebra, *parts)
    return x.func(*parts) if parts else x


def _from_tangent(algebra: Algebra, tangent: sp.Expr) -> Pair:
    secant = square_root(algebra, 1 + tangent**2)
    return 1 / secant, tangent / secant


def _sum(a: Pair, b: Pair) -> Pair:
    return a[0] * b[0] - a[1] * b[1], a[1] * b[0] + a[0] * b[1]


def _times(k: int, pair: Pair) -> Pair:
    cos, sin = pair
    terms = [
        (-1) ** (j // 2) * math.comb(k, j) * cos ** (k - j) * sin**j
        for j in range(k + 1)
    ]
    return sp.Add(*terms[::2]), sp.Add(*terms[1::2])


def _is_acute(symbol: sp.Symbol) -> bool:
    if not isinstance(symbol, Declared):
        return False
    declared = symbol.declaration
    return (
        declared.dimension == ANGLE
        and declared.range.low >= 0
        and declared.range.high <= math.pi / 2
        and declared.range.excludes(math.pi / 2)
    )
