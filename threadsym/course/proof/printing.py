"""The address at which released chapters find the book's printer."""

from threadsym.course.typesetting.printer import latex, with_decimals

__all__ = ["latex", "with_decimals"]
