"""Stars as black spheres, and planets of one temperature in their light."""

from heatquiz.physics.blackbody import black_temperature, emissive_power, planck
from heatquiz.physics.grey_gases import gas_emissivity, gas_transmissivity
from heatquiz.physics.pyrometers import brightness_temperature
from heatquiz.physics.ranges import (
    require_fraction,
    require_kelvin,
    require_non_negative,
    require_positive,
)
from heatquiz.physics.view_factors_3d import element_to_sphere


def star_flux(temperature: float, radius: float, distance: float) -> float:
    """Solar constant [W/m²] at `distance` [m] from the centre of a black star: σ T⁴ (R / d)².

    >>> round(star_flux(5772, 6.957e8, 1.496e11))
    1361
    """
    return emissive_power(temperature) * element_to_sphere(radius, distance)


def star_temperature(flux: float, radius: float, distance: float) -> float:
    """Temperature [K] of the black star that delivers `flux` [W/m²] at `distance` [m].

    >>> round(star_temperature(1361, 6.957e8, 1.496e11))
    5772
    """
    require_non_negative(flux=flux)
    return black_temperature(flux / element_to_sphere(radius, distance))


def planet_temperature(flux: float, albedo: float = 0.0, emissivity: float = 1.0) -> float:
    """Temperature [K] of an isothermal sphere in a beam of `flux` [W/m²]: ((1 − a) S / 4εσ)^¼.

    >>> round(planet_temperature(1361, 0.3))
    255
    """
    require_non_negative(flux=flux)
    require_fraction(albedo=albedo, emissivity=emissivity)
    require_positive(emissivity=emissivity)
    return black_temperature(max(1 - albedo, 0.0) * flux / (4 * emissivity))


def greenhouse_temperature(flux: float, albedo: float, layer_emissivity: float) -> float:
    """Temperature [K] of black ground under one layer of air: T_planet (2 / (2 − ε))^¼.

    The layer lets sunlight through, and absorbs `layer_emissivity` of the long waves.

    >>> round(greenhouse_temperature(1361, 0.3, 0.78))
    288
    """
    require_fraction(layer_emissivity=layer_emissivity)
    return planet_temperature(flux, albedo, min(1.0, 1 - layer_emissivity / 2))


def layer_brightness_temperature(
    wavelength: float,
    ground_temperature: float,
    layer_temperature: float,
    optical_depth: float,
    angle: float = 0.0,
) -> float:
    """Brightness temperature [K] at `wavelength` [m] of black ground seen through a layer of air.

    The spectral intensity is I_ground exp(−τ / cos θ) + I_layer (1 − exp(−τ / cos θ)).

    >>> round(layer_brightness_temperature(10e-6, 290, 250, 0.693))
    272
    """
    require_kelvin(ground_temperature=ground_temperature, layer_temperature=layer_temperature)
    ground = planck(wavelength, ground_temperature) * gas_transmissivity(optical_depth, angle)
    layer = planck(wavelength, layer_temperature) * gas_emissivity(optical_depth, angle)
    return brightness_temperature(wavelength, ground + layer)
