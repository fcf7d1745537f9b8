"""A problem: its words, the ranges of its data, its steps and its questions."""

import functools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import sympy as sp

from threadsym.course.explorers.programs import Program
from threadsym.course.problems import authoring, calculation, conditions
from threadsym.course.problems import data as data_
from threadsym.course.problems import slips as slips_
from threadsym.course.problems.drawing import Drawing
from threadsym.course.problems.judging import Judge
from threadsym.course.problems.questions import Number, Question
from threadsym.course.working import Working, entries, measures, work

LEVELS = ("drill", "practice", "design")
_ATTEMPTS = 2000
_CANDIDATES = 200  # sets that make sense, among which one should show every slip


@dataclass(frozen=True, eq=False, repr=False)
class Problem:
    """A problem whose data are drawn anew for each student.

    `words` is Markdown, with `[[name]]` where a datum goes. `steps` are as for `work`.
    Data are drawn again until every quantity is in its range, no formula is at a limit,
    all of `sensible` holds, and no verdict is close. Data that show each of `slips` are
    preferred; with `show_usual_slips`, so are those at which no usual slip passes.
    """

    title: str
    words: str
    data: Sequence[Any]
    steps: Sequence[Any]
    questions: Sequence[Question]
    sensible: Sequence[Any] = ()
    units: str = "N, mm"
    level: str = "practice"
    drawing: Drawing | None = None
    slips: Sequence[slips_.Slip] = ()
    show_usual_slips: bool = False

    def __post_init__(self) -> None:
        try:
            if self.level not in LEVELS:
                raise ValueError(f"level must be one of {LEVELS}, not {self.level!r}.")
            authoring.check_kinds(self.steps, self.questions)
            authoring.check_words(self.texts, self.choices)
        except (TypeError, ValueError) as error:
            raise type(error)(f"{self.title}: {error}") from None

    def __repr__(self) -> str:
        return f"<problem {self.title}>"

    @property
    def texts(self) -> list[str]:
        """The problem's words, followed by those of each question."""
        return [self.words, *(question.words for question in self.questions)]

    @functools.cached_property
    def system(self) -> measures.System:
        """The units in which the problem is worked."""
        return measures.System.named(self.units)

    @functools.cached_property
    def choices(self) -> list[list[data_.Row]]:
        """The tables of data, from each of which one row is drawn."""
        one = isinstance(self.data, Mapping)
        return data_.tables([self.data] if one else self.data)

    def draws(self, seed: str) -> Iterator[dict[Any, Any]]:
        """Sets of data, whether they make sense or not."""
        return data_.draws(self.choices, f"{seed} {self.title}")

    def draw(self, seed: str) -> dict[Any, Any]:
        """A set of data that makes sense. The same seed always gives the same."""
        sensible = filter(self.accepts, islice(self.draws(seed), _ATTEMPTS))
        failed = []
        for drawn in islice(sensible, _CANDIDATES):
            if not (hidden := self.hidden_slips(drawn)):
                return drawn
            failed.append((len(hidden), drawn))
        if failed:
            return min(failed, key=lambda x: x[0])[1]
        raise ValueError(
            f"{self.title}: none of {_ATTEMPTS} sets of data made sense. Each put a "
            "quantity out of its range, broke `sensible`, or left a verdict too close."
        )

    def accepts(self, drawn: data_.Row) -> bool:
        """Whether the `drawn` data give real answers and meet every condition."""
        everything = self._everything
        try:
            values = everything(*self.inputs(drawn))
        except (ArithmeticError, TypeError, ValueError):  # no real value
            return False
        real = all(not isinstance(x, complex) and math.isfinite(x) for x in values)
        return real and all(values[len(self.questions) :])

    def inputs(self, drawn: data_.Row) -> list[float]:
        """The drawn numbers, in the units of the working."""
        values = data_.numbers(drawn).values()
        pairs = (x if isinstance(x, tuple) else (x, "") for x in values)
        return [x * self.system.worth(unit) for x, unit in pairs]

    def answers(self, drawn: data_.Row) -> list[Any]:
        """For each question its number, or its right option."""
        values = self._everything(*self.inputs(drawn))
        return [
            x if isinstance(question, Number) else question.options[x]
            for question, x in zip(self.questions, values, strict=False)
        ]

    def slipped(self, drawn: data_.Row) -> list[list[slips_.Slipped]]:
        """For each question, the slips that clearly change its answer, and to what.

        The problem's own come first. One answer may fit several slips, and one name may
        come with several answers, since a slip may be made in one step or in all.
        """
        return self._judge.slipped(self.inputs(drawn))

    def hidden_slips(self, drawn: data_.Row) -> list[str]:
        """The names of the slips that the `drawn` data should show, and do not."""
        if not (self.slips or self.show_usual_slips):
            return []
        return self._judge.hidden(self.inputs(drawn), self.show_usual_slips)

    def blanks(self, drawn: data_.Row) -> dict[str, str]:
        """Each datum as it is written into the words."""
        found = {}
        for key, value in drawn.items():
            if isinstance(value, str):
                found[str(key)] = value
            else:
                number, unit = value if isinstance(value, tuple) else (value, None)
                own = self.quantities[key].also if unit is None else unit
                found[str(key)] = data_.written(number, own)
        return found

    def working(self, drawn: data_.Row) -> Working:
        """The worked solution for the `drawn` data."""
        return work(data_.numbers(drawn), *self.steps, units=self.units)

    @functools.cached_property
    def quantities(self) -> dict[sp.Expr, entries.Entry]:
        """The data and the steps, as the working reads them for some set of data."""
        for drawn in islice(self.draws(""), 50):
            try:
                known = self.working(drawn).entries
                authoring.check_steps(known, data_.numbers(drawn), self.steps)
                authoring.check_questions(known, self.questions, self.system)
                return known
            except ValueError as error:  # the data may be to blame
                fault = error
        raise ValueError(f"{self.title}: {fault}")

    @functools.cached_property
    def all_slips(self) -> list[slips_.Slip]:
        """The problem's own slips, and the usual ones that its quantities allow."""
        usual = slips_.usual(self.quantities)
        return [*self.slips, *(x for x in usual if not x.only)]

    def program(self, slip: slips_.Slip | None = None) -> Program:
        """The program that turns `inputs` into the answers, making any `slip`."""
        return calculation.program(self.quantities, self._sought, slip)

    @functools.cached_property
    def _judge(self) -> Judge:
        return Judge(self.quantities, self.questions, self.system, self.slips)

    @property
    def _sought(self) -> list[sp.Expr]:
        return [question.answer(self.system) for question in self.questions]

    @functools.cached_property
    def _everything(self) -> Callable[..., list[Any]]:
        """A function from `inputs` to the answers, then each condition's truth."""
        wanted = [
            *self._sought,
            *self.sensible,
            *conditions.in_range(self.quantities),
            *conditions.within_limits(self.steps, self.quantities),
            *conditions.clear_cut(self.questions, self.system),
        ]
        return calculation.program(self.quantities, wanted).python("math")
