"""The table of units, and the ways in which one typed word can be read as units."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from heatquiz.notation.alphabet import fold
from heatquiz.notation.dimension import Dimension, from_powers
from heatquiz.records import record
from heatquiz.resources import DATA

_LONGEST_WORD = 24
_MOST_JOINED = 4


@record(slots=True)
class SimpleUnit:
    """One symbol, with its prefix if it has one."""

    symbol: str
    factor: float
    dimension: Dimension
    offset: float
    is_angle: bool


@record(slots=True)
class Reading:
    """A word as one unit, or as several written without a gap."""

    units: tuple[SimpleUnit, ...]
    exact: bool
    """Whether the letter case is right."""


@record(slots=True)
class UnitTable:
    symbols: dict[str, SimpleUnit]
    names: dict[str, SimpleUnit]
    any_case: dict[str, list[SimpleUnit]]

    def add(self, unit: SimpleUnit, symbols: list[str], names: list[str]) -> None:
        for symbol in map(fold, symbols):
            self.symbols[symbol] = unit
            if unit not in (alike := self.any_case.setdefault(symbol.lower(), [])):
                alike.append(unit)
        for name in names:
            self.names[name] = self.names[name + "s"] = unit


def _add_entry(table: UnitTable, symbol: str, entry: Any, prefixes: Any) -> None:
    dimension = from_powers(**entry.get("dimension", {}))
    offset, is_angle = entry.get("offset", 0.0), entry.get("angle", False)
    unit = SimpleUnit(symbol, float(entry["size"]), dimension, offset, is_angle)
    symbols, names = [symbol, *entry.get("symbols", [])], entry.get("names", [])
    table.add(unit, symbols, names)
    for letter in entry.get("prefixes", ""):
        prefix = prefixes[letter]
        starts = [letter, *prefix.get("symbols", [])]
        table.add(
            replace(unit, symbol=letter + symbol, factor=unit.factor * prefix["size"]),
            [start + rest for start in starts for rest in symbols if not rest.startswith("deg")],
            [prefix["name"] + name for name in names],
        )


@cache
def unit_table() -> UnitTable:
    data = tomllib.loads((DATA / "units.toml").read_text(encoding="utf-8"))
    table = UnitTable({}, {}, {})
    for symbol, entry in data["units"].items():
        _add_entry(table, symbol, entry, data["prefixes"])
    return table


def _in_any_case(word: str) -> list[SimpleUnit]:
    table = unit_table()
    if word in table.symbols:
        return [table.symbols[word]]
    alike = table.any_case.get(word.lower(), [])
    # Nobody presses Shift for milli, so Mw is MW; but mw and MM could be either.
    if word[0] == "M" and word[1:].islower():
        return [unit for unit in alike if unit.symbol[0] == "M"] or alike
    return alike


def _splits(word: str, most: int) -> Iterator[Reading]:
    for unit in _in_any_case(word):
        yield Reading((unit,), word in unit_table().symbols)
    if most > 1:
        for cut in range(len(word) - 1, 0, -1):
            for first in _splits(word[:cut], 1):
                for rest in _splits(word[cut:], most - 1):
                    if first.units[0] not in rest.units:
                        yield Reading(first.units + rest.units, first.exact and rest.exact)


@lru_cache(maxsize=512)
def readings(word: str, below: bool) -> tuple[Reading, ...]:
    """Every reading, the likeliest first. `below` the line, mK is a metre times a kelvin."""
    table = unit_table()
    if word not in table.symbols and word.lower() in table.names:
        return (Reading((table.names[word.lower()],), True),)
    if len(word) > _LONGEST_WORD:
        return ()
    joined_first = below and word.lower() in ("mk", "km") and word != "km"

    def rank(reading: Reading) -> tuple[bool, bool, int]:
        single = len(reading.units) == 1
        shifted_kilo = single and word.startswith("K")
        return single and joined_first, not (reading.exact or shifted_kilo), len(reading.units)

    return tuple(sorted(_splits(word, _MOST_JOINED), key=rank))
