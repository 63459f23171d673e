"""Waves, Planck's law and band fractions, against arbitrary precision, quadrature and ht."""

import math

import ht
import mpmath
import pytest
from scipy import constants
from scipy.integrate import quad

from heatquiz import physics as p

PRODUCTS = [2.1e-5, 1e-4, 1e-3, 2.9e-3, 0.01438, 0.01439, 0.1, 10, 1e6]  # m K


def close(expected, rel=1e-11):
    return pytest.approx(float(expected), rel=rel, abs=0)


def exact_shares(product):
    with mpmath.workdps(60):
        z = mpmath.mpf(constants.h) * constants.c / constants.k / product
        scale = 15 / mpmath.pi**4
        if z < 1:
            above = scale * z * mpmath.quad(lambda u: (u * z) ** 3 / mpmath.expm1(u * z), [0, 1])
            return 1 - above, above
        terms = zip((z**3, 3 * z**2, 6 * z, 6), (1, 2, 3, 4), strict=True)
        decay = mpmath.exp(-z)
        below = scale * sum(c * sum(decay**n / n**s for n in range(1, 60)) for c, s in terms)
        return below, 1 - below


def test_constants_are_codata():
    assert close(constants.sigma, 1e-9) == p.STEFAN_BOLTZMANN
    assert close(constants.Wien, 1e-9) == p.WIEN_CONSTANT
    assert close(constants.value("first radiation constant"), 1e-9) == p.FIRST_RADIATION_CONSTANT
    assert close(constants.value("second radiation constant"), 1e-9) == p.SECOND_RADIATION_CONSTANT


@pytest.mark.parametrize("product", PRODUCTS)
def test_planck_keeps_its_digits_and_inverts(product):
    wavelength = product / 1000
    h, c, k = map(mpmath.mpf, (constants.h, constants.c, constants.k))
    exact = 2 * mpmath.pi * h * c**2 / wavelength**5 / mpmath.expm1(h * c / (k * product))
    assert p.planck(wavelength, 1000) == close(exact)
    assert p.brightness_temperature(wavelength, float(exact)) == close(1000)


@pytest.mark.parametrize("product", PRODUCTS)
def test_both_tails_keep_their_digits(product):
    below, above = exact_shares(product)
    assert p.band_fraction(product, 1) == close(below)
    assert p.band_fraction_between(product, math.inf, 1) == close(above)


@pytest.mark.parametrize("fraction", [1e-200, 1e-9, 0.25, 0.5, 0.9, 1 - 2**-40])
def test_band_wavelength_inverts_the_fraction(fraction):
    below, above = exact_shares(p.band_wavelength(fraction, 500) * 500)
    assert (float(below), float(above)) == (close(fraction, 1e-9), close(1 - fraction, 1e-9))


def test_nothing_is_emitted_at_zero():
    assert p.planck(0, 300) == p.planck(1e-6, 0) == p.planck(1e-80, 1e-3) == 0
    assert p.band_fraction(0, 300) == p.band_fraction(1e-6, 0) == p.emissive_power(0) == 0
    assert p.band_fraction(math.inf, 300) == p.band_fraction(1e200, 1e200) == 1


def test_intensity_agrees_with_ht():
    assert p.planck_intensity(4e-6, 800) == close(ht.blackbody_spectral_radiance(800, 4e-6), 1e-5)


def test_the_spectrum_by_frequency_sums_to_the_emissive_power():
    total = quad(lambda thz: p.planck_frequency(thz * 1e12, 900) * 1e12, 0, 2000)[0]
    assert total == close(constants.sigma * 900**4, 1e-8)


def test_the_limits_hold_where_the_docstrings_say():
    assert p.wien_limit(3.1e-6, 1000) == close(p.planck(3.1e-6, 1000), 0.01)
    assert p.rayleigh_jeans(730e-6, 1000) == close(p.planck(730e-6, 1000), 0.01)


def test_cavity_pressure_is_the_push_of_beams_from_all_directions():
    intensity = p.black_intensity(2000)
    push = quad(lambda t: p.beam_pressure(intensity, 1, t) * math.tau * math.sin(t), 0, math.pi / 2)
    assert p.cavity_pressure(2000) == close(push[0])


def test_a_photon_of_1240_nanometres_has_an_electronvolt():
    assert p.photon_energy(1239.842e-9) == close(constants.eV, 1e-6)
