"""A formula whose first argument is a part, which supplies its own dimensions."""

import functools
import inspect
from collections.abc import Callable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any, Generic

import sympy as sp

from threadsym.formula import containers, units
from threadsym.formula.declaration import Declared
from threadsym.formula.described import Described
from threadsym.formula.function import Arguments, Formula, Rule, Value

Caution = Callable[[Any, Mapping[str, Value]], None]


class PartFormula(Described, Generic[Arguments]):
    """A formula that reads some of its values from a part, such as a `Thread`.

    `general` is the same formula with the part's `attributes` as arguments.
    A part holds newtons and millimetres, so plain numbers beside it must too.
    """

    def __init__(
        self,
        body: Callable[Arguments, Value],
        result: Declared,
        attributes: Sequence[str],
        rules: Sequence[Rule],
        caution: Caution | None,
    ) -> None:
        part, *rest = inspect.signature(body).parameters.values()
        self._kind, self._attributes, self._caution = (
            part.annotation,
            attributes,
            caution,
        )
        about = f"a {self._kind.__name__}, which supplies {', '.join(attributes)}"
        super().__init__(body, result, fixed_units=True, others={part.name: about})
        call: Callable[..., Value] = body

        @functools.wraps(body)
        def spread(*values: Value) -> Value:
            stand_in = SimpleNamespace(**dict(zip(attributes, values, strict=False)))
            return call(stand_in, *values[len(attributes) :])

        own = [part.replace(name=name, annotation=Value) for name in attributes]
        vars(spread)["__signature__"] = inspect.Signature([*own, *rest])
        spread.__qualname__ += ".general"
        self.general: Formula[...] = Formula(spread, result, rules)

    @property
    def expr(self) -> sp.Expr:
        """The plain formula, over `threadsym.symbols`."""
        return self.general.expr

    def __call__(self, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Value:
        part, *rest = self._bind(args, kwargs)
        name, *names = self._signature.parameters
        if not isinstance(part, self._kind):
            kind = self._kind.__name__
            raise TypeError(
                f"{name} must be a {kind}, as from {kind}.parse, not {part!r:.60}."
            )
        bare = list(map(containers.contents, names, rest))
        declared = [symbol.declaration for symbol in self.general.arguments]
        own = [getattr(part, attribute) for attribute in self._attributes]
        answer = self.general(*units.like(declared, own, bare), *rest)
        if self._caution:
            self._caution(part, dict(zip(names, bare, strict=True)))
        return answer


def part_formula(
    result: Declared,
    attributes: Sequence[str],
    *rules: Rule,
    caution: Caution | None = None,
) -> Callable[[Callable[Arguments, Value]], PartFormula[Arguments]]:
    """Like `formula`, for a body that reads `attributes` from its first argument.

    `caution` sees the part and the other arguments of each call, and may warn.
    """
    return lambda body: PartFormula(body, result, attributes, rules, caution)
