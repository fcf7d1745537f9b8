"""The scene of a group of bolts under an eccentric load."""

from typing import Any

import sympy as sp
from sympy import Matrix, cos, pi, sin

from threadsym.course.drawings.style import CONTACT, DRIVE, FRICTION, GUIDE, INK, STEEL
from threadsym.course.explorers.parts import SWEEP, Scene, Shape, label

_ORIGIN, _PER_MM, _PER_KN = Matrix([1.7, 1.68]), 0.015, 0.125  # inches


def shares_on_a_plate(
    positions: Any, force: Any, point: Any, shares: Matrix, slip_load: float
) -> Scene:
    """The scene of each bolt's share, as an arrow in its circle of friction.

    Lengths are in mm and forces in kN.
    """

    def place(spot: Any) -> Matrix:
        return _ORIGIN + _PER_MM * Matrix(spot)

    corners = [(-68, -68), (130, -68), (270, -22), (270, 22), (130, 108), (-68, 108)]
    plate = list(map(place, corners))
    shapes = [
        Shape("area", plate, STEEL, 0.6),
        Shape("line", [*plate, plate[0]], INK, 1),
    ]
    bolts = list(map(place, positions))
    ring = _PER_KN * slip_load * Matrix([cos(2 * pi * SWEEP), sin(2 * pi * SWEEP)])
    for bolt in bolts:
        shapes.append(Shape("area", [bolt + ring], "#fbe9dc", 1))
        shapes.append(Shape("line", [bolt + ring], FRICTION, 1))
    centroid = sum(bolts, sp.zeros(2, 1)) / len(bolts)
    for arm in (Matrix([0.07, 0]), Matrix([0, 0.07])):
        shapes.append(Shape("line", [centroid - arm, centroid + arm], GUIDE, 1.2))
    for k, bolt in enumerate(bolts):
        share = shares[k, :].T
        behind = -0.15 * share / sp.sqrt(share.dot(share) + 1e-9)
        shapes += [
            Shape("arrow", [bolt, bolt + _PER_KN * share], CONTACT, 2),
            Shape("dot", [bolt]),
            label(bolt + behind, str(k + 1)),
        ]
    hook, pull = place(point), _PER_KN * Matrix(force)
    shapes += [
        Shape("arrow", [hook, hook + pull], DRIVE, 2),
        Shape("dot", [hook], DRIVE),
    ]
    return Scene(3.5, shapes)
