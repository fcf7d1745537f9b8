"""The data of a problem: the values that each may take, and how one is drawn."""

import difflib
import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import Any

import sympy as sp

from threadsym import Bolt, Thread
from threadsym.course.working import figures, measures
from threadsym.course.working.spelling import with_spelled_unit

Row = Mapping[Any, Any]  # a symbol and its value, as for `work`, or a name and words
BLANK = re.compile(r"\[\[(.+?)\]\]")  # where a datum goes in the words
_FIGURES = 5


@dataclass(frozen=True)
class Options:
    """The values from which one datum is drawn."""

    values: tuple[Any, ...]


def one_of(*values: Any, unit: str = "") -> Options:
    """A datum that may take any of these values."""
    if not values:
        raise ValueError("one_of needs at least one value.")
    return Options(tuple((x, unit) if unit else x for x in values))


def between(low: float, high: float, step: float, unit: str = "") -> Options:
    """A datum that may take any value from `low` to `high`, in whole steps.

    >>> between(0.1, 0.3, 0.1).values
    (0.1, 0.2, 0.3)
    """
    first, last, stride = (Decimal(str(x)) for x in (low, high, step))
    if not (stride > 0 and 0 <= (last - first) / stride <= 10_000):
        raise ValueError(
            f"between({low}, {high}, {step}) must rise, in at most 10,000 steps."
        )
    count = int((last - first) / stride) + 1
    return one_of(*(float(first + k * stride) for k in range(count)), unit=unit)


def threads(names: Sequence[str], fields: Row, inches: bool = False) -> list[Row]:
    """A row for each thread: its name as "thread", and an attribute for each symbol.

    >>> from threadsym.symbols import d_2
    >>> threads(["M10"], {d_2: "pitch_diameter"})
    [{'thread': 'M10', d_2: (9.0257, 'mm')}]
    """
    return [{"thread": x} | _read(Thread.parse(x), fields, inches) for x in names]


def bolts(names: Sequence[str], fields: Row, inches: bool = False) -> list[Row]:
    """A row for each bolt: its name as "bolt", and an attribute for each symbol.

    An attribute may be nested, as "thread.pitch" is.
    """
    return [{"bolt": x} | _read(Bolt.parse(x), fields, inches) for x in names]


def _read(part: Any, fields: Row, inches: bool) -> dict[Any, Any]:
    metric = measures.System("N", "mm")
    row = {}
    for symbol, attribute in fields.items():
        powers = measures.declared_powers(symbol)
        if powers is None:
            raise TypeError(f"{symbol} has no unit: take one of threadsym.symbols.")
        unit = (measures.System("lbf", "in") if inches else metric).unit(powers)
        unit = "°" if measures.is_declared_angle(symbol) else unit
        unit = "kpsi" if unit == "psi" else unit
        value = _attribute(part, attribute) / metric.worth(unit)
        row[symbol] = (float(figures.rounded(value, _FIGURES)), unit)
    return row


def _attribute(part: Any, name: str) -> Any:
    """The number that `part` has under `name`, which may be nested."""
    value = part
    try:
        for piece in name.split("."):
            value = getattr(value, piece)
    except AttributeError:
        value = None
    if isinstance(value, Real | sp.Expr):
        return value
    names = [
        x for x in dir(part) if not x.startswith("_") and x not in (name, "thread")
    ]
    if isinstance(part, Bolt):
        names += [f"thread.{x}" for x in dir(part.thread) if not x.startswith("_")]
    near = [x for x in names if x.split(".")[-1] == name.split(".")[-1]]
    near = near or difflib.get_close_matches(name, names, 1)
    advice = f' Did you mean "{near[0]}"?' if near else ""
    raise ValueError(f'{part} has no number called "{name}".{advice}')


def tables(data: Sequence[Row | Sequence[Row]]) -> list[list[Row]]:
    """Turn a problem's data into tables, from each of which one row is drawn."""
    found: list[list[Row]] = []
    for item in data:
        if isinstance(item, Mapping):
            for key, value in item.items():
                values = value.values if isinstance(value, Options) else (value,)
                found.append([{key: x} for x in values])
        elif item and all(
            isinstance(x, Mapping) and x.keys() == item[0].keys() for x in item
        ):
            found.append(list(item))
        else:
            raise TypeError("Data are dicts, or lists of dicts with the same keys.")
    names = [str(key) for table in found for key in table[0]]
    if twice := {name for name in names if names.count(name) > 1}:
        raise ValueError(f"The data give {min(twice)} twice.")
    return [
        [{key: with_spelled_unit(x, 1) for key, x in row.items()} for row in table]
        for table in found
    ]


def draws(choices: Sequence[Sequence[Row]], seed: str) -> Iterator[dict[Any, Any]]:
    """Yield sets of data without end, each with one row from every table.

    The dice are a digest of `seed` because, unlike `random`, that is the same in every
    Python.
    """
    attempt = 0
    while True:
        attempt += 1
        digest = hashlib.shake_256(f"{seed} {attempt}".encode())
        dice = int.from_bytes(digest.digest(8 * len(choices)), "big")
        drawn: dict[Any, Any] = {}
        for table in choices:
            dice, place = divmod(dice, len(table))
            drawn |= table[place]
        yield drawn


def numbers(drawn: Row) -> dict[sp.Expr, Any]:
    """The data that are numbers, without those that are only words."""
    return {key: x for key, x in drawn.items() if not isinstance(key, str)}


def written(value: Any, unit: str, digits: int = 12) -> str:
    """A number and its unit as plain text, which no line may break.

    >>> written(12_500, "N").split()
    ['12', '500', 'N']
    """
    number = figures.rounded(value, digits)
    text = f"{number:,f}".replace(",", "\u00a0" * (abs(number) >= 10_000))
    gap = "" if unit in ("", "°") else "\u00a0"
    return text.replace("-", "−") + gap + figures.bracketed(unit)
