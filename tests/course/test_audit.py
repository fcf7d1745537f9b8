"""The rule for verdicts, and the checks that keep each record true to it."""

import math
from dataclasses import replace

import pytest

from threadsym.course import AuditError, Replayed, audit, report
from threadsym.course.auditing import records
from threadsym.course.auditing.verdicts import check, verdict

RECORD = records.Record("A Book", "p. 1", "efficiency", "0.49", "agrees", "0.4888")


@pytest.mark.parametrize(
    ("printed", "ours", "theirs", "expected"),
    [
        ("0.49", 0.4851, None, "agrees"),
        ("0.49", 0.4849, None, "rounding"),
        ("0.49", 0.4801, None, "rounding"),
        ("0.49", 0.4799, None, "erratum"),
        ("0.490", 0.4852, None, "rounding"),
        ("0.490", 0.4851, None, "erratum"),
        ("0.490", 0.4, 0.4903, "rounding"),
        ("0.490", 0.4, 0.4906, "erratum"),
        ("−0.135", 0.135, None, "erratum"),
        ("2°38′", math.radians(2 + 38.4 / 60), None, "agrees"),
        ("5°", math.radians(2.48), None, "erratum"),
        ("26 %", 0.262, None, "agrees"),
        ("1/4", 0.2513, None, "agrees"),
        ("1/4", 0.15, None, "erratum"),
        ("0.49", None, None, "open"),
    ],
)
def test_the_rule(printed, ours, theirs, expected):
    assert verdict(printed, ours, theirs) == expected


@pytest.mark.parametrize(
    "change",
    [
        {"printed": "0.48"},
        {"printed": "0.94"},
        {"ours": "0.4887"},
        {"verdict": "rounding", "reason": "Too lenient."},
        {"verdict": "erratum", "reason": "Unfair."},
        {"verdict": "open", "reason": "Idle.", "ours": "", "missing": "nothing"},
    ],
)
def test_a_changed_record_fails(change):
    check(RECORD, 0.48876)
    with pytest.raises(AuditError, match="A Book, p. 1: efficiency"):
        check(replace(RECORD, **change), 0.48876)


def test_a_replay_cannot_make_a_number_agree():
    with pytest.raises(AuditError, match="That is 'rounding'"):
        check(RECORD, Replayed(ours=0.3, theirs=0.49))


@pytest.mark.parametrize(
    "change", [{"verdict": "fine"}, {"verdict": "erratum"}, {"ours": ""}]
)
def test_an_incomplete_record_is_refused(change):
    with pytest.raises(ValueError, match="A Book, efficiency"):
        replace(RECORD, **change)


def test_an_example_is_audited_whole():
    with pytest.raises(AuditError, match="needs values for .*train"):
        audit("lectures-cart", uphill=2)
    with pytest.raises(AuditError, match="No example is named"):
        audit("lectures-carts")


def test_a_reported_number_is_checked(capsys):
    report("angle", math.radians(2.484), "2.48°")
    assert capsys.readouterr().out == "angle: 2.48°\n"
    with pytest.raises(AssertionError, match="the text says 2.48°"):
        report("angle", math.radians(2.486), "2.48°")


@pytest.mark.parametrize("text", ["about one", "1 000 kgf", "1 × 10⁶"])
def test_digits_are_never_misread(text):
    with pytest.raises(ValueError, match="Cannot read"):
        report("load", 1, text)


def test_nan_gets_no_verdict():
    with pytest.raises(AuditError, match="no number"):
        verdict("0.49", math.nan)
