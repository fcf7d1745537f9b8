"""Fast numerical forms of an expression: for plain numbers, and for large arrays."""

import functools
import inspect
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import sympy as sp

from threadsym.formula.declaration import Declared

# Small enough for every intermediate array to stay in the processor's cache.
_BLOCK = 16_384
# SymPy 1.13 writes code for these two that does not broadcast.
_EXTREMES = {
    "Min": lambda *arrays: functools.reduce(np.minimum, arrays),
    "Max": lambda *arrays: functools.reduce(np.maximum, arrays),
}


def for_plain_numbers(
    signature: inspect.Signature,
    arguments: Sequence[Declared],
    expression: sp.Expr,
    exceptions: Sequence[sp.Basic],
    result: Declared,
) -> Callable[..., float | None]:
    """A function of `signature` for the commonest call, with its checks inlined.

    It returns None unless every argument and the result are numbers in range, and
    none of the `exceptions` holds. It leaves all explaining to the general path.
    """
    from sympy.printing.pycode import PythonCodePrinter

    code = PythonCodePrinter({"fully_qualified_modules": False}).doprint
    parameters = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    lines = [f"def plain({', '.join(map(str, parameters))}):"]
    for symbol in arguments:
        name = symbol.declaration.argument
        lines += [
            f"if type({name}) is not float:",
            f"    if type({name}) not in convertible: return",
            f"    {name} = float({name})",
            f"if not {_in_range(name, symbol)}: return",
        ]
    named = {symbol: sp.Symbol(symbol.declaration.argument) for symbol in arguments}
    steps, results = sp.cse([x.xreplace(named) for x in (expression, *exceptions)])
    lines += [f"{name} = {code(value)}" for name, value in steps]
    lines += [f"if {code(exception)}: return" for exception in results[1:]]
    lines.append(f"_answer = float({code(results[0])})")
    lines.append(f"if {_in_range('_answer', result)}: return _answer")
    scope: dict[str, Any] = vars(math) | {"convertible": (int, np.float64)}
    exec("\n    ".join(lines), scope)
    return scope["plain"]


def _in_range(name: str, symbol: Declared) -> str:
    span = symbol.declaration.range
    low, high = ("<=" if end else "<" for end in (span.with_low, span.with_high))
    return f"{_literal(span.low)} {low} {name} {high} {_literal(span.high)}"


def _literal(number: float) -> str:
    return repr(float(number)).replace("inf", "1e999")


def for_arrays(
    arguments: Sequence[Declared], outputs: Sequence[sp.Basic]
) -> Callable[..., list[Any]]:
    """A NumPy function that gives all `outputs`, computing nothing twice."""
    together = sp.Tuple(*outputs)
    # Where the tangent is needed anyway, it gives the squared cosine almost free.
    squares = {sp.cos(*t.args) ** 2: 1 / (1 + t**2) for t in together.atoms(sp.tan)}
    cheaper = together.xreplace(squares)
    for name in _EXTREMES:
        cheaper = cheaper.replace(getattr(sp, name), sp.Function(f"{name}_of_arrays"))
    modules = [{f"{name}_of_arrays": x for name, x in _EXTREMES.items()}, "numpy"]
    return sp.lambdify(arguments, list(cheaper), modules, cse=True, docstring_limit=0)


def in_blocks(function: Callable[[list[Any]], Any], values: list[Any]) -> Any:
    """Return `function(values)`, found in blocks if the arrays are large and alike."""
    arrays = [value for value in values if np.ndim(value)]
    alike = all(
        type(array) is np.ndarray and array.shape == arrays[0].shape for array in arrays
    )
    if not arrays or not alike or arrays[0].size <= 2 * _BLOCK:
        return function(values)
    flat = [value.reshape(-1) if np.ndim(value) else value for value in values]
    answer = np.empty(arrays[0].size)
    for start in range(0, answer.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        answer[block] = function([x[block] if np.ndim(x) else x for x in flat])
    return answer.reshape(arrays[0].shape)
