"""Take the tokens that describe the thread, wherever they stand."""

from itertools import pairwise
from typing import NamedTuple

from threadsym.standard.designations.grammar import NOTHING, Token, refuse, spell

# These may stand in the place of the number after the size, and so are left there.
MEASURES = ("tpi", "pitch", "lead", "pitch and lead")


class Qualifiers(NamedTuple):
    """What a text says of the thread beside its size, as typed. None if nothing."""

    series: str | None
    fineness: str | None
    hand: str | None
    starts: int | None
    tpi: str | None
    pitch: str | None
    lead: str | None
    pitch_and_lead: str | None
    classes: list[str]
    forms: list[str]


def take(tokens: list[Token]) -> tuple[Qualifiers, list[Token]]:
    """Return what the tokens say of the thread, and the tokens that are left."""
    tokens = [
        token._replace(role="doubtful") if _unclear(token, following) else token
        for token, following in pairwise([*tokens, NOTHING])
    ]
    starts = _only("starts", tokens)
    words = ("series", "fineness", "hand")
    said = Qualifiers(
        **{role.replace(" ", "_"): _only(role, tokens) for role in words + MEASURES},
        starts=int(starts) if starts else None,
        classes=[x.value for x in tokens if x.role == "class"],
        forms=[x.value for x in tokens if x.role == "form"],
    )
    return said, [x for x in tokens if x.role not in (*words, "starts", "class")]


def _unclear(token: Token, following: Token) -> bool:
    """Whether its neighbours put a token's role in doubt."""
    match token:
        case Token("word", sign="") if len(token.text) < 3:  # M8x1K
            return True
        case Token("word"):  # Edison thread
            return following.text in ("thread", "threads") and following.sign != ","
        case Token(text="left"):  # left bracket
            return following.role in ("word", "harmless")
        case Token("lead") if token.text.startswith("ph"):  # PH2 is also a Phillips tip
            return following.role != "pitch"
        case Token("starts") if not token.value.isdigit():
            return True
    # Only a dimension follows an x: M12 x 1 pc.
    return token.role in ("class", "starts", "quantity") and token.sign == "x"


def _only(role: str, tokens: list[Token]) -> str | None:
    """The value of a role, which may be stated twice but not in two ways."""
    found = {x.value: x for x in tokens if x.role == role}
    if len(found) > 1:
        others = [x for x in tokens if x.role != role]
        each = (spell(*others, x._replace(sign=" ")).upper() for x in found.values())
        refuse(f"it contradicts itself, giving the {role} in two ways", *each)
    return next((x.value + x.unit for x in found.values()), None)
