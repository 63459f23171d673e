"""A variant's values, as far as a figure may use and show them."""

import math
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.model import Dimension
from heatquiz.exercise.geometry.draft import Draft
from heatquiz.exercise.geometry.spec import Value
from heatquiz.exercise.prose import filled
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.numbers import format_quantity
from heatquiz.notation.reader import read_expression
from heatquiz.notation.style import DEFAULT_STYLE
from heatquiz.notation.tree import Expression, Name, Number, names_in
from heatquiz.notation.typeset import typeset, typeset_name
from heatquiz.notation.units import read_unit
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


class FigureError(HeatQuizError):
    """A shape or a plot cannot be drawn."""


@lru_cache(maxsize=1024)
def tree_of(raw: Value) -> Expression:
    return read_expression(raw) if isinstance(raw, str) else Number(float(raw))


def _as_tree(written: Value | Expression) -> Expression:
    return tree_of(written) if isinstance(written, str | float | int) else written


@record
class Values:
    """Only the values in the table of givens are ever written out, so no key is given away."""

    variant: "Variant"

    @cached_property
    def shown(self) -> dict[str, str]:
        return {row.name: row.show(DEFAULT_STYLE) for row in self.variant.givens}

    def draft(self) -> Draft:
        return Draft(lambda raw, _where, _dimension: tree_of(raw))

    def numbers(self, written: Value | Expression) -> tuple[float, ...]:
        """In SI: the items of a list, or the one value."""
        value = evaluate(_as_tree(written), self.variant.state)
        return tuple(map(float, value)) if isinstance(value, tuple) else (float(value),)

    def number(self, written: Value | Expression) -> float:
        found = self.numbers(written)
        if len(found) != 1 or not math.isfinite(found[0]):
            raise FigureError(f"A figure needs one finite number for {written}.")
        return found[0]

    def is_known(self, tree: Expression) -> bool:
        return all(name in self.shown for name in names_in(tree))

    def wording(self, tree: Expression, unit: str = "") -> tuple[str, str]:
        """In full and in brief, as "R = 3 m" and "R"; `unit` is that of a plain number."""
        if isinstance(tree, Number):
            text = format_quantity(tree.value, tree.unit or read_unit(unit))
            return text, text
        symbol = typeset(tree)
        if isinstance(tree, Name) and tree.id in self.shown:
            return f"{symbol} = {self.shown[tree.id]}", symbol
        return symbol, symbol

    def dimension(
        self, written: Value | Expression, start: complex, end: complex, side: complex = 0j
    ) -> Dimension:
        text, short = self.wording(_as_tree(written), "m")
        return Dimension(text, start, end, side, short)

    def fill(self, text: str) -> str:
        """Put givens in their places, and for any other name its symbol."""

        def show(name: str, form: str) -> str:
            if name not in self.shown:
                return typeset_name(name)
            return self.variant.fill(f"{{{name}:{form}}}" if form else f"{{{name}}}")

        return filled(text, show)
