"""The answer boxes of the site: what the page needs to check an answer by itself."""

import json
from collections.abc import Sequence
from importlib import resources
from typing import Any

from threadsym.course.problems import wording
from threadsym.course.problems.problem import Problem
from threadsym.course.problems.questions import Number, Question
from threadsym.course.working import measures

SETS = 40  # of data in a page, drawn here so that every one makes sense
_COMPOUND = [
    f"{force}{sign}{length}{power}"
    for force in ("N", "kN", "kgf", "lbf", "kip")
    for length in ("µm", "mm", "cm", "m", "in", "ft")
    for sign, power in (("·", ""), ("/", ""), ("/", "²"))
] + [f"{length}²" for length in ("mm", "cm", "m", "in")]
_ALSO_TYPED = {
    "°": ("deg", "degree", "degrees", "º"),
    "%": ("percent",),
    "in": ("inch", "inches", '"', "″"),
    "lbf": ("lb", "lbs"),
    "kip": ("kips",),
    "kpsi": ("ksi",),
    "rev": ("turn", "turns"),
    "rev/min": ("rpm", "1/min"),
    "K": ("°C",),
    "lbf·in": ("in·lbf", "lb·in", "in·lb"),
    "lbf·ft": ("ft·lbf", "lb·ft", "ft·lb"),
}


def machinery() -> str:
    """The style and scripts of the answer boxes, which a page needs once."""
    scripts = _asset("typed.js") + _asset("boxes.js")
    return f"<style>{_asset('boxes.css')}</style>\n\n<script>{{\n{scripts}}}</script>"


def around(
    number: str,
    problem: Problem,
    seed: str,
    words: Sequence[str],
    questions: Sequence[str],
) -> str:
    """Wrap a problem's Markdown in the HTML and script of its answer boxes."""
    drawn = [problem.draw(f"{seed} {k}" if k else seed) for k in range(SETS)]
    sets = {json.dumps(problem.inputs(x)): problem.blanks(x) for x in drawn}
    layout = {
        "id": f"problem-{number.replace('.', '-')}",
        "name": f"Problem {number}",
        "sets": [[json.loads(inputs), blanks] for inputs, blanks in sets.items()],
        "questions": [_describe(x) for x in problem.questions],
        "slips": [slip.words for slip in problem.all_slips],
    }
    models = [problem.program(x).javascript() for x in (None, *problem.all_slips)]
    data = json.dumps(layout, ensure_ascii=False, separators=(",", ":")).replace(
        "<", r"\u003c"
    )
    return "\n\n".join(
        [
            f'<div class="problem" id="{layout["id"]}">',
            *words,
            *(f'<div class="question">\n\n{x}\n\n</div>' for x in questions),
            f"<script>startProblem({data}, [{', '.join(models)}]);</script>",
            "</div>",
        ]
    )


def _asset(name: str) -> str:
    return resources.files(__package__).joinpath(name).read_text(encoding="utf-8")


def _describe(question: Question) -> dict[str, Any]:
    if not isinstance(question, Number):
        return {"options": question.options}
    return {
        "unit": question.unit,
        "units": typed_units(question.unit),
        "tolerance": question.tolerance,
        "within": wording.tolerance(question),
    }


def typed_units(unit: str) -> dict[str, float]:
    """Each unit that may be typed after an answer in `unit`, and its worth in that.

    >>> typed_units("N·m")["N·mm"], typed_units("%")["percent"]
    (0.001, 1.0)
    """
    worth, powers = measures.read(unit)
    names = [unit, *measures.UNITS, *_COMPOUND]
    if powers == measures.NONE:  # an angle is no fraction, and neither is a count
        kinds = (["°", "rad"], ["%", ""], [unit])
        names = next(kind for kind in kinds if unit in kind)
    found: dict[str, float] = {}
    for name in filter(None, names):
        size, its_powers = measures.read(name)
        if its_powers == powers:
            found |= dict.fromkeys((name, *_ALSO_TYPED.get(name, ())), size / worth)
    return found
