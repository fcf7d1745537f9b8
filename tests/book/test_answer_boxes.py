"""The answer boxes of the built book, in Chromium, against the package."""

import functools
import json
import math
import re
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import accessibility
import pytest
from playwright.sync_api import expect

import threadsym as ts
from threadsym.course.problems import Number, catalogue, wording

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
        "marking thousands": [f"{thousands} N·mm"],
        "Type a number": ["", "  "],
        "cannot be read.": [
            "abc",
            "1.2.3",
            "1,2,3",
            "1 2",
            "2+3",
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
    for key in ("ArrowLeft", "ArrowRight", "Enter", *["Tab"] * 3, "ArrowDown"):
        keys.press(key)
    for key in ("Tab", "Enter"):
        keys.press(key)
    expect(press.locator("form output")).to_contain_text(["Right", "ight."])
    for key in ("Tab", "Tab", "Enter"):
        keys.press(key)
    assert numbers_of(press) != before
    expect(press.locator("form output")).to_have_text(["", ""])
    page.get_by_label("Hint: Problem 2.4 (a)").press("Enter")
    press.locator(".problem-hint mjx-container").first.wait_for()
    page.get_by_label("First step: Problem 2.4 (a)").focus()
    for shown in range(1, 6):  # and then the focus moves on, to "Show the answer"
        keys.press("Enter")
        expect(press.locator(".problem-step")).to_have_count(shown)
    keys.press("Enter")
    expect(press.locator("form output").first).to_contain_text(
        f"{torque(numbers_of(press)):.4g}"
    )
    expect(press.locator("[aria-busy]")).to_have_count(0)
    assert press.locator(".problem-step:last-child mjx-container").count() > 2
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_without_scripts_the_problems_can_still_be_read(visit):
    page = visit("notebooks/02-square-thread.html", java_script_enabled=False)
    expect(page.locator("#problem-2-1")).to_contain_text("What torque raises the load?")
    assert page.locator(".problem input").count() == 0


CHAPTER = "notebooks/02-square-thread.html"


def press_button(page, words, part):
    page.get_by_label(f"{words}: Problem {part}", exact=True).dispatch_event("click")


def whole_working(page, problem, part):
    """Ask for a part's hint and all its steps, and give their formulas as Markdown."""
    question = problem.locator(".question").nth("abcd".index(part))
    question.get_by_role("button", name="Hint").dispatch_event("click")
    question.locator(".problem-hint").wait_for()
    while (step := question.get_by_role("button", name=" step")).is_visible():
        step.dispatch_event("click")
    lines = question.locator(".problem-step p.step").all_text_contents()
    return [re.sub(r"\\[()]", "$", x) for x in lines]


def test_the_working_is_the_keys_for_the_numbers_on_the_screen(visit):
    page = visit(CHAPTER, typeset=False)
    jack, problem = page.locator("#problem-2-1"), catalogue.of_chapter(2)["2.1"]
    press_button(page, "New numbers", "2.1")
    drawn = problem.draw("the book 1")
    assert data_of(jack).items() <= problem.blanks(drawn).items()
    assert not [x for x in page.loaded if "/help/" in x]
    assert "displaystyle" not in jack.inner_html()

    _, *shared, raising, lowering = wording.solution(problem, drawn).split("\n\n")
    assert whole_working(page, jack, "a") == [*shared, raising]
    assert "T_L" not in jack.inner_html()
    assert whole_working(page, jack, "b") == [*shared, lowering]
    assert len([x for x in page.loaded if "/help/" in x]) == 1

    link = jack.get_by_role("link", name="equation (2.1)")
    target = page.locator(link.get_attribute("href"))
    expect(target.locator(".eqno")).to_contain_text("(2.1)")
    expect(target).to_contain_text("T_R")
    expect(jack).to_contain_text("equation (1.1)")  # also if chapter 1 has been struck


def test_work_survives_a_reload_and_back_until_it_is_cleared(visit):
    page = visit(CHAPTER, typeset=False)
    press, jack = page.locator("#problem-2-4"), page.locator("#problem-2-1")
    first = numbers_of(press)
    said = answer(press, f"{torque(first):.4g}")
    press_button(page, "New numbers", "2.4")
    second, wrong = numbers_of(press), answer(press, "1")
    press.locator("select").select_option("400 mm")
    press_button(page, "Hint", "2.4 (a)")
    answer(jack, "7")
    page.reload()
    page.goto(page.url.replace(CHAPTER, "book/index.html"))
    page.go_back()
    assert numbers_of(press) == second != first
    expect(press.locator("form output")).to_have_text([wrong, ""])
    expect(press.locator("select")).to_have_value("400 mm")
    expect(press.locator(".problem-hint")).to_have_count(1)

    press_button(page, "Earlier numbers", "2.4")
    assert numbers_of(press) == first
    expect(press.locator("form output")).to_have_text([said, ""])
    expect(press.locator(".problem-hint")).to_have_count(0)

    page.once("dialog", lambda x: x.dismiss())
    press_button(page, "Clear", "2.4")
    expect(press.locator("input")).not_to_have_value("")
    page.on("dialog", lambda x: x.accept())
    press_button(page, "Clear", "2.4")
    expect(press.locator("input")).to_have_value("")
    expect(jack.locator("input").first).to_have_value("7")
    page.evaluate("localStorage.setItem('threadsym-answers 1 /other/ problem-2-1', 1)")
    page.get_by_role("button", name="Clear all").dispatch_event("click")
    expect(jack.locator("input").first).to_have_value("")
    kept = [x for x in page.evaluate("Object.keys(localStorage)") if "answers" in x]
    assert kept == ["threadsym-answers 1 /other/ problem-2-1"]


@pytest.mark.slow
def test_a_republished_book_shows_no_stale_verdict_or_working(visit, site):
    page = visit(CHAPTER, typeset=False)
    press = page.locator("#problem-2-4")
    assert "Right" in answer(press, f"{torque(numbers_of(press)):.4g}")
    html = (site / CHAPTER).read_text("utf-8")
    (old,) = re.findall(r'startProblem\((\{"id":"problem-2-4".*)\);', html)

    def republish(layout):
        new = html.replace(old, json.dumps(layout))
        page.route(page.url, lambda x: x.fulfill(body=new, content_type="text/html"))
        page.reload()

    layout = json.loads(old) | {"version": "another"}
    layout["sets"][0]["answers"][0] *= 2
    republish(layout)
    expect(press.locator("form output").first).to_contain_text("Not right")
    press_button(page, "Hint", "2.4 (a)")
    expect(press.locator(".problem-help").first).to_contain_text("Reload it")

    republish(layout | {"sets": layout["sets"][1:]})
    expect(press.locator("input")).to_have_value("")
    expect(press).to_contain_text("The book has changed the numbers that you had.")


@pytest.mark.slow
def test_it_works_when_storage_is_damaged_or_refused(visit):
    page = visit(CHAPTER, typeset=False)
    press = page.locator("#problem-2-4")
    for number in "1234":
        answer(page.locator(f"#problem-2-{number}"), "1")
    page.evaluate("""() => {
        const damaged = ["{", "null", '{"current": 3, "sets": [1]}', "[]"];
        for (const name of Object.keys(localStorage))
            if (name.includes("answers")) localStorage[name] = damaged.pop();
    }""")
    page.reload()
    expect(page.locator(".problem form output:not(:empty)")).to_have_count(0)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw Error() } }")
    said = answer(press, f"{torque(numbers_of(press)):.4g}")
    press_button(page, "New numbers", "2.4")
    press_button(page, "Earlier numbers", "2.4")
    expect(press.locator("form output").first).to_have_text(said)
    expect(page.locator(".problem-notice")).to_contain_text("refuses to keep")


@pytest.mark.slow
def test_help_loads_under_a_sub_path_and_is_accessible(chromium, site):
    files = functools.partial(SimpleHTTPRequestHandler, directory=site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), files) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = chromium.new_page(color_scheme="dark")
        try:
            page.set_viewport_size({"width": 360, "height": 700})
            page.goto(f"http://127.0.0.1:{server.server_port}/{site.name}/{CHAPTER}")
            vice = page.locator("#problem-2-2")
            page.route("**/help/*", lambda route: route.abort(), times=1)
            press_button(page, "Hint", "2.2 (a)")
            expect(vice).to_contain_text("could not be loaded")
            press_button(page, "Hint", "2.2 (a)")
            assert whole_working(page, vice, "a")
            expect(vice.locator("[aria-busy]")).to_have_count(0, timeout=60_000)
            assert accessibility.violations(page) == []
        finally:
            page.close()
            server.shutdown()
