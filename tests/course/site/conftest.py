import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]


@pytest.fixture
def book(tmp_path, monkeypatch):
    """A book of a front page, whose contents list one chapter yet to be written."""
    monkeypatch.delenv("GITHUB_REPOSITORY", raising=False)
    book = tmp_path / "one"
    (book / "notebooks").mkdir(parents=True)
    for assets in ("book/static", "book/print"):
        shutil.copytree(ROOT / assets, book / assets)
    settings = (ROOT / "_config.yml").read_text("utf-8")
    quick = settings.replace("threadsym_lab: true", "threadsym_lab: false")
    (book / "_config.yml").write_text(quick, "utf-8")
    (book / "book/front.md").write_text("# Front\n\n$x^2$")
    toc = "format: jb-book\nroot: book/front\nchapters:\n- file: notebooks/one"
    (book / "_toc.yml").write_text(toc)
    return book
