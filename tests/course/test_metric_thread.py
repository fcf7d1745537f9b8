"""The finite elements of the metric thread, against exact solutions and statics."""

import gc
import math
import subprocess
import sys
import tracemalloc
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import threadsym as ts
from threadsym.course.elasticity import MetricJoint, MetricModel, metric_thread, solid
from threadsym.course.elasticity.benchmarks import cavity
from threadsym.course.elasticity.metric import DIVISIONS

M12, FINE, M64 = map(ts.Thread.parse, ("M12", "M12x1", "M64"))
PLAIN = MetricJoint(M12, 6, 18, 13.5)
JOINTS = {
    "plain": PLAIN,
    "close seat": replace(PLAIN, seat_diameter=12),
    "seat in the layers": replace(PLAIN, seat_diameter=12.5),
    "plate": replace(PLAIN, plate_thickness=20),
    "undercut": MetricJoint(M12, 6, 18, 14, np.linspace(0.875, 0, 6)),
    "tension nut": MetricJoint(M12, 6, 21.6, 16.8, hanging=4, lip_diameter=13.05),
    "fine": MetricJoint(FINE, 10, 18, 13.5),
    "large": MetricJoint(M64, 8, 95, 70),
}
CHAPTER = 3  # the divisions that chapter 20 uses
model = cache(MetricModel)


@cache
def solved(joint, divisions, friction):
    on_seat = friction if joint.plate_thickness else 0
    return model(joint, divisions).solve(friction, on_seat)


@pytest.mark.parametrize(("divisions", "error"), [(CHAPTER, 0.015), (8, 0.003)])
def test_the_stress_around_a_spherical_cavity(divisions, error):
    """The elements give Southwell and Gough's solution, whose peak is 2.045."""
    latitudes, stresses = cavity(divisions)
    exact = (27 - 15 * 0.3 - 30 * np.sin(latitudes) ** 2) / (2 * (7 - 5 * 0.3))
    assert stresses == pytest.approx(exact, abs=2.045 * error)


@pytest.mark.slow
@pytest.mark.parametrize("name", JOINTS)
def test_shares_and_root_stresses_have_converged(name):
    joint = JOINTS[name]
    finest = model(joint, 10 if name == "plain" else 7)
    for friction in (0, 0.3):
        true = finest.solve(friction, friction if joint.plate_thickness else 0)
        found = solved(joint, CHAPTER, friction)
        assert found.shares == pytest.approx(true.shares, abs=0.003)
        assert found.root_stress == pytest.approx(true.root_stress, rel=0.01)
        assert found.nut_root_stress == pytest.approx(true.nut_root_stress, rel=0.06)
        if name == "plain":
            usual = metric_thread(M12, 6, 18, 13.5, friction)
            assert usual.shares == pytest.approx(true.shares, abs=0.0005)
            assert usual.root_stress == pytest.approx(true.root_stress, rel=0.002)


@pytest.mark.parametrize("friction", [0, 0.15, 0.5, 1])
@pytest.mark.parametrize("name", JOINTS)
def test_equilibrium_and_the_friction_cone_at_every_node(name, friction):
    joint = JOINTS[name]
    found = solved(joint, CHAPTER, friction)
    assert found.shares.sum() == pytest.approx(1, abs=1e-8)
    assert found.seat.normal.sum() == pytest.approx(1, abs=1e-8)
    for x in (found.flanks, found.seat)[: 2 if joint.plate_thickness else 1]:
        assert x.normal.min() >= 0 and x.gaps.min() > -1e-9
        assert abs(x.normal * x.gaps).max() < 1e-10
        assert (abs(x.shear) <= friction * x.normal + 1e-9).all()
        work = x.shear * x.slips + friction * x.normal * abs(x.slips)
        assert abs(work).max() < 1e-10  # what slips is opposed by its whole friction

    # The bolt's own stiffness must ask for just those forces, and the load.
    bolt, layout = found.model.bodies[0], found.model.layout
    left = solid.stiffness(bolt.basis) @ found.displacements[0]
    normal, shear = found.flanks.normal[..., None], found.flanks.shear[..., None]
    cos, sin = math.sqrt(3) / 2, 0.5
    left[bolt.unknowns(layout.flanks)] -= normal * (-sin, cos) + shear * (cos, sin)
    left[bolt.unknowns(layout.end)[:, 1]] += solid.ring_areas(layout.end[:, 0])
    left[bolt.unknowns(bolt.points[bolt.points[:, 0] < 1e-9])[:, 0]] = 0
    assert abs(left).max() < 1e-8


