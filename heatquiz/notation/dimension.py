"""Physical dimensions. Angles, solid angles and percentages are pure numbers."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from operator import add, sub

from heatquiz.notation.alphabet import RAISE
from heatquiz.records import record

BASE_UNITS = ("kg", "m", "s", "K", "mol", "A")
Exponent = int | Fraction


@record(slots=True)
class Dimension:
    """The powers of the base units, in the order of `BASE_UNITS`."""

    powers: tuple[Exponent, ...]

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(add, self.powers, other.powers)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(sub, self.powers, other.powers)))

    def __pow__(self, exponent: float | Fraction) -> Dimension:
        if exponent == int(exponent):
            return Dimension(tuple(power * int(exponent) for power in self.powers))
        ratio = Fraction(exponent).limit_denominator(1000)
        return Dimension(tuple(power * ratio for power in self.powers))


def from_powers(**powers: int) -> Dimension:
    return Dimension(tuple(powers.get(base, 0) for base in BASE_UNITS))


DIMENSIONLESS = from_powers()
MASS = from_powers(kg=1)
LENGTH = from_powers(m=1)
TIME = from_powers(s=1)
TEMPERATURE = from_powers(K=1)
AREA = LENGTH**2
VOLUME = LENGTH**3
ENERGY = MASS * AREA / TIME**2
POWER = ENERGY / TIME
FLUX = POWER / AREA
HEAT_COEFFICIENT = FLUX / TEMPERATURE
PRESSURE = ENERGY / VOLUME

_KINDS = {
    DIMENSIONLESS: "a pure number",
    MASS: "a mass",
    LENGTH: "a length",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    AREA: "an area",
    VOLUME: "a volume",
    ENERGY: "an energy",
    POWER: "a power",
    POWER / LENGTH: "a power per length",
    FLUX: "a power per area",
    POWER / VOLUME: "a spectral flux or a power per volume",
    HEAT_COEFFICIENT: "a heat transfer coefficient",
    POWER / LENGTH / TEMPERATURE: "a thermal conductivity",
    TEMPERATURE / POWER: "a thermal resistance",
    TEMPERATURE / TIME: "a rate of temperature change",
    ENERGY / MASS / TEMPERATURE: "a specific heat capacity",
    PRESSURE: "a pressure",
    MASS / VOLUME: "a density",
    MASS / TIME: "a mass flow",
    LENGTH / TIME: "a speed",
    LENGTH**-1: "an inverse length",
    TIME**-1: "a frequency",
}

_VOLTAGE = POWER / from_powers(A=1)
_NAMED = (("W", POWER), ("J", ENERGY))
_CUSTOMARY: dict[Dimension, list[tuple[str, Exponent]]] = {
    PRESSURE: [("Pa", 1)],
    PRESSURE * TIME: [("Pa", 1), ("s", 1)],
    ENERGY / LENGTH: [("N", 1)],
    ENERGY / MASS: [("J", 1), ("kg", -1)],
    ENERGY / MASS / TEMPERATURE: [("J", 1), ("kg", -1), ("K", -1)],
    ENERGY * TIME: [("J", 1), ("s", 1)],
    _VOLTAGE: [("V", 1)],
    _VOLTAGE / from_powers(A=1): [("Ω", 1)],
}


def si_factors(dimension: Dimension) -> list[tuple[str, Exponent]]:
    """The SI units, with their powers, in which heat transfer customarily gives a dimension."""
    if dimension in _CUSTOMARY:
        return _CUSTOMARY[dimension]
    mass, _, time, *_ = dimension.powers
    factors: list[tuple[str, Exponent]] = []
    for symbol, named in _NAMED:
        if mass and time == mass * named.powers[2]:
            factors, dimension = [(symbol, mass)], dimension / named**mass
            break
    return factors + [pair for pair in zip(BASE_UNITS, dimension.powers, strict=True) if pair[1]]


def spell_factors(factors: Iterable[tuple[str, Exponent]]) -> str:
    """Units with powers on one line, as in W/(m² K)."""
    above: list[str] = []
    below: list[str] = []
    for symbol, power in factors:
        size = abs(Fraction(power))
        raised = str(size).translate(RAISE) if size == int(size) else f"^({size})"
        (above if power > 0 else below).append(symbol if size == 1 else symbol + raised)
    if not below:
        return " ".join(above)
    bottom = below[0] if len(below) == 1 else f"({' '.join(below)})"
    return f"{' '.join(above) or '1'}/{bottom}"


def describe(dimension: Dimension) -> str:
    """In words, as in "a power (W)"."""
    symbol = spell_factors(si_factors(dimension))
    if dimension not in _KINDS:
        return f"a quantity in {symbol}"
    return f"{_KINDS[dimension]} ({symbol})" if symbol else _KINDS[dimension]
