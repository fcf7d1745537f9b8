"""A problem worked one step at a time, so that any step can be made wrongly."""

import functools
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import sympy as sp

from threadsym.course.problems.slips import Slip
from threadsym.course.working.entries import Entry

Values = list[float]  # of the quantities, in their order
Rule = Callable[[Values], Any]


class Stepwise:
    """Works out a problem's quantities, rightly or with a slip.

    A problem may have thirty slips. Here they share its compiled steps, where a whole
    program for each would take too long to compile. What has no real value is NaN.
    """

    def __init__(self, formulas: Mapping[sp.Expr, sp.Expr | None]) -> None:
        self._places = {key: k for k, key in enumerate(formulas)}
        self._steps = [
            None if formula is None else self.rule(formula, k)
            for k, formula in enumerate(formulas.values())
        ]

    @classmethod
    def of(cls, quantities: Mapping[sp.Expr, Entry]) -> "Stepwise":
        return cls({key: entry.formula for key, entry in quantities.items()})

    def rule(self, expression: Any, count: int | None = None) -> Rule:
        """Compile `expression`, which may use the first `count` quantities."""
        known = dict(list(self._places.items())[:count])
        expression = sp.sympify(expression)
        used = list(dict.fromkeys(parts_among(expression, known)))
        names = sp.symbols(f"v:{len(used)}", cls=sp.Symbol, seq=True)
        plain = expression.xreplace(dict(zip(used, names, strict=True)))
        function, places = _compiled(plain, len(used)), [known[x] for x in used]

        def value(values: Values) -> Any:
            arguments = [values[k] for k in places]
            try:
                found = function(*arguments) + 0 * sum(arguments)  # NaN stays NaN
            except (ArithmeticError, TypeError, ValueError):
                return math.nan
            return math.nan if isinstance(found, complex) else found

        return value

    def values(self, inputs: Sequence[float]) -> Values:
        """The right value of every quantity."""
        values = list(inputs)
        for step in filter(None, self._steps):
            values.append(step(values))
        return values

    def making(self, slip: Slip) -> Callable[[Values], Values]:
        """A function from the right values to those that `slip` gives."""
        if unknown := [x for x in (*slip.changes, *slip.only) if x not in self._places]:
            raise ValueError(
                f"The slip {slip.words!r} names {unknown[0]}, which is not known."
            )
        changes = {
            self._places[key]: self.rule(new, self._places[key] + 1)
            for key, new in slip.changes.items()
        }
        only = {self._places[key] for key in slip.only}
        first = min(only or changes, default=len(self._steps))

        def slipped(right: Values) -> Values:
            values = list(right)
            for k in range(first, len(values)):
                seen = values
                if k in only:
                    seen = [
                        changes[j](values) if j in changes else x
                        for j, x in enumerate(values[:k])
                    ]
                if step := self._steps[k]:
                    values[k] = step(seen)
                if k in changes and not only:
                    values[k] = changes[k](values)
            return values

        return slipped


def parts_among(expression: sp.Basic, known: Mapping[sp.Expr, Any]) -> list[sp.Expr]:
    """The `known` quantities of which `expression` is made. Any other is an error."""
    if expression in known:
        return [expression]
    if expression.is_Symbol:
        raise ValueError(f"{expression} is needed, but is not known by then.")
    return [x for part in expression.args for x in parts_among(part, known)]


@functools.lru_cache(4096)
def _compiled(plain: sp.Basic, count: int) -> Callable[..., Any]:
    return sp.lambdify(
        sp.symbols(f"v:{count}", seq=True), plain, "math", docstring_limit=0
    )
