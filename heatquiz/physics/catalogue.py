"""The functions that templates and the calculator may call, with their units."""

from collections.abc import Callable

from heatquiz import physics
from heatquiz.physics import obstruction
from heatquiz.records import record


@record(slots=True)
class Signature:
    """A function of floats and tuples of floats, all in SI.

    Each of `arguments` and the `result` is a unit. "[m]" is a list of lengths, and "x" is any
    dimension, the same throughout. Trailing arguments with a default in Python are optional.
    """

    function: Callable[..., float | tuple[float, ...]]
    arguments: tuple[str, ...]
    result: str
    summary: str


def _signature(function: Callable[..., float | tuple[float, ...]], units: str) -> Signature:
    arguments, result = units.split(" -> ")
    summary = (function.__doc__ or "").partition("\n")[0].replace("`", "")
    return Signature(function, tuple(arguments.split(", ")), result, summary)


_SUPPLY = "W/m^2, W/(m^2 K), K"
_SLAB = "m, W/(m K), K, K"
_COOLING = "[s], K, J/(m^2 K), K"
_BELIEFS = "K, 1, 1"

SIGNATURES: dict[str, Signature] = {
    function.__name__: _signature(function, units)
    for function, units in (
        (physics.light_speed, "1 -> m/s"),
        (physics.wave_frequency, "m, 1 -> Hz"),
        (physics.wave_length, "Hz, 1 -> m"),
        (physics.wave_number, "m -> 1/m"),
        (physics.photon_energy, "m -> J"),
        (physics.beam_pressure, "W/m^2, 1, rad -> Pa"),
        (physics.emissive_power, "K -> W/m^2"),
        (physics.black_temperature, "W/m^2 -> K"),
        (physics.black_intensity, "K -> W/(m^2 sr)"),
        (physics.planck, "m, K -> W/m^3"),
        (physics.planck_intensity, "m, K -> W/(m^3 sr)"),
        (physics.planck_frequency, "Hz, K -> W/(m^2 Hz)"),
        (physics.wien_limit, "m, K -> W/m^3"),
        (physics.rayleigh_jeans, "m, K -> W/m^3"),
        (physics.wien_peak, "K -> m"),
        (physics.wien_temperature, "m -> K"),
        (physics.cavity_energy_density, "K -> J/m^3"),
        (physics.cavity_pressure, "K -> Pa"),
        (physics.band_fraction, "m, K -> 1"),
        (physics.band_fraction_between, "m, m, K -> 1"),
        (physics.band_wavelength, "1, K -> m"),
        (physics.banded_total, "[m], [1], K -> 1"),
        (physics.linear_total, "[m], [1], K -> 1"),
        (physics.banded_total_for_source, "[m], [1], [m], [x] -> 1"),
        (physics.linear_total_for_source, "[m], [1], [m], [x] -> 1"),
        (physics.spectrum_flux, "[m], [W/m^3], m, m -> W/m^2"),
        (physics.spectral_value, "m, [m], [x] -> x"),
        (physics.solid_angle, "m^2, m, rad -> sr"),
        (physics.cone_solid_angle, "rad -> sr"),
        (physics.sector_solid_angle, "rad, rad, rad -> sr"),
        (physics.cone_fraction, "rad -> 1"),
        (physics.sector_fraction, "rad, rad, rad -> 1"),
        (physics.diffuse_intensity, "W/m^2 -> W/(m^2 sr)"),
        (physics.intercepted_power, "W/(m^2 sr), m^2, m^2, m, rad, rad -> W"),
        (physics.banded_hemispherical, "[rad], [x] -> x"),
        (physics.linear_hemispherical, "[rad], [x] -> x"),
        (physics.cosine_hemispherical, "x, 1 -> x"),
        (physics.fresnel_reflectivity, "1, 1, rad -> 1"),
        (physics.fresnel_emissivity, "1, 1, rad -> 1"),
        (physics.fresnel_hemispherical, "1, 1 -> 1"),
        (physics.metal_spectral_emissivity, "1, m -> 1"),
        (physics.metal_emissivity, "1, K -> 1"),
        (physics.pane_transmissivity, "1, 1 -> 1"),
        (physics.pane_reflectivity, "1, 1 -> 1"),
        (physics.brightness_temperature, "m, W/m^3 -> K"),
        (physics.total_pyrometer_reading, "K, 1, K, 1 -> K"),
        (physics.total_pyrometer_temperature, "K, 1, K, 1 -> K"),
        (physics.spectral_pyrometer_reading, "m, K, 1, K -> K"),
        (physics.spectral_pyrometer_temperature, "m, K, 1, K -> K"),
        (physics.ratio_pyrometer_reading, "m, m, K, 1 -> K"),
        (physics.crossed_strings, "m, m, m -> 1"),
        (physics.triangle_sides, "m, m, m -> 1"),
        (physics.parallel_strips, "m, m, m -> 1"),
        (physics.inclined_strips, "m, m, rad -> 1"),
        (physics.perpendicular_strips, "m, m -> 1"),
        (physics.polygon_sides, "1, 1 -> 1"),
        (physics.arc_to_chord, "rad -> 1"),
        (physics.parallel_cylinders, "m, m -> 1"),
        (physics.strip_to_cylinder, "m, m, m, m -> 1"),
        (physics.plane_to_tube_row, "m, m -> 1"),
        (physics.element_to_strip, "rad, rad -> 1"),
        (physics.parallel_rectangles, "m, m, m -> 1"),
        (physics.perpendicular_rectangles, "m, m, m -> 1"),
        (physics.coaxial_discs, "m, m, m -> 1"),
        (physics.cylinder_base_to_wall, "m, m -> 1"),
        (physics.cylinder_wall_to_itself, "m, m -> 1"),
        (physics.cone_wall_to_base, "m, m -> 1"),
        (physics.sphere_to_disc, "m, m -> 1"),
        (physics.element_to_disc, "m, m -> 1"),
        (physics.element_to_rectangle, "m, m, m -> 1"),
        (physics.element_to_sphere, "m, m -> 1"),
        (physics.element_to_element, "m^2, m, rad, rad -> 1"),
        (physics.independent_view_factors, "1, 1 -> 1"),
        (physics.radiation_coefficient, "K, K, 1 -> W/(m^2 K)"),
        (physics.radiative_flux, "K, K, 1 -> W/m^2"),
        (physics.steady_temperature, f"1, K, {_SUPPLY} -> K"),
        (physics.lumped_time, f"K, K, J/(m^2 K), 1, K, {_SUPPLY} -> s"),
        (physics.lumped_temperature, f"s, K, J/(m^2 K), 1, K, {_SUPPLY} -> K"),
        (physics.expint, "1, 1 -> 1"),
        (physics.gas_transmissivity, "1, rad -> 1"),
        (physics.gas_emissivity, "1, rad -> 1"),
        (physics.path_intensity, "W/(m^2 sr), K, 1, rad -> W/(m^2 sr)"),
        (physics.slab_transmissivity, "1 -> 1"),
        (physics.slab_emissivity, "1 -> 1"),
        (physics.slab_optical_depth, "1 -> 1"),
        (physics.beam_length, "m^3, m^2 -> m"),
        (physics.geometric_beam_length, "m^3, m^2 -> m"),
        (physics.gas_wall_flux, "1, 1, K, K, 1 -> W/m^2"),
        (physics.water_emissivity, "K, Pa, m, Pa -> 1"),
        (physics.carbon_dioxide_emissivity, "K, Pa, m, Pa -> 1"),
        (physics.mixture_overlap, "Pa, Pa, m -> 1"),
        (physics.mixture_emissivity, "K, Pa, Pa, m, Pa -> 1"),
        (physics.mixture_absorptivity, "K, K, Pa, Pa, m, Pa -> 1"),
        (physics.star_flux, "K, m, m -> W/m^2"),
        (physics.star_temperature, "W/m^2, m, m -> K"),
        (physics.planet_temperature, "W/m^2, 1, 1 -> K"),
        (physics.greenhouse_temperature, "W/m^2, 1, 1 -> K"),
        (physics.layer_brightness_temperature, "m, K, K, 1, rad -> K"),
        (physics.sum_of_squares, "[K], [K] -> K^2"),
        (physics.chi_squared, "[x], [x], [x] -> 1"),
        (physics.proportional_fit, "[x], [x], [x] -> 1"),
        (physics.sample_mean, "[x] -> x"),
        (physics.sample_deviation, "[x] -> x"),
        (physics.weighted_mean, "[x], [x] -> x"),
        (physics.weighted_deviation, "[x] -> x"),
        (physics.grid_minimum, "[1], [x] -> 1"),
        (physics.parabola_minimum, "[1], [x] -> 1"),
        (physics.posterior_weights, f"[1], [K^2], {_BELIEFS} -> [1]"),
        (physics.posterior_mean, f"[1], [K^2], {_BELIEFS} -> 1"),
        (physics.posterior_deviation, f"[1], [K^2], {_BELIEFS} -> 1"),
        (physics.slab_face_temperature, f"1, {_SLAB} -> K"),
        (physics.slab_temperatures, f"1, [m], {_SLAB} -> [K]"),
        (physics.slab_squares, f"[1], [K], [m], {_SLAB} -> [K^2]"),
        (physics.slab_fit, f"[K], [m], {_SLAB}, [K] -> 1"),
        (physics.slab_posterior_mean, f"[K], [m], {_SLAB}, {_BELIEFS} -> 1"),
        (physics.slab_posterior_deviation, f"[K], [m], {_SLAB}, {_BELIEFS} -> 1"),
        (physics.cooling_temperatures, f"1, {_COOLING} -> [K]"),
        (physics.cooling_squares, f"[1], [K], {_COOLING} -> [K^2]"),
        (physics.cooling_fit, f"[K], {_COOLING}, [K] -> 1"),
        (physics.cooling_posterior_mean, f"[K], {_COOLING}, {_BELIEFS} -> 1"),
        (physics.cooling_posterior_deviation, f"[K], {_COOLING}, {_BELIEFS} -> 1"),
        (physics.reynolds_number, "m/s, m, m^2/s -> 1"),
        (physics.rayleigh_number, "K, m, 1/K, m^2/s, 1, m/s^2 -> 1"),
        (physics.convection_coefficient, "1, W/(m K), m -> W/(m^2 K)"),
        (physics.nusselt_flat_plate, "1, 1 -> 1"),
        (physics.nusselt_cylinder, "1, 1 -> 1"),
        (physics.nusselt_vertical_wall, "1 -> 1"),
        (physics.pipe_outlet_temperature, "K, K, 1 -> K"),
        (physics.porous_wall_rise, "m, m, W/(m K), W/(m^2 K), W/m^2 -> K"),
        (physics.cylinder_eigenvalue, "1, 1 -> 1"),
        (physics.cylinder_coefficient, "1, 1 -> 1"),
        (physics.cylinder_temperature_ratio, "1, 1, 1 -> 1"),
        (physics.cylinder_heat_fraction, "1, 1 -> 1"),
        (physics.cylinder_fourier_number, "1, 1, 1 -> 1"),
        # Only the geometry of a template writes these calls, so they are not public.
        (obstruction.exchange_length, "[m], [m], [1], [1], 1, 1 -> m"),
        (obstruction.section_fault, "[m], [m], [1], 1, 1 -> 1"),
    )
}
