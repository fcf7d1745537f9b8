"""Question banks for Moodle: one for each chapter, with a category for each problem."""

from collections import defaultdict
from collections.abc import Sequence
from html import escape
from pathlib import Path
from textwrap import shorten

from threadsym.course.sheets import cloze
from threadsym.course.sheets.tasks import Task

MOST_BYTES = 2_000_000  # just under PHP's default limit for an upload
_START = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
_END = b"</quiz>\n"
_LONGEST_NAME = 255  # of a category, in Moodle's database


class Banks:
    """The banks in `folder`, which take the problems of one sheet after another."""

    def __init__(self, folder: Path, decimal_comma: bool) -> None:
        folder.mkdir()
        self._folder, self._decimal_comma = folder, decimal_comma
        self._banks: dict[str, _Bank] = {}
        self._seen: set[tuple[str, ...]] = set()

    def add(self, copy: int, tasks: Sequence[Task]) -> None:
        """Add a question for each task whose data no earlier sheet had."""
        for task in tasks:
            if (data := (task.number, *task.blanks.values())) in self._seen:
                continue
            self._seen.add(data)
            chapter = task.number.partition(".")[0]
            name = f"chapter-{chapter:0>2}" if chapter.isdigit() else "own-problems"
            if name not in self._banks:
                self._banks[name] = _Bank(self._folder, name)
            title = f"Problem {task.number}, sheet {copy:04}"
            question = cloze.question(task, title, self._decimal_comma)
            self._banks[name].add(task, question.encode())

    def finish(self) -> None:
        """Write the questions that are still waiting."""
        for bank in self._banks.values():
            bank.write()


class _Bank:
    """One chapter's questions, which go into a new file whenever one is full."""

    def __init__(self, folder: Path, name: str) -> None:
        self._folder, self._name, self._files = folder, name, 0
        self._waiting: dict[bytes, list[bytes]] = defaultdict(list)  # by category
        self._room = MOST_BYTES - len(_START + _END)

    def add(self, task: Task, question: bytes) -> None:
        category = _category(task)
        size = len(category) + len(question)
        if size > self._room and self._waiting:
            self.write()
        if size > self._room:
            raise ValueError(
                f"{task.heading} takes {size / 1e6:.1f} MB, which is more than Moodle "
                "usually accepts. Make its drawing smaller."
            )
        self._room -= len(question) if category in self._waiting else size
        self._waiting[category].append(question)

    def write(self) -> None:
        self._files += 1
        part = f"-part-{self._files}" * (self._files > 1)
        body = b"".join(b"".join([x, *rest]) for x, rest in self._waiting.items())
        (self._folder / f"{self._name}{part}.xml").write_bytes(_START + body + _END)
        self._waiting.clear()
        self._room += len(body)


def _category(task: Task) -> bytes:
    """The XML that puts the questions after it into the category of their problem."""
    chapter = task.number.partition(".")[0]
    parent = f"chapter {chapter:0>2}" if chapter.isdigit() else "own problems"
    # Moodle strips tags from a name, shows it as HTML, and reads a lone / as a path.
    name = shorten(escape(task.heading, quote=False), _LONGEST_NAME, placeholder="…")
    path = f"top/Screw threads, {parent}/{name.replace('/', '//')}"
    return (
        '<question type="category">'
        f"<category><text>{escape(path)}</text></category></question>\n"
    ).encode()
