"""The share of black-body emission that lies in a band of wavelengths.

With z = C₂ / λT, the share below λ is (15/π⁴) ∫ x³ / (eˣ − 1) dx from z to infinity. One series
gives that integral for short waves and another its complement for long waves, so whichever share
is small keeps all its digits.
"""

import math

from heatquiz.physics.constants import SECOND_RADIATION_CONSTANT
from heatquiz.physics.ranges import refusal, require_kelvin, require_order, require_positive
from heatquiz.physics.roots import find_root

_WHOLE_INTEGRAL = math.pi**4 / 15
_BERNOULLI_NUMBERS = (  # B₂, B₄, ... B₂₀: enough for sixteen digits at z = 1
    1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510, 43867 / 798,
    -174611 / 330,
)  # fmt: skip
_LONG_WAVE_TERMS = tuple(
    number / (math.factorial(2 * k) * (2 * k + 3)) for k, number in enumerate(_BERNOULLI_NUMBERS, 1)
)
_UNDERFLOW = 746.0  # exp(−z) is zero in floating point from here on


def band_fraction(wavelength: float, temperature: float) -> float:
    """Share of a black body's emission below `wavelength` [m] at `temperature` [K]: F(λT).

    The wavelength may be zero or infinite.

    >>> round(band_fraction(1e-6, 3000), 4)
    0.2732
    """
    return _shares(wavelength, temperature)[0]


def band_fraction_between(shortest: float, longest: float, temperature: float) -> float:
    """Share of a black body's emission between two wavelengths [m]: F(λ₂T) − F(λ₁T).

    >>> round(band_fraction_between(0.4e-6, 0.7e-6, 5800), 4)
    0.3677
    """
    below_shortest, above_shortest = _shares(shortest, temperature, "shortest")
    below_longest, above_longest = _shares(longest, temperature, "longest")
    require_order(shortest=shortest, longest=longest)
    if below_shortest > 0.5:
        return above_shortest - above_longest
    return below_longest - below_shortest


def band_wavelength(fraction: float, temperature: float) -> float:
    """Wavelength [m] below which a black body emits `fraction` of its power: the inverse of F.

    >>> round(band_wavelength(0.5, 1000) * 1e6, 3)
    4.107
    """
    require_positive(temperature=temperature)
    if not 0 < fraction < 1:
        raise refusal("fraction", fraction, "above 0 and below 1")

    def excess(log_product: float) -> float:
        below, above = _shares(math.exp(log_product), 1.0)
        return below - fraction if fraction < 0.5 else (1 - fraction) - above

    return math.exp(find_root(excess, math.log(1e-5), math.log(1e4))) / temperature


def _shares(wavelength: float, temperature: float, name: str = "wavelength") -> tuple[float, float]:
    """The shares below and above the wavelength, which a refusal calls by `name`."""
    require_kelvin(temperature=temperature)
    if not wavelength >= 0:
        raise refusal(name, wavelength, "zero or positive")
    if wavelength == math.inf:
        return 1.0, 0.0
    if wavelength * temperature * _UNDERFLOW < SECOND_RADIATION_CONSTANT:
        return 0.0, 1.0
    z = SECOND_RADIATION_CONSTANT / (wavelength * temperature)
    if z > 1:
        below = _short_wave_integral(z) / _WHOLE_INTEGRAL
        return below, 1 - below
    above = _long_wave_integral(z) / _WHOLE_INTEGRAL
    return 1 - above, above


def _short_wave_integral(z: float) -> float:
    total = 0.0
    for n in range(1, int(36 / z) + 2):
        y = n * z
        total += math.exp(-y) * (((y + 3) * y + 6) * y + 6) / n**4
    return total


def _long_wave_integral(z: float) -> float:
    even_terms = 0.0
    for term in reversed(_LONG_WAVE_TERMS):
        even_terms = (even_terms + term) * z * z
    return z**3 * (1 / 3 - z / 8 + even_terms)
