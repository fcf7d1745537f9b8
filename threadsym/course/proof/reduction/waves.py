"""A test for zero by Euler's formula, which relates all multiples of an angle.

The translation leaves sin 30x and cos 29° whole, since the addition theorems would
make them too long. As powers of exp(ix) and of a root of unity they are short.
"""

from collections.abc import Iterator
from math import lcm, prod
from typing import Any

import sympy as sp
from sympy.polys.rings import ring

from threadsym.course.proof.reduction.algebra import Algebra, Atom
from threadsym.course.proof.reduction.angles import pi

_LONGEST_RELATION = 2310  # the product of the primes in the order of the root of unity
# The square roots with which SymPy writes sines and cosines. The root of each key
# is twice the sum of the cosines of these angles, which are in degrees.
_SURDS: dict[sp.Expr, list[float]] = {
    sp.S(2): [45],
    sp.S(3): [30],
    sp.S(5): [36, 72],
    2 + sp.sqrt(2): [22.5],
    2 - sp.sqrt(2): [67.5],
    5 + sp.sqrt(5): [27, 63],
    5 - sp.sqrt(5): [9, 99],
}


def vanishes(algebra: Algebra, x: sp.Expr) -> bool:
    """Whether `x` is zero once its circular functions are written as exponentials."""
    top = algebra.fraction(x)[0].as_expr()
    top = top.xreplace({name: _cosines(algebra, name) for name in top.free_symbols})
    waves = dict(_waves(algebra, top))
    if not waves:
        return False
    half_turn = ("angle", pi(algebra))
    parts = {half_turn: 2}  # each generator is the exponential of a term over this
    for _, exponent in waves.values():
        for key, number in exponent.items():
            parts[key] = lcm(parts.get(key, 1), number.q)
    order = 2 * parts[half_turn]
    primes = prod(sp.primefactors(order, limit=_LONGEST_RELATION))
    units = {key: sp.Dummy() for key in parts}
    polynomials = ring([*units.values(), *sp.ordered(top.free_symbols)], sp.QQ)[0]
    unity = polynomials(units[half_turn])
    total = polynomials(top)
    for name, (function, exponent) in waves.items():
        up = down = polynomials.one
        for key, number in exponent.items():
            power = polynomials(units[key]) ** abs(int(number * parts[key]))
            up, down = (up * power, down) if number > 0 else (up, down * power)
        ratio = _ratio(function, up, down, unity ** (order // 4))
        total = _wrapped(_substituted(total, polynomials(name), *ratio), order)
    if total and primes <= _LONGEST_RELATION:
        relation = sp.cyclotomic_poly(primes, units[half_turn] ** (order // primes))
        total = total.rem(polynomials(relation))
    return not total


def _cosines(algebra: Algebra, name: sp.Symbol) -> sp.Expr:
    """The atom `name` as a sum of cosines if it is one of the surds, or else itself."""
    surd = name
    for part in algebra.within(name):
        atom = algebra.atoms[part]
        if atom.function != "root" or not atom.relation or atom.relation[0] != 2:
            return name
        surd = surd.xreplace({part: sp.sqrt(atom.argument)})
    angles = [pi(algebra) * sp.Rational(x) / 180 for x in _SURDS.get(surd**2, [])]
    span = sp.S.NegativeOne, sp.S.One
    return 2 * sum(algebra.add(Atom("cos", x, bounds=span)) for x in angles) or name


def _waves(algebra: Algebra, x: sp.Expr) -> Iterator[tuple[sp.Symbol, Any]]:
    """The atoms of `x` that are ratios of exponentials: how, and of which terms."""
    for name in sp.ordered(x.free_symbols):
        atom = algebra.atoms[name]
        function, argument = atom.function, atom.argument
        if function == "i":
            function, argument = "exp(i)", pi(algebra) / 2
        elif function == "root" and atom.relation and atom.relation[0] == 2:
            base, power = (argument - 1).as_base_exp()
            inner = algebra.atoms.get(base)
            if inner and inner.function == "tan" and power == 2:
                function, argument = "sec", inner.argument  # of an acute angle
        if function in ("cos", "sin", "tan", "sec", "exp", "exp(i)"):
            kind = "exp" if function == "exp" else "angle"
            exponent: dict[Any, sp.Rational] = {}
            for number, term in algebra.terms(argument):
                exponent[kind, term] = exponent.get((kind, term), 0) + number
            yield name, (function, exponent)


def _ratio(function: Any, up: Any, down: Any, i: Any) -> tuple[Any, Any]:
    """A function's numerator and denominator, if its exponential is `up` / `down`."""
    cos, sin, radius = up**2 + down**2, i * (down**2 - up**2), 2 * up * down
    ratios = {"cos": (cos, radius), "sin": (sin, radius), "tan": (sin, cos)}
    return (ratios | {"sec": (radius, cos)}).get(function, (up, down))


def _substituted(x: Any, name: Any, top: Any, bottom: Any) -> Any:
    """The numerator of `x` with `top` / `bottom` in place of `name`."""
    total, weight = x.ring.zero, x.ring.one
    for degree in range(x.degree(name) if x else -1, -1, -1):
        total = total * top + x.coeff_wrt(name, degree) * weight
        weight *= bottom
    return total


def _wrapped(x: Any, order: int) -> Any:
    """`x` with fewer powers of its first generator, a root of unity of even `order`."""
    terms: dict[tuple[int, ...], Any] = {}
    for (power, *others), number in x.items():
        half_turns, rest = divmod(power, order // 2)
        key = (rest, *others)
        terms[key] = terms.get(key, 0) + (-1) ** half_turns * number
    return x.ring(terms)
