"""A lecturer's own problems, with what lecturers really type."""

import math
import sys
import textwrap

import pytest
import sympy as sp

import threadsym as ts
from threadsym.__main__ import main
from threadsym.course.problems import (
    Number,
    Pick,
    Problem,
    Slip,
    YesNo,
    between,
    catalogue,
    one_of,
    wording,
)
from threadsym.course.problems.trial import try_out
from threadsym.course.sheets.mathml import as_html
from threadsym.course.working.spelling import spelled
from threadsym.symbols import (
    F_A,
    F_C,
    F_M,
    T_R,
    C,
    F_sep,
    L,
    Q,
    alpha,
    beta,
    eta,
    mu,
    r,
)

limit = sp.Symbol("limit")


def jack(*questions, data=(), words="", **more):
    """A screw whose lead angle runs from 1.8° to 10.8°."""
    return Problem(
        "A jack",
        words + "It lifts [[Q]] with a lead of [[L]].",
        [
            {Q: between(5, 20, 1, "kN"), L: between(2, 12, 1)},
            {r: 10, mu: 0.1, beta: (0, "°")},
            *data,
        ],
        [ts.lead_angle, (T_R, ts.raising_torque, "N·m"), (eta, ts.efficiency, "%")],
        questions or [Number("What torque?", T_R, "N·m")],
        **more,
    )


def sets(problem, count=100):
    drawn = (problem.draw(str(k)) for k in range(count))
    return [(x, problem.answers(x)) for x in drawn]


@pytest.mark.parametrize(
    ("condition", "way"),
    [
        (alpha < 5, '(5, "°")'),
        (alpha >= 4.5, '(4.5, "°")'),
        (sp.Gt(5, alpha), '(5, "°")'),
        (alpha < 1, '(1, "°")'),
        (eta > 50, '(50, "%")'),
        (T_R < 40, '(40, "N·m")'),
    ],
)
def test_a_verdict_against_a_bare_number_is_refused(condition, way):
    with pytest.raises(ValueError, match="A jack") as raised:
        jack(YesNo("Is it?", condition)).draw("")
    assert f"{{limit: {way}}}" in str(raised.value)


@pytest.mark.parametrize(
    "condition", [Q > 10, Q < 30, Q / 2 > 5, T_R < 20, alpha < 5, (Q > 10) | (mu > 1)]
)
def test_a_bare_number_in_the_wrong_unit_is_not_sensible(condition):
    with pytest.raises(ValueError, match="the bare .* is taken as .*limit"):
        jack(sensible=[condition]).draw("")


def test_a_datum_or_a_choice_without_its_unit_is_a_bare_number_too():
    with pytest.raises(ValueError, match="bare 5 is taken as radians"):
        jack(YesNo("Is it?", alpha < limit), data=[{limit: 5}]).draw("")
    with pytest.raises(ValueError, match="Give the Pick its unit"):
        jack(Pick("Which?", alpha, {"6°": 6, "12°": 12})).draw("")


@pytest.mark.parametrize(
    ("condition", "data"),
    [
        (alpha < limit, [{limit: (5, "deg")}]),
        (alpha < math.radians(5), []),
        (alpha < sp.rad(5), []),
    ],
)
def test_an_angle_with_its_unit_gives_the_right_key(condition, data):
    problem = jack(YesNo("Below 5°?", condition), data=data)
    for drawn, (answer,) in sets(problem):
        assert answer == (
            "yes" if drawn[L] < 20 * math.pi * math.tan(math.radians(5)) else "no"
        )
    assert r"5^\circ$, so the answer" in wording.solution(problem, drawn)


def test_a_bare_number_in_the_units_of_the_working_still_serves():
    problem = jack(
        YesNo("Is it?", eta > 0.5), sensible=[Q > 10_000, alpha < 0.15, Q > 100]
    )
    assert {x[Q][0] for x, _ in sets(problem)} == set(range(11, 21))
    assert {x for _, (x,) in sets(problem)} == {"yes", "no"}


def joint(steps, *questions, **more):
    """A joint that opens for about a fifth of its data."""
    data = {F_M: between(20, 40, 1, "kN"), F_A: between(10, 40, 1, "kN"), C: 0.2}
    return Problem("A joint", "[[F_M]], [[F_A]]", [data], steps, questions, **more)


CLAMP = Number("What is left?", F_C, "kN")


@pytest.mark.parametrize(
    ("steps", "questions"),
    [
        ([ts.joint.clamp_force], [YesNo("Closed?", F_C > 0)]),
        ([ts.joint.clamp_force], [YesNo("Closed?", F_C > 0), CLAMP]),
        ([(F_C, F_M - (1 - C) * F_A)], [YesNo("Closed?", F_C > 0)]),
        (
            [ts.joint.clamp_force, ts.joint.separation_load],
            [YesNo("Closed?", F_sep > F_A), CLAMP],
        ),
    ],
)
def test_a_joint_may_open(steps, questions):
    problem, keys = joint(steps, *questions), {}
    for drawn, (closed, *left) in sets(problem):
        force = drawn[F_M][0] - 0.8 * drawn[F_A][0]
        assert closed == ("yes" if force > 0 else "no") and abs(force) > 0.5
        assert left == pytest.approx([max(force, 0)] * len(left))
        keys[closed] = drawn
    assert keys.keys() == {"yes", "no"} and not try_out(problem)
    assert "0$ is less than $0$" not in wording.solution(problem, keys["no"])


