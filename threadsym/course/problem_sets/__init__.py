"""The problems of each chapter, in a list `PROBLEMS`. Their order is their number."""

import sympy as sp

DERIVED: list[tuple[str, sp.Expr]] = []


def derived(label: str, expression: sp.Expr) -> sp.Expr:
    """An equation of a chapter that the package lacks. A test holds it to the text."""
    DERIVED.append((label, expression))
    return expression
