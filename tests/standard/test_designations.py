"""Designations as people type them."""

import re

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from threadsym import Thread
from threadsym.standard import pitches
from threadsym.standard.profiles import PROFILES


def inch(form, size, count, *more):
    return Thread(form, 25.4 * size, 25.4 / count, *more)


M8 = Thread("metric", 8, 1.25)
READINGS = {
    M8: [
        *("M8", "m8", " M 8 ", "M8x1.25", "M8 X 1,25", "M8×1.25", "M8*1.25", "M8-1.25"),
        *("M8–1.25", "M8 1.25", "M8x30", "M8x30mm", "M8 x 1.25mm x 30 mm", "M8x6"),
        *("M8-6g", "M8 6H", "M8-6H/6g", "M8x1.25-5g6g", "M8-6g x 30", "M8 RH", "Ｍ８"),
        *("M,8", "M, 8x30", "M8 S235", "M8 St37"),
        *("M8 coarse", "M8\u00a0x\u00a01.25\n", "\ufeffM8", "M8xP1.25", "M8-1.25x30"),
    ],
    Thread("metric", 8, 1.25, 1, True): [
        *("M8x1.25x30-6g LH", "M8-LH", "M8LH", "M8 left hand", "M8x1.25-LH-6g"),
        *("M8, left-handed", "M8 (LH)", "LH M8", "M8 L.H."),
    ],
    Thread("metric", 8, 1): [
        *("M8x1,6g", "M8x1 (6g)", "M8x1 30mm", "M8x1 L=30", "M8x1x30 long", "М8x1P"),
    ],
    inch("unified", 0.25, 20): [
        *("1/4-20,2A", "1/4-20 class 2A", "1/4-20 UNC (2A)", '1/4-20 UNC 2"'),
        *("1/4-20 x 1/2 long", "1/4-20 x 3'"),
    ],
    inch("unified", 0.3125, 18): [".312-18 UNC", ".313-18"],
    inch("unified", 0.216, 32): ["12-32 UNEF"],
    inch("acme", 1, 8): ["1-8-2G"],
    Thread("trapezoidal", 8, 2, 2): ["Tr8x4 2 starts", "Tr8x4(P2)2 starts"],
    Thread("metric", 20, 1.5): ["M20x1,5", "MF20x1.5", "M20x1.5 fine"],
    Thread("metric", 3, 0.5): ["M3x8", "M3x.5"],
    Thread("metric", 2.5, 0.45): ["M2,5", "M2.5x6"],
    Thread("metric", 100, 6): ["M100x6"],
    Thread("metric", 16, 1.5, 2): ["M16xPh3P1.5", "M16x3(P1.5)", "M16x1.5, 2 starts"],
    Thread("trapezoidal", 8, 2): ["TR8x2", "Tr8x2(P2)", "T8x2", "Tr8x2x300"],
    Thread("trapezoidal", 8, 2, 4): ["Tr8x8(P2)", "tr8*8 p2", "Tr8x8(P2) 4 starts"],
    Thread("trapezoidal", 40, 7, 2): [
        "Tr40x14(P7)",
        "Tr 40 × 14 P7-7e",
        "Tr40x14P7x500",
    ],
    Thread("trapezoidal", 22, 8): ["Tr22x8"],
    Thread("square", 32, 4, 2): ["Sq32x8(P4)", "square 32x8 (P4)"],
    inch("unified", 0.5, 13): [
        *("1/2-13", "1/2-13 UNC", "1/2 UNC", '1/2"-13', "1/2”-13unc", "½-13", "½″ UNC"),
        *("0.5-13", ".500-13 UNC-2A", "0,5-13", "1/2x13", "1/2 in - 13 TPI", "UNC 1/2"),
        *("1/2-13 x 2", '1/2-13 UNC x 1-1/2"', "1/2''-13 NC", "1 / 2 - 13", "1/2 13"),
        *('1/2 UNC x 2"', "1/2-13UNC-2B", "1/2 inch UNC", "1⁄2-13", "1/2-13 2A"),
    ],
    inch("unified", 0.5, 20): ["1/2 UNF"],
    inch("unified", 0.5, 28): ["1/2-28", "1/2-28 UNEF"],
    inch("unified", 1.125, 12): [
        *("1 1/8-12 UNF", "1-1/8-12", "1⅛ UNF", "1 ⅛″-12", "1.125-12", "1-1/8 UNF"),
        "1¹⁄₈-12",
    ],
    inch("unified", 0.19, 32): [
        *("#10-32", "10-32", "10 UNF", "No. 10-32", "# 10 x 32", '10 UNF 1"'),
        '10-UNF 2A, 2"',
    ],
    inch("unified", 0.06, 80): ["0-80", "#0 UNF"],
    inch("unified", 0.073, 64): ["1-64", "#1 UNC"],
    inch("unified", 1, 8): ["1-8", '1" UNC', "1-8 UNC"],
    inch("unified", 0.112, 40): ["4-40"],
    inch("unified", 4, 4): ["4-4"],
    inch("unified", 2, 4.5): ["2-4.5", "2-4 1/2 UNC", "2-4½", "2-4,5"],
    inch("whitworth", 0.5, 12): ["1/2 BSW", "W1/2", '1/2" Whitworth', "1/2-12 bsw"],
    inch("whitworth", 1, 8): ["1 BSW", "W 1″"],
    inch("whitworth", 0.25, 26): ["1/4-26 BSF"],
    inch("acme", 0.5, 10): ["1/2-10 Acme", "1/2 ACME", "0.500-10-ACME-2G", "1/2-10 6G"],
    inch("acme", 0.5, 10, 2, True): [
        "1/2-10 ACME, 2 starts LH",
        "1/2-0.1P-0.2L-ACME-LH",
    ],
}
REFUSALS = {
    "ambiguous": [
        *("1/2 ACME x 36", "1/2x72", "4x20", "6-20", "4x50", "10x100", "8-2 acme"),
        *("25.4x32", "10-32 WHIT", "M6x075", "M8x4 4 starts", "1/2-8 LH 2 starts"),
        *("Tr8x8", "T8", "Tr8x4", "Tr40x14", "Tr20", "Tr8x2 4 starts", "M10 fine"),
        *("M20x5", "M8x30x1.25", "M1 2", "1/2", "1 UNC", "2 UNF", "1-32", "1/2-12"),
        *("1/2-10", "1/2x4", "1x10", "1/2 UNC x 2", "8x1.25", "10", "M8x10 P1.25"),
    ],
    "contradicts": [
        *("1/2-13 UNC-2G", "1/2-10 ACME-2A", "1/2-13 6g", "1/4-20 5g6g", "1/2 6g"),
        *("1/2-13 UNF", "1/2-20 UNC", "1/2-13 BSW", "#0-80 UNC", "1/2-13 UNEF"),
        *("M8 LH RH", "M10x1 coarse", "M10x1.5 fine", "1/2 UNC BSW"),
        "Tr8x8(P2) 2 starts",
    ],
    "impossible": [
        "M8xP9",
        "M8x0",
        "1/4-1 UN",
        "1/2-0",
        "0.0-20",
        '0"-80',
        "M0x0.1",
        "M8 0 starts",
    ],
    "no whole multiple": ["Tr40x15(P7)", "Tr40x7(P14)", "Tr8x8(P0)"],
    "pipe thread, which is not covered": [
        "1/2-14",
        "G1/2",
        "R 1/4",
        "1/2-14 NPT",
        '1/2" BSP',
    ],
    "not covered": ["2BA", "PG11", "S40x7", "MJ8x1", "1/2-10 stub acme", "#00-90"],
    "needs its": ["M13", "M8,30", "2 1/8 UNC", "9/32 BSF", "1/2 UN"],
    "no usual fraction": ["11/8-7", "1/3-20", "10/32"],
    "number sizes": ["#10 BSW", "#1/4-20", "#40-20"],
    "no designation": ["", "bolt", "M"],
    "may describe the thread": ["M8 L", "M8x", "M8x1.2.5", "1/0-20"],
    "more than one": ["M8 M10"],
    "character": ["M٨", "M8 ☃"],
}


