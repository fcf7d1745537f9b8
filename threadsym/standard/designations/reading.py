"""Read the one designation in a text, or say why not.

The text is tidied and split into tokens, and labels are joined to their numbers. What
describes the thread is taken, then the designation; what is left must be the part's.
Last, `metric` or `inch` settles what the numbers mean.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from threadsym.standard.designations import (
    designation,
    inch,
    labels,
    metric,
    part,
    qualifiers,
)
from threadsym.standard.designations.grammar import Designation, Refusal, Token, refuse
from threadsym.standard.designations.part import Part
from threadsym.standard.designations.spelling import tidy
from threadsym.standard.designations.tokens import split
from threadsym.standard.designations.vocabulary import FORMS

LONGEST = 200

Made = TypeVar("Made")
Maker = Callable[[str, float, float, int, bool], Made]


def read_with_part(text: str, make: Maker[Made]) -> tuple[Made, Part]:
    """`make` the thread of `text`, and return it with what is said of its part."""
    if not isinstance(text, str):
        raise TypeError(f"A designation is a string such as 'M8', not {text!r:.60}.")
    if len(text) > LONGEST:
        raise ValueError(
            f"Cannot read {text[:30]!r}…: it has {len(text):,} characters, and the "
            f"limit is {LONGEST}. Write the designation alone, for example 'M8x1.25'."
        )
    try:
        return _read(text, make)
    except Refusal as refusal:
        cause, *guesses = refusal.args
    # Advice is only given once it is known to work, and once for each thread.
    working: dict[Made, str] = {}
    for guess in guesses:
        with suppress(Refusal):
            working.setdefault(_read(guess, make)[0], guess)
    advice = " or ".join(map(repr, working.values()))
    advice = advice and f" Write, for example, {advice}."
    raise ValueError(f"Cannot read {text!r}: {cause}.{advice}")


def _read(text: str, make: Maker[Made]) -> tuple[Made, Part]:
    tokens = labels.bind_either_side(labels.bind_suffixes(split(tidy(text))))
    said, rest = qualifiers.take(tokens)
    found, rest = designation.find(rest, said.series)
    in_mm = found.size.role == "metric size"
    about, loose = part.describe(rest, in_mm)
    about.words.extend(x.text for x in tokens if x.role == "fineness")  # ISO 12474
    if not about.lengths:
        _check_comma(text, tokens, found)

    left = said.hand == "L"
    try:
        it = metric.read(found, said, loose) if in_mm else inch.read(found, said)
    except Refusal as refusal:
        # Advice keeps the size, the starts and the hand.
        cause, *guesses = refusal.args
        tail = f", {said.starts} starts" if said.starts else ""
        guesses = guesses or [designation.written(found, said.series)]
        guesses = [x if "(P" in x or "Ph" in x else x + tail for x in guesses]
        refuse(cause, *(guess + " LH" * left for guess in guesses))
    if it.length:
        about.lengths.append(it.length.value + it.length.unit)
    for word in said.forms:
        if it.form not in FORMS[word]:
            refuse(f"it contradicts itself, calling a {it.form} thread {word}")
    starts = 1 if it.starts is None else it.starts
    try:
        return make(it.form, it.major_diameter, it.pitch, starts, left), about
    except ValueError as error:
        refuse(f"it is impossible: {str(error).rstrip('.')}")


def _check_comma(text: str, tokens: list[Token], found: Designation) -> None:
    """Refuse a comma that may stand before a length, as in M8x1,20 or 1/4-20,1."""
    size, second, third = found
    if third or not second or "," not in second.text:
        return
    number, (whole, tail) = float(second.value), second.value.split(".")
    quarters = number % 0.25 == 0
    if size.role == "metric size":
        usual = len(tail) == 1 or number > 9
        usual |= quarters and (len(tail) == 2 or number < 2)
    else:
        usual = quarters and (number < 5 or number == 11.5)
        usual |= any(x.role == "series" for x in tokens[tokens.index(second) :][:2])
    if not (usual or number < 1 or tail.startswith("0")):
        typed = f"{whole},{tail}"
        refuse(
            f"it is ambiguous: the comma in {typed} may stand before a length",
            text.replace(typed, f"{whole} x {tail}"),
            text.replace(typed, second.value),
        )
