"""The slips that are named for a wrong answer, and the data that let them show."""

import contextlib
import functools
import math

import pytest
import sympy as sp

from threadsym.course.problems import (
    Number,
    Problem,
    Slip,
    between,
    catalogue,
    slips,
    wording,
    words,
)
from threadsym.course.problems.data import numbers
from threadsym.course.problems.slips import (
    DIAMETER,
    PITCH,
    RADIANS,
    RADIUS,
    WHOLE_ANGLE,
)
from threadsym.symbols import T_R, Q, alpha, d, d_2, mu, r, rho, sigma

PROBLEMS = {
    k: x for n in catalogue.CHAPTERS for k, x in catalogue.of_chapter(n).items()
}


def named(problem, drawn, place, typed):
    near = problem.questions[place].tolerance
    found = problem.slipped(drawn)[place]
    return {x.words for x in found if abs(typed - x.answer) <= near * abs(x.answer)}


def with_data(problem, **given):
    """A set of the problem's data, with the `given` numbers in their usual units."""
    drawn = problem.draw("the book")
    for key, old in numbers(drawn).items():
        if (new := given.pop(str(key), None)) is not None:
            drawn[key] = (new, old[1]) if isinstance(old, tuple) else new
    assert not given
    return drawn


DATA = {
    "2.1": {"Q": 9, "mu": 0.15, "d_2": 29, "P": 6},
    "5.1": {"n": 5, "beta": 30, "mu": 0.03, "P": 25, "d_2": 66},
    "7.1": {"Q": 44, "mu": 0.11, "mu_b": 0.1, "d_2": 14.701, "P": 2}
    | {"d_h": 17.5, "d_w": 22.49},
    "16.1": {"d": 0.75, "P": 0.1, "d_2": 0.6851, "d_w": 1.01, "d_h": 0.81}
    | {"mu": 0.1, "mu_b": 0.12},
    "16.5": {"P": 1.25, "d_2": 7.188, "D_b": 10.3, "mu": 0.1, r"\mu_{\max}": 0.15}
    | {"epsilon": 8},
}
SLOPE = 6 / (math.pi * 29)  # of 2.1


@pytest.mark.parametrize(
    ("number", "part", "typed", "names"),
    [
        ("7.1", "b", 296.4, {RADIANS}),
        ("7.1", "b", 2 * 99.38, {DIAMETER}),  # both levers, but not the lead angle
        ("2.1", "a", 56.9, {DIAMETER}),
        (
            "2.1",
            "a",
            9 * 14.5 * (0.15 + SLOPE / 2) / (1 - 0.15 * SLOPE / 2),
            {DIAMETER},
        ),
        ("2.1", "a", 9 * 14.5 * (0.15 + 2 * SLOPE) / (1 - 0.15 * 2 * SLOPE), {RADIUS}),
        ("2.1", "a", 28.45, set()),  # with one start, the pitch is the lead
        ("16.1", "a", 0.2723, {DIAMETER}),
        ("16.1", "a", 0.1854, {WHOLE_ANGLE}),
        ("16.5", "a", 1.685, set()),
        ("16.5", "a", 1.64, set()),
        ("5.1", "a", math.atan(125 / (66 * math.pi)), {RADIANS}),
        ("5.1", "b", 29.82, {PITCH, "the flank angle of the axial section"}),
    ],
)
def test_every_slip_that_fits_is_named_and_no_other(number, part, typed, names):
    problem = PROBLEMS[number]
    drawn = with_data(problem, **DATA[number])
    assert named(problem, drawn, "abc".index(part), typed) == names


def test_a_calculator_in_radians_spoils_only_what_is_keyed_in_degrees():
    turned, chord = sp.symbols("turned chord")
    problem = Problem(
        "A ramp",
        "",
        {Q: 100, r: 2, d: 3, mu: 0.2, alpha: (7, "°")},
        [
            (rho, sp.atan(mu)),
            (T_R, Q * r * sp.tan(alpha + rho)),
            (sp.Symbol("even"), Q * sp.sin(2 * rho)),
            (turned, d / r),
            (chord, r * sp.sin(turned)),
        ],
        [
            Number("", T_R, "N·mm"),
            Number("", sp.Symbol("even"), "N"),
            Number("", chord, "mm"),
        ],
    )
    keyed = [
        [x.answer for x in part if x.words == RADIANS]
        for part in problem.slipped(problem.draw(""))
    ]
    assert keyed == [[pytest.approx(200 * math.tan(7 + math.atan(0.2)))], [], []]


