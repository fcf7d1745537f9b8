"""Help for one question: what it needs, and which lines of the key lead to it."""

import functools
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import resources
from typing import Any, NamedTuple

import sympy as sp

from threadsym.course.problems import wording
from threadsym.course.problems.problem import Problem
from threadsym.course.problems.questions import Number, Question, YesNo
from threadsym.course.working.entries import Entry


class Help(NamedTuple):
    """A question's hint, and the lines of the key that answer it."""

    advice: str  # as Markdown
    places: list[str]  # labels of equations, and sections such as "16#scatter"
    lines: list[int]  # among the paragraphs of `wording.solution`, for any data


@functools.cache
def written() -> dict[str, dict[str, list[list[str]]]]:
    """The hints of `hints.toml`, by chapter and by the problem's title."""
    file = resources.files(__package__).joinpath("hints.toml")
    return tomllib.loads(file.read_text(encoding="utf-8"))


def for_questions(number: str, problem: Problem) -> list[Help]:
    """The help for each question, which leaves out the steps that it does not need.

    It takes the answers of earlier questions as known, and does not work them again.
    A problem for which no hints are written still gets its working.
    """
    hints = written().get(number.partition(".")[0], {}).get(problem.title, [])
    if len(hints) != len(problem.questions):
        hints = [["", "Follow the working, step by step."]] * len(problem.questions)
    known = problem.quantities
    lines, closing, reason = _lines_of_steps(problem)
    verdicts = [x for x in problem.questions if not isinstance(x, Number)]
    answered: dict[sp.Expr, str] = {}
    found: list[Help] = []
    unused = set(lines)
    for part, question, (places, advice) in zip(
        wording.PARTS, problem.questions, hints, strict=False
    ):
        needed = set(_needed(_sides(question), known, answered))
        steps = [x for x in lines if x in needed and x not in answered]
        earlier = [x for name, x in answered.items() if name in needed]
        advice = " ".join([advice, *_reminders(problem, steps, earlier)])
        unused -= needed
        if len(found) == len(problem.questions) - 1:  # steps that only check the rest
            steps = [x for x in lines if x in steps or x in unused]
        own = [0] * bool(steps) + [line for step in steps for line in lines[step]]
        if question is (verdicts or problem.questions)[-1]:
            own += closing
        if isinstance(question, Number):
            answered.setdefault(question.symbol, part)
        else:
            own.append(reason + verdicts.index(question))
        labels = [x if "#" in x else f"eq-{x}" for x in places.split()]
        found.append(Help(advice, labels, own))
    return found


def _lines_of_steps(
    problem: Problem,
) -> tuple[dict[sp.Expr, list[int]], list[int], int]:
    """Where the key has each step, with the words that lead up to it.

    Also the lines of any words after the last step, and that of the first verdict.
    """
    names = (key for key, x in problem.quantities.items() if x.formula is not None)
    lines: dict[sp.Expr, list[int]] = {}
    start = end = 1  # line 0 gives the data
    for step in problem.steps:
        if isinstance(step, str):
            end += len(step.split("\n\n"))
        else:
            end += 1
            lines[next(names)], start = list(range(start, end)), end
    return lines, list(range(start, end)), end


def _sides(question: Question) -> Sequence[Any]:
    return question.condition.args if isinstance(question, YesNo) else [question.symbol]


def _needed(
    wanted: Iterable[sp.Expr],
    known: Mapping[sp.Expr, Entry],
    answered: Mapping[sp.Expr, str],
) -> Iterator[sp.Expr]:
    """The `wanted` quantities, and all that they come from, back to any `answered`."""
    for name in wanted:
        if name not in known:
            yield from _needed(name.args, known, answered)
            continue
        yield name
        if name not in answered:
            yield from _needed(known[name].inputs, known, answered)


def _reminders(
    problem: Problem, steps: Sequence[sp.Expr], earlier: Sequence[str]
) -> Iterator[str]:
    """Sentences on the `earlier` parts that `steps` build on, and on their units."""
    if len(earlier) == 1:
        yield f"You need your answer to\u00a0{earlier[0]}."
    elif earlier:
        *first, last = earlier
        yield f"You need your answers to {', '.join(first)} and\u00a0{last}."
    known = problem.quantities
    used = [x for step in steps for x in (known[step], *known[step].inputs.values())]
    if any(x.powers[0] and x.also != x.unit for x in used):
        yield "Work in {} and {}.".format(*problem.system)
    if any(x.unit == "°" for x in used):
        yield "Set your calculator to degrees."
