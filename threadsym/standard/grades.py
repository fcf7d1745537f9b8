"""The least strengths of bolts, by class or grade. The Sources page says whence."""

from typing import NamedTuple

from threadsym.standard.designations.vocabulary import STRENGTHS as UNLABELLED
from threadsym.standard.pitches import INCH
from threadsym.standard.thread import Thread

KSI = 6.894757293168  # MPa
STRENGTHS = ("tensile_strength", "yield_strength", "proof_strength")


class Row(NamedTuple):
    """The strengths of sizes above the row before, up to and including `largest`."""

    largest: float
    tensile_strength: float
    yield_strength: float
    proof_strength: float


# fmt: off
# ISO 898-1, from M1.6, in mm and MPa. The yield strength is the lower yield point of
# 4.6 and 5.6, the stress at a set of 0.0048 d for 4.8, 5.8 and 6.8, and at 0.2 % above.
STEEL = {
    "4.6": [Row(39, 400, 240, 225)],
    "4.8": [Row(39, 420, 340, 310)],
    "5.6": [Row(39, 500, 300, 280)],
    "5.8": [Row(39, 520, 420, 380)],
    "6.8": [Row(39, 600, 480, 440)],
    "8.8": [Row(16, 800, 640, 580), Row(39, 830, 660, 600)],
    "9.8": [Row(16, 900, 720, 650)],
    "10.9": [Row(39, 1040, 940, 830)],
    "12.9": [Row(39, 1220, 1100, 970)],
}
# ISO 3506-1. It gives no proof strength: that column is our estimate, 0.85 of yield.
STAINLESS = {
    "A2-70": [Row(39, 700, 450, 382.5)],
    "A4-80": [Row(39, 800, 600, 510)],
}
# SAE J429, from 1/4 inch, in inches and ksi.
SAE = {
    "2": [Row(0.75, 74, 57, 55), Row(1.5, 60, 36, 33)],
    "5": [Row(1, 120, 92, 85), Row(1.5, 105, 81, 74)],
    "8": [Row(1.5, 150, 130, 120)],
}
# fmt: on
ISO = STEEL | STAINLESS
_LONG_GRADE_2 = 6  # inches; a longer bolt has only the strength of the larger sizes

OWN = "tensile_strength, yield_strength and proof_strength in MPa"


def title(grade: str) -> str:
    """The grade as a designation writes it: "Grade 5", but "8.8"."""
    return f"Grade {grade}" if grade[0].isdigit() and grade not in UNLABELLED else grade


def check_system(thread: Thread, grade: str | None) -> None:
    if grade in ISO and thread.form != "metric":
        cause = f"{grade} is a metric class, but {thread} is no ISO metric thread"
    elif grade in SAE and thread.form != "unified":
        cause = f"{title(grade)} is an SAE grade, but {thread} is no Unified thread"
    else:
        return
    raise ValueError(f"{cause}. {_choices(thread, 'leave it out and give')}")


def strengths(
    thread: Thread, grade: str | None, length: float | None
) -> dict[str, float]:
    """The three least strengths of the grade at this size, in MPa and by name."""
    if grade is None:
        raise ValueError(f"{thread} has no class or grade. {_choices(thread, 'give')}")
    if grade not in ISO | SAE:
        raise ValueError(f"The tables lack {title(grade)}. {_choices(thread, 'give')}")
    if grade in ISO:
        rows, smallest, size, unit = ISO[grade], 1.6, thread.major_diameter, 1.0
        span = f"M{smallest} to M{rows[-1].largest}"
    else:
        rows, smallest, unit = SAE[grade], 0.25, KSI
        size, span = round(thread.major_diameter / INCH, 9), "1/4 to 1 1/2 inches"
    if not smallest <= size <= rows[-1].largest:
        raise ValueError(
            f"The tables have {title(grade)} from {span} only, and so not for "
            f"{thread}. Give {OWN}."
        )
    if grade == "2" and (length or 0) > _LONG_GRADE_2 * INCH + 1e-9:
        rows = rows[1:]
    row = next(row for row in rows if size <= row.largest)
    return {name: getattr(row, name) * unit for name in STRENGTHS}


def _choices(thread: Thread, give: str) -> str:
    known = {"metric": ISO, "unified": SAE}.get(thread.form)
    if not known:
        return f"{give.capitalize()} {OWN}."
    return f"Name one of {', '.join(map(title, known))}; or {give} {OWN}."
