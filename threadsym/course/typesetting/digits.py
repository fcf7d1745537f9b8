"""Numbers as a page prints them, and whether a value rounds to them."""

import math
import re
from dataclasses import dataclass
from typing import Any

_DECIMAL = re.compile(r"([-−]?\d+(?:\.(\d+))?)(°| %)?(?: [^\d×].*)?")
_MINUTES = re.compile(r"(\d+)°(\d+)′")
_RECIPROCAL = re.compile(r"1/(\d+)")


@dataclass(frozen=True)
class Digits:
    """A printed number: "0.32", "−10.78 kgf", "49 %", "2.48°", "2°38′" or "1/4".

    Values are compared in the package's terms: radians for a printed angle and a
    fraction for a percentage. Any other unit is the caller's business.

    >>> Digits("2°38′").match(math.atan(0.046))
    True
    >>> round(Digits("0.32").units_off(0.3148), 2)
    0.52
    """

    text: str

    def _counts(self, value: float) -> tuple[float, float]:
        """The printed number and `value`, in units of the last printed digit."""
        if found := _MINUTES.fullmatch(self.text):
            return 60 * int(found[1]) + int(found[2]), 60 * math.degrees(value)
        if found := _RECIPROCAL.fullmatch(self.text):
            return int(found[1]), 1 / value if value else math.inf
        if found := _DECIMAL.fullmatch(self.text):
            scale = {"°": math.degrees(1), " %": 100, None: 1}[found[3]]
            count = int(found[1].replace("−", "-").replace(".", ""))
            return count, value * scale * 10 ** len(found[2] or "")
        raise ValueError(f"Cannot read {self.text!r} as a printed number.")

    def units_off(self, value: float) -> float:
        """Distance from `value`, in units of the last printed digit."""
        printed, ours = self._counts(value)
        return round(abs(printed - ours), 9)  # so that binary noise breaks no tie

    def fraction_off(self, value: float) -> float:
        """Distance from `value`, as a fraction of it."""
        printed, ours = self._counts(value)
        return abs(printed / ours - 1) if ours else math.inf

    def match(self, value: float) -> bool:
        """Whether `value` rounds to these digits."""
        return self.units_off(value) <= 0.5


def report(what: str, value: Any, stated: str) -> None:
    """Print a result as the text states it, having checked that `value` rounds to it.

    >>> report("lead angle", math.atan(0.07), "4.0°")
    lead angle: 4.0°
    """
    if not Digits(stated).match(float(value)):
        raise AssertionError(
            f"{what}: the text says {stated}, but the calculation gives "
            f"{float(value):.6g} (angles in radians, percentages as fractions)."
        )
    print(f"{what}: {stated}")
