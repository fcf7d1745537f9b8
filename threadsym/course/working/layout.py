"""Set the lines of an example, with enough figures for a calculator to follow."""

import functools
import math
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain, groupby
from typing import Any

from threadsym.course.typesetting import printer
from threadsym.course.working import figures, lines
from threadsym.course.working.entries import Entry, doubtful_angles, evaluate
from threadsym.course.working.measures import System
from threadsym.formula.declaration import Declared

Block = str | list[Entry] | Entry  # words, data, or a step

_CARRIED, _TYPED, _MOST = 4, 6, 12  # figures
# A key to many sheets sets the same formulas again and again.
_latex = functools.lru_cache(4096, typed=True)(printer.latex)


class Layout:
    def __init__(self, blocks: Sequence[Block], system: System) -> None:
        self._system = system
        self._blocks: list[Block] = []
        for are_data, run in groupby(
            filter(None, blocks), lambda x: isinstance(x, list)
        ):
            run_: list[Any] = list(run)
            self._blocks += [list(chain(*run_))] if are_data else run_
        self._digits: dict[Entry, int] = {}
        before = None
        while before != self._digits:  # a figure added for one step may upset another
            before = dict(self._digits)
            for step in reversed([x for x in blocks if isinstance(x, Entry)]):
                self._settle(step)

    def markdown(self) -> str:
        """The example, a paragraph to a block, with formulas in pieces that wrap."""
        return "\n\n".join(map(self._paragraph, self._blocks))

    def _settle(self, step: Entry) -> None:
        """Give the step's inputs the figures that its result needs."""
        digits = self._digits.setdefault(step, step.digits)
        converted = step.value / self._system.worth(step.also)
        while digits < _MOST and not figures.reproduces(
            self._keyed(step) / self._system.worth(step.also), converted, step.digits
        ):
            digits = self._digits[step] = digits + 1
        worth, inputs = self._system.worth(step.unit), step.inputs.items()
        for carried in range(_CARRIED, _MOST + 1):
            for _, entry in inputs:
                self._digits[entry] = max(self._figures(entry), carried)
            keyed = evaluate(step.formula, {k: self._keyed(x) for k, x in inputs})
            if figures.reproduces(keyed / worth, step.value / worth, digits):
                return

    def _figures(self, entry: Entry) -> int:
        own = figures.own_digits(entry.value / self._system.worth(entry.unit))
        least = entry.digits if entry.formula is not None else _CARRIED
        if entry.formula is None and own <= _TYPED:
            least = own
        return max(least, self._digits.get(entry, 0))

    def _shown(self, entry: Entry) -> Decimal:
        size = entry.value / self._system.worth(entry.unit)
        return figures.rounded(size, self._figures(entry))

    def _keyed(self, entry: Entry) -> float:
        return float(self._shown(entry)) * self._system.worth(entry.unit)

    def _values(self, entry: Entry, digits: int) -> list[str]:
        values = [figures.with_unit(self._shown(entry), entry.unit)]
        if entry.also != entry.unit:
            size = figures.rounded(entry.value / self._system.worth(entry.also), digits)
            values.append(figures.with_unit(size, entry.also))
        return values

    def _paragraph(self, block: Block) -> str:
        if isinstance(block, str):
            return block
        if isinstance(block, Entry):
            return self._step(block)
        data = [(_latex(x.name), *reversed(self._values(x, _TYPED))) for x in block]
        return "*Given:* " + ", ".join(f"${' = '.join(sides)}$" for sides in data)

    def _step(self, step: Entry) -> str:
        numbers = {
            key: figures.with_unit(
                self._shown(x), x.unit if x.unit in ("°", "rad") else ""
            )
            for key, x in step.inputs.items()
        }
        name, values = _latex(step.name), self._values(step, step.digits)
        sides = [_latex(step.formula), lines.with_numbers(step.formula, numbers)]
        if step.formula in numbers:
            del sides[1]
        elif any(key.has(step.name) for key in numbers):  # an angle from its tangent
            del sides[0]
        sides = [side for side in dict.fromkeys(sides) if side != name]
        parts = [x for side in (*sides, *values) for x in lines.pieces(f"= {side}")]
        parts[:1] = lines.pieces(f"{name} {parts[0]}", [" = "])
        formulas = (x if k == 0 else f"{{}} {x.strip()}" for k, x in enumerate(parts))
        line = " ".join(rf"$\displaystyle {x}$" for x in formulas)
        return line + _caution(step) + _read_as_radians(step)


def _read_as_radians(step: Entry) -> str:
    """A note on each bare number that the step takes as a wide angle."""
    return "".join(
        f"\n\n**${_latex(x.name)} = {x.value:g}$ is read as radians,** which is "
        f'{math.degrees(x.value):.0f}°. For degrees, give `({x.value:g}, "°")`.'
        for x in dict.fromkeys(doubtful_angles(step.formula, step.inputs))
    )


def _caution(step: Entry) -> str:
    if not isinstance(step.name, Declared):
        return ""
    declared = step.name.declaration
    if not declared.range.excludes(round(step.value, 12)):
        return ""
    return (
        f"\n\n**The formula does not hold for these data:** ${declared.latex}$ must be "
        f"{declared.describe_range()}."
    )
