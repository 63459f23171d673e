"""The givens of a template, and how each is drawn."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from statistics import NormalDist
from typing import overload

from heatquiz.exercise.lots import Lots
from heatquiz.notation.evaluation import Value
from heatquiz.notation.numbers import format_number, format_quantity
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression
from heatquiz.notation.units import Unit
from heatquiz.records import record

_EXACT_DIGITS = 12


@record
class Steps(Sequence[float]):
    """Evenly spaced values, kept in decimal so that 0.1 + 0.2 is shown and used as 0.3."""

    start: Decimal
    step: Decimal
    length: int

    def __len__(self) -> int:
        return self.length

    @overload
    def __getitem__(self, index: int) -> float: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[float]: ...
    def __getitem__(self, index: int | slice) -> float | Sequence[float]:
        places = range(self.length)[index]
        if isinstance(places, range):
            return [self[place] for place in places]
        return float(self.start + places * self.step)


@record
class Measurement:
    """A given that is computed from others, disturbed by noise, and rounded as it is shown."""

    truth: Expression
    noise: float
    step: Decimal

    def reading(self, exact: float, lots: Lots, label: object) -> float:
        disturbed = exact + self.noise * NormalDist().inv_cdf(lots.share(label))
        return float(round(Decimal(disturbed) / self.step) * self.step)


@record
class Given:
    """Values here are in the given's own unit, as the student sees them."""

    name: str
    label: str
    unit: Unit
    options: Sequence[Value]
    """All that it may be drawn as; none for a measurement."""
    names: tuple[str, ...] = ()
    """A word for each option, such as the material that has this emissivity."""
    measurement: Measurement | None = None
    is_difference: bool = False
    is_secret: bool = False
    """Drawn only to compute measurements from, and never shown."""

    @property
    def heading(self) -> str:
        """The table of the template that it stands in."""
        return "secret" if self.is_secret else "given"

    def to_si(self, value: Value) -> Value:
        if isinstance(value, tuple):
            return tuple(self.unit.to_si(item, self.is_difference) for item in value)
        return self.unit.to_si(value, self.is_difference)

    def show(self, value: Value, style: Style) -> str:
        """The value with its unit and all its digits: the key is computed from exactly this."""
        *others, last = value if isinstance(value, tuple) else (value,)
        in_si = self.unit.to_si(last, self.is_difference)
        shown = format_quantity(in_si, self.unit, _EXACT_DIGITS, self.is_difference, style)
        return ", ".join((*(format_number(item, _EXACT_DIGITS) for item in others), shown))


@record
class DrawnGiven:
    """One row of the table of givens."""

    given: Given
    value: Value
    option_name: str | None = None

    @property
    def name(self) -> str:
        return self.given.name

    @property
    def label(self) -> str:
        return f"{self.given.label} ({self.option_name})" if self.option_name else self.given.label

    @property
    def unit(self) -> Unit:
        return self.given.unit

    def show(self, style: Style) -> str:
        return self.given.show(self.value, style)
