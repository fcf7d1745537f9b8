"""The check of a reader's answer. The notebook's solutions derive the right ones."""

import json
from pathlib import Path

import numpy as np
import pytest
import sympy as sp
from sympy import atan, cos, pi, sin, sqrt, tan

from threadsym.course import divide_through
from threadsym.course.tasks import check
from threadsym.course.tasks.six import TASKS

Q, r, mu, c, R, r_g, rho, N = sp.symbols("Q r mu c R r_g rho N")
alpha, alpha_1, alpha_2, delta = sp.symbols("alpha alpha1 alpha_2 delta", positive=True)
beta, beta_1, beta_2, mu_b, r_b, r_i, r_o = sp.symbols(
    r"beta \beta_1 beta_2 mu_b r_b r_i r_o", real=True
)
L_1, L_2 = sp.symbols("L_1 L_2")
RAISING = Q * r * (mu + tan(alpha_1)) / (1 - mu * tan(alpha_1))
LOWERING = Q * r * (mu - tan(alpha_2)) / (1 + mu * tan(alpha_2))
RING = (r_o**3 - r_i**3) / (r_o**2 - r_i**2)
ROOT = sqrt((1 + mu**2) ** 2 + 4 * mu**2 * tan(beta_1) ** 2)


def test_the_solutions_derive_every_answer():
    path = Path(__file__).parents[2] / "notebooks/deriving.ipynb"
    shown = [
        "".join(output.get("data", {}).get("text/plain", ""))
        for cell in json.loads(path.read_bytes())["cells"]
        for output in cell.get("outputs", [])
    ]
    assert shown.count("Right. Your expression is proved equal to ours.") == len(TASKS)
    assert not any(text.startswith("Not yet") for text in shown)


@pytest.mark.parametrize(
    "task, answer",
    [
        (1, Q * r * (tan(alpha_1 + rho) + tan(rho - alpha_2))),
        (1, sp.Eq(sp.Symbol("T"), RAISING + LOWERING)),
        (1, sp.expand(N * (RAISING + LOWERING)) / N),
        (1, (RAISING + LOWERING).subs(tan(alpha_1), L_1 / (2 * pi * r))),
        (1, (RAISING + LOWERING).subs(tan(alpha_2), L_2 / (2 * np.pi * r))),
        (2, [2 / 3 * mu_b * Q * RING * sp.csc(delta)]),
        ("3", 1 / (mu + sqrt(mu * (1 + mu**2) / (mu + mu_b * r_b / r)))),
        ("4(a)", sqrt((mu**2 - 1 + ROOT) / 2)),
        (5, mu * R * r / (cos(alpha) * sin(atan(cos(alpha) * tan(beta))))),
    ],
)
def test_any_equivalent_form_is_right(task, answer):
    assert check(task, answer)


@pytest.mark.parametrize(
    "task, answer, hint",
    [
        (1, RAISING - LOWERING, "limit μ = 0"),
        (1, Q * r * (tan(alpha_1) - tan(alpha_2) + mu), "limit α₁ = α₂ = 0"),
        (1, Q * r * (tan(alpha_1) - tan(alpha_2) + 2 * mu), "limit α₂ = 0"),
        (1, (RAISING + LOWERING) / r, "every length is doubled"),
        (1, (RAISING + LOWERING) / Q, "every force is doubled"),
        (1, r * N * (sin(alpha_1) + mu), "still holds $N$"),
        (2, mu_b * Q * RING * 2 / 3, "limit r_i → r_o"),
        (2, mu_b * Q * RING * 2 / 3 / cos(delta), "limit δ = 90°"),
        (2, mu_b * Q * (r_i + r_o) / 2 / sin(delta), "limit δ = 90°"),
        (3, 1 / (mu - sqrt(mu * (1 + mu**2) / (mu + c))), "limit c = 0"),
        (3, sqrt(1 + mu**2) - mu, "limit μ → 0"),
        ("4a", (mu**2 - 1 + ROOT) / 2, "limit β₁ = 0"),
        ("4a", sqrt((mu**2 - 1 - ROOT) / 2), "the right root"),
        ("4a", mu / cos(beta_1), "limit μ = 1"),
        ("4b", sqrt((mu**2 - 1 + ROOT) / 2), r"still holds $\beta_{1}$"),
        ("4c", cos(beta_1) / cos(beta_2), "limit β₁ = 0"),
        (5, mu * R * r / sin(beta), "limit α → 90°"),
        (5, mu * R * r / sin(beta) / cos(alpha), "comes out too small"),
        (6, 1 / (1 + r_g**2 / (r * tan(alpha)) ** 2), "limit μ = tan α"),
        (6, sp.zoo * r, "limit r_g = 0"),
        (6, 0.5, "limit r_g = 0"),
        (6, ..., "in place of the dots"),
        (3, [mu, c], "solutions[0]"),
        (3, "1/mu", "quotation marks"),
        (3, sp.Matrix([mu, c]), "one SymPy expression"),
    ],
)
def test_a_wrong_answer_is_told_where_to_look(task, answer, hint):
    mark = check(task, answer)
    assert not mark and hint in repr(mark)


@pytest.mark.parametrize("name", TASKS)
def test_a_near_miss_is_wrong_and_learns_nothing_of_the_answer(name):
    answer = TASKS[name].answer
    mark = check(name, answer * sp.Rational(100_001, 100_000))
    assert not mark and sp.latex(answer) not in mark.markdown


def test_an_unknown_task_names_the_known_ones():
    with pytest.raises(ValueError, match='no task 4. Choose one of 1, 2, 3, "4a"'):
        check(4, mu)


def test_dividing_through_keeps_the_value_and_needs_a_fraction():
    push = Q * (N * sin(alpha) + mu * N * cos(alpha)) / (N * cos(alpha))
    assert divide_through(push, N * cos(alpha)) == Q * (tan(alpha) + mu)
    with pytest.raises(ValueError, match="together"):
        divide_through(1 / mu + 1, mu)
    with pytest.raises(ValueError, match="zero"):
        divide_through(push, 0)
