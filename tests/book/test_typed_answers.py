"""How an answer box reads what is typed, in Chromium, with no book round it."""

import math

import pytest

from threadsym.course.problems import Number, boxes, catalogue
from threadsym.course.working import measures

LBF, INCH = 4.4482216, 25.4


@pytest.fixture(scope="module")
def judge(chromium):
    page = chromium.new_page()
    bare = "window.judges = {judgeNumber, judgeChoice};}</script>"
    page.set_content("<body>" + boxes.machinery().replace("}</script>", bare))

    def judged(typed, right, unit="", slipped=(), tolerance=1e-4):
        question = {"unit": unit, "tolerance": tolerance, "within": "1 %"}
        kind = "Choice" if isinstance(right, str) else "Number"
        call = f"x => judges.judge{kind}(...x)[1]"
        words = page.evaluate(call, [typed, right, [*map(list, slipped)], question])
        return words.replace("\u00a0", " ").strip()

    yield judged
    page.close()


NUMBERS = {
    12_300: [
        *(
            "12,300",
            "12.300",
            "12 300",
            "12\u202f300",
            "12'300",
            "12,300.0",
            "12.300,0",
        ),
        *("1.23e4", "1,23E+04", "1.23×10⁴", "1.23 x 10^4", "1.23*10**4", "1.23·10^(4)"),
        *("１２，３００", "١٢٣٠٠", "\u200e12300", "12300."),
    ],
    3.612: ["3,612", "3.612", " +3, 612 ", "3.612.", "3612e−3", "3612×10⁻³"],
    1_250_000: ["1,250,000.", "1.250.000", "12,50,000", "1 250 000,0"],
    0.3: ["3/10", "3 / 10", "1,5/5", ",3", "0,300", "3⁄10", "μ=.3"],
    28.5: [
        *("28 1/2", "28-1/2", "28½", "57/2", "T = 28.5", "T_R=28,5", "≈28.5", "~ 28.5"),
        *("T ≈ 28.5", "about 28.5", "ca. 28,5", "T = 3*9.5 = 28.5"),
    ],
    -28.5: ["-28.5", "−28.5", "－28.5", "﹣28.5", "‑28.5", "– 28 1/2", "T = −28.5"],
    0.001: ["10^-3", "10⁻³"],
    0: ["0", "0,0", "-0"],
}


@pytest.mark.parametrize("value", NUMBERS)
def test_a_number_is_read_however_it_is_written(judge, value):
    for typed in NUMBERS[value]:
        assert judge(typed, value).startswith("Right"), typed
        assert judge(typed, 2 * value + 1).startswith("Not right"), typed


UNITS = {  # for each unit of a question, what one of each other unit is worth in it
    "N·m": {
        "Nm|N m|N*m|N.m|N-m|nm|NM|newton metres|Newton-meters|[Nm]|Nm.|J": 1,
        "Nmm|N·mm|mN·m": 1e-3,
        "kNm|kN m|kilonewton metres": 1e3,
        "ft-lbs|ft lbf|lb-ft|foot-pounds|ftlb|lbf·ft": 1.355818,
        "in-lbs|inch pounds|lb.in|lbf in": 0.1129848,
        "kgf cm|kg·cm": 0.0980665,
    },
    "kN/mm": {
        "MN/m|N/µm|N/um|kN mm-1|kN·mm⁻¹|kN per mm": 1,
        "lb/in|pounds per inch": LBF / INCH / 1e3,
        "Mlbf/in": 1e3 * LBF / INCH,
        "kips/in": LBF / INCH,
    },
    "µm/kN": {"mm/N": 1e6, "m/N": 1e9, "μm/kN|um/kN|nm/N|microns per kN": 1},
    "MPa": {
        "N mm-2|N/mm2|N/mm²|N/mm^2|N/mm**2|N·mm^(−2)|mpa|mPa|megapascals|MN/m²": 1,
        "Pa|N/m2|newtons per square metre": 1e-6,
        "kPa": 1e-3,
        "bar": 0.1,
        "psi|lb/in2|pounds per sq. in": LBF / INCH**2,
        "ksi|kpsi": 1e3 * LBF / INCH**2,
    },
    "W": {"kW|KW": 1e3, "watts|J/s|Nm/s": 1},
    "kN": {"newtons|N": 1e-3, "pounds|lbs|pounds-force": LBF / 1e3, "KN|kn": 1},
    "in": {'"|″|inches': 1, "mm|millimetres": 1 / INCH, "feet": 12},
    "mm²": {"mm2|sq mm": 1, "cm^2": 100, "in²": INCH**2},
    "°": {"deg|degrees|º|°": 1, "radians|rad": 180 / math.pi},
    "K": {"degC|°C|℃|deg C|degrees Celsius|kelvin": 1, "°F": 5 / 9},
    "rev/min": {"rpm|RPM|1/min|/min|min-1|turns per minute": 1, "rad/s": 30 / math.pi},
    "%": {"%|percent|per cent": 1},
    "": {"%": 0.01},
}


