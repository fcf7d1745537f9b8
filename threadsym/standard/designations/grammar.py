"""What the steps of reading a designation have in common."""

from typing import NamedTuple, NoReturn


class Token(NamedTuple):
    """A number, a phrase of the lexicon or any other word."""

    role: str  # "number", "word", or a role of the lexicon
    value: str
    text: str  # as typed, once tidied
    sign: str  # what parts it from the token before: "x", "-", ",", " ", "" or another
    unit: str = ""
    long: bool = False  # whether "long" follows


NOTHING = Token("nothing", "", "", "")  # before the first token, and after the last


class Designation(NamedTuple):
    """A size and the bare numbers that follow it: M8 x 1.25 x 30, or 1/4 - 20 x 2."""

    size: Token
    second: Token | None
    third: Token | None


class Reading(NamedTuple):
    """What a designation says. Dimensions are in mm."""

    form: str
    major_diameter: float
    pitch: float
    starts: int | None
    length: Token | None


class Refusal(Exception):
    """Why a text is not read, and what might have been meant."""


def refuse(cause: str, *examples: str) -> NoReturn:
    raise Refusal(cause, *examples)


def spell(*tokens: Token | None) -> str:
    """Join tokens into text again, for a message."""
    signs = {"(": " ", ",": ", "}
    first, *rest = filter(None, tokens)
    tail = "".join(signs.get(x.sign, x.sign) + x.text for x in rest)
    return first.text.capitalize() + tail


def count_starts(lead: float, pitch: float, stated: int | None, *examples: str) -> int:
    """The number of starts that a lead and a pitch imply."""
    starts = round(lead / pitch) if pitch else 0
    if starts < 1 or abs(starts * pitch - lead) > 1e-9 * lead:
        refuse(f"lead {lead:g} is no whole multiple of pitch {pitch:g}", *examples)
    if stated not in (None, starts):
        cause = f"it contradicts itself: lead and pitch make {starts} starts"
        refuse(f"{cause}, not {stated}", *examples)
    return starts
