"""The benchmark's row for the lab: from the click on a Run link to a first result."""

import tempfile
import time
from pathlib import Path

import local_pyodide
import nbformat
from browsers import find_browser
from copies import short_copy
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import sync_playwright
from served_lab import Notebook, serving

from threadsym.course.site.build import build

CHAPTER = "05-spherical-triangles"
BARE = "import numpy, sympy\nprint(sympy.sqrt(8))"
ROUNDS = 3


def write_site(folder):
    """Build chapter 5 and a bare notebook, with Pyodide beside them."""
    local_pyodide.write(folder / "pyodide")
    short_copy(book := folder / "book", CHAPTER, "bare")
    cells = [new_markdown_cell("# Bare"), new_code_cell(BARE)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    bare = new_notebook(cells=cells, metadata=kernel)
    nbformat.write(bare, book / "notebooks/bare.ipynb")
    settings = (book / "_config.yml").read_text("utf-8")
    hosted = settings.replace('pyodide: ""', "pyodide: /pyodide/")
    assert hosted != settings
    (book / "_config.yml").write_text(hosted, "utf-8")
    assert build(book)


def seconds(browser, server, name, code):
    """Time a first visit, from the click to the result of the cell with `code`."""
    with browser.new_context(proxy=server.proxy) as context:
        page = context.new_page()
        page.goto(f"{server.address}/book/_build/html/notebooks/{name}.html")
        page.evaluate("window.MathJax?.startup?.promise?.then(() => null)")
        start = time.perf_counter()
        page.get_by_role("link", name="Run this chapter").click(no_wait_after=True)
        outputs = Notebook(page).run_down_to(code)["outputs"]
        assert outputs and "error" not in {x["output_type"] for x in outputs}
        return time.perf_counter() - start


def lab():
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        write_site(Path(name))
        browser = playwright.chromium.launch(executable_path=find_browser())
        sides = (CHAPTER, "prove("), ("bare", BARE)
        with serving(name) as server:
            times = [
                [seconds(browser, server, *x) for x in sides] for _ in range(ROUNDS)
            ]
    yield "Run link to chapter 5's first proof", 1.5, tuple(map(min, *times))
