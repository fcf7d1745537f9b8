"""A notebook in the form in which the lab publishes it."""

import hashlib
import json
import posixpath
import re
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from threadsym.course.notebook import markup
from threadsym.course.notebook.files import Cell, cells_of, text_of
from threadsym.course.notebook.labels import Label

FORMAT = 1  # of the mark in a notebook's metadata; browser/saved.js reads it
# Exactly what the kernel reports. With anything else, merely opening would save.
KERNEL = {
    "kernelspec": {
        "display_name": "Python (Pyodide)",
        "language": "python",
        "name": "python",
    },
    "language_info": {
        "codemirror_mode": {"name": "python", "version": 3},
        "file_extension": ".py",
        "mimetype": "text/x-python",
        "name": "python",
        "nbconvert_exporter": "python",
        "pygments_lexer": "ipython3",
        "version": "3.8",
    },
}
_LINK = re.compile(r"(?<!!)\[([^\[\]]*)\]\(([^():#\s]+\.(?:md|ipynb))(?:#[^()\s]*)?\)")


def for_the_lab(
    path: Path, name: str, labels: Mapping[str, Label], pages: Collection[str]
) -> dict[str, Any]:
    """Return the notebook at `path`, to be published as `name` among `pages`."""
    notebook = json.loads(text_of(path))
    cells = markup.to_plain(cells_of(path), path.name, labels, strict=False)

    def link(found: re.Match[str]) -> str:
        target = posixpath.join(posixpath.dirname(name), unquote(found[2]))
        return found[0] if posixpath.normpath(target) in pages else found[1]

    for place, cell in enumerate(cells):
        cell.setdefault("id", f"cell-{place}")
        if cell["cell_type"] == "markdown":
            cell["source"] = _LINK.sub(link, cell["source"])
        elif cell["cell_type"] == "code":
            cell["metadata"]["trusted"] = True  # or the explorers' sliders are dead
            cell["outputs"] = [_output(x, labels) for x in cell.get("outputs", ())]
    mark = {"threadsym": {"format": FORMAT, "text": text_digest(cells)}}
    metadata = notebook.get("metadata", {}) | KERNEL | mark
    return {"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}


def without_pictures(notebook: dict[str, Any], source: str) -> dict[str, Any]:
    """Return `notebook` with its pictures left out, since the site has them already.

    They are most of its size. browser/book.js takes them from the notebook at the
    address `source`, which must have the same cells.
    """
    for cell in notebook["cells"]:
        for output in cell.get("outputs", ()):
            if "image/png" in output.get("data", ()):
                output["data"]["image/png"] = ""
    return notebook | {"pictures": source}


def text_digest(cells: list[Cell]) -> str:
    """Return a digest of what is written in the cells, as browser/saved.js does."""
    text = "".join(f"{cell['cell_type']}\0{cell['source']}\0" for cell in cells)
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def _output(output: dict[str, Any], labels: Mapping[str, Label]) -> dict[str, Any]:
    """Join an output's lines, between which JupyterLite would show commas."""
    if "text" in output:
        return output | {"text": "".join(output["text"])}
    if "data" not in output:
        return output
    data = {
        kind: value if kind.endswith("json") else "".join(value)
        for kind, value in output["data"].items()
    }
    if text := data.get("text/markdown"):  # an early edition stored MyST
        data["text/markdown"] = markup.plain_equations(
            text, lambda label: labels[label].number if label in labels else ""
        )
    return output | {"data": data}
