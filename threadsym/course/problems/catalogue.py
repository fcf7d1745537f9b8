"""The problems of the book by their numbers, and those in a lecturer's file."""

import importlib
import pkgutil
import runpy
import traceback
from pathlib import Path

from threadsym.course.problems.problem import Problem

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
    """Run `path`, and take its list `PROBLEMS`. A fault names the file and the line."""
    if not path.is_file():
        raise ValueError(f"{path}: there is no such file.")
    try:
        found = runpy.run_path(str(path)).get("PROBLEMS")
        if not (
            isinstance(found, list | tuple)
            and found
            and all(isinstance(x, Problem) for x in found)
        ):
            raise ValueError("It must define PROBLEMS, a list of at least one Problem.")
        for problem in found:
            problem.working(problem.draw(""))
    except Exception as error:  # the file may do anything
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {x.lineno}" for x in frames if x.filename == str(path)]
        place = "".join(lines[-1:])
        raise ValueError(f"{path}{place}: {type(error).__name__}: {error}") from None
    return list(found)
