"""The classic problems of tests/cases/worked-values.json, solved with the public functions.

Each solution returns its results in the order of the case. Those in SCENE_CASES are enclosures,
and the tests of the scene engine solve them. The cases are model-labelled.
"""

import json
from math import inf, log, pi, radians, sin, sqrt
from pathlib import Path

import pytest

from heatquiz import physics as p

CASES = {
    case["id"]: case["results"]
    for case in json.loads(
        (Path(__file__).parents[1] / "cases" / "worked-values.json").read_text(encoding="utf-8")
    )
}
SCENE_CASES = {
    "atmosphere-01", "brightness-01", "brightness-02", "enclosures-01", "enclosures-02",
    "shields-01", "shields-02", "gases-02", "gases-03", "multimode-01", "view-factors-01",
    "view-factors-05", "view-factors-08", "view-factors-09", "view-factors-11",
}  # fmt: skip
UM = 1e-6
ATM = 101325


def atmosphere_02():
    sun = p.star_temperature(1353, 6.96e8, 1.49e11)
    return p.emissive_power(sun), sun


def atmosphere_03():
    return [p.wien_peak(p.star_temperature(1353, 6.96e8, 1.49e11))]


def atmosphere_04():
    return [p.planet_temperature(1353, 0.3)]


def atmosphere_05():
    earth, venus = (p.star_flux(5800, 6.95e8, 1.48e11 * share) for share in (1, 0.72))
    return earth, venus, p.planet_temperature(venus, 0.77)


def blackbody_01():
    products = (1000, 1250, 1500, 1750, 2000, 2500, 3000, 3500, 4000, 5000, 6000, 8000)
    return [p.band_fraction(UM, product) for product in products]


def blackbody_02():
    return p.wien_temperature(0.5 * UM), p.wien_peak(1)


def blackbody_03():
    frequency = p.wave_frequency(3 * UM)
    inside = p.wave_length(frequency, 1.4)
    return frequency, p.wave_number(3 * UM), p.light_speed(1.4), inside, p.wave_number(inside)


def blackbody_04():
    frequency = p.wave_frequency(3.2 * UM, p.SPEED_OF_LIGHT / 2.3e8)
    return frequency, p.wave_length(frequency)


def blackbody_05():
    return [p.sector_fraction(radians(20), radians(50), radians(60))]


def blackbody_06():
    peak = p.wien_peak(6000)
    violet, x_ray, infrared, highest = (
        p.planck_intensity(wavelength, 6000) for wavelength in (0.4 * UM, 0.01 * UM, 10 * UM, peak)
    )
    visible = p.band_fraction_between(0.4 * UM, 0.7 * UM, 6000)
    return (
        violet,
        x_ray,
        infrared,
        p.emissive_power(6000),
        peak,
        highest,
        highest / infrared,
        visible,
    )


def blackbody_07():
    peak = p.wien_peak(700)
    return peak * 700, p.planck_intensity(peak, 700) / (p.emissive_power(700) * 700)


def blackbody_08():
    return [pi * p.cosine_hemispherical(500)]


def blackbody_09():
    return [p.rayleigh_jeans(180 * UM, 1000) / p.planck(180 * UM, 1000) - 1]


def blackbody_10():
    return [p.planck_intensity(0.55 * UM, 5800)]


def blackbody_11():
    bands = ((0, 0.4 * UM), (0.4 * UM, 0.7 * UM), (0.7 * UM, inf))
    return [p.band_fraction_between(*band, source) for source in (5800, 2900) for band in bands]


def brightness_03():
    opening = pi * 0.1**2
    area, sunlight, self_view = 2 * opening, 800 * opening, 0.5
    emitted = 0.5 * area * p.emissive_power(293.15)
    brightness = (emitted + 0.5 * sunlight) / (1 - 0.5 * self_view)
    rate = (sunlight - (1 - self_view) * brightness) / 240
    return brightness, rate, p.black_temperature(sunlight / opening)


def brightness_04():
    view_factor = p.emissive_power(450) / (3000 / 0.15)
    return [log(0.5 / view_factor) / 5]


