"""What to tell a reader whose claim was not proved.

Sampled numbers choose the advice, so it is a likely cause and never a verdict.
"""

import math
from collections.abc import Iterator
from itertools import islice, permutations

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from threadsym.course.proof import sampling
from threadsym.course.proof.sampling import Point, close, points, value
from threadsym.course.typesetting.complaints import clipped, namesakes
from threadsym.formula.declaration import ANGLE, Declared

_SAMPLES = 12
_MOST_OPERATIONS = 400  # in a claim whose slip is searched for
_MOST_REPAIRS = 80
_MOST_TERMS = 300  # in a difference that is factored


def on_equality(left: sp.Expr, right: sp.Expr, obstacle: str) -> list[str]:
    """Sentences on a failed claim: the verdict, the difference and the next step."""
    if twins := namesakes([left, right]):
        return [f"Not proved: {clipped(left)} against {clipped(right)}.", twins]
    difference = clipped(_tidied(left - right))
    point = sampling.counterexample(left, right, _SAMPLES, small=True)
    elsewhere = point is None
    if elsewhere:
        point = sampling.counterexample(left, right, _SAMPLES)
    if point is None:
        verdict = f"Could not reduce the difference to zero: {difference}."
        return [verdict, *_undecided(left, right, obstacle=obstacle)]
    gap = sp.N(value(left, point) - value(right, point), 6)  # type: ignore[operator]
    return [
        f"False: {clipped(left)} is not {clipped(right)}.",
        f"They differ by {gap}{_at(point, left, right)}.",
        *([f"Left minus right is {difference}."] if point and right != 0 else []),
        _missing_range(point, left, right) if elsewhere else _slip(left, right, point),
    ]


def on_sign(x: sp.Expr, obstacle: str) -> list[str]:
    """Sentences on a failed claim that `x` is never negative."""
    verdict = f"Could not show that this is never negative: {clipped(x)}."
    if twins := namesakes([x]):
        return [verdict, twins]
    for small in () if obstacle else (True, False):
        for point in points(list(sp.ordered(x.free_symbols)), 2 * _SAMPLES, small):
            found = value(x, point)
            if found is None or close(found, abs(found)):
                continue
            fault = "negative" if found.is_real else "not real"
            return [
                f"False: {clipped(x)} is {fault}, {found.n(6)}{_at(point, x)}.",
                "If it holds only under a condition, such as a > b, put that in: "
                "write a as b plus a positive symbol."
                if small
                else _missing_range(point, x),
            ]
    bare = x.xreplace({part: sp.Dummy() for part in x.atoms(sp.Function)})
    mixed = [s for s in sp.ordered(bare.free_symbols) if _inside_a_function(s, x)]
    if mixed and not obstacle:
        obstacle = (
            f"No counterexample turned up. As {mixed[0]} stands both inside a function "
            f"and outside it, try the sign of the derivative, .diff({mixed[0]}), and "
            "the value at one point."
        )
    return [verdict, *_undecided(x, obstacle=obstacle)]


def _inside_a_function(symbol: sp.Symbol, x: sp.Expr) -> bool:
    return any(part.has(symbol) for part in x.atoms(sp.Function))


def _angles(*sides: sp.Expr) -> set[sp.Symbol]:
    """The symbols that are declared as angles, or stand in a circular function."""
    return {
        symbol
        for side in sides
        for function in side.atoms(TrigonometricFunction)
        for term in sp.Add.make_args(function.args[0])
        if (symbol := term.as_coeff_Mul()[1]).is_Symbol
    } | {
        symbol
        for side in sides
        for symbol in side.atoms(Declared)
        if symbol.declaration.dimension == ANGLE
    }


def _at(point: Point, *sides: sp.Expr) -> str:
    angles = _angles(*sides)
    places = [
        f"{symbol} = {x}" + f" ({math.degrees(x):.0f}°)" * (symbol in angles)
        for symbol, x in point.items()
    ]
    return f" at {clipped(', '.join(places))}" if places else ""


