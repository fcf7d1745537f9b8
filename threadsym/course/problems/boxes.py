"""The answer boxes of the site: what a page needs to check an answer, and to help."""

import hashlib
import json
import re
from collections.abc import Hashable, Sequence
from importlib import resources
from typing import Any

from threadsym.course.problems import hints, wording
from threadsym.course.problems.data import Row
from threadsym.course.problems.problem import Problem
from threadsym.course.problems.questions import Number, Question
from threadsym.course.working import measures

SETS = 40  # of data in a page, drawn here so that every one makes sense
# A problem's help, which the site takes out of the page and puts in a file of its own.
HELP = re.compile(r'<script type="application/json" class="help">(.*?)</script>')
_SCRIPTS = ("units.js", "typed.js", "verdicts.js", "saved.js", "help.js", "boxes.js")
_GAP = "\ue000"  # stands for a number in a line of the working; help.js fills it
_NUMBER = re.compile(r"(?<![\w.^#])(?<![_^]\{)\d+(?:\.\d+)?")


def machinery() -> str:
    """The style and scripts of the answer boxes, which a page needs once."""
    scripts = f"const MEASURES = {_json(measures.UNITS)};\n"
    scripts += "".join(map(_asset, _SCRIPTS))
    return f"<style>{_asset('boxes.css')}</style>\n\n<script>{{\n{scripts}}}</script>"


def around(
    number: str,
    problem: Problem,
    seed: str,
    words: Sequence[str],
    questions: Sequence[str],
) -> str:
    """Wrap a problem's Markdown in the HTML and script of its answer boxes."""
    drawn = (problem.draw(f"{seed} {k}" if k else seed) for k in range(SETS))
    sets = list({_json(problem.blanks(x)): x for x in drawn}.values())
    slips: dict[str, int] = {}
    help_ = _help(number, problem, sets)
    layout = {
        "id": f"problem-{number.replace('.', '-')}",
        "name": f"Problem {number}",
        "version": _digest(help_),
        "data": list(problem.blanks(sets[0])),
        "questions": [_describe(problem, x) for x in problem.questions],
        "sets": [_marking(problem, x, slips) for x in sets],
        "slips": list(slips),
    }
    help_ |= {key: layout[key] for key in ("id", "version")}
    return "\n\n".join(
        [
            f'<div class="problem" id="{layout["id"]}">',
            *words,
            *(f'<div class="question">\n\n{x}\n\n</div>' for x in questions),
            f'<script type="application/json" class="help">{_json(help_)}</script>',
            f"<script>startProblem({_json(layout)});</script>",
            "</div>",
        ]
    )


def _asset(name: str) -> str:
    return resources.files(__package__).joinpath(name).read_text(encoding="utf-8")


def _json(value: Any) -> str:
    """`value` as JSON that may stand inside a script element."""
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return text.replace("<", r"\u003c")


def _digest(value: Any) -> str:
    return hashlib.sha256(_json(value).encode()).hexdigest()[:8]


def _place(item: Hashable, table: dict[Any, int]) -> int:
    """The place of `item` in `table`, to which it is added if it is new."""
    return table.setdefault(item, len(table))


def _describe(problem: Problem, question: Question) -> dict[str, Any]:
    """A question as the page knows it. Its `key` changes if it is reworded."""
    if not isinstance(question, Number):
        key = _digest([problem.title, question.words])
        return {"key": key, "options": question.options}
    return {
        "key": _digest([problem.title, question.words, question.unit]),
        "unit": question.unit,
        "tolerance": question.tolerance,
        "within": wording.tolerance(question),
    }


def _marking(problem: Problem, drawn: Row, slips: dict[str, int]) -> dict[str, Any]:
    """One set's data as written, its answers, and what each slip makes of them."""

    def short(answer: Any, digits: int) -> Any:
        return answer if isinstance(answer, str) else float(f"{answer:.{digits}g}")

    return {
        "data": list(problem.blanks(drawn).values()),
        "answers": [short(x, 11) for x in problem.answers(drawn)],
        "slipped": [
            [(_place(x.words, slips), short(x.answer, 5)) for x in question]
            for question in problem.slipped(drawn)
        ],
    }


def _help(number: str, problem: Problem, sets: Sequence[Row]) -> dict[str, Any]:
    """The hints, and the key's working for every set.

    The sets differ in little but their numbers. So each line is kept as the place of
    its form, and the numbers that go into that form's gaps.
    """
    forms: dict[str, int] = {}

    def packed(line: str) -> str:
        form = _place(_NUMBER.sub(_GAP, line), forms)
        return " ".join([str(form), *_NUMBER.findall(line)])

    keys = [wording.solution(problem, x).split("\n\n") for x in sets]
    return {
        "questions": [x._asdict() for x in hints.for_questions(number, problem)],
        "sets": [list(map(packed, lines)) for lines in keys],
        "forms": list(forms),
    }
