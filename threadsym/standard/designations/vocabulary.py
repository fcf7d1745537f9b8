"""The words that bear on a thread, and nothing else.

Phrases are parted by commas. In a phrase, a space stands for any spacing, dash, stop or
colon, or none; `_` for one space or none; `*` for any letters; `N` for a number; and
`F` for a number or a fraction.
"""

from itertools import product

from threadsym.standard.pitches import ALL_SERIES


def _each(*choices: str) -> str:
    """The phrases made of one word from each of `choices`."""
    return ", ".join(map(" ".join, product(*map(str.split, choices))))


CLASSES = {
    "metric": [grade + place for grade, place in product("3456789", "cefgh")],
    "unified": ["1a", "2a", "3a", "1b", "2b", "3b"],
    "acme": [grade + place for grade, place in product("23456", "gc")],
}
# Strength classes that need no label, once the designation has been found.
STRENGTHS = ("3.6", "4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9")
# The forms that a word allows.
FORMS = {
    "metric": ("metric", "trapezoidal", "square"),
    "trapezoidal": ("trapezoidal", "acme"),
    "unified": ("unified",),
    "imperial": ("unified", "whitworth", "acme", "square"),
}
_SERIES = {name.lower(): name for name in ALL_SERIES} | {
    **{"unrc": "UNC", "nc": "UNC", "unrf": "UNF", "nf": "UNF", "nef": "UNEF"},
    **{"unr": "UN", "uns": "UN", "w": "BSW", "whitworth": "WHIT", "sq": "SQUARE"},
}

