"""What `threadsym book` does."""

import functools
import sys
from pathlib import Path

from threadsym.course.editions.marks import is_checkout
from threadsym.course.pdf import tex
from threadsym.course.site import sources
from threadsym.course.site.build import alone_in, build, jobs, run_sphinx
from threadsym.course.site.copy_command import complete_copy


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
                complete_copy(folder)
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
