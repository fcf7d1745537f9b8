"""The formulas against a numerical equilibrium that shares no code with them.

The model below knows no lead angle, friction angle or sec γ. It takes points on the
flank, finds normals by finite differences, and sums forces and moments as vectors.
"""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.optimize import brentq

import threadsym as ts


def contact(radius, lead, flank, friction, sense):
    """Axial force and moment on the screw, and power lost, under uneven pressure."""

    def point(s, turn):
        height = lead * turn / (2 * math.pi) + (s - radius) * math.tan(flank)
        return np.array([s * math.cos(turn), s * math.sin(turn), height])

    force, moment, lost, step = np.zeros(3), np.zeros(3), 0, 1e-5
    for turn in np.linspace(0, 11, 7):
        across = point(radius + step, turn) - point(radius - step, turn)
        velocity = (point(radius, turn + step) - point(radius, turn - step)) / step / 2
        normal = np.cross(across, velocity)
        speed = np.linalg.norm(velocity)
        pressing = math.exp(-turn / 4)
        piece = normal / np.linalg.norm(normal) - sense * friction * velocity / speed
        force += pressing * piece
        moment += pressing * np.cross(point(radius, turn), piece)
        lost += pressing * friction * speed
    return force[2], moment[2], lost


def torque(load, radius, lead, flank, friction, sense):
    axial, moment, _ = contact(radius, lead, flank, friction, sense)
    return -sense * moment * load / axial


screws = st.tuples(
    st.floats(1, 50), st.floats(0.1, 150), st.floats(0, 0.87), st.floats(0, 0.8)
)


@given(screws)
def test_torques_balance_the_contact_forces(screw):
    radius, lead, flank, friction = screw
    arguments = (700, radius, ts.lead_angle(lead, radius), friction, flank)
    near = {"rel": 1e-6, "abs": 1e-3}
    lowering = torque(700, *screw, sense=-1)
    assert ts.lowering_torque(*arguments) == pytest.approx(lowering, **near)

    axial = contact(*screw, sense=1)[0]
    assume(abs(axial) > 0.01)
    raising = torque(700, *screw, sense=1) if axial > 0 else math.inf
    assert ts.raising_torque(*arguments) == pytest.approx(raising, **near)


@given(screws)
def test_efficiencies_account_for_the_heat(screw):
    radius, lead, flank, friction = screw
    angles = (ts.lead_angle(lead, radius), friction, flank)
    axial, _, lost = contact(*screw, sense=1)
    lifted = max(axial, 0) * lead / (2 * math.pi)
    assert ts.efficiency(*angles) == pytest.approx(lifted / (lifted + lost), abs=1e-6)

    axial, _, lost = contact(*screw, sense=-1)
    back = max(1 - lost / (axial * lead / (2 * math.pi)), 0)
    assert ts.backdrive_efficiency(*angles) == pytest.approx(back, abs=1e-6)


@pytest.mark.parametrize("friction", [1e-3, 0.15, 0.9, 1.0, 2.5])
@pytest.mark.parametrize("flank", [0, 0.5, 0.87])
def test_the_limit_is_where_the_lowering_torque_vanishes(friction, flank):
    lead = brentq(lambda x: torque(1, 1, x, flank, friction, sense=-1), 1e-6, 100)
    expected = math.atan2(lead, 2 * math.pi)
    assert ts.self_locking_limit(friction, flank) == pytest.approx(expected, rel=1e-6)


def test_the_model_tells_the_cone_from_the_helicoid():
    cone = ts.cone.raising_torque(1, 1, ts.lead_angle(4, 1), 0.2, 0.6)
    assert cone > 1.01 * torque(1, 1, 4, 0.6, 0.2, sense=1)


@given(screws)
def test_the_cone_is_a_square_thread_with_the_friction_of_a_level_cone(screw):
    radius, lead, flank, friction = screw
    grip = torque(1, 1, 0, flank, friction, sense=1)
    arguments = (1, radius, ts.lead_angle(lead, radius), friction, flank)
    lowering = torque(1, radius, lead, 0, grip, sense=-1)
    assert ts.cone.lowering_torque(*arguments) == pytest.approx(lowering, 1e-6, 1e-6)
    assume(contact(radius, lead, 0, grip, sense=1)[0] > 0.01)
    raising = torque(1, radius, lead, 0, grip, sense=1)
    assert ts.cone.raising_torque(*arguments) == pytest.approx(raising, rel=1e-6)


def test_the_holding_limit_is_where_the_face_just_holds():
    lead = brentq(lambda x: torque(1, 9, x, 0, 0.1, sense=-1) + 0.2 * 14, 0.1, 100)
    expected = math.atan2(lead, 18 * math.pi)
    assert ts.cone.holding_limit(9, 0.1, 0.2, 14) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "power"),
    [(ts.uniform_pressure_radius, 0), (ts.uniform_wear_radius, -1)],
)
def test_friction_radii_by_quadrature(formula, power):
    load, moment = (quad(lambda s, k=k: s ** (power + k), 3, 11)[0] for k in (1, 2))
    assert formula(3, 11) == pytest.approx(moment / load)


@pytest.mark.parametrize("resisting", [900, -900])
def test_neck_friction_always_opposes_the_turning(resisting):
    force = ts.hand_force(resisting, 200, 0.2, 30)
    assert force * 200 == pytest.approx(resisting + 0.2 * abs(force) * 30)


def test_shigley_example_8_1():
    """The torques match those quoted from Mechanical Engineering Design.

    Loads are in kN and lengths in mm, so the torques are in N·m.
    """
    screw = (6.4, 15, ts.lead_angle(8, 15), 0.08)
    assert round(ts.raising_torque(*screw), 2) == 15.94
    assert round(ts.lowering_torque(*screw), 3) == -0.466
    assert round(ts.bearing_torque(6.4, 0.08, 20), 2) == 10.24
