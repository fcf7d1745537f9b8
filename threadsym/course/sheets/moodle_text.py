"""Text and formulas as HTML that Moodle shows as they were written.

Moodle looks for its own marks in a question's HTML, and then passes it through filters.
By default these typeset TeX, and turn such text as "(n)" or "8-)" into pictures.
"""

import functools
import html
import re
from collections.abc import Sequence
from typing import Any

from markdown_it.token import Token

from threadsym.course.sheets import prose

_MARK = re.compile(r"\{(?=#|\d*:)|@(?=@)")  # starts a box, or the address of a file
_FILTERED = re.compile(r"[\[\]():|]|-[.P]")  # is part of one of the usual emoticons
_DELIMITER = re.compile(r"(?<=\\)(?=[\[\]()])|(?<=\$)(?=\$)")  # the middle of \( or $$
_THOUSANDS = re.compile(r"\d+(?:\u00a0\d{3}\b)+")


def _entity(found: re.Match[str]) -> str:
    return f"&#{ord(found[0])};"


def escaped(text: str) -> str:
    """The HTML of `text` for an attribute or a name, which no filter changes."""
    return _MARK.sub(_entity, html.escape(text))


def plain(text: str) -> str:
    """The HTML that shows `text` as it is.

    A number gets a hyphen and ordinary spaces, so that Moodle can read it when pasted.

    >>> plain("−12\u00a0500 < x")
    '-<span style="white-space: nowrap">12 500</span> &lt; x'
    """
    shown = _MARK.sub(_entity, html.escape(text, quote=False))
    shown = _DELIMITER.sub("<span></span>", re.sub(r"−(?=\d)", "-", shown))
    shown = _THOUSANDS.sub(
        lambda x: f'<span style="white-space: nowrap">{" ".join(x[0].split())}</span>',
        shown,
    )
    return f'<span class="nolink">{shown}</span>' if _FILTERED.search(text) else shown


def within_part(text: str) -> str:
    r"""`text` as an option or a feedback within the braces of a Cloze part.

    Moodle decodes it once and takes the result for HTML, so it is escaped twice. After
    decoding it still drops the backslash of \} and \#, so that is escaped twice too.

    >>> within_part("a < b ~ 5%")
    'a &amp;lt; b &#126; 5&#37;'
    """
    once = plain(text).replace("\\", "&#92;").replace("&", "\0")
    twice = re.sub(r"[{}#~=%<>\"]", _entity, once)
    return twice.replace("\0", "&amp;")


def _formula(latex: str, alone: bool) -> str:
    return (r"\[{}\]" if alone else r"\({}\)").format(escaped(latex))


def _words(_: Any, tokens: Sequence[Token], place: int, *__: Any) -> str:
    return plain(tokens[place].content)


_MARKDOWN = prose.parser(_formula)
_MARKDOWN.add_render_rule("text", _words)


@functools.lru_cache(maxsize=20_000)
def as_html(markdown: str) -> str:
    """Convert Markdown to HTML, with formulas as TeX, since a site may strip MathML."""
    return _MARK.sub(
        _entity, _MARKDOWN.render(markdown)
    )  # code and links have marks too
