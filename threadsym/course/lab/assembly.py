"""Put the lab together in a folder of the site.

Each part is made once and kept under a digest of what it was made from, so that a
rebuild does little more than copy files.
"""

import functools
import hashlib
import json
import mimetypes
import os
import shutil
from collections.abc import Callable, Collection, Mapping, Sequence
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import quote

from threadsym.course.lab import (
    application,
    companions,
    imported,
    needs,
    published,
    wheels,
)
from threadsym.course.notebook import labels
from threadsym.course.notebook.files import cells_of

Make = Callable[[Path], Any]  # writes a part's files, and returns what is known of it


class Shelf:
    """The parts of the lab, kept in `folder` from one build to the next."""

    def __init__(self, folder: Path, edition: str) -> None:
        self._folder, self._edition, self._used = folder, edition, set[str]()

    def part(self, make: Make, *ingredients: object, into: Path | None = None) -> Any:
        """Return what `make` returned for these ingredients, and copy its files."""
        key = hashlib.sha256(ascii((self._edition, ingredients)).encode()).hexdigest()
        self._used.add(key[:16])
        files, receipt = (self._folder / key[:16] / x for x in ("files", "receipt"))
        try:
            known, sizes = json.loads(receipt.read_bytes())
        except (OSError, ValueError):
            known = sizes = None
        if sizes != _sizes(files):  # it is new, or was interrupted or damaged
            shutil.rmtree(files.parent, ignore_errors=True)
            files.mkdir(parents=True)
            receipt.write_text(json.dumps([make(files), _sizes(files)]), "utf-8")
            known, sizes = json.loads(receipt.read_bytes())
        for name in sizes if into else ():
            _copy(files / name, Path(into or "", name))
        return known

    def tidy(self) -> None:
        """Remove the parts that this build did not ask for."""
        for folder in self._folder.iterdir():
            if folder.name not in self._used:
                shutil.rmtree(folder, ignore_errors=True)


def _sizes(folder: Path) -> dict[str, int]:
    return {
        os.path.relpath(path := os.path.join(top, name), folder): os.path.getsize(path)
        for top, _, names in os.walk(folder)
        for name in names
    }


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def _digest(*paths: Path) -> str:
    digests = (hashlib.sha256(path.read_bytes()).digest() for path in paths)
    return hashlib.sha256(b"".join(digests)).hexdigest()


def assemble(
    book: Path,
    pages: Collection[Path],
    lab: Path,
    pyodide: str,
    struck: Collection[Path] = (),
    patterns: Sequence[str] = (),
    sources: str = "",
) -> dict[str, list[str]]:
    """Write the lab for the notebooks among `pages`, which lie in `book`.

    Python will come from the address `pyodide`. The `struck` notebooks lend only their
    equations' numbers. Files that match `patterns` are published, named or not.
    If the site has the notebooks' sources, `sources` leads from `lab` to them.
    Returns, for each published file, the libraries that it needs.
    """
    own = wheels.own_files()
    tools = ("jupyterlite-core", "jupyterlite-pyodide-kernel", *wheels.LACKING)
    edition = ascii([_digest(*own.values()), *own, *map(metadata.version, tools)])
    shelf = Shelf(book / "_build" / ".lab", edition)
    shutil.rmtree(lab, ignore_errors=True)
    shelf.part(application.unpack, "application", into=lab)
    entries = shelf.part(_wheels, "wheels", into=lab)
    graph = shelf.part(lambda _: needs.graph_of(own), "imports")

    listed = {path.relative_to(book).as_posix(): path for path in pages}
    notebooks = {name: x for name, x in listed.items() if x.suffix == ".ipynb"}
    digests = {path: _digest(path) for path in (*struck, *notebooks.values())}
    known: dict[str, labels.Label] = {}
    for path, digest in digests.items():
        found = shelf.part(functools.partial(_labels, path), path.name, digest)
        known |= {label: labels.Label(*x) for label, x in found.items()}

    data = companions.publishable(book, (x for y in patterns for x in book.glob(y)))
    for name, path in notebooks.items():
        make = functools.partial(_notebook, path, name, known, listed, sources)
        texts, graph[name] = shelf.part(
            make, name, digests[path], known, [*listed], sources, into=lab / "files"
        )
        data |= companions.beside(book, path.parent, texts)
    shelf.tidy()

    files = notebooks | {x.relative_to(book).as_posix(): x for x in sorted(data)}
    for name in files.keys() - notebooks.keys():
        _copy(files[name], lab / "files" / name)
    _write_listings(files, lab)
    for folder in {path.parent for path in notebooks.values()}:
        near = (x for x in data if x.is_relative_to(folder))
        graph = (
            needs.graph_of({x.relative_to(folder).as_posix(): x for x in near}) | graph
        )
    libraries = needs.libraries(graph)
    for_python = {
        "pyodide": pyodide,
        "packages": entries,
        "needs": libraries,
        "environment": {
            labels.IN_THE_LAB: json.dumps(
                {label: x.number for label, x in known.items() if x.kind == "eq"}
            )
        },
    }
    (lab / "python.json").write_text(json.dumps(for_python), "utf-8")
    return {name: libraries.get(name, []) for name in files}


def _wheels(folder: Path) -> list[wheels.Entry]:
    kernel = wheels.copy_kernel(application.kernel_folder() / "static/pypi", folder)
    return [wheels.write_own(folder), *wheels.write_lacking(folder), *kernel]


def _labels(path: Path, folder: Path) -> dict[str, labels.Label]:
    return labels.in_files([path])


def _notebook(
    path: Path,
    name: str,
    known: Mapping[str, labels.Label],
    pages: Collection[str],
    sources: str,
    folder: Path,
) -> tuple[list[str], list[str]]:
    """Write a notebook. Returns its texts that may name files, and its imports."""
    notebook = published.for_the_lab(path, name, known, pages)
    if sources:
        notebook = published.without_pictures(notebook, quote(f"{sources}/{name}"))
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(json.dumps(notebook), "utf-8")
    cells = cells_of(path)
    code = (cell["source"] for cell in cells if cell["cell_type"] == "code")
    return companions.mentions(cells), sorted(set().union(*map(imported.modules, code)))


def _write_listings(files: Mapping[str, Path], lab: Path) -> None:
    """Write the list of each folder's files, as a Jupyter server would give it."""
    folders: dict[PurePosixPath, dict[str, Any]] = {}
    for name, source in files.items():
        changed = datetime.fromtimestamp(int(source.stat().st_mtime), UTC).isoformat()
        path, size = PurePosixPath(name), (lab / "files" / name).stat().st_size
        kind = "notebook" if path.suffix == ".ipynb" else "file"
        for entry in (path, *path.parents[:-1]):
            folders.setdefault(entry.parent, {})[entry.name] = {
                "name": entry.name,
                "path": str(entry),
                "type": kind if entry == path else "directory",
                "size": size if entry == path else None,
                "mimetype": _media_type(source) if entry == path else None,
                "created": changed,
                "last_modified": changed,
                "writable": True,
                "format": None,
                "content": None,
            }
    for folder, entries in folders.items():
        listing = lab / "api/contents" / folder / "all.json"
        listing.parent.mkdir(parents=True, exist_ok=True)
        listing.write_text(json.dumps({"content": [*entries.values()]}), "utf-8")


def _media_type(path: Path) -> str:
    return mimetypes.guess_type(path.name)[0] or "application/octet-stream"
