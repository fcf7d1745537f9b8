"""What a reader is told when a claim fails, and how a notebook shows it."""

import pickle
import subprocess
import sys

import pytest
import sympy as sp
from sympy import Eq, Matrix, Symbol, atan, cos, pi, sin, sqrt, tan

import threadsym as ts
from threadsym.course import ProofError, numbered, prove, prove_nonnegative
from threadsym.symbols import Q, alpha, beta, mu, r

beta_1, beta_2 = (ts.symbols.new(f"beta_{k}", like=beta) for k in (1, 2))
plain = Symbol("beta_1", positive=True)
x = Symbol("x", real=True)
z = Symbol("z")
slope = (mu + tan(alpha)) / (1 - mu * tan(alpha))


def said(check, *sides):
    with pytest.raises(ProofError) as caught:
        check(*sides)
    return str(caught.value)


def test_a_new_symbol_has_the_range_of_its_model_and_is_no_other_symbol():
    prove(sqrt(1 + tan(beta_1) ** 2), 1 / cos(beta_1))
    assert beta_1 == ts.symbols.new("beta_1", like=beta)
    assert beta_1 == pickle.loads(pickle.dumps(beta_1))
    assert len({beta, beta_1, beta_2, plain, ts.symbols.new("beta", like=beta)}) == 5
    assert beta_1.declaration.dimension == beta.declaration.dimension
    assert sp.latex(ts.symbols.new("R", like=r, latex=r"\bar r")) == r"\bar r"


@pytest.mark.parametrize(
    ("name", "like", "words"),
    [
        (x, beta, "must be a string"),
        ("a b", beta, "one word"),
        ("", beta, "one word"),
        ("a", x, "no dimension or range"),
    ],
)
def test_a_bad_request_for_a_symbol_is_named(name, like, words):
    with pytest.raises((TypeError, ValueError), match=words):
        ts.symbols.new(name, like=like)


@pytest.mark.parametrize(
    ("one", "other", "words"),
    [
        (Symbol("alpha"), alpha, "Symbol('alpha') and the package's own"),
        (Symbol("x"), x, "Symbol('x') and Symbol('x', real=True)"),
        (plain, beta_1, "positive=True) and one from ts.symbols.new"),
        (ts.symbols.new("beta", like=alpha), beta, "and the package's own"),
    ],
)
def test_namesakes_are_told_apart(one, other, words):
    for message in (
        said(prove, cos(one), cos(other)),
        said(prove_nonnegative, one - other),
    ):
        assert "Two different symbols share the name" in message and words in message
        assert "False" not in message


@pytest.mark.parametrize(
    ("left", "right", "words"),
    [
        (slope, -slope, "only in sign"),
        (slope, 1 / slope, "reciprocal"),
        (2 * pi * slope, slope, "2*pi times the right"),
        (atan(mu) + pi, atan(mu), "by the constant pi"),
        (slope, tan(alpha - atan(mu)), "Left minus right is"),
        (slope, (mu - tan(alpha)) / (1 - mu * tan(alpha)), "tan(alpha) changes its"),
        (mu / cos(beta), mu / sin(beta), "sin(beta) becomes cos(beta) on the right"),
        (Q * r * slope, Q * slope, "right side is multiplied by r"),
        (mu / cos(beta_1), mu / cos(beta_2), "beta_1 becomes beta_2 on the left"),
        (mu / cos(beta_1), mu + 1, "Only the left side holds beta_1"),
        (sqrt(1 + tan(plain) ** 2), 1 / cos(plain), "°). Left minus right is"),
        (sqrt(1 + tan(plain) ** 2), 1 / cos(plain), 'ts.symbols.new("beta_1", like='),
        (sqrt(x**2), x, 'Symbol("x", positive=True)'),
        (abs(1 - mu), 1 - mu, "needs a condition"),
        (abs(z) ** 2, z**2, "Nothing says that z cannot be complex"),
        (mu ** (1 / 2), sqrt(mu), "Write 0.5 as sympy.Rational(1, 2)"),
        (mu / 3, mu * (1 / 3), "Rational(1, 3)"),
        (sin(alpha).series(alpha, 0, 2), alpha, "removeO"),
        (Matrix([1, mu]), Matrix([1, -mu]), "the entry [1, 0]"),
        (Matrix([1, mu]), Matrix([[1, mu]]), "transpose"),
        (mu / cos(30), mu / cos(sp.rad(30)), "write sympy.rad(30)"),
        (1 + beta_1**2 / 2, 1 / cos(beta_1), ".series(beta_1, 0, n)"),
        (2 * sp.Function("f")(x), x, "whatever f(x) is"),
    ],
    ids=lambda x: x if isinstance(x, str) else "",
)
def test_the_likely_cause_is_named(left, right, words):
    assert words in said(prove, left, right)


def test_an_inequality_that_needs_calculus_is_sent_to_its_derivative():
    assert ".diff(alpha)" in said(prove_nonnegative, tan(alpha) - alpha)
    prove_nonnegative((tan(alpha) - alpha).diff(alpha))


def test_a_range_is_not_blamed_for_a_claim_that_is_false_within_it():
    assert "declare" not in said(prove, sqrt(1 + tan(plain) ** 2), 1 / sin(plain))


@pytest.mark.parametrize(
    ("claim", "words"),
    [(mu - r, "is negative"), (sqrt(mu - 9), "not real"), (cos(plain), "acute angle")],
)
def test_a_false_sign_gets_a_counterexample(claim, words):
    message = said(prove_nonnegative, claim)
    assert message.startswith("False") and " at " in message and words in message


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: prove(Eq(mu, r)), r"\.lhs"),
        (lambda: prove(mu == r), "a == b"),
        (lambda: prove(mu), "two SymPy expressions"),
        (lambda: prove(sp.solve(mu - r, mu), r), r"solutions\[0\]"),
        (lambda: prove(r, []), "no solution was found"),
        (lambda: prove({mu: r}, r), r"solution\[symbol\]"),
        (lambda: prove(ts.sec_gamma, 1), r"\.expr"),
        (lambda: prove_nonnegative(mu >= r), "a - b"),
        (lambda: prove_nonnegative(Matrix([mu, -mu])), "one entry"),
        (lambda: numbered(mu, r), "label comes first"),
    ],
)
def test_what_is_no_expression_is_told_how_to_become_one(call, words):
    with pytest.raises(TypeError, match=words):
        call()


def test_the_message_on_a_huge_claim_is_one_short_line():
    huge = sum((mu + k * r + Q) ** 200 / (k + mu) for k in range(1, 30))
    message = said(prove, huge, r)
    assert len(message) < 800 and "\n" not in message


CELL = """
from IPython.core.interactiveshell import InteractiveShell
shell = InteractiveShell.instance(colors="nocolor")
shell.run_cell("from threadsym.course import *; from threadsym.symbols import mu, r")
calls = "prove(mu, r)", "numbered(str(), r, mu, r)", "prove([], r)", "work({r: -1})"
for call in calls:
    cell = f"def mine():\\n    {call}\\nmine()"
    assert not shell.run_cell(cell, store_history=True).success
"""


@pytest.mark.slow
def test_a_notebook_shows_the_readers_lines_and_none_of_ours():
    run = [sys.executable, "-X", "utf8", "-c", CELL]
    shown = subprocess.run(
        run, capture_output=True, encoding="utf-8", check=True
    ).stdout
    assert shown.count("----> 3 mine()") == shown.count("----> 2 ") == 4
    assert "ProofError: False: mu is not r.\nThey differ" in shown
    assert ".py" not in shown and "hidden" not in shown
