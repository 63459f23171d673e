"""Wavelength, frequency and the photon."""

import math

from heatquiz.physics.constants import PLANCK_CONSTANT, SPEED_OF_LIGHT
from heatquiz.physics.ranges import (
    require_angle,
    require_fraction,
    require_non_negative,
    require_positive,
)


def light_speed(refractive_index: float = 1.0) -> float:
    """Speed [m/s] of light in a medium: c = c₀ / n.

    >>> round(light_speed(1.5))
    199861639
    """
    require_positive(refractive_index=refractive_index)
    return SPEED_OF_LIGHT / refractive_index


def wave_frequency(wavelength: float, refractive_index: float = 1.0) -> float:
    """Frequency [Hz] of a wave whose `wavelength` [m] is measured in the medium: ν = c₀ / (n λ).

    >>> round(wave_frequency(3e-6) / 1e12, 1)
    99.9
    """
    require_positive(wavelength=wavelength)
    return light_speed(refractive_index) / wavelength


def wave_length(frequency: float, refractive_index: float = 1.0) -> float:
    """Wavelength [m] in a medium of a wave of `frequency` [Hz]: λ = c₀ / (n ν).

    >>> round(wave_length(1e14, 1.5) * 1e6, 2)
    2.0
    """
    require_positive(frequency=frequency)
    return light_speed(refractive_index) / frequency


def wave_number(wavelength: float) -> float:
    """Waves per length [1/m], as spectroscopists count them, without 2π: η = 1 / λ.

    >>> round(wave_number(10e-6))
    100000
    """
    require_positive(wavelength=wavelength)
    return 1 / wavelength


def photon_energy(wavelength: float) -> float:
    """Energy [J] of one photon of vacuum `wavelength` [m]: e = h c₀ / λ.

    >>> f"{photon_energy(0.5e-6):.3g}"
    '3.97e-19'
    """
    return PLANCK_CONSTANT * wave_frequency(wavelength)


def beam_pressure(flux: float, reflectivity: float = 0.0, angle: float = 0.0) -> float:
    """Pressure [Pa] of a beam of `flux` [W/m²] on an opaque wall: p = (1 + ρ) q cos²θ / c₀.

    The wall reflects like a mirror, and `angle` [rad] lies between the beam and its normal.

    >>> round(beam_pressure(1361, 1) * 1e6, 2)
    9.08
    """
    require_non_negative(flux=flux)
    require_fraction(reflectivity=reflectivity)
    require_angle(0, 90, angle=angle)
    return (1 + reflectivity) * flux * math.cos(angle) ** 2 / SPEED_OF_LIGHT
