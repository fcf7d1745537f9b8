"""The inclined plane behind every screw.

The exact formulas and the cone's differ only in the effective coefficient of
friction, here called `grip`. These pieces take and return SymPy expressions.
"""

from collections.abc import Callable

import sympy as sp

from threadsym import symbols
from threadsym.formula import Limit, Value, formula


@formula(symbols.rho)
def friction_angle(friction: Value) -> Value:
    """Angle between a sliding contact's force and its normal, in radians.

    It is also the steepest slope on which a block stays put. Derived in chapter 1.

    >>> round(friction_angle(0.15), 4)
    0.1489
    """
    return sp.atan(friction)


def push_up(lead_angle: sp.Expr, grip: sp.Expr) -> sp.Expr:
    """Level force that moves a unit weight up the slope: tan(α + ρ′)."""
    slope = sp.tan(lead_angle)
    return (slope + grip) / (1 - grip * slope)


def push_down(lead_angle: sp.Expr, grip: sp.Expr) -> sp.Expr:
    """Level force that moves a unit weight down the slope: tan(ρ′ − α)."""
    slope = sp.tan(lead_angle)
    return (grip - slope) / (1 + grip * slope)


def jammed(grip: Callable[[], sp.Expr], value: sp.Expr) -> Limit:
    """The limit that gives `value` where no level force can move the load uphill."""
    return Limit(lambda: grip() * sp.tan(symbols.alpha) >= 1, value)


def locked(grip: Callable[[], sp.Expr]) -> Limit:
    """The limit that gives 0 where the load cannot slide down by itself."""
    return Limit(lambda: sp.tan(symbols.alpha) <= grip(), sp.S.Zero)


# No friction, no loss; this also settles the 0/0 at a lead angle of zero.
FRICTIONLESS = Limit(lambda: sp.Eq(symbols.mu, 0), sp.S.One)
