"""A check that a bare number in a comparison means what its author thinks.

`alpha < 5` compares with 5 radians, and `Q > 10` with 10 N even if Q is given in kN.
`alpha < 0.1` and `Q > 10_000` are sound, so it is the data that tell which was meant.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

import sympy as sp
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from threadsym.course.problems.questions import Number, Pick, Question, YesNo
from threadsym.course.problems.stepwise import Stepwise, Values, parts_among
from threadsym.course.working import measures
from threadsym.course.working.entries import Entry
from threadsym.formula.declaration import Declared

Known = Mapping[sp.Expr, Entry]


def check(
    known: Known,
    questions: Sequence[Question],
    sensible: Sequence[Any],
    system: measures.System,
    inputs: Iterable[Sequence[float]],
) -> None:
    """Raise if a number is surely meant in another unit than it is taken in.

    That is so if the comparison comes out the same for all of the sample `inputs`, but
    makes sense in the unit in which the problem shows the quantity.
    """
    units = _shown_units(known, questions)
    worths = [system.worth(unit) for unit in units.values()]
    converted = {key for key, x in zip(known, worths, strict=True) if x != 1}
    doubtful = [
        (relation, kind, key)
        for relation, kind in _comparisons(questions, sensible)
        for key in _against_a_bare_number(relation, known)[:1]
        if key in converted
    ]
    if not doubtful:
        return
    stepwise = Stepwise.of(known)
    taken = [stepwise.values(x) for x in inputs]
    shown = [[x / worth for x, worth in zip(row, worths, strict=True)] for row in taken]
    for relation, kind, key in doubtful:
        holds = stepwise.rule(relation)
        as_taken, as_shown = _outcomes(holds, taken), _outcomes(holds, shown)
        if len(as_taken) != 1 or as_taken == as_shown:
            continue
        bare = next(x for x in relation.args if _is_bare(x, known))
        size = known[bare].value if bare in known else float(bare)
        whole_degrees = units[key] == "°" and abs(size) >= 1 and size == round(size, 2)
        if (
            len(as_shown) == 2
            or (kind == "sensible" and as_shown == {True})
            or (kind is YesNo and (whole_degrees or (units[key] == "%" and size > 1)))
        ):
            raise ValueError(_advice(relation, size, known[key], units[key], kind))


def _shown_units(known: Known, questions: Sequence[Question]) -> dict[sp.Expr, str]:
    """The unit in which the problem gives, shows or asks for each quantity."""
    units = {key: entry.also for key, entry in known.items()}
    for question in questions:
        if isinstance(question, Number) and question.unit not in (
            "",
            known[question.symbol].unit,
        ):
            units[question.symbol] = question.unit
    return units


def _comparisons(
    questions: Sequence[Question], sensible: Sequence[Any]
) -> Iterator[tuple[Any, Any]]:
    """Each comparison that the author wrote, and the kind of place where it stands."""
    for question in questions:
        if isinstance(question, YesNo):
            yield question.condition, YesNo
        elif isinstance(question, Pick) and not question.unit:
            for size in question.among.values():
                yield sp.Le(question.symbol, size, evaluate=False), Pick
    for condition in map(sp.sympify, sensible):
        for relation in sp.ordered(condition.atoms(sp.core.relational.Relational)):
            yield relation, "sensible" if relation == condition else "part of sensible"


def _is_bare(side: sp.Expr, known: Known) -> bool:
    """Whether `side` is a number, or a datum of the author's own without a unit."""
    if side not in known:
        return bool(side.is_number)
    entry = known[side]
    return entry.formula is None and not entry.unit and not isinstance(side, Declared)


def _against_a_bare_number(relation: Any, known: Known) -> list[sp.Expr]:
    """The quantities on one side of `relation`, if the other is a bare number.

    Those that are shown in a unit of their own come first.
    """
    sides = [x for x in relation.args if not _is_bare(x, known)]
    if len(sides) != 1 or sides[0].atoms(TrigonometricFunction) - known.keys():
        return []
    parts = parts_among(sides[0], known)
    return sorted(parts, key=lambda x: known[x].also == known[x].unit != "°")


def _outcomes(holds: Callable[[Values], Any], sample: Sequence[Values]) -> set[bool]:
    return {bool(x) for x in map(holds, sample) if not math.isnan(x)}


def _advice(relation: Any, size: float, entry: Entry, unit: str, kind: Any) -> str:
    taken = {"°": "radians", "%": "a plain fraction"}.get(unit, entry.unit)
    start = f"In {relation}, the bare {size:g} is taken as {taken}, not as {unit}. "
    if kind is Pick:
        return f'{start}Give the Pick its unit, "{unit}".'
    return start + with_a_unit(size, unit)


def with_a_unit(size: float, unit: str) -> str:
    """The sentence that says how to compare with a number that has a unit."""
    return (
        f'Put {{limit: ({size:g}, "{unit}")}} among the data, with limit = '
        'sympy.Symbol("limit"), and compare with that.'
    )
