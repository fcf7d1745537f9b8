"""The wheels that come with the site, made from what is installed, with no network."""

import hashlib
import io
import zipfile
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import threadsym

PACKAGE = Path(threadsym.__file__).parent
# What Pyodide lacks. The kernel needs comm; the others serve a chapter or its reader.
LACKING = ("comm", "latex2mathml", "pint", "scikit-fem")
KERNEL = ("ipykernel", "piplite", "pyodide_kernel")  # JupyterLite has these as wheels
_OUR_KINDS = {".py", ".toml", ".txt", ".js", ".css", ".html", ".json", ".csv", ".typed"}
_BROWSER = {
    "extra": "",
    "python_version": "3.14",
    "python_full_version": "3.14.0",
    "sys_platform": "emscripten",
    "platform_system": "Emscripten",
    "os_name": "posix",
}
_WHEEL = "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"

Entry = dict[str, Any]  # a package, as Pyodide's lock file describes it


def own_files() -> dict[str, Path]:
    """Return threadsym's code and data by their names in a wheel, and no stray file."""
    paths = {x.relative_to(PACKAGE.parent).as_posix(): x for x in PACKAGE.rglob("*")}
    return {
        name: path
        for name, path in sorted(paths.items())
        if path.suffix in _OUR_KINDS and "/." not in name and path.is_file()
    }


def write_own(folder: Path) -> Entry:
    """Write the wheel of threadsym, without the book's sources, into `folder`."""
    files = {name: path.read_bytes() for name, path in own_files().items()}
    return _write(folder, metadata.distribution("threadsym"), files)


def write_lacking(folder: Path) -> list[Entry]:
    """Write a wheel of each package in `LACKING`, and of its pure dependencies."""
    entries, waiting = {}, list(LACKING)
    while waiting:
        if (name := waiting.pop()) in entries:
            continue
        package = metadata.distribution(name)
        if "-none-any" in (package.read_text("WHEEL") or "") or name in LACKING:
            entries[name] = _write(folder, package, _installed_files(package))
            waiting += entries[name]["depends"]
    return list(entries.values())


def copy_kernel(wheels: Path, folder: Path) -> list[Entry]:
    """Copy the kernel's own wheels from `wheels` into `folder`."""
    paths = (next(wheels.glob(f"{name}-*.whl")) for name in KERNEL)
    return [_keep(folder, path.name, path.read_bytes(), []) for path in paths]


def _installed_files(package: metadata.Distribution) -> dict[str, bytes]:
    if not package.files:
        raise ValueError(
            f"{package.name} was installed without a list of its files, so the lab "
            "cannot take it. Reinstall it with pip."
        )
    return {
        file.as_posix(): file.read_binary()
        for file in package.files
        if not {"..", "__pycache__", "tests", "testsuite"} & set(file.parts)
        and not file.parts[0].endswith(".dist-info")
    }


def _write(
    folder: Path, package: metadata.Distribution, files: Mapping[str, bytes]
) -> Entry:
    stem = f"{canonicalize_name(package.name).replace('-', '_')}-{package.version}"
    # The installer's other records name folders of the publisher's machine.
    about = {"WHEEL": _WHEEL, "METADATA": package.read_text("METADATA") or ""} | {
        file.name: file.read_text()
        for file in package.files or ()
        if file.parts[0].endswith(".dist-info")
        and file.name.upper().startswith(("LICEN", "COPYING", "AUTHORS"))
    }
    every = {**files} | {f"{stem}.dist-info/{k}": x.encode() for k, x in about.items()}
    record = f"{stem}.dist-info/RECORD"
    every[record] = "".join(f"{name},,\n" for name in (*every, record)).encode()
    with zipfile.ZipFile(data := io.BytesIO(), "w") as wheel:
        for name, content in every.items():  # undated, so that equal code gives equal
            wheel.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    wanted = map(Requirement, package.requires or ())
    depends = (x.name for x in wanted if not x.marker or x.marker.evaluate(_BROWSER))
    return _keep(folder, f"{stem}-py3-none-any.whl", data.getvalue(), depends)


def _keep(folder: Path, file_name: str, data: bytes, depends: Iterable[str]) -> Entry:
    """Store a wheel at an address that changes with it, so no cache has a stale one."""
    digest = hashlib.sha256(data).hexdigest()
    path = folder / "wheels" / digest[:12] / file_name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    tops = {
        x.split("/")[0].removesuffix(".py") for x in zipfile.ZipFile(path).namelist()
    }
    name, version, *_ = file_name.split("-")
    return {
        "name": canonicalize_name(name),
        "version": version,
        "file_name": path.relative_to(folder).as_posix(),
        "sha256": digest,
        "imports": sorted(filter(str.isidentifier, tops)),
        "depends": sorted(map(canonicalize_name, depends)),
        "install_dir": "site",
        "package_type": "package",
    }
