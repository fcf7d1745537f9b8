"""Designations in inches: Unified, Whitworth, Acme and square."""

import re
from fractions import Fraction

from threadsym.standard.designations.grammar import (
    Designation,
    Reading,
    count_starts,
    refuse,
    spell,
)
from threadsym.standard.designations.qualifiers import Qualifiers
from threadsym.standard.designations.vocabulary import CLASSES
from threadsym.standard.pitches import (
    ALL_SERIES,
    INCH,
    SOLD_AS_UNF,
    UNC,
    UNF,
    inches,
    per_inch,
)

LARGEST_UNMARKED = 6  # a larger size without an inch mark is probably in millimetres

# The series that a word allows; the first is meant if none is named.
_FINENESS = {
    "COARSE": ("UNC", "BSW"),
    "FINE": ("UNF", "BSF", "UNEF"),
    "EXTRAFINE": ("UNEF",),
}
_PIPE_SIZES = {(0.125, 27), (0.25, 18), (0.375, 18), (0.5, 14), (0.75, 14), (1, 11.5)}


def read(found: Designation, said: Qualifiers) -> Reading:
    """Settle the series, the size and the threads per inch, and check them."""
    series, starts, length = said.series, said.starts, found.third
    if series is None and set(said.classes) & set(CLASSES["acme"]):
        series = "ACME"
    count = inches(found.second.value) if found.second else None
    times = found.second is not None and found.second.sign == "x"
    counts = _stated_counts(said)
    if said.pitch_and_lead:
        pitch, lead = map(float, said.pitch_and_lead.split())
        starts = count_starts(lead, pitch, starts)
        counts.append(1 / pitch)
    for stated in counts:
        if times and not length:
            count, times, length = None, False, found.second
        if count is not None and abs(count - stated) > 1e-3 * stated:
            refuse(f"it contradicts itself, with {count:g} and {stated:g} per inch")
        count = count or stated
    if said.fineness and count:
        series = series or _FINENESS[said.fineness][0]
    if said.fineness and series and series not in _FINENESS[said.fineness]:
        refuse(f"it contradicts itself, calling {series} {said.fineness.lower()}")
    form = ALL_SERIES[series or "UN"][0]
    if not set(said.classes) <= set(CLASSES.get(form, ())):
        refuse("it contradicts itself, with the class of another series")

    size = _size(found, count, series, form, times)
    if count == 0 or inches(size) == 0:
        refuse("it is impossible, with a dimension of 0")
    standard = per_inch("BSW" if series == "WHIT" else series or "UN", inches(size))
    if "6g" in said.classes and not said.series and (count or 99) > (standard or 0):
        refuse("it contradicts itself, giving an inch size the metric class 6g")
    if count is None:
        count = standard or _lacks_count(size, series, said.fineness)
    else:
        if times:
            _check_not_a_length(size, count, series, standard)
        _check_count(size, count, series, standard)
    if said.lead:
        starts = count_starts(_in_inches(said.lead), 1 / count, starts)
    return Reading(form, INCH * inches(size), INCH / count, starts, length)


def _stated_counts(said: Qualifiers) -> list[float]:
    counts = [inches(said.tpi.replace("-", " "))] if said.tpi else []
    if said.pitch:
        pitch = _in_inches(said.pitch)
        # The trade also says "20 pitch" for 20 threads per inch.
        counts.append(pitch if pitch >= 4 or not pitch else 1 / pitch)
    return counts


def _in_inches(typed: str) -> float:
    return inches(typed.rstrip('m"')) / (INCH if typed.endswith("mm") else 1)


def sixteenths(size: str) -> str | None:
    """The fraction that a size such as ".562" or ".313" is short for, if any."""
    if not re.fullmatch(r"\d*\.\d{3}", size):
        return None
    nearest = Fraction(round(16 * Fraction(size)), 16)
    if abs(nearest - Fraction(size)) != Fraction(1, 2000):
        return None
    whole, part = divmod(nearest, 1)
    return f"{whole} {part}" if whole else str(part)


