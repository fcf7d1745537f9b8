"""The preload that a torque gives and a bolt bears, in the steps of a hand calculation.

`threadsym.tightening` does the same for a given `Thread`, with the exact theory.
"""

from sympy import Rational

from threadsym import symbols
from threadsym.bearing import bearing_torque
from threadsym.formula import Requirement, Value, formula
from threadsym.strength import von_mises_stress


@formula(symbols.a_t)
def vdi_thread_arm(pitch: Value, pitch_diameter: Value, friction: Value) -> Value:
    """Thread torque for a unit of preload, by the formula of VDI 2230.

    It holds for a thread of 60° with one start. Derived in chapter 16.

    >>> round(vdi_thread_arm(1.5, 9.026, 0.12), 3)
    0.868
    """
    return Rational("0.16") * pitch + Rational("0.58") * pitch_diameter * friction


@formula(symbols.a)
def torque_arm(
    thread_arm: Value, bearing_friction: Value, bearing_diameter: Value
) -> Value:
    """Tightening torque for a unit of preload, thread and bearing face together.

    Derived in chapter 16.

    >>> round(torque_arm(0.868, 0.12, 12.8), 3)
    1.636
    """
    return thread_arm + bearing_torque(1, bearing_friction, bearing_diameter / 2)


@formula(symbols.tau)
def twist_stress(
    preload: Value, thread_arm: Value, stress_diameter: Value, stress_area: Value
) -> Value:
    """Shear stress that tightening puts into a bolt, taken as uniform.

    For a waisted bolt, give the waist's diameter and area. Derived in chapter 16.

    >>> round(twist_stress(29_600, 0.868, 8.593, 58))
    155
    """
    return 3 * thread_arm * preload / (stress_diameter * stress_area)


@formula(symbols.k_tau)
def twist_factor(thread_arm: Value, stress_diameter: Value) -> Value:
    """Von Mises stress in a bolt that is being tightened, over its tensile stress.

    The shear stress is taken as uniform, as in VDI 2230. Derived in chapter 16.

    >>> round(twist_factor(0.868, 8.593), 3)
    1.129
    """
    return von_mises_stress(1, twist_stress(1, thread_arm, stress_diameter, 1))


@formula(symbols.F_perm)
def permissible_preload(
    yield_strength: Value,
    stress_area: Value,
    twist_factor: Value,
    utilisation: Value = 0.9,
) -> Value:
    """Preload at which tension and twist use `utilisation` of the yield strength.

    `assembly_preload` finds it from a `Thread` and a friction. Derived in chapter 16.

    >>> round(permissible_preload(640, 58, 1.129), -2)
    29600.0
    """
    return utilisation * yield_strength * stress_area / twist_factor


@formula(symbols.F_Mmax)
def tightest_preload(
    tightening_torque: Value, least_arm: Value, wrench_error: Value
) -> Value:
    """Greatest preload from a wrench's setting: most torque, least friction.

    Derived in chapter 16.

    >>> round(tightest_preload(42_000, 1.4, 0.1))
    33000
    """
    return tightening_torque * (1 + wrench_error) / least_arm


@formula(symbols.F_Mmin)
def slackest_preload(
    tightening_torque: Value, greatest_arm: Value, wrench_error: Value
) -> Value:
    """Least preload from a wrench's setting: least torque, most friction.

    Derived in chapter 16.

    >>> round(slackest_preload(42_000, 1.8, 0.1))
    21000
    """
    return tightening_torque * (1 - wrench_error) / greatest_arm


@formula(
    symbols.alpha_A,
    Requirement(
        lambda: symbols.a_max * (1 + 1e-12) < symbols.a_min,
        "greatest_arm must be at least least_arm",
    ),
)
def tightening_factor(
    least_arm: Value, greatest_arm: Value, wrench_error: Value
) -> Value:
    """Greatest preload over the least, from the limits of friction and wrench.

    Derived in chapter 16.

    >>> round(tightening_factor(1.4, 1.8, 0.1), 2)
    1.57
    """
    tightest = tightest_preload(1, least_arm, wrench_error)
    return tightest / slackest_preload(1, greatest_arm, wrench_error)
