"""Say in one line which file stopped a build, and why."""

import re
from pathlib import Path

import nbformat
from jupyter_client.kernelspec import NoSuchKernel
from nbclient.exceptions import CellExecutionError

from threadsym.course.notebook import markup
from threadsym.course.notebook.captions import attach_captions
from threadsym.course.notebook.files import FileFault, cells_of, text_of
from threadsym.course.site.contents import Contents, settings


def check_files(contents: Contents) -> None:
    """Find what can be found before anything is executed."""
    settings(contents.folder / "_config.yml")
    for path in contents.listed.values():
        cells = cells_of(path)
        if path.suffix == ".ipynb":
            try:
                nbformat.reads(text_of(path), as_version=4)
                attach_captions(markup.to_myst(cells))
            except Exception as error:  # nbformat has no one kind for what it refuses
                raise FileFault(path, _first_line(error)) from None


def explained(error: BaseException, file: Path) -> str:
    """`error` as the fault of `file`, after any lines of the cell that led to it."""
    while not isinstance(error, FileFault | CellExecutionError | NoSuchKernel):
        if not (cause := error.__cause__):
            return str(FileFault(file, _first_line(error)))
        error = cause
    if isinstance(error, FileFault):
        return str(error)
    if isinstance(error, NoSuchKernel):
        advice = "Save it with the kernel 'Python 3'."
        return str(
            FileFault(file, f"its kernel {error.name} is not installed. {advice}")
        )
    plain = re.sub(r"\x1b\[[\d;]*m", "", error.traceback)
    frames = re.findall(r"(?m)^ *Cell In\[\d+\], line .*\n(?:[ -].*\n)*", plain)
    cause_ = f"a cell failed. {error.ename}: {error.evalue[:600]}"
    return "".join(frames) + str(FileFault(file, cause_))


def _first_line(error: BaseException) -> str:
    said = str(error).strip().partition("\n")[0]
    plain = type(error) is ValueError or type(error).__module__.startswith("sphinx")
    return said if plain and said else f"{type(error).__name__}: {said}"
