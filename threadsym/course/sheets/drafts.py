"""Fill a new or empty folder all at once, or not at all.

The files are written to a hidden draft within the folder, and moved up when they are
complete. A run holds a lock on its draft, which the system frees when the process
dies. So the next run can tell an abandoned draft from one that is still being written.
"""

import os
import re
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import filelock

_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}  # file managers leave these
_DRAFT = re.compile(r"\.unfinished-[a-z0-9_]{8}")


def check_free(folder: Path) -> None:
    """Raise `ValueError` unless `folder` is new, or holds only drafts and litter."""
    for path in (folder, *folder.parents):
        if os.path.lexists(path) and not path.is_dir():
            raise ValueError(f"{path} is not a folder. Name a new or empty one.")
    names = {x.name for x in folder.glob("*") if not _is_draft(x)}
    if others := sorted(names - _LITTER):
        raise ValueError(
            f"{folder} is not empty: it holds {others[0]}. "
            "Nothing is overwritten, so name a new or empty folder."
        )


@contextmanager
def drafted(folder: Path) -> Iterator[Path]:
    """Give a place to write, whose files move into `folder` if the block succeeds."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in filter(_is_draft, list(folder.iterdir())):
        _clear_if_abandoned(old)
    # Not `mkdtemp`: its folder is the owner's alone, and on Windows files inherit that.
    draft = folder / f".unfinished-{secrets.token_hex(4)}"
    draft.mkdir()
    lock, files = _lock(draft), draft / "files"
    try:
        with suppress(NotImplementedError, OSError):  # some shared drives have no locks
            lock.acquire()
        files.mkdir()
        yield files
        if taken := [x.name for x in files.iterdir() if (folder / x.name).exists()]:
            raise ValueError(f"{folder / taken[0]} has appeared, and is left as it is.")
        for path in list(files.iterdir()):
            path.rename(folder / path.name)
    finally:
        lock.release()
        shutil.rmtree(draft, ignore_errors=True)


def _is_draft(path: Path) -> bool:
    return bool(_DRAFT.fullmatch(path.name)) and path.is_dir() and not path.is_symlink()


def _lock(draft: Path) -> filelock.BaseFileLock:
    return filelock.FileLock(draft / "lock", blocking=False)


def _clear_if_abandoned(draft: Path) -> None:
    """Delete a draft whose run has died, and raise `ValueError` if its run is alive.

    A draft about which the lock cannot tell is left where it is.
    """
    if not ((draft / "lock").is_file() and (draft / "files").is_dir()):
        return
    try:
        with _lock(draft):
            pass
    except filelock.Timeout:
        raise ValueError(
            f"Another run is writing to {draft.parent}. Name a new or empty folder, "
            f"or delete {draft} if you are sure that no run is."
        ) from None
    except (NotImplementedError, OSError):
        return
    shutil.rmtree(draft, ignore_errors=True)
