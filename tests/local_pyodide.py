"""A Pyodide distribution for the tests, put together from npm and PyPI.

npm has the interpreter and its lock file. PyPI has the pure packages in the versions
that the lock names, and a NumPy for WebAssembly. Neither has Matplotlib, Pillow or
SciPy for WebAssembly, so `stand_in.py` takes their place.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

from jupyterlite_pyodide_kernel.constants import PYODIDE_VERSION
from packaging.utils import canonicalize_name
from platformdirs import user_cache_path

NUMPY = "2.6.0rc1"  # the first on PyPI for this platform; Pyodide's own is older
PLATFORM = ["--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14"]
PURE = ("ipython", "jedi", "micropip", "platformdirs", "sympy", "typing-extensions")
STOOD_IN = {
    "matplotlib": ["matplotlib", "mpl_toolkits"],
    "pillow": ["PIL"],
    "scipy": ["scipy"],
}
CACHE = user_cache_path("threadsym-tests")


class Unavailable(Exception):
    """npm is missing, or a registry cannot be reached."""


def closure(lock, names):
    """Return `names` and all that they depend on, by the packages of a lock file."""
    names = set(map(canonicalize_name, names))
    return names.union(*(closure(lock, lock[name]["depends"]) for name in names))


def packages(folder):
    """Return the packages of the lock file in `folder`, by name."""
    return json.loads((folder / "pyodide-lock.json").read_bytes())["packages"]


def downloads():
    """Return the cached folder with npm's Pyodide and PyPI's wheels, fetched once."""
    pins = hashlib.sha256(repr((NUMPY, PLATFORM, PURE)).encode()).hexdigest()[:8]
    folder = CACHE / f"pyodide-{PYODIDE_VERSION}-{pins}"
    if not folder.is_dir():
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as name:
            fetched = _fetch(Path(name))
            try:
                fetched.rename(folder)
            except OSError:
                if not folder.is_dir():  # else another worker was quicker
                    raise
    return folder


def _fetch(scratch):
    if not (npm := shutil.which("npm")):
        raise Unavailable("npm is not installed")
    _run("npm", npm, "pack", f"pyodide@{PYODIDE_VERSION}", folder=scratch)
    with tarfile.open(next(scratch.glob("*.tgz"))) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(scratch)
    folder = scratch / "package"
    lock = packages(folder)
    pins = [f"{name}=={lock[name]['version']}" for name in closure(lock, PURE)]
    pip = [sys.executable, "-m", "pip", "download", "--no-deps", "--only-binary=:all:"]
    _run("pip", *pip, *PLATFORM, *pins, f"numpy=={NUMPY}", folder=folder)
    return folder


def _run(tool, *command, folder):
    patience = {"npm_config_fetch_retries": "1", "PIP_RETRIES": "1"}
    run = subprocess.run(
        command, cwd=folder, env=patience | os.environ, capture_output=True, text=True
    )
    if run.returncode:
        raise Unavailable(f"{tool} could not download: {run.stderr.strip()[-300:]}")


def write(folder):
    """Make `folder` a distribution: Pyodide's own lock, pointed at the wheels here."""
    shutil.copytree(downloads(), folder)
    lock = json.loads((folder / "pyodide-lock.json").read_bytes())
    for name, modules in STOOD_IN.items():
        with zipfile.ZipFile(folder / f"{name}-0-py3-none-any.whl", "w") as wheel:
            wheel.writestr(f"{name}-0.dist-info/METADATA", f"Name: {name}\nVersion: 0")
            for module in modules:
                wheel.write(Path(__file__).with_name("stand_in.py"), f"{module}.py")
    lock["packages"]["matplotlib"]["depends"] = ["numpy", "pillow"]
    for wheel in folder.glob("*.whl"):
        lock["packages"][canonicalize_name(wheel.name.split("-")[0])].update(
            file_name=wheel.name, sha256=hashlib.sha256(wheel.read_bytes()).hexdigest()
        )
    (folder / "pyodide-lock.json").write_text(json.dumps(lock), "utf-8")
    return folder
