"""From SymPy's expressions to atoms, one case of their conditions at a time."""

import math
import operator
from collections.abc import Hashable, Iterator
from functools import reduce
from typing import Any

import sympy as sp

from threadsym.course.proof.reduction import angles, exponentials, radicals, unknowns
from threadsym.course.proof.reduction.algebra import Algebra, Atom, FinerUnit, Refused
from threadsym.course.proof.reduction.domain import can_be_real, seldom_zero
from threadsym.course.proof.reduction.signs import never_negative
from threadsym.formula.declaration import ANGLE, Declared

Compared = tuple[sp.Expr, sp.Expr]
Outcomes = dict[Compared, int]  # the sign of the first less the second

_MOST_CASES = 3**6

# Each function as a numerator and a denominator: from cos and sin, or cosh and sinh.
_RATIOS = {
    (sp.sin, sp.sinh): lambda cos, sin: (sin, sp.S.One),
    (sp.cos, sp.cosh): lambda cos, sin: (cos, sp.S.One),
    (sp.tan, sp.tanh): lambda cos, sin: (sin, cos),
    (sp.cot, sp.coth): lambda cos, sin: (cos, sin),
    (sp.sec, sp.sech): lambda cos, sin: (1, cos),
    (sp.csc, sp.csch): lambda cos, sin: (1, sin),
}
_COMPARISONS = {
    sp.Eq: operator.eq,
    sp.Ne: operator.ne,
    sp.Lt: operator.lt,
    sp.Le: operator.le,
    sp.Gt: operator.gt,
    sp.Ge: operator.ge,
}


def cases(*sides: sp.Expr, literal: bool) -> Iterator[tuple[Algebra, list[sp.Expr]]]:
    """The sides in atoms, once for each way in which their comparisons may fall.

    No comparison is ever solved, so a case that cannot occur is among them too.
    """
    names: dict[Hashable, sp.Symbol] = {}
    pending: list[Outcomes] = [{}]
    for _ in range(_MOST_CASES):
        outcomes = pending.pop()
        units: dict[Hashable, int] = {}
        while True:
            case = _Case(Algebra(names, units, literal), outcomes)
            try:
                translated = [case.value(side) for side in sides]
                break
            except FinerUnit:
                continue
        yield case.algebra, translated
        for compared in case.assumed:
            pending += [outcomes | {compared: other} for other in (0, -1)]
            outcomes = outcomes | {compared: 1}
        if not pending:
            return
    raise Refused("The conditions make too many cases.")


