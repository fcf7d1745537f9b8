"""Equations as the output of a notebook cell."""

import os
from dataclasses import dataclass
from typing import Any, ClassVar

import sympy as sp

from threadsym.course.notebook import labels, markup
from threadsym.course.typesetting.complaints import briefly
from threadsym.course.typesetting.printer import latex

FOR_THE_SITE = "THREADSYM_FOR_THE_SITE"  # set in the environment while one is built
_RELATIONS = {"==": "=", "!=": r"\ne", "<=": r"\le", ">=": r"\ge"}


@dataclass(frozen=True)
class Page:
    """A piece of MyST Markdown that a notebook displays."""

    summary: str
    markdown: str
    plain: ClassVar[bool] = False  # whether notebooks show it as plain Markdown

    def __repr__(self) -> str:
        return self.summary

    def _repr_markdown_(self) -> str:
        if os.environ.get(FOR_THE_SITE) or not Page.plain:
            return self.markdown
        return markup.plain_equations(self.markdown, labels.equation_number)


@briefly
def show(*equations: Any, relation: str = "=") -> Page:
    """Typeset equations, one to a line, aligned at their equals signs.

    Each is a SymPy equation or inequality, a pair of a name in LaTeX and an
    expression, an expression alone, or the list or dict that `solve` returns.
    """
    lines = [line for x in equations for line in _lines(x, relation)]
    body = " \\\\[6pt]\n".join(lines)
    return Page("equations", f"$$\n\\begin{{aligned}}\n{body}\n\\end{{aligned}}\n$$")


def _lines(x: Any, relation: str) -> list[str]:
    """The lines of `show` for one of its arguments."""
    if isinstance(x, list | dict) and x:
        parts = x.items() if isinstance(x, dict) else x
        return [line for part in parts for line in _lines(part, relation)]
    if isinstance(x, sp.Rel):
        own = _RELATIONS.get(x.rel_op, x.rel_op)
        x, relation = x.args, own if relation == "=" else relation
    if isinstance(x, tuple | sp.Tuple) and len(x) == 2:
        return [f"{latex(x[0])} &{relation} {latex(x[1])}"]
    return [f"&{latex(x)}"]


def equation(label: str, *sides: Any) -> Page:
    """Typeset `sides` as one chain of equals, which the book numbers by `label`."""
    chain = " = ".join(map(latex, sides))
    return Page(f"equation {label}", f"$$\n{chain}\n$$ ({label})")


def table(headings: list[str], rows: list[list[Any]], *, notes: bool = False) -> Page:
    """Typeset a table with names in its first column and any `notes` in its last."""
    rule = [":--", *["--:"] * (len(headings) - 1)]
    if notes:
        rule[-1] = ":--"
    lines = [f"| {' | '.join(map(str, row))} |" for row in (headings, rule, *rows)]
    return Page("table", "\n".join(lines))
