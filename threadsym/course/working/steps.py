"""A worked example: its data, its steps, and ways to go on from it."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import sympy as sp

from threadsym.course.typesetting.complaints import (
    briefly,
    in_place_of_an_expression,
    namesakes,
)
from threadsym.course.typesetting.printer import with_decimals
from threadsym.course.working import entries
from threadsym.course.working.entries import Entry
from threadsym.course.working.layout import Block, Layout
from threadsym.course.working.measures import System
from threadsym.course.working.spelling import spelled
from threadsym.formula import Formula, PartFormula

Data = Mapping[Any, Any]


class Step(NamedTuple):
    """Find `name` by `formula`, to `digits` figures, and show it in `unit` too."""

    name: Any
    formula: Any
    unit: str = ""
    digits: int = 3


class Working:
    """What `work` returns. `working[symbol]` is a value, unrounded."""

    def __init__(
        self,
        system: System,
        history: list[Data | Step],
        known: dict[sp.Expr, Entry],
        blocks: Sequence[Block],
    ) -> None:
        self._system, self._history, self._known = system, history, known
        # Typeset now: IPython would only print an error that came during display.
        self.markdown = Layout(blocks, system).markdown()

    @briefly
    def then(self, *items: Any) -> "Working":
        """Go on from here with more data and steps, and show only those."""
        return self._continued([], items)

    @briefly
    def again(self, data: Data, *items: Any) -> "Working":
        """Change some data, redo the steps that they affect, and go on with `items`."""
        if unknown := [name for name in data if name not in self._known]:
            raise ValueError(
                f"{unknown[0]} is not in this example, so cannot change. "
                f"{namesakes([unknown[0], *self._known])}".strip()
            )
        history: list[Data | Step] = [data]
        for item in self._history:
            if not isinstance(item, Step):
                history.append({k: x for k, x in item.items() if k not in data})
            elif item.name not in data:
                history.append(item)
        known: dict[sp.Expr, Entry] = {}
        first, *others = (_enter(item, known, self._system) for item in history)
        shown, changed = [first], set(first) if isinstance(first, list) else set()
        for block in others:
            if isinstance(block, Entry) and changed & set(block.inputs.values()):
                changed.add(block)
                shown.append(block)
        return Working(self._system, history, known, [])._continued(shown, items)

    @briefly
    def __getitem__(self, name: Any) -> float:
        """The value of `name`, in the example's units, or in radians."""
        name = sp.Symbol(name) if isinstance(name, str) else name  # as in a step
        if name not in self._known:
            raise KeyError(
                f"{name} is none of {', '.join(map(str, self._known))}. "
                f"{namesakes([name, *self._known])}".strip()
            )
        return self._known[name].value

    @property
    def entries(self) -> dict[sp.Expr, Entry]:
        """All that is known, in the order in which it was given or found."""
        return dict(self._known)

    def __repr__(self) -> str:
        return "working"

    def _repr_markdown_(self) -> str:
        return self.markdown

    def _continued(self, shown: Sequence[Block], items: Sequence[Any]) -> "Working":
        history, known, blocks = list(self._history), dict(self._known), list(shown)
        for item in items:
            if isinstance(item, str):
                blocks.append(item)
            else:
                history.append(
                    dict(item) if isinstance(item, Mapping) else _as_step(item)
                )
                blocks.append(_enter(history[-1], known, self._system))
        return Working(self._system, history, known, blocks)


def _enter(item: Data | Step, known: dict[sp.Expr, Entry], system: System) -> Block:
    """Add `item` to what is `known`."""
    if isinstance(item, Step):
        entry = entries.found(*item, known, system)
        _learn(entry, known)
        return entry
    data = [entries.given(name, value, system) for name, value in item.items()]
    for entry in data:
        _learn(entry, known)
    return data


def _learn(entry: Entry, known: dict[sp.Expr, Entry]) -> None:
    """Add `entry`, and forget what it outdates: tan α, unless α came from that."""
    if entry.name in known:
        for key in [x for x in known if x.has(entry.name) and x not in entry.inputs]:
            del known[key]
    known[entry.name] = entry


def _as_step(item: Any) -> Step:
    if isinstance(item, Formula | PartFormula):
        item = (item.result, item)
    elif isinstance(item, sp.Eq):
        item = item.args
    if not isinstance(item, tuple) or not 2 <= len(item) <= 4:
        raise TypeError(
            "An item of an example is words, a dict of data, a formula of the package, "
            f"or (symbol, formula, unit, digits); not {item!r:.60}."
        )
    name, formula, unit, digits = Step(*item)
    unit = unit and spelled(unit)
    if isinstance(formula, Formula | PartFormula):
        formula = with_decimals(formula.expr)
    if not isinstance(formula, sp.Expr):
        raise TypeError(
            f"{name} needs a SymPy formula, not {formula!r:.60}. "
            f"{in_place_of_an_expression(formula)}".strip()
        )
    return Step(
        sp.Symbol(name) if isinstance(name, str) else name, formula, unit, digits
    )


@briefly
def work(*items: Any, units: str = "N, mm") -> Working:
    r"""Typeset an example line by line: symbol = formula = numbers put in = result.

    An item is a dict of data, a step `(symbol, formula)` with an optional unit and
    number of figures, a formula of the package, or words. Numbers go into formulas in
    `units`, each with as many figures as a calculator needs to get the result shown.

    >>> import threadsym as ts
    >>> from threadsym.symbols import T_b, Q, mu_b, r_b
    >>> collar = work({Q: (6.4, "kN"), mu_b: 0.08, r_b: 20}, ts.bearing_torque)
    >>> print(collar.markdown.splitlines()[-1].replace(r"\displaystyle ", ""))
    $T_b = \mu_b Q r_b$ ${} = 0.08 \cdot 6400 \cdot 20$ ${} = 10\,200\ \mathrm{N{\cdot}mm}$
    >>> collar.again({mu_b: 0.1})[T_b]
    12800.0
    """  # noqa: E501
    return Working(System.named(units), [], {}, []).then(*items)
