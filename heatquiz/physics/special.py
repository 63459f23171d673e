"""The special functions that exercises are drawn with, and so must not wait for scipy's import."""

import cmath
import math
from itertools import count

_ROUNDING = 1e-17
_EULER = 0.5772156649015329
_FAR = 20.0
"""From here on, the terms of Hankel's expansion fall below rounding before they grow again."""
_SINES = [math.sin((step + 0.5) * math.pi / 28) for step in range(14)]
_FRACTION_DEPTH = 120


def bessel(x: float) -> tuple[float, float]:
    """J₀(x) and J₁(x) for x ≥ 0.

    Near the origin they are the means of cos(x sin θ) and sin(x sin θ) sin θ over a quarter turn,
    for which the midpoint rule is exact to rounding.
    """
    if x >= _FAR:
        return _hankel(0, x), _hankel(1, x)
    j0 = sum([math.cos(x * sine) for sine in _SINES])
    j1 = sum([math.sin(x * sine) * sine for sine in _SINES])
    return j0 / len(_SINES), j1 / len(_SINES)


def _hankel(order: int, x: float) -> float:
    total, term, steps = 0j, 1 + 0j, count(1)
    while abs(term) > _ROUNDING:
        k = next(steps)
        total, term = total + term, term * 1j * (4 * order**2 - (2 * k - 1) ** 2) / (8 * k * x)
    wave = cmath.rect(1, x) * cmath.rect(1, -(2 * order + 1) * math.pi / 4)
    return math.sqrt(2 / (math.pi * x)) * (wave * total).real


def exponential_integral(n: int, x: float) -> float:
    """Eₙ(x) for x > 0: a continued fraction beyond 1, and up to there a series for E₁."""
    if x > 1:
        tail = 0.0
        for k in range(_FRACTION_DEPTH, 0, -1):
            tail = k * (n + k - 1) / (x + n + 2 * k - tail)
        return math.exp(-x) / (x + n - tail)
    if n == 0:
        return math.exp(-x) / x
    value = -_EULER - math.log(x) - sum((-x) ** k / (k * math.factorial(k)) for k in range(1, 20))
    # For x up to 1, this recurrence damps its errors.
    for order in range(1, n):
        value = (math.exp(-x) - x * value) / order
    return value
