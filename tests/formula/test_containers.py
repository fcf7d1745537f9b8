"""Masks, labels and units on their way into a formula, and results on their way on."""

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from typical import typical

import threadsym as ts
from threadsym.course.site.derivations import formulas

u = pint.UnitRegistry()
every_formula = pytest.mark.parametrize("name", formulas())
M10 = ts.Thread.parse("M10")


@every_formula
def test_a_masked_value_is_neither_checked_nor_used(name):
    formula = formulas()[name].general
    given = typical(formula)
    for argument, value in given.items():
        masked = np.ma.array([value, -999], mask=[0, 1])
        for form in (masked, [masked], [value, np.ma.masked]):
            answer = formula(**given | {argument: form}).ravel()
            assert list(answer.mask) == [False, True]
            assert answer[0] == pytest.approx(formula(**given))
        assert formula(**given | {argument: np.ma.masked}) is np.ma.masked
        assert masked.data[1] == -999


def test_masks_combine_and_pass_through_units_and_shares():
    row = np.ma.array([1, 2], mask=[0, 1])
    torque = ts.bearing_torque(u.Quantity(row, "N"), row[:, None], 1 * u.m)
    assert torque.magnitude.mask.tolist() == [[False, True], [True, True]]
    shares = ts.load_shares(2, np.ma.array([0.4, 7], mask=[0, 1]))
    assert shares.round(9).tolist() == [[0.6, 0.4], [None, None]]


@every_formula
def test_labels_in_different_orders_are_refused(name):
    formula = formulas()[name].general
    given = typical(formula)
    series = {k: pd.Series([x, x], ["a", "b"]) for k, x in given.items()}
    assert formula(**series) == pytest.approx([formula(**given)] * 2)
    for last in list(series)[1:][-1:]:
        with pytest.raises(ValueError, match=f"and {last} differ in their labels"):
            formula(**series | {last: series[last][::-1]})


def test_dimensions_must_pair_by_name_and_by_coordinate():
    x = xr.DataArray([1.0, 2.0], {"x": [10, 20]})
    y = xr.DataArray([3.0, 4.0], dims="y")
    for one, other in ((x, y), (x * y, x), (x * y, y * x)):
        with pytest.raises(ValueError, match="runs along.*xarray.broadcast"):
            ts.bearing_torque(one, 1, other)
    with pytest.raises(ValueError, match="Align"):
        ts.bearing_torque(x, 1, x[::-1])
    wide_x, wide_y = xr.broadcast(x, y)
    for other in (wide_y, y):
        assert ts.bearing_torque(wide_x, 1, other).tolist() == [[3, 4], [6, 8]]


def test_a_table_pairs_with_a_series_by_its_columns():
    table = pd.DataFrame([[1.0, 2.0], [3.0, 4.0]], ["a", "b"], ["c", "d"])
    assert ts.bearing_torque(table, 1, table.loc["a"]).tolist() == [[1, 4], [3, 8]]
    with pytest.raises(ValueError, match="Align"):
        ts.bearing_torque(table, 1, table["c"])
    with pytest.raises(ValueError, match=r"load\[0\] and load\[1\] differ"):
        ts.bearing_torque([table["c"], table["c"][::-1]], 1, 1)


def test_units_inside_an_array_are_converted():
    degrees = xr.DataArray([0.5, 1.2] * u.degree, dims="x")
    expected = ts.efficiency(np.radians([0.5, 1.2]), 0.1)
    assert ts.efficiency(degrees, 0.1).m_as("") == pytest.approx(expected)
    torques = xr.DataArray([48] * u.N * u.m, dims="x")
    faces = xr.DataArray([1.28] * u.cm, dims="x")
    preload = ts.preload_from_torque(M10, torques, 0.12, 0.12, faces)
    assert preload.m_as("kN") == pytest.approx([29.3], abs=0.05)
    per_cent = xr.DataArray([40] * u.percent, dims="x")
    assert ts.load_shares(2, per_cent)[0] == pytest.approx([0.6, 0.4])


def test_units_that_cannot_be_converted_are_refused():
    class OtherQuantity(np.ndarray):
        unit = "deg"

    noted = xr.DataArray([1.2], dims="x", attrs={"units": "degrees"})
    for angle in (noted, np.array([1.2]).view(OtherQuantity)):
        with pytest.raises(TypeError, match="lead_angle carries the unit deg"):
            ts.efficiency(angle, 0.1)


@every_formula
def test_a_result_is_fit_to_be_an_argument(name):
    """A formula's result lies within the range of its own symbol.

    Tiny factors bring each formula to where rounding could leave that range.
    """
    formula = formulas()[name].general
    span, random = formula.result.declaration.range, np.random.default_rng(1)
    for _ in range(150):
        factors = random.choice([0, 1e-17, 1e-9, 1, 1, 1], len(formula.arguments))
        factors *= random.uniform(0.5, 1.5, len(factors))
        values = (factors * list(typical(formula).values())).tolist()
        try:
            answers = [formula(*values), formula(*([x] for x in values))[0]]
        except ValueError:
            continue
        assert not any(x < span.low or x > span.high for x in answers), values
