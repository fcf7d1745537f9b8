"""What `threadsym book` does."""

import functools
import sys
from importlib import metadata
from pathlib import Path

from threadsym.course.editions.marks import is_checkout, release_of
from threadsym.course.pdf import tex
from threadsym.course.site import sources
from threadsym.course.site.build import alone_in, build, jobs, run_sphinx


def make_book(folder: Path, with_pdf: bool) -> int:
    """Copy what `folder` lacks of the book and build it. Returns the exit status."""
    try:
        at_once = jobs()
        if with_pdf:
            tex.require_tex()
        if not is_checkout(folder):
            sources.claim(folder)
        with alone_in(folder):
            if not is_checkout(folder):
                _copy(folder)
            print(f"Building, and executing chapters {at_once} at a time.", flush=True)
            latex = functools.partial(run_sphinx, folder, "latex")
            printed = tex.typeset(folder, latex) if with_pdf else None
            if not build(folder, printed):
                return 1
    except (OSError, ValueError, tex.TypesettingError) as error:
        if str(error):  # otherwise the build has said why
            print(error, file=sys.stderr)
        return 1
    if printed:
        print(f"The PDF is {printed}")
    print(f"Open {folder / '_build' / 'html' / 'index.html'}")
    return 0


def _copy(folder: Path) -> None:
    written = sources.write_copy(folder)
    if len(written) > 3:
        print(f"Wrote {len(written)} files of the book into {folder}")
    else:
        print("".join(f"Restored {name}\n" for name in written), end="")
    then, now = release_of(folder), metadata.version("threadsym")
    if then and then != now:
        print(
            f"This copy is the text of threadsym {then}. "
            f"For that of {now}, name a new folder."
        )
