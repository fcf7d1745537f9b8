"""What lets a formula pass for a function, with `help`, an editor and `pickle`."""

import functools
import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Self, cast

from threadsym.formula.declaration import Declared, by_argument


class Described:
    """A callable with the name, signature and docstring of `body`, and its units."""

    __qualname__: str

    def __init__(
        self,
        body: Callable[..., Any],
        result: Declared,
        fixed_units: bool = False,
        others: Mapping[str, str] | None = None,
    ) -> None:
        """Build the help. `others` describes arguments that no symbol stands for."""
        functools.update_wrapper(cast(Any, self), body, updated=())
        self.name = body.__name__
        self.result = result
        self._signature = inspect.signature(body)
        others = others or {}
        self.glossary = {
            name: others.get(name) or by_argument(name).declaration.describe()
            for name in self._signature.parameters
        } | {"returns": result.declaration.describe(with_range=False)}
        self.units = (
            "Plain numbers must be in the units shown; Pint quantities may be in any."
            if fixed_units
            else "Angles are radians. For the rest, any consistent units will do."
        )
        text = inspect.cleandoc(body.__doc__ or "")
        self.prose, prompt, example = text.partition("\n>>>")
        listing = "".join(f"{name}: {x}\n" for name, x in self.glossary.items())
        self.__doc__ = f"{self.prose}\n{listing}\n{self.units}\n{prompt}{example}"

    def __get__(self, instance: Any, owner: Any = None) -> Self:
        return self  # `help` shows the signature only of what has this method

    def __repr__(self) -> str:
        return f"<formula {self.name}({', '.join(self._signature.parameters)})>"

    def __reduce__(self) -> str:
        return self.__qualname__  # pickled by name, like a function

    def _bind(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Sequence[Any]:
        """The arguments of a call by position, with the defaults filled in."""
        if not kwargs and len(args) == len(self._signature.parameters):
            return args
        try:
            self._signature.bind_partial(*args, **kwargs)  # a misspelt name comes first
            bound = self._signature.bind(*args, **kwargs)
        except TypeError as error:
            names = ", ".join(self._signature.parameters)
            raise TypeError(f"{self.name}({names}): {error}") from None
        bound.apply_defaults()
        return bound.args
