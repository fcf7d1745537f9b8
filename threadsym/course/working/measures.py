"""The units that examples are worked in, and the dimension of an expression."""

import functools
import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import sympy as sp
from sympy.functions.elementary.trigonometric import InverseTrigonometricFunction

from threadsym.formula.declaration import ANGLE, Declared

Powers = tuple[Any, ...]  # of force, length, time and temperature
NONE: Powers = (0, 0, 0, 0)

_FORCE, _LENGTH, _STRESS = (1, 0, 0, 0), (0, 1, 0, 0), (1, -2, 0, 0)
_TIME, _TEMPERATURE = (0, 0, 1, 0), (0, 0, 0, 1)
_LBF = 4.4482216152605
# fmt: off
UNITS: dict[str, tuple[float, Powers]] = {  # in N, mm, s and K
    "N": (1, _FORCE), "kN": (1e3, _FORCE), "kgf": (9.80665, _FORCE),
    "lbf": (_LBF, _FORCE), "kip": (1e3 * _LBF, _FORCE),
    "µm": (1e-3, _LENGTH), "mm": (1, _LENGTH), "cm": (10, _LENGTH), "m": (1e3, _LENGTH),
    "in": (25.4, _LENGTH), "ft": (304.8, _LENGTH),
    "MPa": (1, _STRESS), "GPa": (1e3, _STRESS),
    "psi": (_LBF / 25.4**2, _STRESS), "kpsi": (1e3 * _LBF / 25.4**2, _STRESS),
    "s": (1, _TIME), "min": (60, _TIME), "K": (1, _TEMPERATURE),
    "MN": (1e6, _FORCE), "kW": (1e6, (1, 1, -1, 0)),
    "Pa": (1e-6, _STRESS), "kPa": (1e-3, _STRESS), "bar": (0.1, _STRESS),
    "J": (1e3, (1, 1, 0, 0)), "W": (1e3, (1, 1, -1, 0)),
    "": (1, NONE), "1": (1, NONE), "rev": (1, NONE), "rad": (1, NONE),
    "°": (math.pi / 180, NONE), "%": (0.01, NONE),
}
# fmt: on
_RAISED = {"": 1, "²": 2, "³": 3, "⁴": 4}
_NAMED = {"N/mm²": "MPa", "lbf/in²": "psi"}


@functools.cache
def read(unit: str) -> tuple[float, Powers]:
    """The worth in N, mm, s and K of a unit such as "kgf/cm²", and its dimension."""
    worth, powers = 1.0, NONE
    for sign, side in zip((1, -1), unit.partition("/")[::2], strict=True):
        for part in side.split("·"):
            name = part.rstrip("".join(_RAISED))
            if name not in UNITS:
                known = ", ".join(filter(None, UNITS))
                raise ValueError(f"{unit!r} is not made of the known units: {known}.")
            power = sign * _RAISED[part[len(name) :]]
            worth *= UNITS[name][0] ** power
            powers = _combined(powers, UNITS[name][1], power)
    return worth, powers


def _combined(one: Powers, other: Powers, times: Any) -> Powers:
    return tuple(a + b * times for a, b in zip(one, other, strict=True))


class System(NamedTuple):
    """The consistent units in which numbers are put into formulas."""

    force: str
    length: str

    @classmethod
    def named(cls, text: str) -> "System":
        names = re.split(r"[ ,]+", text)
        if [read(name)[1] for name in names] != [_FORCE, _LENGTH]:
            raise ValueError(f"units = {text!r} must name a force, then a length.")
        return cls(*names)

    def unit(self, powers: Powers) -> str:
        raised = {power: mark for mark, power in _RAISED.items()}
        if any(power and abs(power) not in raised for power in powers):
            raise ValueError(
                f"No unit has the powers {powers} of force, length, time, temperature."
            )
        pairs = list(zip((*self, "s", "K"), powers, strict=True))
        above = "·".join(name + raised[power] for name, power in pairs if power > 0)
        below = "·".join(name + raised[-power] for name, power in pairs if power < 0)
        text = f"{above or 1}/{below}" if below else above
        return _NAMED.get(text, text)

    def worth(self, unit: str) -> float:
        """The size of one `unit` in this system."""
        return _worth(self, unit)


@functools.cache
def _worth(system: System, unit: str) -> float:
    worth, powers = read(unit)
    return worth / read(system.unit(powers))[0]


def declared_powers(symbol: Any) -> Powers | None:
    if not isinstance(symbol, Declared):
        return None
    dimension = symbol.declaration.dimension
    return dimension.force, dimension.length, 0, dimension.temperature


def is_declared_angle(symbol: Any) -> bool:
    return isinstance(symbol, Declared) and symbol.declaration.dimension == ANGLE


def powers_of(expression: sp.Expr, known: Mapping[sp.Expr, Powers]) -> Powers:
    """The dimension of `expression`. It refuses to add a force to a length."""
    if expression in known:
        return known[expression]
    parts = [powers_of(part, known) for part in expression.args]
    if expression.is_Mul:
        return tuple(map(sum, zip(*parts, strict=True)))
    if expression.is_Pow and expression.exp.is_Number:
        return _combined(NONE, parts[0], sp.Rational(expression.exp))
    if isinstance(expression, sp.Add | sp.Max | sp.Min | sp.Abs):
        found = {x for x, part in zip(parts, expression.args, strict=True) if part != 0}
    else:
        found = {NONE, *parts}
    if len(found) > 1:
        raise ValueError(f"The dimensions in {expression} do not agree.")
    return found.pop()


def is_angle(expression: sp.Expr, angles: set[sp.Expr]) -> bool:
    """Whether a calculator set to degrees gives `expression` in degrees."""
    if expression in angles or isinstance(expression, InverseTrigonometricFunction):
        return True
    if isinstance(expression, sp.Add | sp.Max | sp.Min | sp.Abs):
        return all(is_angle(part, angles) for part in expression.args)
    if expression.is_Mul:
        bases = [part.as_base_exp() for part in expression.args]
        return bool(sum(power for base, power in bases if is_angle(base, angles)) == 1)
    return False