def convection_01():
    h = (8.2 * sqrt(1), 8.2 * sqrt(2 - 1.5), p.convection_coefficient(510, 0.026, 1))
    return *(each * 1.8 * 15 for each in h), (h[2] / 8.2) ** 2


def convection_02():
    entry, face = (p.porous_wall_rise(x, 0.05, 8, 0.6 * 1000, 150e3) for x in (0, 0.05))
    return 258.15 + face - entry, 600 * entry, 258.15 - entry


def convection_03():
    rayleigh = p.rayleigh_number(10, 0.8, 1 / 298.15, 1.5e-5, 0.72)
    h = p.convection_coefficient(p.nusselt_vertical_wall(rayleigh), 0.025, 0.8)
    return rayleigh, h, 303.15 + h * 10 * 0.1 / 0.3, h * 10 / 0.5


def convection_04():
    reynolds = p.reynolds_number(50 / 3.6, 10, 15.35e-6)
    h = p.convection_coefficient(p.nusselt_flat_plate(reynolds, 0.7148), 0.02569, 10)
    roof = 0.03 / 0.2
    return reynolds, h, p.steady_temperature(0, 288.15, 288 + roof * (289.15 - 288.15), h + roof)


def convection_05():
    old, new = (
        p.convection_coefficient(p.reynolds_number(speed, width, 15e-6) ** 0.675, 0.026, width)
        for speed, width in ((3, 0.1), (6, 0.4))
    )
    return [new / old]


def convection_06():
    radius = 0.0275
    reynolds = p.reynolds_number(0.1, 2 * radius, 15.35e-6)
    h = p.convection_coefficient(p.nusselt_cylinder(reynolds, 0.71), 0.0257, 2 * radius)
    biot = h * radius / 0.119
    fourier = p.cylinder_fourier_number(biot, 2 / 30, 1)
    return reynolds, h, h * 2 * pi * radius * 30, biot, fourier * radius**2 * 1.5e6 / 0.119


def convection_07():
    outlet = 10 * (2 + 2 * sin(radians(120)))
    incident = 1000 * 2.4 * sin(radians(60))
    rayleigh = p.rayleigh_number(60, 0.02, 1 / 343.15, 1.9e-5, 0.71)
    loss = p.convection_coefficient(0.21 * rayleigh**0.25, 0.029, 0.02) * 2.4 * 60
    return outlet + 273.15, 42 * (outlet - 10), incident, rayleigh, loss, 1 - loss / incident


def gases_01():
    depth = 0.15 * 0.4
    rays = [p.path_intensity(p.black_intensity(500), 400, depth, angle) for angle in (0, pi / 3)]
    fluxes = [
        p.emissive_power(500) * (1 - emissivity) + p.emissive_power(400) * emissivity
        for emissivity in (2 * depth, p.slab_emissivity(depth))
    ]
    return rays + fluxes


def gases_04():
    emissivity = 1 / (p.radiative_flux(1100, 500) / 35e3 - 1 / 0.8 + 1)
    assert p.gas_wall_flux(emissivity, emissivity, 1100, 500, 0.8) == pytest.approx(35e3)
    beam = p.beam_length(1, 2)
    exact = p.slab_optical_depth(emissivity)
    return emissivity, exact, -log(1 - emissivity) / beam, emissivity / beam


def furnace(gas, wall, water, carbon_dioxide, path, pressure, area, wall_emissivity=1):
    emissivity = p.mixture_emissivity(gas, water, carbon_dioxide, path, pressure)
    absorptivity = p.mixture_absorptivity(gas, wall, water, carbon_dioxide, path, pressure)
    flux = p.gas_wall_flux(emissivity, absorptivity, gas, wall, wall_emissivity)
    return (
        path,
        p.water_emissivity(gas, water, path, pressure),
        p.carbon_dioxide_emissivity(gas, carbon_dioxide, path, pressure),
        p.mixture_overlap(water, carbon_dioxide, path),
        emissivity,
        absorptivity,
        flux,
        flux * area,
    )


