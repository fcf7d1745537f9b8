"""The record of every number that the sources print as a result."""

import functools
import tomllib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import resources
from typing import Any

VERDICTS = ("agrees", "rounding", "erratum", "inherited", "open")
_COUNTED = {  # one, and several
    "agrees": ("agrees", "agree"),
    "rounding": ("differs by rounding", "differ by rounding"),
    "erratum": ("is an erratum", "are errata"),
    "inherited": ("inherits an erratum", "inherit an erratum"),
    "open": ("cannot be checked", "cannot be checked"),
}


@dataclass(frozen=True)
class Record:
    """One printed number."""

    source: str
    place: str
    quantity: str
    printed: str
    verdict: str
    ours: str = ""  # our value to more digits; of an erratum, the right value
    reason: str = ""
    missing: str = ""  # of an open record, the input that the excerpt lacks
    column: str = ""  # of a cell in a table, whose row is the quantity
    inherits: Sequence[str] = ()  # the errata that it carries, each as "example.key"

    def __post_init__(self) -> None:
        name = f"{self.source}, {self.quantity}"
        if self.verdict not in VERDICTS:
            raise ValueError(f"{name}: {self.verdict!r} is none of {VERDICTS}.")
        if self.verdict != "agrees" and not self.reason:
            raise ValueError(f"{name}: the verdict {self.verdict!r} needs a reason.")
        if (self.verdict == "inherited") != bool(self.inherits):
            raise ValueError(
                f"{name}: only an inherited record names what it `inherits`."
            )
        is_open = self.verdict == "open"
        if is_open != bool(self.missing) or is_open == bool(self.ours):
            raise ValueError(
                f"{name}: an open record names what is `missing`; "
                "any other gives our value in `ours`."
            )


@dataclass(frozen=True)
class Example:
    """The records of one worked example, which one chapter audits together."""

    source: str
    place: str
    chapter: str
    records: dict[str, Record]


@functools.cache
def examples() -> dict[str, Example]:
    """Every example in the data files, by name."""
    files = resources.files("threadsym.course.auditing").joinpath("data").iterdir()
    found: dict[str, Example] = {}
    for file in sorted(files, key=lambda file: file.name):
        if file.name.endswith(".toml"):
            tables = tomllib.loads(file.read_text(encoding="utf-8"))
            source = tables.pop("source")
            found |= {name: _example(source, table) for name, table in tables.items()}
    check_inheritance(found)
    return found


def check_inheritance(known: dict[str, Example]) -> None:
    """Raise unless all that a record inherits is an erratum of its own source."""
    every = {f"{name}.{k}": x for name in known for k, x in known[name].records.items()}
    for name, record in every.items():
        for origin in record.inherits:
            found = every.get(origin)
            if not found or (found.verdict, found.source) != ("erratum", record.source):
                raise ValueError(
                    f"{name} inherits {origin}, which is no erratum there."
                )


def tally(records: Sequence[Record], described: str) -> str:
    """A sentence that counts the verdicts on the numbers so `described`."""
    counts = Counter(record.verdict for record in records)
    *others, last = (
        f"{counts[x]} {_COUNTED[x][counts[x] > 1]}" for x in VERDICTS if counts[x]
    )
    if len(records) == 1:
        return f"The one number {described} {last.removeprefix('1 ')}."
    listing = f"{', '.join(others)} and {last}" if others else f"all {last}"
    return f"Of the {len(records)} numbers {described}, {listing}."


def _example(source: str, table: dict[str, Any]) -> Example:
    place, chapter = table.pop("place"), table.pop("chapter")
    records = {key: Record(source, place, **fields) for key, fields in table.items()}
    return Example(source, place, chapter, records)


def as_markdown(records: list[Record]) -> str:
    """The table of one example's records, followed by a note on each reason."""
    if not records:
        return ""
    sharing: dict[tuple[str, str], list[str]] = {}
    for record in records:
        if record.reason:
            sharing.setdefault((record.reason, record.missing), []).append(
                record.printed
            )
    notes = [
        f"- **{', '.join(printed)}.** {reason}"
        + f" Missing: {missing}." * bool(missing)
        for (reason, missing), printed in sharing.items()
    ]
    table = _grid(records) if records[0].column else _list(records)
    return "\n".join([*table, "", *notes])


def _verdict(record: Record) -> str:
    grave = record.verdict in ("erratum", "inherited", "open")
    return f"**{record.verdict}**" if grave else record.verdict


def _list(records: list[Record]) -> list[str]:
    return ["| Quantity | Printed | Recomputed | Verdict |", "|:--|--:|--:|:--|"] + [
        f"| {r.quantity} | {r.printed} | {r.ours or '—'} | {_verdict(r)} |"
        for r in records
    ]


def _grid(records: list[Record]) -> list[str]:
    """A table laid out as the source has it."""
    columns = list(dict.fromkeys(record.column for record in records))
    rows: dict[str, dict[str, str]] = {}
    gap = " <br>" if len(columns) > 2 else " "  # in a wide table all cells break alike
    for record in records:
        cell = record.printed + f"{gap}({record.ours})" * bool(record.ours)
        if record.verdict == "rounding":
            cell += "†"
        elif record.verdict != "agrees":
            cell += gap + _verdict(record)
        name = record.quantity.replace(" ", "\u00a0")
        rows.setdefault(name, {})[record.column] = cell
    lines = [f"| | {' | '.join(columns)} |", "|:--" * (len(columns) + 1) + "|"]
    for name, cells in rows.items():
        lines.append(f"| {name} | {' | '.join(cells.get(c, '') for c in columns)} |")
    key = "Recomputed values are in brackets. † marks rounding; unmarked cells agree."
    return [*lines, "", key]
