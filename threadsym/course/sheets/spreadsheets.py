"""The answers to all the sheets, as `answers.csv` and `answers.xlsx`."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path
from string import ascii_lowercase

import xlsxwriter

from threadsym.course.problems.questions import Number
from threadsym.course.sheets.tasks import Task

Cells = Sequence[str | float]

COLUMNS = ("sheet", "problem", "title", "part", "answer", "unit", "least", "greatest")
_WIDTHS = (8, 14, 44, 7, 13, 10, 13, 13)  # in characters


def rows(copy: int, tasks: Sequence[Task]) -> Iterator[Cells]:
    """The rows for one sheet: one for each question, under `COLUMNS`."""
    for task in tasks:
        asked = zip(ascii_lowercase, task.problem.questions, task.answers, strict=False)
        for part, question, answer in asked:
            start = (copy, f"Problem {task.number}", task.problem.title, part)
            if isinstance(question, Number):
                ends = sorted(answer * (1 + x * question.tolerance) for x in (-1, 1))
                figures = [float(f"{x:.6g}") for x in (answer, *ends)]
                yield (*start, figures[0], question.unit, *figures[1:])
            else:
                yield (*start, answer, "", "", "")


@contextmanager
def as_csv(path: Path) -> Iterator[Callable[[Cells], object]]:
    """Give a function that adds a row to a new CSV file."""
    # The mark at the start makes Excel read it as UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        table = csv.writer(file)
        table.writerow(COLUMNS)
        yield lambda cells: table.writerow(map(_written, cells))


def _written(cell: str | float) -> str:
    """A cell of a CSV file, with an apostrophe before what would not pass for text.

    A spreadsheet would run "=A1", and take "1/2-13" or "10.9" for a date.

    >>> _written("=A1"), _written("1/2-13"), _written("M12"), _written(12.0)
    ("'=A1", "'1/2-13", 'M12', '12')
    """
    if not isinstance(cell, str):
        return f"{cell:.6g}"
    return "'" * bool(re.match(r"[\s=+\-@\d.]", cell)) + cell


@contextmanager
def as_workbook(path: Path) -> Iterator[Callable[[Cells], object]]:
    """Give a function that adds a row to a new workbook.

    Each cell is stored as a number or as text, so no spreadsheet has to guess.
    """
    with (
        path.open("wb") as file,
        xlsxwriter.Workbook(file, {"constant_memory": True}) as book,
    ):
        book.set_properties({"created": datetime(1980, 1, 1)})  # same seed, same bytes
        table, places = book.add_worksheet("answers"), count(1)
        text = book.add_format({"num_format": "@"})  # which stays text when edited
        for column, width in enumerate(_WIDTHS):
            table.set_column(column, column, width)
        table.write_row(0, 0, COLUMNS, book.add_format({"bold": True}))
        table.freeze_panes(1, 0)

        def add(cells: Cells) -> None:
            if (row := next(places)) >= table.xls_rowmax:
                raise ValueError(f"{path.name} is full. Ask for fewer --copies.")
            for column, cell in enumerate(cells):
                if not isinstance(cell, str):
                    table.write_number(row, column, cell)
                elif cell:
                    table.write_string(row, column, cell, text)

        yield add
        table.autofilter(0, 0, next(places) - 1, len(COLUMNS) - 1)
