"""The command `threadsym problems`, which writes sheets, their keys and the answers."""

import re
import secrets
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from threadsym.course.problems import catalogue
from threadsym.course.problems.problem import Problem
from threadsym.course.sheets import drafts, handouts, moodle, spreadsheets
from threadsym.course.sheets.tasks import Task

MOST_COPIES = 2000


def set_problems(
    folder: Path,
    chapters: Sequence[str],
    only: Sequence[str],
    files: Sequence[Path],
    copies: int,
    seed: int | None,
    *,
    for_moodle: bool = False,
    decimal_comma: bool = False,
) -> int:
    """Write the sheets, their key, the answers and any banks. Returns the exit status.

    `chapters` and `only` hold one list, as it was typed, for each use of the option.
    """
    seed = secrets.randbelow(10**9) if seed is None else seed
    try:
        if not 1 <= copies <= MOST_COPIES:
            raise ValueError(f"--copies {copies} must be from 1 to {MOST_COPIES:,}.")
        if decimal_comma and not for_moodle:
            raise ValueError("--decimal-comma is for Moodle's questions: add --moodle.")
        drafts.check_free(folder)
        chosen = _chosen(chapters, only, files)
        with drafts.drafted(folder) as draft:
            banks = (
                moodle.Banks(draft / "moodle", decimal_comma) if for_moodle else None
            )
            _write(draft, chosen, copies, seed, banks)
    except (OSError, ValueError) as error:
        print(error, file=sys.stderr)
        return 1
    print(
        f"Wrote {copies} sheet{'s' * (copies > 1)} with problems {', '.join(chosen)}, "
        f"from seed {seed}.\nHand out {folder / 'sheets'}, or print "
        f"{folder / 'all-sheets.html'}."
    )
    if for_moodle:
        count = len(list((folder / "moodle").iterdir()))
        which = f"each of the {count} files" if count > 1 else "the file"
        print(f'Import {which} in {folder / "moodle"} once, as "Moodle XML format".')
    print("Keep the rest, and the seed, to yourself.")
    return 0


def _chosen(
    chapters: Sequence[str], only: Sequence[str], files: Sequence[Path]
) -> dict[str, Problem]:
    if not (chapters or only or files):
        raise ValueError("Say what to set: --chapters 2,3 or --only 2.1 or --add FILE.")
    chosen: dict[str, Problem] = {}
    for span in _items("--chapters", chapters, r"\d{1,9}(-\d{1,9})?", "2,3 or 17-19"):
        first, last = (int(span.split("-")[end]) for end in (0, -1))
        if first > last:
            raise ValueError(f"--chapters {span} runs backwards.")
        for chapter in range(first, last + 1):
            chosen |= catalogue.of_chapter(chapter)
    for number in _items("--only", only, r"\d{1,9}\.\d+", "2.1,16.3"):
        its_chapter = catalogue.of_chapter(int(number.split(".")[0]))
        if number not in its_chapter:
            raise ValueError(
                f"There is no problem {number}, only {', '.join(its_chapter)}."
            )
        chosen[number] = its_chapter[number]
    added = [problem for path in files for problem in catalogue.in_file(path)]
    return chosen | {f"A.{k}": problem for k, problem in enumerate(added, 1)}


def _items(option: str, texts: Sequence[str], pattern: str, example: str) -> list[str]:
    found = []
    for text in texts:
        items = re.split(r"[,;\s]+", re.sub(r"\s*[-–]\s*", "-", text.strip(",; ")))
        if not all(re.fullmatch(pattern, item, re.ASCII) for item in items):
            raise ValueError(f"{option} {text!r} must be a list such as {example}.")
        found += items
    return found


def _write(
    folder: Path,
    chosen: Mapping[str, Problem],
    copies: int,
    seed: int,
    banks: moodle.Banks | None,
) -> None:
    for name in ("sheets", "key"):
        (folder / name).mkdir()
    with (
        (folder / "all-sheets.html").open("w", encoding="utf-8", newline="\n") as pile,
        spreadsheets.as_csv(folder / "answers.csv") as add_to_csv,
        spreadsheets.as_workbook(folder / "answers.xlsx") as add_to_workbook,
    ):
        pile.write(handouts.head("All sheets"))
        for copy in range(1, copies + 1):
            tasks = [
                Task(number, problem, problem.draw(f"{seed} {copy}"))
                for number, problem in chosen.items()
            ]
            sheet, name = handouts.sheet(copy, tasks), f"{copy:04}.html"
            pages = {
                f"sheets/sheet-{name}": handouts.head(f"Sheet {copy}") + sheet,
                f"key/key-{name}": handouts.head(f"Key to sheet {copy}")
                + handouts.key(copy, tasks, seed),
            }
            for path, text in pages.items():
                (folder / path).write_text(text, "utf-8", newline="\n")
            pile.write(sheet)
            for row in spreadsheets.rows(copy, tasks):
                add_to_csv(row)
                add_to_workbook(row)
            if banks:
                banks.add(copy, tasks)
    if banks:
        banks.finish()
