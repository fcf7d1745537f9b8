"""Judge what is left beside the designation: it is the part's, or it is refused."""

from itertools import pairwise
from typing import NamedTuple

from threadsym.standard.designations.grammar import NOTHING, Token, refuse
from threadsym.standard.designations.vocabulary import STRENGTHS

# Numbers and labels that nothing has claimed, and words that may describe the thread.
_UNEXPLAINED = ("number", "metric size", "number size", "label", "suffix", "doubtful")


class Part(NamedTuple):
    """What a text says beside the thread, in its tidied spelling."""

    strengths: list[str]
    lengths: list[str]
    words: list[str]


def describe(tokens: list[Token], metric: bool) -> tuple[Part, list[float]]:
    """The part, and those of its lengths in mm that no word declares to be lengths."""
    part, loose = Part([], [], []), []
    for before, token in pairwise([NOTHING, *tokens]):
        if token.role == "millimetres":
            token = token._replace(role="number", unit=token.unit or "mm")
        bare = token.role == "number" and not token.unit and not token.long
        if token.role == "strength" or (bare and token.value in STRENGTHS):
            part.strengths.append(token.value)
        elif _is_length(token, before.text, metric):
            part.lengths.append(token.value + token.unit)
            if token.role == "number" and token.unit == "mm" and not token.long:
                loose.append(float(token.value))
        elif token.text == "l" and before.unit:  # 3/4" L
            continue
        elif token.role in _UNEXPLAINED and token.value != "quantity":
            refuse(
                f"{token.text!r} may describe the thread; leave it out if it does not"
            )
        elif token.role in ("word", "harmless"):
            part.words.extend(["x"] * (token.sign == "x") + token.text.split())  # XZN
    return part, loose


def _is_length(token: Token, before: str, metric: bool) -> bool:
    """Whether it is a length, and not a second size: M6 to 8mm, M6 1/4" adapter."""
    if token.role != "number" or before == "to":
        return token.role == "length"
    foreign = '"' if metric else "mm"
    fraction_of_mm = token.unit == "mm" and "/" in token.value
    return token.long or (token.unit not in ("", foreign) and not fraction_of_mm)
