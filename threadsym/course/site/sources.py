"""The book's sources, and a reader's editable copy of them."""

import os
import re
from importlib import metadata
from pathlib import Path

from threadsym.course.editions.marks import MARK, home, is_older

_PATTERNS = ("_toc.yml", "_config.yml", "book/*.md", "book/static/*", "book/print/*")
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}  # file managers leave these


def files(book: Path) -> list[Path]:
    """The sources in `book`, relative to it, with the table of contents first."""
    return [
        path.relative_to(book)
        for pattern in (*_PATTERNS, "notebooks/*.ipynb")
        for path in sorted(book.glob(pattern))
        if path.is_file() and not path.name.startswith(".")
    ]


def write_copy(folder: Path) -> list[Path]:
    """Give `folder` the sources that it lacks, and return their names.

    A file that is there is never touched, and a page that the reader has struck from
    the contents is not brought back. So one rule makes a new copy, finishes an
    interrupted one and keeps an edited one.
    """
    origin, written = home(), []
    names = files(origin)
    if not names:
        raise FileNotFoundError(f"The book is missing from {origin}: reinstall it.")
    claim(folder)
    for name in names:
        target = folder / name
        if not os.path.lexists(target) and _is_wanted(name, folder):
            target.parent.mkdir(parents=True, exist_ok=True)
            unfinished = target.with_name(f".{target.name}.threadsym-part")
            unfinished.write_bytes((origin / name).read_bytes())
            unfinished.rename(target)
            written.append(name)
    return written


def claim(folder: Path) -> None:
    """Mark a new or empty folder as a copy. Refuse one that holds anything else."""
    for path in (folder, *folder.parents):
        if os.path.lexists(path) and not path.is_dir():
            raise NotADirectoryError(
                f"{path} is not a folder. Name a new or empty one."
            )
    if (folder / MARK).is_file():
        return
    folder.mkdir(parents=True, exist_ok=True)
    if others := sorted({path.name for path in folder.iterdir()} - _LITTER):
        raise FileExistsError(
            f"{folder} holds something other than a copy of the book ({others[0]}"
            f"{', and more' * (len(others) > 1)}). Name a new or empty folder."
        )
    (folder / MARK).write_text(metadata.version("threadsym") + "\n", "utf-8")


def _is_wanted(name: Path, folder: Path) -> bool:
    """Whether a copy that lacks the file `name` has any use for it."""
    if name.suffix == ".yml":
        return True
    if name.suffix not in (".md", ".ipynb"):  # an older edition needs no new style
        settings = (folder / "_config.yml").read_text("utf-8", errors="replace")
        return not is_older(folder) or name.name in settings
    contents = (folder / "_toc.yml").read_text("utf-8", errors="replace")
    page = re.escape(name.with_suffix("").as_posix())
    return bool(re.search(rf"^[^#\n]*\b{page}(?![\w-])", contents, re.MULTILINE))
