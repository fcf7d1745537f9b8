"""The steps of a problem as one program, which leads from its data to its answers."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from threadsym.course.explorers.programs import Program
from threadsym.course.working.entries import Entry


def program(quantities: Mapping[sp.Expr, Entry], results: Sequence[Any]) -> Program:
    """Build the program that leads from the data, through every step, to `results`.

    Its arguments are the data, in their order.
    """
    given = [key for key, entry in quantities.items() if entry.formula is None]
    arguments = [sp.Symbol(f"in{k}") for k in range(len(given))]
    names = dict(zip(given, arguments, strict=True))
    steps: list[tuple[sp.Symbol, sp.Expr]] = []

    def renamed(expression: Any) -> Any:
        new = sp.sympify(expression).xreplace(names)
        if unknown := new.free_symbols - {*names.values()}:
            raise ValueError(
                f"{expression} needs {min(map(str, unknown))}, which is not known."
            )
        return new

    for key, entry in quantities.items():
        if entry.formula is not None:
            steps.append((sp.Symbol(f"x{len(steps)}"), renamed(entry.formula)))
            names[key] = steps[-1][0]
    return Program(arguments, steps, list(map(renamed, results)))
