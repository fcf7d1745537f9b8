"""Units as they are typed on a keyboard, turned into the book's spelling."""

import functools
import re
from typing import Any

from threadsym.course.working import measures

_NAMES = {
    **dict.fromkeys(("deg", "degree", "degrees", "º"), "°"),
    "radians": "rad",
    "um": "µm",
    "μm": "µm",  # the Greek letter, for the micro sign
    "lb": "lbf",
    "lbs": "lbf",
    "kips": "kip",
    "inch": "in",
    "ksi": "kpsi",
    "rpm": "rev/min",
    "percent": "%",
}
_RAISED = {"": "", "2": "²", "3": "³", "4": "⁴"}
_FORCE, _LENGTH = "kN|N|kgf|lbf|lbs|lb|kip", "mm|cm|m|inch|in|ft"


@functools.cache
def spelled(unit: str) -> str:
    """`unit` as the book writes it. One that cannot be read is left as it is.

    >>> [spelled(x) for x in ("Nm", "N*m", "deg", "N/mm^2", "ft-lb", "furlong")]
    ['N·m', 'N·m', '°', 'N/mm²', 'lbf·ft', 'furlong']
    """
    if not isinstance(unit, str):
        raise TypeError(f'A unit is a string such as "mm", not {unit!r:.60}.')
    text = re.sub(r"\*\*|\^|[()]", "", unit.strip())
    sides = [re.split(r"[\s*·⋅×.-]+", x.strip()) for x in text.split("/")]
    text = "/".join("·".join(map(_factor, side)) for side in sides)
    text = re.sub(r"^(inch|in|ft)·?(lbf|lbs|lb|kip)$", r"\2·\1", text)
    text = re.sub(rf"^({_FORCE})·?({_LENGTH})\b", _force_times_length, text)
    return next((x for x in (unit, text) if _is_known(x)), unit)


def _factor(factor: str) -> str:
    power = factor[-1:] if factor[-1:] in _RAISED else ""
    name = factor.removesuffix(power)
    return _NAMES.get(name, name) + _RAISED[power]


def _force_times_length(found: re.Match[str]) -> str:
    return "·".join(map(_factor, found.groups()))


def _is_known(unit: str) -> bool:
    try:
        measures.read(unit)
    except (KeyError, ValueError):
        return False
    return True


def with_spelled_unit(value: Any, place: int) -> Any:
    """A datum or a step, with the unit that it may hold at `place` respelled."""
    if not isinstance(value, tuple) or len(value) <= place or value[place] is None:
        return value
    return (*value[:place], spelled(value[place]), *value[place + 1 :])
