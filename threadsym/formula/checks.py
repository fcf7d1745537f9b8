"""Turn what a caller passed into floats, or say what is wrong with it."""

import inspect
import math
import warnings
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
import sympy as sp

from threadsym.formula.declaration import ANGLE, NUMBER, Declaration

_ROUNDING = 1e-12
_NOT_THE_USER = ("threadsym", "dataclasses", "functools")


def numeric(declared: Declaration, value: Any, given: Any = None) -> Any:
    """`value` as a float or an array of floats, checked against its range.

    `given` is the Pint quantity that the value came from, for the message.
    """
    if type(value) in (float, int) or (
        isinstance(value, Real | Decimal) and not isinstance(value, bool)
    ):
        try:
            number = float(value)
        except OverflowError:
            number = math.inf
        if declared.range.excludes(number):
            raise _out_of_range(declared, number, given)
        return number

    array = _as_array(declared, value)
    if array.size:
        plain = array.filled(np.nan) if np.ma.isMaskedArray(array) else array
        # fmin and fmax pass over NaN, and two sweeps need no temporary array.
        for extreme in (np.fmin.reduce(plain, None), np.fmax.reduce(plain, None)):
            if declared.range.excludes(extreme):
                raise _out_of_range(declared, float(extreme), given)
    return array


def symbolic(declared: Declaration, value: Any) -> sp.Expr:
    """`value` as a SymPy expression, checked as far as it is known."""
    name = declared.argument
    if not isinstance(value, sp.Basic):
        number = numeric(declared, value)
        if np.ndim(number):
            raise TypeError(
                f"{name} is an array, which cannot be mixed with SymPy expressions."
            )
        return sp.sympify(value if isinstance(value, Real) else float(number))
    if not isinstance(value, sp.Expr) or value.is_Matrix:
        raise _wrong_type(declared, value)
    if value.is_extended_real is False:
        raise _wrong_type(declared, value)
    if value.is_number:
        numeric(declared, float(value))
    elif value.is_negative and declared.range.low >= 0:
        raise ValueError(
            f"{name} = {value} is negative: it must be {declared.describe_range()}."
        )
    return value


def exact(default: float) -> sp.Expr:
    """The decimal or the simple fraction of π that a default of ours stands for."""
    of_pi = sp.Rational(default / math.pi).limit_denominator(360)
    if math.isclose(of_pi * math.pi, default, rel_tol=1e-15):
        return of_pi * sp.pi
    return sp.Rational(repr(default))


def warn(message: str) -> None:
    """Warn at the user's own line, however deep in the package the doubt arose."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").split(".")[0] in _NOT_THE_USER:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def without_rounding(declared: Declaration, result: Any) -> Any:
    """Put a ratio that rounding has pushed just out of its range back on its end.

    Otherwise the next formula would refuse it.
    """
    span = declared.range
    if declared.dimension != NUMBER:
        return result
    inside = np.clip(result, span.low, span.high)
    return np.where(abs(inside - result) < _ROUNDING, inside, result)


def whole_number(name: str, value: Any, most: int = 1_000_000) -> int:
    """`value` as a count from 1 to `most`."""
    if not isinstance(value, Real) or isinstance(value, bool):
        raise TypeError(f"{name} must be a whole number, not {value!r:.60}.")
    number: Any = value
    if not 1 <= number <= most or number != int(number):
        raise ValueError(f"{name} = {value} must be a whole number from 1 to {most:,}.")
    return int(number)


def _as_array(declared: Declaration, value: Any) -> Any:
    try:
        array = np.asanyarray(value)
    except ValueError as error:  # a ragged list
        raise _wrong_type(declared, value) from error
    if array.dtype.kind not in "fiu" or isinstance(array, np.matrix):
        raise _wrong_type(declared, value)
    return array.astype(float, copy=False)


def _wrong_type(declared: Declaration, value: Any) -> TypeError:
    return TypeError(
        f"{declared.argument} must be a real number ({declared.describe_range()}), "
        f"an array of them, a SymPy expression or a Pint quantity, not {value!r:.60} "
        f"({type(value).__name__})."
    )


def _out_of_range(declared: Declaration, number: float, given: Any) -> ValueError:
    shown = f"{number:.12g}"
    if given is not None:
        sizes = np.ravel(given.magnitude)
        too_high = number >= declared.range.high
        extreme = sizes[np.nanargmax(sizes) if too_high else np.nanargmin(sizes)]
        shown = f"{extreme} {given.units:~P}"
    if math.isinf(number):
        return ValueError(
            f"{declared.argument} = {shown} is out of range: it must be finite."
        )
    words = [
        f"{declared.argument} = {shown} is out of range: "
        f"it must be {declared.describe_range()}."
    ]
    if number >= declared.range.high:
        bare_angle = declared.dimension == ANGLE and given is None
        if bare_angle and number > math.pi / 2:
            words.append(
                f"Angles are in radians, not degrees: write math.radians({number:g})."
            )
        # 30 is a fine flank angle in the wrong unit; 60 is wrong in either.
        fine_in_degrees = math.pi < number <= math.degrees(declared.range.high)
        if declared.too_large and not (bare_angle and fine_in_degrees):
            words.append(declared.too_large)
    return ValueError(" ".join(words))
