"""Keep a formula in running text on one line with its punctuation and its unit."""

import re
from typing import Any

from docutils import nodes
from sphinx.transforms.post_transforms import SphinxPostTransform

# Not \S, which would take a no-break space for a space.
_LAST_WORD = re.compile(r"([^ \n]*)\Z")
_FIRST_WORD = re.compile(r"([^ \n]*)")


class KeepWithFormula(SphinxPostTransform):
    """Wraps each inline formula, with the text that touches it, in an unbroken span.

    A browser takes a formula for a picture, and would break the line on either side.
    """

    default_priority = 690  # after MyST-NB has chosen the form of each output
    formats = ("html",)

    def run(self, **_: Any) -> None:
        for formula in list(self.document.findall(nodes.math)):
            parent = formula.parent
            place = parent.index(formula)
            before = _cut(parent, place - 1, _LAST_WORD)
            after = _cut(parent, place + 1, _FIRST_WORD)
            if before or after:
                whole = nodes.inline(classes=["unbroken"])
                parent[place] = whole
                whole += [nodes.Text(before), formula, nodes.Text(after)]


def _cut(parent: nodes.Element, place: int, word: re.Pattern[str]) -> str:
    """Take `word` out of the text at `place`, if there is text there."""
    if not (0 <= place < len(parent) and isinstance(parent[place], nodes.Text)):
        return ""
    head, found, tail = word.split(str(parent[place]), maxsplit=1)
    parent[place] = nodes.Text(head + tail)
    return found
