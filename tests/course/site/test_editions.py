"""A copy of each release, with its owner's edits, builds with today's package."""

import io
import re
import subprocess
import tarfile
from pathlib import Path

import nbformat
import pytest

from threadsym.__main__ import main
from threadsym.course.editions import corrections, marks
from threadsym.course.notebook import labels
from threadsym.course.notebook.files import cells_of
from threadsym.course.site import sources

ROOT = Path(__file__).parents[3]
RELEASES = {"0.1.0": "a7368ce"}
# The chapters whose checks we have overruled on purpose. Any other notice is a break.
CORRECTED = {"0.1.0": {"07-bearing-friction", "10-load-sharing", "12-coarse-or-fine"}}
every_release = pytest.mark.parametrize("release", RELEASES)


def released_copy(release, folder):
    """What `threadsym book` wrote then."""
    parts = ["_toc.yml", "_config.yml", "book", "notebooks/*.ipynb"]
    run = subprocess.run(
        ["git", "archive", RELEASES[release], *parts], cwd=ROOT, capture_output=True
    )
    assert run.returncode == 0, f"This test needs the git history: {run.stderr}"
    with tarfile.open(fileobj=io.BytesIO(run.stdout)) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    (folder / marks.MARK).write_text(f"{release}\n")
    return folder


def files(folder):
    every = (x for x in folder.rglob("*") if x.is_file() and "_build" not in x.parts)
    return {path: path.read_bytes() for path in every}


def add_cells(path, *cells):
    notebook = nbformat.read(path, 4)
    notebook.cells += cells
    nbformat.write(notebook, path)


def keep_only(copy, *chapters):
    toc = copy / "_toc.yml"
    pattern = rf"(?m)^.*notebooks/(?!{'|'.join(chapters)}).*\n"
    toc.write_text(re.sub(pattern, "", toc.read_text("utf-8")), "utf-8")


@every_release
def test_an_edited_copy_builds_whole_and_untouched(release, tmp_path, edit, capfd):
    copy = released_copy(release, tmp_path)
    edit(copy / "book/preface.md", "# Preface", "# Preface\n\nFor my class of 2027.")
    mine = nbformat.v4.new_code_cell('report("mine", ts.lead_angle(6, 15), "3.64°")')
    add_cells(copy / "notebooks/04-cone.ipynb", mine)
    (copy / "book/lab.md").write_text("# Our lab\n\nUse {eq}`eq-square-raising`.")
    edit(
        copy / "_toc.yml", "book/teachers\n", "book/teachers\n      - file: book/lab\n"
    )
    before = files(copy)

    assert main(["book", str(copy)]) == 0
    assert files(copy) == before
    noticed = re.findall(r"Notice in notebooks/(\S+):", capfd.readouterr().out)
    assert set(noticed) == CORRECTED[release]
    for page, words in {
        "book/preface": "my class of 2027",
        "book/lab": "(2.1)",
        "book/formulas": "From chapter 16",
        "notebooks/04-cone": "mine: 3.64°",
        "notebooks/07-bearing-friction": "Since this chapter was released",
    }.items():
        assert words in (copy / f"_build/html/{page}.html").read_text("utf-8")


def test_a_copy_outlives_new_and_corrected_formulas_and_records(workshop, edit, capfd):
    package, copy = workshop / "threadsym", released_copy("0.1.0", workshop / "copy")
    keep_only(copy, "02")
    added = '''
from threadsym.formula import formula
@formula(symbols.L)
def twice_the_pitch(pitch):
    """The lead of two starts."""
    return 2 * pitch
__all__.append("twice_the_pitch")
'''
    with (package / "__init__.py").open("a", encoding="utf-8") as file:
        file.write(added)
    edit(package / "incline.py", "return (grip - slope)", "return (grip - 2 * slope)")
    data = package / "course/auditing/data/1-lectures.toml"
    edit(data, "[lectures-press-thread.raising]", "[lectures-press-thread.renamed]")
    assert main(["book", str(copy)]) == 0
    said = capfd.readouterr().out
    assert all(x in said for x in ("False: ", "the text says 8.39", "needs values for"))
    sheet, reference = (
        (copy / f"_build/html/book/{name}.html").read_text("utf-8")
        for name in ("formulas", "reference")
    )
    assert "twice_the_pitch" in reference and "twice_the_pitch" not in sheet

    chapter = copy / "notebooks/02-square-thread.ipynb"
    add_cells(chapter, nbformat.v4.new_code_cell("prove(sin(alpha), alpha)"))
    assert main(["book", str(copy)]) == 1
    last = capfd.readouterr().out.splitlines()[-1]
    assert last.startswith(f"{chapter}: a cell failed. ProofError")


@every_release
def test_the_released_cells_are_all_listed(release, tmp_path):
    chapters = released_copy(release, tmp_path).glob("notebooks/*.ipynb")
    code = [x for path in chapters for x in cells_of(path) if x["cell_type"] == "code"]
    listed = (ROOT / f"threadsym/course/editions/{release}.txt").read_text().split()
    assert set(listed) == {corrections.digest(cell["source"]) for cell in code}


@every_release
def test_released_pages_and_labels_keep_their_addresses(release, tmp_path):
    copy = released_copy(release, tmp_path)
    assert set(sources.files(copy)) <= set(sources.files(ROOT))
    then, now = (labels.in_files(x.glob("notebooks/*.ipynb")) for x in (copy, ROOT))
    assert {(k, x.file) for k, x in then.items()} <= {
        (k, x.file) for k, x in now.items()
    }


def test_only_the_current_edition_is_held_to_every_check(tmp_path):
    assert marks.is_current(ROOT / "notebooks") and not marks.is_current(tmp_path)
    sources.write_copy(tmp_path)
    assert marks.is_current(tmp_path / "notebooks")
    (tmp_path / marks.MARK).write_text("0.1.0\n")
    assert not marks.is_current(tmp_path / "notebooks")
