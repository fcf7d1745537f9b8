"""Functions for which there are no rules: each value is one more atom.

Equal arguments give equal values, and that is nearly all that a proof may use.
"""

from collections.abc import Hashable
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.matrices.expressions.matexpr import MatrixElement

from threadsym.course.proof.reduction import angles
from threadsym.course.proof.reduction.algebra import Algebra, Atom, Refused, Shape
from threadsym.course.proof.reduction.domain import seldom_zero

_FACTS = ("real", "positive", "nonnegative", "negative", "nonpositive", "integer")
_WITHOUT_POLES = {sp.floor, sp.ceiling, sp.frac, sp.sign, sp.Heaviside, sp.Mod}
_WITHOUT_POLES |= {sp.re, sp.im, sp.conjugate, sp.erf, sp.erfc, sp.KroneckerDelta}
_LONGEST_STEP = 24  # between two arguments of the gamma function that are related


def is_arbitrary(x: sp.Basic) -> bool:
    """Whether `x` is an undefined function, its derivative, or an entry a[k]."""
    if isinstance(x, sp.Subs):  # as in the chain rule
        return isinstance(x.expr, sp.Derivative) and is_arbitrary(x.expr)
    if isinstance(x, sp.Derivative):
        symbols = {u for u in x.expr.args if u.is_Symbol}
        return (
            isinstance(x.expr, AppliedUndef)
            and len(symbols) == len(x.expr.args)
            and all(u in symbols and k.is_Integer for u, k in x.variable_count)
        )
    return isinstance(x, AppliedUndef | sp.Indexed | MatrixElement)


def head_and_arguments(x: sp.Expr) -> tuple[Hashable, tuple[sp.Expr, ...]]:
    """`x` as a function and its arguments. A named constant has none."""
    if x.is_commutative:
        if isinstance(x, sp.Indexed | MatrixElement):
            return x.args[0], x.args[1:]
        if isinstance(x, sp.Subs) and is_arbitrary(x):
            head, arguments = head_and_arguments(x.expr)
            places = dict(zip(x.variables, x.point, strict=True))
            return head, tuple(places.get(u, u) for u in arguments)
        if isinstance(x, sp.Derivative) and is_arbitrary(x):
            orders = tuple(x.variables.count(u) for u in x.expr.args)
            return (x.expr.func, orders), x.expr.args
        if x.func is sp.factorial:
            return sp.gamma, (x.args[0] + 1,)
        if x.is_Function and all(isinstance(u, sp.Expr) for u in x.args):
            return x.func, x.args
        if isinstance(x, sp.CRootOf) or (x.is_Atom and x.is_real):
            return x, ()
    raise Refused(f"A proof has no rules for {x}.")


def value(algebra: Algebra, x: sp.Expr, head: Any, inner: list[sp.Expr]) -> sp.Expr:
    """The atom for `x`, which is `head` applied to the translated arguments `inner`."""
    earlier = [
        ([a - b for a, b in zip(inner, arguments, strict=True)], name)
        for other, arguments, name in algebra.applied
        if other == head and len(arguments) == len(inner)
    ]
    for steps, name in earlier:
        if all(map(algebra.is_zero, steps)):
            return name
    if not is_arbitrary(x) and head not in _WITHOUT_POLES:
        _clear_of_poles(algebra, x, head, inner)
    for steps, name in earlier if head in (sp.gamma, sp.floor, sp.ceiling) else ():
        if (k := algebra.normal(steps[0])).is_Integer:
            if head is not sp.gamma:
                return name + k
            if abs(k) <= _LONGEST_STEP:
                return name * sp.rf(inner[0] - k, k)
    if is_arbitrary(x) and all(
        any(seldom_zero(algebra, step) for step in steps) for steps, _ in earlier
    ):  # its value is as free as a symbol's
        facts = {fact: True for fact in _FACTS if getattr(x, f"is_{fact}")}
        symbol = algebra.names.setdefault(("value", x), sp.Dummy(**facts))
        atom = Atom("symbol", symbol, bounds=_bounds(x), strict=True)
    else:
        tied = [name for _, name in earlier if is_arbitrary(x)]  # it may equal these
        arguments = sp.Tuple(*inner, *tied) if inner else sp.S.Zero
        real = head in (sp.re, sp.im, sp.arg) or algebra.is_real(arguments)
        bounds = _bounds(x) if real or is_arbitrary(x) else None
        atom = Atom(head, arguments, Shape.UNKNOWN, bounds, bool(x.is_positive))
    algebra.applied.append((head, inner, algebra.add(atom)))
    return algebra.applied[-1][-1]


def _clear_of_poles(algebra: Algebra, x: sp.Expr, head: Any, inner: list[Any]) -> None:
    """Refuse `x` if an argument may rest on a whole number, where poles lie."""
    plain = [algebra.normal(u) for u in inner]
    for u in plain:
        if any(algebra.atoms[name].function != "symbol" for name in u.free_symbols):
            sine = angles.cos_and_sin(algebra, angles.pi(algebra) * u)[1]
            if not seldom_zero(algebra, sine):
                raise Refused(f"{x} may be undefined on all or part of the range.")
    if plain and head(*plain).has(sp.nan, sp.zoo, sp.oo, -sp.oo):
        raise Refused(f"{x} is undefined.")


def _bounds(x: sp.Expr) -> tuple[sp.Expr, sp.Expr] | None:
    """What SymPy knows of the value of a function, given real arguments."""
    if not (x.is_real or x.func in (sp.sign, sp.erf, sp.floor, sp.ceiling)):
        return None
    end = sp.S.One if x.func in (sp.sign, sp.erf) else sp.oo
    return (
        sp.S.Zero if x.is_nonnegative else -end,
        sp.S.Zero if x.is_nonpositive and not x.is_nonnegative else end,
    )
