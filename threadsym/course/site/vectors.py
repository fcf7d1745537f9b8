"""Offer each figure of the site as a vector file, by a link under it."""

import itertools
import os
import shutil
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

from threadsym.course.notebook import labels


def offer_vectors(app: Sphinx, doctree: nodes.document) -> None:
    """Save each figure's SVG as a file, and put a link to it under the figure.

    The page keeps the bitmap, which is quicker to draw and which TeX can read.
    """
    page, others = Path(app.env.doc2path(app.env.docname)), itertools.count(1)
    known = labels.in_files([page])
    for bundle in list(doctree.findall(nodes.container)):
        forms = {x.get("mime_type"): x for x in bundle if isinstance(x, nodes.Element)}
        if not {"image/svg+xml", "image/png"} <= forms.keys():
            continue
        bundle.remove(vector := forms["image/svg+xml"])
        figure = bundle.parent if isinstance(bundle.parent, nodes.figure) else None
        label = (
            next((known[x] for x in figure["names"] if x in known), None)
            if figure
            else None
        )
        name = label.number if label else f"extra-{next(others)}"
        drawn = Path(app.env.relfn2path(next(vector.findall(nodes.image))["uri"])[1])
        file = drawn.with_name(page.stem) / f"figure-{name}.svg"
        file.parent.mkdir(exist_ok=True)
        shutil.copy(drawn, file)
        link = _link(file, app, label.words if label else "This figure")
        if figure:
            figure += nodes.legend("", link, classes=["screen-only"])
        else:
            link["classes"].append("screen-only")
            bundle.parent.insert(bundle.parent.index(bundle) + 1, link)


def _link(file: Path, app: Sphinx, words: str) -> Any:
    target = "/" + Path(os.path.relpath(file, app.srcdir)).as_posix()
    link = addnodes.download_reference(
        "", "", nodes.inline("", f"{words} as SVG"), reftarget=target, refexplicit=True
    )
    return nodes.paragraph("", "", link, classes=["vector-file"])
