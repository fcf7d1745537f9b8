"""What the reduction can establish. False means only that it could not."""

from collections.abc import Callable, Iterator

import sympy as sp

from threadsym.course.proof.reduction import waves
from threadsym.course.proof.reduction.algebra import Algebra, FinerUnit, Refused
from threadsym.course.proof.reduction.angles import cos_and_sin
from threadsym.course.proof.reduction.radicals import absolute
from threadsym.course.proof.reduction.signs import never_negative, sign
from threadsym.course.proof.reduction.translation import cases


def equal(left: sp.Expr, right: sp.Expr) -> bool:
    """Whether the sides are equal. The first names the atoms, so each has a turn."""
    return _established(_equal, (left, right), (right, left))


def nonnegative(x: sp.Expr) -> bool:
    return _established(lambda *case: never_negative(*case) or _vanishes(*case), (x,))


def _established(test: Callable[..., bool], *orders: tuple[sp.Expr, ...]) -> bool:
    """Whether some translation passes `test` in every case; raise if none exists."""
    refusals = []
    for literal in (False, True):
        for order in orders:
            translated = cases(*order, literal=literal)
            try:
                if all(test(algebra, *sides) for algebra, sides in translated):
                    return True
            except Refused as refusal:
                refusals.append(refusal)
    if len(refusals) == 2 * len(orders):
        raise refusals[0]
    return False


def _equal(algebra: Algebra, a: sp.Expr, b: sp.Expr) -> bool:
    if algebra.is_zero(a - b):
        return True
    real = algebra.is_real(a) and algebra.is_real(b)
    if real and algebra.is_zero(a**2 - b**2) and sign(algebra, a * b).side == 1:
        return True
    if _vanishes(algebra, a - b):
        return True
    rooted = real and any(
        algebra.atoms[x].function == "root" for x in (a - b).atoms(sp.Symbol)
    )
    return (
        rooted
        and waves.vanishes(algebra, a**2 - b**2)
        and sign(algebra, a * b).side == 1
    )


def _vanishes(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether `x` is zero by a rule that is too slow to apply to every claim."""
    for rule in (_cancels, waves.vanishes, _is_no_angle, _follows_from_signs):
        try:
            if rule(algebra, x):
                return True
        except FinerUnit:  # it is too late to start again
            return False
    return False


def _cancels(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether a factor of `x` is atan a − atan a, or a + b·√c with opposite terms."""
    kinds = {name: algebra.atoms[name].function for name in algebra.within(x)}
    if not {"root", "atan"} & set(kinds.values()):
        return False
    for factor in (factor for factor, power in algebra.factors(x)[1] if power > 0):
        for name in (name for name in kinds if factor.has(name)):
            rest = factor.subs(name, 0)
            term = sp.expand(factor - rest)
            if kinds[name] == kinds.get(other := -rest * name / term) == "atan":
                slopes = (algebra.atoms[angle].argument for angle in (name, other))
                if _equal(algebra, *slopes):
                    return True
            alike = kinds[name] == "root" and algebra.is_zero(rest**2 - term**2)
            if alike and sign(algebra, rest * term).side == -1:
                return True
    return False


def _is_no_angle(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether a factor of `x` is an angle with a cosine of 1, and less than a turn."""
    inverses = [
        name
        for name in sp.ordered(x.free_symbols)
        if algebra.atoms[name].function in ("atan", "asin")
    ]
    for factor, power in algebra.factors(x)[1] if inverses else ():
        if power > 0 and factor.has(*inverses) and sp.Poly(factor).total_degree() == 1:
            angle = factor / sp.gcd_list([factor.coeff(name) for name in inverses])
            small = all(never_negative(algebra, 6 + k * angle) for k in (1, -1))
            if small and _equal(algebra, cos_and_sin(algebra, angle)[0], sp.S.One):
                return True
    return False


def _follows_from_signs(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether `x` is a sum of multiples of what is zero in this case."""
    if any(algebra.atoms[name].function == "log" for name in algebra.within(x)):
        return False  # a power is written with a logarithm, which fails at zero
    tops = (algebra.fraction(zero)[0] for zero in _zeros(algebra))
    zeros = [top.as_expr() for top in tops if not top.is_ground]
    if not zeros:
        return False
    names = algebra.within(sp.Tuple(x, *zeros))
    return bool(sp.reduced(algebra.fraction(x)[0].as_expr(), zeros, *names)[1] == 0)


def _zeros(algebra: Algebra) -> Iterator[sp.Expr]:
    for difference, outcome in algebra.decided:
        yield absolute(algebra, difference) - outcome * difference
        if not outcome:
            yield difference
    for head, inner, name in algebra.applied:
        if head is sp.sign:
            yield name * absolute(algebra, inner[0]) - inner[0]
            if algebra.is_real(inner[0]):
                yield name * inner[0] - absolute(algebra, inner[0])
                yield name**3 - name
