"""Whether an extra is installed, and how to get it."""

import json
import re
from importlib import metadata


def book_extra_advice() -> str:
    """Return what to tell a user who lacks the `book` extra; empty if it is there."""
    return extra_advice("book", "The book")


def extra_advice(extra: str, purpose: str) -> str:
    """Return how to install `extra`, which `purpose` needs; empty if it is there."""
    package = metadata.distribution("threadsym")
    missing = []
    for requirement in package.requires or []:
        if re.search(rf"extra == ['\"]{extra}['\"]", requirement):
            name = re.split(r"[^\w.-]", requirement)[0]
            if not any(metadata.distributions(name=name)):
                missing.append(name)
    if not missing:
        return ""
    origin = _origin(json.loads(package.read_text("direct_url.json") or "{}"))
    how = f'"threadsym[{extra}] @ {origin}"' if origin else f'".[{extra}]"'
    return (
        f"{purpose} needs threadsym's `{extra}` extra; missing: {', '.join(missing)}.\n"
        f"{'Run' if origin else 'In a copy of the repository, run'}\n\n"
        f"    python -m pip install {how}"
    )


def _origin(record: dict) -> str:
    """The address from which pip took the package. Its bare name is a stranger's."""
    if source := record.get("vcs_info"):
        return f"{source['vcs']}+{record['url']}@{source['commit_id']}"
    return record.get("url", "")
