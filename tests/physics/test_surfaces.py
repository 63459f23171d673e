"""Totals over wavelength and direction, smooth surfaces and pyrometers, by second routes."""

from math import atan, cos, exp, log, pi, sin, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy import constants
from scipy.integrate import quad, trapezoid

from heatquiz import physics as p

CORNERS, VALUES = [0.5e-6, 2e-6, 2e-6, 9e-6], [0.9, 0.7, 0.3, 0.1]


def black_mean(value, temperature):
    wavelengths = np.geomspace(2e-8, 1e-2, 200_001)
    z = np.minimum(constants.h * constants.c / (constants.k * wavelengths * temperature), 700)
    weights = wavelengths**-5 / np.expm1(z)
    return trapezoid(value(wavelengths) * weights, wavelengths) / trapezoid(weights, wavelengths)


@pytest.mark.parametrize("temperature", [40, 300, 1500, 5800])
def test_linear_total_is_the_integral_under_plancks_curve(temperature):
    expected = black_mean(lambda at: np.interp(at, CORNERS, VALUES), temperature)
    assert p.linear_total(CORNERS, VALUES, temperature) == approx(expected, rel=5e-5)


def test_a_ramp_far_wider_than_the_spectrum():
    expected = black_mean(lambda at: at, 3000)
    assert p.linear_total([0, 1], [0, 1], 3000) == approx(expected, rel=1e-5)


def test_at_absolute_zero_only_the_longest_waves_count():
    assert p.linear_total(CORNERS, VALUES, 0) == p.banded_total([1e-6], [0.9, 0.1], 0) == 0.1


def test_totals_for_a_source_with_a_jump():
    source = ([1e-6, 3e-6, 3e-6, 12e-6], [1e9, 4e9, 2e9, 5e8])
    at = np.linspace(1e-6, 12e-6, 400_001)
    weights = np.interp(at, *source)
    linear = np.average(np.interp(at, CORNERS, VALUES), weights=weights)
    banded = np.average(np.select([at < 3e-6, at < 5e-6], [0.2, 0.9], 0.5), weights=weights)
    assert p.linear_total_for_source(CORNERS, VALUES, *source) == approx(linear, rel=1e-4)
    assert p.banded_total_for_source([3e-6, 5e-6], [0.2, 0.9, 0.5], *source) == approx(banded, 1e-4)
    assert p.banded_total_for_source([], [0.4], *source) == approx(0.4)
    assert p.spectrum_flux(*source, 0, 2e-6) == approx(1750)
    assert p.spectrum_flux(*source, 20e-6, 30e-6) == 0


def test_solid_angles():
    assert p.sector_solid_angle(0.3, 2.0, 1.5) == approx(1.5 * quad(sin, 0.3, 2.0)[0])
    assert p.cone_solid_angle(1e-9) == approx(pi * 1e-18, rel=1e-12, abs=0)
    assert p.cone_fraction(0.7) == approx(quad(lambda t: 2 * sin(t) * cos(t), 0, 0.7)[0])


def test_hemispherical_means():
    angles = np.linspace(0, pi / 2, 100_001)
    values = np.interp(angles, [0.2, 1.0, 1.4], [0.9, 0.8, 0.1])
    expected = trapezoid(values * np.sin(2 * angles), angles)
    assert p.linear_hemispherical([0.2, 1.0, 1.4], [0.9, 0.8, 0.1]) == approx(expected)
    expected = trapezoid(np.cos(angles) ** 2.5 * np.sin(2 * angles), angles)
    assert p.cosine_hemispherical(1, 2.5) == approx(expected)


@pytest.mark.parametrize("n", [1.1, 1.5, 4])
def test_insulators_follow_the_closed_form_and_brewster(n):
    reflectivity = (
        0.5
        + (3 * n + 1) * (n - 1) / (6 * (n + 1) ** 2)
        + n**2 * (n**2 - 1) ** 2 / (n**2 + 1) ** 3 * log((n - 1) / (n + 1))
        - 2 * n**3 * (n**2 + 2 * n - 1) / ((n**2 + 1) * (n**4 - 1))
        + 8 * n**4 * (n**4 + 1) / ((n**2 + 1) * (n**4 - 1) ** 2) * log(n)
    )
    assert p.fresnel_hemispherical(n) == approx(1 - reflectivity)
    assert p.fresnel_reflectivity(n, 0, atan(n)) == approx(((n**2 - 1) / (n**2 + 1)) ** 2 / 2)


@pytest.mark.parametrize("angle", [0, 0.8, 1.5, pi / 2])
def test_a_metal_emits_what_it_does_not_reflect(angle):
    assert p.fresnel_emissivity(3, 7, angle) + p.fresnel_reflectivity(3, 7, angle) == approx(1)


def test_hagen_rubens_is_fresnel_for_a_good_conductor():
    n = sqrt(1e-3 / (4 * pi * constants.epsilon_0 * constants.c * 2e-8))
    assert p.metal_spectral_emissivity(2e-8, 1e-3) == approx(p.fresnel_emissivity(n, n), rel=2e-3)
    total = black_mean(lambda at: p.metal_spectral_emissivity(2e-8, 1) / np.sqrt(at), 600)
    assert p.metal_emissivity(2e-8, 600) == approx(total)


def test_a_pane_is_the_sum_of_its_bounces():
    through = exp(-0.3)
    echoes = sum((0.2 * through) ** (2 * bounce) for bounce in range(30))
    assert p.pane_transmissivity(0.2, 0.3) == approx(0.8**2 * through * echoes)
    assert p.pane_reflectivity(0.2, 0.3) == approx(0.2 + 0.8**2 * 0.2 * through**2 * echoes)
    assert (p.pane_transmissivity(1), p.pane_reflectivity(1)) == (0, 1)


def test_total_pyrometer():
    reading = ((0.6 * 500**4 + 0.4 * 300**4 - 0.05 * 300**4) / 0.95) ** 0.25
    assert p.total_pyrometer_reading(500, 0.6, 300, 0.95) == approx(reading)
    assert p.total_pyrometer_temperature(reading, 0.6, 300, 0.95) == approx(500)


def test_spectral_pyrometer():
    reading = 1 / (1 / 1500 - 0.65 / 14387.77 * log(0.4))
    assert p.spectral_pyrometer_reading(0.65e-6, 1500, 0.4) == approx(reading)
    assert p.spectral_pyrometer_reading(10e-6, 300, 0.2, 300) == approx(300)
    reading = p.spectral_pyrometer_reading(10e-6, 350, 0.2, 300)
    assert p.spectral_pyrometer_temperature(10e-6, reading, 0.2, 300) == approx(350)


def test_a_two_colour_pyrometer_matches_the_ratio_of_signals():
    def ratio(temperature):
        return p.planck(0.5e-6, temperature) / p.planck(0.6e-6, temperature)

    reading = p.ratio_pyrometer_reading(0.5e-6, 0.6e-6, 1200, 1.2)
    assert ratio(reading) == approx(1.2 * ratio(1200))
