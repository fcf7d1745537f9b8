"""Formulas, numbers and tables as the book prints them."""

from threadsym.course.typesetting.printer import latex, with_decimals

__all__ = ["latex", "with_decimals"]