def _missing_range(point: Point, *sides: sp.Expr) -> str:
    plain = [symbol for symbol in point if not isinstance(symbol, Declared)]
    angles = _angles(*sides)
    wide = [s for s in plain if s in angles and not 0 <= point[s] < math.pi / 2]
    negative = [s for s in plain if s not in angles and point[s] < 0]
    cures = [
        f'If {s} is an acute angle, declare it so: {s} = ts.symbols.new("{s}", '
        "like=ts.symbols.alpha)."
        for s in wide
    ] + [
        f'If {s} is positive, declare it so: {s} = Symbol("{s}", positive=True).'
        for s in negative
    ]
    cure = " ".join(cures[:3]) or "Give each symbol its range with ts.symbols.new."
    return f"The claim held for small positive values, so a range is missing. {cure}"


def _undecided(*sides: sp.Expr, obstacle: str) -> list[str]:
    symbols = set().union(*(side.free_symbols for side in sides))
    if obstacle:
        advice = obstacle
    elif unknown := sp.Tuple(*sides).atoms(AppliedUndef):
        advice = (
            f"The claim must hold whatever {clipped(min(unknown, key=str))} is, and no "
            "numbers can be tried. If it has a formula, put that in with .subs."
        )
    else:
        advice = (
            "No counterexample turned up, so the claim may be true. Prove it in "
            "smaller steps, with a symbol in place of a part that recurs."
        )
    if loose := sorted(str(s) for s in symbols if s.is_real is None):
        return [
            advice,
            f"Nothing says that {clipped(', '.join(loose))} cannot be complex: declare "
            "each with real=True or positive=True, or with ts.symbols.new.",
        ]
    return [advice]


def _slip(left: sp.Expr, right: sp.Expr, found: Point) -> str:
    """The one small change that makes the sides agree, or else how to look for it."""
    for part in sp.ordered(sp.Tuple(left, right).atoms(TrigonometricFunction)):
        if (angle := part.args[0].as_coeff_Add()[0]) and abs(angle) >= 2:
            return (
                f"The {abs(angle)} in {clipped(part)} is in radians. For degrees, "
                f"write sympy.rad({abs(angle)})."
            )
    places = [found, *points(list(found), 3, small=True)]
    pairs = [(value(left, point), value(right, point)) for point in places]
    known = [(a, b) for a, b in pairs if a is not None and b is not None]
    others = points(list(found), 2 * _SAMPLES, small=True)
    if sum(_agree(left, right, point) for point in others) > 2:  # more than chance
        return (
            "They agree at other points, so the claim needs a condition: look for a "
            "root, an absolute value or an inverse function that changes branch."
        )
    if len(known) == len(places):
        if found and (whole := _as_wholes(known)):
            return whole
        if sp.count_ops(left) + sp.count_ops(right) <= _MOST_OPERATIONS:
            for change, a, b in islice(_repairs(left, right), _MOST_REPAIRS):
                if all(_agree(a, b, point) for point in places):
                    return f"They seem to agree if {change}."
    for symbol in found:
        if _touch(left, right, found, symbol):
            return (
                f"They draw together as {symbol} gets small, so one may be an "
                "approximation. To prove that, compare their series: "
                f".series({symbol}, 0, n).removeO() keeps the powers below n."
            )
    for name, one, other in (("left", left, right), ("right", right, left)):
        alone = sorted(map(str, one.free_symbols - other.free_symbols))
        if alone and not other.is_zero:
            return (
                f"Only the {name} side holds {clipped(', '.join(alone))}: is a "
                "substitution missing, or has one symbol been typed for another?"
            )
    return "Prove each step from the one before it, to find the first that fails."


def _touch(a: sp.Expr, b: sp.Expr, point: Point, symbol: sp.Symbol) -> bool:
    """Whether the sides agree to second order in `symbol`, and one is a polynomial."""
    near = point | {symbol: sp.Rational(1, 10**6)}
    x, y = value(a, near), value(b, near)
    if x is None or y is None or a.is_polynomial(symbol) == b.is_polynomial(symbol):
        return False
    return bool(abs(x - y) < abs(x) / 10**9)


