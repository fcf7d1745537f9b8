"""Move each problem's help out of its page, into a file that loads when asked for."""

import json
import shutil
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin
from sphinx.application import Sphinx

from threadsym.course.notebook import labels
from threadsym.course.problems.boxes import HELP
from threadsym.course.site.contents import Contents

FOLDER = "_static/help"
_MARKDOWN = MarkdownIt("commonmark", {"html": False, "typographer": True})
_MARKDOWN.enable("smartquotes").use(
    dollarmath_plugin,
    allow_space=False,
    renderer=lambda latex, _: rf"\({escape(latex)}\)",  # for the page's own MathJax
)


class HelpFiles:
    """Takes the help from each page as it is read, and writes it all at the end.

    Only then is it known what number every equation has, and which ones are left. The
    files are scripts, since a page that is opened from a disk may fetch nothing else.
    """

    def __init__(self, app: Sphinx, contents: Contents) -> None:
        self._app, self._contents = app, contents
        app.connect("doctree-read", self._take)
        app.connect("build-finished", self._write)

    def _kept(self, what: str) -> dict[str, Any]:
        """What each page has given, which Sphinx keeps from one build to the next."""
        kept: dict[str, Any] = vars(self._app.env).setdefault(f"threadsym_{what}", {})
        return kept

    def _take(self, app: Sphinx, doctree: nodes.document) -> None:
        page = app.env.docname
        self._kept("equations")[page] = {
            x["label"]: x.astext().strip().rstrip(" .,")
            for x in doctree.findall(nodes.math_block)
            if x.get("label")
        }
        taken = self._kept("help")[page] = []
        for raw in doctree.findall(nodes.raw):
            if found := HELP.fullmatch(raw.astext().strip()):
                taken.append(found[1])
                file = f"{FOLDER}/{json.loads(found[1])['id']}.js"
                address = "../" * page.count("/") + file
                raw[:] = [nodes.Text(f'<div hidden data-help="{address}"></div>')]
                raw.rawsource = ""

    def _write(self, app: Sphinx, error: Exception | None) -> None:
        if error or app.builder.name != "html":
            return
        folder = Path(app.outdir, FOLDER)
        shutil.rmtree(folder, ignore_errors=True)  # a chapter may have been struck
        folder.mkdir(parents=True, exist_ok=True)
        absent = labels.in_files(self._contents.absent.values())
        for page in sorted(app.env.found_docs):
            for help_ in map(json.loads, self._kept("help").get(page, ())):
                help_["forms"] = list(map(_MARKDOWN.renderInline, help_["forms"]))
                for question in help_["questions"]:
                    question["advice"] = _MARKDOWN.renderInline(question["advice"])
                    found = (self._place(x, page, absent) for x in question["places"])
                    question["places"] = list(filter(None, found))
                data = json.dumps(help_, separators=(",", ":"))
                script = folder / f"{help_['id']}.js"
                script.write_text(f"receiveHelp({data});\n", "utf-8")

    def _place(
        self, name: str, page: str, absent: dict[str, labels.Label]
    ) -> dict[str, str] | None:
        """The words for an equation or a section, with its address if it has one.

        A copy's owner may have taken it out, and then there are none.
        """
        if "#" in name:
            chapter, anchor = name.split("#")
            return self._section(chapter, anchor, page)
        env, builder = self._app.env, self._app.builder
        domain = env.get_domain("math")
        if name not in domain.data["objects"]:
            if name not in absent:
                return None
            return {"words": f"equation {absent[name].words} of the full book"}
        stub: Any = nodes.inline()
        link: Any = domain.resolve_xref(env, page, builder, "eq", name, stub, stub)
        return {
            "words": f"equation {link.astext()}",
            "address": link.get("refuri") or f"#{link['refid']}",
            "latex": self._kept("equations")[domain.data["objects"][name][0]][name],
        }

    def _section(self, chapter: str, anchor: str, page: str) -> dict[str, str] | None:
        env = self._app.env
        for name in sorted(env.found_docs):
            if labels.chapter_number(name) == int(chapter):
                for link in env.tocs[name].findall(nodes.reference):
                    if link["anchorname"] == f"#{anchor}":
                        address = self._app.builder.get_relative_uri(page, name)
                        words = f"the section “{link.astext()}”"
                        return {"words": words, "address": f"{address}#{anchor}"}
        return None
