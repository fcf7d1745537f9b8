"""Claims that need the prover's later rules, and their false neighbours.

The reduction is asked directly, so that no sampled number can hide an unsound rule.
"""

import proof_claims
import pytest
import sympy as sp
from proof_claims import f, g, n, x, y, z
from sympy import Abs, Eq, Piecewise, asin, atan, cos, exp, pi, rad, sin, sqrt, tan

import threadsym as ts
from threadsym.course import prove, prove_nonnegative
from threadsym.course.proof.reduction.algebra import Refused
from threadsym.course.proof.reduction.conclusions import equal, nonnegative
from threadsym.symbols import alpha, beta, mu, r, rho

zero = sin(x) ** 2 + cos(x) ** 2 - 1
six = tan(rad(6))
# The self-locking limit, as `solve` gives it to a reader.
limit = atan(sqrt((mu**2 - 1 + sqrt((1 + mu**2) ** 2 + 4 * (mu * tan(beta)) ** 2)) / 2))


def holds(verdict, *sides):
    try:
        return verdict(*map(sp.sympify, sides))
    except Refused:
        return False


@pytest.mark.parametrize(
    ("left", "right"),
    [
        (cos(rad(29) / 2) ** 2, (1 + cos(rad(29))) / 2),
        (cos(rad(55) / 2), sqrt((1 + cos(rad(55))) / 2)),
        (cos(rad(20)) * cos(rad(40)) * cos(rad(80)), sp.Rational(1, 8)),
        (sin(30 * x), 2 * sin(15 * x) * cos(15 * x)),
        (exp(300 * x) - 1, (exp(150 * x) - 1) * (exp(150 * x) + 1)),
        (tan(alpha + rad(6)), (tan(alpha) + six) / (1 - tan(alpha) * six)),
        (asin(mu / sqrt(1 + mu**2)), atan(mu)),
        (pi / 4 - atan(mu) / 2, atan(sqrt(1 + mu**2) - mu)),
        ((f(x) ** 2 - 1) / (f(x) + 1), f(x + zero) - 1),
        (((x + 1) * f(2 * x)).diff(x), ((x + 1) * f(2 * x)).diff(x).expand()),
        (sp.floor((x + 1) ** 2), sp.floor(x**2 + 2 * x) + 1),
        (1 / (sp.floor(x) + r), 2 / (2 * sp.floor(x) + 2 * r)),
        (sp.sign(x) * Abs(x), x),
        (Piecewise((x, x > 0), (-x, True)), Abs(x)),
        (sp.factorial(n + 1), (n + 1) * sp.factorial(n)),
        (limit, ts.self_locking_limit.expr),
    ],
    ids=lambda side: str(side)[:30],
)
def test_a_claim_is_proved_either_way_round_and_its_opposite_is_not(left, right):
    prove(left, right)
    prove(right, left)
    assert not holds(equal, left, -right)


@pytest.mark.parametrize(
    ("left", "right"),
    [
        (atan(2 * r / (1 - r**2)), 2 * atan(r)),
        (2 * atan(r) + 2 * atan(1 / r), -pi),
        (4 * atan(x) + 4 * atan(1 / x), 2 * pi),
        (sp.acot(x), pi / 2 - atan(x)),
        (sqrt((1 + cos(60 * alpha)) / 2), cos(30 * alpha)),
        (sp.sign(x) ** 2, 1),
        (r * (sqrt(x**2 + r) - sqrt(r + (x + zero) ** 2) * sp.sign(y)), 0),
        (r * (x * sqrt(1 + r) - sqrt(x**2 + r * x**2)), 0),
        (r * (sqrt(2 + sqrt(3)) + (1 + sqrt(3)) / sqrt(2)), 0),
        (sp.sign(z) * z, Abs(z)),
        (f(x), sp.Function("f", real=True)(x)),
        (f(x, y), f(y, x)),
        (zero / (f(Abs(x)) - f(x)), 0),
        (zero / (sp.floor(r) * r), 0),
        (zero / (f(x).diff(x) - f(y).diff(y).subs(y, x + zero)), 0),
        (zero * sp.gamma(zero), 0),
        (Piecewise((x ** (y + 1), Eq(x, 0)), (0, True)), 0),
    ],
    ids=lambda side: str(side)[:30],
)
def test_a_later_rule_keeps_to_its_range(left, right):
    assert not holds(equal, left, right)


@pytest.mark.parametrize(
    ("true", "false"),
    [
        (x**2 - x + 1, x**2 - 3 * x + 1),
        (x**4 - x + 1, x**4 - 2 * x + 1),
        (x**2 - x * y + y**2, x**2 - 3 * x * y + y**2),
        (pi / 2 - alpha, pi / 2 - alpha - rho),
        (rad(50) - beta, rad(49) - beta),
        (pi / 2 + atan(x), pi / 3 + atan(x)),
        (atan(mu / cos(beta)) - atan(mu), atan(mu * cos(beta)) - atan(mu)),
        (g(x), f(x) ** 2),
    ],
    ids=str,
)
def test_a_sign_is_proved_and_a_false_neighbour_is_not(true, false):
    prove_nonnegative(true)
    assert not holds(nonnegative, false)


def test_a_limit_can_be_put_back_into_the_equation_that_it_solves():
    prove(ts.lowering_torque.expr.subs(alpha, limit), 0)


@pytest.mark.parametrize("seed", range(20))
def test_generated_claims(seed):
    prove(*proof_claims.true_claim(seed)[1:])
    assert not holds(equal, *proof_claims.false_claim(seed)[1:])
    prove_nonnegative(square := proof_claims.sign_claim(seed))
    assert not holds(nonnegative, -square)
