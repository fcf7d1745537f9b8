"""What a text says of a bolt beside its thread: its class, its head and its length."""

import re
from contextlib import suppress
from itertools import pairwise, takewhile
from typing import Any

from threadsym.formula.checks import warn
from threadsym.standard import grades, measures
from threadsym.standard.designations import reading
from threadsym.standard.designations.grammar import Refusal, refuse
from threadsym.standard.designations.part import Part
from threadsym.standard.pitches import INCH, inches
from threadsym.standard.profiles import PROFILES
from threadsym.standard.thread import Thread

# The words for each head, as patterns. A standard is one word here: "din912".
# The first head that fits is taken, so a "hex socket button head" is a button head.
HEADS = {
    "countersunk": r"counter(sunk|sink)\w*|sunk|c'?sk|csunk|flat(head)?|oval|fhcs|fhscs"
    r"|fhms|fh|\w*senk\w*|plow|plough|din(963|964|965|966|7991)"
    r"|iso(2009|2010|7046|7047|10642|14581)",
    "button": r"button\w*|bhcs|bhscs|sbhcs|bh|dome|domed|linsen\w*|iso7380",
    "flange": r"flang\w*|flansch\w*|collar|serrated|din6921",
    "other": r"pan(head)?|cheese\w*|fillister|truss|round|mushroom|carriage|cup"
    r"|thin|heavy|structural|hv|shoulder|eye\w*|wing|thumb|knurled|hammer|tee|set"
    r"|setscrews?|grub|headless|studs?|studding|rods?|allthread|square|sq|slotted"
    r"|phillips|pozi\w*|torx|\w*lobular|spline|bihex\w*|banjo|elevator|anchor|sems"
    r"|low|[jtu]|sss|\w*rund\w*|flachkopf\w*|stiftschraub\w*",
    "socket": r"socket\w*|skt|soc|shcs|shc|allen|caphead|inbus\w*|innensechskant\w*"
    r"|zylinder(kopf|schraub)\w*|chc|hexdrive|din912|iso(4762|12474)|b18\.3",
    "hexagon": r"hex\w*|hhcs|hcs|sechskant\w*|din(558|601|931|933|960|961)"
    r"|iso(4014|4016|4017|4018|8676|8765)",
}
# Words that mean something else together than apart.
_PHRASES = {
    "(?<!hex )cap head": "caphead",
    "hex cap": "hex",
    r"(internal|female) hex\w*|hex\w* (drive|key|recess)\w*": "hexdrive",
    "washer head|hex washer": "flange",
    "(flat|round|square)(?= washer)|low (carbon|strength|alloy)|heavy duty": "",
    "(machine|tap)(?= bolt)|hot dip\\w*|high (tensile|strength)|c(?=/w)": "",
}
# Words that say nothing of the head. Beside any other word, the head is a guess.
_PLAIN = re.compile(
    r"bolts?|screws?|schrauben?|head(ed)?|hd|zinc|zn|b?zp|yzp|hdg|\w*verzinkt|galv\w*"
    r"|plat(ed|ing)|coat(ed|ing)|finish(ed)?|passivated|chromated?|phosphated?|oxide"
    r"|flake|nickel|black|yellow|clear|blue|bright|plain|oil\w*|steel|stahl|alloy|carbon"
    r"|medium|full\w*|part\w*|half|thread(s|ed)?|gewinde|size|standard|property|class"
    r"|sae|j429|astm|asme|ansi|b18\.2[.\d]*|din|en|iso|spring|lock|of|o|each|\d+"
    r"|din13|iso(68|261|262|724|898|965|3506)|coarse|extra|fine|pitch|\w+gewinde"
)
# What follows one of these words comes with the part, and is not the part itself.
_WITH = re.compile(r"with(out)?|w|and|plus|incl\w*|no|for|in|into|mit|ohne|und|fur")
_BOLT = re.compile(r"\w*(bolt|screw|schraube|stud|rod|head|hole|hcs|(din|iso)\d+)[sn]?")
_NUT = re.compile(  # or washer
    r"\w*(nuts?|washers?|muttern?|scheiben?)|nylock?s?|din(125|127|433|934|985|9021)"
    r"|iso(4032|4033|7089|7090|7092|7093|867[345]|10512)"
)
_NO_BOLT = re.compile(r"(pin|dowel|insert|rivet|standoff|spacer|plug)s?|\w*stifte?")
_SOME_HEAD = re.compile(r"\w+(head|kopf\w*)|\w{1,3}h\w?(cs|ms|ss)|(din|iso)\d+")
# These also have grades 2, 5 or 8, or are bolts of their own kind.
_OTHER_SPECIFICATION = re.compile(r"[af]\d{3,4}m?")
_STAINLESS = re.compile(r"stainless|inox|edelstahl|ss|v[24]a|18-8|(ss)?3(04|16)l?(ss)?")
_NOT_STEEL = re.compile(r"titan\w*|ti|alumin\w*|brass|bronze|plastic")
_GRADE = re.compile(r"\d{1,3}(\.\d)?|A[1-5](-[578]0)?|B7|B8M?|L9")
_OWN = re.compile(r"[,;]? *\b(\w+_(?:diameter|strength)) *= *([\d.]+) *(mm|MPa)\b")
_UNITS = {"mm": 1, "cm": 10, "m": 1000, '"': INCH, "'": 12 * INCH}

