"""`threadsym book`, short of the build itself, and what publishing relies on."""

import re
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest

from threadsym.__main__ import main
from threadsym.course.editions.marks import MARK
from threadsym.course.pdf import tex
from threadsym.course.site import book_command, hosting, installation, sources

ROOT = Path(__file__).parents[3]


@pytest.fixture
def book(monkeypatch):
    """Run the command, with the slow build left out."""
    monkeypatch.setattr(book_command, "build", lambda folder, pdf: True)
    return lambda folder, *options: main(["book", str(folder), *options])


def contents(folder):
    files = filter(Path.is_file, folder.rglob("*"))
    return {p: p.read_bytes() for p in files if p.name != ".lock"}


def test_a_new_copy_is_whole(book, tmp_path, capsys):
    folder = tmp_path / "not yet" / "Bücher"
    assert book(folder) == 0
    assert sources.files(folder) == sources.files(ROOT)
    for name in sources.files(ROOT):
        assert (folder / name).read_bytes() == (ROOT / name).read_bytes()
    last = capsys.readouterr().out.splitlines()[-1]
    assert last == f"Open {folder / '_build/html/index.html'}"


def test_a_copy_can_be_written_with_no_site_builder(tmp_path):
    lacking = "dict.fromkeys(['filelock', 'sphinx', 'yaml', 'nbformat'])"
    code = f"import sys; sys.modules.update({lacking}); import threadsym.__main__ as m;"
    code += "m.installation.book_extra_advice = lambda: 'Install'; sys.exit(m.main())"
    command = [sys.executable, "-c", code, "book", tmp_path, "--no-build"]
    subprocess.run(command, check=True)
    assert sources.files(tmp_path) == sources.files(ROOT)
    assert not (tmp_path / "_build").exists()


def test_edits_survive_and_deleting_is_an_edit_too(book, tmp_path, edit):
    book(tmp_path)
    (tmp_path / "book/preface.md").write_text("# Mine")
    (tmp_path / "notes.txt").write_text("mine too")
    (tmp_path / "notebooks/11-solt.ipynb").unlink()
    edit(tmp_path / "_toc.yml", "- file: notebooks/11-solt", "# notebooks/11-solt")
    before = contents(tmp_path)
    assert book(tmp_path) == 0
    assert contents(tmp_path) == before


def test_a_lost_chapter_is_restored(book, tmp_path, capsys):
    book(tmp_path)
    before = contents(tmp_path)
    (tmp_path / "notebooks/11-solt.ipynb").unlink()
    assert book(tmp_path) == 0
    assert contents(tmp_path) == before and "Restored" in capsys.readouterr().out


@pytest.mark.parametrize("after", [0, 1, 20])
def test_an_interrupted_copy_is_finished(book, tmp_path, monkeypatch, after):
    written, write = [], Path.write_bytes

    def fail_halfway(path, data):
        written.append(path)
        write(path, data if len(written) <= after else data[:10])
        if len(written) > after:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", fail_halfway)
        assert book(tmp_path) == 130
    assert book(tmp_path) == 0
    copied = {p.relative_to(tmp_path): data for p, data in contents(tmp_path).items()}
    del copied[Path(MARK)]
    assert copied == {name: (ROOT / name).read_bytes() for name in sources.files(ROOT)}


@pytest.mark.parametrize("other", ["thesis.tex", "_toc.yml", ".git/HEAD"])
def test_a_folder_with_something_else_is_refused(book, tmp_path, capsys, other):
    (tmp_path / other).parent.mkdir(exist_ok=True)
    (tmp_path / other).write_text("mine")
    for target, words in ((tmp_path, "holds something"), (tmp_path / other, "not a")):
        assert book(target) == 1
        assert words in capsys.readouterr().err
    assert contents(tmp_path) == {tmp_path / other: b"mine"}


def test_a_copy_from_another_release_is_pointed_out(book, tmp_path, capsys):
    (tmp_path / MARK).write_text("0.0.1\n")
    assert book(tmp_path) == 0
    assert "text of threadsym 0.0.1" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("record", "advice"),
    [
        (None, '".[book]"'),
        ('{"url": "file:///t.whl"}', '"threadsym[book] @ file:///t.whl"'),
        (
            '{"url": "file:///t", "vcs_info": {"vcs": "git", "commit_id": "abc"}}',
            '"threadsym[book] @ git+file:///t@abc"',
        ),
    ],
)
def test_the_advice_never_installs_by_bare_name(tmp_path, monkeypatch, record, advice):
    needs = "Requires-Dist: no-such-tool>=1; extra == 'book'"
    (tmp_path / "METADATA").write_text(f"Name: threadsym\n{needs}\n")
    if record:
        (tmp_path / "direct_url.json").write_text(record)
    package = metadata.Distribution.at(tmp_path)
    monkeypatch.setattr(metadata, "distribution", lambda name: package)
    said = installation.book_extra_advice()
    assert "no-such-tool" in said and said.endswith(f"pip install {advice}")


def test_no_page_installs_by_bare_name():
    for page in (ROOT / "README.md", *ROOT.glob("book/*.md")):
        for what in re.findall(r"pip install (.*)", page.read_text("utf-8")):
            assert not re.match(r"\"?threadsym(\[[\w,]+\])?(\"|`|$)", what), page


def test_without_tex_the_packages_are_named(book, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert book(tmp_path, "--pdf") == 1
    named = re.search(r"apt-get install (.*)", capsys.readouterr().err)[1].split()
    workflow = (ROOT / ".github/workflows/publish.yml").read_text("utf-8").split()
    assert "texlive-xetex" in named and set(named) <= set(workflow)


def test_what_spoils_a_page_is_found_in_the_tex_log():
    bad = [
        "Missing character: There is no ✓ in font",
        r"Overfull \hbox (31.2pt too wide) detected at line 9",
        "LaTeX Warning: Reference `eq' on page 3 undefined",
        "! Undefined control sequence.",
    ]
    harmless = [r"Overfull \hbox (0.4pt too wide)", r"Underfull \hbox (badness 9)"]
    assert sorted(tex.faults("\n".join(bad + harmless))) == sorted(bad)


def test_a_fault_of_tex_is_traced_to_its_page(tmp_path):
    (tmp_path / "two.md").touch()
    source = "".join(
        f"\\label{{\\detokenize{{{x}::doc}}}}\n{y}\n"
        for x, y in ("a1", ("two", "☃"), "c3")
    )
    for log in (
        "! Undefined control sequence.\nl.4 ",
        "Missing character: There is no ☃ in",
    ):
        (last,) = tex._culprit(tex.faults(log), log, source, tmp_path)
        assert last.startswith(f"{tmp_path / 'two.md'}: ")


def test_no_address_is_invented():
    assert hosting.theme_options({"GITHUB_REF_NAME": "main"}) == {}
