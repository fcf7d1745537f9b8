"""Write the designation that reads back as the same thread."""

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from threadsym.standard import pitches
from threadsym.standard.designations.inch import LARGEST_UNMARKED, sixteenths
from threadsym.standard.designations.metric import surely_a_pitch
from threadsym.standard.pitches import INCH, INCH_SERIES
from threadsym.standard.profiles import PROFILES


def designation(
    form: str, diameter: float, pitch: float, starts: int, left_hand: bool
) -> str:
    write = _in_inches if PROFILES[form].inch else _in_millimetres
    return write(form, diameter, pitch, starts) + " LH" * left_hand


def _in_millimetres(form: str, diameter: float, pitch: float, starts: int) -> str:
    name = {"metric": "M", "trapezoidal": "Tr", "square": "Sq"}[form]
    name += _decimal(diameter)
    lead, step = _decimal(starts * pitch), _decimal(pitch)
    if form == "metric":
        if starts > 1:
            return f"{name}xPh{lead}P{step}"
        if pitches.METRIC_COARSE.get(diameter) == pitch:
            return name
    if starts == 1 and surely_a_pitch(form, diameter, pitch):
        return f"{name}x{step}"
    return f"{name}xP{step}" if form == "metric" else f"{name}x{lead}(P{step})"


def _in_inches(form: str, diameter: float, pitch: float, starts: int) -> str:
    size = _shortest(diameter / INCH, lambda x: INCH * x, diameter)
    count = _shortest(INCH / pitch, lambda x: INCH / x, pitch)
    series = {"unified": "UN", "whitworth": "WHIT", "acme": "ACME"}[form]
    for name, (its_form, _) in INCH_SERIES.items():
        if its_form == form and pitches.per_inch(name, float(size)) == float(count):
            series = name

    numbers = {pitches.inches(name): name for name in pitches.UNF if name[0] == "#"}
    whole, part = divmod(Fraction(size), 1)
    if form == "unified" and float(size) in numbers:
        size = numbers[float(size)]
    elif part and 64 % part.denominator == 0:
        size = f"{whole} {part}" if whole else str(part)
    elif sixteenths(size):
        size += "0"  # or it would be read as the fraction beside it
    if whole + part > LARGEST_UNMARKED or (not part and series == "UN"):
        size += '"'
    return f"{size}-{count} {series}" + f", {starts} starts" * (starts > 1)


def _decimal(value: float, digits: int = 12) -> str:
    return np.format_float_positional(value, digits, fractional=False, trim="-")


def _shortest(value: float, in_mm: Callable[[float], float], wanted: float) -> str:
    candidates = (_decimal(value, digits) for digits in range(1, 18))
    return next(x for x in candidates if _decimal(in_mm(float(x))) == _decimal(wanted))