DIAMETERS = ("face_diameter", "hole_diameter")
UNITS = dict.fromkeys(grades.STRENGTHS, "MPa") | dict.fromkeys(DIAMETERS, "mm")


def read(text: str, given: dict[str, Any], usual: str = "hexagon") -> dict[str, Any]:
    """The arguments of `Bolt` in the text. It is not read for what is `given`.

    The head is the `usual` one if the text names none.
    """
    thread, part, own = _split(text)
    words = _words(part)
    try:
        own["grade"] = _grade(part, words, given.get("grade"))
        if "length" not in given:
            own["length"] = _length(part, thread)
        if "head" not in given:
            own["head"] = _head(text, words, thread, own | given, usual)
    except (Refusal, ValueError) as error:
        raise ValueError(f"Cannot read {text!r}: {str(error).rstrip('.')}.") from None
    return {"thread": thread} | own


def _split(text: str) -> tuple[Thread, Part, dict[str, Any]]:
    """The thread, the rest of the part, and any values such as "face_diameter=9 mm"."""
    own: dict[str, Any] = {}

    def take(found: re.Match[str]) -> str:
        name, number, unit = found.groups()
        if UNITS.get(name) != unit or name in own or number.count(".") > 1:
            return found[0]
        own[name] = float(f"0{number}")
        return " "

    short = isinstance(text, str) and len(text) <= 3 * reading.LONGEST
    thread, part = reading.read_with_part(
        _OWN.sub(take, text) if short else text, Thread
    )
    return thread, part, own


def write(
    thread: Thread,
    grade: str | None,
    head: str,
    length: float | None,
    own: dict[str, float],
) -> str:
    """The text that reads back as the same bolt."""
    text = str(thread) + (_written_length(thread, length) if length else "")
    text += f" {grades.title(grade)}" if grade else ""
    text += f" {head} head" if head != "hexagon" else ""
    return text + "".join(f", {k}={v:.12g} {UNITS[k]}" for k, v in own.items())


def spell_grade(grade: Any) -> str:
    """Spell a grade as the tables do: "5" for "Grade 5", "A2-70" for "a2 70"."""
    if isinstance(grade, bool) or not isinstance(grade, str | int | float):
        raise TypeError(f"grade must be a string such as '8.8', not {grade!r:.60}.")
    text = re.sub(r"^(SAE|GRADE|CLASS|\s)*", "", str(grade).upper().rstrip())
    text = re.sub(r"^(A\d)\W*(\d0)$", r"\1-\2", text)
    if not _GRADE.fullmatch(text):
        raise ValueError(
            f"grade = {grade!r:.60} is no class or grade that we know, such as '8.8', "
            f"'A2-70' or '5'. Leave it out, and give {grades.OWN}."
        )
    return text


def _words(part: Part) -> list[str]:
    text = re.sub(r"\b(din|iso)\W*(\d+)\S*", r"\1\2", " ".join(part.words))
    for phrase, plain in _PHRASES.items():
        text = re.sub(rf"\b(?:{phrase})", plain, text)
    return re.findall(r"18-8|b18[.\d]*|[\w']+", text)


