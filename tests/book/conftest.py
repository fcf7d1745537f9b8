import os
from pathlib import Path

import pytest
from browsers import find_browser
from copies import short_copy
from filelock import FileLock
from playwright.sync_api import sync_playwright

from threadsym.course.site.build import build

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def chromium():
    if not (program := find_browser()):
        if named := os.environ.get("THREADSYM_BROWSER"):
            pytest.fail(f"THREADSYM_BROWSER names {named}, which was not found.")
        pytest.skip("The browser tests were skipped: found no Chromium or Chrome.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(scope="session")
def site(request, tmp_path_factory):
    """The built site: the whole book in a run with slow tests, and else chapter 2.

    Of several workers, the first builds it.
    """
    run = tmp_path_factory.getbasetemp()
    run = run.parent if os.environ.get("PYTEST_XDIST_WORKER") else run
    users = [
        x for x in request.session.items if "site" in getattr(x, "fixturenames", ())
    ]
    folder = ROOT if any(x.get_closest_marker("slow") for x in users) else run / "short"
    with FileLock(run / "site.lock"):
        if not (run / "site").exists():
            (run / "site").write_text("failed")
            if folder != ROOT:
                short_copy(folder, "02-square-thread")
            assert build(folder)
            (run / "site").write_text("built")
    assert (run / "site").read_text() == "built", "The site was not built."
    return folder / "_build/html"


@pytest.fixture
def visit(chromium, site):
    """Open a page. Any script error or outside or failed request fails the test."""
    contexts, faults = [], []

    def open_page(name, typeset=True, **options):
        contexts.append(chromium.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(120_000)  # a long chapter, on a busy machine
        page.loaded = set()
        page.route(lambda url: not url.startswith("file:"), lambda route: route.abort())
        if not typeset:  # MathJax takes most of the time that a chapter needs to load
            page.route("**/tex-chtml.js*", lambda route: route.fulfill(body=""))
        page.on("request", lambda request: page.loaded.add(request.url))
        scripted = options.get("java_script_enabled", True)
        if scripted:  # otherwise the browser itself refuses the preloaded scripts
            page.on("requestfailed", lambda request: faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: m.type == "error" and faults.append(m.text))
        name, _, query = name.partition("?")
        page.goto((site / name).as_uri() + f"?{query}" * bool(query))
        if scripted:
            page.evaluate("window.MathJax?.startup?.promise?.then(() => null)")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
