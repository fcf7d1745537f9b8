"""The problems of the book by their numbers, and those in a lecturer's file."""

import contextlib
import importlib
import pkgutil
import runpy
import sys
import traceback
from collections.abc import Iterator
from pathlib import Path

from threadsym.course.problems.problem import Problem
from threadsym.course.problems.trial import try_out

_PACKAGE = "threadsym.course.problem_sets"
_FOLDER = Path(__file__).parents[1] / "problem_sets"
_MODULES = {
    int(module.name[1:3]): module.name
    for module in pkgutil.iter_modules([str(_FOLDER)])
}
CHAPTERS = sorted(_MODULES)


def of_chapter(chapter: int) -> dict[str, Problem]:
    """The problems of a chapter, each under its number, such as "2.1"."""
    if chapter not in _MODULES:
        raise ValueError(
            f"There is no chapter {chapter}. "
            f"The chapters are {CHAPTERS[0]} to {CHAPTERS[-1]}."
        )
    found = importlib.import_module(f"{_PACKAGE}.{_MODULES[chapter]}").PROBLEMS
    return {f"{chapter}.{k}": problem for k, problem in enumerate(found, 1)}


def in_file(path: Path) -> list[Problem]:
    """Run `path`, try out the problems in its list `PROBLEMS`, and return them.

    A fault raises a `ValueError` of one line, which names the file and the cause.
    Warnings go to the standard error.
    """
    if not path.is_file():
        raise ValueError(f"{path}: there is no such file.")
    try:
        with _importing_from(path.resolve().parent):
            found = runpy.run_path(str(path)).get("PROBLEMS")
            if not (
                isinstance(found, list | tuple)
                and found
                and all(isinstance(x, Problem) for x in found)
            ):
                raise ValueError(
                    "It must define PROBLEMS, a list of at least one Problem."
                )
            warnings = [x for problem in found for x in try_out(problem)]
    except (Exception, SystemExit) as error:  # the file may do anything
        raise ValueError(_fault(path, error)) from None
    for warning in warnings:
        print(f"Warning: {path}: {' '.join(warning.split())}", file=sys.stderr)
    return list(found)


@contextlib.contextmanager
def _importing_from(folder: Path) -> Iterator[None]:
    """Let modules in `folder` be imported, and forget them afterwards.

    The folder comes last, so that a stray `csv.py` hides no library. Another file may
    have modules of the same names beside it.
    """
    before = set(sys.modules)
    sys.path.append(str(folder))
    importlib.invalidate_caches()
    try:
        yield
    finally:
        with contextlib.suppress(ValueError):  # the file may have changed the path
            del sys.path[len(sys.path) - 1 - sys.path[::-1].index(str(folder))]
        for name in set(sys.modules) - before:
            top = folder / name.split(".")[0]
            origin = Path(getattr(sys.modules[name], "__file__", None) or top)
            if top.name != "threadsym" and (
                origin == top.with_suffix(".py")
                or (top.is_dir() and origin.is_relative_to(top))
            ):
                del sys.modules[name]


def _fault(path: Path, error: BaseException) -> str:
    """One line that names the file, the place of the fault and its cause."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [f", line {x.lineno}" for x in frames if x.filename == str(path)]
    beside = [
        f", in {Path(x.filename).name}, line {x.lineno}"
        for x in frames
        if x.filename != str(path) and Path(x.filename).parent == path.resolve().parent
    ]
    cause = f"{type(error).__name__}: {error}"
    if isinstance(error, SystemExit):
        said = f" with {error.code!r}" if error.code else ""
        cause = f"it calls sys.exit(){said}, which would end the command."
    elif isinstance(error, SyntaxError) and "unicodeescape" in cause:
        cause += '. A string with TeX in it must be raw, as in r"$\\xi$".'
    return f"{path}{''.join(own[-1:] + beside[-1:])}: {' '.join(cause.split())}"
