"""One line of a worked example: something given, or something found."""

import functools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import sympy as sp
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from threadsym.course.typesetting.complaints import namesakes
from threadsym.course.working import measures
from threadsym.course.working.measures import NONE, Powers, System
from threadsym.course.working.spelling import spelled
from threadsym.formula import checks
from threadsym.formula.declaration import Declared


def _sum(*terms: float) -> float:
    """The sum of `terms`, unless they cancel: rounding would then decide its digits."""
    total = math.fsum(terms)
    if abs(total) < 1e-3 * max(map(abs, terms)):
        raise FloatingPointError
    return total


_constant = functools.lru_cache(1024, typed=True)(float)
_OPERATIONS: dict[Any, Any] = {
    sp.Add: _sum,
    sp.Mul: lambda *factors: math.prod(factors),
    sp.Pow: math.pow,
    sp.sec: lambda angle: 1 / math.cos(angle),
    sp.Max: max,
    sp.Min: min,
} | {
    getattr(sp, name): getattr(math, name)
    for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")
}


@dataclass(frozen=True, eq=False)
class Entry:
    """A named value, unrounded, in the example's units or in radians."""

    name: sp.Expr
    value: float
    powers: Powers
    unit: str  # in which it is put into formulas
    also: str  # in which it is shown as well
    formula: sp.Expr | None = None
    inputs: Mapping[sp.Expr, "Entry"] = field(default_factory=dict)
    digits: int = 3


def given(name: sp.Expr, value: Any, system: System) -> Entry:
    """The entry for a datum. `value` is a number, or a number and its unit."""
    number, unit = value if isinstance(value, tuple) else (value, None)
    unit = unit and spelled(unit)
    if not isinstance(name, sp.Expr) or not isinstance(number, Real | sp.Expr):
        raise TypeError(
            f"Give a symbol and a number or (number, unit), not {name!r}: {value!r}."
        )
    size = float(number) * (1 if unit is None else system.worth(unit))
    if not math.isfinite(size):
        raise ValueError(f"{name} = {number} must be a finite number.")
    powers = measures.read(unit)[1] if unit else measures.declared_powers(name) or NONE
    _check_dimension(name, powers, system, name, "is given")
    if isinstance(name, Declared):
        checks.numeric(name.declaration, size)
    own = system.unit(powers)
    if unit in ("°", "rad") or measures.is_declared_angle(name):
        own = unit or "°"
    return Entry(name, size, powers, own, unit or own)


def found(
    name: sp.Expr,
    formula: sp.Expr,
    also: str,
    digits: int,
    known: Mapping[sp.Expr, Entry],
    system: System,
) -> Entry:
    """Evaluate `formula`, writing what earlier steps have found by its name."""
    if _has_cases(formula):
        values = {key: sp.Float(entry.value) for key, entry in known.items()}
        formula = formula.replace(sp.Piecewise, lambda *x: _case(x, values))
    for key, entry in known.items():
        if entry.formula is not None and key != name and _still_holds(entry, known):
            formula = _abbreviated(formula, entry.formula, key)
    inputs = _inputs(formula, known, name)
    for angle in doubtful_angles(formula, inputs):
        if _is_surely_degrees(angle.value):
            size = f"{angle.value:g}"
            raise ValueError(
                f"{angle.name} = {size} is used as an angle, and is likely in degrees, "
                f'but a bare number is radians. Write ({size}, "°"), or ({size}, '
                '"rad") if you mean that.'
            )
    value = evaluate(formula, {key: entry.value for key, entry in inputs.items()})
    if not math.isfinite(value):
        data = ", ".join(f"{key} = {entry.value:.4g}" for key, entry in inputs.items())
        raise ValueError(f"{name} = {formula} has no real value for {data}.")

    powers = measures.powers_of(formula, {k: x.powers for k, x in inputs.items()})
    _check_dimension(name, powers, system, formula, "comes out")
    own = system.unit(powers)
    if measures.is_angle(formula, {k for k, x in inputs.items() if x.unit == "°"}):
        own = "°"
    elif also == "°" or measures.is_declared_angle(name):
        own, also = "rad", also or "°"
    if also and measures.read(also)[1] != powers:
        raise ValueError(f"{name} comes out in {own or 'no unit'}, not in {also}.")
    if any(abs(value) >= 100 * system.worth(unit) for unit in (own, also or own)):
        digits = max(digits, 3)  # or 637 would be printed as 640, and taken at its word
    return Entry(name, value, powers, own, also or own, formula, inputs, digits)


