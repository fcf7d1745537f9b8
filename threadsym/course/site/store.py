"""Execute notebooks and store their outputs, with nothing that differs by run."""

import subprocess
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from threadsym.course.notebook import labels, markup
from threadsym.course.notebook.files import text_of

_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
_VIEWER_STATE = ("execution", "collapsed", "scrolled", "trusted")


def store(path: Path) -> None:
    """Execute the notebook at `path`. If a cell fails, the file stays as it was."""
    notebook = nbformat.reads(text_of(path), as_version=4)
    NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=600,
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    ).execute(stderr=subprocess.DEVNULL)  # the kernel's own chatter, not the cells'
    notebook.metadata.update(_METADATA)
    for cell in notebook.cells:
        for key in _VIEWER_STATE:
            cell.metadata.pop(key, None)
    _write(notebook, path)


def renumber(path: Path) -> None:
    """Bring the notebook's prose to its stored form, with today's numbers."""
    notebook = nbformat.reads(text_of(path), as_version=4)
    known = labels.in_files(sorted(path.parent.glob("*.ipynb")))
    cells = markup.to_plain(notebook.cells, path.name, known)
    if cells != notebook.cells:
        notebook.cells = nbformat.from_dict(cells)
        _write(notebook, path)


def _write(notebook: nbformat.NotebookNode, path: Path) -> None:
    finished = path.with_name(f".{path.name}.tmp")
    finished.write_text(nbformat.writes(notebook) + "\n", "utf-8", newline="\n")
    finished.replace(path)


def main(names: list[str]) -> int:
    failed = False
    for name in names:
        try:
            store(Path(name))
        except (CellExecutionError, OSError, ValueError) as error:
            print(f"{name} is unchanged: {error}", file=sys.stderr)
            failed = True
        else:
            print(f"stored {name}")
    # A new equation or figure changes the numbers that other chapters quote.
    for folder in {Path(name).parent for name in names} if not failed else ():
        for path in sorted(folder.glob("*.ipynb")):
            try:
                renumber(path)
            except ValueError as error:
                print(f"{path} is not renumbered: {error}", file=sys.stderr)
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
