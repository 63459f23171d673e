"""A stretch of typed names, such as ε₁σA_{1}, as plain letters that remember their places."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field

from heatquiz.notation.alphabet import (
    GREEK,
    GREEK_NAMES,
    GREEK_SYNONYMS,
    LETTERS,
    LOWERED,
    RAISED,
    UNLOWER,
    UNRAISE,
)
from heatquiz.notation.functions import MATHEMATICS, SYNONYMS
from heatquiz.notation.tokens import FONT, SPACE

FUNCTION_WORDS = frozenset({*MATHEMATICS, *SYNONYMS})

_COMMANDS = "|".join(
    sorted({*GREEK, *GREEK_SYNONYMS, *FUNCTION_WORDS} - {"sqrt"}, key=len, reverse=True)
)
_LETTER = rf"[{LETTERS}0-9{LOWERED}∞]|\\(?:{_COMMANDS})"
_ARROW = r"->|→|\\to(?![a-z]{2})|\\rightarrow"
_BRACED = r"(?:[^{}]|\{[^{}]*\})*"
# Compiled at their first use: an exercise opens without reading a student's formula.
_PIECE = rf"""(?x)(?P<letter>{_LETTER})
    |\\dot\s*(?:\{{\s*(?P<dotted>[A-Za-z])(?P<inner>_\w+|_\{{\w+\}})?\s*\}}|(?P<bare>[A-Za-z]))
    |(?P<dot>\u0307)
    |{FONT}(?P<upright>[A-Za-z]+)\}}(?=_)
    |(?P<gap>(?:(?<=Δ)|(?<=Delta))\s+(?=[A-Z]))
    |_(?:(?:\{{|{FONT})(?P<braced>{_BRACED})\}}|\((?P<bracketed>[\w, ]+)\))
    |(?P<mark>_(?={_LETTER}))
    |(?P<link>(?:,|₋|{_ARROW})(?={_LETTER}))
    |(?P<dash>-(?={_LETTER}))
    |(?P<primes>(?<=[q\u0307}}])(?:''|"))
    |(?P<power>(?:\^[0-9]|\^\{{[0-9]\}}|[{RAISED[:10]}])(?=[_{LOWERED}]))"""
_IN_SUBSCRIPT = rf"(?s){_ARROW}|{FONT}|{SPACE}|[,_{{}}-]|(?P<letter>{_LETTER})|(?P<other>.)"


@dataclass(slots=True)
class Letter:
    """One character, or the name of a Greek one."""

    text: str
    start: int
    end: int
    marked: bool = False
    """An underscore, a comma or lowering sets it off from the letter before."""
    bound: bool = False
    """It belongs to the same name as the letter before."""
    fresh: bool = False
    """It comes after the end of a subscript, and so begins a name."""
    in_subscript: bool = False


@dataclass(slots=True)
class Stretch:
    letters: list[Letter] = field(default_factory=list)
    end: int = 0
    powers: dict[int, tuple[int, int, float]] = field(default_factory=dict)
    """Powers written before a subscript, as in T^4_1, by the letter that follows."""


def _spelled(written: str) -> str:
    word = written.removeprefix("\\")
    if word == "∞":
        return "inf"
    return GREEK_NAMES.get(word) or GREEK_SYNONYMS.get(word) or word.translate(UNLOWER)


class _Speller:
    def __init__(self, text: str, start: int) -> None:
        self.text = text
        self.stretch = Stretch(end=start)
        self.marked = self.closed = self.lowered = self.in_subscript = False

    def add(self, written: str, start: int, end: int) -> None:
        lowered = written in LOWERED
        marked = self.marked or (lowered and not self.lowered)
        fresh = not marked and not lowered and (self.closed or self.lowered)
        self.in_subscript = marked or (self.in_subscript and not fresh and len(written) == 1)
        bound = marked or lowered or (written.isdigit() and not fresh)
        letter = Letter(_spelled(written), start, end, marked, bound, fresh, self.in_subscript)
        self.stretch.letters.append(letter)
        self.marked, self.closed, self.lowered = False, False, lowered

    def add_dot(self, start: int, end: int) -> None:
        self.stretch.letters.append(Letter("dot", start, end, bound=True))

    def add_subscript(self, start: int, end: int, closed_at: int) -> None:
        self.marked = True
        if not self.text[start:end].strip():
            self.add("?", start, closed_at)
        for found in re.compile(_IN_SUBSCRIPT).finditer(self.text, start, end):
            if found.lastgroup:
                self.add(found[0], found.start(), closed_at)
                self.stretch.letters[-1].bound, self.stretch.letters[-1].fresh = True, False
            else:
                self.marked = True
        self.marked, self.closed = False, True

    def take(self, found: re.Match[str], links: bool, dashes: bool) -> bool:
        kind, (start, end), letters = found.lastgroup, found.span(), self.stretch.letters
        indexed = bool(letters) and (self.in_subscript or letters[-1].text.isdigit())
        if kind == "letter":
            if found[0].isdigit() and found[0] not in LOWERED and (self.closed or self.lowered):
                return False
            parts = unicodedata.normalize("NFD", found[0])
            dotted = parts.endswith("\u0307")
            self.add(parts[0] if dotted else found[0], start, end)
            if dotted:
                self.add_dot(start, end)
        elif kind == "upright":
            self.add(found[kind], start, end)
        elif kind in ("dotted", "inner", "bare"):
            self.add(found["dotted"] or found["bare"], start, end)
            self.add_dot(start, end)
            if kind == "inner":
                self.add_subscript(*found.span(kind), end)
        elif not letters:
            return False
        elif kind in ("braced", "bracketed"):
            self.add_subscript(*found.span(kind), end)
        elif kind == "dot":
            self.add_dot(start, end)
        elif kind == "power":
            power = float(found[0].strip("^{}").translate(UNRAISE))
            self.stretch.powers[len(letters)] = (start, end, power)
        elif kind == "mark" or (
            indexed and (links if kind == "link" else kind == "dash" and dashes)
        ):
            self.marked = True
        elif kind == "primes":
            return letters[-2 if letters[-1].text == "dot" else -1].text == "q"
        else:
            return kind == "gap"
        return True


def spell(text: str, start: int, links: bool = True, dashes: bool = False) -> Stretch:
    """The letters from `start` on. With `links`, F_1,2 is one name; with `dashes`, so is F1-2."""
    speller = _Speller(text, start)
    stretch = speller.stretch
    piece = re.compile(_PIECE)
    while (found := piece.match(text, stretch.end)) and speller.take(found, links, dashes):
        stretch.end = found.end()
        dashes = dashes and found.lastgroup != "dash"
    return stretch
