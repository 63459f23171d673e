"""Our root finder and special functions, against scipy and mpmath."""

import math
from random import Random

import mpmath
import pytest
from scipy.optimize import brentq
from scipy.special import expn

from heatquiz.physics.roots import find_root
from heatquiz.physics.special import bessel, exponential_integral


@pytest.mark.parametrize(
    ("function", "ends"),
    [
        (lambda t: 5.67e-8 * (t**4 - 280**4) + 12 * (t - 295) - 640, (100, 1000)),
        (lambda t: 1e-200 * (2 - t**4), (1, 3.2)),
        (lambda t: 1e200 * (2 - t**4), (0, 1e20)),
        (lambda x: math.exp(-40 * x) - 1e-9, (0.3, 1)),
        (lambda x: math.exp(-1 / x) - 1e-20, (1e-3, 1e3)),
        (lambda x: x**3 + 5, (-1, -3.2)),
        (lambda x: (x - 0.7) ** 9, (0, 5)),
        (lambda x: x - 2, (1, 3)),
        (lambda x: x - 2, (2, 3)),
        (lambda x: math.sqrt(x) - 1e-60, (0, 1)),
        (lambda x: min(x - 1.1, 1e-3 * (x - 1.1)), (1, 3)),
        (lambda x: 1 if x > math.e else -1, (0, 100)),
        (lambda x: math.inf if x > 5 else x - 1, (0, 100)),
    ],
)
def test_a_root_is_that_of_scipy(function, ends):
    wanted = brentq(function, *sorted(ends), xtol=1e-300, maxiter=5000)
    for order in (ends, ends[::-1]):
        assert find_root(function, *order) == pytest.approx(wanted, rel=2e-14, abs=0)


def test_roots_over_many_decades_take_no_more_steps_than_scipy_in_all():
    chance, steps = Random(1), {find_root: 0, brentq: 0}
    for _ in range(500):
        root, power = 10 ** chance.uniform(-9, 9), chance.choice([-4, -1, 0.25, 1, 4, 5])
        ends = root * 10 ** -chance.uniform(0, 3), root * 10 ** chance.uniform(0, 3)
        for finder in steps:

            def excess(x, finder=finder, root=root, power=power):
                steps[finder] += 1
                return (x / root) ** power - 1

            options = {"xtol": 1e-300, "rtol": 1e-14} if finder is brentq else {}
            assert finder(excess, *ends, **options) == pytest.approx(root, rel=2e-14, abs=0)
    assert steps[find_root] <= steps[brentq]


def test_a_jump_at_zero_is_found_to_the_resolution():
    assert abs(find_root(lambda x: math.copysign(1, x), -1, 2, resolution=1e-9)) < 1e-9


@pytest.mark.parametrize(
    "function", [lambda x: x * x + 1, lambda x: x if abs(x) > 0.9 else math.nan]
)
def test_bounds_that_hold_no_root_are_refused(function):
    with pytest.raises(ValueError, match="the function has"):
        find_root(function, -1, 2)


def test_bessel_functions_are_right_to_rounding():
    chance = Random(1)
    places = [0, 1e-200, 1e-9, 19.999999, 20, *(chance.uniform(0, 45) for _ in range(200))]
    for x in (*places, *(chance.uniform(45, 3200) for _ in range(50))):
        wanted = [float(mpmath.besselj(order, x)) for order in (0, 1)]
        assert bessel(x) == pytest.approx(wanted, rel=2e-15, abs=2e-15 * min(x, 1))


@pytest.mark.parametrize("n", [0, 1, 2, 3, 7, 50, 1000])
def test_exponential_integrals_are_right_to_rounding(n):
    for x in (1e-300, 1e-8, 0.01, 0.5, 0.99, 1, 1.000001, 1.3, 2, 9, 60, 650):
        assert exponential_integral(n, x) == pytest.approx(expn(n, x), rel=2e-14, abs=0)
    assert exponential_integral(n, math.inf) == 0
