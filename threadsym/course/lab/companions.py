"""The files that go into the lab with a notebook: its data, modules and pictures.

A folder may also hold marks or next year's examination. So only what the notebook names
is published, and never a hidden file or one outside the book.
"""

import ast
import os
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from urllib.parse import unquote

from threadsym.course.lab import imported
from threadsym.course.notebook.files import Cell

_PICTURE = re.compile(r"""!\[[^\]]*\]\(<?([^()<>"]+?)>?(?: ".*")?\)|src="([^"]+)\"""")
_NOT_DATA = (".ipynb",)  # a notebook is published only if the contents list it


def mentions(cells: Iterable[Cell]) -> list[str]:
    """Return each text in these cells that may be the path of a file or a folder."""
    found: set[str] = set()
    for cell in cells:
        if cell["cell_type"] == "code":
            found.update(_in_code(cell["source"]))
        else:
            found |= {unquote("".join(x)) for x in _PICTURE.findall(cell["source"])}
    return sorted(x for x in found if re.fullmatch(r"[^\0\n$]{1,200}", x))


def _in_code(code: str, package: str = "") -> Iterator[str]:
    for node in imported.syntax(code):
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value
    for module in imported.modules(code, package):
        yield f"{module.replace('.', '/')}.py"
        yield f"{module.replace('.', '/')}/__init__.py"


def beside(book: Path, folder: Path, texts: Iterable[str]) -> set[Path]:
    """Return the files that `texts` name, from `folder` or a folder that they name."""
    texts, found = set(texts), set[Path]()
    present = {"", ".", "..", *os.listdir(folder)}
    while True:
        near = [folder / x for x in texts if x.split("/")[0] in present and x]
        inner = [
            x / y for x in near if _is_public(book, x, os.path.isdir) for y in texts
        ]
        new = publishable(book, near + inner) - found
        if not new:
            return found
        found |= new
        for path in (x for x in new if x.suffix == ".py"):
            package = ".".join(Path(os.path.relpath(path.parent, folder)).parts)
            code = path.read_text("utf-8-sig", errors="replace")
            texts.update(_in_code(code, package))


def publishable(book: Path, paths: Iterable[Path]) -> set[Path]:
    """Return those of `paths` that are visible data files within `book`."""
    return {
        Path(os.path.normpath(path))
        for path in paths
        if path.suffix not in _NOT_DATA and _is_public(book, path, os.path.isfile)
    }


def _is_public(book: Path, path: Path, is_of_kind: Callable[[Path], bool]) -> bool:
    """Whether `path` is of its kind, and visible in `book` by name and by links."""
    return is_of_kind(path) and all(
        place.is_relative_to(top)
        and not any(
            part.startswith(".") or part in ("_build", "__pycache__")
            for part in place.relative_to(top).parts
        )
        for place, top in (
            (Path(os.path.normpath(path)), book),
            (path.resolve(), book.resolve()),
        )
    )
