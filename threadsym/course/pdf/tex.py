"""Typeset a book through XeLaTeX."""

import re
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

NAME = "screw-threads"
_PACKAGES = (
    "latexmk texlive-xetex texlive-latex-extra texlive-fonts-recommended "
    "fonts-freefont-otf fonts-texgyre-math fonts-dejavu-core"
)
_ADVICE = (
    f"On Debian or Ubuntu, run\n\n    sudo apt-get install {_PACKAGES}\n\n"
    "Elsewhere, install a full TeX Live or MacTeX."
)
_NOT_INSTALLED = re.compile(r"File `(\S+\.(?:sty|cls))' not found|The font \"(.+?)\"")
_OVERHANG = 4.0  # points that a line may reach into the margin


class TypesettingError(RuntimeError):
    """TeX is missing, or it could not set the book cleanly."""


def require_tex() -> None:
    missing = [name for name in ("xelatex", "latexmk") if not shutil.which(name)]
    if missing:
        raise TypesettingError(
            f"The PDF needs TeX: found no {' or '.join(missing)}. {_ADVICE}"
        )


def typeset(folder: Path, write_latex: Callable[[], bool]) -> Path:
    """Write the PDF of the book in `folder`, and return its path.

    `write_latex` fills `_build/latex`, and returns whether it succeeded.
    """
    require_tex()
    work, result = folder / "_build" / "latex", folder / "_build" / f"{NAME}.pdf"
    result.unlink(missing_ok=True)
    if not write_latex():
        raise TypesettingError
    print("Typesetting", flush=True)
    options = ["-norc", "-xelatex", "-interaction=nonstopmode", "-halt-on-error"]
    run = subprocess.run(["latexmk", *options, NAME], cwd=work, capture_output=True)
    path = work / f"{NAME}.log"
    log = (path.read_bytes() if path.exists() else run.stderr).decode(errors="replace")
    if lacking := _NOT_INSTALLED.search(log):
        raise TypesettingError(f"TeX lacks {lacking[1] or lacking[2]}. {_ADVICE}")
    if (found := faults(log)) or run.returncode:
        lines = [*found, f"TeX's full account is {path}."]
        tex = path.with_suffix(".tex").read_text("utf-8")
        raise TypesettingError("\n".join(lines + _culprit(found, log, tex, folder)))
    return (work / result.name).replace(result)


def _culprit(found: list[str], log: str, tex: str, folder: Path) -> list[str]:
    """The first fault that can be traced, with the page in which it lies."""
    for fault in found:
        after = log[log.index(fault) :]
        line = re.search(r"lines? (\d+)", fault) or re.search(r"(?m)^l\.(\d+)", after)
        glyph = re.match(r"Missing character: There is no (\S) ", fault)
        if glyph:
            before = tex[: max(tex.find(glyph[1]), 0)]
        else:
            before = "\n".join(tex.split("\n")[: int(line[1]) if line else 0])
        if pages := re.findall(r"\\label\{\\detokenize\{([^{}]+)::doc\}", before):
            file = next(folder.glob(f"{pages[-1]}.*"), pages[-1])
            return [f"{file}: {fault.removeprefix('! ')}"]
    return []


def faults(log: str) -> list[str]:
    """The errors, missing glyphs, lost references and overfull lines in a TeX log."""
    found = re.findall(
        r"^(?:! |Missing character|LaTeX Warning: (?:Hyper r|R)eference).*", log, re.M
    )
    overfull = re.finditer(r"^Overfull \\[hv]box \(([\d.]+)pt.*", log, re.M)
    found += [box[0] for box in overfull if float(box[1]) > _OVERHANG]
    return list(dict.fromkeys(found))
