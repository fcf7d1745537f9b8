"""Formulas as the sheets and keys set them."""

import re

import pytest

from threadsym.course.sheets import moodle_text
from threadsym.course.sheets.mathml import as_html


@pytest.mark.parametrize(
    ("latex", "unit"),
    [
        (r"\mathrm{N}", "N"),
        (r"\mathrm{N{\cdot}m}", "N·m"),
        (r"\mathrm{N/mm^2}", "N/mm²"),
        (r"\mu\mathrm{m/(m{\cdot}K)}", "µm/(m·K)"),
    ],
)
def test_a_unit_is_upright(latex, unit):
    page = as_html(rf"$\mu\mathrm{{d}} = 3\ {latex}$")
    assert f"<mtext>{unit}</mtext>" in page
    assert re.findall("<mi>(.*?)</mi>", page) == ["μ"]


@pytest.mark.parametrize("convert", [as_html, moodle_text.as_html])
@pytest.mark.parametrize("latex", [r"\max\left(15, 32\right)", r"\min(15,32)"])
def test_two_arguments_cannot_be_read_as_one_decimal(convert, latex):
    shown = re.sub("<[^>]*>", "", convert(f"${latex}$"))
    assert "15;" in shown and "," not in shown
