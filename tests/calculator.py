"""Redo a worked example from its printed lines, as a reader with a calculator would.

The calculator is set to degrees. It shares no code with the typesetting, and takes its
units from Pint.
"""

import functools
import math
import re

import pint

FUNCTIONS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "sec": lambda x: 1 / math.cos(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    **{"ln": math.log, "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh},
}
BRACKETS = {
    "(": (")", float),
    "{": ("}", float),
    "|": ("|", abs),
    r"\lceil": (r"\rceil", math.ceil),
    r"\lfloor": (r"\rfloor", math.floor),
}
RESULT = re.compile(
    r"(?P<number>-?[\d.]+(?:\\,\d{3})*(?:\.\d+)?)(?: \\times 10\^\{(?P<power>-?\d+)\})?"
    r"(?P<unit>\^\\circ|\\,\\%|\\ .+|)"
)


class Keys:
    """Reads arithmetic in LaTeX, from left to right."""

    def __init__(self, latex):
        latex = re.sub(r"\\ \\mathrm\{rad\}|\\left|\\right|\^\\circ|\\,", "", latex)
        self.keys = [*re.findall(r"[\d.]+|\\[a-z]+|\S", latex), "end"]

    def press(self, *allowed):
        """Take the next key and return it, if it is one of those `allowed`."""
        return self.keys.pop(0) if self.keys[0] in allowed else None

    def whole(self, end):
        """The value of all the keys up to `end`."""
        value = self.sum()
        assert self.press(end), f"Cannot key in {self.keys}."
        return value

    def sum(self):
        value = -self.product() if self.press("-") else self.product()
        while sign := self.press("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while self.press(r"\cdot", r"\times") or self.keys[0] == r"\pi":
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        return value ** self.atom() if self.press("^") else value

    def atom(self):
        key = self.keys.pop(0)
        if key in BRACKETS:
            end, function = BRACKETS[key]
            return function(self.whole(end))
        if key == r"\frac":
            return self.atom() / self.atom()
        if key == r"\sqrt":
            order = self.whole("]") if self.press("[") else 2
            return self.atom() ** (1 / order)
        if key in (r"\max", r"\min"):
            values = []
            while self.press("(", ","):
                values.append(self.sum())
            assert self.press(")")
            return (max if key == r"\max" else min)(values)
        if key[1:] in FUNCTIONS:
            power = self.atom() if self.press("^") else 1
            return FUNCTIONS[key[1:]](self.atom()) ** power
        return {r"\pi": math.pi, "e": math.e}.get(key) or float(key)


@functools.cache
def registry():
    units = pint.UnitRegistry()
    units.define("rev = 1")
    return units


def read(text):
    """A printed result: its number, one unit of its last figure, and its unit."""
    found = RESULT.fullmatch(text)
    figures, scale = (
        found["number"].replace(r"\,", ""),
        10.0 ** int(found["power"] or 0),
    )
    whole, _, decimals = figures.lstrip("-").partition(".")
    zeros = min(len(whole) - len(whole.rstrip("0")), max(len(whole) - 3, 0))
    unit = found["unit"].replace(r"^\circ", "degree").replace(r"\,\%", "percent")
    unit = unit.replace(r"{\cdot}", "*").replace(r"\mu", "u").replace("{/", "{1/")
    unit = re.sub(r"\\mathrm|[{}\\ ]", "", unit)
    return float(figures) * scale, scale * 10.0 ** (-len(decimals) or zeros), unit


def check(markdown):
    """Redo every step of a worked example, and return how many there were."""
    steps = [x for x in markdown.split("\n\n") if x.startswith(r"$\displaystyle")]
    for step in steps:
        line = re.sub(r"\$\\displaystyle (\{\} )?|\$", "", step)
        sides, results = line.split(" = "), []
        while len(sides) > 2 and RESULT.fullmatch(sides[-1]):
            results.insert(0, read(sides.pop()))
        number, last, unit = results[0]
        if not re.fullmatch(
            r"[\\\w{}^' ]*[a-zA-Z][\\\w{}^' ]*", sides[-1]
        ) or re.search(
            r"\d\^\\circ|\\cdot|\\frac|\\sqrt|\\arc|\\ln|\\l[cf]", sides[-1]
        ):  # otherwise it only gives a new name to something known
            keyed = Keys(sides[-1]).whole("end")
            assert abs(keyed - number) <= last, f"{line} gives {keyed}."
        for other, last, other_unit in results[1:]:
            converted = registry().Quantity(number, unit).m_as(other_unit)
            assert abs(converted - other) <= last, f"{line} converts to {converted}."
    return len(steps)
