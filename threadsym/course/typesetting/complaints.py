"""Errors as a reader meets them: short, and with no traceback through the package."""

import functools
import sys
import traceback
from collections.abc import Callable, Iterable
from types import FrameType, TracebackType
from typing import Any, ParamSpec, TypeVar

import sympy as sp

from threadsym.formula.declaration import Declared, is_the_packages

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_LONGEST = 160  # characters of one expression in a message


def clipped(x: Any) -> str:
    """`x` as text, without its middle if it is long."""
    text = str(x)
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST - 43]} … {text[-40:]}"


def in_place_of_an_expression(x: Any) -> str:
    """What to do with `x`, which was passed where an expression belongs."""
    if isinstance(x, bool | sp.logic.boolalg.BooleanAtom):
        return "A comparison such as a == b is decided at once: pass a and b instead."
    if isinstance(x, sp.Rel):
        return "Pass its sides, which are its .lhs and its .rhs."
    if isinstance(x, list | tuple | set | sp.FiniteSet) and len(x) == 0:
        return "It is empty: if it came from solve, no solution was found."
    if isinstance(x, list | tuple):
        return (
            "solve returns a list of solutions: choose one, as in solutions[0]. To "
            "compare whole lists, make each a sympy.Matrix."
        )
    if isinstance(x, sp.NDimArray):
        return "Make it a sympy.Matrix."
    if isinstance(x, dict):
        return "Take one value out of it, as in solution[symbol]."
    if isinstance(x, set | sp.Set):
        return "Take one member out of the set, or use solve, which returns a list."
    if isinstance(x, str):
        return "Leave out the quotation marks."
    return "Its expression is its .expr." if hasattr(x, "expr") else ""


def namesakes(expressions: Iterable[Any]) -> str:
    """A sentence on two different symbols that share a name, or "" if none do."""
    symbols = {s for x in expressions if isinstance(x, sp.Basic) for s in x.atoms()}
    first: dict[str, sp.Symbol] = {}
    for symbol in sorted((s for s in symbols if s.is_Symbol), key=_origin):
        if (other := first.setdefault(symbol.name, symbol)) != symbol:
            return (
                f"Two different symbols share the name {symbol.name}: {_origin(other)} "
                f"and {_origin(symbol)}. Use one of them throughout, and run again the "
                "cells that used the other; or exchange them with .subs(one, other)."
            )
    return ""


def _origin(symbol: sp.Symbol) -> str:
    if not isinstance(symbol, Declared):
        return str(sp.srepr(symbol))
    if is_the_packages(symbol):
        return f"the package's own (from threadsym.symbols import {symbol.name})"
    return f"one from ts.symbols.new, {symbol.declaration.describe()!r}"


def briefly(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """`function`, whose refusals a notebook shows with the reader's lines alone.

    An error that arises in a library keeps its whole traceback.
    """

    @functools.wraps(function)
    def called(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        try:
            return function(*args, **kwargs)
        except (AssertionError, KeyError, TypeError, ValueError) as error:
            *_, (last, _) = traceback.walk_tb(error.__traceback__)
            if _is_ours(last):
                vars(error)["_render_traceback_"] = functools.partial(_shown, error)
            raise

    return called


def _is_ours(frame: FrameType) -> bool:
    return bool(frame.f_globals.get("__name__", "").startswith("threadsym."))


def _shown(error: Exception) -> list[str]:
    """IPython's traceback without our frames, and a line for each of `error.args`."""
    trace = None
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        if not _is_ours(frame):
            trace = TracebackType(trace, frame, frame.f_lasti, line)
    alone = type(error)("\n".join(map(str, error.args)))
    printer = sys.modules["IPython"].get_ipython().InteractiveTB
    return list(printer.structured_traceback(type(error), alone, trace))
