"""What `threadsym book --no-build` does. It needs nothing beyond the plain install."""

import sys
from importlib import metadata
from pathlib import Path

from threadsym.course.editions.marks import is_checkout, release_of
from threadsym.course.site import installation, sources


def copy_book(folder: Path) -> int:
    """Copy what `folder` lacks of the book. Returns the exit status."""
    try:
        if not is_checkout(folder):
            complete_copy(folder)
    except (OSError, ValueError) as error:
        print(error, file=sys.stderr)
        return 1
    print(f"The chapters are in {folder / 'notebooks'}")
    if advice := installation.extra_advice("chapters", "Running them"):
        print(advice)
    return 0


def complete_copy(folder: Path) -> None:
    """Write the files that the copy in `folder` lacks, and say what was done."""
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
