"""Breaking a long equation where a typesetter would: at =, then at + and −, outermost first."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

_LONGEST_HANGING_SIDE = 16
_GAP = re.compile(r"[(\[]|[)\]]| (?=[-+−·*] )|/(?=[(\d])|(?<=,) | ")


def columns(text: str) -> int:
    """The dot of Q̇ takes no column of its own."""
    return sum(not unicodedata.combining(letter) for letter in text)


def broken_chain(sides: Sequence[str], width: int) -> list[str]:
    """Rows of at most `width` columns, with the = signs one under another."""
    whole = " = ".join(sides)
    if columns(whole) <= width or len(sides) == 1:
        return _broken(whole, width, 2)
    first, *others = sides
    if columns(first) <= min(_LONGEST_HANGING_SIDE, width // 3):
        margin = columns(first) + 1
        rows = _broken(f"{first} = {others.pop(0)}", width, margin + 2)
    else:
        margin, rows = 2, _broken(first, width, 4)
    for place, side in enumerate(others, 1):
        is_short_end = place == len(others) and (margin == 2 or place > 1)
        if is_short_end and columns(f"{rows[-1]} = {side}") <= width:
            rows[-1] += f" = {side}"
        else:
            rows += _broken(f"{' ' * margin}= {side}", width, margin + 2)
    return rows


def _broken(text: str, width: int, margin: int) -> list[str]:
    rows, depth = [], 0
    while columns(text) > width:
        cut, depth = _best_cut(text, width, margin, depth)
        rows.append(text[:cut].rstrip())
        text = " " * margin + text[cut:].lstrip()
    return [*rows, text]


def _best_cut(text: str, width: int, margin: int, depth: int) -> tuple[int, int]:
    """Where to end the row, and how many brackets are open there."""
    best, least = (width, depth), float("inf")
    for gap in _GAP.finditer(text):
        place = gap.start()
        if columns(text[:place]) > width:
            break
        if gap[0] in "([)]":
            depth += 1 if gap[0] in "([" else -1
        elif place > margin + 2:
            cost = 3.5 * depth + _cost(text, place) + 5 * (1 - place / width) ** 2
            if cost <= least:
                best, least = (place, depth), cost
    return best


def _cost(text: str, place: int) -> float:
    before, after = text[place - 1], text[place : place + 3]
    if after in (" + ", " − ", " - ") or before == ",":
        return 0
    if after[0] == "/":
        return 50 if text[:place].endswith("^(1") else 1.5
    if after in (" · ", " * "):
        return 2.5
    # A number and its unit stay together, and so do a sign and its term.
    return 20 if before.isdigit() or before in "+−-·*=" else 6
