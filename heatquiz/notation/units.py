"""Units: what a typed unit means, and conversion to and from SI."""

from __future__ import annotations

import difflib
import itertools
import math
from collections.abc import Sequence
from dataclasses import field
from functools import lru_cache

from heatquiz.notation.alphabet import quote
from heatquiz.notation.dimension import (
    DIMENSIONLESS,
    Dimension,
    Exponent,
    si_factors,
    spell_factors,
)
from heatquiz.notation.errors import ReadError
from heatquiz.notation.tokens import checked
from heatquiz.notation.unit_grammar import UnitWord, unit_words
from heatquiz.notation.unit_words import Reading, SimpleUnit, readings, unit_table
from heatquiz.records import record

_MOST_WORDS = 10
_MOST_READINGS = 200


@record(slots=True)
class Unit:
    """`text` is as it was written, and `symbol` as it is shown."""

    text: str = field(compare=False)
    symbol: str
    factor: float = field(compare=False)
    offset: float
    dimension: Dimension
    is_angle: bool = False

    def to_si(self, number: float, difference: bool = False) -> float:
        return number * self.factor + (0.0 if difference else self.offset)

    def from_si(self, value: float, difference: bool = False) -> float:
        return (value - (0.0 if difference else self.offset)) / self.factor


NO_UNIT = Unit("", "", 1.0, 0.0, DIMENSIONLESS)


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit:
    """The unit that a text names; `""`, `"1"` and `"-"` are no unit."""
    return NO_UNIT if text.strip() == "-" else _unit(checked(text), None, text.strip())


def si_unit(dimension: Dimension) -> Unit:
    """The SI unit in its customary spelling."""
    symbol = spell_factors(si_factors(dimension))
    return Unit(symbol, symbol, 1.0, 0.0, dimension)


def unit_at(text: str, start: int, end: int, expected: Dimension | None = None) -> Unit:
    """The unit in `text[start:end]`. Of several readings, one of the `expected` dimension wins."""
    try:
        return _unit(text[start:end], expected, text[start:end].strip())
    except ReadError as error:
        raise error.moved(start) from None


@lru_cache(maxsize=512)
def _unit(text: str, expected: Dimension | None, written: str) -> Unit:
    words = unit_words(text)
    if not words:
        return NO_UNIT
    if len(words) > _MOST_WORDS:
        raise ReadError("This unit has too many parts. Write it more simply.", 0, len(text))
    options = [_options(word) for word in words]
    try:
        for choice in itertools.islice(itertools.product(*options), _MOST_READINGS):
            unit = _combine(written, words, choice)
            if expected is None or unit.dimension == expected:
                break
        else:
            choice = tuple(found[0] for found in options)
            unit = _combine(written, words, choice)
    except OverflowError:
        raise ReadError("The powers in this unit are too high.", 0, len(text)) from None
    for word, reading, others in zip(words, choice, options, strict=True):
        _require_certain(word, reading, others, fits=unit.dimension == expected)
    return unit


def _options(word: UnitWord) -> tuple[Reading, ...]:
    found = readings(word.text, word.outer_power < 0)
    if not found:
        raise _unknown(word)
    return found


def _unknown(word: UnitWord) -> ReadError:
    table = unit_table()
    near = difflib.get_close_matches(word.text[:30], [*table.symbols, *table.names], 1, 0.75)
    advice = f"Did you mean {near[0]}?" if near else "Write units like kW, W/m^2 or °C."
    return ReadError(f"{quote(word.text)} is not a known unit. {advice}", word.start, word.end)


def _require_certain(
    word: UnitWord, reading: Reading, others: Sequence[Reading], fits: bool
) -> None:
    # Many an ordinary word can be cut into unit symbols; only the right dimension vouches for it.
    plausible = reading.exact and not word.text.islower()
    if len(reading.units) > 1 and not (fits or plausible or word.outer_power < 0):
        raise _unknown(word)
    if reading.exact:
        return
    kinds = [unit.dimension for unit in reading.units]
    for other in others:
        if other.units != reading.units and [unit.dimension for unit in other.units] == kinds:
            first, second = (" ".join(u.symbol for u in each.units) for each in (reading, other))
            message = f"{quote(word.text)} could be {first} or {second}. Mind the capitals."
            raise ReadError(message, word.start, word.end)


def _combine(written: str, words: Sequence[UnitWord], choice: Sequence[Reading]) -> Unit:
    factors: list[tuple[SimpleUnit, Exponent]] = []
    for word, reading in zip(words, choice, strict=True):
        factors += [(unit, word.outer_power) for unit in reading.units[:-1]]
        factors.append((reading.units[-1], word.outer_power * word.own_power))
    dimension = DIMENSIONLESS
    for unit, power in factors:
        dimension *= unit.dimension**power
    factor = math.prod(math.pow(unit.factor, power) for unit, power in factors)
    if not 0 < factor < math.inf or any(not -100 <= power <= 100 for _, power in factors):
        raise OverflowError
    symbol = spell_factors((unit.symbol, power) for unit, power in factors)
    first, power = factors[0]
    if len(factors) == 1 and power == 1:
        return Unit(written, symbol, factor, first.offset, dimension, first.is_angle)
    return Unit(written, symbol, factor, 0.0, dimension)
