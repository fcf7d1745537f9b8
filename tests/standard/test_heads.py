"""Which lines of a parts list give a bolt in silence, a warning, or a refusal."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from threadsym import Bolt

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
LINES = {}
for block in Path(__file__).with_name("parts_list.txt").read_text().split("\n[")[1:]:
    kind, _, lines = block.partition("]\n")
    LINES[kind] = lines.splitlines()


@pytest.mark.parametrize("head", ["hexagon", "socket"])
def test_ordinary_lines_give_their_head_in_silence(head):
    assert [x for x in LINES[head] if Bolt.parse(x).head != head] == []


@pytest.mark.parametrize("text", LINES["wordy hexagon"] + LINES["wordy socket"])
def test_a_bolt_of_the_tables_among_unknown_words_is_warned_of_but_read(text):
    with pytest.warns(UserWarning, match="we do not know"):
        assert Bolt.parse(text).head == "hexagon"
    assert Bolt.parse(text, head="socket").head == "socket"


@pytest.mark.parametrize("text", LINES["other"] + LINES["wordy no bolt"])
def test_nothing_else_passes_in_silence(text):
    with pytest.raises(
        (UserWarning, ValueError), match="do not know|tables lack|may describe"
    ):
        Bolt.parse(text)


@pytest.mark.parametrize("text", LINES["no bolt"])
def test_what_is_no_bolt_is_refused(text):
    with pytest.raises(ValueError, match="it is no bolt"):
        Bolt.parse(text, face_diameter=30)


def test_the_warning_names_the_word_at_the_callers_line():
    with pytest.warns(UserWarning, match="hexagon head.* what 'bhs' may") as caught:
        Bolt.parse("M6x20 BHS 10.9 zinc plated")
    assert [x.filename for x in caught] == [__file__]


@given(st.sampled_from(LINES["hexagon"]), st.text("bdjkqvz", min_size=3, max_size=8))
def test_any_made_up_word_is_named(line, word):
    with pytest.raises((UserWarning, ValueError), match=f"'{word}'"):
        Bolt.parse(f"{line}, {word}")
