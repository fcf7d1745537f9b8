"""Let a released cell outlive a correction of the package.

A cell that we released passed its checks then. If one fails now, in a copy that is
marked with an earlier release, we have corrected a formula or a record since, or the
owner has changed its data. Neither should stop their book, so the cell shows a notice.
Everywhere else a check fails as usual: in a cell of the owner's, in a copy of this
release, and in a notebook that lies in no copy.

Each text file here lists the digests of one release's code cells.
"""

import functools
import hashlib
import sys
import textwrap
from collections.abc import Callable
from importlib import resources
from pathlib import Path
from typing import ParamSpec, TypeVar

from threadsym.course.editions import marks

NOTICE = "a released check fails"  # the plain text by which the build finds one

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def digest(code: str) -> str:
    return hashlib.sha256(code.strip().encode()).hexdigest()[:12]


def released_cells() -> set[str]:
    files = [
        x for x in resources.files(__package__).iterdir() if x.name.endswith(".txt")
    ]
    return {word for file in files for word in file.read_text("utf-8").split()}


def object_to(error: AssertionError) -> None:
    """Raise `error`, or show it as a notice in a released cell of an older copy."""
    shell = "IPython" in sys.modules and sys.modules["IPython"].get_ipython()
    request = getattr(shell, "parent_header", None) or {}
    code = request.get("content", {}).get("code", "")
    if digest(code) not in released_cells() or not marks.is_older(Path.cwd()):
        raise error
    from IPython.display import display

    findings = [textwrap.shorten(line, 300) for line in str(error).splitlines()]
    lines = [
        "**Since this chapter was released,** threadsym has been corrected or the "
        "chapter's data have been changed, and a check here no longer holds.",
        *(x if "$" in x else x.replace("*", r"\*") for x in findings),
    ]
    quoted = "\n>\n".join(f"> {line}" for line in lines)
    display({"text/markdown": quoted, "text/plain": NOTICE}, raw=True)


def forgiving(check: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Wrap `check` so that its failures go to `object_to`.

    A call whose failure is forgiven returns None.
    """

    @functools.wraps(check)
    def checked(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        try:
            return check(*args, **kwargs)
        except AssertionError as error:
            object_to(error)
            return None  # type: ignore[return-value]

    return checked