def test_the_mesh_has_the_standards_dimensions():
    layout, pitch = model(PLAIN, CHAPTER).layout, M12.pitch
    assert 2 * pitch * layout.flanks[:, 0, 0] == pytest.approx(10.106, abs=1e-3)
    assert 2 * pitch * layout.flanks[:, -1, 0] == pytest.approx(12)
    root = pitch * layout.bolt_roots[3]
    radius = 0.14434 * pitch
    centre = (9.853 / 2 + radius, pitch / 2)
    assert np.hypot(*(root - centre).T) == pytest.approx(radius, abs=1e-3)
    assert root[-1] == pytest.approx(pitch * layout.flanks[0, 0])
    assert 2 * pitch * layout.seat[[0, -1], 0] == pytest.approx([13.5, 18])


@pytest.mark.parametrize("name", JOINTS)
def test_the_blocks_join_without_a_crack(name):
    """Each body has one outline and no hole: corners less edges plus elements is 1."""
    for body in model(JOINTS[name], CHAPTER).bodies:
        mesh = body.basis.mesh
        assert len(np.unique(mesh.t)) - mesh.nfacets + mesh.nelements == 1
        assert len(body.points) == len(np.unique(body.points.round(6), axis=0))
    joint = JOINTS[name]
    edge = 2 * joint.thread.pitch * model(joint, CHAPTER).layout.seat[0, 0]
    assert edge == pytest.approx(max(joint.seat_diameter, joint.groove_diameter(0)))


@pytest.mark.slow
def test_the_surface_agrees_with_the_stress_just_under_it():
    found = solved(PLAIN, DIVISIONS, 0.15)
    (r, z), (radial, axial, _, shear), _ = solid.stresses(
        found.model.bodies[0].basis, found.displacements[0]
    )
    principal = (radial + axial) / 2 + np.hypot((radial - axial) / 2, shear)
    root = (abs(z - 0.5) < 0.11) & (r < found.model.layout.flanks[0, 0, 0] - 0.03)
    inside = principal[root].max() / found.model.nominal
    assert 0.93 * found.root_stress < inside < found.root_stress


def test_the_condensed_answer_balances_the_whole_bodies():
    """The work of the load is what the whole mesh stores, if nothing rubs."""
    found = solved(PLAIN, CHAPTER, 0)
    end, u = found.model.layout.end, np.concatenate(found.displacements)
    pulled = u[found.model.bodies[0].unknowns(end)[:, 1]]
    work = -solid.ring_areas(end[:, 0]) @ pulled
    assert u @ found.model.matrix @ u == pytest.approx(work, rel=1e-9)


def test_a_solved_model_keeps_little_memory():
    """A model and its solution keep under 2 MB, besides the bolt that they share.

    The shape functions alone would take 7 MB, and the stiffness matrix 3 MB.
    """
    solved(PLAIN, CHAPTER, 0.15)  # the bolt, which the new model shares
    tracemalloc.start()
    try:
        found = MetricModel(replace(PLAIN, nut_diameter=19), CHAPTER).solve(0.15)
        gc.collect()
        kept, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert found.model.bodies[0] is model(PLAIN, CHAPTER).bodies[0]
    assert kept < 2e6


