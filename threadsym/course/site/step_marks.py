"""Mark the steps of worked examples, for the styles of screen and paper."""

from typing import Any

from docutils import nodes
from sphinx.transforms.post_transforms import SphinxPostTransform


class MarkSteps(SphinxPostTransform):
    """Gives the class `step` to each paragraph of nothing but displayed formulas."""

    default_priority = 680  # after MyST-NB has chosen the form of each output

    def run(self, **_: Any) -> None:
        for paragraph in self.document.findall(nodes.paragraph):
            parts = [part for part in paragraph.children if part.astext().strip()]
            if parts and all(
                isinstance(part, nodes.math)
                and part.astext().startswith(r"\displaystyle")
                for part in parts
            ):
                paragraph["classes"].append("step")
