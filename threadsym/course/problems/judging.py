"""Which slips can be told from the right answer, for one set of data."""

import contextlib
import functools
import math
from collections.abc import Callable, Mapping, Sequence

import sympy as sp

from threadsym.course.problems import slips
from threadsym.course.problems.questions import Number, Question
from threadsym.course.problems.slips import Slip, Slipped
from threadsym.course.problems.stepwise import Stepwise, Values
from threadsym.course.working.entries import Entry
from threadsym.course.working.measures import System

# A slip is named only if it moves the answer by more than this many tolerances. Any
# nearer, and an answer that was merely rounded too early would fit it as well.
CLEAR = 3
_SAME = 1e-7  # in tolerances: the noise of floating point


class Judge:
    """Works a problem with each of its `own` slips, and with the usual ones."""

    def __init__(
        self,
        quantities: Mapping[sp.Expr, Entry],
        questions: Sequence[Question],
        system: System,
        own: Sequence[Slip],
    ) -> None:
        self._quantities, self._questions = quantities, questions
        self._stepwise = Stepwise.of(quantities)
        self._answers = [self._stepwise.rule(x.answer(system)) for x in questions]
        self._own = []
        for slip in own:
            # One that needs an unknown quantity is never named, and spoils no sheet.
            with contextlib.suppress(ValueError):
                self._own.append((slip, self._stepwise.making(slip)))

    @functools.cached_property
    def _usual(self) -> list[tuple[Slip, Callable[[Values], Values]]]:
        usual = slips.usual(self._quantities)
        return [(x, self._stepwise.making(x)) for x in usual]

    def slipped(self, inputs: Sequence[float]) -> list[list[Slipped]]:
        """For each question, the slips that clearly change its answer."""
        right = self._stepwise.values(inputs)
        wrong = [(x.words, make(right)) for x, make in (*self._own, *self._usual)]
        found = []
        for question, answer in zip(self._questions, self._answers, strict=True):
            named, truth = [], answer(right)
            for words, values in wrong:
                got = answer(values)
                if not (math.isfinite(got) and _moved(question, truth, got) > CLEAR):
                    continue
                if isinstance(question, Number):
                    named.append(Slipped(words, float(f"{got:.9g}") + 0.0))
                elif got < len(question.options):
                    named.append(Slipped(words, question.options[int(got)]))
            found.append(list(dict.fromkeys(named)))
        return found

    def hidden(self, inputs: Sequence[float], usual_too: bool) -> list[str]:
        """The names of the slips that these data fail to show.

        No number that a slip touches may still be called right, and each of the
        problem's own must clearly change some answer. Of the usual slips only those
        count that are made throughout.
        """
        right = self._stepwise.values(inputs)
        truths = [answer(right) for answer in self._answers]
        usual = [x for x in self._usual if not x[0].only] if usual_too else []
        found = []
        for place, (slip, make) in enumerate((*self._own, *usual)):
            values = make(right)
            got = (answer(values) for answer in self._answers)
            moves = list(map(_moved, self._questions, truths, got))
            faint = place < len(self._own) and max(moves) <= CLEAR
            if faint or any(_SAME < x <= 1 + _SAME for x in moves):
                found.append(slip.words)
        return found


def _moved(question: Question, right: float, wrong: float) -> float:
    """How far apart two answers lie, in tolerances."""
    if wrong == right:
        return 0
    if not (isinstance(question, Number) and right and math.isfinite(wrong)):
        return math.inf
    return abs(wrong / right - 1) / question.tolerance
