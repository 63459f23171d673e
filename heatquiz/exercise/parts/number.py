"""A part that asks for a number."""

from __future__ import annotations

from typing import TYPE_CHECKING

from heatquiz.exercise.parts.base import QuantityPart
from heatquiz.notation.dimension import TEMPERATURE, describe
from heatquiz.notation.errors import DimensionError, NotationError
from heatquiz.notation.quantity import read_quantity
from heatquiz.notation.style import Style
from heatquiz.notation.units import NO_UNIT, Unit
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant

DEFAULT_TOLERANCE = 0.01
TEMPERATURE_TOLERANCE = 0.005


@record
class Tolerance:
    """A share of the key, or else an amount in SI."""

    amount: float
    is_relative: bool


def read_tolerance(written: str | float, unit: Unit) -> Tolerance:
    """A share such as "2%", or an amount such as "0.5 K"; a bare number is in `unit`."""
    text = str(written).strip()
    if text.endswith("%"):
        tolerance = Tolerance(read_quantity(text, NO_UNIT).value, is_relative=True)
    else:
        amount = read_quantity(text, unit, difference=True)
        if amount.unit.dimension != unit.dimension:
            wanted = describe(unit.dimension)
            raise DimensionError(f"wrong dimension: the tolerance is not {wanted}; use that or %")
        tolerance = Tolerance(amount.value, is_relative=False)
    if tolerance.amount < 0:
        raise NotationError("the tolerance is negative; leave out the sign")
    return tolerance


@record(kw_only=True, eq=False)
class NumberPart(QuantityPart):
    kind = "number"

    unit: Unit
    tolerance: Tolerance | None = None
    is_difference: bool = False
    """A difference of temperatures: its degrees are steps with no offset."""

    @property
    def is_temperature(self) -> bool:
        return self.unit.dimension == TEMPERATURE and not self.is_difference

    def key(self, variant: Variant) -> float:
        """In SI."""
        return variant.value_of(self.key_name)

    def in_own_unit(self, value: float) -> float:
        return self.unit.from_si(value, self.is_difference)

    def allowance(self, key: float) -> float:
        """How far, in SI, an answer may lie from a key."""
        default = TEMPERATURE_TOLERANCE if self.is_temperature else DEFAULT_TOLERANCE
        tolerance = self.tolerance or Tolerance(default, is_relative=True)
        allowed = tolerance.amount * (abs(key) if tolerance.is_relative else 1)
        return allowed * (1 + 1e-9) + 1e-12 * abs(key)

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        symbol = self.unit.symbol
        return (f"Answer in {symbol}, or type another unit.",) if symbol else ()
