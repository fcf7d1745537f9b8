"""Designations in millimetres: M, Tr and Sq."""

from threadsym.standard.designations.grammar import (
    Designation,
    Reading,
    Token,
    count_starts,
    refuse,
)
from threadsym.standard.designations.qualifiers import Qualifiers
from threadsym.standard.designations.vocabulary import CLASSES
from threadsym.standard.pitches import (
    METRIC_COARSE,
    METRIC_FINE,
    METRIC_RARE,
    TRAPEZOIDAL,
)

_FORMS = {"m": ("metric", "M"), "t": ("trapezoidal", "Tr"), "s": ("square", "Sq")}
_COARSE = METRIC_COARSE | METRIC_RARE
_LONGEST_LEAD = 25  # mm, as sold on small screws; on large ones, the diameter


def read(found: Designation, said: Qualifiers, loose: list[float]) -> Reading:
    """Tell pitch, lead and length apart. `loose` are millimetres found elsewhere."""
    form, name = _FORMS[found.size.text[0]]
    diameter, starts, length = float(found.size.value), said.starts, found.third
    name += f"{diameter:g}"
    _check_spelling(name, form, found, said)
    second, third = (float(x.value) if x else None for x in found[1:])
    pitch, lead = _millimetres(said.pitch), _millimetres(said.lead)

    if second in (pitch, lead):
        second = None
    elif found.second and not third and _is_length(found.second, said, form, diameter):
        second, length = None, found.second
    choices = _choices(name, form, diameter, second or lead, third, starts)
    if second and pitch and lead:
        refuse(f"it contradicts itself: {second:g} is neither its pitch nor its lead")
    if second and pitch and form == "metric" and second >= diameter / 2:
        cause = f"it is ambiguous: {second:g} may be a lead or a length"
        refuse(cause, f"{name}xPh{second:g}P{pitch:g}", f"{name}xP{pitch:g}x{second:g}")

    if second and pitch is not None:
        lead = second
    elif second and (lead or _is_pitch(form, diameter, second, starts)):
        pitch = second
    elif second and form == "metric":
        cause = "is coarser than any standard pitch, and not clearly a length"
        refuse(f"it is ambiguous: {second:g} {cause}", *choices)
    elif second and surely_a_pitch(form, diameter, second):
        refuse(f"it is ambiguous: {second:g} may be the pitch or the lead", *choices)
    elif pitch is None and (lead := lead or second):
        if not starts:
            cause = f"it is ambiguous: {lead:g} may be a lead, and it gives no pitch"
            refuse(cause, *choices)
        pitch = lead / starts

    fine = found.size.text.startswith("mf") or said.fineness in ("FINE", "EXTRAFINE")
    if pitch is None:
        if form != "metric":
            refuse("it is ambiguous without its pitch and lead", *choices)
        pitch = _omitted_pitch(name, diameter, fine)
    if fine or said.fineness:
        _check_fineness(name, form, diameter, pitch, fine, said.fineness == "COARSE")
    if lead:
        starts = count_starts(lead, pitch, starts, f"{name}xP{pitch:g}", *choices)

    # A third number is surely a length after a metric pitch, or after x lead (P pitch).
    sure = form == "metric" or (found.second and said.pitch)
    if found.third and not (sure or found.third.long):
        loose = [*loose, float(found.third.value)]
    it = Reading(form, diameter, pitch, starts, length)
    for number in loose:
        _check_only_a_length(name, it, number)
    return it


def surely_a_pitch(form: str, diameter: float, number: float) -> bool:
    """Whether a bare number after the diameter can only be a single start's pitch."""
    if form == "metric":
        larger = (pitch for size, pitch in METRIC_COARSE.items() if size >= diameter)
        return number <= next(larger, 8) and number < diameter / 2
    if form == "trapezoidal" and diameter in TRAPEZOIDAL:
        coarsest = max(TRAPEZOIDAL[diameter])
    else:
        coarsest = diameter / 4
    # Small screws are sold coarser than the standard has them: Tr8x2, Tr10x3.
    return number <= max(coarsest, min(3, 0.3 * diameter))


def _check_spelling(name: str, form: str, found: Designation, said: Qualifiers) -> None:
    foreign = said.series not in (None, form.upper()) or said.tpi or said.pitch_and_lead
    if foreign or not set(said.classes) <= set(CLASSES["metric"]):
        refuse(f"it contradicts itself, giving {name} the words of an inch thread")
    numbers = [x.value for x in found if x]
    for typed in filter(None, [*numbers, said.pitch, said.lead]):
        if typed[0] == "0" and typed[1:2].isdigit():
            cause = f"it is ambiguous: {typed} may have lost its decimal point"
            refuse(cause, f"{name}x0.{typed[1:]}")
        if _millimetres(typed) == 0 and typed != said.pitch:
            refuse("it is impossible, with a dimension of 0")


