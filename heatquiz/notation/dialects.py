"""How numbers and words are tokenized for authors, in formulas and in numeric answers."""

from __future__ import annotations

import re
from contextlib import suppress

from heatquiz.notation import literals
from heatquiz.notation.alphabet import GREEK_NAMES, LETTERS, LOWERED, UNLOWER, quote
from heatquiz.notation.errors import ReadError
from heatquiz.notation.functions import find_function
from heatquiz.notation.letters import FUNCTION_WORDS, spell
from heatquiz.notation.names import read_names
from heatquiz.notation.tokens import DEGREE, FONT, OPERAND_ENDS, SPACE, Tokenizer
from heatquiz.notation.tree import CONSTANT_NAMES, Number
from heatquiz.notation.units import NO_UNIT, Unit, read_unit, unit_at
from heatquiz.notation.vocabulary import Vocabulary

_IDENTIFIER = re.compile(rf"[{LETTERS}_][{LETTERS}0-9_]*")
_CALL = re.compile(r"\s*(?:\\left)?\(")
_UNIT_IN_BRACKETS = re.compile(r"\s*\[([^\[\]]*)\]")
_ANGLE_OR_SHARE = re.compile(rf"\s*(?:(?P<degree>{DEGREE}|deg(?:rees?)?\b)|(?P<rad>rad\b)|\\?%)")
_TIMES = re.compile(r"[xX](?=\s*[0-9(.]|\s)")
_COMMAND = re.compile(r"\\[a-zA-Z]+")
_EXPONENT_AS_NAME = re.compile(r"[eE][0-9]*")
_COMMA_IN_BOTH_ROLES = re.compile(r"0,[0-9]+\s*,|(?<=, )[0-9]+,[0-9]")
_EXPONENTIAL = re.compile(r"e(?:\^|\*\*)[({-]")
_EXPONENTIAL_INTEGRAL = re.compile(r"E_?\{?(?P<order>[1-4₁-₄])\}? ?(?:\\left)?\(")
_LEADING_COMMA = re.compile(r",[0-9]")
# An ASCII word after which nothing could go on with the name.
_WHOLE_WORD = re.compile(
    rf"[A-Za-z][A-Za-z0-9_]*+(?![{LETTERS}\\{{,→∞'\"\u0307]|->|\^\S{{1,3}}_|.?[{LOWERED}])"
)


def _number(literal: literals.Literal, unit: Unit = NO_UNIT) -> Number:
    digits = literal.digits if literal.has_mark else None
    if unit == NO_UNIT:
        return Number(literal.value, None, digits)
    return Number(unit.to_si(literal.value), unit, digits)


class AuthorTokenizer(Tokenizer):
    """Names are taken as they stand, and a comma only separates."""

    def number(self, start: int) -> int:
        literal = literals.scan_literal(literals.PLAIN, self.text, start)
        if found := _UNIT_IN_BRACKETS.match(self.text, literal.end):
            unit = unit_at(self.text, *found.span(1))
            return self.add("number", start, found.end(), _number(literal, unit))
        return self.add("number", start, literal.end, _number(literal))

    def word(self, start: int) -> int:
        found = _IDENTIFIER.match(self.text, start)
        if found is None:
            if self.last.kind == "number" and self.text[start] != "\\":
                raise ReadError("Put a unit in brackets, as in 20[°C].", start, start + 1)
            return self.stray(start)
        word, end = found[0], found.end()
        if word in ("and", "or", "not"):
            return self.add(word, start, end)
        if word in ("π", "σ"):
            return self.add("name", start, end, GREEK_NAMES[word])
        return self.add("function" if _CALL.match(self.text, end) else "name", start, end, word)


