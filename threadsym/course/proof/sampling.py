"""Points within the ranges of symbols, and the values of expressions there."""

import math
import random
from collections.abc import Iterator
from functools import lru_cache

import sympy as sp

from threadsym.formula.declaration import Declared

Point = dict[sp.Symbol, sp.Expr]

_DIGITS = 60
_TRACKED = (sp.sin, sp.cos, sp.tan, sp.atan, sp.exp, sp.log)


def counterexample(
    left: sp.Expr, right: sp.Expr, samples: int, small: bool = False
) -> Point | None:
    """A point at which the sides differ, if a few samples find one."""
    symbols = list(sp.ordered(left.free_symbols | right.free_symbols))
    rooted = has_roots(left, right)
    for point in points(symbols, samples, small):
        if rooted and seem_equal(left, right, point):
            continue
        a, b = value(left, point), value(right, point)
        if a is not None and b is not None and not close(a, b):
            return point
    return None


def has_roots(*sides: sp.Expr) -> bool:
    """Whether a side has roots, in which `value` is slow to make sure of a zero."""
    return any(map(_is_surd, sides))


def seem_equal(left: sp.Expr, right: sp.Expr, point: Point) -> bool:
    """Whether the sides agree at `point`, by a quick sum that tracks no rounding."""
    rounded = {symbol: x.n(_DIGITS) for symbol, x in point.items()}
    try:
        return close(*(side.xreplace(rounded).n(_DIGITS) for side in (left, right)))
    except (ArithmeticError, TypeError, ValueError):
        return False


def value(x: sp.Expr, point: Point) -> sp.Expr | None:
    """`x` at `point`, or None if it is not finite or no digit can be trusted."""
    try:
        if _is_surd(x):  # SymPy may take hours over the sign of an exact one
            number = x.evalf(_DIGITS, subs=point, strict=True)
        else:
            for part in filter(_is_surd, x.atoms(sp.Add)):
                part.evalf(subs=point, strict=True)  # raises if it may be zero
            number = x.xreplace(point).evalf(_DIGITS, strict=True)
    except (ArithmeticError, TypeError, ValueError):
        return None
    return number if number.is_number and number.is_finite else None


def _is_surd(x: sp.Expr) -> bool:
    """Whether `x` has a root, and only functions whose rounding evalf tracks."""
    functions = x.atoms(sp.Function, sp.Max, sp.Min)
    rooted = any(not power.exp.is_Integer for power in x.atoms(sp.Pow))
    return rooted and all(part.func in _TRACKED for part in functions)


def close(a: sp.Expr, b: sp.Expr) -> bool:
    """Whether two results of `value` differ by no more than their rounding."""
    return bool(abs(a - b) <= (1 + abs(a) + abs(b)) / 10 ** (_DIGITS - 15))


def points(
    symbols: list[sp.Symbol], count: int, small: bool = False
) -> Iterator[Point]:
    """At most `count` points, the same on every run.

    With `small`, a symbol that has no declared range is positive and, as an angle,
    acute, wherever its assumptions allow that.
    """
    for attempt in range(count):
        point = {
            symbol: _sample(symbol, f"{attempt} {place}", small)
            for place, symbol in enumerate(symbols)
        }
        if None not in point.values():
            yield point


@lru_cache(maxsize=4096)
def _sample(symbol: sp.Symbol, seed: str, small: bool) -> sp.Expr | None:
    """A number that has every property the symbol claims, if one turns up."""
    generator = random.Random(seed)
    denominator = 1 if symbol.is_integer else 97
    low, high = -4.0, 4.0
    if small and not (symbol.is_integer or symbol.is_nonpositive):
        low, high = 0.05, 1.5
    if isinstance(symbol, Declared):  # its range may be narrow, or lie far out
        span = symbol.declaration.range
        low = max(span.low, min(span.high, 0) - 4)
        high = min(span.high, max(low, 0) + 4)
        denominator *= math.ceil(1 / (high - low)) if high > low else 1
    for _ in range(200):
        x = sp.Rational(round(generator.uniform(low, high) * denominator), denominator)
        if isinstance(symbol, Declared) and symbol.declaration.range.excludes(float(x)):
            continue
        facts = getattr(symbol, "assumptions0", {}).items()
        if symbol.is_Symbol and all(getattr(x, f"is_{k}") == v for k, v in facts):
            return x
    return None