def _millimetres(typed: str | None) -> float | None:
    try:
        return float(typed.removesuffix("mm")) if typed else None
    except ValueError:
        refuse(f"it contradicts itself, giving {typed} for a size in mm")


def _is_pitch(form: str, diameter: float, number: float, starts: int | None) -> bool:
    if form == "metric" or not starts:
        return surely_a_pitch(form, diameter, number)
    return starts == 1


def _is_length(second: Token, said: Qualifiers, form: str, diameter: float) -> bool:
    """Whether the number after the diameter is the part's length."""
    number = float(second.value)
    if form != "metric" or surely_a_pitch(form, diameter, number):
        return False
    marked = second.sign in ("x", "-") or second.unit == "mm"
    if said.pitch or said.lead or said.starts:
        return marked and number > 2 * diameter
    return second.long or (marked and number >= diameter / 2)


def _choices(
    name: str,
    form: str,
    diameter: float,
    number: float | None,
    third: float | None,
    starts: int | None,
) -> list[str]:
    """Each thing that a doubtful number after the diameter may mean."""
    if form == "metric":
        usual = [_COARSE.get(diameter, 1)]
    else:
        usual = [*TRAPEZOIDAL.get(diameter, (4,)), *[2] * (diameter <= 12)]
    if not number:
        single = [f"{name}x{pitch:g}(P{pitch:g})" for pitch in usual]
        return [*single, f"{name}x{(starts or 4) * usual[-1]:g}(P{usual[-1]:g})"]
    if starts:
        usual = [number / starts]
    elif third and third < number:
        usual = [third]
    if form == "metric":
        return [
            f"{name}x{usual[0]:g}x{number:g}",
            *[f"{name}xP{number:g}"] * (number < diameter / 2),
            *[f"{name}xPh{number:g}P{usual[0]:g}"] * (number <= diameter),
        ]
    as_lead = [f"{name}x{number:g}(P{pitch:g})" for pitch in usual]
    return [*as_lead, f"{name}x{number * (starts or 1):g}(P{number:g})"]


def _omitted_pitch(name: str, diameter: float, fine: bool) -> float:
    nearest = _COARSE[min(_COARSE, key=lambda size: abs(size - diameter))]
    finer = [x for x in (1.5, 1, 0.75, 0.5, 0.35, 0.25, 0.2) if x < nearest][:2]
    choices = [f"{name}x{pitch:g}" for pitch in METRIC_FINE.get(diameter, finer)]
    if fine:
        refuse("it is ambiguous, since a size may have several fine pitches", *choices)
    if diameter not in _COARSE:
        cause = f"we know no coarse pitch for {name}, so it needs its pitch"
        refuse(cause, f"{name}x{nearest:g}", *choices)
    return _COARSE[diameter]


def _check_fineness(
    name: str, form: str, diameter: float, pitch: float, fine: bool, coarse: bool
) -> None:
    written, standard = f"{name}x{pitch:g}", _COARSE.get(diameter)
    if form != "metric" or (coarse and not standard):
        refuse(f"we cannot check which pitch of {name} is coarse or fine", written)
    too_coarse = fine and diameter in METRIC_COARSE and pitch >= _COARSE[diameter]
    if too_coarse or (coarse and pitch != standard):
        refuse(
            f"it contradicts itself, since the coarse pitch is {standard:g}",
            name,
            written,
            *(f"{name}x{x:g}" for x in METRIC_FINE.get(diameter, ()) if fine),
        )


def _check_only_a_length(name: str, it: Reading, number: float) -> None:
    """Refuse a length that may be the pitch or the lead, as in Tr8x2x8."""
    low, high = sorted((it.pitch, number))
    longest = min(10 * low, max(it.major_diameter, _LONGEST_LEAD))
    if it.form == "metric":
        doubt = surely_a_pitch(it.form, it.major_diameter, number)
        other = f"{name}x{number:g}"
    else:
        doubt = not it.starts and 0 < high <= longest and high % low == 0
        other = f"{name}x{high:g}(P{low:g})"
    if doubt and low != high:
        cause = f"it is ambiguous: {number:g} may be a pitch, a lead or a length"
        refuse(cause, other, f"{name}x{it.pitch:g} L={number:g}")