@pytest.mark.parametrize("unit", UNITS)
def test_a_unit_is_built_from_prefixes_and_names(judge, unit):
    for spellings, worth in UNITS[unit].items():
        for typed in spellings.split("|"):
            assert judge(f"25 {typed}", 25 * worth, unit).startswith("Right"), typed
            assert judge(f"26 {typed}", 25 * worth, unit).startswith("Not"), typed


def test_every_unit_of_the_package_and_of_a_question_is_read(judge):
    asked = {
        question.unit
        for chapter in catalogue.CHAPTERS
        for problem in catalogue.of_chapter(chapter).values()
        for question in problem.questions
        if isinstance(question, Number)
    }
    for unit in asked | set(measures.UNITS) - {"1"}:
        plain = f"Right: 7{' ' * (unit not in ('', '°'))}{unit} is within 1 %."
        assert judge(f"7 {unit}", 7, unit) == plain


@pytest.mark.parametrize(
    ("typed", "right", "unit", "words"),
    [
        (
            "12,300",
            12_300,
            "N",
            "12 300 N is within 1 %. The comma was read as marking",
        ),
        ("12.300", 12_300, "N", "The point was read as marking thousands."),
        ("3,612", 3.612, "", "The comma was read as a decimal sign."),
        ("12,900", 12_300, "N", "Not right: 12 900 N"),
        ("12,900", 12.3, "N", "Not right: 12.9 N"),
        ("640 mPa", 640, "MPa", "“mPa” was read as MPa."),
        ("600 mPa", 640, "MPa", "Not right: 600 MPa"),
        ("28 nm", 28, "N·m", "“nm” was read as N·m."),
        ("8°30'", 8.5, "°", "Right"),
        ("154", 154 / 12, "lbf·ft", "factor of 12"),
        ("28 kN", 28, "N·m", "“kN” cannot be read as a unit"),
        ("28 rad", 28, "", "The answer is a plain number."),
        ("28 %", 28, "°", "Give the answer in °."),
    ],
)
def test_it_says_how_it_read(judge, typed, right, unit, words):
    assert words in judge(typed, right, unit)


def test_what_is_no_one_number_is_not_guessed(judge):
    for typed in [
        "abc",
        "1.2.3",
        "1,2,3",
        "1 2",
        "2+3",
        "1/0",
        "1e",
        "1e999",
        "5²",
        "2 3/2",
        "1/2/3",
        "=",
        "-",
        "3x4",
    ]:
        assert judge(typed, 1).startswith("That cannot be read."), typed


def test_every_slip_that_fits_is_named_once(judge):
    slipped = [("A", 20), ("B", 20.1), ("A", 20.05), ("C", 30)]
    assert judge("20", 10, "", slipped, 0.01).endswith("by using A, or B.")
    assert judge("25", 10, "", slipped, 0.01).endswith("is not within 1 %.")
    assert "using D." in judge("2,000", 10, "", [("D", 2000)], 0.01)
    assert judge("no", "yes", "", [("A", "no")]).endswith("by using A.")
    assert judge("M8", "M12", "", [("A", "M10")]) == "Not right."
