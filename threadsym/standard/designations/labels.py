"""Join each label to its number. A label that finds none stays as it is."""

from threadsym.standard.designations.grammar import NOTHING, Token

_MEASURED = ("number", "length", "millimetres", "metric size", "number size")


def bind_suffixes(tokens: list[Token]) -> list[Token]:
    """Join a label to the number before it: 30 mm, 30 long, 4-start, 50 pcs."""
    bound = [NOTHING]
    for token in tokens:
        last = bound[-1] if token.sign in ("", " ", "-") else NOTHING
        joined = last._replace(text=last.text + token.sign + token.text)
        if token.role == "unit" and last.role in _MEASURED and not last.unit:
            bound[-1] = joined._replace(unit=token.value)
        elif token.role == "long" and last.role == "number":
            bound[-1] = last._replace(long=True)
        elif token.role == "suffix" and last.role == "number" and not last.unit:
            bound[-1] = joined._replace(role=token.value)
        else:
            bound.append(token)
    return bound[1:]


def bind_either_side(tokens: list[Token]) -> list[Token]:
    """Join a label to the number on either side: 2mm pitch, or pitch 2mm.

    Between two numbers a word takes the first, unless an x or a dash ties that to
    the size, as in "Tr8x8 pitch 2". The symbols P and Ph take the second. In
    "pitch 2 long" two words claim one number, and the first goes without.
    """
    bound, ahead = [NOTHING], [*tokens, NOTHING]
    while (token := ahead.pop(0)) is not NOTHING:
        last, following = bound[-1], ahead[0]
        before = _is_measure(last) and token.sign in ("", " ")
        after = _is_measure(following) and following.sign in ("", " ", "=", ":")
        tied = last.sign in ("x", "-") or token.text in ("p", "ph")
        if token.role != "label" or (after and following.long and following.sign):
            bound.append(token)
        elif after and (tied or not before):
            text = token.text + following.sign + following.text
            bound.append(ahead.pop(0)._replace(role=token.value, text=text, sign=" "))
        elif before:
            text = last.text + token.sign + token.text
            bound[-1] = last._replace(role=token.value, text=text)
        elif (last.role, token.value) != ("fineness", "pitch"):  # "fine pitch"
            bound.append(token)
    return bound[1:]


def _is_measure(token: Token) -> bool:
    """Whether it is a number that may be a pitch or a lead."""
    mixed = " " in token.value or "-" in token.value
    return token.role == "number" and token.unit in ("", "mm", '"') and not mixed
