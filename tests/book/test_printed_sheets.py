"""Problem sheets and keys, as Chromium prints them."""

import io
import re

import pytest
from pypdf import PdfReader

from threadsym.__main__ import main

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def printed(chromium, tmp_path_factory):
    """Print one of the files of a run, and return the text of each page."""
    folder = tmp_path_factory.mktemp("sheets")
    main(
        ["problems", str(folder), *["--chapters", "2", "--copies", "2", "--seed", "7"]]
    )
    page = chromium.new_page()

    def pages(name, height):
        page.goto((folder / name).as_uri())
        paper = PdfReader(io.BytesIO(page.pdf(width="210mm", height=f"{height}mm")))
        return [x.extract_text() for x in paper.pages]

    return pages


def test_each_page_of_a_pile_names_its_sheet_and_its_place(printed):
    pages = printed("all-sheets.html", 148)
    feet = [re.search(r"Sheet (\d), page (\d+)", x).groups() for x in pages]
    each = len(pages) // 2
    assert each > 1
    assert feet == [(sheet, str(k + 1)) for sheet in "12" for k in range(each)]


def test_a_key_is_numbered_and_no_page_starts_with_its_answers(printed):
    for height in range(100, 150, 4):  # so that the pages end at every kind of line
        for place, text in enumerate(printed("key/key-0002.html", height), 1):
            foot = f"Key to sheet 2, page {place}"
            assert foot in text
            assert not re.match(r"\s*\(a\)\s[\d−]", text.replace(foot, ""))
