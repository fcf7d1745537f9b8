"""A number rounded to significant figures, and written with its unit."""

import functools
import math
import re
from decimal import ROUND_HALF_UP, Decimal


@functools.lru_cache(4096)  # a line asks for the same figures many times
def rounded(value: float, digits: int) -> Decimal:
    """`value` to so many figures. If it has fewer of its own, it gains no zeros."""
    whole = Decimal(f"{value + 0.0:.12g}")
    last = Decimal(1).scaleb(whole.adjusted() - digits + 1)
    near = whole.quantize(last, ROUND_HALF_UP)
    if near.adjusted() > whole.adjusted():  # 9.996 has become 10.00
        near = near.quantize(last.scaleb(1))
    return whole.normalize() if near == whole else near


def own_digits(value: float) -> int:
    """How many figures it takes to write `value` exactly: 2 for 0.15, 12 for π."""
    return len(rounded(value, 12).as_tuple().digits)


def reproduces(keyed: float, value: float, digits: int) -> bool:
    """Whether `keyed` is well within a unit of the last figure shown of `value`."""
    shown = rounded(value, digits)
    unit = 10.0 ** (shown.adjusted() - digits + 1) if shown else 1e-9
    return math.isfinite(keyed) and abs(keyed - float(shown)) <= 0.9 * unit


def number(value: Decimal) -> str:
    """`value` in LaTeX: thin spaces from 10 000 on, a power of ten at the extremes."""
    if value and not -5 <= value.adjusted() < 8:
        return rf"{value.scaleb(-value.adjusted()):f} \times 10^{{{value.adjusted()}}}"
    return f"{value:,f}".replace(",", r"\," if abs(value) >= 10_000 else "")


def bracketed(unit: str) -> str:
    """`unit` with brackets round a product after its slash: µm/(m·K)."""
    return re.sub("/(.*·.*)", r"/(\1)", unit)


def with_unit(value: Decimal, unit: str) -> str:
    if unit in ("", "°"):
        return number(value) + r"^\circ" * bool(unit)
    if unit == "%":
        return number(value) + r"\,\%"
    unit = bracketed(unit)
    for plain, typeset in (("·", r"{\cdot}"), ("²", "^2"), ("³", "^3"), ("⁴", "^4")):
        unit = unit.replace(plain, typeset)
    body = rf"\mathrm{{{unit.removeprefix('1')}}}".replace(r"\mathrm{µ", r"\mu\mathrm{")
    return rf"{number(value)}\ {body}"
