"""A calculator that knows an exercise's givens, units and the physics functions."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import TYPE_CHECKING

from heatquiz.notation import literals
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dialects import FormulaTokenizer
from heatquiz.notation.dimension import DIMENSIONLESS, TEMPERATURE, Dimension, describe
from heatquiz.notation.errors import DimensionError, EvaluationError, ReadError
from heatquiz.notation.evaluation import Value, evaluate
from heatquiz.notation.functions import find_function
from heatquiz.notation.numbers import format_quantity
from heatquiz.notation.shorthand import FormulaParser
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.notation.tokens import checked
from heatquiz.notation.tree import CONSTANT_NAMES, Expression, Number, Sum, walk
from heatquiz.notation.typeset import typeset, typeset_name
from heatquiz.notation.units import NO_UNIT, Unit, read_unit, si_unit, unit_at
from heatquiz.notation.vocabulary import Vocabulary
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant

LAST_RESULT = "ans"
DIGITS = 6
UNITS_DROPPED = "units not followed; all values are in SI, temperatures in K"

_TAPE_LENGTH = 50
_NAMING = re.compile(r"\s*([A-Za-z][A-Za-z0-9_]*)\s*=")
_CONVERSION = re.compile(r"(.*)(?:\s(?:in|to)\s|->|→)\s*(?=[^\s*/+)-])")
_UNIT_WORD = r"(?:°?[A-Za-zµμ]++|℃)(?:\^-?\d|[²³⁴]|\d)?+"
_UNIT_START = re.compile(rf" ?({_UNIT_WORD})(?![\w(])")
_UNIT_BELOW = re.compile(rf"/(?:(?:{_UNIT_WORD})++(?![\w(])|\((?:{_UNIT_WORD}[ *·]?)++\))")
_WORD = re.compile(r"[A-Za-z]+\d?")


@record(slots=True)
class Calculation:
    """`value` is in SI. `result` is text that can be typed in as an answer."""

    typed: str
    name: str
    reading: str
    result: str
    note: str
    value: Value
    dimension: Dimension | None

    def __str__(self) -> str:
        sides = dict.fromkeys(side for side in (self.name, self.reading, self.result) if side)
        return " = ".join(sides) + (f"  ({self.note})" if self.note else "")


class Calculator:
    """It knows only what the student is given, so it can give no key away."""

    def __init__(self, variant: Variant | None = None, style: Style = DEFAULT_STYLE) -> None:
        self.style = style
        rows = variant.givens if variant else ()
        self.tape: list[Calculation] = []
        self._givens = frozenset(row.name for row in rows)
        self._values = {row.name: row.given.to_si(row.value) for row in rows}
        self._dimensions: dict[str, Dimension | None] = {
            row.name: row.unit.dimension for row in rows
        }

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._values)

    def evaluate(self, text: str) -> str:
        """The line to show for `text`, whose result is kept."""
        return str(self.enter(text))

    def enter(self, text: str) -> Calculation:
        """Keeps the result as `ans`, and under its own name after `name = ...`."""
        done = self.try_out(text)
        naming = _NAMING.match(text)
        for name in (LAST_RESULT, *(naming.groups() if naming else ())):
            self._values[name], self._dimensions[name] = done.value, done.dimension
        self.tape = [*self.tape[1 - _TAPE_LENGTH :], done]
        return done

    def try_out(self, text: str) -> Calculation:
        """Keeps nothing. Raises `NotationError`."""
        text = checked(text)
        naming, conversion = _NAMING.match(text), _CONVERSION.match(text)
        vocabulary = Vocabulary(self.names)
        if naming and {*self._givens, *CONSTANT_NAMES} & {*vocabulary.usable_for(naming[1])}:
            raise ReadError(f"{naming[1]} is given. Choose another name.", *naming.span(1))
        sum_ = conversion[1] if conversion else text
        tokens = _Tokenizer(sum_, naming.end() if naming else 0, vocabulary).run()
        tree = FormulaParser(sum_, tokens).whole()
        value = evaluate(tree, self._values)
        if isinstance(value, bool):
            raise EvaluationError("Type a calculation, not a comparison.")
        dimension, note = self._dimension_of(tree)
        unit = si_unit(dimension) if dimension else NO_UNIT
        if conversion:
            unit = unit_at(text, conversion.end(), len(text), dimension)
            if dimension not in (None, DIMENSIONLESS, unit.dimension):
                kinds = describe(dimension or DIMENSIONLESS), describe(unit.dimension)
                raise DimensionError("The result is {}, and not {}.".format(*kinds))
        elif dimension == TEMPERATURE and not isinstance(tree, Sum):
            note = self._shown(value, read_unit("°C"))
        name = typeset_name(naming[1], self.style) if naming else ""
        reading = typeset(tree, self.style)
        return Calculation(text, name, reading, self._shown(value, unit), note, value, dimension)

    def _dimension_of(self, tree: Expression) -> tuple[Dimension | None, str]:
        """Pocket calculators take plain numbers, so a mixture is noted and not refused."""
        with suppress(DimensionError):
            dimension = dimension_of(tree, self._dimensions)
            if not (dimension and self._lacks_units(tree, dimension)):
                return dimension, ""
        return None, UNITS_DROPPED

    def _lacks_units(self, tree: Expression, dimension: Dimension) -> bool:
        """In sigma*300^4, the 300 is surely in kelvin, and the result not in W/(m² K⁴)."""
        kelvins = dimension.powers[TEMPERATURE.powers.index(1)]
        return kelvins == -4 and any(isinstance(node, Number) for node in walk(tree))

    def _shown(self, value: Value, unit: Unit) -> str:
        items = value if isinstance(value, tuple) else (value,)
        return ", ".join(format_quantity(item, unit, DIGITS, style=self.style) for item in items)


class _Tokenizer(FormulaTokenizer):
    """A unit may follow a number without brackets, unless it is also a known name."""

    def number(self, start: int) -> int:
        literal = self.literal(literals.WITH_COMMAS, start)
        first = _UNIT_START.match(self.text, literal.end)
        if first is None or self.last.kind == "^":
            return super().number(start)
        below = _UNIT_BELOW.match(self.text, first.end())
        for end in (below.end(), first.end()) if below else (first.end(),):
            words = _WORD.findall(self.text, first.start(1), end)
            if any(self._is_taken(word) for word in words):
                continue
            with suppress(ReadError):
                unit = unit_at(self.text, first.start(1), end)
                return self.add("number", start, end, Number(unit.to_si(literal.value), unit))
        return super().number(start)

    def _is_taken(self, word: str) -> bool:
        is_function = word != "min" and find_function(word) is not None
        return is_function or word == "x" or bool(self.vocabulary.usable_for(word))
