"""What a pyrometer or an infrared camera reads from an opaque, diffuse surface.

The instrument receives the surface's emission and the black `surroundings` that it reflects.
Temperatures are in kelvin.
"""

import math

from heatquiz.physics.blackbody import black_temperature, emissive_power, planck
from heatquiz.physics.constants import FIRST_RADIATION_CONSTANT, SECOND_RADIATION_CONSTANT
from heatquiz.physics.errors import RangeError
from heatquiz.physics.ranges import (
    ROUNDING,
    require_fraction,
    require_kelvin,
    require_non_negative,
    require_positive,
)


def brightness_temperature(wavelength: float, spectral_flux: float) -> float:
    """Temperature [K] of the black body that emits `spectral_flux` [W/m³] at `wavelength` [m].

    It is Planck's law inverted: T = C₂ / (λ ln(1 + C₁ / (λ⁵ E))). For an intensity, pass π I.

    >>> round(brightness_temperature(10e-6, 31.18e6))
    300
    """
    require_positive(wavelength=wavelength)
    require_non_negative(spectral_flux=spectral_flux)
    if spectral_flux == 0:
        return 0.0
    exponent = math.log(FIRST_RADIATION_CONSTANT / math.pow(wavelength, 5)) - math.log(
        spectral_flux
    )
    logarithm = max(exponent, 0.0) + math.log1p(math.exp(-abs(exponent)))
    return SECOND_RADIATION_CONSTANT / (wavelength * logarithm)


def total_pyrometer_reading(
    temperature: float, emissivity: float, surroundings: float = 0.0, setting: float = 1.0
) -> float:
    """Reading [K] of a total pyrometer that is set to the emissivity `setting`.

    It solves ε_set (T_read⁴ − T_s⁴) = ε (T⁴ − T_s⁴).

    >>> round(total_pyrometer_reading(1000, 0.5), 1)
    840.9
    """
    require_fraction(emissivity=emissivity, setting=setting)
    require_positive(setting=setting)
    require_kelvin(surroundings=surroundings)
    share = emissivity / setting
    return black_temperature(_mix(emissive_power(temperature), emissive_power(surroundings), share))


def total_pyrometer_temperature(
    reading: float, emissivity: float, surroundings: float = 0.0, setting: float = 1.0
) -> float:
    """True temperature [K] of a surface from a total pyrometer's `reading`.

    >>> round(total_pyrometer_temperature(840.9, 0.5))
    1000
    """
    require_kelvin(reading=reading)
    require_fraction(emissivity=emissivity, setting=setting)
    require_positive(emissivity=emissivity, setting=setting)
    return total_pyrometer_reading(reading, setting, surroundings, emissivity)


def spectral_pyrometer_reading(
    wavelength: float, temperature: float, emissivity: float, surroundings: float = 0.0
) -> float:
    """Reading [K] at one `wavelength` [m] of a pyrometer that takes the surface for black.

    With no surroundings, in Wien's limit: 1/T_read = 1/T − (λ / C₂) ln ε.

    >>> round(spectral_pyrometer_reading(0.65e-6, 2000, 0.4))
    1847
    """
    require_fraction(emissivity=emissivity)
    return _spectral_mix(wavelength, temperature, surroundings, emissivity)


def spectral_pyrometer_temperature(
    wavelength: float, reading: float, emissivity: float, surroundings: float = 0.0
) -> float:
    """True temperature [K] of a surface from a spectral pyrometer's `reading`.

    >>> round(spectral_pyrometer_temperature(0.65e-6, 1847.1, 0.4))
    2000
    """
    require_kelvin(reading=reading)
    require_fraction(emissivity=emissivity)
    require_positive(emissivity=emissivity)
    return _spectral_mix(wavelength, reading, surroundings, 1 / emissivity)


def ratio_pyrometer_reading(
    first_wavelength: float, second_wavelength: float, temperature: float, emissivity_ratio: float
) -> float:
    """Reading [K] of a two-colour pyrometer on a surface with `emissivity_ratio` ε₁/ε₂.

    In Wien's limit, 1/T_read = 1/T − ln(ε₁/ε₂) / (C₂ (1/λ₁ − 1/λ₂)): a grey surface reads true.

    >>> round(ratio_pyrometer_reading(0.9e-6, 1.05e-6, 1500, 1.05))
    1550
    """
    require_positive(
        first_wavelength=first_wavelength,
        second_wavelength=second_wavelength,
        temperature=temperature,
        emissivity_ratio=emissivity_ratio,
    )
    spread = SECOND_RADIATION_CONSTANT * (1 / first_wavelength - 1 / second_wavelength)
    if spread == 0:
        raise RangeError("A two-colour pyrometer needs two different wavelengths.")
    inverse = 1 / temperature - math.log(emissivity_ratio) / spread
    if inverse <= 0:
        raise RangeError("No black body has this ratio of emission; the surface is far from grey.")
    return 1 / inverse


def _spectral_mix(
    wavelength: float, temperature: float, surroundings: float, share: float
) -> float:
    require_positive(wavelength=wavelength)
    require_kelvin(surroundings=surroundings)
    own, reflected = planck(wavelength, temperature), planck(wavelength, surroundings)
    if own == reflected == 0 and max(temperature, surroundings) > 0:
        raise RangeError(f"Nothing this cold emits a signal at the wavelength {wavelength:.6g} m.")
    return brightness_temperature(wavelength, _mix(own, reflected, share))


def _mix(own: float, reflected: float, share: float) -> float:
    mixed = share * own + (1 - share) * reflected
    if mixed < -ROUNDING * reflected:
        raise RangeError(
            "No temperature fits: the signal is weaker than the reflection of the surroundings "
            "alone. Check the emissivity and the temperature of the surroundings."
        )
    return max(mixed, 0.0)
