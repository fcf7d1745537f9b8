"""Ratios of polynomials in atoms, and the relations that the atoms obey."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import IntEnum
from functools import lru_cache
from math import lcm
from typing import Any

import sympy as sp
from sympy.polys.fields import FracField


class Refused(Exception):
    """No sound rule applies."""


class FinerUnit(Exception):
    """A unit has been divided further, so the translation must start again."""


class Shape(IntEnum):
    """How an atom varies inside the range of the symbols, from best to worst."""

    ANALYTIC = 0
    WITH_POLES = 1  # but a single function on all sides of them
    BRANCHED = 2  # a root, which may pass from one of its branches to another
    UNKNOWN = 3


@dataclass(frozen=True)
class Atom:
    """A symbol, or a `function` of earlier atoms, and what is known of it."""

    function: Any  # a name, or SymPy's own function if there are no rules for it
    argument: Any
    shape: Shape = Shape.ANALYTIC
    bounds: tuple[Any, Any] | None = None  # None unless it is known to be real
    strict: bool = False  # it meets its bounds at the ends of the range, if at all
    relation: tuple[int, Any] | None = None  # (n, x) says that its nth power is x
    half_turns: tuple[Any, Any] | None = None  # an angle's exact bounds, over π


@dataclass
class Algebra:
    """The atoms of one translation. `names` and `units` outlast a fresh start.

    A `literal` one keeps what the usual rules would hide: a sum of angles stays whole,
    and factors are sought before any relation is applied.
    """

    names: dict[Hashable, sp.Symbol]
    units: dict[Hashable, int]
    literal: bool = False
    atoms: dict[sp.Symbol, Atom] = field(default_factory=dict)
    signs: dict[sp.Expr, Any] = field(default_factory=dict)
    decided: list[tuple[sp.Expr, int]] = field(default_factory=list)  # signs assumed
    applied: list[tuple[Any, list[sp.Expr], sp.Symbol]] = field(default_factory=list)
    _used: set[Hashable] = field(default_factory=set)

    def add(self, atom: Atom) -> sp.Symbol:
        """The name that stands for `atom`."""
        key = (atom.function, atom.argument, atom.relation)
        name = self.names.setdefault(key, sp.Symbol(f"a{len(self.names)}"))
        self.atoms.setdefault(name, atom)
        return name

    def familiar(self, function: str, argument: sp.Expr) -> sp.Expr:
        """`argument`, in the form in which `function` has met it before."""
        for atom in self.atoms.values():
            if atom.function == function and self.is_zero(atom.argument - argument):
                return atom.argument
        return argument

    def unit(self, key: Hashable, parts: int) -> int:
        """A multiple of `parts` that serves the whole claim: 6 for x/2 and x/3."""
        before = self.units.get(key, 1)
        self.units[key] = lcm(before, parts)
        if self.units[key] != before and key in self._used:
            raise FinerUnit
        self._used.add(key)
        return self.units[key]

    def is_real(self, x: sp.Expr) -> bool:
        return all(self.atoms[name].bounds for name in x.free_symbols)

    def shape(self, x: sp.Expr) -> Shape:
        """The worst shape among the atoms of `x`."""
        shapes = (self.atoms[name].shape for name in x.free_symbols)
        return max(shapes, default=Shape.ANALYTIC)

    def within(self, x: sp.Expr) -> list[sp.Symbol]:
        """The atoms that `x` rests on, each before those that it is made from."""
        found, ordered = set(x.free_symbols), []
        for name, atom in reversed(self.atoms.items()):
            if name in found:
                ordered.append(name)
                if atom.function != "symbol":
                    found |= atom.argument.free_symbols
                if atom.relation:
                    found |= atom.relation[1].free_symbols
        return ordered

    def fraction(self, x: sp.Expr, related: bool = True) -> tuple[Any, Any]:
        """Numerator and denominator as polynomials; `related` applies relations."""
        names = self.within(x)
        ratios = _field(tuple(names))
        ratio = ratios(x)
        for index, name in enumerate(names if related else ()):
            if relation := self.atoms[name].relation:
                n, power = relation
                if max(ratio.numer.degree(index), ratio.denom.degree(index)) >= n:
                    ratio = _lower(ratio, index, n, ratios(power))
        return ratio.numer, ratio.denom

    def is_zero(self, x: sp.Expr) -> bool:
        return x == 0 or not self.fraction(x)[0]

    def normal(self, x: sp.Expr) -> sp.Expr:
        top, bottom = self.fraction(x)
        return top.as_expr() / bottom.as_expr()

    def factors(self, x: sp.Expr) -> tuple[sp.Rational, list[tuple[sp.Expr, int]]]:
        """`x` as a number times whole powers of irreducible polynomials."""
        number, factors = sp.S.One, []
        for polynomial, side in zip(
            self.fraction(x, not self.literal), (1, -1), strict=True
        ):
            content, found = _factor(polynomial.as_expr())
            number *= content**side
            factors += [(factor, side * int(power)) for factor, power in found]
        return number, factors

    def terms(self, x: sp.Expr) -> list[tuple[sp.Rational, sp.Expr]]:
        """`x` as a sum, each term split into its number and the rest."""
        top, bottom = self.fraction(x)
        if not top:
            return []
        whole, rest = divmod(top.quo_ground(bottom.LC), bottom.monic())
        terms = [term.as_coeff_Mul() for term in sp.Add.make_args(whole.as_expr())]
        for term in sp.Add.make_args(rest.as_expr()):
            terms.append((term / bottom.monic().as_expr()).as_coeff_Mul())
        return [(number, term) for number, term in terms if number]


@lru_cache(maxsize=256)
def _field(names: tuple[sp.Symbol, ...]) -> FracField:
    return FracField(names or (sp.Dummy(),), sp.QQ)


@lru_cache(maxsize=1024)
def _factor(polynomial: sp.Expr) -> tuple[sp.Rational, list[tuple[sp.Expr, int]]]:
    return (polynomial, []) if polynomial.is_Rational else sp.factor_list(polynomial)


def _lower(ratio: Any, index: int, n: int, power: Any) -> Any:
    """Replace the nth power of one atom by `power`."""
    ring = ratio.numer.ring
    most = max(ratio.numer.degree(index), ratio.denom.degree(index)) // n
    weights = [
        (power.numer**k if k else ring.one) * power.denom ** (most - k)
        for k in range(most + 1)
    ]
    top, bottom = ring.zero, ring.zero
    for degree in range(n * (most + 1)):
        weight = weights[degree // n] * ring.gens[index] ** (degree % n)
        top += ratio.numer.coeff_wrt(index, degree) * weight
        bottom += ratio.denom.coeff_wrt(index, degree) * weight
    if not bottom:
        raise Refused("A divisor is zero.")
    return ratio.new(top, bottom)
