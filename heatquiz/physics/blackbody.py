"""The black body in vacuum: Planck's law, its limits and its total."""

import math

from heatquiz.physics.constants import (
    FIRST_RADIATION_CONSTANT,
    SECOND_RADIATION_CONSTANT,
    SPEED_OF_LIGHT,
    STEFAN_BOLTZMANN,
    WIEN_CONSTANT,
)
from heatquiz.physics.ranges import require_kelvin, require_non_negative, require_positive


def emissive_power(temperature: float) -> float:
    """Flux density [W/m²] that a black body at `temperature` [K] emits: E = σ T⁴.

    >>> round(emissive_power(300), 1)
    459.3
    """
    require_kelvin(temperature=temperature)
    return STEFAN_BOLTZMANN * math.pow(temperature, 4)  # ** would wrap a numpy integer round


def black_temperature(flux: float) -> float:
    """Temperature [K] of the black body that emits `flux` [W/m²]: T = (E / σ)^¼.

    >>> round(black_temperature(1000), 1)
    364.4
    """
    require_non_negative(flux=flux)
    return math.sqrt(math.sqrt(flux / STEFAN_BOLTZMANN))


def black_intensity(temperature: float) -> float:
    """Intensity [W/(m² sr)] of a black body at `temperature` [K]: I = σ T⁴ / π.

    >>> round(black_intensity(500))
    1128
    """
    return emissive_power(temperature) / math.pi


def planck(wavelength: float, temperature: float) -> float:
    """Spectral emissive power [W/m³] of a black body: E = C₁ / (λ⁵ (exp(C₂ / λT) − 1)).

    `wavelength` [m] and `temperature` [K] may be zero, and then so is the emission.

    >>> round(planck(10e-6, 300) * 1e-6, 2)  # W/(m² µm)
    31.18
    """
    emission = wien_limit(wavelength, temperature)
    if emission == 0:
        return 0.0
    return emission / -math.expm1(-SECOND_RADIATION_CONSTANT / (wavelength * temperature))


def planck_intensity(wavelength: float, temperature: float) -> float:
    """Spectral intensity [W/(m³ sr)] of a black body: Planck's law divided by π.

    >>> round(planck_intensity(10e-6, 300) * 1e-6, 2)  # W/(m² µm sr)
    9.92
    """
    return planck(wavelength, temperature) / math.pi


def planck_frequency(frequency: float, temperature: float) -> float:
    """Emissive power of a black body per `frequency` [W/(m² Hz)]: E_ν = E_λ λ² / c₀.

    >>> f"{planck_frequency(3e13, 300):.3g}"
    '1.04e-11'
    """
    require_positive(frequency=frequency)
    wavelength = SPEED_OF_LIGHT / frequency
    return planck(wavelength, temperature) * wavelength / frequency


def wien_limit(wavelength: float, temperature: float) -> float:
    """Wien's limit [W/m³] of Planck's law for short waves: E = C₁ exp(−C₂ / λT) / λ⁵.

    It is within 1 % of Planck's law for λT below 3100 µm K.

    >>> round(wien_limit(1e-6, 3000) / planck(1e-6, 3000), 3)
    0.992
    """
    require_non_negative(wavelength=wavelength)
    require_kelvin(temperature=temperature)
    product = wavelength * temperature
    if product == 0:
        return 0.0
    # Under one exponential, 1/λ⁵ cannot overflow while the other factor underflows.
    exponent = -SECOND_RADIATION_CONSTANT / product - 5 * math.log(wavelength)
    return FIRST_RADIATION_CONSTANT * math.exp(exponent)


def rayleigh_jeans(wavelength: float, temperature: float) -> float:
    """Rayleigh-Jeans limit [W/m³] of Planck's law for long waves: E = C₁ T / (C₂ λ⁴).

    It is within 1 % of Planck's law for λT above 730 000 µm K.

    >>> round(rayleigh_jeans(1e-3, 1000) / planck(1e-3, 1000), 3)
    1.007
    """
    require_positive(wavelength=wavelength)
    require_kelvin(temperature=temperature)
    fourth = math.pow(wavelength, 4)
    return FIRST_RADIATION_CONSTANT * temperature / (SECOND_RADIATION_CONSTANT * fourth)


def wien_peak(temperature: float) -> float:
    """Wavelength [m] at which a black body at `temperature` [K] emits most: λ = b / T.

    >>> round(wien_peak(5800) * 1e6, 2)
    0.5
    """
    require_positive(temperature=temperature)
    return WIEN_CONSTANT / temperature


def wien_temperature(wavelength: float) -> float:
    """Temperature [K] of the black body that emits most at `wavelength` [m]: T = b / λ.

    >>> round(wien_temperature(10e-6))
    290
    """
    require_positive(wavelength=wavelength)
    return WIEN_CONSTANT / wavelength


def cavity_energy_density(temperature: float) -> float:
    """Radiant energy per volume [J/m³] in a cavity at `temperature` [K]: u = 4 σ T⁴ / c₀.

    >>> round(cavity_energy_density(6000), 2)
    0.98
    """
    return 4 * emissive_power(temperature) / SPEED_OF_LIGHT


def cavity_pressure(temperature: float) -> float:
    """Pressure [Pa] of black radiation on the wall of a cavity: p = 4 σ T⁴ / (3 c₀).

    >>> round(cavity_pressure(6000), 2)
    0.33
    """
    return cavity_energy_density(temperature) / 3
