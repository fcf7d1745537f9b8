import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from threadsym.course.notebook import labels, markup
from threadsym.course.notebook.files import cells_of
from threadsym.course.site import store

MYST = [
    "# One\n\n$$\na = b\n$$ (eq-a)\n\n$$\nc = d\n$$\n\n:::{note}\nMind.\n:::",
    "(fig-a)=\n*Figure.* See {eq}`eq-a` and {eq}`eq-b`.\n<!-- alt: A nut. -->",
    "```{exercise} Why $x$?\n:label: ex-a\n\nSee {numref}`fig-a`.\n\nSay why.\n```",
    "```{solution-start} ex-a\n:class: dropdown\n```",
    "As in {ref}`ex-a`.",
    "```{solution-end}\n```",
]


@pytest.fixture
def chapters(tmp_path):
    one, two = tmp_path / "01-one.ipynb", tmp_path / "07-two.ipynb"
    nbformat.write(new_notebook(cells=list(map(new_markdown_cell, MYST))), one)
    nbformat.write(new_notebook(cells=[new_code_cell('numbered("eq-b", x, y)')]), two)
    return one, two


def test_the_stored_form_gives_back_the_myst(chapters):
    store.renumber(chapters[0])
    stored = cells_of(chapters[0])
    assert [cell["source"] for cell in markup.to_myst(stored)] == MYST
    assert "[(1.1)](#eq-a) and [(7.1)](07-two.ipynb#eq-b)" in stored[1]["source"]
    assert stored[2]["source"].startswith("#### Exercise 1.1: Why $x$?\n")


def test_a_new_equation_renumbers_those_who_quote_a_later_one(
    chapters, edit, monkeypatch
):
    store.renumber(chapters[0])
    edit(chapters[1], "numbered(", r"numbered(\"eq-new\", x, y), numbered(")
    store.renumber(chapters[0])
    assert "[(7.2)]" in cells_of(chapters[0])[1]["source"]
    monkeypatch.chdir(chapters[1].parent)
    assert [labels.equation_number(x) for x in ("eq-b", "eq-band", "eq-c")] == [
        "7.2",
        "2.4",
        "",
    ]


def test_an_unknown_label_leaves_the_file_alone(chapters):
    chapters[1].unlink()
    before = chapters[0].read_bytes()
    with pytest.raises(ValueError, match="No chapter has the label eq-b"):
        store.renumber(chapters[0])
    assert chapters[0].read_bytes() == before