def _agree(a: sp.Expr, b: sp.Expr, point: Point) -> bool:
    if sampling.has_roots(a, b):
        return sampling.seem_equal(a, b, point)
    x, y = value(a, point), value(b, point)
    return x is not None and y is not None and close(x, y)


def _as_wholes(values: list[tuple[sp.Expr, sp.Expr]]) -> str:
    """How the sides are related, if by a sign, a factor, a reciprocal or a constant."""
    a, b = values[0]
    if all(close(x, -y) for x, y in values):
        return "The sides seem to differ only in sign."
    if all(close(x * y, sp.S.One) for x, y in values):
        return "One side seems to be the reciprocal of the other."
    if a and b and all(close(x * b, y * a) for x, y in values):
        return f"The left side seems to be {_named(a / b)} times the right."
    if all(close(x - y, a - b) for x, y in values):
        return f"The sides seem to differ by the constant {_named(a - b)}."
    return ""


def _named(number: sp.Expr) -> sp.Expr:
    """`number` as a simple fraction, perhaps with π or √2, or else to six figures."""
    for unit in (sp.S.One, sp.pi, 1 / sp.pi, sp.sqrt(2), sp.sqrt(3)):
        if number.is_real and abs(number) < 10**9:
            guess = sp.Rational(float(number / unit)).limit_denominator(1000) * unit
            if guess and close(guess.n(60), number):
                return guess
    return number.n(6)


def _repairs(left: sp.Expr, right: sp.Expr) -> Iterator[tuple[str, sp.Expr, sp.Expr]]:
    """Small changes to one side: each in words, with the two sides that it gives."""
    sides = (("right", right, left), ("left", left, right))
    declared = list(sp.ordered(sp.Tuple(left, right).atoms(Declared)))
    for old, new in permutations(declared, 2):
        alike = old.name.partition("_")[0] == new.name.partition("_")[0]
        for name, side, other in sides if alike else ():
            changed = side.xreplace({old: new})
            if changed != side:
                yield f"{old} becomes {new} on the {name}", changed, other
    for name, side, other in sides:
        for part in dict.fromkeys(sp.preorder_traversal(side)):
            for term in part.args if part.is_Add else ():
                changed = side.xreplace({part: part - 2 * term})
                yield f"{clipped(term)} changes its sign on the {name}", changed, other
            if part.func in (sp.sin, sp.cos, sp.tan):
                for function in (sp.sin, sp.cos, sp.tan):
                    if (new := function(*part.args)) != part:
                        change = f"{clipped(part)} becomes {clipped(new)} on the {name}"
                        yield change, side.xreplace({part: new}), other
    for factor in sp.ordered((left * right).atoms(sp.Symbol, TrigonometricFunction)):
        for name, side, other in sides:
            change = f"the {name} side is multiplied by {clipped(factor)}"
            yield change, side * factor, other


def _tidied(x: sp.Expr) -> sp.Expr:
    """`x` factored, if that is quick and makes it shorter."""
    if _terms(x) > _MOST_TERMS:
        return x
    return min(x, sp.factor(x), key=sp.count_ops)


def _terms(x: sp.Basic) -> int:
    """A rough bound on the terms and the degree of `x` multiplied out."""
    parts = [_terms(part) for part in x.args]
    if x.is_Rational:
        size = 1 + max(abs(x.p), x.q).bit_length() // 64
    elif x.is_Pow and x.exp.is_Rational:
        n = min(abs(x.exp.p), _MOST_TERMS)
        size = max(parts[0] ** n, n * n)
    elif x.is_Add:  # over a common denominator
        below = (_terms(sp.denom(term)) for term in x.args)
        size = sum(parts) * math.prod(below)
    elif x.func in (sp.Pow, sp.exp):  # SymPy takes exp(900 x) for a 900th power
        size = max([*parts, *(abs(k.p) ** 2 for k in x.exp.atoms(sp.Rational))])
    else:
        size = math.prod(parts)
    return min(size, _MOST_TERMS + 1)
