"""A copy of the book from which most is struck, so that it builds in seconds."""

from threadsym.course.site import sources


def short_copy(folder, *chapters):
    """Write the front page and these chapters, each named as its file is."""
    sources.write_copy(folder)
    listed = "".join(f"  - file: notebooks/{name}\n" for name in chapters)
    start = "format: jb-book\nroot: book/index\nparts:\n- numbered: 2\n  chapters:\n"
    (folder / "_toc.yml").write_text(start + listed)
