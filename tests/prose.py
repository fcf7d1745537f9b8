"""Find the numbers in a chapter's prose that its code does not bear out.

A number, with its unit, must be a datum or a result of the code beside its passage.
Only a number of three figures, or one that follows its symbol, may come from any cell.
The rest of that section, and the chapter's opening and summary, may then repeat it.
Any other number needs a note in its cell's metadata, as book/adding.md describes.

`python tests/prose.py notebooks/NN-subject.ipynb` prints the complaints.
"""

import ast
import re
import sys
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import nbformat
import sympy as sp
from measures import DIGITS, NUMBER, UNIT, Measure, agrees, measures, plain

from threadsym.course.auditing import records
from threadsym.course.notebook import markup
from threadsym.standard.designations.vocabulary import STRENGTHS
from threadsym.standard.profiles import PROFILES

OPENING, SUMMARY = "", "## What to remember"
# The constants that a sentence may state, by the words that it must then contain.
CONSTANTS = {
    "": [Measure("90", "°")],
    r"thread|profile|\bV\b": [
        Measure(str(x.thread_angle), "°") for x in PROFILES.values()
    ],
    "class": [Measure(x, "") for x in STRENGTHS],
    "a kip is": [Measure("1000", "lbf")],
}
SYMBOL = re.compile(r"(?:\$|\\displaystyle )([^$=]+) = $")


class Stated(NamedTuple):
    """A number of the prose, where it stands, and the numbers that may bear it out."""

    measure: Measure
    sentence: str
    cell: int
    part: str
    near: list


def typed(node):
    """The data in code: no exponent, index, small factor, precision or plot layout."""
    match node:
        case ast.Constant(value=int() | float() as x) if not isinstance(x, bool):
            return [Measure(repr(x), None)]
        case ast.Constant(value=str(text)):
            return measures(text)
        case ast.Tuple(elts=[ast.Constant(value=x), ast.Constant(value=str(unit))]) if (
            re.fullmatch(f"{DIGITS} (?:{UNIT})", f"{x} {unit}")
        ):
            return measures(f"{x} {unit}")
        case ast.keyword(arg="digits" | "rtol" | "atol"):
            inner = []
        case ast.Call(func=f) if re.match(r"(ax\w*|plt|fig)\.|range", ast.unparse(f)):
            inner = []
        case ast.Call(func=ast.Name(id="result"), args=[_, x, *_]):
            inner = [x]
        case ast.Tuple(elts=[_, x, ast.Constant(value=str()), ast.Constant()]):
            inner = [x]
        case ast.BinOp(op=ast.Pow(), left=x) | ast.Subscript(value=x):
            inner = [x]
        case ast.BinOp(left=a, right=b):
            inner = [x for x in (a, b) if not re.fullmatch("[1-4]|10+", ast.unparse(x))]
        case _:
            inner = ast.iter_child_nodes(node)
    return [x for child in inner for x in typed(child)]


def shown(cell):
    """The lines that a cell shows. Of a step of working, only its results."""
    for output in cell["outputs"]:
        data = output.get("data", {})
        kind = data.get("text/plain", "")
        if kind.startswith("problems of chapter"):
            continue  # the prose may not lean on their numbers
        text = output.get("text") or data.get("text/markdown") or data.get("text/latex")
        for line in plain(text or "").splitlines():
            if kind == "working" and line.startswith(r"$\displaystyle"):
                line = "; ".join(re.findall(rf"= -?({DIGITS} ?[^\s\d$]*)\$", line))
            yield line


def results(lines):
    """The numbers in these lines. A table's heads and first column give its units."""
    found, heads = [], []
    for line in lines:
        fields = line.split("|")
        heads = (heads or fields) if line.startswith("|") else []
        for k, field in enumerate(fields):
            label = f"{fields[1]} {heads[k]}" if k < len(heads) else ""
            units = re.findall(rf"(?:, |\bin )({UNIT})", label) or [""]
            for x in measures(field):
                found += [x] if x.unit else [x._replace(unit=unit) for unit in units]
    return found


def printed(chapter):
    """The sources' figures that this chapter audits."""
    for example in records.examples().values():
        if example.chapter == chapter:
            yield from results(x.printed for x in example.records.values())


def pieces(cells):
    """Each code cell and piece of prose, after the name of its section or exercise."""
    section = part = OPENING
    for k, cell in enumerate(markup.to_myst(cells)):
        if cell["cell_type"] == "code":
            yield part, k, None
            continue
        for text in re.split(r"(?m)^(?=## )", cell["source"]):
            if text.startswith("## "):
                section = part = text.partition("\n")[0]
            elif text.startswith("```{exercise}"):
                part = text.partition("\n")[0]
            elif text.startswith("```{solution-end}"):
                part = section
            yield part, k, plain(text)


def symbol(found):
    """The symbol in front of this match of `NUMBER`, as in "$r = 15$ mm", if any."""
    named = SYMBOL.search(found.string, 0, found.start())
    return named and re.sub(r"\\(text|mathrm|displaystyle)|[{} ]", "", named[1])


