"""Read numbers with their units from prose and outputs, and compare them."""

import re
from typing import NamedTuple

# Each unit as a multiple of another, where the prose converts without remark.
SAME = {
    "m": (1e3, "mm"),
    "cm": (10, "mm"),
    "µm": (1e-3, "mm"),
    "millimetres": (1, "mm"),
    "″": (1, "in"),
    "kN": (1e3, "N"),
    "kilonewtons": (1e3, "N"),
    "MN": (1e6, "N"),
    "pounds": (1, "lbf"),
    "GPa": (1e3, "MPa"),
    "kpsi": (1e3, "psi"),
    "kip/in²": (1e3, "psi"),
    "N·m": (1e3, "N·mm"),
    "°C": (1, "K"),
    "degrees": (1, "°"),
    "per cent": (1, "%"),
    "points": (1, "%"),
    "times": (1, ""),
}
# "in" is a unit only before a stop, or before a word that no preposition would lead to.
AFTER_INCH = "long|thick|wide|deep|across|and|or|for|of|is|on|runs|to|from"
INCH = rf"in(?=[²/.,;:?)|$]|\s*$| (?:{AFTER_INCH})\b)"
SIMPLE = (
    rf"(?:[mcµ]?m|[kM]?N|kgf|lbf|kip|[MG]Pa|k?psi|rev|(?<= )[JWK](?!\. [A-Z]\.)|{INCH})"
)
WORDS = "degrees|millimetres|kilonewtons|pounds|per cent|points|tonnes|times"
UNIT = rf"%|°C?|″|(?:{WORDS})\b|{SIMPLE}(?:[·/][a-zA-Z]+)?[²⁴]?(?![a-zA-Z_])"
DIGITS = r"\d+(?:[ \u202f]\d{3}(?!\d))*(?:\.\d+)?"
# Each number of "3, 4 or 5 mm" has the unit of the last, but not that of "chapter 3".
LIST = rf"(?:(?:, {DIGITS})*(?: to| and| or) {DIGITS})?"
START = r"(?<![A-Z\d.^_])(?<!sqrt)(?<!frac)(?<!hapter )"
NUMBER = re.compile(rf"{START}({DIGITS})(?=(?:{LIST}\$? ?({UNIT}))?)")
TEX = {
    r"\\tag\{.*\}|\]\([^)]*\)|\\mathrm|(?<=\d)\\(?= )": "",
    r"Ø([\d.]*\d)": r"\1 mm",
    r"\{\\cdot\}": "·",
    r"\^\\circ": "°",
    r"(\\,)?\\%": "%",
    r"\\,(?=\d)": " ",
    r"\\mu(?=\{m)": "µ",
    r"\^2\}": "²}",
    r"(?<=[ µ])\{([a-zA-Z·/²]+)\}": r"\1",
}


class Measure(NamedTuple):
    digits: str
    unit: str | None  # None for a number typed in code, which does not say

    def __str__(self):
        return f"{self.digits} {self.unit or ''}".strip().replace(" °", "°")

    @property
    def figures(self):
        """How many significant figures it has, not counting zeros at its end."""
        return len(self.digits.replace(".", "").strip("0"))

    @property
    def step(self):
        """One unit in its last place. From the third on, final zeros only pad."""
        whole, _, decimals = self.digits.partition(".")
        zeros = min(len(whole) - len(whole.rstrip("0")), max(len(whole) - 2, 0))
        return 10.0 ** (-len(decimals) or zeros)


def plain(text):
    """The text with its units out of TeX, and without tags and links' addresses."""
    for pattern, replacement in TEX.items():
        text = re.sub(pattern, replacement, text)
    return text


def measures(text):
    """Every number in a plain text."""
    return [Measure("".join(x.split()), unit) for x, unit in NUMBER.findall(text)]


def agrees(known, stated):
    """Whether `known` has the unit of `stated`, and rounds to its digits.

    A number typed in code has no unit. It must be the very same number, in the stated
    unit or in N and mm. A fraction may be stated as a percentage.
    """
    value, target = float(known.digits), float(stated.digits)
    size, unit = SAME.get(stated.unit, (1, stated.unit))
    its_size, its_unit = SAME.get(known.unit, (1, known.unit))
    if "." in stated.digits and "." not in known.digits and value == target:
        return False  # a count of 2 does not bear out a ratio of 2.0
    if unit == "%" and not known.unit and value < 1:
        value, its_unit = round(100 * value, 9), "%"
    if known.unit is None:
        return (unit == "%") == (its_unit == "%") and value in (target, target * size)
    slack = 0.5001 * stated.step
    return its_unit == unit and abs(value * its_size / size - target) <= slack