def test_a_slip_that_shows_only_in_a_closed_joint_keeps_none_from_opening():
    parts = ([ts.joint.clamp_force], YesNo("Closed?", F_C > 0), CLAMP)
    slip = Slip("the whole load", {C: 0}, only=[F_C])
    plain, with_slip = sets(joint(*parts), 30), sets(joint(*parts, slips=[slip]), 30)
    assert [x[0] for _, x in plain] == [x[0] for _, x in with_slip]


def test_without_a_verdict_that_needs_it_no_formula_is_at_its_limit():
    assert all(x > 0 for _, (x,) in sets(joint([ts.joint.clamp_force], CLAMP)))


def test_a_screw_may_lock_and_then_gives_nothing_back():
    back = ts.backdrive_efficiency.result
    problem = Problem(
        "A screw",
        "[[alpha]], [[mu]]",
        [{alpha: between(2, 12, 1, "°"), mu: between(0.05, 0.2, 0.01), beta: 0}],
        [(back, ts.backdrive_efficiency, "%"), ts.self_locking_limit],
        [Number("Back?", back, "%"), YesNo("Held?", alpha < ts.symbols.alpha_lock)],
    )
    found = sets(problem, 12)
    assert {held for _, (_, held) in found} == {"yes", "no"}
    for drawn, (share, held) in found:
        right = ts.backdrive_efficiency(math.radians(drawn[alpha][0]), drawn[mu])
        assert [share / 100, problem.working(drawn)[back]] == pytest.approx([right] * 2)
        assert ("at its limit" in wording.solution(problem, drawn)) == (held == "yes")


def test_a_formula_with_cases_takes_the_right_one_for_each_sheet():
    formula = ts.buckling_load
    sizes = {"length": between(100, 1500, 100), "modulus": 210e3, "yield": 350}
    data = {
        x: next((v for k, v in sizes.items() if k in x.declaration.argument), 20)
        for x in formula.arguments
    }
    words = " ".join(f"[[{x}]]" for x in data)
    problem = Problem(
        "A prop", words, data, [formula], [Number("?", formula.result, "N")]
    )
    for drawn, (load,) in sets(problem, 30):
        assert load == pytest.approx(formula(*drawn.values()))


@pytest.mark.parametrize(
    ("problem", "warning"),
    [
        (
            joint(
                [ts.joint.clamp_force], YesNo("Closed?", F_C > 0), sensible=[F_M > F_A]
            ),
            '"Closed?" never varies: it is yes',
        ),
        (
            jack(Pick("Which?", T_R, {"S": 500, "M": 900}, "Nm")),
            "never varies: it is S",
        ),
        (jack(Number("How steep?", alpha)), "in radians"),
        (jack(slips=[Slip("a hair more", {Q: 1.001 * Q})]), "never named"),
        (jack(slips=[Slip("a stranger", {Q: F_A})]), "never named"),
    ],
)
def test_what_is_doubtful_gets_a_warning(problem, warning):
    (said,) = try_out(problem)
    assert warning in said


@pytest.mark.parametrize(
    "name", ["beta", "alpha", "frac{1}{2}", "theta", "tan x", "rho", "nu", "varphi"]
)
def test_a_string_that_should_be_raw_is_refused(name):
    eaten = f"\\{name}".encode().decode("unicode_escape")
    for make in (
        lambda: jack(words=f"Take ${eaten}$. "),
        lambda: Number(f"What is ${eaten}$?", T_R),
        lambda: joint([f"So ${eaten}$.", ts.joint.clamp_force], CLAMP),
        lambda: jack(data=[{sp.Symbol(eaten): 1}]).draw(""),
    ):
        with pytest.raises(ValueError, match=rf"of \\{name[:3]}.* raw"):
            make()


def page(problem):
    blanks = problem.blanks(problem.draw(""))
    return as_html("\n\n".join(wording.texts(problem, blanks.__getitem__)))


def test_indented_words_are_not_taken_for_code():
    words = """
        First $a +
        b$.

        Second.
    """
    problem = jack(Number(words, T_R, "N·m"), words=words + "    ")
    assert "<pre>" not in page(problem) and page(problem).count("<math") == 2


@pytest.mark.parametrize("price", [r"\$5", "$5", r"\$5 or \$6", "$5 or $6"])
def test_a_price_is_not_a_formula(price):
    problem = jack(Number(r"At $\mu$?", T_R, "N·m"), words=f"For {price}, ")
    assert f"For {price.replace(chr(92), '')}, It lifts" in page(problem)
    assert not try_out(problem)


