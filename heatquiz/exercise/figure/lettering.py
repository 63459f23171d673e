"""Text as the cells of a terminal."""

import unicodedata

from heatquiz.files.text import printable

_PLAIN = str.maketrans(
    {"°": "deg", "·": "*", "×": "x", "−": "-", "–": "-", "∞": "inf", "″": "''", "µ": "u", "⁻": "-"}
)


def cells_of(text: str, ascii: bool = False) -> list[str]:
    """One string a cell: an accent joins its letter, and a wide character is followed by ""."""
    text = " ".join(printable(text).split())
    cells: list[str] = []
    for character in _in_ascii(text) if ascii else text:
        if unicodedata.category(character) in ("Mn", "Me", "Cf"):
            if cells and cells[-1]:
                cells[-1] += character
        else:
            cells += [character, ""] if unicodedata.east_asian_width(character) in "WF" else character
    return cells


def _in_ascii(text: str) -> str:
    spelled, before = [], ""
    for character in text.translate(_PLAIN):
        name = unicodedata.name(character, "")
        shift = "^" if "SUPERSCRIPT" in name else "_" if "SUBSCRIPT" in name else ""
        spelled.append(shift if shift != before else "")
        before = shift
        if name.startswith("GREEK") and not shift:
            letter = name.split()[-1].lower().replace("lamda", "lambda")
            spelled.append(letter.title() if "CAPITAL" in name else letter)
        elif not unicodedata.combining(character):
            plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore")
            spelled.append(plain.decode("ascii") or "?")
    return "".join(spelled)
