"""A part that asks for a formula in given symbols."""

from __future__ import annotations

from typing import TYPE_CHECKING

from heatquiz.exercise.parts.base import QuantityPart, symbols_line
from heatquiz.notation.style import Style
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@record(kw_only=True, eq=False)
class FormulaPart(QuantityPart):
    kind = "formula"

    symbols: tuple[str, ...]

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        return (symbols_line(self.symbols, style),)
