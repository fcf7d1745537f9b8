"""Chapters that run side by side behave as they do in turn."""

import os
import signal
import subprocess
import sys
import time

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from threadsym.__main__ import main
from threadsym.course.site.build import build

pytestmark = pytest.mark.slow

KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
FIGURE = "from PIL import Image\nImage.new('RGB', (9, 9))"
CAPTION = "(fig-{})=\n*Figure.* Night.\n<!-- alt: A black square. -->"
WAIT = """
import os, time
for _ in range(1200):
    if os.path.exists("../.{}"):
        break
    time.sleep(0.1)
else:
    raise TimeoutError("nobody came")
"""


def write(book, **chapters):
    """Write chapters that each first add their process number to a hidden file."""
    for name, code in chapters.items():
        log = f"import os\nprint(os.getpid(), file=open('../.{name}', 'a'), flush=True)"
        cells = [new_markdown_cell(f"# {name}"), *map(new_code_cell, (log, code))]
        cells += [new_code_cell(FIGURE), new_markdown_cell(CAPTION.format(name))]
        notebook = new_notebook(cells=cells, metadata=KERNEL)
        nbformat.write(notebook, book / f"notebooks/{name}.ipynb")
    listed = "".join(f"- file: notebooks/{name}\n" for name in chapters)
    toc = f"format: jb-book\nroot: book/front\nchapters:\n{listed}"
    (book / "_toc.yml").write_text(toc)


def runs(book, name):
    return [int(x) for x in (book / f".{name}").read_text().split()]


@pytest.fixture(autouse=True)
def two_at_a_time(monkeypatch):
    monkeypatch.setenv("THREADSYM_JOBS", "2")


def test_two_chapters_that_wait_for_each_other_run_once_each(book, capfd):
    write(book, a=WAIT.format("b"), b=WAIT.format("a"), c="print(6 * 7)")
    assert build(book)
    assert [len(runs(book, name)) for name in "abc"] == [1, 1, 1]
    assert ">42" in (book / "_build/html/notebooks/c.html").read_text("utf-8")
    said = capfd.readouterr().out
    assert all(f"] notebooks/{name}\n" in said for name in "abc")


@pytest.mark.parametrize(
    ("code", "words"),
    [("1 / 0", "ZeroDivisionError"), ("import warnings; warnings.warn('x')", "stderr")],
)
def test_a_fault_is_named_and_the_other_chapters_are_kept(book, code, words, capfd):
    write(book, a="1", b=code)
    assert not build(book)
    last = capfd.readouterr().out.splitlines()[-1]
    assert last.startswith(f"{book / 'notebooks/b.ipynb'}: ") and words in last
    assert not (book / "_build/html").exists()

    write(book, a="1", b="2")
    assert build(book) and len(runs(book, "a")) == 1


def is_alive(process):
    state = subprocess.run(["ps", "-o", "stat=", str(process)], capture_output=True)
    return state.stdout.strip()[:1] not in (b"", b"Z")


def until(condition):
    deadline = time.monotonic() + 120
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    return condition()


@pytest.mark.skipif(os.name == "nt", reason="Windows has no process groups.")
def test_an_interrupt_stops_every_kernel_and_the_next_build_goes_on(book):
    write(book, a="1", b=WAIT.format("go"), c=WAIT.format("go"))
    (book / ".threadsym-book").write_text("0.2.0\n")
    process = subprocess.Popen(
        [sys.executable, "-m", "threadsym", "book", book],
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    assert until(lambda: all((book / f".{x}").exists() and runs(book, x) for x in "bc"))
    os.killpg(process.pid, signal.SIGINT)
    said = process.communicate(timeout=60)[0]
    assert process.returncode != 0 and "Traceback" not in said
    assert until(lambda: not any(is_alive(runs(book, x)[0]) for x in "bc"))
    assert not (book / "_build/html").exists()

    (book / ".go").touch()
    assert build(book)
    assert [len(runs(book, name)) for name in "abc"] == [1, 2, 2]


@pytest.mark.parametrize("count", ["0", "two", "-1"])
def test_a_bad_number_of_jobs_is_refused_at_once(tmp_path, monkeypatch, count, capsys):
    monkeypatch.setenv("THREADSYM_JOBS", count)
    assert main(["book", str(tmp_path / "new")]) == 1
    assert "THREADSYM_JOBS must be a whole number" in capsys.readouterr().err
    assert not (tmp_path / "new").exists()
