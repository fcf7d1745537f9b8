"""A pytest plugin: how the tests are shared among workers, and whether one may skip."""

import os

import pytest

LIGHT = {"chromium"}  # fixtures of a module that are cheap to set up on each worker


def shares_work(item):
    """Whether a test uses a fixture that its module sets up once."""
    fixtures = getattr(item, "_fixtureinfo", None)
    return bool(fixtures) and any(
        definitions[-1].scope == "module" and name not in LIGHT
        for name, definitions in fixtures.name2fixturedefs.items()
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep each file on one worker, but deal out the slow tests singly, and first.

    nbval must run a notebook's cells in order, in one kernel.
    """
    items.sort(key=lambda item: not item.get_closest_marker("slow"))
    for item in items:
        if not item.get_closest_marker("slow") or shares_work(item):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    skipped = report.skipped and not hasattr(report, "wasxfail")
    if skipped and os.environ.get("THREADSYM_SKIP_NOTHING"):
        report.outcome = "failed"
        report.longrepr = f"THREADSYM_SKIP_NOTHING is set. {report.longrepr[-1]}"
    return report
