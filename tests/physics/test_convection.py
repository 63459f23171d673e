"""Correlations against ht, and the cylinder's series against finite volumes."""

import ht
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.linalg import eigh_tridiagonal

from heatquiz import physics as p


def finite_volumes(biot, fourier, cells=800):
    """Volume, and θ, of each ring from the axis outwards."""
    edges = np.linspace(0, 1, cells + 1)
    volumes = np.diff(edges**2) / 2
    conductances = edges * cells
    conductances[-1] = 1 / (1 / biot + 0.5 / cells)
    scale = np.sqrt(volumes)
    rates, modes = eigh_tridiagonal(
        (conductances[:-1] + conductances[1:]) / volumes,
        -conductances[1:-1] / (scale[:-1] * scale[1:]),
        select="i",
        select_range=(0, 24),
    )
    return volumes, modes @ (np.exp(-rates * fourier) * (modes.T @ scale)) / scale


@pytest.mark.parametrize(("biot", "fourier"), [(0.01, 20), (1, 0.02), (5, 0.3), (1e6, 0.1)])
def test_the_cylinder_against_finite_volumes(biot, fourier):
    volumes, theta = finite_volumes(biot, fourier)
    position = 720.5 / 800
    assert p.cylinder_temperature_ratio(biot, fourier) == approx(theta[0], rel=1e-4)
    assert p.cylinder_temperature_ratio(biot, fourier, position) == approx(theta[720], rel=1e-4)
    assert p.cylinder_heat_fraction(biot, fourier) == approx(1 - 2 * volumes @ theta, rel=1e-4)
    assert p.cylinder_fourier_number(biot, theta[720], position) == approx(fourier, rel=1e-3)


def test_the_cylinder_at_its_limits():
    assert p.cylinder_temperature_ratio(3, 0, 1) == 1
    assert p.cylinder_temperature_ratio(1e-9, 5e8) == approx(np.exp(-1))
    half_space = 2 * np.sqrt(1e-5 / np.pi)
    assert 1 - p.cylinder_temperature_ratio(1, 1e-5, 1) == approx(half_space, rel=0.01)


@pytest.mark.parametrize("reynolds", [4, 40, 4e3, 4e4])
def test_hilperts_steps_join_and_lie_near_churchill_and_bernstein(reynolds):
    nusselt = p.nusselt_cylinder(reynolds, 0.71)
    assert p.nusselt_cylinder(reynolds * 1.0001, 0.71) == approx(nusselt, rel=0.02)
    assert nusselt == approx(ht.Nu_cylinder_Churchill_Bernstein(reynolds, 0.71), rel=0.15)


def test_the_plate_agrees_with_ht_and_is_continuous():
    expected = ht.conv_external.Nu_horizontal_plate_laminar_Baehr(1e5, 0.7)
    assert p.nusselt_flat_plate(1e5, 0.7) == approx(expected)
    assert p.nusselt_flat_plate(500_001, 0.7) == approx(p.nusselt_flat_plate(5e5, 0.7), rel=2e-3)


def test_the_pipe_against_runge_kutta():
    outlet = solve_ivp(lambda _, t: 350 - t, (0, 1.7), [290], rtol=1e-10).y[0, -1]
    assert p.pipe_outlet_temperature(290, 350, 1.7) == approx(outlet)