def gases_05():
    return furnace(1400, 500, 0.5 * ATM, 0.6 * ATM, 0.65 * 0.5, 2 * ATM, pi * 0.5**2)


def gases_06():
    return furnace(1900, 1000, 0.5 * ATM, 0.4 * ATM, 0.66, ATM, 6)


def gases_07():
    area, pressure = 2 * (0.45 * 0.65 + 0.45 * 2 + 0.65 * 2), 2.5 * ATM
    path = p.beam_length(0.45 * 0.65 * 2, area)
    return furnace(2100, 750, 0.22 * pressure, 0.42 * pressure, path, pressure, area, 0.8)


SLAB_READINGS = (371.2, 370.4, 367.8, 366.2, 363.3, 362.0, 361.3, 357.9)
SLAB = (SLAB_READINGS, [0.01 * place for place in range(1, 9)], 0.1, 1, 373, 303)
SLAB_GRID = [0.15 + 0.1 * step for step in range(9)]


def inverse_01():
    squares = p.slab_squares(SLAB_GRID, *SLAB)
    return *squares, p.parabola_minimum(SLAB_GRID, squares), p.slab_fit(*SLAB)


def inverse_02():
    on_grid = (SLAB_GRID, p.slab_squares(SLAB_GRID, *SLAB))
    return [
        estimate(*data, 1, *prior)
        for data, estimates in (
            (on_grid, (p.posterior_mean, p.posterior_deviation)),
            (SLAB, (p.slab_posterior_mean, p.slab_posterior_deviation)),
        )
        for prior in ((), (0.8, 0.05))
        for estimate in estimates
    ]


def inverse_03():
    curve = ((363.3, 355.3, 348.6, 342.9, 338.0, 333.8, 330.2), range(50, 351, 50), 373)
    capacity = 2707 * 903 * 0.001
    grid = [0.65 + 0.05 * step for step in range(7)]
    squares = p.cooling_squares(grid, *curve, capacity, 303)
    fits = (p.cooling_fit(*curve, capacity / area, 303) for area in (1, 1.2))
    return p.grid_minimum(grid, squares), p.parabola_minimum(grid, squares), *fits


def kirchhoff_01():
    surface = ([1.5 * UM], [0, 0.5])
    source = ([0, 1.5 * UM, 3.5 * UM, 5 * UM], [0, 4e10, 4e10, 0])
    irradiation = p.spectrum_flux(*source)
    alpha, epsilon = p.banded_total_for_source(*surface, *source), p.banded_total(*surface, 1200)
    return irradiation, alpha, epsilon, epsilon * p.emissive_power(1200) - alpha * irradiation


def kirchhoff_02():
    surface = ([0.5 * UM, UM, 2 * UM], [0, 0.75, 0, 0.95])
    alpha, epsilon = (p.banded_total(*surface, source) for source in (5800, 393))
    absorbed, emitted = alpha * 1050 * 2.55, epsilon * p.emissive_power(393) * 2.55
    return alpha, absorbed, epsilon, emitted, emitted - absorbed


def kirchhoff_03():
    bands = ([0.2, 1], [0.1, 0], [0.7, 0])
    fluxes = [750 * p.banded_total([1.38 * UM], values, 5800) for values in bands]
    epsilon = p.banded_total([1.38 * UM], bands[0], 350)
    return *fluxes, epsilon, epsilon * p.emissive_power(350) - fluxes[0]


def multimode_02():
    air = 423.15 + p.radiative_flux(423.15, 698.15, 0.96) / 100
    wrapped = p.steady_temperature(0.03, 698.15, 0, 100, air)
    bare_h, wrapped_h = (p.radiation_coefficient(probe, 698.15) for probe in (423.15, wrapped))
    return bare_h, air, wrapped_h, wrapped


def multimode_03():
    rayleigh = p.rayleigh_number(70, 0.5, 1 / 338, 16e-6, 0.71)
    nusselt = p.nusselt_vertical_wall(rayleigh)
    h = p.convection_coefficient(nusselt, 0.03, 0.5)
    radiated = p.radiative_flux(373, 303, 0.9)
    return rayleigh, nusselt, h, h * 70, radiated, radiated / (radiated + h * 70)


