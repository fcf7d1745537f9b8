"""Check the verdict on each printed number, by one rule for all of them."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from threadsym.course.auditing import records
from threadsym.course.auditing.records import Example, Record
from threadsym.course.editions.corrections import object_to
from threadsym.course.typesetting.digits import Digits
from threadsym.course.typesetting.outputs import Page

SLIDE_RULE = 0.01


class AuditError(AssertionError):
    """Raised when a record does not say what the recomputation finds."""


class Replayed(NamedTuple):
    """Our value, and those that the source's own steps give."""

    ours: Any
    theirs: Any = None  # from its rounded intermediates, with its errata put right
    inheriting: Any = None  # from those and the errata that the record names


def verdict(
    printed: str,
    ours: float | None,
    theirs: float | None = None,
    inheriting: float | None = None,
) -> str:
    """The verdict on a printed number. `ours` is None if an input is lacking.

    >>> verdict("0.49", 0.48875), verdict("0.32", 0.3148), verdict("0.897", 0.887)
    ('agrees', 'rounding', 'erratum')
    """
    digits = Digits(printed)
    if ours is None:
        return "open"
    if not math.isfinite(ours):
        raise AuditError(f"{printed} is recomputed as {ours}, which is no number.")
    if digits.match(ours):
        return "agrees"
    if theirs is not None and digits.match(theirs):
        return "rounding"
    if inheriting is not None and digits.match(inheriting):
        return "inherited"
    near = digits.units_off(ours) <= 1 or digits.fraction_off(ours) <= SLIDE_RULE
    return "rounding" if near else "erratum"


def check(record: Record, value: Any) -> None:
    """Raise `AuditError` unless `value` bears out the record."""
    values = value if isinstance(value, Replayed) else (value,)
    ours, *replays = (None if x is None else float(x) for x in values)
    name = f"{record.source}, {record.place}: {record.quantity} {record.column}".strip()
    found = verdict(record.printed, ours, *replays)
    shown = "nothing" if ours is None else f"{ours:.6g}"
    if found != record.verdict:
        raise AuditError(
            f"{name} is printed as {record.printed} and recomputed as {shown}. "
            f"That is {found!r}, but the record says {record.verdict!r}."
        )
    if ours is not None and not Digits(record.ours).match(ours):
        raise AuditError(
            f"{name} is recomputed as {shown}, but the record gives {record.ours}."
        )


@dataclass(frozen=True, repr=False)
class Audit(Page):
    """The table of an example whose records have all been checked."""

    example: Example

    def showing(self, *keys: str) -> Page:
        """A page with only the records named by `keys`, and a tally of all.

        The book's audit page has the others.
        """
        if unknown := set(keys) - set(self.example.records):
            raise AuditError(f"The {self.summary} has no {', '.join(sorted(unknown))}.")
        every = list(self.example.records.values())
        chosen = records.as_markdown([self.example.records[key] for key in keys])
        where = f"the [audit](../book/audit.md) lists under “{self.example.place}”"
        tally = records.tally(every, f"that {where}")
        return Page(self.summary, f"{chosen}\n\n{tally}".strip())


def audit(name: str, /, **values: Any) -> Audit:
    """Check every record of the example `name`, and return their table.

    Give a value for each record: a number, a `Replayed`, or None for an open one.
    """
    known = records.examples()
    if name not in known:
        object_to(AuditError(f"No example is named {name!r}; there are {list(known)}."))
    example = known.get(name, Example("", "", "", {}))
    problems = []
    if name in known and values.keys() != example.records.keys():
        needed = list(example.records)
        problems.append(f"{name} needs values for {needed}, not {list(values)}.")
    for key, record in example.records.items():
        try:
            if key in values:
                check(record, values[key])
        except AuditError as error:
            problems.append(str(error))
    if problems:
        object_to(AuditError("\n".join(problems)))
    table = records.as_markdown(list(example.records.values()))
    return Audit(f"audit of {name}", table, example)
