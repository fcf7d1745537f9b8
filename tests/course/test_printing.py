import pytest
import sympy as sp
from sympy import Rational, atan, cos, sec, sqrt, tan

from threadsym.course.typesetting.outputs import show
from threadsym.course.typesetting.printer import latex
from threadsym.symbols import Q, alpha, beta, gamma, mu, r


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (1 / cos(beta), r"\frac{1}{\cos \beta}"),
        (1 / mu - mu, r"\frac{1}{\mu} - \mu"),
        (1 / (1 + mu) ** 2, r"\frac{1}{\left(1 + \mu\right)^{2}}"),
        (1 / sqrt(1 + mu), r"\frac{1}{\sqrt{1 + \mu}}"),
        (-Rational(2, 3) * Q / r, r"- \frac{2 Q}{3 r}"),
        (Q - r * (1 - mu), r"Q - r \left(1 - \mu\right)"),
        (1 - mu * tan(alpha) * sec(gamma), r"1 - \mu \sec \gamma \tan \alpha"),
        (tan(alpha + beta) ** 2, r"\tan^{2} \left(\alpha + \beta\right)"),
        (tan(alpha) * (1 - mu), r"\left(1 - \mu\right) \tan \alpha"),
        (atan(mu * sec(beta)), r"\arctan \left(\mu \sec \beta\right)"),
        (2 * 3**mu, r"2 \cdot 3^{\mu}"),
        (atan(mu / r), r"\arctan \frac{\mu}{r}"),
        (1 - mu + sp.O(mu**2), r"1 - \mu + O\left(\mu^{2}\right)"),
    ],
)
def test_what_is_printed_means_what_was_computed(expression, expected):
    assert latex(expression) == expected


@pytest.mark.parametrize(
    ("shown", "line"),
    [
        (sp.Eq(Q, r), "Q &= r"),
        (Q + r, "&Q + r"),
        (r >= Q, r"r &\ge Q"),
        ({Q: r}, "Q &= r"),
        ([{Q: r}], "Q &= r"),
        ([Q * r], "&Q r"),
    ],
)
def test_show_prints_no_equation_that_it_was_not_given(shown, line):
    assert show(shown).markdown.splitlines()[2] == line
