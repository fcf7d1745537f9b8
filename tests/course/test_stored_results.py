"""Figures that are stored in the problems and the package, against the elements."""

from functools import lru_cache

import pytest
from scipy.optimize import brentq

import threadsym as ts
from threadsym.course.elasticity import MetricJoint, MetricModel, square_thread_shares
from threadsym.course.problem_sets import c13_finite_elements as c13
from threadsym.course.problem_sets import c20_real_thread as c20
from threadsym.symbols import D, P, d, d_c, z

FACTORS = [*c20.HANGERS, *(x for pair in c20.HOLES for x in pair), *c20.STUCK.values()]
SHARES = [x for row in c20.ANCHORS for x in row]
model = lru_cache(maxsize=8)(MetricModel)


def solved(stored):
    thread, *sizes = stored[:4]
    joint = MetricJoint(ts.Thread.parse(thread), *sizes, **stored.shape)
    on_seat = stored.friction if joint.plate_thickness else 0
    return model(joint, stored.divisions).solve(stored.friction, on_seat)


def rounded_like(figure, value):
    return f"{value:.{len(figure.partition('.')[2])}f}"


def name(stored):
    return f"{stored.thread} {stored.figure}"


@pytest.mark.slow
@pytest.mark.parametrize("stored", FACTORS, ids=name)
def test_a_stress_concentration_factor_is_the_models(stored):
    assert rounded_like(stored.figure, solved(stored).root_stress) == stored.figure


@pytest.mark.slow
@pytest.mark.parametrize("stored", SHARES, ids=name)
def test_a_first_share_is_the_models(stored):
    assert rounded_like(stored.figure, 100 * solved(stored).shares[0]) == stored.figure


def test_the_usual_tooth_factor_is_the_fit_to_the_joint_of_chapter_13():
    share = square_thread_shares(16, 20, 4, 6, 32, 22)[0]

    def miss(factor):
        return ts.load_shares(6, ts.elastic_coupling(16, 20, 4, 32, factor))[0] - share

    assert round(brentq(miss, 1, 10), 1) == c13.TOOTH_FACTOR


@pytest.mark.slow
def test_the_allowance_on_the_tie_bars_covers_the_chains_error():
    problem = next(x for x in c13.PROBLEMS if x.title.startswith("Tie bars"))
    allowance = next(x[1] for x in problem.steps if x[0] == c13.psi_d) - c13.psi_1
    bars, counts, *_ = problem.choices
    for bar in bars:
        sizes = bar[d_c], bar[d], bar[P]
        for count in (row[z] for row in counts):
            true = square_thread_shares(*sizes, count, bar[D], 1.1 * bar[d])[0]
            chain = ts.load_shares(count, ts.elastic_coupling(*sizes, bar[D]))[0]
            assert true < chain + allowance
