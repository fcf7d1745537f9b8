"""A numbered equation whose forms are proved equal before they are printed."""

from itertools import pairwise
from typing import Any

from threadsym.course.editions.corrections import forgiving
from threadsym.course.proof.claims import prove
from threadsym.course.typesetting.outputs import Page, equation


def numbered(label: str, symbol: Any, *forms: Any) -> Page:
    r"""Typeset `symbol` = each of its `forms`, once they are proved equal.

    The book numbers the equation, and prose cites it as {eq}`label`.

    >>> from threadsym.symbols import L, P, n
    >>> numbered("eq-lead", L, n * P).markdown
    '$$\nL = n P\n$$ (eq-lead)'
    """
    for one, other in pairwise(forms):
        forgiving(prove)(one, other)
    return equation(label, symbol, *forms)
