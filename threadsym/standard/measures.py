"""The lengths and strengths that a part holds: plain numbers, in mm and MPa.

They are kept to twelve digits, so that a part equals itself in whichever units it
was given.
"""

from numbers import Real
from typing import Any

from threadsym.formula import units
from threadsym.formula.declaration import LENGTH, PRESSURE


def millimetres(name: str, value: Any) -> float:
    if units.is_quantity(value):
        if not units.is_of(value, LENGTH):
            raise ValueError(f"{name} = {value:~P} is not a length.")
        value = value.m_as("mm")
    return _number(name, value, 1e-3, 1e5, "mm", "millimetres")


def megapascals(name: str, value: Any) -> float:
    """A strength as a number of MPa. Its upper limit catches pascals and psi."""
    if units.is_quantity(value):
        if not units.is_of(value, PRESSURE):
            raise ValueError(f"{name} = {value:~P} is not a stress.")
        value = value.m_as("MPa")
    return _number(name, value, 1, 5000, "MPa", "megapascals")


def _number(
    name: str, value: Any, low: float, high: float, unit: str, in_words: str
) -> float:
    if not isinstance(value, Real) or isinstance(value, bool):
        raise TypeError(f"{name} must be a number of {in_words}, not {value!r:.60}.")
    number: Any = value
    if not low * (1 - 1e-13) <= number <= high * (1 + 1e-13):
        raise ValueError(f"{name} = {value} must be from {low:g} to {high:g} {unit}.")
    return float(f"{float(number):.12g}")
