"""Build a book's site into `_build/html`."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import filelock

EXPLAINED = 3  # the exit status of a worker that has named the fault itself
JOBS = "THREADSYM_JOBS"  # the variable that says how many chapters may run at once

_WARNING = re.compile(r"(?:(.+?)(?::\d*)?: )?(?:WARNING|ERROR|CRITICAL): (.*)")
_NOISE = re.compile(
    "Kernel is running over TCP without encryption"  # it never leaves the machine
)
_COLOUR = re.compile(r"\x1b\[[\d;]*m")


def jobs() -> int:
    """How many chapters run at once: as the environment asks, or one for each core."""
    if asked := os.environ.get(JOBS):
        if not (asked.isdecimal() and int(asked)):
            raise ValueError(f"{JOBS} must be a whole number from 1 up, not {asked!r}.")
        return int(asked)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def alone_in(folder: Path) -> Iterator[None]:
    """Wait until no other process builds in `folder`, and keep the others waiting.

    The system frees the lock when a process dies. Where a drive has no locks, as some
    on a network, the build goes ahead without one.
    """
    lock = filelock.FileLock(folder.resolve() / "_build" / ".lock", is_singleton=True)
    try:
        lock.acquire(blocking=False)
    except filelock.Timeout:
        print(f"Waiting for another build of {folder} to end.", flush=True)
        lock.acquire()
    except NotImplementedError:
        pass
    try:
        yield
    finally:
        lock.release()


def build(folder: Path, pdf: Path | None = None) -> bool:
    """Build the site, with `pdf` to download. A failed build leaves no pages behind."""
    if not (folder / "_toc.yml").is_file():
        raise FileNotFoundError(f"{folder} holds no book: it has no _toc.yml.")
    with alone_in(folder):
        built = run_sphinx(folder, "html", pdf.name if pdf else "")
        if built and pdf:
            shutil.copy(pdf, folder / "_build" / "html")
    return built


def run_sphinx(folder: Path, builder: str, pdf_name: str = "") -> bool:
    """Fill `_build/<builder>`, in a process of its own, and pass on what it says."""
    output = folder / "_build" / builder
    shutil.rmtree(output, ignore_errors=True)
    command = [sys.executable, "-P", "-u", "-m", "threadsym.course.site.worker"]
    # The chapters share the cores, so a second thread of algebra would only spin.
    environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ} | {
        "PYTHONUTF8": str(int(_is_utf8(folder.absolute()) and _is_utf8(sys.prefix))),
        "PYTHONIOENCODING": "utf-8",
        "JUPYTER_PREFER_ENV_PATH": "1",  # this Python's kernel, not the user's default
    }
    built, warnings = False, []
    try:
        with subprocess.Popen(
            [*command, str(folder.absolute()), builder, pdf_name],
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process:
            for line in process.stdout or ():
                if not _NOISE.search(line):
                    line = _COLOUR.sub("", line)
                    print(line, end="", flush=True)
                    warnings += _WARNING.findall(line)
        built = process.returncode == 0
        if not built and process.returncode != EXPLAINED:
            print("The book was not built.")
            for file, cause in warnings[:1]:
                print(f"{_source(file, folder)}: {cause}", flush=True)
    finally:
        if not built:
            shutil.rmtree(output, ignore_errors=True)
    return built


def _source(place: str, folder: Path) -> Path:
    """The file behind the place that a warning names, if any; else the settings."""
    page = re.sub(r"(\.(md|ipynb|rst))*$", "", place)
    files = (folder / f"{page}{end}" for end in (".ipynb", ".md", ""))
    return next(filter(os.path.isfile, files), folder / "_config.yml")


def _is_utf8(path: Path | str) -> bool:
    """Whether the path's bytes are UTF-8. Python's UTF-8 mode can open no other."""
    try:
        os.fsencode(path).decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True
