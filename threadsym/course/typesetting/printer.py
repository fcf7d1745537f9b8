"""LaTeX as an engineering text writes it: 1 − μ tan α, not −μ tan(α) + 1."""

import re
from typing import Any

import sympy as sp
from sympy.functions.elementary.trigonometric import TrigonometricFunction
from sympy.printing.latex import LatexPrinter

from threadsym.formula.declaration import ANGLE, FORCE, NUMBER, Declared

_TRIGONOMETRIC = TrigonometricFunction | sp.atan | sp.acos | sp.asin


class BookPrinter(LatexPrinter):
    times = " "  # between two factors

    def _print_Function(self, expr: Any, exp: str | None = None) -> str:
        if not isinstance(expr, _TRIGONOMETRIC):
            return super()._print_Function(expr, exp)
        return self._named(re.sub("^a", "arc", type(expr).__name__), expr, exp)

    def _named(self, name: str, expr: sp.Expr, exp: str | None) -> str:
        (argument,) = expr.args
        inside = self._print(argument)
        if not self._is_bare(argument, inside):
            inside = rf"\left({inside}\right)"
        return f"\\{name}{f'^{{{exp}}}' if exp else ''} {inside}"

    def _print_Symbol(self, expr: sp.Symbol, style: str = "plain") -> str:
        if "/" in expr.name:  # a ratio: SymPy would put the slash into a subscript
            return str(expr.name)
        return str(super()._print_Symbol(expr, style))

    def _print_log(self, expr: sp.Expr, exp: str | None = None) -> str:
        return self._named("ln", expr, exp)

    def _is_bare(self, argument: sp.Expr, text: str) -> bool:
        """Whether a function's argument, typeset as `text`, needs no brackets."""
        lone_fraction = text.startswith(r"\frac") and text.endswith("}")
        simple = argument.as_coeff_Mul()[1].is_Symbol or lone_fraction
        return simple and not (argument.is_Add or argument.could_extract_minus_sign())

    def _as_ordered_terms(self, expr: sp.Expr, order: Any = None) -> list[sp.Expr]:
        return sorted(expr.as_ordered_terms(), key=_term_rank)

    def _print_Mul(self, expr: sp.Expr) -> str:
        if not _is_ordinary(expr):
            return super()._print_Mul(expr)
        if expr.as_coeff_Mul()[0].is_negative:
            positive = -expr
            return f"- {self._factor(positive)}"
        above, below = [], []
        for factor in sp.Mul.make_args(expr):  # SymPy sends 1/x here too
            base, power = factor.as_base_exp()
            if factor.is_Rational:
                above += [sp.Integer(factor.p)] * (factor.p != 1)
                below += [sp.Integer(factor.q)] * (factor.q != 1)
            elif power.is_Rational and power.is_negative:
                below.append(base**-power)
            else:
                above.append(factor)
        if not below:
            return self._product(above)
        # Q r (a + b) / (c + d) reads best with Q r in front of the fraction.
        ahead = [factor for factor in above if factor.is_Symbol]
        if not (any(f.is_Add for f in above) and any(f.is_Add for f in below)):
            ahead = []
        above = [factor for factor in above if factor not in ahead]
        fraction = rf"\frac{{{self._product(above)}}}{{{self._product(below)}}}"
        gap = self.times.strip() or r"\,"
        return f"{self._product(ahead)} {gap} {fraction}" if ahead else fraction

    def _product(self, factors: list[sp.Expr]) -> str:
        if len(factors) <= 1:
            return self._print(factors[0]) if factors else "1"
        return self.times.join(map(self._factor, sorted(factors, key=_factor_rank)))

    def _factor(self, factor: sp.Expr) -> str:
        text = self._print(factor)
        return rf"\left({text}\right)" if factor.is_Add else text


def _is_ordinary(product: sp.Expr) -> bool:
    """Whether the factors may be reordered and set side by side."""
    factors = sp.Mul.make_args(product)
    return (
        bool(product.is_commutative)
        and set(factors) == set(sp.Mul.make_args(sp.Mul(*factors)))
        and not product.has(sp.Derivative, sp.UnevaluatedExpr, sp.Sum, sp.Integral)
        and not any(
            f.is_Pow and f.base.is_Number and f.exp != sp.S.Half for f in factors
        )
    )


def _term_rank(term: sp.Expr) -> tuple[bool, bool, bool, int, str]:
    """A key that sorts positive terms first, then constants, then the simplest."""
    negative = bool(term.as_coeff_Mul()[0].is_negative)
    size = sp.count_ops(term.as_coeff_Mul()[1])
    base, power = term.as_base_exp()
    name = str(base) if base.is_Symbol and power == -1 else ""  # 1/k₁ + 1/k₂
    return term.is_Order, negative, not term.is_number, size, name


def _factor_rank(factor: sp.Expr) -> tuple[int, Any]:
    """Sort key: numbers, ratios, forces, lengths, brackets, functions, roots."""
    base, power = factor.as_base_exp()
    if factor.is_number:
        rank = 0 if factor.is_Number else 1
    elif isinstance(base, Declared):
        rank = {NUMBER: 2, FORCE: 3, ANGLE: 4}.get(base.declaration.dimension, 4)
    elif base.is_Symbol:
        rank = 4
    elif base.is_Add:
        rank = 8 if abs(power) == sp.S.Half else 5
    elif isinstance(base, _TRIGONOMETRIC):
        rank = 6 if isinstance(base, sp.sec) else 7  # μ sec γ belongs together
    else:
        rank = 5
    angle = str(base.args) if base.is_Function else ""
    return rank, (angle.lower(), not isinstance(base, sp.sin), str(base))


def with_decimals(expression: sp.Expr) -> sp.Expr:
    """Write a constant such as 32/25 as the 1.28 that it was given as."""
    fractions = [
        x for x in expression.atoms(sp.Rational) if x.q > 20 and 10_000 % x.q == 0
    ]
    return expression.xreplace({x: sp.Float(x) for x in fractions})


def latex(expression: Any, **_: Any) -> str:
    r"""The book's LaTeX for a SymPy expression. A string is LaTeX already.

    >>> import threadsym as ts
    >>> print(latex(ts.raising_torque.expr.subs(ts.symbols.beta, 0)))
    Q r \, \frac{\mu + \tan \alpha}{1 - \mu \tan \alpha}
    """
    if isinstance(expression, str):
        return expression
    return BookPrinter().doprint(expression)
