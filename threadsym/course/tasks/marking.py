"""Compare a reader's expression with a task's answer, and say where it goes wrong."""

import cmath
import random
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import sympy as sp

from threadsym.course.proof.claims import ProofError, prove
from threadsym.course.proof.sampling import Point
from threadsym.course.typesetting.complaints import clipped, in_place_of_an_expression
from threadsym.course.typesetting.outputs import Page
from threadsym.course.typesetting.printer import latex
from threadsym.formula.declaration import Declared

_POINTS = 8
_NEARLY = sp.Rational(1, 10**24)  # how far from a limit its value is taken
_ENDLESS = 1e9
_SAME = 1e-9  # loose enough for a 2/3 that Python has turned into a float


class Limit(NamedTuple):
    """A case in which the reader can tell without algebra what must happen."""

    name: str
    where: Mapping[sp.Symbol, Any]
    reason: str


@dataclass(frozen=True)
class Task:
    """An answer, the `ranges` in which its symbols make sense, and its limits.

    `shorthand` holds other names that an answer may use, with what they stand for.
    """

    answer: sp.Expr
    ranges: Mapping[Declared, tuple[float, float]]
    limits: list[Limit]
    shorthand: Mapping[str, sp.Expr] = field(default_factory=dict)


@dataclass(frozen=True, repr=False)
class Mark(Page):
    """What `check` says. It is true if the answer is right."""

    right: bool = False

    def __bool__(self) -> bool:
        return self.right


def mark(task: Task, answer: Any) -> Mark:
    """The mark for `answer`. Numbers refute it; only a proof is reported as one."""
    if answer is ...:
        return _said(
            "Nothing to check yet.", "Put your expression in place of the dots."
        )
    if isinstance(answer, list | tuple) and len(answer) == 1:
        answer = answer[0]
    if isinstance(answer, sp.Eq) and not (answer.lhs.is_Add or answer.lhs.is_Mul):
        answer = answer.rhs
    if isinstance(answer, int | float) and not isinstance(answer, bool):
        answer = sp.sympify(answer)
    if not isinstance(answer, sp.Expr) or answer.is_Matrix:
        advice = in_place_of_an_expression(answer)
        return _said(
            "I need one SymPy expression,", f"not `{clipped(answer)}`. {advice}"
        )
    theirs = _in_our_symbols(task, answer.removeO().doit())
    points = list(_points(task, theirs))
    if all(_agree(theirs, task.answer, point) for point in points):
        return _right(theirs, task.answer)
    return _said("Not yet.", next(_faults(task, theirs, points)))


def _said(verdict: str, words: str, right: bool = False) -> Mark:
    return Mark(f"{verdict} {words}".strip(), f"**{verdict}** {words}".strip(), right)


def _right(theirs: sp.Expr, ours: sp.Expr) -> Mark:
    exact = {x: sp.nsimplify(x, [sp.pi], 1e-13) for x in theirs.atoms(sp.Float)}
    with suppress(ProofError):
        prove(theirs.xreplace(exact), ours)
        return _said("Right.", "Your expression is proved equal to ours.", True)
    words = (
        f"Your expression agrees with ours at all {_POINTS} sets of numbers that were "
        "tried, although `prove` could not show the two equal in this form."
    )
    return _said("Right.", words, True)


def _in_our_symbols(task: Task, answer: sp.Expr) -> sp.Expr:
    """`answer` with the task's symbols for any of the same name, however declared."""

    def plain(name: str) -> str:
        return re.sub(r"[\\{}_]", "", name)

    named = {plain(name): x for name, x in task.shorthand.items()}
    named |= {plain(symbol.name): symbol for symbol in task.ranges}
    return answer.xreplace(
        {x: named.get(plain(x.name), x) for x in answer.free_symbols}
    )


def _points(task: Task, theirs: sp.Expr) -> Iterator[Point]:
    """Points within the task's ranges. Any other symbol has to cancel."""
    others = sorted(theirs.free_symbols - set(task.ranges), key=str)
    ranges = {**task.ranges, **dict.fromkeys(others, (0.2, 0.9))}
    draw = random.Random(0).uniform
    for _ in range(_POINTS):
        yield {x: sp.Rational(f"{draw(*span):.3g}") for x, span in ranges.items()}


def _value(x: sp.Expr, point: Point) -> complex:
    try:
        return complex(x.xreplace({k: v.n(80) for k, v in point.items()}).n(80))
    except (ArithmeticError, TypeError, ValueError):
        return complex("nan")


def _agree(theirs: sp.Expr, ours: sp.Expr, point: Point) -> bool:
    a, b = _value(theirs, point), _value(ours, point)
    return abs(a - b) <= _SAME * (1 + abs(b)) or min(abs(a), abs(b)) > _ENDLESS


def _faults(task: Task, theirs: sp.Expr, points: list[Point]) -> Iterator[str]:
    """What is wrong with an answer, from the plainest fault to the least plain."""
    ours, first = task.answer, points[0]
    strangers = theirs.free_symbols - set(task.ranges)
    if held := [
        x for x in strangers if not _agree(theirs, theirs.subs(x, 2 * x), first)
    ]:
        yield (
            f"Your expression still holds {_listed(sorted(held, key=str))}. The answer "
            f"needs only {_listed(list(task.ranges))}."
        )
    found = _value(theirs, first)
    if abs(found.imag) > _SAME:
        yield "Yours is not a real number. Have you taken the right root?"
    for kind in () if cmath.isnan(found) else ("force", "length"):
        powers = {x: getattr(x.declaration.dimension, kind) for x in task.ranges}
        doubled = first | {x: first[x] * 2**power for x, power in powers.items()}
        growth = round(abs(_value(ours, doubled) / _value(ours, first)))
        if not _agree(theirs.xreplace(doubled), growth * theirs, first):
            change = "stay the same" if growth == 1 else "double"
            yield (
                f"Look at the dimensions. If every {kind} is doubled, the result "
                f"must {change}, and yours does not."
            )
    for name, where, reason in task.limits:
        near = {x: sp.sympify(to) * (1 - _NEARLY) or _NEARLY for x, to in where.items()}
        if not all(_agree(theirs.subs(near), ours.subs(near), x) for x in points):
            there = theirs.subs(dict(where))
            shown = not there.has(sp.nan, sp.zoo, sp.oo) and there.count_ops() < 25
            gives = f" There yours gives ${latex(there)}$." * shown
            yield f"Try the limit {name}. {reason}{gives}"
    point = next(x for x in points if not _agree(theirs, ours, x))
    larger = (_value(theirs, point) - _value(ours, point)).real > 0
    yield (
        f"It passes the limits {' and '.join(x.name for x in task.limits)}, but "
        f"between them it comes out too {'large' if larger else 'small'}. Look for a "
        "sign or a factor that makes no difference in those limits."
    )


def _listed(symbols: list[Any]) -> str:
    *most, last = (f"${latex(x)}$" for x in symbols)
    return f"{', '.join(most)} and {last}" if most else last
