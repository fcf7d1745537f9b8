"""What one build may take over from the last: executed chapters, and pages read.

Jupyter Book's cache notices changed cells only. Naming its folder after everything
else that a result depends on makes any other change start a new one.
"""

import functools
import hashlib
import json
import shutil
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

import nbformat
from jupyter_cache import get_cache

import threadsym

PACKAGE = Path(threadsym.__file__).parent


def fingerprint(package: Path = PACKAGE) -> str:
    """A digest of the package's code and data, and of the installed versions."""
    digest = hashlib.sha256()
    for path in sorted(package.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(package).as_posix().encode())
            digest.update(hashlib.sha256(path.read_bytes()).digest())
    digest.update(_installed().encode())
    return digest.hexdigest()[:16]


@functools.cache
def _installed() -> str:
    """The name and version of every installed distribution."""
    found = (distribution.metadata for distribution in metadata.distributions())
    return " ".join(sorted({f"{x['Name']} {x['Version']}" for x in found}))


@functools.cache
def current_folder(build: Path) -> Path:
    """The cache folder for the package as it stands. Outdated ones are removed."""
    current = build / "executed" / fingerprint()
    for folder in current.parent.glob("*"):
        if folder != current:
            shutil.rmtree(folder, ignore_errors=True)
    if current.exists() and not _is_whole(current):
        shutil.rmtree(current)
    return current


def outputs(build: Path, page: str) -> list[Any]:
    """What the cells of a chapter gave.

    MyST-NB writes each chapter down as it reads it, but without any cached outputs.
    """
    executed = nbformat.read(build / "jupyter_execute" / f"{page}.ipynb", 4)
    with suppress(KeyError):
        _, executed = get_cache(current_folder(build)).merge_match_into_notebook(
            executed
        )
    return [output for cell in executed.cells for output in cell.get("outputs", ())]


def _is_whole(folder: Path) -> bool:
    """Whether each record has its notebook. A run that is killed may leave none."""
    try:
        for record in get_cache(folder).list_cache_records():
            stored = folder / "executed" / record.hashkey / "base.ipynb"
            json.loads(stored.read_bytes())
    except Exception:  # whatever the damage, executing again mends it
        return False
    return True
