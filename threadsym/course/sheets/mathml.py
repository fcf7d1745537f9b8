"""Markdown as HTML that stands alone: formulas become MathML, and text stays text."""

import functools
import html
import re
from typing import Any
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

_FUNCTION = re.compile("(arc)?(sin|cos|tan|cot|sec)h?|ln")


@functools.lru_cache(maxsize=20_000)
def _mathml(latex: str, display: str) -> str:
    formula = convert_to_element(latex, display=display)
    del formula.attrib["xmlns"]
    for element in formula.iter():
        element.text = element.text and html.unescape(element.text)
        if element.tag == "mi" and _FUNCTION.fullmatch(element.text or ""):
            element.tag = "mo"  # which, unlike a name, keeps its distance
            element.attrib.update(lspace="0.17em", rspace="0.17em")
    return tostring(formula, encoding="unicode", short_empty_elements=False)


def _formula(latex: str, options: dict[str, Any]) -> str:
    return _mathml(latex, "block" if options["display_mode"] else "inline")


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
_MARKDOWN.use(
    dollarmath_plugin, allow_space=False, allow_digits=False, renderer=_formula
)


@functools.lru_cache(maxsize=20_000)
def as_html(markdown: str) -> str:
    """Convert Markdown to HTML, with formulas as MathML and any HTML in it escaped.

    >>> as_html("<b> & $x<1$")[:33]
    '<p>&lt;b&gt; &amp; <span class="m'
    """
    return str(_MARKDOWN.render(markdown))