class _Case:
    """A translation in which comparisons fall as in `outcomes`, or else as 1."""

    def __init__(self, algebra: Algebra, outcomes: Outcomes) -> None:
        self.algebra = algebra
        self.outcomes = outcomes
        self.assumed: list[Compared] = []
        self.done: dict[sp.Expr, sp.Expr] = {}

    def value(self, x: sp.Expr) -> sp.Expr:
        if x not in self.done:
            self.done[x] = self._translate(x)
        return self.done[x]

    def _translate(self, x: sp.Expr) -> sp.Expr:
        algebra = self.algebra
        if x.is_Rational:
            return x
        if isinstance(x, sp.Symbol):
            return sp.S.Zero if x.is_zero else algebra.add(_symbol(x))
        if x is sp.pi:
            return angles.pi(algebra)
        if x is sp.E:
            return exponentials.exp(algebra, sp.S.One)
        if x is sp.I:
            return radicals.imaginary_unit(algebra)
        if x.func in (sp.Add, sp.Mul):
            return x.func(*map(self.value, x.args))
        if x.func is sp.Pow:
            return self._power(x)
        if x.func in (sp.Max, sp.Min):
            return self._extreme(x)
        if x.func is sp.Piecewise:
            for branch, condition in x.args:
                if self._holds(condition):
                    return self.value(branch)
            raise Refused(f"{x} needs a last branch whose condition is True.")
        if isinstance(x, sp.UnevaluatedExpr):
            return self.value(x.args[0])
        if (plainer := self._plainer(x)) is not None:
            return self.value(plainer)
        return self._function(x)

    def _plainer(self, x: sp.Expr) -> sp.Expr | None:
        """`x` in terms of functions that have rules, if it can be so written."""
        if x is sp.GoldenRatio or (x.func is sp.binomial and x.args[1].is_Integer):
            return plainer if (plainer := sp.expand_func(x)) != x else None
        if x.func in (sp.asec, sp.acsc):
            return (sp.acos if x.func is sp.asec else sp.asin)(1 / x.args[0])
        if x.func is sp.Mod:
            self._nonzero(self.value(x.args[1]), x)
        if x.func not in (sp.re, sp.im, sp.conjugate, sp.acot, sp.atan2):
            return None
        if not all(self.algebra.is_real(self.value(part)) for part in x.args):
            return None
        u = x.args[-1]
        if x.func in (sp.re, sp.im, sp.conjugate):
            return sp.S.Zero if x.func is sp.im else u
        if not never_negative(self.algebra, self.value(u)):
            return None
        if x.func is sp.acot:
            return sp.pi / 2 - sp.atan(u)
        return sp.asin(x.args[0] / sp.sqrt(x.args[0] ** 2 + u**2))

    def _unknown(self, x: sp.Expr) -> sp.Expr:
        head, arguments = unknowns.head_and_arguments(x)
        return unknowns.value(self.algebra, x, head, list(map(self.value, arguments)))

    def _function(self, x: sp.Expr) -> sp.Expr:
        if not x.is_Function or len(x.args) != 1:
            return self._unknown(x)
        algebra, inner = self.algebra, self.value(x.args[0])
        for (circular, hyperbolic), ratio in _RATIOS.items():
            if x.func is circular:
                top, bottom = ratio(*angles.cos_and_sin(algebra, inner))
            elif x.func is hyperbolic:
                e = exponentials.exp(algebra, inner)
                top, bottom = ratio((e + 1 / e) / 2, (e - 1 / e) / 2)
            else:
                continue
            return top / self._nonzero(bottom, x)
        match x.func:
            case sp.exp:
                return exponentials.exp(algebra, inner)
            case sp.log:
                return self._log(inner, x)
            case sp.Abs:
                return radicals.absolute(algebra, inner)
            case sp.atan:
                if not algebra.is_real(inner):
                    self._nonzero(1 + inner**2, x)
                return angles.atan(algebra, inner)
            case sp.asin:
                return angles.asin(algebra, inner)
            case sp.acos:
                return angles.pi(algebra) / 2 - angles.asin(algebra, inner)
            case sp.asinh:
                root = radicals.square_root(algebra, inner**2 + 1)
                return exponentials.log(algebra, inner + root)
            case sp.acosh:
                a, b = (radicals.square_root(algebra, inner + k) for k in (1, -1))
                return exponentials.log(algebra, inner + a * b)
            case sp.atanh:
                return (self._log(1 + inner, x) - self._log(1 - inner, x)) / 2
        return self._unknown(x)

    def _power(self, x: sp.Pow) -> sp.Expr:
        base, exponent = map(self.value, x.args)
        if not exponent.is_Rational:
            return exponentials.exp(self.algebra, exponent * self._log(base, x))
        if exponent <= 0:
            self._nonzero(base, x)
        return radicals.power(self.algebra, base, exponent)

    def _extreme(self, x: sp.Expr) -> sp.Expr:
        side = 1 if x.func is sp.Max else -1
        return reduce(
            lambda a, b: (a + b + side * radicals.absolute(self.algebra, a - b)) / 2,
            (self._real(part) for part in x.args),
        )

    def _holds(self, condition: Any) -> bool:
        if condition is sp.true or condition is sp.false:
            return bool(condition)
        if condition.func in (sp.And, sp.Or, sp.Not):
            parts = [self._holds(part) for part in condition.args]
            if condition.func is sp.Not:
                return not parts[0]
            return all(parts) if condition.func is sp.And else any(parts)
        if condition.func not in _COMPARISONS:
            raise Refused(f"A proof has no rules for the condition {condition}.")
        return bool(_COMPARISONS[condition.func](self._outcome(condition.args), 0))

    def _outcome(self, compared: Compared) -> int:
        difference = self._real(compared[0]) - self._real(compared[1])
        for earlier, outcome in self.algebra.decided:
            for side in (1, -1):
                if self.algebra.is_zero(difference - side * earlier):
                    return side * outcome
        if compared not in self.outcomes:
            self.assumed.append(compared)
        self.algebra.decided.append((difference, self.outcomes.get(compared, 1)))
        return self.algebra.decided[-1][1]

    def _log(self, x: sp.Expr, whole: sp.Expr) -> sp.Expr:
        return exponentials.log(self.algebra, self._nonzero(x, whole))

    def _nonzero(self, x: sp.Expr, whole: sp.Expr) -> sp.Expr:
        if not seldom_zero(self.algebra, x):
            raise Refused(f"{whole} may be undefined on all or part of the range.")
        return x

    def _real(self, x: sp.Expr) -> sp.Expr:
        if not (isinstance(x, sp.Expr) and can_be_real(self.algebra, self.value(x))):
            raise Refused(f"{x} is compared, but may not be real.")
        return self.value(x)


def _symbol(symbol: sp.Symbol) -> Atom:
    if not symbol.is_commutative or symbol.is_finite is False:
        raise Refused(f"{symbol} does not stand for a finite number.")
    if not symbol.is_real:
        return Atom("symbol", symbol)
    low, high, half_turns = -sp.oo, sp.oo, None
    if isinstance(symbol, Declared):
        span = symbol.declaration.range
        low, high = _end(span.low, min), _end(span.high, max)
        if symbol.declaration.dimension == ANGLE:
            half_turns = _in_half_turns(span.low, span.high)
    elif symbol.is_nonnegative:
        low = sp.S.One if symbol.is_integer and symbol.is_positive else sp.S.Zero
    elif symbol.is_nonpositive:
        high = sp.S.Zero
    return Atom(
        "symbol", symbol, bounds=(low, high), strict=True, half_turns=half_turns
    )


def _in_half_turns(*ends: float) -> Any:
    """The ends of an angle's range over π, if they were declared in whole degrees."""
    if all(
        math.isfinite(x) and math.radians(round(math.degrees(x))) == x for x in ends
    ):
        return tuple(sp.Rational(round(math.degrees(x)), 180) for x in ends)
    return None


def _end(end: float, outer: Any) -> sp.Expr:
    """An end of a range, exactly. A float such as `math.pi` is moved outward."""
    if math.isinf(end):
        return sp.sympify(end)
    exact = sp.Rational(end)
    if exact.q <= 1024:
        return exact
    return outer(exact * (1 + sp.Rational(k, 2**50)) for k in (1, -1))
