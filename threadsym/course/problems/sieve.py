"""Which sets of data a problem may be set with, and the answers for them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import sympy as sp

from threadsym.course.problems import calculation, conditions, limits
from threadsym.course.problems.questions import Number, Question
from threadsym.course.working.entries import Entry
from threadsym.course.working.measures import System


class Sieve:
    """A problem's answers and all of its conditions, compiled as one function.

    Usually no formula may be at a limit. With `at_limits` one may, so that a joint can
    be open and a screw locked, and an answer can then be 0.
    """

    def __init__(
        self,
        known: Mapping[sp.Expr, Entry],
        steps: Sequence[Any],
        questions: Sequence[Question],
        sensible: Sequence[Any],
        system: System,
        at_limits: bool,
    ) -> None:
        self.limits = limits.reachable(steps, known) if at_limits else {}
        self.quantities = limits.in_every_case(steps, known, self.limits)
        self._questions = questions
        signed = conditions.asked_for_their_sign(questions, known) if at_limits else []
        stopped = [
            x for x in known if x in self.limits or conditions.stops_at_zero(known[x])
        ]
        wanted = [
            *(question.answer(system) for question in questions),
            *sensible,
            *conditions.in_range([x for x in known if x not in signed]),
            *conditions.within_limits(steps, known, self.limits),
            *conditions.clear_cut(questions, system, stopped if at_limits else []),
            *(
                conditions.clear_of_zero([*stopped, *signed], known)
                if at_limits
                else ()
            ),
        ]
        self._run = calculation.program(self.quantities, wanted).python("math")

    def accepts(self, inputs: Sequence[float]) -> bool:
        """Whether the `inputs` give real answers and meet every condition."""
        try:
            values = self._run(*inputs)
        except (ArithmeticError, TypeError, ValueError):  # no real value
            return False
        real = all(not isinstance(x, complex) and math.isfinite(x) for x in values)
        return real and all(values[len(self._questions) :])

    def answers(self, inputs: Sequence[float]) -> list[Any]:
        """For each question its number, or its right option."""
        return [
            x if isinstance(question, Number) else question.options[x]
            for question, x in zip(self._questions, self._run(*inputs), strict=False)
        ]

    def varying(self, sample: Iterable[Sequence[float]]) -> int:
        """How many verdicts take more than one value over the `sample` of inputs."""
        seen: dict[int, set[str]] = {
            k: set() for k, x in enumerate(self._questions) if not isinstance(x, Number)
        }
        for answers in map(self.answers, filter(self.accepts, sample)):
            for place, options in seen.items():
                options.add(answers[place])
            if all(len(x) > 1 for x in seen.values()):
                break
        return sum(len(x) > 1 for x in seen.values())
