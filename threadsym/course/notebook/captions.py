"""Join each figure to its caption.

A caption is the Markdown cell after the cell that draws the figure. In MyST it is:

    (fig-name)=
    *Figure.* What to see in it.
    <!-- alt: What it shows, for a reader who cannot see it. -->

So it can be read and edited in any notebook viewer. For the book it is moved into
the code cell's metadata, where MyST-NB makes a numbered figure of it.
"""

import re
from typing import Any

_CAPTION = re.compile(
    r"\((?P<name>fig-[\w-]+)\)=\n\*Figure\.\* (?P<caption>.+?)\s*"
    r"<!-- alt: (?P<alt>.+?) -->\s*",
    re.DOTALL,
)


def attach_captions(cells: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The cells of a notebook, with each caption moved onto the cell before it."""
    kept: list[dict[str, Any]] = []
    for cell in cells:
        text = "".join(cell["source"])
        if cell["cell_type"] != "markdown" or not text.startswith("(fig-"):
            kept.append(cell)
            continue
        found = _CAPTION.fullmatch(text)
        if not found or not kept or kept[-1]["cell_type"] != "code":
            raise ValueError(
                f"{text.splitlines()[0]} must follow a code cell and hold "
                "'*Figure.* caption' and then '<!-- alt: description -->'."
            )
        kept[-1]["metadata"]["mystnb"] = {
            "figure": {"name": found["name"], "caption": found["caption"]},
            "image": {"alt": " ".join(found["alt"].split())},
        }
    return kept
