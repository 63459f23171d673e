"""A part that asks for an energy balance."""

from __future__ import annotations

from typing import TYPE_CHECKING

from heatquiz.exercise.parts.base import Part, symbols_line
from heatquiz.notation.algebra import subtract
from heatquiz.notation.dimension import Dimension
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Relation
from heatquiz.records import record
from heatquiz.scene.equation import Equation

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@record(kw_only=True, eq=False)
class BalancePart(Part):
    """Either of a `body` of the scene, or the author's equation `answer` that fixes `unknown`."""

    kind = "balance"

    symbols: tuple[str, ...]
    body: str | None = None
    answer: Relation | None = None
    unknown: str | None = None
    unknown_dimension: Dimension | None = None

    def equations(self) -> tuple[Equation, ...]:
        """The key of a written balance is what it leaves over, which is zero in balance."""
        if self.answer is None:
            return ()
        return (Equation(self.key_name, subtract(self.answer.left, self.answer.right), "key"),)

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        return ("Write an equation, with an = sign.", symbols_line(self.symbols, style))