# Role, value, phrases. Where the value is empty, it is the phrase's number or its text.
# The longest phrase that fits is taken, and of equal ones the first.
LEXICON = [
    # The start of a designation.
    ("metric size", "", "m_N, mf_N, tr_N, t_N, sq_N, square_N"),
    ("number size", "", "#_F"),
    # About the thread.
    *(("series", name, f"{x}, {'.'.join(x)}") for x, name in _SERIES.items()),
    *(("class", x, f"{x}, class {x}") for x in sorted(set().union(*CLASSES.values()))),
    *(("form", name, name) for name in FORMS),
    ("form", "trapezoidal", "trapez*"),
    ("hand", "L", "lh, l.h, l/h, left, left hand, left handed, linksgewinde"),
    ("hand", "L", _each("left reverse reversed", "thread threads threaded")),
    ("hand", "R", "rh, r.h, r/h, right, right hand, right handed, rechtsgewinde"),
    ("fineness", "COARSE", "coarse, standard pitch, regelgewinde"),
    ("fineness", "FINE", "fine, feingewinde"),
    ("fineness", "EXTRAFINE", "extra fine"),
    ("starts", "1", _each("single one", "start starts") + ", single lead"),
    ("starts", "2", _each("double dual twin two", "start starts") + ", double lead"),
    ("starts", "3", _each("triple three", "start starts") + ", triple lead"),
    ("starts", "4", _each("quad quadruple four", "start starts")),
    ("pitch and lead", "", "N_p_-_N_l"),
    # Labels for the number before them.
    ("unit", "mm", "mm"),
    ("unit", '"', '", in, inch, inches'),
    ("unit", "'", "', ft, foot, feet"),
    ("unit", "cm", "cm"),
    ("unit", "m", "m, meter, meters, metre, metres"),
    ("long", "", "long, lg, length"),
    ("suffix", "starts", "start, starts"),
    ("suffix", "tpi", "tpi, thread* per inch, thread*/inch, thread*/in"),
    ("suffix", "quantity", "pc, pcs, piece, pieces, pack, pk, off, stk, stuck"),
    # Labels for the number on either side.
    ("label", "pitch", "p, pitch, thread pitch, steigung"),
    ("label", "lead", "ph, lead"),
    # About the part.
    ("standard", "", "din N, din N-1, iso N, iso N-1, iso N-2, iso N:N, iso N-N:N"),
    ("length", "", "l = F, length F"),
    ("millimetres", "", "lN"),  # L300 is a length, but L8 may be a lead
    ("strength", "", "grade N, gr.N, gr N, class N, cl.N, cl N, b7, b8, b8m, l9"),
    ("strength", "", "a1, a2, a3, a4, a5, " + _each("a1 a2 a3 a4 a5", "50 70 80")),
    ("quantity", "", "qty.N, qty N, quantity N, pack of N, box of N, bag of N"),
    ("quantity", "", "set of N"),
    *(
        ("harmless", "", phrases)
        for phrases in (
            _each("lead", "screw* nut* free") + ", single lead screw*",
            _each("square sq", "nut* head* neck drive washer* weld"),
            _each("pipe", "clamp* clip* hanger*") + ", butt weld*, butt hinge*",
            "right angle*, w/, c/w, m/f, m-f, f/f, f-f, f/m, m/m, gewinde",
            "18-8, v2a, v4a, in stainless, s235, s275, s355, st_37, st_52",
            _each("ss sus aisi stainless steel", "303 304 304l 316 316l"),
            _each("303 304 304l 316 316l 410", "ss stainless"),
            "astm aN, astm aNm, astm fN, astm fNm, a193, a194, a307, a325, a490, a563",
            "f593, f594, f1554, f3125, j429, b18.3, b18.2.N, b18.3.N, b18.2.3.N",
            "torx N, torx tN, tN torx, txN, swN, afN, #_N phillips, phillips #_N",
            # These may stand before "thread", where an unknown word may not.
            "full, fully, part, partial, partially, half, all, male, female, internal, "
            "external, machine, standard, iso, with, and, rolled, screw, bolt, nut, "
            "rod, stud, steel, thread, threads",
            _each("thread", "size lock* length insert*") + ", thread:",
        )
    ),
    # Refused.
    ("uncovered", "a pipe thread", "g F, r F, rp F, rc F, pt F, pf F, pipe*, bsp*"),
    ("uncovered", "a pipe thread", "npt*, mnpt*, fnpt*, nps*, mnps*, fnps*"),
    ("uncovered", "a conduit thread", "pg N"),
    ("uncovered", "a British Association thread", "N ba"),
    ("uncovered", "a round thread", "rd N, knuckle thread*"),
    ("uncovered", "a buttress thread", "s N_x_N, butt, buttress*"),
    ("uncovered", "a J thread", "mj N, unj*"),
    ("uncovered", "a tapping-screw thread", "st N, tapping*, self tap*, self drill*"),
    ("uncovered", "a tapping-screw thread", "sheet metal, blechschraub*"),
    ("uncovered", "a tapping-screw thread", _each("thread", "forming cutting rolling")),
    ("uncovered", "a wood thread", _each("wood coach deck", "screw*")),
    ("uncovered", "a wood thread", "lag, drywall*, chipboard*, holzschraub*"),
    ("uncovered", "a stub Acme thread", "stub acme, acme stub"),
    ("uncovered", "a ball screw", "sf* N, ball screw*, ball nut*"),
    (
        "doubtful",
        "",
        "*pitch*, leads, tpi*, *start, *starts, multi, *gangig, helix, *gewinde, "
        "*left*, *lh, lht, lhs, links*, reverse, reversed, ccw, *clockwise, gauche, "
        "sinistr*, izquierd*, *coarse*, *fine, *finer, fines, fein, fin, fina, fino, "
        "mf, tr, *acme*, taper, tapered, keg, kegelig, special, modified, oversize*, "
        "undersize*, stub, sti, wood, knuckle, cycle, cei, bsb, bsc, bsf*, bsw*, "
        "uncr*, unfr*, une, unm, unrs, ns, not, non standard, f, l, x, N.N",
    ),
]

# Product standards, by the word that they imply. Any other is refused.
STANDARDS = {
    "standard": "din 13 84 85 125 127 315 316 417 427 433 438 439 444 464 466 467 508 "
    "551 553 555 557 558 562 580 582 601 603 835 912 913 914 915 916 917 929 931 933 "
    "934 935 936 938 939 963 964 965 966 975 976 980 982 985 1587 6330 6334 6912 6914 "
    "6921 6923 6926 7984 7985 7991 9021 iso 68 261 262 724 898 965 1207 1580 2009 "
    "2010 2342 3506 4014 4016 4017 4018 4026 4027 4028 4029 4032 4033 4034 4035 4036 "
    "4161 4762 4766 7040 7042 7045 7046 7047 7089 7090 7092 7093 7379 7380 7434 10511 "
    "10642 14579 14580 14581 14583",
    "fine": "din 908 910 960 961 iso 8673 8674 8675 8676 8765 10512 12474",
    "trapezoidal": "din 103 iso 2901 2902 2903 2904",
    "pipe": "din 906 2999 iso 7 228",
    "tapping": "din 7500 7504 7971 7976 7981 7982 7983 iso 1478 1479 7049 7050 7051",
    "wood screw": "din 95 96 97 571 7997",
}