class _StudentTokenizer(Tokenizer):
    @property
    def commas_separate(self) -> bool:
        """Between the arguments of a function they do, unless semicolons have that job."""
        if not self.open or self.open[-1].kind != "function" or ";" in self.text:
            return False
        function = find_function(self.open[-1].value)
        return function is not None and function.takes(max(2, function.fewest))

    def literal(self, pattern: re.Pattern[str], start: int) -> literals.Literal:
        if self.commas_separate:
            pattern = literals.PLAIN
            if found := _COMMA_IN_BOTH_ROLES.match(self.text, start):
                message = "Between arguments, write decimals with a point, as in max(0.5, 1)."
                raise ReadError(message, *found.span())
        literal = literals.scan_literal(pattern, self.text, start)
        if self.last.kind != "^":
            literals.refuse_lost_power(self.text, start, literal.end)
        return literal

    def add_with_suffix(self, literal: literals.Literal, start: int) -> int:
        """The number, with the sign for degrees or per cent that may follow it."""
        found = _ANGLE_OR_SHARE.match(self.text, literal.end)
        if found is None:
            return self.add("number", start, literal.end, _number(literal))
        unit = read_unit({"degree": "°", "rad": "rad", None: "%"}[found.lastgroup])
        return self.add("number", start, found.end(), _number(literal, unit))

    def is_long_function(self, word: str, end: int) -> bool:
        """Functions beyond school mathematics count only with their brackets."""
        return bool(len(word) > 2 and _CALL.match(self.text, end) and find_function(word))


class FormulaTokenizer(_StudentTokenizer):
    """Names are those of the exercise, in any spelling and with or without gaps between."""

    def __init__(self, text: str, start: int, vocabulary: Vocabulary) -> None:
        super().__init__(text, start)
        self.vocabulary = vocabulary

    def number(self, start: int) -> int:
        literal = self.literal(literals.WITH_COMMAS, start)
        exponent = _EXPONENT_AS_NAME.search(self.text, start, literal.end)
        if exponent and self.vocabulary.usable_for(exponent[0]):
            written = quote(self.text[start : literal.end])
            message = f"{written} could hold a symbol or a power of ten. Write it with * or 10^."
            raise ReadError(message, start, literal.end)
        found = _UNIT_IN_BRACKETS.match(self.text, literal.end)
        attached = self.text.startswith("[", literal.end) and self.last.kind != "^"
        if found and attached and not self.holds_only_symbols(found[1]):
            with suppress(ReadError):
                unit = unit_at(self.text, *found.span(1))
                return self.add("number", start, found.end(), _number(literal, unit))
        return self.add_with_suffix(literal, start)

    def holds_only_symbols(self, text: str) -> bool:
        """2[h A] is a product if h and A are symbols, and otherwise 2 ampere-hours."""
        return "%" not in text and all(map(self.vocabulary.usable_for, _IDENTIFIER.findall(text)))

    def word(self, start: int) -> int:
        if (found := _EXPONENTIAL_INTEGRAL.match(self.text, start)) and (
            end := self.exponential_integral(found)
        ):
            return end
        if _EXPONENTIAL.match(self.text, start) and not self.vocabulary.usable_for("e"):
            return self.add("e", start, start + 1, "e")
        if found := _WHOLE_WORD.match(self.text, start):
            word, end = found[0], found.end()
            if word in FUNCTION_WORDS and _CALL.match(self.text, end):
                return self.add("function", start, end, word)
            if word in self.vocabulary.usable:
                return self.add("name", start, end, word)
            meanings = self.vocabulary.index.exact.get(word, ())
            if len(meanings) == 1 and meanings[0] in self.vocabulary.usable:
                return self.add("name", start, end, meanings[0])
            if not meanings and self.is_long_function(word, end):
                return self.add("function", start, end, word)
        if self.last.kind in OPERAND_ENDS and _TIMES.match(self.text, start) and not self.has_x():
            return self.add("*", start, start + 1)
        command = _COMMAND.match(self.text, start)
        if command and not spell(self.text, start).letters:
            message = f"{quote(command[0])} is not understood. Write it without LaTeX."
            raise ReadError(message, *command.span())
        tokens, end = read_names(self.text, start, self.vocabulary, not self.commas_separate)
        self.tokens += tokens
        return end

    def exponential_integral(self, found: re.Match[str]) -> int | None:
        """E₃(x) as expint(3, x), unless the exercise has an E₃ of its own."""
        order, (start, end) = found["order"].translate(UNLOWER), found.span()
        if f"E{order}" in self.vocabulary.index.exact:
            return None
        self.add("function", start, end - 1, "expint")
        self.sign("(", end - 1, end)
        self.add("number", start, end, Number(float(order)))
        return self.add(",", start, end)

    def has_x(self) -> bool:
        return any(word.rstrip("0123456789") == "x" for word in self.vocabulary.index.any_case)


