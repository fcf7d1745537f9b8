"""Checks of a problem as its author wrote it, with messages that name the fault."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import sympy as sp

from threadsym.course.problems import words
from threadsym.course.problems.bare_numbers import with_a_unit
from threadsym.course.problems.data import BLANK, Row
from threadsym.course.problems.drawing import Drawing
from threadsym.course.problems.questions import Question, YesNo
from threadsym.course.problems.slips import Slip
from threadsym.course.working import measures
from threadsym.course.working.entries import Entry


def check_kinds(steps: Sequence[Any], questions: Sequence[Any]) -> None:
    """Raise unless the steps and questions are of kinds that a problem can hold."""
    if not isinstance(questions, list | tuple) or not (
        0 < len(questions) <= 26 and all(isinstance(x, Question) for x in questions)
    ):
        raise TypeError("questions must be a list of 1 to 26 Number, YesNo or Pick.")
    if not isinstance(steps, list | tuple):
        raise TypeError("steps must be a list.")
    for step in steps:
        formula = step[1] if isinstance(step, tuple) and step[1:] else step
        if isinstance(step, Mapping):
            raise TypeError("Data belong in `data`, not among the steps.")
        if isinstance(formula, sp.Basic) and formula.has(
            sp.Piecewise, sp.ceiling, sp.floor
        ):
            raise ValueError(f"{formula} jumps. Ask for it with Pick or YesNo.")


def check_extras(sensible: Any, drawing: Any, slips: Any) -> None:
    """Raise unless a problem's optional parts are of the right kinds."""
    if isinstance(sensible, sp.Basic | str | bool) or any(
        isinstance(x, str) for x in sensible
    ):
        raise TypeError("sensible must be a list of conditions, such as [mu < 0.3].")
    if drawing is not None and not isinstance(drawing, Drawing):
        raise TypeError('drawing must be Drawing(function, "what it shows").')
    if not all(isinstance(x, Slip) for x in slips):
        raise TypeError("slips must be a list of Slip.")


def check_words(texts: Sequence[str], choices: Sequence[Sequence[Row]]) -> None:
    """Raise unless each blank names a datum, and the words give all data that vary."""
    written = {name for text in texts for name in BLANK.findall(text)}
    keys = [set(map(str, table[0])) for table in choices]
    if unknown := written.difference(*keys):
        raise ValueError(f"[[{min(unknown)}]] is not among the data.")
    for names, table in zip(keys, choices, strict=True):
        if len(table) > 1 and not names & written:
            raise ValueError(f"{min(names)} varies, but the words do not give it.")
    if any(BLANK.search(x) for text in texts for x in words.formulas(text)):
        raise ValueError("A [[datum]] must stand outside the dollar signs.")
    for row in (row for table in choices for row in table):
        for value in (x for x in row.values() if isinstance(x, str)):
            words.check_raw(value)


def check_steps(
    known: Mapping[sp.Expr, Entry], data: Collection[Any], steps: Sequence[Any]
) -> None:
    """Raise if a step finds a quantity that is already known."""
    if len(known) != len(data) + sum(not isinstance(x, str) for x in steps):
        raise ValueError("Each step must find a new quantity. Give it its own symbol.")
    for key in known:
        for symbol in key.free_symbols:
            words.check_raw(symbol.name, is_tex=True)


def check_questions(
    known: Mapping[sp.Expr, Entry],
    questions: Sequence[Question],
    system: measures.System,
) -> None:
    """Raise unless the steps find what each question asks, in a unit that fits."""
    for question in questions:
        if isinstance(question, YesNo):
            sides = question.condition.args
            for side in (x for x in sides if not x.is_number and x not in known):
                raise ValueError(f"{side} is compared, so a step must find it.")
            powers = {known[x].powers if x in known else measures.NONE for x in sides}
            if len(powers) > 1 and 0 not in sides:
                fault = f"The sides of {question.condition} differ in unit."
                for number, other in (sides, sides[::-1]):
                    if number.is_number:
                        fault += f" {with_a_unit(float(number), known[other].also)}"
                raise ValueError(fault)
        elif question.symbol not in known:
            raise ValueError(f"No step finds {question.symbol}.")
        elif measures.read(question.unit)[1] != known[question.symbol].powers:
            own = system.unit(known[question.symbol].powers) or "no unit"
            raise ValueError(
                f"{question.symbol} comes out in {own}, not in {question.unit!r}."
            )
