"""Split tidied text into numbers and words, and give each word its role."""

import functools
import re

from threadsym.standard.designations.grammar import Token, refuse
from threadsym.standard.designations.vocabulary import LEXICON, STANDARDS

_DECIMAL = r"(?>\d+(?:[.,]\d+)?|\.\d+)"
_FRACTION = r"(?>\d+/[1-9]\d*)"
_WILDCARDS = {
    " ": r"(?:[ :=-]|\.(?!\d))*",
    "_": " ?",
    "*": "[a-z]*?",
    "N": f"({_DECIMAL})",
    # A fraction with threads per inch is a size, and not the end of L=40 1/4-20.
    "F": rf'(\d+[ -]{_FRACTION}(?!"?-\d+\b)|{_FRACTION}|{_DECIMAL})',
}
_GAP = re.compile(r"""(?:[^a-z\d.#"']|\.(?!\d)|x(?!$))*""")
_NUMBER = re.compile(rf"(?:\d+[ -]+)?{_FRACTION}|{_DECIMAL}")
_WORD = re.compile(r"[a-z]+(?:\.?\d+)?|.")


def split(text: str) -> list[Token]:
    tokens: list[Token] = []
    text = f" {text}"
    while (gap := _GAP.match(text)) and (text := text[gap.end() :]):
        role, value, typed = _first(text)
        if role == "standard":
            role, value, _ = _first(_implied_word(typed[:3], value.split()[0]))
        if role == "uncovered":
            refuse(f"{typed!r} suggests {value}, which is not covered")
        tokens.append(Token(role, value.replace(",", "."), typed, _sign(gap[0])))
        text = text[len(typed) :]
    return tokens


def _first(text: str) -> tuple[str, str, str]:
    """The role, value and text of the longest phrase, number or word at the start."""
    fitting = [
        (role, value or " ".join(filter(None, found.groups())) or found[0], found[0])
        for role, value, pattern in _patterns()
        if (found := pattern.match(text))
    ]
    if fitting:
        return max(fitting, key=lambda x: len(x[2]))
    word = _WORD.findall(text)[0]
    return "word" if word.isalpha() else "doubtful", word, word


@functools.cache
def _patterns() -> list[tuple[str, str, re.Pattern[str]]]:
    patterns = []
    for role, value, phrases in LEXICON:
        longest_first = sorted(phrases.split(", "), key=len, reverse=True)
        either = "|".join(map(_pattern, longest_first))
        patterns.append((role, value, re.compile(either)))
    return [*patterns, ("number", "", _NUMBER)]


def _pattern(phrase: str) -> str:
    """The regular expression of a phrase. It ends where a word does, or at an x."""
    pattern = "".join(_WILDCARDS.get(x, re.escape(x)) for x in phrase)
    if phrase[-1] in "NF0123456789":
        return pattern + r"(?![./]?\d)"
    return pattern if phrase[-1] in "\"'/:" else pattern + "(?![a-wyz])"


def _sign(gap: str) -> str:
    """The one sign that a gap comes to. A stop or a closing bracket is a space."""
    signs = [x for x in gap if x not in " .)"]
    return "x" if "x" in signs else signs[-1] if signs else gap and " "


def _implied_word(body: str, number: str) -> str:
    for word, listed in STANDARDS.items():
        din, _, iso = listed.partition("iso")
        if number in (din if body == "din" else iso).split():
            return word
    refuse(f"we do not know whether {body.upper()} {number} implies a special thread")
