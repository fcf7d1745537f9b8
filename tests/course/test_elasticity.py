"""The finite elements of the square thread, against exact solutions and statics."""

import math

import numpy as np
import pytest

import threadsym as ts
from threadsym.course.elasticity import Joint, loaded_ring, solve, square_thread_shares

EXAMPLE = {
    "core_diameter": 16,
    "outer_diameter": 20,
    "pitch": 4,
    "threads": 6,
    "nut_diameter": 32,
    "seat_diameter": 22,
}


def test_lames_tube_converges_at_third_order():
    """The elements approach Lamé's open tube of radii 1 and 2, under unit pressure."""

    def stresses(r, z):
        return (1 - 4 / r**2) / 3, 0, (1 + 4 / r**2) / 3, 0

    errors = []
    for divisions in (8, 16):
        (r, z), found = loaded_ring(1, 2, 1, divisions, stresses)
        exact = [(0.7 * r + 1.3 * 4 / r) / 3, -0.6 * z / 3]
        errors.append(abs(found - exact).max())
    assert errors[1] < 1e-4 and math.log2(errors[0] / errors[1]) > 2.7


def test_flanks_press_or_part_and_the_forces_balance():
    solution = solve(Joint(16, 20, 4, 3, 36, 28, undercuts=(3, 2, 0)), divisions=4)
    parted = solution.gaps > 1e-9
    assert parted.any() and solution.gaps.min() > -1e-9
    assert (solution.forces[parted] == 0).all()
    assert solution.forces.sum() == pytest.approx(1, abs=1e-9)
    assert solution.seat_force == pytest.approx(1, abs=1e-9)


def test_the_shares_converge():
    a, b, c = (square_thread_shares(**EXAMPLE, divisions=n) for n in (2, 4, 8))
    assert abs(c - b).max() < abs(b - a).max() / 2
    assert square_thread_shares(**EXAMPLE) == pytest.approx(c, abs=1e-3)


@pytest.mark.parametrize("scale", [1e-3, 1 / 25.4, 1e4])
def test_the_unit_of_length_does_not_matter(scale):
    scaled = {k: v if k == "threads" else v * scale for k, v in EXAMPLE.items()}
    expected = square_thread_shares(**EXAMPLE, divisions=3)
    assert square_thread_shares(**scaled, divisions=3) == pytest.approx(expected)


def test_long_teeth_on_a_thick_core_share_evenly():
    joint = Joint(40, 60, 2, 3, 70, 62)
    shares = solve(joint, 2, rigid_ring=True, even_pressure=True).shares
    # The last tooth is softer, since it has no core above it.
    assert shares[0] == pytest.approx(shares[1], rel=0.01)


def test_one_thread_takes_everything():
    assert square_thread_shares(16, 20, 4, 1, 32, 20) == pytest.approx([1])


def test_the_repaired_chain_on_a_joint_outside_the_book():
    true = square_thread_shares(42, 50, 8, 7, 78, 55)
    chain = ts.load_shares(7, ts.elastic_coupling(42, 50, 8, 78))
    assert chain.max() == pytest.approx(true.max(), abs=0.04)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"outer_diameter": 16}, "outer_diameter = 16 must exceed core_diameter"),
        ({"seat_diameter": 19}, "seat_diameter = 19 must be at least outer_diameter"),
        ({"seat_diameter": 32}, "nut_diameter = 32 must exceed seat_diameter"),
        ({"pitch": 0}, "pitch = 0 must be above 0"),
        ({"core_diameter": np.nan}, "core_diameter = nan"),
        ({"threads": 2.5}, "threads = 2.5"),
        ({"threads": 1_000_000}, "mesh is too large"),
        ({"pitch": 1e-9}, "mesh is too large"),
        ({"divisions": 500}, "mesh is too large"),
        ({"divisions": 0}, "divisions = 0"),
    ],
)
def test_an_impossible_joint_is_named(change, words):
    with pytest.raises(ValueError, match=words):
        square_thread_shares(**EXAMPLE | change)


def test_bad_undercuts_and_types():
    with pytest.raises(ValueError, match="2 depths for 6 threads"):
        Joint(**EXAMPLE, undercuts=(1, 1))
    with pytest.raises(ValueError, match="the undercut bore = 24"):
        Joint(**EXAMPLE, undercuts=(2,) * 6)
    with pytest.raises(TypeError, match="pitch must be a plain number"):
        square_thread_shares(**EXAMPLE | {"pitch": "4"})
