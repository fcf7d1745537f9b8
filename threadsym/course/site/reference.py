"""The formula sheet and the package reference, from expressions and docstrings."""

import inspect
from collections.abc import Iterator
from itertools import groupby
from types import ModuleType
from typing import Any

import sympy as sp

import threadsym
from threadsym.course.notebook.labels import chapter_number
from threadsym.course.site.derivations import Derivation, anchor, formulas
from threadsym.course.typesetting.printer import latex, with_decimals
from threadsym.formula import Formula

Derivations = dict[str, Derivation]


def formula_sheet(derivations: Derivations, linked: bool) -> str:
    """The derived formulas by chapter, `linked` to the package reference or not.

    Copies of 0.1.0 have this as their formula sheet.
    """
    parts = []
    ordered = sorted(derivations, key=lambda name: derivations[name])
    for chapter, names in groupby(ordered, lambda name: derivations[name].chapter):
        number = chapter_number(chapter)
        parts.append(f"## From {f'chapter {number}' if number else chapter}")
        for name in names:
            formula = formulas()[name]
            summary = formula.prose.splitlines()[0].partition(" Derived in")[0]
            entry = f"[`{name}`]({_entry(name)})" if linked else f"`{name}`"
            parts += [
                f"{summary} {_whence(name)} · {entry}",
                _equation(formula.general),
            ]
    return "\n\n".join(parts)


def package_reference(derivations: Derivations) -> str:
    """Every public name, with its signature, docstring and arguments."""
    public = dict(_public("ts", threadsym)) | formulas()
    parts = []
    for name in sorted(public, key=lambda name: _place(name, public)):
        value = public[name]
        prose, _, example = (inspect.getdoc(value) or "").partition("\n>>>")
        parts += [f"({_entry(name)})=\n## {name[3:]}", _call(name, value), prose]
        if name in formulas():
            parts[-1] = value.prose
            parts += [
                _equation(value.general),
                f"{_whence(name)}." * (name in derivations),
                "\n".join(_argument(value, *item) for item in value.glossary.items()),
                value.units,
            ]
        if example:
            parts.append(f"```pycon\n>>>{example}\n```")
    return "\n\n".join(parts)


def _whence(name: str) -> str:
    fitted = formulas()[name].general.written.fitted
    return f"[{'Empirical: see the text' if fitted else 'Derivation'}]({anchor(name)})"


def _public(prefix: str, module: ModuleType) -> Iterator[tuple[str, Any]]:
    """What a module exports, with its modules' exports and its classes' methods."""
    for name in getattr(module, "__all__", ()):
        path, value = f"{prefix}.{name}", getattr(module, name)
        if inspect.ismodule(value):
            yield from _public(path, value)
        elif callable(value):
            yield path, value
        if inspect.isclass(value):
            for method, function in inspect.getmembers(value, callable):
                if method in vars(value) and not method.startswith("_"):
                    yield f"{path}.{method}", function


def _place(name: str, public: dict[str, Any]) -> tuple[str, str]:
    """The key that sorts the package's own names before those of its modules."""
    first = ".".join(name.split(".")[:2])
    return "" if first in public else first, name


def _call(name: str, value: Any) -> str:
    signature = inspect.signature(value)
    shown = [
        parameter.replace(annotation=parameter.empty)
        for argument, parameter in signature.parameters.items()
        if argument != "self" and not argument.startswith("_")
    ]
    return f"`{name}{inspect.Signature(shown)}`"


def _entry(name: str) -> str:
    return anchor(name).replace("derive", "api", 1).lower()


def _equation(formula: Formula[...]) -> str:
    """The formula as it asks to be written, with any abbreviations in it."""
    expression = formula.expr
    for other in formulas().values():
        named = other.general.written.by_name and other.general is not formula
        if named and other.expr.free_symbols <= expression.free_symbols:
            expression = expression.subs(other.expr, other.result)
    left, right = map(formula.written.through, (formula.result, expression))
    right = with_decimals(right)
    shortest = min(right, sp.factor_terms(right), key=sp.count_ops)
    return f"$$\n{latex(left)} = {latex(shortest)}\n$$"


def _argument(formula: Any, name: str, meaning: str) -> str:
    typeset = {x.declaration.argument: x for x in formula.general.arguments}
    symbol = formula.result if name == "returns" else typeset.get(name)
    title = name if name == "returns" else f"`{name}`,".rstrip("," * (symbol is None))
    return f"- {title}{'' if symbol is None else f' ${latex(symbol)}$'}: {meaning}"
