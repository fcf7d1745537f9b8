"""The tasks of *Deriving with SymPy*, and the check of a reader's answer to one."""

from typing import Any

from threadsym.course.tasks.marking import Mark, mark
from threadsym.course.tasks.six import TASKS
from threadsym.course.typesetting.complaints import briefly

__all__ = ["check"]


@briefly
def check(task: int | str, answer: Any) -> Mark:
    """Say whether `answer` solves a task, without giving the right one away.

    Any equivalent form is right, and symbols count by their names. For a wrong answer
    the result names a dimension or a limit in which it fails, and is false in an `if`.

    >>> from sympy import Symbol
    >>> check(3, 1 / Symbol("mu"))  # doctest: +ELLIPSIS
    Not yet. Try the limit c = 0. Without a collar, ...
    """
    name = str(task).strip().lower().replace("(", "").replace(")", "")
    if name not in TASKS:
        names = ", ".join(x if x.isdecimal() else f'"{x}"' for x in TASKS)
        raise ValueError(f"There is no task {task!r:.40}. Choose one of {names}.")
    return mark(TASKS[name], answer)
