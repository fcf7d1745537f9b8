"""A formula that is called with symbols and its own defaults can go into a proof."""

import inspect

import pytest
import sympy as sp
from typical import typical

import threadsym as ts
from threadsym.course import prove
from threadsym.course.site.derivations import formulas
from threadsym.symbols import E, d_f, d_h, h_f, l_e

BY_HAND = {
    "tooth_factor": sp.Rational(16, 5),
    "utilisation": sp.Rational(9, 10),
    "poisson_ratio": sp.Rational(3, 10),
    "head_allowance": sp.Rational(1, 2),
    "nut_allowance": sp.Rational(2, 5),
    "cone_angle": sp.pi / 6,
    "flank_angle": sp.pi / 6,
}


@pytest.mark.parametrize("name", formulas())
def test_symbols_and_defaults_give_an_exact_expression(name):
    formula = formulas()[name].general
    parameters = inspect.signature(formula).parameters.values()
    defaults = {x.name: x.default for x in parameters if x.default is not x.empty}
    needed = {
        x: ts.symbols.by_argument(x) for x in typical(formula) if x not in defaults
    }
    found = formula(**needed)
    assert not found.has(sp.Float)
    if floats := [x for x, value in defaults.items() if isinstance(value, float)]:
        prove(found, formula(**needed, **{x: BY_HAND[x] for x in floats}))


def test_functions_that_are_built_on_formulas_are_exact_too():
    cone = ts.joint.frustum_stiffness(h_f, d_f, d_h, E)
    prove(
        ts.joint.plate_stiffness([(2 * h_f, E)], d_f, d_h).subs(h_f, 1),
        cone.subs(h_f, 1) / 2,
    )
    sizes = map(sp.Rational, ("1.5", "9.732", "8.862", "8.676", "9.206"))
    assert not ts.joint.thread_strength(l_e, *sizes, 480, 186).has(sp.Float)


def test_another_float_stays_a_float():
    assert ts.joint.frustum_stiffness(h_f, d_f, d_h, E, 0.5).has(sp.Float)
