"""The tokenizer. A dialect says only how numbers and words are read; all else is shared."""

from __future__ import annotations

import re
import unicodedata
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from heatquiz.notation.alphabet import LETTERS, RAISED, UNRAISE, fold, quote
from heatquiz.notation.errors import ReadError

MAX_LENGTH = 2000
MAX_DEPTH = 50
TOO_DEEP = f"This is nested more than {MAX_DEPTH} levels deep. Write it more simply."

SPACE = r"[\s$]|\\[,;:! ()\[\]]|\\(?:q?quad|left|right|[bB]igg?[lr]?|displaystyle|rm)(?![a-zA-Z])"
"""White space, and the LaTeX that only spaces or sizes."""
FONT = r"\\(?:math(?:rm|it|bf|sf)|text(?:rm|it|bf)?|operatorname|boxed|mbox|si|unit)\s*\{"
DEGREE = r"°|\^\s*(?:\\circ|\{\s*\\circ\s*\}|°|o(?=[CF]))|\\(?:text)?degree"

_TOKEN = re.compile(
    rf"""(?P<space>(?:{SPACE}|~)+)
    |(?P<number>[0-9]|\.[0-9])
    |(?P<word>[{LETTERS}_%‰℃℉]|{DEGREE}|\\%|{FONT}[A-Za-z]+\}}_)
    |(?P<font>{FONT})
    |(?P<root>[√∛∜]|(?<![^\s(*/+=·×-])[³⁴]√)
    |(?P<raised>\^?[⁺⁻]?[{RAISED[:10]}]+)
    |(?P<sign>\*\*|[<>=!]=|\\?[{{}}]|[-+*/^·×,;|=≈<>≤≥≠()\[\]])
    |(?P<fraction>[¼-¾⅐-⅞])
    |(?P<command>\\[a-zA-Z]+)""",
    re.VERBOSE,
)
_SIGNS = {
    "**": "^", "·": "*", "×": "*", ";": ",", "\\cdot": "*", "\\times": "*", "\\ast": "*",
    "\\div": "/", "\\frac": "frac", "\\dfrac": "frac", "\\tfrac": "frac", "\\sqrt": "root",
    "\\lvert": "|", "\\rvert": "|", "\\vert": "|",
}  # fmt: skip
_RELATIONS = {
    "=": "=", "==": "=", "≈": "=", "\\approx": "=", "!=": "!=", "≠": "!=",
    "<": "<", "<=": "<=", "≤": "<=", ">": ">", ">=": ">=", "≥": ">=",
}  # fmt: skip
_ROOTS = {"√": 2, "∛": 3, "∜": 4, "³√": 3, "⁴√": 4}
_BARE_FRACTION = re.compile(r"\s*([0-9])\s*([0-9])")
OPERAND_ENDS = frozenset({"number", "name", ")", "raised"})


class Token(NamedTuple):
    kind: str
    start: int
    end: int
    value: Any = None


def checked(text: str) -> str:
    """The text as the tokenizer takes it, if it is not too long."""
    if len(text) > MAX_LENGTH:
        message = f"This is longer than {MAX_LENGTH} characters. Write it more briefly."
        raise ReadError(message, MAX_LENGTH, len(text))
    return fold(text)


class Tokenizer(ABC):
    """Splits `text[start:end]`, which has been through `checked`, into tokens."""

    def __init__(self, text: str, start: int = 0, end: int | None = None) -> None:
        self.text = text[:end]
        self.start = start
        self.tokens: list[Token] = []
        self.open: list[Token] = []
        """For each open bracket, the token before it; or a `font`, whose braces are not kept."""

    @abstractmethod
    def number(self, start: int) -> int:
        """Add the tokens that begin with the digit at `start`, and say where they end."""

    @abstractmethod
    def word(self, start: int) -> int:
        """The same for a letter, or a LaTeX command that is no operator."""

    def add(self, kind: str, start: int, end: int, value: Any = None) -> int:
        self.tokens.append(Token(kind, start, end, value))
        return end

    @property
    def last(self) -> Token:
        return self.tokens[-1] if self.tokens else Token("start", self.start, self.start)

    def run(self) -> list[Token]:
        position, end = self.start, len(self.text)
        while position < end:
            position = self.step(position)
        self.add("end", end, end)
        return self.tokens

    def step(self, start: int) -> int:
        found = _TOKEN.match(self.text, start)
        if found is None:
            return self.stray(start)
        text, end = found[0], found.end()
        match found.lastgroup:
            case "word":
                return self.word(start)
            case "number":
                return self.number(start)
            case "sign":
                return self.sign(text, start, end)
            case "command":
                known = text in _SIGNS or text in _RELATIONS
                return self.sign(text, start, end) if known else self.word(start)
            case "font":
                self.open.append(Token("font", start, end))
            case "root":
                self.add("root", start, end, _ROOTS[text])
            case "raised":
                self.add("raised", start, end, float(text.lstrip("^").translate(UNRAISE)))
            case "fraction":
                top, bottom = unicodedata.normalize("NFKC", text).split("⁄")
                self.add("fraction", start, end, (float(top), float(bottom)))
        return end

    def sign(self, text: str, start: int, end: int) -> int:
        if text in _RELATIONS:
            return self.add("relation", start, end, _RELATIONS[text])
        kind = _SIGNS.get(text, text[-1])
        if kind == "," and not self.text[end:].strip():
            return end
        if kind in "([{":
            if len(self.open) >= MAX_DEPTH:
                raise ReadError(TOO_DEEP, start, end)
            self.open.append(self.last)
            return self.add("(", start, end, kind)
        if kind in ")]}":
            if self.open and self.open.pop().kind == "font" and kind == "}":
                return end
            return self.add(")", start, end, kind)
        if kind == "frac" and (digits := _BARE_FRACTION.match(self.text, end)):
            return self.add("fraction", start, digits.end(), tuple(map(float, digits.groups())))
        return self.add(kind, start, end)

    def stray(self, start: int) -> int:
        character = self.text[start]
        if character == "." and not self.text[start + 1 :].strip(" $"):
            return len(self.text)
        if character == "±":
            raise ReadError("Give one value, without ±.", start, start + 1)
        raise ReadError(f"{quote(character)} has no meaning here. Remove it.", start, start + 1)
