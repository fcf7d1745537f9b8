"""A list of expressions with shared steps, as a function in Python or JavaScript."""

from collections.abc import Callable
from typing import Any, NamedTuple

import sympy as sp


class Program(NamedTuple):
    """A calculation: its arguments, its named steps in order, and its results."""

    arguments: list[sp.Symbol]
    steps: list[tuple[sp.Symbol, sp.Expr]]
    results: list[sp.Expr]

    def python(self, module: str) -> Callable[..., list[Any]]:
        """The program as a Python function that uses `module`, "math" or "numpy"."""
        return sp.lambdify(
            self.arguments,
            self.results,
            module,
            cse=lambda results: (self.steps, results),
            docstring_limit=0,
        )

    def javascript(self) -> str:
        """The program as the source of a JavaScript arrow function."""
        body = "".join(f"const {name} = {_code(x)};\n" for name, x in self.steps)
        arguments = ", ".join(map(str, self.arguments))
        results = ", ".join(map(_code, self.results))
        return f"({arguments}) => {{\n{body}return [{results}];}}"


def _code(expression: Any) -> str:
    return " ".join(sp.jscode(expression, precision=15).split())
