"""The words of a problem as its author typed them: tidied, and checked for faults."""

import inspect
import re

# As the sheets read Markdown: "\$5" is a price, and so is "$5 or $6".
FORMULA = re.compile(
    r"(?<!\\)\$\$(.+?)\$\$|(?<![\\\d])\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)", re.S
)
_ESCAPES = dict(zip("\a\b\f\v\r\t\n", "abfvrtn", strict=True))
_NEVER_MEANT = re.compile(r"[\a\b\f\v][a-zA-Z]*|\r(?!\n)[a-zA-Z]*")
# A tab or a new line may be meant, unless it leaves the tail of a command of TeX.
_TAIL = re.compile(
    r"(?<![\n\t])\t[a-z]+"
    r"|(?:\t(?:an|heta|au|imes|ext|frac)|\n(?:u|eq?|abla|ot|eg))(?![a-zA-Z])"
)


def tidied(text: str) -> str:
    r"""`text` without the indentation that triple quotes give it.

    Markdown would take indented lines for code. A string that should have been raw is
    refused, since Python has already made a control character of its `\b` or `\t`.
    """
    if not isinstance(text, str):
        raise TypeError(f"Words must be a string, not {text!r:.60}.")
    check_raw(text)
    return inspect.cleandoc(text) if "\n" in text else text


def formulas(text: str) -> list[str]:
    """The TeX between each pair of dollar signs in `text`."""
    return [alone or inline for alone, inline in FORMULA.findall(text)]


def check_raw(text: str, is_tex: bool = False) -> None:
    """Raise if Python has eaten a backslash of `text`, which may be all TeX."""
    pieces = [text] if is_tex else re.split(r"(?<!\\)\$", text)[1:-1:2]
    found = [_NEVER_MEANT.search(text), *map(_TAIL.search, pieces)]
    for eaten in filter(None, found):
        letter = _ESCAPES[eaten[0][0]]
        raise ValueError(
            f"Python has read the \\{letter} of \\{letter}{eaten[0][1:]} as a control "
            'character. Make the string raw, as in r"$\\beta$".'
        )


def check_tex(text: str) -> None:
    """Raise unless every formula in the Markdown `text` can be typeset."""
    for formula in formulas(text):
        if fault := _fault_in(formula):
            raise ValueError(f"The TeX ${formula}$ {fault}.")
    for paragraph in FORMULA.sub("", text).split("\n\n"):
        if stray := re.search(
            r"(?<!\\)\$([^$]*?\\[a-zA-Z]|\s*[a-zA-Z]+[_^]).{0,20}", paragraph
        ):
            raise ValueError(
                f"The TeX at {stray[0]} is not closed. A formula stands between two "
                "dollar signs, with no space just inside them."
            )


def _fault_in(formula: str) -> str:
    # Imported here, because only a lecturer's own file is checked.
    from latex2mathml.converter import convert_to_element

    plain = re.sub(r"\\.", "", formula)
    if plain.count("{") != plain.count("}"):
        return "has a brace without its partner"
    try:
        elements = list(convert_to_element(formula).iter())
    except Exception as error:  # the converter's errors share no other base
        name = type(error).__name__.removesuffix("Error")
        return f"cannot be read ({re.sub('(?<=.)(?=[A-Z])', ' ', name).lower()})"
    for element in elements:
        if element.tag != "mtext" and re.match(r"\\[a-zA-Z]", element.text or ""):
            return f"has the unknown command {element.text}"
        if element.tag in ("mfrac", "msub", "msup") and len(element) < 2:
            return "lacks an argument"
    return ""