@pytest.mark.parametrize(
    ("typed", "unit"),
    [
        *((x, "N·m") for x in ("Nm", "N*m", "N m", "N.m", "N-m", "N⋅m")),
        *((x, "N/mm²") for x in ("N/mm2", "N/mm^2", "N / mm**2")),
        *((x, "lbf·in") for x in ("lbf*in", "in-lb", "lb in", "inlbs")),
        ("kNm", "kN·m"),
        ("Nmm", "N·mm"),
        ("um/(m*K)", "µm/m·K"),
        ("ksi", "kpsi"),
        ("rpm", "rev/min"),
        ("nm", "nm"),  # not a torque, so it is refused as unknown
        ("mN", "mN"),
    ],
)
def test_a_unit_may_be_typed_on_a_keyboard(typed, unit):
    assert spelled(typed) == unit


def test_units_are_read_in_data_steps_and_questions():
    problem = Problem(
        "A lever",
        "[[T_R]] at [[alpha]]",
        [{T_R: one_of(20, unit="Nm")}, [{alpha: (60, "deg")}]],
        [(limit, T_R * sp.cos(alpha), "N*m")],
        [Number("What is left?", limit, "Nm")],
    )
    assert wording.answers(problem, problem.draw(""))[0].split() == ["(a)", "10", "N·m"]
    assert "20\u00a0N·m at 60°" in page(problem)


FILE = """\
import sys
from threadsym.course.problems import *
from threadsym.symbols import Q, T, d, r
{before}
PROBLEMS = [Problem("Mine", r"{words} [[Q]]", [{{Q: between(1, 9, 1), r: 2}}{data}],
    [(T, Q * r)], [Number("?", T, "Nmm"){question}], {more})]
"""


def written(folder, **parts):
    folder.mkdir(exist_ok=True)
    blank = dict.fromkeys(("before", "words", "data", "question", "more"), "")
    (folder / "mine.py").write_text(FILE.format(**blank | parts), "utf-8")
    return folder / "mine.py"


def run(path):
    return main(["problems", str(path.parent / "out"), "--add", str(path)])


def drawn_by(body):
    code = "def sketch():\n" + textwrap.indent(body, "    ")
    return {"before": code, "more": "drawing=Drawing(sketch, 'A sketch')"}


BAD_LABEL = r"""from matplotlib.figure import Figure
figure = Figure()
figure.text(0, 0, r"$\nonsense$")
return figure"""


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"words": r"$\frac{1}{2$"}, "brace without its partner"),
        ({"words": r"$\frac{1}$"}, r"$\frac{1}$"),
        ({"words": r"$x^$"}, "cannot be read"),
        ({"words": r"$\left( x$"}, "cannot be read"),
        ({"words": r"$\betta$"}, r"unknown command \betta"),
        ({"words": r"$\beta is"}, "is not closed"),
        ({"words": r"$ \beta $"}, "no space just inside"),
        (drawn_by("1 / 0"), "line 5: ZeroDivisionError"),
        (drawn_by("pass"), "sketch must return its Matplotlib figure, not None"),
        (drawn_by(BAD_LABEL), r"Unknown symbol: \nonsense"),
        (drawn_by("sys.exit(0)"), "line 5: it calls sys.exit()"),
        ({"before": "sys.exit()"}, "line 4: it calls sys.exit()"),
        ({"before": r'x = "$\xi$"'}, "must be raw"),
        ({"more": "drawing=print"}, "drawing must be Drawing("),
        ({"more": "sensible=Q > 2"}, "sensible must be a list"),
        (
            {"data": ', bolts(["M8 8.8"], {d: "major_diameter"})'},
            'Did you mean "thread.major_diameter"?',
        ),
        ({"data": ', bolts(["M8 8.8"], {d: "length"})'}, 'no number called "length"'),
    ],
)
def test_the_last_line_names_the_file_and_the_cause(tmp_path, capsys, parts, cause):
    path = written(tmp_path, **parts)
    assert run(path) == 1
    (said,) = capsys.readouterr().err.splitlines()
    assert said.startswith(str(path)) and cause in said
    assert not (tmp_path / "out").exists()


def test_the_command_warns_of_a_verdict_and_goes_on(tmp_path, capsys):
    path = written(tmp_path, question=', YesNo("Any?", T > 0)')
    assert run(path) == 0
    assert f'Warning: {path}: Mine: the answer to "Any?"' in capsys.readouterr().err


def test_each_file_imports_the_modules_beside_it(tmp_path):
    before = list(sys.path)
    for size in (8, 10):
        path = written(
            tmp_path / str(size), before="import sizes", data=", {d: sizes.D}"
        )
        (path.parent / "sizes.py").write_text(f"D = {size}")
        (problem,) = catalogue.in_file(path)
        assert problem.draw("")[ts.symbols.d] == size
    assert sys.path == before


def test_a_fault_in_a_module_beside_the_file_names_both(tmp_path):
    (tmp_path / "sizes.py").write_text("\nD = 1 / 0")
    with pytest.raises(ValueError, match=r"mine.py, line 4, in sizes.py, line 2: Zero"):
        catalogue.in_file(written(tmp_path, before="import sizes"))
