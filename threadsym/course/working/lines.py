"""A formula with numbers put in, as LaTeX, in pieces between which a line may break."""

import functools
import re
from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from threadsym.course.typesetting.printer import BookPrinter

_PLUS, _TIMES = r"(?<!=) [-+] ", r" \\cdot "
_DIGITS = re.compile(r"\d(?:[\d.]|\\,(?=\d))*")
_PLACE = "0.0000000000000"  # and two more digits: longer than any number that is shown
_WIDEST = 30  # characters, roughly, that fit across a phone inside a solution


class _NumberPrinter(BookPrinter):
    """Sets an expression in the book's order, so that each number replaces a symbol."""

    times = r" \cdot "

    def __init__(self, numbers: Mapping[sp.Expr, str]) -> None:
        super().__init__({"mul_symbol": "dot"})
        self.numbers = numbers

    def _print(self, expr: Any, **settings: Any) -> str:
        if not (isinstance(expr, sp.Expr) and expr in self.numbers):
            return str(super()._print(expr, **settings))
        text = self.numbers[expr]
        bracketed = text.startswith("-") or r"\times" in text
        if "exp" in settings:
            return rf"{_bracketed(text)}^{{{settings['exp']}}}"
        return rf"\left({text}\right)" if bracketed else text

    def _print_Pow(self, expr: sp.Pow) -> str:
        base, power = expr.args
        if base in self.numbers and not (power.is_negative or power == sp.S.Half):
            return self._print(base, exp=self._print(power))
        return str(super()._print_Pow(expr))

    def _is_bare(self, argument: sp.Expr, text: str) -> bool:
        return argument in self.numbers or _is_one_fraction(text)

    def _factor(self, factor: sp.Expr) -> str:
        known = factor in self.numbers
        return self._print(factor) if known else super()._factor(factor)


def _bracketed(text: str) -> str:
    return text if re.fullmatch(r"[\d.\\,]+", text) else rf"\left({text}\right)"


def _is_one_fraction(text: str) -> bool:
    return text.startswith(r"\frac") and len(_split(text, f"{_PLUS}|{_TIMES}")) == 1


def with_numbers(expression: sp.Expr, numbers: Mapping[sp.Expr, str]) -> str:
    """The LaTeX of `expression` with `numbers` in place of its symbols.

    A fraction that is too wide gives up a bracket, which then stands in front of it.
    """
    forms, digits = [], []
    for place, (key, number) in enumerate(numbers.items()):
        forms.append((key, _DIGITS.sub(f"{_PLACE}{place:02}", number, count=1)))
        digits += _DIGITS.findall(number)[:1]

    def filled(wide: bool) -> str:
        form = _form(expression, tuple(forms), wide)
        return re.sub(rf"{re.escape(_PLACE)}(\d\d)", lambda x: digits[int(x[1])], form)

    text = filled(wide=False)
    brackets = _brackets(expression, numbers)
    if len(brackets) > 1 and _is_one_fraction(text) and _width(text) > _WIDEST - 6:
        text = filled(wide=True)
    return re.sub(r"(?<![\d.,^])(\d) \\cdot \\pi", r"\1 \\pi", text)


def _brackets(expression: sp.Expr, numbers: Mapping[sp.Expr, str]) -> list[sp.Expr]:
    return [x for x in sp.Mul.make_args(expression) if x.is_Add and x not in numbers]


@functools.lru_cache(4096, typed=True)
def _form(
    expression: sp.Expr, places: tuple[tuple[sp.Expr, str], ...], wide: bool
) -> str:
    """The LaTeX of `expression` with a place kept for the digits of each number.

    A problem sets the same formulas for many sets of data, and SymPy prints slowly.
    """
    printer = _NumberPrinter(dict(places))
    if not wide:
        return str(printer.doprint(expression))
    first = min(_brackets(expression, printer.numbers), key=sp.count_ops)
    return printer.times.join(map(printer._factor, (first, expression / first)))


def pieces(latex: str, signs: Sequence[str] = (_PLUS, _TIMES)) -> list[str]:
    """`latex`, cut where it is too wide for a phone: between terms, if that will do."""
    found: list[str] = []
    for part in _split(latex, signs[0]):
        if found and _width(found[-1] + part) <= _WIDEST:
            found[-1] += part
        else:
            found += pieces(part, signs[1:]) if signs[1:] else [part]
    return found


def _split(latex: str, sign: str) -> list[str]:
    cuts, depth = [0], 0
    for found in re.finditer(rf"(\\left|\{{)|(\\right|\}})|{sign}", latex):
        depth += bool(found[1]) - bool(found[2])
        if not depth and not found.lastindex:
            cuts.append(found.start())
    return [latex[a:b] for a, b in zip(cuts, [*cuts[1:], len(latex)], strict=True)]


@functools.lru_cache(4096)
def _width(latex: str) -> int:
    latex = re.sub(r"\\(?:left|right|,)|[_^]", "", latex)
    latex = re.sub(r"\\(?=sin|cos|tan|sec|arc)", "", latex)
    latex = re.sub(r"\\(?!frac)[a-zA-Z]+", "x", latex).replace(" ", "")
    latex = re.sub(r"[-+]", "xx", latex)
    while "{" in latex:  # from the innermost braces outward
        inner = r"\{([^{}]*)\}"
        shorter = re.sub(
            rf"\\frac{inner}{inner}", lambda x: max(x.groups(), key=len), latex
        )
        if shorter == latex:
            shorter = re.sub(rf"(?<!frac)(?<!\}}){inner}", r"\1", latex)
        latex = shorter if shorter != latex else re.sub("[{}]", "", latex)
    return len(latex)