def _size(
    found: Designation, count: float | None, series: str | None, form: str, times: bool
) -> str:
    """The size as the tables write it, with "#" if it is a number size."""
    size = " ".join(found.size.value.replace("-", " ").split())
    if "/" in size:
        top, bottom = map(int, size.split()[-1].split("/"))
        if top >= bottom or top % 2 == 0 or 64 % bottom:
            cause = f"{top}/{bottom} is no usual fraction of an inch"
            refuse(cause, f"#{top}-{bottom}", f"{size[0]} {spell(*found)[1:]}")
    if len(size) > 1 and not size.strip("0"):
        refuse("sizes below #0 are not covered")
    if found.size.role == "number size":
        if not size.isdigit() or int(size) > 14 or found.size.unit or form != "unified":
            refuse("number sizes are the Unified #0 to #14")
        return f"#{int(size)}"
    if found.size.unit:
        return sixteenths(size) or size

    if form == "unified" and size.isdigit():
        if known := _whole_number(int(size), count, series, times):
            return known
    elif inches(size) <= LARGEST_UNMARKED:
        return sixteenths(size) or size
    tail = f"-{count:g}" if count else ""
    tail += f" {series}" if series else "" if count else " UNC"
    kind = "Tr" if form == "acme" else "M"
    refuse(
        f"it is ambiguous: {size} may be inches, millimetres or a number size",
        *[f"{kind}{size}x{count:g}"] if count else [],
        f"#{size}{tail}",
        f'{size}"{tail}',
    )


def _whole_number(
    whole: int, count: float | None, series: str | None, times: bool
) -> str | None:
    """A bare whole number as a number size or as inches, if the rest decides it."""
    number = f"#{whole}"
    if count is None:
        return number if whole not in (1, 2, 3, 4) and number in UNC | UNF else None
    if count in (UNC.get(number), UNF.get(number)):
        return number
    if count in (UNC.get(str(whole)), UNF.get(str(whole))):
        return str(whole)
    if times:
        return None  # 4x50 is more likely a metric screw and its length
    if whole <= 14 and (
        count > 32 or (series and whole > LARGEST_UNMARKED and count > 20)
    ):
        return number
    return str(whole) if count <= 20 and 1 <= whole <= (6 if series else 4) else None


def _lacks_count(size: str, series: str | None, fineness: str | None) -> float:
    choices = [
        f"{size}-{count:g} {name}"
        for name in _FINENESS.get(fineness or "", ALL_SERIES)
        if (count := per_inch(name, inches(size)))
    ]
    if series is None:
        refuse("it is ambiguous without a pitch or a series", *choices)
    cause = f"we know no {series} pitch for {size}, so it needs its threads per inch"
    family = {"UNC": "UN", "UNF": "UN", "BSW": "WHIT"}.get(series, series)
    refuse(cause, *(f"{size}-{count} {family}" for count in (8, 12, 20, 32)))


def _check_not_a_length(
    size: str, count: float, series: str | None, standard: float | None
) -> None:
    """Refuse an unusual count after an x, which may be a length: 1/2x36."""
    usual = [standard]
    if series in (None, "UN", "UNEF"):
        usual += [per_inch("UNC", inches(size)), per_inch("UNF", inches(size)), 28, 32]
    if count not in usual:
        known = next(filter(None, usual), 8)
        refuse(
            f"it is ambiguous: {count:g} may be threads per inch or a length",
            f"{size}-{known:g} {series or 'UN'} x {count:g}",
            f"{size}-{count:g} {series or 'UN'}",
        )


def _check_count(
    size: str, count: float, series: str | None, standard: float | None
) -> None:
    """Refuse threads per inch that belie the series, or leave the form in doubt."""
    diameter, written = inches(size), f"{size}-{count:g}"
    sold = series == "UNF" and SOLD_AS_UNF.get(f"{diameter:g}") == count
    if series in ("UNC", "UNF", "BSW") and count != standard and not sold:
        has = f"has {standard:g} threads per inch" if standard else "has no such size"
        fitting = [name for name in ("UNC", "UNF") if per_inch(name, diameter) == count]
        other = fitting[0] if fitting else "WHIT" if series == "BSW" else "UN"
        refuse(
            f"it contradicts itself, since {series} at {size} {has}",
            *[f"{size}-{standard:g} {series}"] if standard else [],
            f"{written} {other}",
        )
    coarser = {"UNEF": "UNF", "BSF": "BSW"}.get(series or "")
    if coarser and count <= (per_inch(coarser, diameter) or 0):
        cause = f"it contradicts itself, since {series} is finer than {coarser}"
        refuse(cause, f"{size} {coarser}", f"{size} {series}")
    if series is None and (diameter, count) in _PIPE_SIZES:
        refuse("it looks like a pipe thread, which is not covered", f"{written} UN")
    coarsest = per_inch("UNC", diameter) or min(4.5 / diameter, 80)
    if series is None and count < coarsest:
        refuse(
            "it is ambiguous, being coarser than a Unified thread of this size",
            *(f"{written} {name}" for name in ("BSW", "ACME", "SQUARE", "UN")),
        )
