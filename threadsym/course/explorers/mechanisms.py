"""Scenes that are drawings: the block on its slope, and the sphere."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import sympy as sp
from sympy import Matrix, cos, pi, sin

import threadsym as ts
from threadsym.course.drawings.style import (
    BRONZE,
    CONTACT,
    DRIVE,
    FRICTION,
    GUIDE,
    INK,
    LOAD,
    NORMAL,
)
from threadsym.course.explorers.parts import SWEEP, Scene, Shape, Slider, label
from threadsym.symbols import alpha, beta


def _along(angle: Any) -> Matrix:
    return Matrix([cos(angle), sin(angle)])


def lowering_triangle(push: sp.Expr) -> Scene:
    """A block sliding down, and its forces. `push` is the lowering torque over Qr."""
    rho, up, right = ts.friction_angle.expr, Matrix([0, 1]), Matrix([1, 0])
    along, normal = _along(alpha), _along(alpha + pi / 2)
    seat = Matrix([1.7, 1.35])
    foot, top = seat - 1.45 * along, seat + 1.45 * along
    wedge = [foot, Matrix([top[0], foot[1]]), top]
    corners = ((-0.4, 0), (0.4, 0), (0.4, 0.5), (-0.4, 0.5), (-0.4, 0))
    block = [seat + x * along + y * normal for x, y in corners]
    rim = [seat + 1.65 * _along(alpha + pi / 2 + k * rho) for k in (1, -1)]
    contact = seat + 1.65 * _along(alpha + pi / 2 - rho)
    shapes = [
        Shape("area", wedge, BRONZE, 1),
        Shape("line", [*wedge, foot], INK, 1),
        Shape("area", block, "#dde3e9", 1),
        Shape("line", block, INK, 1),
        Shape("area", [seat, *rim], FRICTION, 0.18),
        Shape("dashed", [seat, seat + 1.9 * up], GUIDE, 0.9),
        Shape("arrow", [seat, contact], CONTACT, 2),
        label(seat + 1.1 * (contact - seat), "W", CONTACT),
    ]
    base = Matrix([5.0, 0.95])
    apex, corner = base + 1.7 * up, base - 1.7 * push * right
    shapes += [
        Shape("arrow", [apex, base], LOAD, 2),
        Shape("arrow", [base, corner], DRIVE, 2),
        Shape("arrow", [corner, apex], CONTACT, 2),
    ]
    for side, when, words in (
        (1, push >= 0, "drive it down"),
        (-1, push < 0, "hold it back"),
    ):
        shapes += [
            replace(text, when=when)
            for text in (
                label((base + apex) / 2 + 0.17 * side * right, "Q"),
                label((corner + apex) / 2 - 0.22 * side * right, "W", CONTACT),
                label(base - 0.35 * up, f"F: {words}", DRIVE),
            )
        ]
    return Scene(3.35, shapes)


def _unit(vector: Matrix) -> Matrix:
    return vector / sp.sqrt(vector.dot(vector))


def _arc(start: Matrix, end: Matrix) -> Matrix:
    return _unit((1 - SWEEP) * start + SWEEP * end)


def spherical_triangles() -> Scene:
    """Zierold's triangles on a sphere that turns, and γ beside β on a protractor."""
    turn, tilt = sp.symbols("turn tilt", real=True)
    eye = Matrix([cos(tilt) * cos(turn), -cos(tilt) * sin(turn), sin(tilt)])
    right = Matrix([sin(turn), cos(turn), 0])
    upward = Matrix([-sin(tilt) * cos(turn), sin(tilt) * sin(turn), cos(tilt)])
    centre, radius = Matrix([2.35, 2.35]), 1.95

    def flat(point: Matrix) -> Matrix:
        return centre + radius * Matrix([right.dot(point), upward.dot(point)])

    def curve(points: Matrix, colour: str, width: float) -> list[Shape]:
        """The shapes of a curve on the sphere: faint behind it, and strong in front."""
        x, y = flat(points)
        front = sp.Piecewise((x, eye.dot(points) >= 0), (sp.oo, True))
        faint = Shape("dashed", [(x, y)], colour, width / 3)
        return [faint, Shape("line", [(front, y)], colour, width)]

    gamma, rho = sp.acos(1 / ts.sec_gamma.expr), ts.friction_angle.expr
    x, y, z = (sp.eye(3)[:, k] for k in range(3))
    t = cos(alpha) * x - sin(alpha) * z
    g = -cos(beta) * y - sin(beta) * z
    up_the_cylinder = sin(alpha) * x + cos(alpha) * z
    n = cos(gamma) * up_the_cylinder - sin(gamma) * y
    w = cos(rho) * n + sin(rho) * t

    ring = _along(2 * pi * SWEEP)
    shapes = [
        Shape("area", [centre + radius * ring], "#eef1f4", 1),
        Shape("line", [centre + radius * ring], GUIDE, 0.8),
        *curve(Matrix([*ring, 0]), "#b4bcc5", 0.9),
    ]
    shapes += [
        Shape("line", [centre, flat(v)], "#b4bcc5", 0.7) for v in (x, z, -z, t, g, n)
    ]
    triangles = [
        ((t, z, w), "#9ad4bf", "2", 0.6 * x + 0.8 * z + w),
        ((t, x, w), "#f7a56e", "1", 0.55 * t + 1.5 * x + w),
        ((t, -z, g), "#ecd290", "3", 0.6 * t + g - 0.45 * z),
    ]
    for corners, colour, _, _ in triangles:
        sides = [flat(_arc(a, b)) for a, b in pairwise([*corners, t])]
        shapes.append(Shape("area", sides, colour, 0.75))
    for a, b, colour, width in (
        (w, z, INK, 1),
        (w, x, INK, 1),
        (g, -z, INK, 1),
        (z, x, DRIVE, 2.4),
        (x, -z, DRIVE, 2.4),
        (t, n, CONTACT, 2.4),
        (t, g, "#9a7415", 2.4),
    ):
        shapes += curve(_arc(a, b), colour, width)
    corner = cos(0.25) * t + sin(0.25) * _arc(up_the_cylinder, n)
    shapes += curve(corner, INK, 1.2) + curve(_arc(-y, g), GUIDE, 2.4)
    shapes += [
        label(flat(_unit(t + 0.2 * (up_the_cylinder + n))), "γ"),
        label(flat(_unit(g - y + 0.22 * x)), "β", GUIDE),
        *(label(flat(_unit(spot)), name) for _, _, name, spot in triangles),
        Shape("dot", [centre]),
    ]
    for point, aside, name, colour in (
        (x, y, "x", INK),
        (z, z, "z", INK),
        (-z, -z, "−z", INK),
        (t, y, "t", FRICTION),
        (g, g - 0.6 * x, "g", INK),
        (n, -1.4 * t, "n", NORMAL),
        (w, 1.2 * t.cross(n), "w", CONTACT),
    ):
        spot = point + 0.1 * aside
        shapes += [Shape("dot", [flat(point)], colour), label(flat(spot), name, colour)]

    pivot = Matrix([4.75, 1.65])
    shapes.append(Shape("line", [pivot, pivot + Matrix([1.35, 0])], GUIDE, 0.8))
    shapes.append(
        Shape("area", [pivot, pivot + 1.0 * _along(gamma * SWEEP)], CONTACT, 0.25)
    )
    for angle, length, name, colour in (
        (beta, 1.35, "β", GUIDE),
        (gamma, 1.0, "γ", CONTACT),
    ):
        shapes.append(Shape("line", [pivot, pivot + length * _along(angle)], colour, 2))
        spot = pivot + (length + 0.14) * _along(angle if name == "β" else angle / 2)
        shapes.append(label(spot + Matrix([0, 0.1 * (name == "β")]), name, colour))
    view = [
        Slider("Turn the sphere", turn, -180, 180, 32, 1, "°"),
        Slider("Tilt it", tilt, -90, 90, 8, 1, "°"),
    ]
    return Scene(4.7, shapes, view)
