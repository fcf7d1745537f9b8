"""The formulas work with the lowest SymPy, NumPy and Pint that the package allows."""

import os
import re
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
LIBRARIES = ("numpy", "pint", "sympy")
# These need nothing but the three libraries. The slowest sweeps are left out.
TESTS = ["tests/formula/test_formulas.py", "tests/joint/test_springs.py"]
CHOSEN = "not (give_the_same or refused_where or like_a_function or loads_little)"


def lowest():
    """A pin for the lower bound of each library, as `pyproject.toml` states it."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    listed = sum(project["optional-dependencies"].values(), project["dependencies"])
    bounds = {
        x.groups() for line in listed if (x := re.match(r"(\w+)>=([\d.]+)", line))
    }
    return sorted(f"{name}=={version}" for name, version in bounds if name in LIBRARIES)


def test_each_library_has_one_lower_bound():
    assert tuple(pin.partition("==")[0] for pin in lowest()) == LIBRARIES


@pytest.mark.slow
@pytest.mark.skipif(
    sys.version_info >= (3, 13), reason="NumPy 1.26 ends at Python 3.12"
)
def test_the_formulas_work_at_the_lower_bounds(tmp_path):
    venv.create(tmp_path, symlinks=os.name != "nt")
    python = tmp_path / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pip = [sys.executable, "-m", "pip", "--python", python, "install", "--quiet"]
    subprocess.run([*pip, "--no-compile", "pytest", *lowest()], check=True)

    # None of the project's settings: they ask for plugins that are not installed here.
    (tmp_path / "pytest.ini").write_text(
        "[pytest]\nfilterwarnings = error::RuntimeWarning"
    )
    options = ["-c", tmp_path / "pytest.ini", "--noconftest", "-q", "--tb=short"]
    kept = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST")}
    subprocess.run(
        [python, "-m", "pytest", *options, "--assert=plain", "-k", CHOSEN, *TESTS],
        cwd=ROOT,
        env=kept | {"PYTHONPATH": str(ROOT / "tests")},
        check=True,
    )
