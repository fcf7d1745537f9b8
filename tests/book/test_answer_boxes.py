"""The answer boxes of the built book, in Chromium, against the package."""

import math
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import threadsym as ts
from threadsym.course.problems import Number, catalogue

ROOT = Path(__file__).parents[2]
NUMBER = r"\d[\d\u00a0]*(?:\.\d+)?"


def data_of(problem):
    spans = problem.locator("[data-datum]")
    return dict(spans.evaluate_all("x => x.map(y => [y.dataset.datum, y.textContent])"))


def numbers_of(problem):
    found = {k: re.match(NUMBER, x) for k, x in data_of(problem).items()}
    return {k: float(x[0].replace("\u00a0", "")) for k, x in found.items() if x}


def answer(problem, typed, part=0):
    form = problem.locator("form").nth(part)
    form.locator("input").fill(typed)
    form.locator("input").press("Enter")
    return form.locator("output").text_content()


def torque(given, lead=1, radius=1):
    """The torque that problem 2.4 asks for, from the numbers on the page."""
    r = radius * given["d_2"] / 2
    angle = ts.lead_angle(lead * given["n"] * given["P"], r)
    return ts.raising_torque(given["Q"], r, angle, given["mu"])


ANSWER_ALL = """(root, answers) => [...root.querySelectorAll("form")].map((form, k) => {
    form.elements[0].value = answers[k];
    form.requestSubmit();
    return form.querySelector("output").dataset.verdict;
})"""


@pytest.mark.slow
@pytest.mark.parametrize("chapter", catalogue.CHAPTERS)
def test_every_box_agrees_with_the_package(visit, chapter):
    (notebook,) = ROOT.glob(f"notebooks/{chapter:02}-*.ipynb")
    page = visit(f"notebooks/{notebook.stem}.html", typeset=False)
    for number, problem in catalogue.of_chapter(chapter).items():
        shown = page.locator(f"#problem-{number.replace('.', '-')}")
        drawn = [
            problem.draw(x)
            for x in ("the book", *(f"the book {k}" for k in range(1, 9)))
        ]
        seen = []
        for _ in range(3):
            seen.append(data_of(shown))
            match = (x for x in drawn if seen[-1].items() <= problem.blanks(x).items())
            pairs = list(
                zip(problem.questions, problem.answers(next(match)), strict=True)
            )
            for error, verdict in ((0.9, "right"), (-0.9, "right"), (1.1, "wrong")):
                typed = [
                    repr(x * (1 + error * q.tolerance))
                    if isinstance(q, Number)
                    else q.options[q.options.index(x) - (verdict == "wrong")]
                    for q, x in pairs
                ]
                assert set(shown.evaluate(ANSWER_ALL, typed)) == {verdict}, number
            shown.get_by_text("New numbers").dispatch_event("click")
        assert seen[0] != seen[1] != seen[2]
        assert seen[0].items() <= problem.blanks(drawn[0]).items()


def test_it_reads_what_students_type_and_names_their_slips(visit):
    press = visit("notebooks/02-square-thread.html", typeset=False).locator(
        "#problem-2-4"
    )
    given = numbers_of(press)
    right = torque(given)
    assert 10 < right < 1000
    comma, thousands = f"{right:.2f}".replace(".", ","), f"{1000 * right:,.0f}"
    for words, entries in {
        "Right": [
            *(f" {comma} ", f"+{right:.1f}", f"{right:.3e}", f"{right:.3E} Nm"),
            *(f"{right / 10:.3f}{x}" for x in ("×10^1", " x 10¹", "*10**1", "·10^(1)")),
            f"{right * 100:.0f}e−2",
            *(f"{comma}{x}" for x in ("Nm", " N m", " N·m", " N*m", " N.m", " N-m")),
            f"{thousands.replace(',', ' ')} N·mm",
            f"{thousands}.0 Nmm",
            f"{right / 1000:.5f} kNm",
            f"{right / 1.3558:.1f} ft-lb",
        ],
        "pitch where the lead": [f"{torque(given, lead=1 / given['n']):.4g}"],
        "diameter where a radius": [f"{torque(given, radius=2):.4g}"],
        "factor of a thousand": [f"{right * 1000:.0f}", f"{right / 1000:.5f}"],
        "sign": [f"−{comma}"],
        "close": [f"{right * 1.02}"],
        "Not right": ["0", "1e300"],
        "leave it out": [f"{thousands} N·mm"],
        "Type a number": ["", "  "],
        "cannot be read.": [
            "abc",
            "1.2.3",
            "1,2,3",
            "1 2",
            "2+3",
            "1/2",
            "1e",
            "1e999",
        ],
        "cannot be read as a unit": [f"{comma} kN", f"{comma} a<b>c"],
    }.items():
        for typed in entries:
            assert words in answer(press, typed), typed
    assert press.locator("output b").count() == 0


@pytest.mark.slow
def test_it_names_the_whole_thread_angle(visit):
    foot = visit("notebooks/04-cone.html", typeset=False).locator("#problem-4-1")
    friction = numbers_of(foot)["mu"]
    half, whole = (friction / math.cos(math.radians(x)) for x in (30, 60))
    assert "Right" in answer(foot, f"{half:.3f}")
    assert "whole thread angle" in answer(foot, f"{whole:.3f}")


def test_it_works_by_keyboard_on_a_phone(visit):
    page = visit(
        "notebooks/02-square-thread.html", viewport={"width": 360, "height": 700}
    )
    press, keys = page.locator("#problem-2-4"), page.keyboard
    before = numbers_of(press)
    page.get_by_label("Answer to Problem 2.4 (a), in N·m").focus()
    keys.type(f"{torque(before):.1f}")
    for key in (
        "ArrowLeft",
        "ArrowRight",
        "Enter",
        "Tab",
        "Tab",
        "ArrowDown",
        "Tab",
        "Enter",
    ):
        keys.press(key)
    expect(press.locator("form output")).to_contain_text(["Right", "ight."])
    for key in ("Tab", "Enter"):
        keys.press(key)
    assert numbers_of(press) != before
    expect(press.locator("form output")).to_have_text(["", ""])
    for key in ("Tab", "Enter"):
        keys.press(key)
    expect(press.locator("form output").first).to_contain_text(
        f"{torque(numbers_of(press)):.4g}"
    )
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_without_scripts_the_problems_can_still_be_read(visit):
    page = visit("notebooks/02-square-thread.html", java_script_enabled=False)
    expect(page.locator("#problem-2-1")).to_contain_text("What torque raises the load?")
    assert page.locator(".problem input").count() == 0
