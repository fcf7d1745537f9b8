"""A step of tidying that the chapters often take, and SymPy has no name for."""

import sympy as sp

from threadsym.course.typesetting.complaints import briefly, clipped


@briefly
def divide_through(fraction: sp.Expr, by: sp.Expr) -> sp.Expr:
    """Divide the sums in a numerator and a denominator by `by`, term by term.

    A sine that comes to stand over its own cosine is written as a tangent. Any factor
    ahead of a sum stays where it is.

    >>> from sympy import cos, sin
    >>> from threadsym.symbols import Q, alpha, mu
    >>> push = Q * (sin(alpha) + mu * cos(alpha)) / (cos(alpha) - mu * sin(alpha))
    >>> divide_through(push, cos(alpha))
    Q*(mu + tan(alpha))/(-mu*tan(alpha) + 1)
    """

    def divided(part: sp.Expr) -> sp.Expr:
        factors = sp.Mul.make_args(part)
        total = max(factors, key=lambda factor: factor.is_Add)
        if not total.is_Add:
            return _with_tangents(part / by)
        terms = (_with_tangents(term / by) for term in total.args)
        return part / total * sp.Add(*terms)

    if not isinstance(fraction, sp.Expr) or sp.denom(fraction) == 1:
        raise ValueError(
            f"{clipped(fraction)} is not one fraction. sympy.together puts a sum over "
            "a common denominator."
        )
    if by == 0:
        raise ValueError("A fraction cannot be divided through by zero.")
    top, bottom = sp.fraction(fraction)
    return divided(top) / divided(bottom)


def _with_tangents(term: sp.Expr) -> sp.Expr:
    for cosine in sp.denom(term).atoms(sp.cos):
        term = term.subs(sp.sin(*cosine.args), sp.tan(*cosine.args) * cosine)
    return term
