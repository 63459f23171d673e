"""Lumped bodies against a step-by-step integration and closed forms."""

from math import atan, exp, log

import ht
import pytest
from pytest import approx
from scipy.constants import sigma
from scipy.integrate import solve_ivp

from heatquiz import physics as p


@pytest.mark.parametrize(
    ("start", "emissivity", "surroundings", "absorbed", "h", "fluid"),
    [
        (3000, 0.3, 300, 0, 0, 300),
        (2900, 0.3, 300, 0, 0, 300),
        (900, 0.8, 0, 0, 0, 0),
        (900, 0.8, 3, 0, 0, 0),
        (0, 0.5, 0, 800, 0, 0),
        (290, 0.9, 1200, 0, 25, 700),
        (400, 0.9, 250, -100, 8, 280),
        (500, 0, 300, 50, 12, 280),
    ],
)
def test_against_runge_kutta(start, emissivity, surroundings, absorbed, h, fluid):
    def rate(_, t):
        return (absorbed - emissivity * sigma * (t**4 - surroundings**4) - h * (t - fluid)) / 5000

    end = solve_ivp(rate, (0, 120), [start], method="DOP853", rtol=1e-11, atol=1e-11).y[0, -1]
    body = (start, 5000, emissivity, surroundings, absorbed, h, fluid)
    assert p.lumped_temperature(120, *body) == approx(end, rel=1e-8)
    assert p.lumped_time(end, *body) == approx(120, rel=1e-7)


@pytest.mark.parametrize("end", [999.0, 400.0, 300 + 1e-9])
def test_time_to_cool_has_the_closed_form(end):
    def primitive(t):
        return log((t + 300) / (t - 300)) + 2 * atan(t / 300)

    expected = 2000 / (4 * 0.7 * sigma * 300**3) * (primitive(end) - primitive(1000))
    assert p.lumped_time(end, 1000, 2000, 0.7, 300) == approx(expected, rel=1e-8)


def test_very_short_and_very_long_times():
    assert p.lumped_temperature(0, 900, 100, 1, 300) == 900
    assert p.lumped_temperature(1e-30, 900, 100, 1, 300) == approx(900)
    assert p.lumped_temperature(1e30, 900, 100, 1, 300) == approx(300, rel=1e-14)
    assert p.lumped_temperature(1e30, 900, 100, 1, 0) == approx(
        (3 * sigma * 1e28) ** (-1 / 3), rel=1e-9, abs=0
    )


def test_without_radiation():
    assert p.lumped_temperature(50, 400, 1000, 0, 300, 0, 20) == approx(300 + 100 * exp(-1))
    assert p.lumped_temperature(50, 400, 1000, 0, 300, 200) == 410
    assert p.lumped_time(410, 400, 1000, 0, 300, 200) == 50


def test_radiative_flux():
    assert p.radiative_flux(400, 305, 0.85) == approx(ht.q_rad(0.85, 400, 305), rel=1e-5)
    assert p.radiative_flux(300 + 2**-40, 300) == approx(
        4 * sigma * 300**3 * 2**-40, rel=1e-9, abs=0
    )
