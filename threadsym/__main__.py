"""The `threadsym` command. It loads the book's tools only when it runs them."""

import argparse
import io
import sys
from importlib import metadata
from pathlib import Path

from threadsym.course.site import installation


def main(arguments: list[str] | None = None) -> int:
    try:
        version = metadata.version("threadsym")
    except metadata.PackageNotFoundError:
        print('threadsym is not installed. Run: pip install ".[book]"', file=sys.stderr)
        return 1
    parser = _parser(version)
    options = parser.parse_args(arguments)
    if not options.command:
        parser.print_help()
        return 2
    if not options.folder:
        parser.error("DIR is empty: name a folder")

    for stream in (sys.stdout, sys.stderr):  # a terminal may not know every letter
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        builds = options.command != "book" or options.build
        if builds and (advice := installation.book_extra_advice()):
            print(advice, file=sys.stderr)
            return 1
        return _run(options, Path(options.folder).expanduser().absolute())
    except KeyboardInterrupt:
        print("\nInterrupted. Run the same command to go on.", file=sys.stderr)
        return 130


def _run(options: argparse.Namespace, folder: Path) -> int:
    if options.command == "book" and not options.build:
        from threadsym.course.site.copy_command import copy_book

        return copy_book(folder)
    if options.command == "book":
        from threadsym.course.site.book_command import make_book

        return make_book(folder, options.pdf)
    from threadsym.course.sheets.problems_command import set_problems

    return set_problems(
        folder,
        options.chapters,
        options.only,
        [Path(name).expanduser() for name in options.add],
        options.copies,
        options.seed,
        for_moodle=options.moodle,
        decimal_comma=options.decimal_comma,
    )


def _parser(version: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="threadsym", description="The mechanics of screw threads."
    )
    parser.add_argument("--version", action="version", version=version)
    commands = parser.add_subparsers(dest="command")

    book = commands.add_parser(
        "book",
        help="write an editable copy of the book, and build it",
        description="Write an editable copy of the book into DIR, and build it. "
        "Run again, it rebuilds the copy with your edits. It overwrites none of them.",
    )
    book.add_argument(
        "folder", metavar="DIR", help="a new or empty folder, or an earlier copy"
    )
    option = book.add_mutually_exclusive_group().add_argument
    option("--pdf", action="store_true", help="also typeset it; needs TeX")
    option(
        "--no-build",
        dest="build",
        action="store_false",
        help="write the copy, and stop; needs no site builder",
    )

    problems = commands.add_parser(
        "problems",
        help="write problem sheets, with new numbers on each, and their key",
        description="Write numbered problem sheets into DIR, with a key that shows "
        "the working for each sheet, and a spreadsheet of the answers. "
        "It overwrites nothing.",
    )
    option = problems.add_argument
    option("folder", metavar="DIR", help="a new or empty folder")
    for name, value, meaning in (
        ("--chapters", "LIST", "all their problems, as in 2,3 or 17-19"),
        ("--only", "LIST", "single problems, as in 2.1,16.3"),
        ("--add", "FILE", "a Python file with problems of your own, which is run"),
    ):
        option(name, metavar=value, action="append", default=[], help=meaning)
    option("--copies", metavar="N", type=_whole, default=1, help="sheets to write")
    option(
        "--seed",
        metavar="N",
        type=_whole,
        help="the same seed gives the same sheets; without it, one is chosen",
    )
    option("--moodle", action="store_true", help="also write question banks for Moodle")
    option(
        "--decimal-comma",
        action="store_true",
        help="with --moodle: tell students to type 1,5, as your site's language does",
    )
    return parser


def _whole(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number") from None


if __name__ == "__main__":
    sys.exit(main())