def _grade(part: Part, words: list[str], given: Any) -> str | None:
    stated = part.strengths + [given] * (given is not None)
    found = list(dict.fromkeys(map(spell_grade, stated)))
    if len(found) > 1:
        refuse(f"it has two classes, {found[0]} and {found[1]}. Name the bolt's alone")
    grade = found[0] if found else None
    for word in words if grade in grades.ISO | grades.SAE else ():
        if (
            _NOT_STEEL.fullmatch(word)
            or (_STAINLESS.fullmatch(word) and grade not in grades.STAINLESS)
            or (_OTHER_SPECIFICATION.fullmatch(word) and grade in grades.SAE)
        ):
            refuse(
                f"{word!r} is not the steel of {grades.title(found[0])} in our tables. "
                f"Leave out the word; or leave out the class and give {grades.OWN}"
            )
    return grade


def _head(
    text: str, words: list[str], thread: Thread, bolt: dict[str, Any], usual: str
) -> str:
    """The head that the words name, or the usual one. Warns of unknown words."""
    named = {
        head: found
        for head, pattern in HEADS.items()
        if (found := [word for word in words if re.fullmatch(pattern, word)])
    }
    known = _nuts_beside_a_bolt(words, bolt["length"]).union(*named.values())
    # A metric cap screw often has a socket.
    if named or usual == "socket" or PROFILES[thread.form].inch:
        known.add("cap")
    plain = "|".join(x.pattern for x in (_PLAIN, _WITH, _STAINLESS))
    unknown = [x for x in words if x not in known and not re.fullmatch(plain, x)]
    heads = [x for x, after in pairwise(words) if after in ("head", "headed", "hd")]
    heads = [x for x in heads if x not in known | {"bolt", "screw"}]
    heads += [x for x in unknown if _SOME_HEAD.fullmatch(x) and not _NUT.fullmatch(x)]
    if heads:
        named.setdefault("other", heads)
    head = next((head for head in HEADS if head in named), usual)
    if head not in ("socket", "hexagon") and "face_diameter" not in bolt:
        refuse(
            f"{named[head][0]!r} suggests a head that the tables lack; they hold "
            "hexagon and socket heads. Give its face_diameter in mm, or head='hexagon' "
            "or 'socket' if it is one"
        )
    # "Hex" alone may be the shape of the socket.
    outside = [x for x in named.get("hexagon", []) if not x.startswith("hex")]
    if head == "socket" and outside:
        refuse(f"it has two heads, {named[head][0]!r} and {outside[0]!r}. Name one")
    if unknown and head in ("socket", "hexagon"):
        warn(
            f"{text!r} is read as a bolt with a {head} head, but we do not know what "
            f"{' and '.join(map(repr, unknown))} may say of it. Give head= to be sure."
        )
    return head


def _nuts_beside_a_bolt(words: list[str], length: float | None) -> set[str]:
    """The words for nuts and washers that come with a bolt. Refuses any other part."""
    itself = list(takewhile(lambda x: not _WITH.fullmatch(x), words))
    bolts = {x for x in words if _BOLT.fullmatch(x) and not _NUT.fullmatch(x)}
    both = bolts and not {"for", "fur"} & set(words)  # a nut for a bolt is no bolt
    for word in () if bolts else itself:
        if _NO_BOLT.fullmatch(word) or (_NUT.fullmatch(word) and not length):
            refuse(f"{word!r} suggests that it is no bolt. If it is one, give its head")
    return {x for x in words if _NUT.fullmatch(x) and (x not in itself or both)}


def _length(part: Part, thread: Thread) -> float | None:
    found = set()
    for typed in part.lengths:
        number = typed.rstrip("cm\"'")
        unit = typed[len(number) :] or ('"' if PROFILES[thread.form].inch else "mm")
        length = inches(number.replace("-", " ")) * _UNITS[unit]
        found.add(measures.millimetres("length", length))
    if len(found) > 1:
        both = f"{min(found):g} and {max(found):g} mm"
        refuse(f"it has two lengths, {both}. Name the length under the head alone")
    return max(found, default=None)


def _written_length(thread: Thread, length: float) -> str:
    """The length after an x, or after "L=" if that would read as something else."""
    inch = PROFILES[thread.form].inch
    usual = f" x {length / INCH:.6g}" if inch else f"x{length:.12g}"
    with suppress(ValueError):
        again, part = reading.read_with_part(f"{thread}{usual}", Thread)
        if again == thread and _length(part, thread) == length:
            return usual
    return f" L={length:.12g}mm"
