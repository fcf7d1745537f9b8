"""The stored notebooks. nbval shows that their outputs are those of a real run."""

import re
from pathlib import Path

import calculator
import nbformat
import prose
import pytest

from threadsym.course.auditing import records
from threadsym.course.notebook import labels, markup

ROOT = Path(__file__).parents[2]
CHAPTERS = {
    path.stem: nbformat.read(path, as_version=4)
    for path in sorted(ROOT.glob("notebooks/*.ipynb"))
}
TAGS = {"hide-cell", "hide-input", "remove-cell", "remove-output", "teaches-code"}
every_chapter = pytest.mark.parametrize("name", CHAPTERS)


LABELS = labels.in_files(sorted(ROOT.glob("notebooks/*.ipynb")))
STORED = {name: list(notebook.cells) for name, notebook in CHAPTERS.items()}
for notebook in CHAPTERS.values():
    notebook.cells = nbformat.from_dict(markup.to_myst(notebook.cells))


def cells(name, kind):
    return [cell for cell in CHAPTERS[name].cells if cell.cell_type == kind]


def outputs(name):
    return [output for cell in cells(name, "code") for output in cell.outputs]


def test_every_chapter_is_in_the_contents():
    listed = re.findall(
        r"file: notebooks/(\S+)", (ROOT / "_toc.yml").read_text("utf-8")
    )
    assert listed == ["deriving", *(name for name in CHAPTERS if name != "deriving")]


@pytest.mark.parametrize("example", records.examples())
def test_every_record_is_audited_by_its_chapter(example):
    chapter = records.examples()[example].chapter
    shown = [output.get("data", {}).get("text/plain") for output in outputs(chapter)]
    assert f"audit of {example}" in shown


@every_chapter
def test_nbval_compares_every_cell(name):
    code = cells(name, "code")
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    for cell in code:
        assert "NBVAL" not in cell.source
        assert set(cell.metadata) <= {"tags", "mystnb", "jupyter"}
        tags = set(cell.metadata.get("tags", []))
        assert tags <= TAGS
    for output in outputs(name):
        assert output.output_type != "error" and output.get("name") != "stderr"


@every_chapter
def test_it_is_stored_as_plain_markdown_with_todays_numbers(name):
    """If not, run `make notebooks`."""
    assert markup.to_plain(STORED[name], f"{name}.ipynb", LABELS) == STORED[name]
    text = "\n".join(x.source for x in STORED[name] if x.cell_type == "markdown")
    shown = "\n".join([text, *printed(name)])
    assert re.findall(r"\$\$|```\{|:::|\{\w+\}`|^\(.*\)=$", shown, re.MULTILINE) == []
    tags = re.findall(r'\\tag\{(.*)\}\n.*\n\n<a id="(.*)">', shown)
    own = {(x.number, k) for k, x in LABELS.items() if x[:2] == (f"{name}.ipynb", "eq")}
    assert set(tags) == own


@every_chapter
def test_every_figure_has_a_caption(name):
    drawn = []
    for cell, following in zip(
        CHAPTERS[name].cells, CHAPTERS[name].cells[1:], strict=False
    ):
        if any("image/png" in out.get("data", {}) for out in cell.get("outputs", [])):
            drawn.append(following.source)
    assert len(drawn) >= 4, "A chapter has at least four figures."
    assert all(caption.startswith("(fig-") for caption in drawn)


@every_chapter
def test_every_exercise_has_a_folded_solution_that_computes_something(name):
    text = "\n".join(cell.source for cell in CHAPTERS[name].cells)
    exercises = re.findall(r"```\{exercise\}.*\n:label: (\S+)", text)
    solutions = dict(
        re.findall(
            r"\{solution-start\} (\S+)\n:class: dropdown(.*?)\{solution-end\}",
            text,
            re.DOTALL,
        )
    )
    assert len(exercises) >= 4, "A chapter has at least four exercises."
    assert list(solutions) == exercises
    assert all(
        re.search(r"prove|assert |result\(|work\(|\.(then|again)\(", body)
        for body in solutions.values()
    )


def printed(name):
    """All that the chapter's cells show, or would show if they were not removed."""
    for output in outputs(name):
        data = output.get("data", {})
        if data.get("text/plain", "").startswith("problems of chapter"):
            continue  # the prose may not lean on their numbers
        yield (
            output.get("text")
            or data.get("text/markdown")
            or data.get("text/latex", "")
        )


@every_chapter
def test_a_calculator_reproduces_every_step(name):
    examples = [
        output.data["text/markdown"]
        for cell in cells(name, "code")
        if "remove-cell" not in cell.metadata.get("tags", [])
        for output in cell.outputs
        if output.get("data", {}).get("text/plain") == "working"
    ]
    assert len(examples) >= 3, "A chapter has at least three worked examples."
    for example in examples:
        assert calculator.check(example), example
        assert "does not hold" not in example


def test_the_readme_quotes_the_working_of_chapter_2():
    quoted = re.findall("```math\n(.*)", (ROOT / "README.md").read_text("utf-8"))
    working = " ".join(printed("02-square-thread")).replace(r"$ $\displaystyle {}", "")
    assert len(quoted) == 2 and all(line in working for line in quoted)


@every_chapter
def test_no_cell_holds_a_typed_answer(name):
    assert not any("report(" in cell.source for cell in cells(name, "code"))


@every_chapter
def test_every_measure_in_the_prose_comes_from_the_code(name):
    """Correct the number, or say where it comes from, as book/adding.md describes."""
    complaints = prose.Chapter(ROOT / f"notebooks/{name}.ipynb").complaints()
    assert not complaints, "\n".join(complaints)
