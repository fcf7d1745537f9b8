"""A chapter in JupyterLab, with its MyST extension and without."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect

from threadsym.course.notebook import labels

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
CHAPTER = ROOT / "notebooks/02-square-thread.ipynb"
QUIET = [
    *("--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0"),
    *("--expose-app-in-browser", "--LabApp.extension_manager=readonly"),
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
]
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false"},
    "notebook-extension/tracker": {"windowingMode": "none"},  # draw every cell at once
}


@pytest.fixture(scope="module", params=["with MyST", "plain"])
def lab(request, chromium, tmp_path_factory):
    home, folder = tmp_path_factory.mktemp("jupyter"), tmp_path_factory.mktemp("book")
    shutil.copy(CHAPTER, folder)
    off = {"disabledExtensions": {"jupyterlab-myst": request.param == "plain"}}
    files = {"labconfig/page_config.json": off} | {
        f"lab/user-settings/@jupyterlab/{name}.jupyterlab-settings": setting
        for name, setting in SETTINGS.items()
    }
    for name, setting in files.items():
        (home / name).parent.mkdir(parents=True, exist_ok=True)
        (home / name).write_text(json.dumps(setting))
    places = {f"JUPYTER_{x}_DIR": str(home) for x in ("CONFIG", "DATA", "RUNTIME")}
    command = [sys.executable, "-m", "jupyterlab", *QUIET, str(folder)]
    with subprocess.Popen(command, env=os.environ | places) as server:
        try:
            address = started(home, server)
            page = chromium.new_page(viewport={"width": 1100, "height": 900})
            page.goto(
                f"{address['url']}doc/tree/{CHAPTER.name}?token={address['token']}"
            )
            expect(page.locator(".jp-Notebook")).to_contain_text(
                "Where the model stops", timeout=120_000
            )
            expect(page.get_by_text("| Idle")).to_be_visible(timeout=120_000)
            yield page
            page.close()
        finally:
            server.terminate()


def started(home, server):
    for _ in range(1200):
        for path in home.glob("jpserver-*.json"):
            if text := path.read_text():
                return json.loads(text)
        assert server.poll() is None, "JupyterLab has stopped."
        time.sleep(0.1)
    pytest.fail("JupyterLab did not start.")


def seen(page):
    """The rendered text, outside the code. MathJax keeps its numbers in MathML."""
    return page.evaluate(
        """() => [...document.querySelectorAll(
            '.jp-MarkdownOutput, .myst, .jp-OutputArea-output')]
        .filter(x => x.checkVisibility()).map(x => x.textContent).join('\\n')"""
    )


def test_it_has_the_books_numbers_and_no_markup(lab):
    wanted = [label.words for label in labels.in_files([CHAPTER]).values()]
    for _ in range(120):  # the cells are rendered one by one, in no fixed order
        text = seen(lab)
        if not (missing := [words for words in wanted if words not in text]):
            break
        time.sleep(0.5)
    assert missing == []
    outside_maths = lab.locator(".jp-Notebook").evaluate(
        """book => [...book.querySelectorAll('.jp-MarkdownOutput, .myst')].map(cell => {
            const copy = cell.cloneNode(true);
            copy.querySelectorAll('.katex, mjx-container').forEach(x => x.remove());
            return copy.textContent;
        }).join(' ')"""
    )
    assert "Figure 2.1" in outside_maths
    assert (
        re.findall(r"\(1\)|eq-|fig-|ex-[a-z]|\\[a-z]+|[{}$]|<!--", outside_maths) == []
    )
    assert not re.search(r"(?<!\w)\(1\)", text)
    assert lab.locator(".katex-error, mjx-merror, .myst-inline-error").count() == 0
    expect(lab.get_by_role("link", name="Figure 2.2")).to_be_visible()


def test_imports_and_solutions_are_folded(lab):
    expect(lab.get_by_text("import matplotlib.pyplot")).to_be_hidden()
    solution = lab.get_by_text("The length of the nut appears nowhere").last
    expect(solution).to_be_hidden()
    expect(lab.get_by_text("and that is no accident").last).to_be_visible()
    folds = lab.locator(".jp-showHiddenCellsButton")
    assert folds.count() == 4
    folds.first.click()
    expect(solution).to_be_visible()


def test_a_changed_datum_gives_new_working(lab):
    lab.evaluate(
        """async () => {
            const cells = [...jupyterapp.shell.currentWidget.content.model.cells];
            const text = cells.map(x => x.sharedModel)
                .find(x => x.getSource().includes('jack = work('));
            text.setSource(text.getSource().replace('mu: 0.12', 'mu: 0.2'));
            await jupyterapp.commands.execute('notebook:run-all-cells');
        }"""
    )
    expect(lab.locator(".jp-Notebook")).to_contain_text("40.1", timeout=120_000)
    expect(lab.locator(".jp-InputPrompt", has_text="*")).to_have_count(
        0, timeout=120_000
    )
    assert lab.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
    assert "(2.1)" in seen(lab)
    assert lab.locator(".jp-showHiddenCellsButton").count() >= 3