def numbers(text):
    """Each decimal and each whole number with a unit, its symbol, and its sentence."""
    for sentence in re.split(r"(?<=[.?!])\**\s+(?=[A-Z$*])|\n", text):
        for found in NUMBER.finditer(sentence):
            digits, unit = found.groups("")
            if (unit or "." in digits) and digits != "0":
                yield Measure("".join(digits.split()), unit), symbol(found), sentence


class Chapter:
    """A notebook's numbers: `stated` in its prose, and `known` to each code cell."""

    def __init__(self, path):
        self.cells = nbformat.read(path, as_version=4).cells
        self.known, self.data, self.text = {}, {}, {}  # of each code cell, by position
        self.every, self.named = list(printed(Path(path).stem)), []
        for k, cell in enumerate(self.cells):
            if cell.cell_type == "code":
                self._read_code(k, cell)
        self.stated = list(self._read_prose())
        self.origins = [self.origin(x) for x in self.stated]

    def _read_code(self, k, cell):
        data, lines = typed(ast.parse(cell.source)), list(shown(cell))
        self.text[k] = "\n".join([cell.source, *lines])
        self.known[k] = data + results(lines)
        self.every += self.known[k]
        if "remove-cell" not in cell.metadata.get("tags", []):
            lines = [line for line in lines if "*Given" in line]
        self.data[k] = data + results(lines)
        self.named += [(name, x) for x, name, _ in numbers(self.text[k]) if name]

    def _beside(self, part, before, after):
        """What a passage may quote: the code before it, and the data of that after."""
        if part.startswith("```"):  # an exercise and its solution are one passage
            before = self.code
        near = [x for p, k, _ in before if p == part for x in self.known[k]]
        return near + [x for p, k, _ in after if p == part for x in self.data[k]]

    def _read_prose(self):
        every = list(pieces(self.cells))
        self.code = [piece for piece in every if piece[2] is None]
        runs = [list(run) for _, run in groupby(every, lambda piece: piece[2] is None)]
        for before, run, after in zip([[], *runs], runs, [*runs[1:], []], strict=False):
            for part, k, text in run:
                for measure, name, sentence in numbers(text or ""):
                    near = self._beside(part, before, after)
                    near += [x for its_name, x in self.named if its_name == name]
                    for words, constants in CONSTANTS.items():
                        if not name and re.search(words, sentence):
                            near += constants
                    yield Stated(measure, sentence, k, part, near)

    def notes(self, k):
        return self.cells[k].metadata.get("numbers", {})

    def origin(self, x):
        """What bears this number out: "code", the kind of its note, or None."""
        known = x.near + (self.every if x.measure.figures >= 3 else [])
        if any(agrees(y, x.measure) for y in known):
            return "code"
        kind, _, note = self.notes(x.cell).get(str(x.measure), "").partition(": ")
        match kind:
            case "cell":
                cells = [k for k, text in self.text.items() if note in text]
                holds = any(agrees(y, x.measure) for k in cells for y in self.known[k])
            case "sum":
                holds = self._adds_up(note, x.measure)
            case _:
                holds = kind == "datum"
        return kind if note and holds else None

    def _adds_up(self, arithmetic, measure):
        """Whether arithmetic on the chapter's own numbers rounds to `measure`."""
        own = self.every + [x.measure for x in self.stated if x.measure != measure]
        allowed = {float(x.digits) for x in own} | {1, 2, 3, 4, 100, 180, 1000}
        if not {float(x) for x in re.findall(r"[\d.]+", arithmetic)} <= allowed:
            return False
        value = float(sp.sympify(arithmetic))
        return agrees(Measure(f"{value:f}", measure.unit), measure)

    def repeats(self, i, x):
        """Whether `x`, as the i-th number, repeats one that is borne out."""
        return any(
            self.origins[j] and j != i and agrees(y.measure, x.measure)
            for j, y in enumerate(self.stated)
            if x.part in (OPENING, SUMMARY) or (x.part == y.part and j < i)
        )

    def unplaced(self):
        return [
            x
            for i, x in enumerate(self.stated)
            if not (self.origins[i] or self.repeats(i, x))
        ]

    def complaints(self):
        """A line for each number that nothing bears out, and for each stale note."""
        lines = []
        for x in self.unplaced():
            note = self.notes(x.cell).get(str(x.measure))
            fault = f'the note "{note}" does not give' if note else "nothing bears out"
            lines.append(f'Cell {x.cell}: {fault} "{x.measure}" in: {x.sentence}')
        stated = {(x.cell, str(x.measure)) for x in self.stated}
        return lines + [
            f'Cell {k} has a note on "{number}", which its text does not state.'
            for k in range(len(self.cells))
            for number in self.notes(k)
            if (k, number) not in stated
        ]

    def unnoticed(self, factor):
        """The numbers that would pass if they alone were multiplied by `factor`."""
        for i, x in enumerate(self.stated):
            digits = Decimal(x.measure.digits) * factor
            wrong = x._replace(measure=x.measure._replace(digits=f"{digits:f}"))
            if self.origin(wrong) or self.repeats(i, wrong):
                yield x


if __name__ == "__main__":
    found = [f"{x}: {line}" for x in sys.argv[1:] for line in Chapter(x).complaints()]
    sys.exit("\n".join(found) or None)