def test_the_diameter_in_the_area_of_a_circle_is_named():
    steps = [(sigma, 4 * Q / (sp.pi * d**2))]
    problem = Problem("A rod", "", {Q: 900, d: 3}, steps, [Number("", sigma, "MPa")])
    assert named(problem, problem.draw(""), 0, 100 / math.pi) == {DIAMETER}


@pytest.mark.parametrize("number", ["14.1", "22.1"])
def test_a_diameter_that_is_only_added_or_subtracted_is_not_taken_for_a_radius(number):
    usual = slips.usual(PROBLEMS[number].quantities)
    assert d_2 in PROBLEMS[number].quantities
    assert not any(d_2 in slip.changes for slip in usual)


def test_data_are_preferred_at_which_a_problems_own_slip_shows():
    def extras(*own):
        data = {Q: 100, rho: between(0, 40, 1, "°")}
        steps, asked = (
            [(sp.Symbol("F"), Q * sp.cos(rho))],
            [Number("", sp.Symbol("F"), "N")],
        )
        problem = Problem("A pull", "[[rho]]", data, steps, asked, slips=own)
        return {problem.draw(str(k))[rho][0] for k in range(300)}

    assert min(extras()) == 0
    assert min(extras(Slip("no angle", {rho: 0}))) == 14  # sec 14° = 1.0306


@pytest.mark.slow
@pytest.mark.parametrize("number", PROBLEMS)
def test_each_slip_is_named_and_wrong_or_is_not_offered(number):
    problem = PROBLEMS[number]
    own = {slip.words for slip in problem.slips}
    for seed in ("the book", *(f"the book {k}" for k in range(1, 80))):
        drawn = problem.draw(seed)
        offered = problem.slipped(drawn)
        assert own <= {x.words for part in offered for x in part}, drawn
        asked = zip(problem.questions, problem.answers(drawn), offered, strict=True)
        for question, right, part in asked:
            for name, wrong in part:
                assert not set(name) & set("$\\") and wrong != right
                if isinstance(question, Number):
                    assert abs(wrong / right - 1) > 2.999 * question.tolerance


@functools.cache
def compiled(formula, keys):
    names = sp.symbols(f"v:{len(keys)}", seq=True)
    plain = sp.sympify(formula).xreplace(dict(zip(keys, names, strict=True)))
    return sp.lambdify(names, plain, "math", docstring_limit=0)


def worked(problem, drawn, slip):
    """The quantities that a student with this `slip` gets, as far as they are real."""
    given = dict(zip(numbers(drawn), problem.inputs(drawn), strict=True))
    known = {}
    with contextlib.suppress(ArithmeticError, TypeError, ValueError):
        for key, entry in problem.quantities.items():
            if key in given:
                known[key] = given[key]
            else:
                step = compiled(entry.formula, tuple(entry.inputs))
                known[key] = float(step(*(known[x] for x in entry.inputs)))
            if key in slip.changes:
                change = compiled(slip.changes[key], tuple(known))
                known[key] = float(change(*known.values()))
    return known


@pytest.mark.slow
@pytest.mark.parametrize("number", PROBLEMS)
def test_no_wrong_method_is_called_right(number):
    """No slip that is made throughout leaves a number that it touches within bounds."""
    problem = PROBLEMS[number]
    sets = [problem.draw(f"the book {k}") for k in range(1, 40)]
    throughout = [x for x in slips.usual(problem.quantities) if not x.only]
    for drawn in sets:
        offered, answers = problem.slipped(drawn), problem.answers(drawn)
        for slip in (*problem.slips, *throughout):
            wrong = worked(problem, drawn, slip)
            for place, right in enumerate(answers):
                question = problem.questions[place]
                if isinstance(question, Number) and question.symbol in wrong:
                    got = wrong[question.symbol] / problem.system.worth(question.unit)
                    off = abs(got / right - 1) / question.tolerance
                    assert off < 1e-6 or off > 1, (slip.words, drawn)
                    if off > 3.001:
                        assert (slip.words, pytest.approx(got)) in offered[place]


@pytest.mark.slow
@pytest.mark.parametrize("chapter", catalogue.CHAPTERS)
def test_the_checks_of_a_lecturers_words_pass_the_books_own(chapter):
    for problem in catalogue.of_chapter(chapter).values():
        for text in (*problem.texts, wording.solution(problem, problem.draw(""))):
            words.check_tex(text)
