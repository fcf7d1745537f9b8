"""What arrays carry besides numbers: labels, units and masks. None is dropped unread.

Neither pandas nor xarray is imported: their objects are known by their attributes.
"""

import functools
from collections.abc import Callable, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from threadsym.formula.units import is_quantity


class _Axis(NamedTuple):
    name: Any  # None in pandas
    labels: Any  # a pandas index, or None


def unpack(names: Sequence[str], values: Sequence[Any]) -> list[Any]:
    """The `contents` of each value, once all labels are known to match."""
    axes = {name: _axes(x) for name, x in zip(names, values, strict=True)}
    for one, other in combinations([name for name in names if axes[name]], 2):
        # NumPy pairs axes from the last one backwards.
        for a, b in zip(reversed(axes[one]), reversed(axes[other]), strict=False):
            if None not in (a.name, b.name) and a.name != b.name:
                raise ValueError(
                    f"{one} runs along {a.name!r} where {other} runs along {b.name!r}, "
                    "and arrays are paired by position. Use xarray.broadcast first."
                )
            if not (a.labels is None or b.labels is None or a.labels.equals(b.labels)):
                raise ValueError(
                    f"{one} and {other} differ in their labels or in their order, and "
                    "arrays are paired by position. Align them first."
                )
    return list(map(contents, names, values))


def contents(name: str, value: Any) -> Any:
    """`value` without its labels, but with its Pint unit or its mask."""
    if is_quantity(value):
        return value
    if isinstance(value, list | tuple):
        return _from_list(name, value)
    inner = value.data if hasattr(value, "dims") else getattr(value, "array", None)
    inner = getattr(inner, "quantity", inner)  # a column of pint-pandas
    if is_quantity(inner):
        return inner
    if unit := _foreign_unit(value):
        raise TypeError(
            f"{name} carries the unit {unit} in a way that cannot be converted. "
            "Give one Pint quantity, or plain numbers with angles in radians."
        )
    return value


def keeping_masks(function: Callable[[list[Any]], Any], values: list[Any]) -> Any:
    """Return `function(values)`, masked wherever one of the values is masked.

    The function itself sees NaN in those places.
    """
    masks = [np.ma.getmaskarray(x) for x in values if np.ma.isMaskedArray(x)]
    if not masks:
        return function(values)
    answer = function([np.ma.filled(x, np.nan) for x in values])
    mask = np.broadcast_to(functools.reduce(np.logical_or, masks), np.shape(answer))
    return np.ma.array(answer, mask=mask.copy())[()]


def _axes(value: Any) -> list[_Axis]:
    if is_quantity(value):
        return []
    if hasattr(value, "dims") and hasattr(value, "sizes"):
        indexes = getattr(value, "indexes", {})
        return [_Axis(name, indexes.get(name)) for name in value.dims]
    if hasattr(value, "iloc"):
        return [_Axis(None, labels) for labels in value.axes]
    return []


def _foreign_unit(value: Any) -> str:
    """The name of any unit on `value` that NumPy would drop, or else an empty string.

    It may be another library's unit, or degrees that are noted beside the data.
    """
    if isinstance(value, np.ndarray):
        return str(getattr(value, "unit", "") or getattr(value, "units", ""))
    noted = str(getattr(value, "attrs", {}).get("units", ""))
    if noted.startswith(("deg", "°", "%", "percent")):
        return noted
    columns = getattr(value, "dtypes", ()) if hasattr(value, "columns") else ()
    return next((str(kind.units) for kind in columns if hasattr(kind, "units")), "")


def _from_list(name: str, items: Sequence[Any]) -> Any:
    if set(map(type, items)) <= {float, int}:
        return items
    rows = unpack([f"{name}[{k}]" for k in range(len(items))], items)
    if any(map(is_quantity, rows)):
        raise TypeError(
            f"{name} is a list of quantities: give one quantity that holds an array."
        )
    if any(map(np.ma.isMaskedArray, rows)) and len(set(map(np.shape, rows))) == 1:
        return np.ma.stack(rows)
    return rows
