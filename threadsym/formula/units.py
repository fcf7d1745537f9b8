"""Take the units off Pint quantities, and put the right one on the result.

Pint is never imported: a quantity brings its own registry along.
"""

from collections.abc import Sequence
from numbers import Real
from typing import Any

from threadsym.formula.declaration import (
    ANGLE,
    FORCE,
    LENGTH,
    TORQUE,
    Declaration,
    Dimension,
)


def is_quantity(value: Any) -> bool:
    return hasattr(value, "to_root_units")


def strip(
    declared: Sequence[Declaration], values: Sequence[Any], result: Dimension
) -> tuple[list[Any], Any]:
    """The magnitudes in one consistent system, and one unit of the result.

    The system is the caller's: the units of the first force and the first length.
    The unit is None if the result has a dimension but only angles had units.
    """
    pairs = list(zip(declared, values, strict=True))
    quantities = [(d, value) for d, value in pairs if is_quantity(value)]
    quantity = type(quantities[0][1])

    def unit(dimension: Dimension, force: Any, length: Any) -> Any:
        if dimension == ANGLE:
            return quantity(1, "radian")
        return (
            quantity(1, force) ** dimension.force
            * quantity(1, length) ** dimension.length
            * quantity(1, "kelvin") ** dimension.temperature
        )

    for d, value in quantities:
        if d.dimension.temperature and (scale := _scale_with_offset(value)):
            raise ValueError(
                f"{d.argument} = {value:~P} uses a temperature on a scale, where a "
                f"difference is needed: write delta_{scale} or kelvin for {scale}."
            )
        if not is_of(value, d.dimension):
            raise ValueError(
                f"{d.argument} = {value:~P} has the wrong unit: "
                f"{value.units} is no unit of {d.dimension.name}."
            )

    with_units = [d.argument for d, _ in quantities if _has_units(d.dimension)]
    for d, value in pairs:
        if not with_units or not _has_units(d.dimension) or is_quantity(value):
            continue
        if not (isinstance(value, Real) and value == 0):  # zero needs no unit
            raise ValueError(
                f"{d.argument} = {value!r:.60} has no unit, but {with_units[0]} has "
                f"one: give {d.argument} a unit of {d.dimension.name} too."
            )

    first = {d.dimension: value.units for d, value in reversed(quantities)}
    length = first.get(LENGTH, "m")
    force = first.get(FORCE) or _force_in(first.get(TORQUE), quantity)
    magnitudes = [
        value.m_as(unit(d.dimension, force, length).units)
        if is_quantity(value)
        else value
        for d, value in pairs
    ]
    if _has_units(result) and not with_units:
        return magnitudes, None
    return magnitudes, unit(result, force, length)


def like(
    declared: Sequence[Declaration], numbers: Sequence[float], others: Sequence[Any]
) -> list[Any]:
    """`numbers` in N and mm, as quantities if any of the `others` has a dimension."""
    quantity = next(
        (type(x) for x in others if is_quantity(x) and not x.dimensionless), None
    )
    return [
        quantity(x, d.dimension.unit) if quantity and _has_units(d.dimension) else x
        for d, x in zip(declared, numbers, strict=False)
    ]


def is_of(value: Any, dimension: Dimension) -> bool:
    """Whether a quantity has this dimension. "mm per turn" is no length."""
    quantity = type(value)
    if dimension == ANGLE and value.units == quantity(1).units:
        return True
    found, wanted = quantity(1, value.units), quantity(1, dimension.unit)
    return found.to_root_units().units == wanted.to_root_units().units  # keeps radians


def _has_units(dimension: Dimension) -> bool:
    return bool(dimension.force or dimension.length or dimension.temperature)


def _scale_with_offset(value: Any) -> str:
    """The name of any unit in `value` whose zero is offset, or else an empty string.

    Pint takes 34 °C as 307 K, which is wrong for a change of temperature.
    """
    for name, _ in value.unit_items():
        if type(value)(0, name).to_root_units().magnitude:
            return str(name)
    return ""


def _force_in(torque: Any, quantity: Any) -> Any:
    """The unit of force within a unit of torque (kgf in kgf·m), or else the newton."""
    names = [name for name, _ in quantity(1, torque).unit_items()] if torque else []
    return next((name for name in names if quantity(1, name).check("[force]")), "N")
