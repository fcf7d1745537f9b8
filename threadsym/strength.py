"""The core of a power screw as a round bar: its stress and its buckling."""

from sympy import Piecewise, pi, sqrt

from threadsym import symbols
from threadsym.formula import Value, formula


@formula(symbols.sigma_v)
def von_mises_stress(core_stress: Value, shear_stress: Value) -> Value:
    """Von Mises stress of a normal stress and a shear stress that act together.

    Derived in chapter 15.

    >>> round(von_mises_stress(510, 155))
    576
    """
    return sqrt(core_stress**2 + 3 * shear_stress**2)


@formula(symbols.sigma_v)
def equivalent_stress(load: Value, torque: Value, core_diameter: Value) -> Value:
    """Von Mises stress at the surface of an elastic core under load and torque.

    Derived in chapter 15.

    >>> round(equivalent_stress(6400, 26_180, 28), 1)
    14.8
    """
    axial = 4 * load / (pi * core_diameter**2)
    shear = 16 * torque / (pi * core_diameter**3)
    return von_mises_stress(axial, shear)


@formula(symbols.Q_k)
def buckling_load(
    core_diameter: Value, buckling_length: Value, modulus: Value, yield_strength: Value
) -> Value:
    """Load at which a screw buckles: Euler's if slender, Johnson's if stocky.

    `buckling_length` is the length of the equivalent pin-ended strut, twice the free
    length for a jack. Derived in chapter 15.

    >>> round(buckling_load(20, 1000, 210_000, 300))
    16278
    """
    euler = modulus * (pi * core_diameter / (4 * buckling_length)) ** 2
    johnson = yield_strength - yield_strength**2 / (4 * euler)
    stress = Piecewise((euler, euler <= yield_strength / 2), (johnson, True))
    return stress * pi * core_diameter**2 / 4
