"""The problems of each chapter, in a list `PROBLEMS`. Their order is their number."""

import sympy as sp

DERIVED: list[tuple[str, sp.Expr]] = []


def derived(label: str, expression: sp.Expr) -> sp.Expr:
    """Return `expression`, and record it as the chapter's equation `label`.

    Use it for an equation that the package lacks. A test compares it with the chapter.
    """
    DERIVED.append((label, expression))
    return expression
