"""The check on the prose's numbers, tried on a chapter of two sections."""

import nbformat
import prose
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output


@pytest.fixture
def complaints(tmp_path):
    """The complaints about a passage that follows the code of the second section."""

    def code(source, text):
        return new_code_cell(source, outputs=[new_output("stream", text=text)])

    def about(passage, notes=None):
        cells = [
            new_markdown_cell("## The jack"),
            code("jack = lift(load=40)", "torque: 27.8 N·m\ntravel: 12 mm\n"),
            new_markdown_cell("## The vice"),
            code("vice = grip(lever=200)", "lead: 3.93 mm\nefficiency: 0.25\n"),
            new_markdown_cell(passage, metadata={"numbers": notes or {}}),
        ]
        nbformat.write(new_notebook(cells=cells), tmp_path / "chapter.ipynb")
        return prose.Chapter(tmp_path / "chapter.ipynb").complaints()

    return about


@pytest.mark.parametrize("number", ["200 mm", "0.2 m", "3.9 mm", "25 %", "27.8 N·m"])
def test_the_code_beside_it_or_a_precise_result_bears_a_number_out(complaints, number):
    assert complaints(f"It is {number}.") == []


@pytest.mark.parametrize("number", ["3.8 mm", "3.93 kN", "12 mm", "40 kN", "50 %"])
def test_a_wrong_digit_or_unit_or_a_far_round_number_does_not(complaints, number):
    (complaint,) = complaints(f"It is {number}.")
    assert f'nothing bears out "{number}"' in complaint


@pytest.mark.parametrize(
    ("number", "note", "holds"),
    [
        ("12 mm", "cell: jack =", True),
        ("12 mm", "cell: vice =", False),
        ("2 %", "sum: 100 * (4 / 3.93 - 1)", True),
        ("3 %", "sum: 100 * (4 / 3.93 - 1)", False),
        ("3 %", "sum: 100 * (4 / 3.88 - 1)", False),  # the chapter has no 3.88
        ("0.33", "datum: quoted from a standard", True),
        ("0.33", "quoted from a standard", False),
    ],
)
def test_a_note_must_give_its_number(complaints, number, note, holds):
    assert (complaints(f"It is {number}.", {number: note}) == []) == holds


def test_a_note_may_not_outlive_its_number(complaints):
    (complaint,) = complaints("It is short.", {"12 mm": "cell: jack ="})
    assert "does not state" in complaint
