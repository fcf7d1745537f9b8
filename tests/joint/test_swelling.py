import math

import pytest

import threadsym as ts
from threadsym.course.elasticity import loaded_ring

BETA = math.radians(30)


@pytest.mark.parametrize("friction", [0, 0.2])
def test_against_a_ring_of_finite_elements(friction):
    """The compliance matches that of a ring of finite elements under a unit force.

    The thread has a diameter of 2 and a pitch of 0.5, and the nut a diameter of 4.
    """
    pressure = math.tan(BETA - math.atan(friction)) / (math.pi * 2 * 0.5)
    (r, _), (u, _) = loaded_ring(
        1, 2, 0.5, 12, lambda r, z: (-pressure * (r < 1 + 1e-9), 0, 0, 0)
    )
    apart = u[r == 1].mean() + 0.7 * pressure  # the bolt is under a uniform stress
    found = ts.joint.swelling_compliance(2, 0.5, 4, 1, BETA, friction)
    assert found == pytest.approx(apart * math.tan(BETA), rel=1e-4)


def test_square_or_stuck_flanks_do_not_give():
    assert ts.joint.swelling_compliance(10, 2, 18, 1, 0) == 0
    assert ts.joint.swelling_compliance(10, 2, 18, 1, BETA, 0.7) == 0


def test_a_nut_needs_a_wall():
    with pytest.raises(ValueError, match="nut_diameter must exceed pitch_diameter"):
        ts.joint.swelling_compliance(10, 2, 10, 1, BETA)
