"""A student's sheet and its key, as HTML, and its rows for a spreadsheet."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from importlib import resources
from string import ascii_lowercase
from typing import Any, NamedTuple

from threadsym.course.problems import wording
from threadsym.course.problems.data import Row
from threadsym.course.problems.problem import Problem
from threadsym.course.problems.questions import Number
from threadsym.course.sheets.mathml import as_html

COLUMNS = ("sheet", "problem", "title", "part", "answer", "unit", "least", "greatest")
_STYLE = resources.files(__package__).joinpath("handouts.css").read_text("utf-8")


class Task(NamedTuple):
    """One problem on a sheet, with its number and the data drawn for it."""

    number: str
    problem: Problem
    drawn: Row


def head(title: str) -> str:
    """The start of a page. HTML needs no closing tags, so sheets may just follow."""
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>\n{_STYLE}</style>\n"
    )


def sheet(copy: int, tasks: Sequence[Task]) -> str:
    """The HTML of one student's sheet.

    It holds no answer, and not the seed, from which the key could be made.
    """
    top = (
        f"<header><h1>Screw threads: sheet {copy}</h1>"
        '<p>Name <span class="line wide"></span></p></header>\n'
        "<p>Show your working. An answer counts if it is within 1&nbsp;%, "
        "unless the question says otherwise.</p>\n"
    )
    return _article(top, [_stated(task, blank=True) for task in tasks])


def key(copy: int, tasks: Sequence[Task], seed: int) -> str:
    """The HTML of the key to one sheet: each problem, its working and its answers."""
    top = f"<header><h1>Key to sheet {copy}</h1><p>Seed {seed}</p></header>\n"
    parts = []
    for task in tasks:
        steps = wording.solution(task.problem, task.drawn).split("\n\n")
        answers = "; ".join(wording.answers(task.problem, task.drawn))
        parts.append(
            f"{_stated(task, blank=False)}"
            f'<div class="working">\n{"".join(map(as_html, steps))}</div>\n'
            f'<p class="answers">{escape(answers)}</p>\n'
        )
    return _article(top, parts)


def _article(top: str, sections: Sequence[str]) -> str:
    body = "".join(f"<section>\n{x}</section>\n" for x in sections)
    return f"<article>\n{top}{body}</article>\n"


def _stated(task: Task, blank: bool) -> str:
    """The HTML that states a problem.

    If it is to be left `blank`, it has its drawing and a line for each answer.
    """
    problem, blanks = task.problem, task.problem.blanks(task.drawn)
    words, *questions = wording.texts(problem, lambda name: _literal(blanks[name]))
    parts = [f"<h2>Problem {task.number}: {escape(problem.title)}</h2>\n"]
    parts.append(as_html(words))
    if blank and problem.drawing:
        alt = escape(problem.drawing.alt)
        parts.append(f'<img alt="{alt}" src="{problem.drawing.address}">\n')
    line = '<span class="line"></span>' * blank
    parts += [f'<div class="question">{as_html(x)}{line}</div>\n' for x in questions]
    return "".join(parts)


def _literal(text: str) -> str:
    return re.sub(r"[\\`*_\[\]$&<]", r"\\\g<0>", text)


def rows(copy: int, tasks: Sequence[Task]) -> Iterator[list[Any]]:
    """The spreadsheet's rows for one sheet: one for each question, under `COLUMNS`."""
    for number, problem, drawn in tasks:
        asked = zip(
            ascii_lowercase, problem.questions, problem.answers(drawn), strict=False
        )
        for part, question, answer in asked:
            start = [copy, f"Problem {number}", _text(problem.title), part]
            if isinstance(question, Number):
                ends = sorted(answer * (1 + x * question.tolerance) for x in (-1, 1))
                figures = [f"{x:.6g}" for x in (answer, *ends)]
                yield [*start, figures[0], _text(question.unit), *figures[1:]]
            else:
                yield [*start, _text(answer), "", "", ""]


def _text(words: str) -> str:
    """Put an apostrophe before words that a spreadsheet would not take as text.

    It would run "=A1", and take "1/2-13" or "10.9" for a date.

    >>> _text("=A1"), _text("1/2-13"), _text("M12")
    ("'=A1", "'1/2-13", 'M12')
    """
    return "'" * bool(re.match(r"[\s=+\-@\d.]", words)) + words
