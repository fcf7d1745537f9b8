"""The numbers that the book gives to equations, figures and exercises."""

import json
import os
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from threadsym.course.editions.marks import home
from threadsym.course.notebook import markup
from threadsym.course.notebook.files import FileFault, cells_of

IN_THE_INDEX = "entry-"  # begins the label of a paragraph to which the index leads
# The lab in the browser sets this variable to each equation's number, as JSON.
IN_THE_LAB = "THREADSYM_EQUATIONS"
_DEFINED = {
    "code": re.compile(r"""\bnumbered\(\s*["'](?P<eq>[^"']+)["']"""),
    "markdown": re.compile(
        r"\$\$ \((?P<eq>[\w-]+)\)|^\((?P<fig>fig-[\w-]+)\)=|^:label: (?P<ex>\S+)"
        r"|^\((?P<other>[\w-]+)\)=",
        re.MULTILINE,
    ),
}


class Label(NamedTuple):
    file: str  # the name of the notebook or page
    kind: str  # "eq", "fig", "ex" or "other"
    number: str

    @property
    def words(self) -> str:
        return markup.WORDS.get(self.kind, "a place").format(self.number)


def chapter_number(name: str) -> int | None:
    """Return the number with which a chapter's file name begins."""
    found = re.match(r"\d+(?=[-_ ])", Path(name).name)
    return int(found[0]) if found else None


def in_files(paths: Iterable[Path]) -> dict[str, Label]:
    """Return every label that these files define. An unreadable file defines none."""
    labels = {}
    for path in paths:
        counts: Counter[str] = Counter()
        chapter = f"{number}." if (number := chapter_number(path.name)) else ""
        with suppress(FileFault):
            for cell in markup.to_myst(cells_of(path)):
                pattern = _DEFINED.get(cell["cell_type"])
                for found in pattern.finditer(cell["source"]) if pattern else ():
                    kind = str(found.lastgroup)
                    counts[kind] += 1
                    labels[found[kind]] = Label(
                        path.name, kind, f"{chapter}{counts[kind]}"
                    )
    return labels


def equation_number(label: str) -> str:
    """Return the number of the equation `label`, or "" if no notebook defines it.

    The saved notebooks beside the running one decide, and then the package's own. The
    lab has a table instead, since there each of those would be a download.
    """
    if table := os.environ.get(IN_THE_LAB):
        return str(json.loads(table).get(label, ""))
    for folder in (Path.cwd(), home() / "notebooks"):
        for path in sorted(folder.glob("[0-9]*.ipynb")):
            if label.encode() in path.read_bytes() and label in (
                own := in_files([path])
            ):
                return own[label].number
    return ""
