"""Find the cell in which each formula of the package is derived."""

import ast
import inspect
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import threadsym
from threadsym.course.editions.marks import home, is_checkout
from threadsym.course.notebook.files import FileFault, cells_of
from threadsym.course.site.contents import Contents
from threadsym.formula import Formula, PartFormula

_MODULES = {"ts": threadsym, "ts.cone": threadsym.cone, "ts.joint": threadsym.joint}


class Derivation(NamedTuple):
    chapter: str  # the notebook's name, without its ending
    cell: int  # the cell's place in it


def formulas() -> dict[str, Any]:
    """Every formula of the package, by the name that a chapter writes."""
    return {
        f"{prefix}.{name}": value
        for prefix, module in _MODULES.items()
        for name, value in vars(module).items()
        if isinstance(value, Formula | PartFormula)
    }


def anchor(name: str) -> str:
    """The label under which the book can link to a formula's derivation."""
    return "derive-" + re.sub(r"[._]", "-", name.removeprefix("ts."))


def find(book: Path) -> dict[str, Derivation]:
    """The first cell that proves a formula whole; failing that, a case of it."""
    whole: dict[str, Derivation] = {}
    cases: dict[str, Derivation] = {}
    for path in sorted(book.glob("notebooks/*.ipynb")):
        cells = []
        with suppress(FileFault):  # it matters only if the chapter is to be built
            cells = cells_of(path)
        for place, cell in enumerate(cells):
            for side in _proved_sides(cell):
                for name in re.findall(r"\b(ts\.[\w.]+?)\.expr\b", side):
                    found = whole if side == f"{name}.expr" else cases
                    found.setdefault(name, Derivation(path.stem, place))
    return cases | whole


def in_book(contents: Contents) -> dict[str, Derivation]:
    """The formulas that the listed chapters derive.

    A copy may lack any. In the repository, a chapter must derive every one.
    """
    derived, known, folder = find(contents.folder), formulas(), contents.folder
    if is_checkout(folder) and folder.resolve() == home():
        for name in sorted(known.keys() - derived.keys()):
            file = inspect.getfile(inspect.unwrap(known[name]))
            raise FileFault(
                file, f"No chapter derives {name}: none proves `{name}.expr`."
            )
    return {
        name: at
        for name, at in derived.items()
        if name in known and f"notebooks/{at.chapter}" in contents.listed
    }


def _proved_sides(cell: dict[str, Any]) -> Iterator[str]:
    if cell["cell_type"] != "code":
        return
    try:
        tree = ast.parse(cell["source"])
    except SyntaxError:  # IPython's own syntax, or an error that execution reports
        return
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.Call)
            and ast.unparse(node.func) == "prove"
            and node.args
        ):
            yield ast.unparse(node.args[-1])
