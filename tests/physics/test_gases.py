"""Grey layers by quadrature over direction, the trends of real gases, and planets."""

from math import cos, exp, pi, sin

import mpmath
import numpy as np
import pytest
from pytest import approx
from scipy.constants import sigma
from scipy.integrate import quad

from heatquiz import physics as p


@pytest.mark.parametrize("depth", [1e-14, 1e-6, 0.06, 1, 8, 300])
def test_thin_and_thick_layers_keep_their_digits(depth):
    with mpmath.workdps(50):
        through = 2 * mpmath.expint(3, depth)
        emissivity = float(1 - through)
    assert p.slab_transmissivity(depth) == approx(float(through), rel=1e-11, abs=0)
    assert p.slab_emissivity(depth) == approx(emissivity, rel=1e-11, abs=0)
    if emissivity < 1:
        assert p.slab_optical_depth(emissivity) == approx(depth, rel=1e-9, abs=0)


def test_no_gas_at_all():
    assert p.slab_emissivity(0) == p.slab_optical_depth(0) == 0
    assert p.mixture_emissivity(1000, 0, 0, 1, 1e5) == 0


def test_a_layer_is_the_sum_of_its_rays():
    def flux(angle):
        return p.path_intensity(0, 800, 0.4, angle) * 2 * pi * cos(angle) * sin(angle)

    assert quad(flux, 0, pi / 2)[0] == approx(p.slab_emissivity(0.4) * sigma * 800**4)


def test_wall_flux_is_the_sum_of_its_bounces():
    emitted, wall = 0.2 * sigma * 1500**4, 0.6 * sigma * 700**4
    irradiation = 0
    for _ in range(60):
        irradiation = emitted + 0.65 * (wall + 0.4 * irradiation)
    assert p.gas_wall_flux(0.2, 0.35, 1500, 700, 0.6) == approx(0.6 * irradiation - wall)


@pytest.mark.parametrize("gas", [p.water_emissivity, p.carbon_dioxide_emissivity])
@pytest.mark.parametrize("temperature", [400, 700, 1500, 2500])
def test_a_longer_path_emits_more(gas, temperature):
    values = [gas(temperature, 2e4, path, 1e5) for path in np.geomspace(1e-3, 5, 30)]
    assert values == sorted(values)
    assert 0 < values[0] < values[-1] < 1


def test_the_greenhouse_is_in_balance():
    ground = sigma * p.greenhouse_temperature(1361, 0.3, 0.8) ** 4
    layer = 0.8 * ground / 2
    assert 0.7 * 1361 / 4 + layer == approx(ground)


def test_long_waves_mix_temperatures_linearly():
    through = exp(-0.4 / cos(1))
    expected = 290 * through + 240 * (1 - through)
    assert p.layer_brightness_temperature(1.0, 290, 240, 0.4, 1) == approx(expected)
