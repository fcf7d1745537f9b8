"""Worked examples, read back from the page by an independent calculator."""

import math

import calculator
import numpy as np
import pytest
import sympy as sp
from sympy import atan, sec, tan
from typical import typical

import threadsym as ts
from threadsym.course import Step, result, work
from threadsym.course.site.derivations import formulas
from threadsym.course.working import lines, measures
from threadsym.symbols import T_L, T_R, F_h, L, Q, T, alpha, beta, ell, gamma, mu, r

JACK = work(
    {Q: (10, "kN"), r: 15, L: 6, mu: 0.12, beta: 0},
    ts.lead_angle,
    (sec(gamma), ts.sec_gamma),
    (T_R, ts.raising_torque, "N·m"),
)


@pytest.mark.parametrize("name", formulas())
def test_every_formula_can_be_keyed_in(name):
    formula, random = formulas()[name].general, np.random.default_rng(0)
    for digits in (2, 3, 5):
        values = [x * random.uniform(0.93, 1.07) for x in typical(formula).values()]
        data = dict(zip(formula.arguments, values, strict=True))
        example = work(data, Step(formula.result, formula, digits=digits))
        assert calculator.check(example.markdown) == 1
        if math.isfinite(expected := formula(*values)) and expected:
            assert example[formula.result] == pytest.approx(expected)


def test_a_step_shows_formula_numbers_and_result():
    slope = work({L: 6, r: 15}, (tan(alpha), tan(ts.lead_angle.expr), "", 4))
    shown = slope.markdown.replace(r"$ $\displaystyle {}", "")
    assert (
        r"\tan \alpha = \frac{L}{2 \pi r} = \frac{6}{2 \pi \cdot 15} = 0.06366$"
        in shown
    )
    assert r"\arctan 0.06366" in slope.then((alpha, atan(tan(alpha)))).markdown
    assert r"\mu \sec \gamma" in JACK.markdown and "27.8" in JACK.markdown


def test_a_difference_of_near_numbers_gets_more_figures():
    close = JACK.again({mu: 0.0637}, ts.lowering_torque)
    assert calculator.check(close.markdown) == 2
    assert "3.64265" in close.markdown


def test_the_calculator_notices_a_wrong_figure():
    for right, wrong in (("27.8", "28.0"), ("0.12 ", "0.121 "), (r"800\ ", r"600\ ")):
        with pytest.raises(AssertionError, match="gives|converts"):
            calculator.check(JACK.markdown.replace(right, wrong))


def test_new_data_give_new_working_and_leave_the_old():
    both = JACK.then({ell: 250}, (F_h, T_R / ell), {mu: 0.08}, ts.lowering_torque)
    heavy = both.again({Q: 20_000})
    assert calculator.check(heavy.markdown) == 3
    for name in (T_R, F_h, T_L):  # each with the friction that it had
        assert heavy[name] == pytest.approx(2 * both[name])
    assert both[F_h] == pytest.approx(111.04, abs=0.01)


def test_a_new_angle_outdates_its_tangent():
    first = work({L: 6, r: 15, alpha: 0.1}, (tan(alpha), L / (2 * sp.pi * r)))
    assert first.then({alpha: 0.2}, ("x", tan(alpha)))[sp.Symbol("x")] == pytest.approx(
        math.tan(0.2)
    )


def test_a_jammed_screw_is_pointed_out():
    assert "does not hold" in JACK.again({mu: 20}).markdown


def test_inches_and_pounds():
    example = work({Q: (2, "kip"), r: 0.5}, (T, Q * r, "N·m"), units="lbf, in")
    assert example[T] == pytest.approx(1000) and "= 113" in example.markdown


@pytest.mark.parametrize("unit", [x for x in measures.UNITS if x not in ("1", "")])
def test_the_units_are_those_of_pint(unit):
    worth, powers = measures.read(unit)
    ours = "N**{} * mm**{} * s**{} * K**{}".format(*powers)
    assert calculator.registry().Quantity(1, unit).m_as(ours) == pytest.approx(worth)


