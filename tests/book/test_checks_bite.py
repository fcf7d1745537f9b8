"""A slip in the package or in a record must fail a chapter under nbval."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow

CHAPTER = Path(__file__).parents[2] / "notebooks" / "05-spherical-triangles.ipynb"


def nbval(workshop):
    shutil.copy(CHAPTER, workshop)
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-x"]
    return subprocess.run(
        command, cwd=workshop, capture_output=True, encoding="utf-8", errors="replace"
    )


def test_the_untouched_copy_passes(workshop):
    run = nbval(workshop)
    assert run.returncode == 0, run.stdout


def test_a_wrong_sign_in_sec_gamma(workshop, edit):
    edit(workshop / "threadsym/geometry.py", "sqrt(1 + cos(", "sqrt(1 - cos(")
    run = nbval(workshop)
    assert run.returncode == 1
    assert "ProofError" in run.stdout and "ts.sec_gamma.expr" in run.stdout


def test_a_changed_printed_number(workshop, edit):
    data = workshop / "threadsym/course/auditing/data/1-lectures.toml"
    edit(data, 'printed = "0.00303"', 'printed = "0.00304"')
    run = nbval(workshop)
    assert run.returncode == 1
    assert "AuditError" in run.stdout and "0.00304" in run.stdout
