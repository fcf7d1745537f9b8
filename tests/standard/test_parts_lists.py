"""Designations among other words, as in a parts list. The lines are made up."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from threadsym import Thread
from threadsym.standard import pitches
from threadsym.standard.designations import reading


def rows(table):
    return [(text, key) for key, texts in table.items() for text in texts.split(" | ")]


ABOUT_THE_PART = {
    "M2": "M2x4 pan head Phillips, black | Heat-set insert M2 x 3.2mm, brass",
    "M3": "M3x8 BHCS | 4x M3x10 countersunk | M3 standoff M/F 12mm | M3x10_SHCS"
    " | M3 nyloc nut (qty 24) | M3x6 button head, 50 pcs | M3 square nut",
    "M4": "M4x12 SHCS | M4 16mm screw | Screw, cheese head, M4 x 25 | M4x10 Torx T20"
    " | M4 x 0.7 mm Thread, 14 mm Long | Zylinderschraube M4x16 für Gehäuse",
    "M5": "M5x10 ball end | T-nut M5 | M5 wing nut, pack of 10 | 25mm M5 thumb screw",
    "M6": "M6 flange nut | Right angle bracket screw M6x12 | M6 rivet nut, knurled"
    " | Carriage bolt M6x50, square neck | M6 hand knob w/ stud",
    "M8": "Threaded rod M8 x 1m | M8 pipe clamp | Stud M8, L=120 | M8 eye bolt, 316 SS"
    " | Hex bolt M8x40, full thread, zinc plated | M8 lead-free brass nut",
    "M10x1.25": "Banjo bolt M10x1.25 | M10 x 1.25mm long nut | Rod end, male, M10x1,25",
    "#4-40": '4-40 x 1/4" pan head | Jack screw #4-40, 3/16" long',
    "#8-32": '#8-32 x 1/2 Button Head Screw | 8-32 Thread Size, 1" Long | 6x 8-32 nut',
    "1/4-20": '1/4-20 square nut | 18-8 Stainless Steel Screw, 1/4"-20, 3/4" Long'
    ' | 2" hex bolt 1/4-20 | Tripod screw 1/4-20 UNC | 1/4 UNC bolt, 2" long',
    "1/2-13": "All thread rod 1/2-13 x 6 ft | Nut, hex, 1/2-13 UNC-2B, galvanized",
    "1/2-10 ACME": '1/2-10 Acme lead screw, 36" long | Bronze nut for 1/2"-10 ACME',
    "Tr8x2": "Tr8x2 lead screw 300mm | Anti-backlash nut T8x2 | Tr8x2x8 long"
    " | Tr8x2 L300",
    "M12": "Knob M12 thread | M12 x 1m 8.8 | M12 - 10 pcs | M12x20, 10mm hex",
    "5/16-18": '5/16 UNC 1" | 5/16-18 1/2" long | 5/16-18 L=10 1/2 | 5/16-18, 3/4 in L'
    ' | 5/16" UNC #2 Phillips',
}
STANDARDS_AND_CLASSES = {
    "M6": "DIN 912 M6x20 | M6x30 A2-70 | DIN985 M6 A4 | M6x16 ISO 7380-1 10.9",
    "M8": "ISO 4017 - M8 x 40 - 8.8 | DIN EN ISO 4762 M8x25-12.9 | M8x30,8.8",
    "M12": "M12 grade 8.8 | M12 8.8 | 8.8 M12x50 | Nut M12 class 10 | M12-10.9",
    "M16": "M16 10.9 | M16x80 property class 5.6",
    "M48": "M48 4.6",
    "M12x1.5": "DIN 961 M12x1.5x40 | ISO 8673 M12x1,5",
    "Tr20x4": "DIN 103 Tr20x4",
    "3/8-16": "3/8-16 x 2 Grade 5 | Grade 8 - 3/8-16 | SAE J429 Gr. 5 3/8-16 x 1-1/2",
    "1-8": "DIN 933 - 1-8 UNC",
    "3/4-10": "ASTM A325 3/4-10 x 3 | Stud 3/4-10 B7",
}
ABOUT_THE_THREAD = {
    "M10 LH": "M10 left hand bolt | Mutter M10 Linksgewinde | M10 reverse thread nut"
    " | M10 L/H",
    "M12x1.25": "M12 nut, 1.25mm pitch | M12 fine nut, pitch 1.25 | M12x40 bolt P1.25"
    " | M12x40 fine pitch 1.25mm | M12x1.25 fine pitch | M12x1.25 pitch, 30mm long",
    "M8 LH": "M8x30mmLH",
    "Tr8x8(P2)": "Tr8x8 4-start lead screw 400mm | Tr8x8 2mm pitch | Tr8*8-2p"
    " | T8 lead screw, 2mm pitch, 8mm lead | T8 pitch 2mm lead 8mm | Tr8x2 lead 8"
    " | Tr8x8(P2) long nut"
    " | Tr8x8 pitch 2mm | T8 four start, lead 8mm",
    "M20xPh3P1.5": "M20x1.5 pitch, 2 starts",
    "Tr12x6(P3)": "Tr12x6 dual start | Trapezgewinde Tr12x6 P3",
    "1/4-28": '1/4" bolt, 28 TPI | 1/4-28 fine thread | 1/4 x 1 bolt, 28 tpi',
    "3/8-12 ACME, 3 starts": '3/8-12 Acme triple start | 3/8-12 ACME rod, 1/4" lead',
}
OF_THE_TRADE = {
    '1"-14 UN': '1-14 UNF | 1"-14 NF jam nut',
    "1-12 UNF": '1" UNF',
    "M2.6x0.45": "M2.6x6 | M2,6",
    "M9x1.25": "M9 | M9 coarse",
    "M1.7x0.35": "M1.7x4",
    "3/8-20 WHIT": "3/8 BSF | 3/8x20 B.S.F.",
    "1/2-28 UN": "1/2 UNEF | 1/2-28 extra fine",
    "Sq12.7x3.175": '1/2"-8 square | square thread 1/2-8 | 1/2-8 SQ',
}
COMMAS = {
    "M10x1.25": "M10x1,25",
    "M8x1.2": "M8x1,20x30",
    "M8x1": "M8x1, 20mm",
    "1/4-20": '1/4-20,1/2"',
    "2-4.5": "2-4,5",
}
REFUSALS = {
    "a pipe thread": "3/8 pipe plug | Nipple G1/4 | DIN 906 M10x1 | Elbow 1/8 MNPT",
    "tapping": "M3x10 self-tapping | DIN 7981 M4x16 | #8-32 sheet metal screw",
    "wood": "M4x30 wood screw | 1/4-20 lag bolt | DIN 571 M8x60 | Screw, wood, M4",
    "a ball screw": "SFU1605 | M16 ball screw",
    "fine pitches": "M12 fine nut | DIN 960 M12x60 | M10 Feingewinde | M8 extra fine",
    "contradicts": "M8 Acme | M8 UNC bolt | DIN 103 M20 | DIN 961 M12x1.75x40"
    " | 1/4-20 fine | metric 1/4-20 | M8 trapezoidal | 1/4-20 bolt 28 TPI | 1-14 UNC"
    " | M8x1.25P-30L",
    "may describe the thread": "M8 tapered | M8 reverse | M8 links | M8 bolt 30"
    ' | Tr8x2 multi-start | M8 left bracket | M6 to 1/4" adapter | M8 round thread'
    " | M8 not LH | M12 x 1 pc | M8 (1) | M8 G thread | M10x1 PH2 | Screw No.6-32"
    " | M8x1K | Tr8x8 pitch 2mm long nut",
    "DIN 4711": "DIN 4711 M8",
    "M6 and M8": "M6 to M8 adapter | M6/M8 stud | M6-M8",
    "M6 and 1/4-20": "M6 to 1/4-20 adapter",
    "1/4-20 and 3/8-16": "Bushing 1/4-20 to 3/8-16",
    "comma": "1/4-20,1 | #10-24,2 | M8x1,20 | 3/8-16,5 bolt | Tr20x4,500 | M12x1,40",
    "a pitch, a lead or a length": "Tr8x2x8 | T8-2-8 | Tr40x7x14 | Tr40x6x3"
    " | Tr8x2 8mm lead screw | M10 nut 1mm | T8-P2-8",
    "no pitch": "Tr8x8 | Tr8x8 lead screw | T8 8mm lead | Tr10x20",
    "without its pitch": "T8 | T8 lead screw 300mm",
}
ADVICE = {
    "Tr12x4": ["Tr12x4(P2)", "Tr12x4(P4)"],
    "Tr8x8 LH": ["Tr8x8(P2) LH"],
    "T8": ["Tr8x1.5", "Tr8x2", "Tr8x8(P2)"],
    "Tr8x2x8": ["Tr8x8(P2)", "Tr8x2"],
    "M8x1,20": ["M8x1", "M8x1.2"],
    "M6x1,10": ["M6"],
    "1/4-20,1": ["1/4-20", "1/4-20.1"],
    "M12 fine nut": ["M12x1.25", "M12x1.5"],
    "M6 fine": ["M6x0.75", "M6x0.5"],
    "M13": ["M13x1.75", "M13x1.5", "M13x1"],
    "M20 LH RH": ["M20 LH", "M20"],
    "3/8 fine": ["3/8 UNF", "3/8 BSF", "3/8 UNEF"],
    "M6 to M8 adapter": ["M6", "M8"],
    "3/8 pipe plug": [],
}
READ = [
    row
    for table in (
        *(ABOUT_THE_PART, STANDARDS_AND_CLASSES, ABOUT_THE_THREAD),
        *(OF_THE_TRADE, COMMAS),
    )
    for row in rows(table)
]


@pytest.mark.parametrize(("text", "plain"), READ)
def test_the_thread_is_found_and_reads_back(text, plain):
    thread = Thread.parse(text)
    assert thread == Thread.parse(plain) == Thread.parse(str(thread))


@pytest.mark.parametrize(("text", "cause"), rows(REFUSALS))
def test_it_is_refused_for_its_true_cause(text, cause):
    with pytest.raises(ValueError) as caught:
        Thread.parse(text)
    assert cause in str(caught.value).removeprefix(f"Cannot read {text!r}")


@pytest.mark.parametrize(("text", "meanings"), ADVICE.items())
def test_advice_keeps_the_size_and_offers_each_meaning(text, meanings):
    with pytest.raises(ValueError) as caught:
        Thread.parse(text)
    offered = re.findall("'(.*?)'", str(caught.value).partition("Write,")[2])
    assert list(map(Thread.parse, offered)) == list(map(Thread.parse, meanings))


def test_the_further_tables_lie_between_their_neighbours():
    coarse = sorted((pitches.METRIC_COARSE | pitches.METRIC_RARE).items())
    steps = [pitch for size, pitch in coarse if size != 2.3]  # finer than M2.2
    assert steps == sorted(steps)
    assert all(count > pitches.BSW[size] for size, count in pitches.BSF.items())
    assert all(count > pitches.UNF[size] for size, count in pitches.UNEF.items())


def test_what_is_said_of_the_part_is_kept():
    _, part = reading.read_with_part("Socket head M12x60 10.9", Thread)
    assert part == (["10.9"], ["60"], ["socket", "head"])


plain = st.sampled_from(
    ["M8", "M10x1", "M6x20", "1/4-20", "10-32", "1/2 BSW", "Tr20x4", "3/4-6 ACME"]
)
HARMLESS = (
    "hex, button head, ball end, zinc plated, lead screw, nut, black, DIN 933, "
    "Grade 5, A2-70, qty 4, stainless steel, square nut, L=40, fully threaded"
)
TELLING = (
    "LH, left hand, reverse, Linksgewinde, tapered, self-tapping, wood screw, lag, "
    "pipe, stub, multi-start, triple start, UNEF, 0.3mm pitch, 72 TPI, M5, 7, 0.35, "
    "DIN 7981, buttress, oversize, Edison thread"
)
harmless = st.lists(st.sampled_from(HARMLESS.split(", ")), max_size=3)
telling = st.sampled_from(TELLING.split(", "))
separators = st.sampled_from([" ", ", ", " - ", "; "])


@settings(max_examples=300)
@given(plain, harmless, harmless, separators)
def test_harmless_words_never_change_the_thread(name, before, after, separator):
    assert Thread.parse(separator.join([*before, name, *after])) == Thread.parse(name)


@settings(max_examples=300)
@given(plain, harmless, telling, st.booleans(), separators)
def test_a_word_about_the_thread_is_never_passed_over(name, words, word, last, sign):
    pieces = [name, *words, "bolt", word]
    try:
        thread = Thread.parse(sign.join(pieces if last else reversed(pieces)))
    except ValueError:
        return
    assert thread != Thread.parse(name)
