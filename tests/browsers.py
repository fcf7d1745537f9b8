"""Which Chromium or Chrome the tests and the benchmark drive."""

import os
import shutil

BROWSERS = [
    *(
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome",
    ),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
]


def find_browser():
    """Return the path of the browser that is named, or else of any, or None."""
    named = os.environ.get("THREADSYM_BROWSER")
    return next(filter(None, map(shutil.which, [named] if named else BROWSERS)), None)
