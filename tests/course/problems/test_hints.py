"""The hints and the working that a question offers, against the book and the key."""

import re
from pathlib import Path

import pytest
from docutils.nodes import make_id

from threadsym.course.notebook import labels
from threadsym.course.notebook.files import cells_of
from threadsym.course.problems import Number, catalogue, hints, wording
from threadsym.course.typesetting.printer import latex

NOTEBOOKS = sorted((Path(__file__).parents[3] / "notebooks").glob("[0-9]*.ipynb"))


def test_every_question_has_a_hint_whose_places_exist():
    places = {x.removeprefix("eq-") for x in labels.in_files(NOTEBOOKS)}
    for path in NOTEBOOKS:
        text = "\n".join(x["source"] for x in cells_of(path))
        chapter = labels.chapter_number(path.name)
        places |= {f"{chapter}#{make_id(x)}" for x in re.findall("(?m)^## (.*)", text)}
    for chapter in catalogue.CHAPTERS:
        written = hints.written()[str(chapter)]
        problems = catalogue.of_chapter(chapter).values()
        assert {title: len(x) for title, x in written.items()} == {
            x.title: len(x.questions) for x in problems
        }
        listed = {x for hint in written.values() for y, _ in hint for x in y.split()}
        assert listed - places == set()


@pytest.mark.parametrize("chapter", catalogue.CHAPTERS)
def test_each_part_is_worked_to_its_answer_and_all_parts_cover_the_key(chapter):
    for number, problem in catalogue.of_chapter(chapter).items():
        key = wording.solution(problem, problem.draw("hints")).split("\n\n")
        helps = hints.for_questions(number, problem)
        assert {x for y in helps for x in y.lines} == set(range(len(key))), number
        for place, question in enumerate(problem.questions):
            part, lines = wording.PARTS[place], [key[x] for x in helps[place].lines]
            found = {x.partition(" = ")[0] for x in lines}
            for later in problem.questions[place + 1 :]:
                if isinstance(later, Number):
                    assert rf"$\displaystyle {latex(later.symbol)}" not in found, number
            if isinstance(question, Number):
                start = rf"$\displaystyle {latex(question.symbol)}"
                assert any(x.startswith(start) for x in lines), (number, part)
            else:
                assert lines[-1].startswith(part), (number, part)


def test_a_part_neither_repeats_an_earlier_answer_nor_works_a_later_one():
    problem = catalogue.of_chapter(7)["7.1"]
    key = wording.solution(problem, problem.draw("")).split("\n\n")
    helps = hints.for_questions("7.1", problem)
    face, tighten, loosen = ("".join(key[x] for x in y.lines) for y in helps)
    assert "T_R" not in face
    assert "T_L" not in face + tighten
    assert "r_b" not in tighten + loosen
    assert "You need your answer to\u00a0(a)." in helps[1].advice


def test_a_problem_without_hints_still_gets_its_working():
    problem = catalogue.of_chapter(2)["2.1"]
    bare, own = (hints.for_questions(x, problem)[0] for x in ("A.1", "2.1"))
    assert (bare.places, bare.lines) == ([], own.lines)
