"""Markdown as HTML that stands alone: formulas become MathML, and text stays text."""

import functools
import html
import re
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element

from threadsym.course.sheets import prose

_FUNCTION = re.compile("(arc)?(sin|cos|tan|cot|sec)h?|ln")
_ROMAN = re.compile(  # a μ is a prefix only after the space that precedes a unit
    r"((?<=\\[ ,])\\mu)?\\mathrm\{((?:[A-Za-z/(),]|\{\\cdot\}|\^[234])+)\}"
)
_SIGNS = {r"{\cdot}": "·", "^2": "²", "^3": "³", "^4": "⁴"}


def _upright(roman: re.Match[str]) -> str:
    """A unit or a label as text, since the converter slants a lone roman letter."""
    text = "µ" * bool(roman[1]) + roman[2]
    for latex, sign in _SIGNS.items():
        text = text.replace(latex, sign)
    return rf"{{\text{{{text}}}}}"


def _mend(element: Element) -> None:
    """Give an element the spacing and the shape that TeX would give it."""
    text = element.text = element.text and html.unescape(element.text)
    if element.tag == "mi" and _FUNCTION.fullmatch(text or ""):
        element.tag = "mo"  # which, unlike a name, keeps its distance
        element.attrib.update(lspace="0.17em", rspace="0.17em")
    elif element.tag == "mi" and re.fullmatch("[Α-Ω]", text or ""):
        element.set("mathvariant", "normal")
    elif text in ("max", "min", ";", "/"):
        element.attrib.update(lspace="0.17em" if text.isalpha() else "0", rspace="0")


@functools.lru_cache(maxsize=20_000)
def _mathml(latex: str, alone: bool) -> str:
    latex = re.sub(r"(?<=\d)\^\\circ", r"\\text{°}", _ROMAN.sub(_upright, latex))
    formula = convert_to_element(latex, display="block" if alone else "inline")
    del formula.attrib["xmlns"]
    for element in formula.iter():
        _mend(element)
    return tostring(formula, encoding="unicode", short_empty_elements=False)


_MARKDOWN = prose.parser(_mathml)


@functools.lru_cache(maxsize=20_000)
def as_html(markdown: str) -> str:
    """Convert Markdown to HTML, with formulas as MathML and any HTML in it escaped.

    >>> as_html("<b> & $x<1$")[:33]
    '<p>&lt;b&gt; &amp; <span class="m'
    """
    return str(_MARKDOWN.render(markdown))