def multimode_04():
    return [p.steady_temperature(0.1, 300, 0.9 * 950, 9)]


def surfaces_01():
    fraction = p.band_fraction_between(1.5 * UM, 2.5 * UM, 1000)
    irradiation = fraction * p.emissive_power(1000)
    return fraction, irradiation * 1e-4, 1 - 8000 / irradiation, 8000 / irradiation


def surfaces_02():
    epsilon = p.banded_total([UM], [0.4, 0.2], 3000)
    area_per_volume = 4 / 0.8e-3 + 2 / 25e-3
    return epsilon, -p.radiative_flux(3000, 303, epsilon) * area_per_volume / (19300 * 132)


def surfaces_03():
    return [p.cosine_hemispherical(1)]


def surfaces_04():
    zirconia = p.banded_total([0.4 * UM, 0.7 * UM], [0.18, 0.84, 0.18], 2900)
    tungsten = p.banded_total([UM], [0.4, 0.2], 2900)
    visible = p.band_fraction_between(0.4 * UM, 0.7 * UM, 2900) * p.emissive_power(2900)
    return zirconia, tungsten, zirconia / tungsten, 0.84 * visible, 0.4 * visible


def surfaces_05():
    black = (p.black_intensity(1100), 6.25e-6, 4e-6)
    normal = p.intercepted_power(*black, 0.4)
    oblique = p.intercepted_power(*black, 0.4 * sqrt(2), pi / 4, pi / 4)
    return 1.5e-6 / normal, 1.46e-7 / oblique


def surfaces_06():
    bands = ([0.25, 1], [0.125, 0], [0.625, 0])
    totals = [p.banded_total([1.5 * UM], values, 6000) for values in bands]
    return totals + [800 * total for total in totals]


def surfaces_07():
    windows = ((0.3, 2.5), (0.5, 1.5), (0.4, 0.7), (0.5, 0.7))
    return [p.banded_total([low * UM, high * UM], [0, 0.9, 0], 5800) for low, high in windows]


def surfaces_08():
    mean = p.banded_hemispherical([pi / 4], [0.9, 0.3])
    return mean, 0.9 / mean


def view_factors_02():
    return [p.element_to_strip(radians(-30), radians(30))]


def view_factors_03():
    return p.parallel_rectangles(5, 3, 10), p.band_fraction(UM, 6000), p.band_fraction(UM, 400)


def view_factors_04():
    return [p.element_to_disc(0.5, 1)]


def view_factors_06():
    intensity = p.diffuse_intensity(9e4)
    receiver = (7e-4, 0.4, radians(35), radians(55))
    return (
        intensity,
        p.solid_angle(7e-4, 0.4, radians(55)),
        p.intercepted_power(intensity, 2e-4, *receiver),
        p.element_to_element(*receiver),
    )


def view_factors_07():
    return [p.polygon_sides(5, 2)]


def view_factors_10():
    whole, narrow, wide = (p.perpendicular_rectangles(edge, 5, 5) for edge in (5, 1.5, 3.5))
    return whole, narrow, wide, (5 * whole - 1.5 * narrow - 3.5 * wide) / (2 * 1.5)


def view_factors_12():
    return 6**2, p.independent_view_factors(6, 6)


def view_factors_13():
    return p.polygon_sides(5, 1), p.independent_view_factors(5, 5)


def view_factors_14():
    return [p.polygon_sides(6, apart) for apart in (3, 1, 2)]


def view_factors_15():
    return p.parallel_rectangles(1.5, 1.5, 1.5), p.perpendicular_rectangles(1.5, 1.5, 1.5)


@pytest.mark.parametrize("case", sorted(set(CASES) - SCENE_CASES))
def test_worked_value(case):
    solution = globals()[case.replace("-", "_")]
    expected = [result["value"] for result in CASES[case]]
    assert list(solution()) == pytest.approx(expected, rel=1e-4, abs=0)
