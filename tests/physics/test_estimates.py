"""Fits and posteriors against numpy, scipy and plain sums on a fine grid."""

import numpy as np
import pytest
from pytest import approx
from scipy.constants import sigma
from scipy.optimize import curve_fit

from heatquiz import physics as p

POSITIONS = np.array([0.02, 0.05, 0.09])
SLAB = (POSITIONS.tolist(), 0.1, 1, 373, 303)
COOLING = ([30, 90, 200], 500, 2500, 300)


def slab_model(emissivity):
    face = np.full_like(emissivity, 373.0)
    for _ in range(20):
        imbalance = 10 * (373 - face) - emissivity * sigma * (face**4 - 303**4)
        face = face + imbalance / (10 + 4 * emissivity * sigma * face**3)
    return 373 + np.multiply.outer(face - 373, POSITIONS / 0.1)


def test_statistics_agree_with_numpy():
    y, m, s = np.random.default_rng(3).uniform(1, 2, (3, 9))
    assert p.sample_mean(y) == approx(y.mean())
    assert p.sample_deviation(y) == approx(y.std(ddof=1))
    assert p.weighted_mean(y, s) == approx(np.average(y, weights=s**-2))
    assert p.weighted_deviation(s) == approx(np.sum(s**-2) ** -0.5)
    assert p.proportional_fit(y, m, s) == approx(
        np.linalg.lstsq((m / s)[:, None], y / s, None)[0][0]
    )


@pytest.mark.parametrize("vertex", [0.05, 0.42, 0.97])
def test_a_parabola_is_found_on_an_uneven_grid_and_beyond_its_ends(vertex):
    grid = [0.1, 0.35, 0.4, 0.7, 0.9]
    assert p.parabola_minimum(grid, [2 + 30 * (x - vertex) ** 2 for x in grid]) == approx(vertex)


def test_a_poor_fit_does_not_underflow():
    assert p.posterior_weights([0.2, 0.4], [1e6, 1e6], 1) == (0.5, 0.5)


def test_a_weighted_fit_agrees_with_scipy():
    readings, deviations = [368.0, 364.5, 355.0], [0.2, 0.5, 3]
    (expected,), _ = curve_fit(lambda _, e: slab_model(e), POSITIONS, readings, [0.5], deviations)
    assert p.slab_fit(readings, *SLAB, deviations) == approx(expected, rel=1e-5)


@pytest.mark.parametrize("emissivity", [0, 0.03, 0.6, 1])
def test_exact_readings_give_the_emissivity_back(emissivity):
    readings = slab_model(np.float64(emissivity)).tolist()
    assert p.slab_fit(readings, *SLAB) == approx(emissivity, abs=1e-7)
    readings = p.cooling_temperatures(emissivity, *COOLING)
    assert p.cooling_fit(readings, *COOLING) == approx(emissivity, abs=1e-7)


@pytest.mark.parametrize("true", [0.02, 0.5, 0.99])
@pytest.mark.parametrize("noise", [0.02, 1, 4, 50])
@pytest.mark.parametrize("prior", [(0.5, np.inf), (0.7, 0.1)])
def test_posteriors_narrow_wide_and_cut_off(true, noise, prior):
    readings = slab_model(np.float64(true))
    grid = (np.arange(20_000) + 0.5) / 20_000
    misfit = ((slab_model(grid) - readings) ** 2).sum(axis=1) / noise**2
    weights = np.exp(-(misfit + ((grid - prior[0]) / prior[1]) ** 2) / 2)
    mean = np.average(grid, weights=weights)
    deviation = np.average((grid - mean) ** 2, weights=weights) ** 0.5
    data = (readings.tolist(), *SLAB, noise, *prior)
    assert p.slab_posterior_mean(*data) == approx(mean, rel=1e-5)
    assert p.slab_posterior_deviation(*data) == approx(deviation, rel=1e-5)


def test_a_narrow_posterior_follows_the_sensitivity():
    low, readings, high = (
        np.array(p.cooling_temperatures(e, *COOLING)) for e in (0.599, 0.6, 0.601)
    )
    data = (readings.tolist(), *COOLING, 0.01)
    expected = 0.01 / np.linalg.norm((high - low) / 0.002)
    assert p.cooling_posterior_mean(*data) == approx(0.6)
    assert p.cooling_posterior_deviation(*data) == approx(expected, rel=1e-4)
