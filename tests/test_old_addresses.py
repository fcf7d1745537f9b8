"""What has moved since a release is still found at its old address."""

import pickle

import threadsym as ts


def test_a_lecturers_file_may_borrow_from_our_problems():
    from threadsym.course import problem_sets
    from threadsym.course.problems.chapters import derived
    from threadsym.course.problems.chapters.c10_load_sharing import DECAY

    assert derived is problem_sets.derived
    assert ("eq-decay", DECAY) in problem_sets.DERIVED


def test_a_bolt_that_was_pickled_by_0_2_0_loads():
    stored = (
        b"c__builtin__\ngetattr\n(cthreadsym.standard.bolt\nBolt\nVparse\ntR"
        b"(VM8x30 8.8\ntR."
    )
    assert pickle.loads(stored) == ts.Bolt.parse("M8x30 8.8")
