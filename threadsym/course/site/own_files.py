"""The owner's files that a chapter may read, such as data or a module beside it."""

import functools
import hashlib
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from threadsym.course.editions import corrections
from threadsym.course.editions.marks import home, is_checkout
from threadsym.course.notebook.files import Cell, cells_of
from threadsym.course.site.contents import Contents


class OwnFiles:
    """Our chapters read only the package. A cell of the owner's may read any file."""

    def __init__(self, contents: Contents) -> None:
        self._contents = contents

    def bearing_on(self, page: str) -> str:
        """A digest of the files that `page` may read. Empty if it reads none."""
        code = _digests(self._contents.chapters.get(page, ()))
        return self._digest if code - self._ours else ""

    @functools.cached_property
    def _ours(self) -> set[str]:
        """The digests of the cells that we wrote. In the repository any may be new."""
        if is_checkout(self._contents.folder):
            return set()
        today = (_digests(cells_of(x)) for x in home().glob("notebooks/*.ipynb"))
        return corrections.released_cells().union(*today)

    @functools.cached_property
    def _digest(self) -> str:
        folder, digest = self._contents.folder, hashlib.sha256()
        pages = {*self._contents.listed.values(), *folder.glob("_*.yml")}
        for path in _files(folder / "notebooks" if is_checkout(folder) else folder):
            if path not in pages:
                digest.update(os.fsencode(path.relative_to(folder)))
                with path.open("rb") as file:
                    digest.update(hashlib.file_digest(file, "sha256").digest())
        return digest.hexdigest()[:16]


def _digests(cells: Iterable[Cell]) -> set[str]:
    return {corrections.digest(x["source"]) for x in cells if x["cell_type"] == "code"}


def _files(folder: Path) -> Iterator[Path]:
    """The readable files, but for hidden ones, builds and Python's environments."""
    seen = set()
    for place, folders, names in os.walk(folder, followlinks=True):
        if "pyvenv.cfg" in names or os.path.realpath(place) in seen:
            folders.clear()
            continue
        seen.add(os.path.realpath(place))
        folders[:] = sorted(filter(_is_own, folders))
        paths = (Path(place, name) for name in sorted(filter(_is_own, names)))
        yield from (x for x in paths if x.is_file() and os.access(x, os.R_OK))


def _is_own(name: str) -> bool:
    return not name.startswith(".") and name not in ("_build", "__pycache__")
