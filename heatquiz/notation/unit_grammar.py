"""The words of a typed unit and their powers. All after a slash is below the line."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction

from heatquiz.notation.alphabet import LETTERS, quote
from heatquiz.notation.dimension import Exponent
from heatquiz.notation.errors import ReadError
from heatquiz.notation.tokens import DEGREE, FONT, SPACE, Token, Tokenizer
from heatquiz.records import record

_GAP = rf"(?:{SPACE}|{FONT})*"
_WORD = re.compile(rf"(?:[{LETTERS}℃℉]|{DEGREE}|\\mu(?![a-z]){_GAP})+|\\?%|‰|\\Omega")
_MARKUP = re.compile(rf"{SPACE}|{FONT}|\\")
_NUMBER = re.compile(r"[0-9]{1,3}(?:\.[0-9]{1,3}(?![0-9]))?(?![0-9])")
_DEGREE_WORDS = frozenset({"°", "deg", "degree", "degrees"})
_SCALES = frozenset(
    {*"cfrk", "celsius", "celcius", "centigrade", "fahrenheit", "rankine", "kelvin"}
)
_PREFIXES = frozenset({"μ", "u", "mega", "kilo", "centi", "milli", "micro", "nano"})
# Text copied from a PDF has a space before each power: W m -2 K -1.
_OFTEN_RAISED = frozenset({"m", "cm", "μm", "ft", "K", "s", "sr"})
_POWER_BEFORE = {"square": 2, "sq": 2, "cubic": 3, "cu": 3}
_POWER_AFTER = {"squared": 2, "cubed": 3}
_HIGHEST_POWER = 12
_ONE_UNIT = "Give one number or calculation and then one unit, as in 7.4 kW or 25 W/(m^2 K)."


@record(slots=True)
class UnitWord:
    text: str
    start: int
    end: int
    own_power: Exponent = 1
    """Written right after it: in Wm2 it belongs to the m alone."""
    outer_power: Exponent = 1
    """From slashes and brackets."""


class _UnitTokenizer(Tokenizer):
    def number(self, start: int) -> int:
        found = _NUMBER.match(self.text, start)
        if found is None:
            raise ReadError(_ONE_UNIT, start, start + 1)
        return self.add("number", start, found.end(), Fraction(found[0]))

    def word(self, start: int) -> int:
        found = _WORD.match(self.text, start)
        if found is None:
            return self.stray(start)
        self.open += [Token("font", start, start)] * len(re.findall(FONT, found[0]))
        word = _MARKUP.sub("", re.sub(DEGREE, "°", found[0])).replace("Omega", "Ω")
        if self.last.kind in ("word", "/") and (joined := self.joined(self.last.value or "", word)):
            start, word = self.tokens.pop().start, joined
        return self.add("/" if word.lower() == "per" else "word", start, found.end(), word)

    def joined(self, before: str, word: str) -> str | None:
        """Two words that are one unit: deg C, per cent, kilo watt."""
        if before.lower() in _DEGREE_WORDS and word.lower() in _SCALES:
            return word.upper() if len(word) == 1 else word
        if (before + word).lower() == "percent":
            return "%"
        # Further on, a lone k is more likely a kelvin: W/k m2.
        if before.lower() in _PREFIXES or (before in ("k", "M") and len(self.tokens) == 1):
            return before + word
        return None

    def stray(self, start: int) -> int:
        """A full stop multiplies, as in W/m2.K, unless it ends an abbreviation."""
        if self.text[start] == "." and self.text[start + 1 : start + 2].strip(" $/)"):
            return self.add("*", start, start + 1)
        return start + 1 if self.text[start] == "." else super().stray(start)


def _raise(words: list[UnitWord], power: Exponent) -> list[UnitWord]:
    return [replace(word, outer_power=word.outer_power * power) for word in words]


class _UnitParser:
    def __init__(self, tokens: list[Token]) -> None:
        self.pending = tokens[::-1]

    @property
    def next(self) -> Token:
        return self.pending[-1]

    def take(self, kind: str) -> Token | None:
        return self.pending.pop() if self.next.kind == kind else None

    def expect(self, kind: str) -> Token:
        token = self.take(kind)
        if token is not None:
            return token
        message = "Close the bracket in the unit." if kind == ")" else _ONE_UNIT
        raise ReadError(message, self.next.start, self.next.end)

    def quotient(self) -> list[UnitWord]:
        self.take("*")
        words = [] if self.next.kind == "/" else self.product()
        while self.take("/"):
            below = self.product()
            for word in below:
                if word.own_power < 0:
                    message = "A negative power after a slash is ambiguous. Use one or the other."
                    raise ReadError(message, word.start, self.next.start)
            words += _raise(below, -1)
        return words

    def product(self) -> list[UnitWord]:
        words = self.factor()
        while self.take("*") or self.take("-") or self.next.kind in ("word", "(", "frac"):
            words += self.factor()
        return words

    def factor(self) -> list[UnitWord]:
        if self.next.kind == "number" and self.next.value == 1:
            self.pending.pop()
            return []
        if self.take("frac"):
            return self.bracket() + _raise(self.bracket(), -1)
        if self.next.kind == "(":
            return _raise(self.bracket(), self.power())
        token = self.expect("word")
        if before := _POWER_BEFORE.get(token.value.lower()):
            token = self.expect("word")
        return [UnitWord(token.value, token.start, token.end, before or self.power(token))]

    def bracket(self) -> list[UnitWord]:
        self.expect("(")
        words = self.quotient()
        self.expect(")")
        return words

    def power(self, word: Token | None = None) -> Exponent:
        first = self.next
        power: Fraction | float = 1
        if self.take("raised"):
            power = first.value
        elif first.kind == "word" and first.value.lower() in _POWER_AFTER:
            power = _POWER_AFTER[self.pending.pop().value.lower()]
        elif self.take("^"):
            power = self.bracketed_exponent() if self.take("(") else self.exponent()
        elif word and self.has_bare_power(word):
            power = self.exponent()
        if not 0 < abs(float(power)) <= _HIGHEST_POWER:
            written = quote(f"{float(power):g}")
            raise ReadError(f"{written} is no power of a unit. {_ONE_UNIT}", first.start, first.end)
        return int(power) if power == int(power) else Fraction(power)

    def has_bare_power(self, word: Token) -> bool:
        """As in m2 and m-2; but the dash of Btu/h-ft2 multiplies."""
        number = self.pending[-2 if self.next.kind == "-" else -1]
        if number.kind != "number":
            return False
        if self.next.start == word.end:
            return True
        if self.next.kind == "-":
            return word.value in _OFTEN_RAISED and number.start == self.next.end
        return (word.value, number.value) == ("m", 2)

    def exponent(self) -> Fraction:
        sign = -1 if self.take("-") else 1
        return Fraction(sign * self.expect("number").value)

    def bracketed_exponent(self) -> Fraction:
        power = self.exponent()
        if self.take("/"):
            divisor = self.exponent()
            power = power / divisor if divisor else divisor
        self.expect(")")
        return power


def unit_words(text: str) -> list[UnitWord]:
    parser = _UnitParser(_UnitTokenizer(text).run())
    words = [] if parser.next.kind == "end" else parser.quotient()
    parser.expect("end")
    return words
