"""Text as the cells of a terminal."""

import unicodedata

from heatquiz.files.text import printable
from heatquiz.notation.numbers import to_ascii


def cells_of(text: str, ascii: bool = False) -> list[str]:
    """One string a cell: an accent joins its letter, and a wide character is followed by ""."""
    text = " ".join(printable(text).split())
    cells: list[str] = []
    for character in to_ascii(text) if ascii else text:
        if unicodedata.category(character) in ("Mn", "Me", "Cf"):
            if cells and cells[-1]:
                cells[-1] += character
        else:
            cells += (
                [character, ""] if unicodedata.east_asian_width(character) in "WF" else character
            )
    return cells