def evaluate(formula: sp.Expr, values: Mapping[sp.Expr, float]) -> float:
    """The value of `formula`, or NaN if it has no real one."""
    try:
        return _in_floats(formula, values)
    except (ArithmeticError, LookupError, ValueError):  # SymPy may yet find a value
        pass
    try:
        return float(formula.xreplace({k: sp.Float(x) for k, x in values.items()}))
    except (TypeError, ZeroDivisionError):
        return math.nan


def _in_floats(formula: sp.Expr, values: Mapping[sp.Expr, float]) -> float:
    """The value of an everyday formula, many times faster than SymPy finds it."""
    if formula in values:
        return float(values[formula])
    if formula.is_Number or formula.is_NumberSymbol:
        return _constant(formula)
    operation = _OPERATIONS[formula.func]
    return float(operation(*(_in_floats(part, values) for part in formula.args)))


def doubtful_angles(formula: sp.Expr, inputs: Mapping[sp.Expr, Entry]) -> list[Entry]:
    """The data that `formula` takes as radians, though they look like degrees.

    Such a number has no unit, exceeds a right angle, and has at most two decimals.
    """
    return [
        entry
        for function in _of_angles(formula)
        if function not in inputs
        for entry in _bare_terms(function.args[0], inputs)
        if abs(entry.value) > math.pi / 2 and round(entry.value, 2) == entry.value
    ]


def _bare_terms(angle: sp.Expr, inputs: Mapping[sp.Expr, Entry]) -> Iterator[Entry]:
    """The data without a unit of which `angle` is a sum, through earlier steps too."""
    for term in sp.Add.make_args(angle):
        times, name = term.as_coeff_Mul()
        entry = inputs.get(name)
        if entry is None or abs(times) < 1 / 4:  # x / 57.3 is converted already
            continue
        if entry.formula is not None:
            yield from _bare_terms(entry.formula, entry.inputs)
        elif not entry.unit:
            yield entry


def _is_surely_degrees(size: float) -> bool:
    """Whether `size` exceeds a turn, and is no multiple of π/2 typed as 12.57."""
    quarters = round(size / (math.pi / 2)) * math.pi / 2
    of_pi = size % 1 and size in (round(quarters, 1), round(quarters, 2))
    return 2 * math.pi < abs(size) <= 360 and not of_pi


def _check_dimension(
    name: sp.Expr, powers: Powers, system: System, what: sp.Expr, how: str
) -> None:
    if (wanted := measures.declared_powers(name)) not in (None, powers):
        raise ValueError(
            f"{name} is measured in {system.unit(wanted or NONE) or 'no unit'}, but "
            f"{what} {how} in {system.unit(powers) or 'no unit'}."
        )


@functools.lru_cache(4096)
def _has_cases(formula: sp.Expr) -> bool:
    return bool(formula.has(sp.Piecewise))


@functools.lru_cache(4096)
def _of_angles(formula: sp.Expr) -> tuple[sp.Expr, ...]:
    """The trigonometric functions in `formula`, in a fixed order."""
    return tuple(sp.ordered(formula.atoms(TrigonometricFunction)))


def _case(cases: tuple[Any, ...], values: Mapping[sp.Expr, sp.Float]) -> sp.Expr:
    return next(value for value, where in cases if where.xreplace(values))


def _still_holds(entry: Entry, known: Mapping[sp.Expr, Entry]) -> bool:
    return all(known.get(key) is used for key, used in entry.inputs.items())


@functools.lru_cache(8192)
def _abbreviated(formula: sp.Expr, part: sp.Expr, name: sp.Expr) -> sp.Expr:
    if part.is_Atom or part == formula or part.has(name) or name.has(*part.args):
        return formula
    return formula.xreplace({part: name, 1 / part: 1 / name})


def _inputs(
    formula: sp.Expr, known: Mapping[sp.Expr, Entry], sought: sp.Expr
) -> dict[sp.Expr, Entry]:
    if formula in known:
        return {formula: known[formula]}
    if formula.is_Symbol:
        names = ", ".join(map(str, known))
        raise ValueError(
            f"To find {sought}, {formula} must be known. Known: {names}. "
            f"{namesakes([formula, *known])}".strip()
        )
    return {
        k: x for part in formula.args for k, x in _inputs(part, known, sought).items()
    }