@pytest.mark.parametrize(
    ("text", "thread"), [(text, t) for t, texts in READINGS.items() for text in texts]
)
def test_it_is_read(text, thread):
    assert Thread.parse(text) == thread


@pytest.mark.parametrize(
    ("text", "cause"), [(text, c) for c, texts in REFUSALS.items() for text in texts]
)
def test_a_refusal_quotes_explains_and_shows_what_does_work(text, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        Thread.parse(text)
    quoted, _, advice = str(caught.value).partition("Write, for example, ")
    assert repr(text) in quoted
    suggestions = re.findall("'(.*?)'", advice)
    assert all(Thread.parse(x) for x in suggestions)
    assert suggestions or cause not in ("ambiguous", "needs its", "no designation")


def test_advice_keeps_the_hand_and_the_starts():
    with pytest.raises(ValueError, match="'1/2-8 ACME, 2 starts LH'"):
        Thread.parse("1/2-8 LH 2 starts")


def test_long_text_and_wrong_types():
    assert Thread.parse("M8".ljust(200)) == M8
    with pytest.raises(ValueError, match="1,000,000 characters.*200") as caught:
        Thread.parse("1 " * 500_000)
    assert len(str(caught.value)) < 250
    with pytest.raises(TypeError, match="string"):
        Thread.parse(8)


sizes = st.floats(0.5, 500) | st.sampled_from([1, 3, 8, 12.7, 25.4, 4.826, 127, 254])


@settings(max_examples=400)
@given(
    st.sampled_from(list(PROFILES)),
    sizes,
    st.floats(0.004, 0.6) | st.sampled_from([1 / 8, 1 / 32, 1 / 4, 1 / 2]),
    st.integers(1, 4),
    st.booleans(),
)
@example("unified", 25.4, 1 / 64, 1, False)
@example("unified", 25.4 * 0.562, 1 / 10, 1, False)
def test_any_thread_reads_back(form, diameter, coarseness, starts, left_hand):
    pitch = diameter * coarseness
    assume(diameter - pitch > 2 * PROFILES[form].clearance(pitch) + 1e-6)
    thread = Thread(form, diameter, pitch, starts, left_hand)
    assert Thread.parse(str(thread)) == thread


def test_every_standard_size_is_written_as_the_tables_have_it():
    names = [f"M{size:g}" for size in pitches.METRIC_COARSE]
    for prefix, table in (("M", pitches.METRIC_FINE), ("Tr", pitches.TRAPEZOIDAL)):
        names += [f"{prefix}{d}x{p:g}" for d, choice in table.items() for p in choice]
    for series, (_, table) in pitches.INCH_SERIES.items():
        names += [f"{size}-{count:g} {series}" for size, count in table.items()]
    assert [str(Thread.parse(name)) for name in names] == names


pieces = [*'Mx-/#"()P0128,½', "Tr", "Ph", "1.5", "UNC", "BSW", "ACME", "LH", "6g"]


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*pieces, " "]), max_size=8).map("".join))
def test_any_text_gives_a_thread_or_a_refusal(text):
    try:
        thread = Thread.parse(text)
    except ValueError as error:
        assert str(error).startswith(f"Cannot read {text!r}")
    else:
        assert Thread.parse(str(thread)) == thread
