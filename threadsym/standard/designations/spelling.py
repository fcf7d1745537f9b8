"""Bring typed text to one spelling, so that the other steps need know only that."""

import re
import unicodedata
from fractions import Fraction

from threadsym.standard.designations.grammar import refuse

_SIGNS = {
    "[\u200b\ufeff\u0300-\u036f®]": "",  # the range is of accents
    "[×✕✖*∗х]": "x",  # the last is Cyrillic
    "м": "m",  # Cyrillic too
    "[‐-―−]": "-",
    "′′|''|’’|[“”]": '"',
    r"[_\s]+": " ",
    " ?[⁄∕/] ?": "/",
    r"(\d ?mm)": r"\1 ",
    r"(\d)m\b": r"\1 metres",  # or "1m 8.8" would hold an M8.8
    r"[+&](?= ?[a-z]{3})": " and ",
    r"^ ?(?:no\.?|number) ?(\d)": r"#\1",
    r"^ ?(mf?|tr)[,;] ?(?=\d)": r"\1",
    r'^ ?(?=1[02][ ,;-]*u?n[cf]\b[^x-]*(?:"|in|long)$)': "#",  # 10 UNC 1"
    # No decimal comma stands before a class, the starts or a whole decimal or fraction.
    r";|,(?=\d[a-h][^a-z]|\d[a-h]$|\d[ -]?start|\d+[./]\d)": ", ",
}


def tidy(text: str) -> str:
    """The text in lower-case ASCII, with one sign each for times, dash and inch."""

    def fraction(found: re.Match[str]) -> str:
        return f" {Fraction(unicodedata.numeric(found[0])).limit_denominator(10)}"

    # First set fractions apart: normalising would turn 1½ into 11/2.
    text = re.sub("[¼-¾⅐-⅞]", fraction, text)
    text = re.sub("([⁰¹²³⁴-⁹]+)", r" \1", text)
    text = unicodedata.normalize("NFKD", text).casefold()
    for pattern, plain in _SIGNS.items():
        text = re.sub(pattern, plain, text)
    if odd := [x for x in text if not " " <= x <= "~"]:
        refuse(f"it holds the character {odd[0]!r}, which we cannot interpret")
    return text.strip()
