"""A numbered equation whose forms are proved equal before they are printed."""

from itertools import pairwise
from typing import Any

import sympy as sp

from threadsym.course.editions.corrections import forgiving
from threadsym.course.proof.claims import prove
from threadsym.course.typesetting.complaints import (
    briefly,
    clipped,
    in_place_of_an_expression,
)
from threadsym.course.typesetting.outputs import Page, equation


@briefly
def numbered(label: str, symbol: Any, *forms: Any) -> Page:
    r"""Typeset `symbol` = each of its `forms`, once they are proved equal.

    The book numbers the equation, and prose cites it as {eq}`label`.

    >>> from threadsym.symbols import L, P, n
    >>> numbered("eq-lead", L, n * P).markdown
    '$$\nL = n P\n$$ (eq-lead)'
    """
    if not isinstance(label, str):
        raise TypeError(
            f'The label comes first, as in numbered("eq-lead", L, n * P); not '
            f"{clipped(label)}."
        )
    if len(forms) == 1 and isinstance(forms[0], dict | sp.Eq):
        raise TypeError(
            f"{symbol} needs an expression, not {clipped(forms[0])}. "
            f"{in_place_of_an_expression(forms[0])}"
        )
    for one, other in pairwise(forms):
        forgiving(prove)(one, other)
    return equation(label, symbol, *forms)