@pytest.mark.parametrize("below", [2, 1 - mu**3])
def test_a_wide_fraction_gives_up_a_bracket_and_keeps_its_value(below):
    wide = sp.Mul(1 - mu, 3 - mu + mu**2, 1 / sp.S(below))
    shown = work({mu: 0.666667}, ("x", wide)).markdown
    assert calculator.check(shown) and r"= \left(1 - 0.666667\right)" in shown


def test_a_long_line_is_cut_only_outside_brackets():
    term = r"\frac{1234 + 5678}{2} \cdot \left(1234 + 5678 - 9\right)"
    cut = lines.pieces(f"= {term} + {term}")
    assert "".join(cut) == f"= {term} + {term}" and len(cut) > 1
    assert all(x.count("{") == x.count("}") for x in cut)
    assert all(x.count("left") == x.count("right") for x in cut)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: work({mu: -1}), "friction = -1"),
        (lambda: work({Q: (1, "mm")}), "Q is measured in N, but Q is given in mm"),
        (lambda: work({Q: (1, "stone")}), "known units"),
        (lambda: work({Q: math.nan}), "finite"),
        (lambda: work({L: 6}, ts.lead_angle), "To find alpha, r must be known"),
        (lambda: JACK.then((T, Q + r)), "dimensions .* do not agree"),
        (lambda: JACK.then((T, Q / r)), "T is measured in N·mm"),
        (lambda: JACK.then((T, Q * r, "kN")), "not in kN"),
        (lambda: JACK.then(("x", sp.sqrt(mu - 1))), "no real value for mu = 0.12"),
        (lambda: JACK.again({ell: 1}), "ell is not in this example"),
        (lambda: work(units="mm, N"), "a force, then a length"),
    ],
)
def test_a_slip_is_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_a_typed_answer_is_no_step():
    with pytest.raises(TypeError, match="needs a SymPy formula"):
        JACK.then((T, 27.8))


def test_a_bare_result(capsys):
    result("angle", -0.1, "°", 2)
    result("load", 9.996, "kN")
    assert capsys.readouterr().out == "angle: −5.7°\nload: 10.0 kN\n"


own, half = sp.symbols("beta_1 half", positive=True)


@pytest.mark.parametrize(
    "steps",
    [
        [("s", 1 / sp.cos(own))],
        [("s", tan(own / 2 + 1))],
        [(half, own / 2), ("s", sp.sin(half))],
    ],
)
@pytest.mark.parametrize("size", [30, 14.5, -45, 7, 22])
def test_a_bare_angle_in_degrees_is_refused(steps, size):
    with pytest.raises(ValueError, match=f"beta_1 = {size} .* likely in degrees"):
        work({own: size}, *steps)


@pytest.mark.parametrize(
    ("given", "angle", "radians"),
    [
        (2 * math.pi, own, 2 * math.pi),
        (5 * sp.pi, own, 5 * math.pi),
        (12.57, own, 12.57),
        (0.5, own, 0.5),
        ((30, "rad"), own, 30),
        ((30, "deg"), own, math.pi / 6),
        (30, sp.rad(own), math.pi / 6),
        (30, own / 57.3, 30 / 57.3),
    ],
)
def test_an_angle_that_may_be_meant_is_worked(given, angle, radians):
    assert work({own: given}, ("s", sp.cos(angle)))["s"] == pytest.approx(
        math.cos(radians)
    )


def test_a_wide_bare_angle_within_a_turn_gets_a_note():
    assert "radians,** which is 172°" in work({own: 3}, ("s", tan(own))).markdown
    assert "radians" not in work({own: sp.pi}, ("s", sp.cos(own))).markdown


def test_namesakes_are_told_apart():
    stranger = sp.Symbol("mu")
    for call in (
        lambda: work({stranger: 0.1}, ("x", 2 * mu)),
        lambda: JACK.again({stranger: 0.1}),
        lambda: JACK[stranger],
    ):
        with pytest.raises((KeyError, ValueError), match="share the name mu"):
            call()


@pytest.mark.parametrize("typed", ["Nm", "N*m", "N m"])
def test_a_unit_may_be_typed_without_its_dot(typed):
    pull = work({T_R: (3, typed), r: 10}, (Q, T_R / r), (T_R, Q * r, typed))
    assert pull[Q] == 300 and pull.markdown.count(r"N{\cdot}m}") == 2
