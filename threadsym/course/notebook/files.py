"""Read a page or a notebook, or say which file is at fault and why."""

import json
from pathlib import Path
from typing import Any

Cell = dict[str, Any]


class FileFault(ValueError):
    """Something in one of the book's files keeps it from being built."""

    def __init__(self, file: Path | str, cause: str) -> None:
        super().__init__(f"{file}: {' '.join(cause.split())}")


def text_of(path: Path) -> str:
    try:
        return path.read_bytes().decode("utf-8-sig").replace("\r\n", "\n")
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise FileFault(path, f"line {line} is not in UTF-8. Save it so.") from None
    except OSError as error:
        raise FileFault(path, f"{error.strerror}.") from None


def cells_of(path: Path) -> list[Cell]:
    """A notebook's cells, each with its source as one string. A page is one cell."""
    text = text_of(path)
    if path.suffix != ".ipynb":
        return [{"cell_type": "markdown", "metadata": {}, "source": text}]
    try:
        return [
            {**cell, "cell_type": cell["cell_type"], "source": "".join(cell["source"])}
            for cell in json.loads(text)["cells"]
        ]
    except json.JSONDecodeError as error:
        raise FileFault(
            path, f"it is no notebook, since it is not JSON: {error}."
        ) from None
    except (KeyError, TypeError):
        raise FileFault(path, "it is no notebook: it has no proper cells.") from None
