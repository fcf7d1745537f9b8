"""`make check CHAPTER=17`: lint one chapter, test it, and build its page."""

import shutil
import subprocess
import sys
from pathlib import Path

from copies import short_copy

from threadsym.course.site.build import build

ROOT = Path(__file__).parent.parent
TESTS = ["tests/book/test_chapters.py", "tests/course/problems/test_every_problem.py"]


def find(name):
    """The notebook for `4`, `04`, `04-cone` or `notebooks/04-cone.ipynb`."""
    chapters = sorted(ROOT.glob("notebooks/*.ipynb"))
    for path in chapters:
        if Path(name).stem.zfill(2) in (path.stem, path.stem[:2]):
            return path
    sys.exit(
        f"There is no chapter {name!r}. Name one by its number, from 1 to "
        f"{len(chapters)}: make check CHAPTER=4"
    )


def passes(*command):
    return subprocess.run([sys.executable, "-m", *command], cwd=ROOT).returncode == 0


def builds(chapter):
    """Whether the chapter builds, in a copy from which all else is struck."""
    folder = ROOT / "_build" / "chapter"
    shutil.rmtree(folder, ignore_errors=True)
    short_copy(folder, chapter.stem)
    if built := build(folder):
        print(f"Open {folder / '_build/html/notebooks' / chapter.stem}.html")
    return built


def main(name=""):
    chapter = find(name)
    number = chapter.stem[:2]
    code = [chapter, *ROOT.glob(f"threadsym/course/problem_sets/c{number}_*.py")]
    chosen = f"{chapter.stem} or [{int(number)}. or [{int(number)}]"
    return not (
        passes("ruff", "check", *code)
        and passes("ruff", "format", "--check", *code)
        and passes("pytest", "-q", "-m", "", chapter, *TESTS, "-k", chosen)
        and builds(chapter)
    )


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
