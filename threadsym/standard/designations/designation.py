"""Find the one run of tokens that is a designation."""

import re

from threadsym.standard.designations.grammar import (
    NOTHING,
    Designation,
    Token,
    refuse,
    spell,
)
from threadsym.standard.designations.qualifiers import MEASURES
from threadsym.standard.designations.vocabulary import STRENGTHS

_EXAMPLES = ("M8x1.25", "1/2-13 UNC", "1/2 BSW", "Tr40x7", "1/2-10 ACME")
_SIZES = ("metric size", "number size")
_TIES = ("x", "-")
_COUNT = re.compile(r"[\d.]+|[1-4] [1357]/[248]")
_COUNT_AND_FRACTION = re.compile(r"(\d\d+)[ -]+(\d+/\d+)")


def find(tokens: list[Token], series: str | None) -> tuple[Designation, list[Token]]:
    """The designation, and the tokens around it."""
    tokens = _without_quantity(tokens)
    runs, start = [], 0
    while start < len(tokens):
        after = tokens[start + 1 :]
        if _may_be_a_size(tokens[start]):
            found, rest = _run(tokens[start], after)
            runs.append((_rank(found, after), found, tokens[:start] + rest))
            after = rest
        start = max(start + 1, len(tokens) - len(after))
    if not runs:
        refuse("it holds no designation that we know", *_EXAMPLES)
    top = max(rank for rank, _, _ in runs)
    best = [(found, rest) for rank, found, rest in runs if rank == top]
    if len(best) > 1:
        names = [written(found, series) for found, _ in best]
        refuse(f"it names more than one size, {' and '.join(names)}", *names)
    return best[0]


def written(found: Designation, series: str | None) -> str:
    in_inches = found.size.role != "metric size"
    return spell(*found) + (f" {series}" if series and in_inches else "")


def _without_quantity(tokens: list[Token]) -> list[Token]:
    """Drop a leading quantity, as in "4x M3" and "6x 8-32", but not in "6x32"."""
    match tokens:
        case [Token("number", count, unit=""), Token(role, sign="x"), *rest]:
            dashed = any(x.role == "number" and x.sign == "-" for x in rest[:1])
            if count.isdigit() and (role in _SIZES or dashed):
                return tokens[1:]
    return tokens


def _may_be_a_size(token: Token) -> bool:
    if token.role == "metric size":
        return token.unit in ("", "mm")
    inches = token.unit in ("", '"') and not token.long
    return token.role in ("number", "number size") and inches


def _run(size: Token, after: list[Token]) -> tuple[Designation, list[Token]]:
    """Take the bare number and the length after a size; return the rest as well."""
    metric, rest = size.role == "metric size", list(after)
    second = third = None
    if rest and rest[0].role == "number" and rest[0].sign in (*_TIES, "", " ", ","):
        if not metric:
            rest[:1] = _part_count_from_length(rest[0])
        if _is_millimetres(rest[0]) if metric else _is_count(rest[0]):
            second = rest.pop(0)
    while rest and rest[0].role in MEASURES:
        rest.pop(0)
    if rest and rest[0].role == "number" and rest[0].sign in _TIES:
        is_length = _is_millimetres(rest[0]) if metric else rest[0].sign == "x"
        third = rest.pop(0) if is_length else None
    return Designation(size, second, third), rest


def _is_millimetres(number: Token) -> bool:
    strength = number.value in STRENGTHS and number.sign != "x" and not number.unit
    return number.unit in ("", "mm") and "/" not in number.value and not strength


def _is_count(number: Token) -> bool:
    length = number.unit or (number.long and number.sign not in _TIES)
    return not length and bool(_COUNT.fullmatch(number.value))


def _part_count_from_length(number: Token) -> list[Token]:
    """Split the 20 1/2 of 1/4-20 1/2" in two. In UNC x 20-1/2" it stays one length."""
    found = _COUNT_AND_FRACTION.fullmatch(number.value)
    if not found or (number.sign == "x" and "-" in number.value):
        return [number]
    count = Token("number", found[1], found[1], number.sign)
    return [count, number._replace(value=found[2], text=found[2], sign=" ")]


def _rank(found: Designation, after: list[Token]) -> int:
    """How surely a run is a designation. A lone number counts for want of better."""
    size, second, _ = found
    following = after[0] if after else NOTHING
    dashed = following.role in MEASURES and following.sign == "-"
    if size.role in _SIZES or dashed or (second and second.sign in _TIES):
        return 3
    if not second and size.value in STRENGTHS:
        return 0
    before_length = following.unit and not (size.unit or size.value.isdigit())
    return 2 if second or before_length else 1  # 1/2 13, or 5/16 UNC 1"
