"""The Markdown of a problem, as the sheets and Moodle's bank both read it."""

import re
from collections.abc import Callable

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

_EXTREME = re.compile(r"\\(?:max|min) ?(?:\\left)?\(.*\)", re.DOTALL)
_COMMA = re.compile(r"(_\{[^{}]*\}|\\,|\{,\})|, *")  # the first kinds part no arguments


def parser(typeset: Callable[[str, bool], str]) -> MarkdownIt:
    """A parser that escapes any HTML, and sets formulas with `typeset`.

    That takes the LaTeX, and whether the formula stands on a line of its own.
    """
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    return markdown.use(
        dollarmath_plugin,
        allow_space=False,
        allow_digits=False,
        renderer=lambda latex, how: typeset(_semicolons(latex), how["display_mode"]),
    )


def literal(text: str) -> str:
    """The Markdown that shows `text` as it is."""
    return re.sub(r"[\\`*_\[\]$&<]", r"\\\g<0>", text)


def _semicolons(latex: str) -> str:
    r"""Part the arguments of max and min by semicolons, since 15,32 may be a decimal.

    >>> print(_semicolons(r"\max\left(15, 32\,000, F_{M,1}\right)"))
    \max\left(15;\ 32\,000;\ F_{M,1}\right)
    """
    return _EXTREME.sub(
        lambda call: _COMMA.sub(lambda x: x[1] or r";\ ", call[0]), latex
    )