class QuantityTokenizer(_StudentTokenizer):
    """A calculation, up to the place where its unit begins."""

    _WORD = re.compile(rf"\\?(log_?10|log2|atan2|[a-z]+(?:_[a-z0-9]+)+|[πσ]|[{LETTERS}]+)")
    _BEFORE_UNIT = re.compile(
        rf"(?:{SPACE}|{FONT}|[~*·/(\[{{]|\\cdot|\\[dt]?frac|1\s*(?:/|\}}\s*\{{))*+"
        rf"(?=[{LETTERS}%‰℃℉]|{DEGREE}|\\[%a-zA-Z])"
    )
    _OPERATORS = frozenset({"times", "cdot", "div", "ast", "sqrt", "lvert", "rvert", "vert"})
    _ALSO_UNITS = frozenset({"min", "sec"})

    def __init__(self, text: str, start: int, end: int) -> None:
        super().__init__(text, start, end)
        self.unit_start: int | None = None
        self.literals: list[literals.Literal] = []

    def step(self, start: int) -> int:
        complete = self.last.kind in OPERAND_ENDS or self.last.kind in ("fraction", "|")
        if complete and all(bracket.kind == "font" for bracket in self.open):
            found = self._BEFORE_UNIT.match(self.text, start)
            if found and self.meaning(found.end()) is None:
                self.unit_start = start
                return len(self.text)
        if self.text.startswith(("+-", "+/-", "\\pm"), start):
            raise ReadError("Give one value, without ±.", start, start + 2)
        if not complete and _LEADING_COMMA.match(self.text, start) and not self.open:
            return self.number(start)
        return super().step(start)

    def meaning(self, start: int) -> tuple[str, int, str] | None:
        """The kind, end and value of the word at `start`, if it is part of the calculation."""
        if self.last.kind != "start" and _TIMES.match(self.text, start):
            return "*", start + 1, "x"
        found = self._WORD.match(self.text, start)
        if found is None:
            return None
        word, end = GREEK_NAMES.get(found[1], found[1].lower().replace("_10", "10")), found.end()
        if word in CONSTANT_NAMES:
            return "name", end, word
        if found[1] == "e":
            return "e", end, word
        if word in self._OPERATORS and found[0].startswith("\\"):
            return "*", end, word
        if word in FUNCTION_WORDS - self._ALSO_UNITS or self.is_long_function(word, end):
            return "function", end, word
        return None

    def number(self, start: int) -> int:
        pattern = literals.WITH_COMMAS if self.last.kind == "^" else literals.WITH_GROUPS
        literal = self.literal(pattern, start)
        self.literals.append(literal)
        if self.last.kind == "function" or any(bracket.kind != "font" for bracket in self.open):
            return self.add_with_suffix(literal, start)
        return self.add("number", start, literal.end, _number(literal))

    def word(self, start: int) -> int:
        if meaning := self.meaning(start):
            return self.add(meaning[0], start, *meaning[1:])
        found = self._WORD.match(self.text, start)
        end = found.end() if found else start + 1
        written = quote(self.text[start:end])
        message = f"{written} is not a number. Give a number or a calculation, and the unit last."
        raise ReadError(message, start, end)
