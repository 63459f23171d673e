"""A part that asks for a table of view factors."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.number import DEFAULT_TOLERANCE, Tolerance
from heatquiz.notation.numbers import format_number
from heatquiz.notation.style import Style
from heatquiz.notation.typeset import typeset_name
from heatquiz.records import record
from heatquiz.scene.view_rules import Pair

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant

CORNER = "from \\ to"
_TWO_DECIMALS = 0.005
_LEFT_BY_ROUNDING = 0.002
"""What summation leaves of a zero when the other entries have three decimals."""
_ZERO = 1e-9


@record(kw_only=True, eq=False)
class MatrixPart(Part):
    kind = "matrix"

    rows: tuple[str, ...]
    columns: tuple[str, ...]
    names: Mapping[Pair, str]
    """Of every entry, row by row."""
    shown: frozenset[Pair] = frozenset()
    """The entries that are filled in already."""
    tolerance: Tolerance | None = None

    @property
    def asked(self) -> tuple[Pair, ...]:
        return tuple(pair for pair in self.names if pair not in self.shown)

    @property
    def found(self) -> tuple[str, ...]:
        """The names that later parts may take as known."""
        return tuple(self.names.values())

    def key(self, variant: Variant, pair: Pair) -> float:
        value = variant.value_of(self.names[pair])
        return value if value > _ZERO else 0.0

    def allowance(self, key: float) -> float:
        if self.tolerance is None:
            allowed = max(DEFAULT_TOLERANCE * key, min(_TWO_DECIMALS, key / 5))
        else:
            allowed = self.tolerance.amount * (key if self.tolerance.is_relative else 1)
        return (allowed if key else max(allowed, _LEFT_BY_ROUNDING)) + _ZERO

    def verify(self, variant: Variant) -> None:
        for pair in self.names:
            self.key(variant, pair)

    def symbol(self, pair: Pair, style: Style) -> str:
        return typeset_name(self.names[pair], style)

    def keys_as_text(self, variant: Variant) -> dict[Pair, str]:
        return {pair: format_number(self.key(variant, pair)) for pair in self.names}

    def table(self, entries: Mapping[Pair, str]) -> tuple[str, ...]:
        """The entries in aligned rows, under the names of the surfaces."""
        grid = [[CORNER, *self.columns]]
        grid += [[row, *(entries[row, column] for column in self.columns)] for row in self.rows]
        widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
        return tuple("   ".join(map(str.ljust, row, widths)).rstrip() for row in grid)

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        blanks = {pair: self.symbol(pair, Style(style.notation, ascii=True)) for pair in self.asked}
        return (
            *self.table(self.keys_as_text(variant) | blanks),
            "Type the missing entries, with commas between them and ; after each row.",
            "Give three decimals or arithmetic, such as 1-2/pi, or ? if you do not know.",
        )