MANY_MODELS = """
from pathlib import Path
import threadsym as ts
from threadsym.course.elasticity import MetricJoint, MetricModel

kept = []
for k in range(12):
    joint = MetricJoint(ts.Thread.parse("M12"), 6, 18 + k / 4, 13.5)
    kept.append(MetricModel(joint, 3).solve(0.15))
    print(Path("/proc/self/status").read_text().split("VmSize:")[1].split()[0])
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="It reads Linux's /proc.")
def test_many_models_reserve_little_memory():
    """Each model adds under 5 MB of address space, all of which a browser must find.

    `tracemalloc` cannot see SuperLU's factors, which reserve far more than they fill.
    """
    said = subprocess.check_output([sys.executable, "-c", MANY_MODELS], text=True)
    kilobytes = list(map(int, said.split()))
    assert kilobytes[11] - kilobytes[1] < 10 * 5000


def test_size_does_not_matter_and_one_thread_takes_everything():
    large = metric_thread(ts.Thread("metric", 120, 17.5), 6, 180, 135, 0.15, CHAPTER)
    small = solved(PLAIN, CHAPTER, 0.15)
    assert large.shares == pytest.approx(small.shares)
    assert large.root_stress == pytest.approx(small.root_stress)
    assert metric_thread(M12, 1, 18, 13.5, divisions=2).shares == pytest.approx([1])


def test_a_large_error_of_pitch_leaves_one_thread_to_carry():
    plain = model(PLAIN, CHAPTER)
    assert plain.solve(pitch_error=30).shares[-1] == pytest.approx(1)
    assert plain.solve(pitch_error=-30).shares[0] == pytest.approx(1)
    with pytest.raises(ValueError, match="friction of 0"):
        plain.solve(0.1, pitch_error=1)
    with pytest.raises(ValueError, match="needs a joint with a plate_thickness"):
        plain.solve(0.1, 0.1)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"thread": ts.Thread.parse("Tr12x3")}, "trapezoidal.*only the metric form"),
        ({"thread": ts.Thread.parse("1/2-13 UNC")}, "only the metric form"),
        ({"thread": ts.Thread("metric", 12, 1, 2)}, "with one start"),
        ({"thread": ts.Thread("metric", 12, 1e-3)}, "cannot be meshed"),
        ({"seat_diameter": 11}, "seat_diameter = 11 must be at least the major"),
        ({"seat_diameter": 18}, "nut_diameter = 18 must exceed seat_diameter"),
        ({"seat_diameter": 12, "nut_diameter": 12.2}, "to leave a wall"),
        ({"nut_diameter": math.nan}, "nut_diameter = nan"),
        ({"nut_diameter": 1e9}, "cannot be meshed"),
        ({"threads": 0}, "threads = 0"),
        ({"threads": 2.5}, "threads = 2.5"),
        ({"threads": 45}, "mesh is too large"),
        ({"threads": 1_000_000}, "mesh is too large"),
        ({"threads": 1, "divisions": 300}, "mesh is too large"),
        ({"divisions": 1}, "at least 2"),
        ({"friction": -0.1}, "friction = -0.1 must be from 0 to 1"),
        ({"friction": math.nan}, "friction = nan"),
    ],
)
def test_an_impossible_joint_is_named(change, words):
    given = {"thread": M12, "threads": 6, "nut_diameter": 18, "seat_diameter": 13.5}
    with pytest.raises(ValueError, match=words):
        metric_thread(**given | change)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"undercuts": (1, 1)}, "2 depths for 6 threads"),
        ({"undercuts": (-1,) * 6}, "must each be 0, or at least"),
        ({"undercuts": (1,) * 6}, "the undercut bore, 14"),
        ({"undercuts": (0, 0, 3, 0, 0, 0)}, "to leave a wall"),
        ({"hanging": 3}, "needs both"),
        ({"hanging": 6, "lip_diameter": 13}, "to leave the nut a flange"),
        ({"hanging": 3, "lip_diameter": 14}, "to pass through the seat"),
        ({"hanging": 3, "lip_diameter": 12.2}, "lip_diameter = 12.2 must be at least"),
        ({"plate_thickness": 0}, "plate_thickness = 0"),
    ],
)
def test_an_impossible_nut_is_named(change, words):
    with pytest.raises(ValueError, match=words):
        replace(PLAIN, **change)


def test_wrong_types():
    with pytest.raises(TypeError, match="must be a Thread"):
        metric_thread("M12", 6, 18, 13.5)
    with pytest.raises(TypeError, match="friction must be a plain number"):
        metric_thread(M12, 6, 18, 13.5, "0.1")
