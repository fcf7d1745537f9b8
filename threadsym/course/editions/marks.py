"""Where the package's own book is, and which edition another folder holds."""

import re
from importlib import metadata
from pathlib import Path

import threadsym

MARK = ".threadsym-book"  # in a reader's copy: the release that first wrote it


def home() -> Path:
    """The checkout that this package lies in, or the folder that the wheel brought."""
    parent = Path(threadsym.__file__).resolve().parent.parent
    return parent if is_checkout(parent) else parent / "threadsym_book"


def is_checkout(folder: Path) -> bool:
    """Whether `folder` is a copy of the repository, with the package in it."""
    needed = ("_toc.yml", "pyproject.toml", "threadsym/course/site/sources.py")
    return all((folder / name).is_file() for name in needed)


def release_of(folder: Path) -> str:
    """The release that wrote the copy in `folder`; empty if that is not known."""
    return (folder / MARK).read_text("utf-8", errors="replace").strip()


def is_older(folder: Path) -> bool:
    """Whether `folder` lies in a copy that is marked with an earlier release."""
    folder = folder.resolve()
    for place in (folder, *folder.parents):
        if (place / MARK).is_file():
            then = _numbers(release_of(place))
            return [] < then < _numbers(metadata.version("threadsym"))
        if is_checkout(place):
            break
    return False


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:3]]
