"""Least squares and Bayes' rule for one unknown, as they are done by hand.

A `grid` lists trial values of the unknown in rising order, and `squares` the sum of squared
residuals at each. Noise is Gaussian, and a *deviation* is a standard deviation.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from heatquiz.physics.errors import RangeError
from heatquiz.physics.ranges import (
    each,
    refusal,
    require_entries,
    require_finite,
    require_length,
    require_non_negative,
    require_positive,
    require_rising,
)


class Moments(NamedTuple):
    mean: float
    deviation: float


def sum_of_squares(readings: Sequence[float], modelled: Sequence[float]) -> float:
    """Sum of squared residuals: S = Σ (yᵢ − mᵢ)².

    >>> sum_of_squares([301, 298], [300, 300])
    5.0
    """
    return chi_squared(readings, modelled, [1.0] * len(readings))


def chi_squared(
    readings: Sequence[float], modelled: Sequence[float], deviations: Sequence[float]
) -> float:
    """Sum of squared residuals, each over the deviation of its reading: χ² = Σ ((yᵢ − mᵢ)/sᵢ)².

    >>> chi_squared([301, 298], [300, 300], [1, 2])
    2.0
    """
    return math.fsum(((y - m) / s) ** 2 for y, m, s in _rows(readings, modelled, deviations))


def proportional_fit(
    readings: Sequence[float], modelled: Sequence[float], deviations: Sequence[float] = ()
) -> float:
    """Factor ε for which ε mᵢ fits the readings best: Σ wᵢ mᵢ yᵢ / Σ wᵢ mᵢ², with wᵢ = 1/sᵢ².

    With no `deviations`, all readings weigh the same.

    >>> round(proportional_fit([81, 159], [100, 200]), 3)
    0.798
    """
    rows = _rows(readings, modelled, given_or_equal(deviations, readings))
    information = math.fsum((m / s) ** 2 for _, m, s in rows)
    if information == 0:
        raise RangeError("All modelled values are zero, so no factor can be fitted.")
    return math.fsum(y * m / s**2 for y, m, s in rows) / information


def sample_mean(readings: Sequence[float]) -> float:
    """Arithmetic mean of the readings.

    >>> sample_mean([1, 2, 6])
    3.0
    """
    return weighted_mean(readings, [1.0] * len(readings))


def sample_deviation(readings: Sequence[float]) -> float:
    """Standard deviation of one reading, from their scatter: √(Σ (yᵢ − ȳ)² / (n − 1)).

    >>> sample_deviation([1, 3, 5])
    2.0
    """
    require_entries(2, readings=readings)
    mean = [sample_mean(readings)] * len(readings)
    return math.sqrt(sum_of_squares(readings, mean) / (len(readings) - 1))


def weighted_mean(readings: Sequence[float], deviations: Sequence[float]) -> float:
    """Mean of readings weighed by 1/sᵢ². A Gaussian prior counts as one more reading.

    >>> round(weighted_mean([0.8, 0.5], [0.1, 0.05]), 3)
    0.56
    """
    require_length(len(readings), "one for each reading", deviations=deviations)
    return proportional_fit(readings, [1.0] * len(readings), deviations)


def weighted_deviation(deviations: Sequence[float]) -> float:
    """Standard deviation of the weighted mean: 1 / √(Σ 1/sᵢ²).

    >>> round(weighted_deviation([3, 4]), 3)
    2.4
    """
    require_entries(1, deviations=deviations)
    require_positive(**each("deviations", deviations))
    return 1 / math.hypot(*(1 / s for s in deviations))


def grid_minimum(grid: Sequence[float], squares: Sequence[float]) -> float:
    """The value of the `grid` with the least sum of squares.

    >>> grid_minimum([0.3, 0.4, 0.5], [14, 4, 26])
    0.4
    """
    return float(grid[_best_place(grid, squares)])


def parabola_minimum(grid: Sequence[float], squares: Sequence[float]) -> float:
    """Vertex of the parabola through the best point of the `grid` and its two neighbours.

    For an even step h: x₀ + h (S₋ − S₊) / (2 (S₋ − 2S₀ + S₊)). If the best point is at an end of
    the grid, the parabola goes through the three points at that end.

    >>> round(parabola_minimum([0.3, 0.4, 0.5], [14, 4, 26]), 5)
    0.38125
    """
    require_entries(3, grid=grid)
    middle = min(max(_best_place(grid, squares), 1), len(grid) - 2)
    left, centre, right = grid[middle - 1 : middle + 2]
    if not left < centre < right:
        raise RangeError(f"grid has the value {centre:.6g} twice.")
    slope_before = (squares[middle] - squares[middle - 1]) / (centre - left)
    slope_after = (squares[middle + 1] - squares[middle]) / (right - centre)
    if slope_after <= slope_before:
        raise RangeError("The parabola through the best points has no minimum; widen the grid.")
    return (left + centre - slope_before * (right - left) / (slope_after - slope_before)) / 2


def posterior_weights(
    grid: Sequence[float],
    squares: Sequence[float],
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> tuple[float, ...]:
    """Probability of each value of the `grid`, by Bayes' rule; the prior is flat unless given.

    Pᵢ is proportional to exp(−Sᵢ / 2s²) exp(−(xᵢ − μ)² / 2s_prior²), where s is the `noise`.

    >>> [round(weight, 3) for weight in posterior_weights([0.4, 0.5], [4, 6], 1)]
    [0.731, 0.269]
    """
    _require_grid(grid, squares)
    misfits = [
        misfit(value, total, noise, prior_mean, prior_deviation)
        for value, total in zip(grid, squares, strict=True)
    ]
    least = min(misfits)  # taken out, or a poor fit would underflow at every point
    weights = [math.exp((least - own) / 2) for own in misfits]
    evidence = math.fsum(weights)
    return tuple(weight / evidence for weight in weights)


def posterior_mean(
    grid: Sequence[float],
    squares: Sequence[float],
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> float:
    """Bayesian mean of the unknown on a `grid`: Σ Pᵢ xᵢ.

    >>> round(posterior_mean([0.4, 0.5], [4, 6], 1), 4)
    0.4269
    """
    weights = posterior_weights(grid, squares, noise, prior_mean, prior_deviation)
    return moments(grid, weights).mean


def posterior_deviation(
    grid: Sequence[float],
    squares: Sequence[float],
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> float:
    """Bayesian standard deviation of the unknown on a `grid`: √(Σ Pᵢ (xᵢ − mean)²).

    >>> round(posterior_deviation([0.4, 0.5], [4, 6], 1), 4)
    0.0443
    """
    weights = posterior_weights(grid, squares, noise, prior_mean, prior_deviation)
    return moments(grid, weights).deviation


def given_or_equal(deviations: Sequence[float], readings: Sequence[float]) -> Sequence[float]:
    return deviations if len(deviations) else [1.0] * len(readings)


def misfit(
    value: float, squares: float, noise: float, prior_mean: float, prior_deviation: float
) -> float:
    """−2 ln of the posterior density, up to a constant."""
    require_positive(noise=noise)
    require_finite(prior_mean=prior_mean)
    if not prior_deviation > 0:
        raise refusal("prior_deviation", prior_deviation, "positive")
    return squares / math.pow(noise, 2) + ((value - prior_mean) / prior_deviation) ** 2


def moments(values: Sequence[float], weights: Sequence[float]) -> Moments:
    """The mean and standard deviation of weighted values."""
    total = math.fsum(weights)
    shares = [(value, weight / total) for value, weight in zip(values, weights, strict=True)]
    mean = math.fsum(share * value for value, share in shares)
    variance = math.fsum(share * (value - mean) ** 2 for value, share in shares)
    return Moments(mean, math.sqrt(variance))


def _rows(
    readings: Sequence[float], modelled: Sequence[float], deviations: Sequence[float]
) -> list[tuple[float, float, float]]:
    require_entries(1, readings=readings)
    require_length(len(readings), "one for each reading", modelled=modelled, deviations=deviations)
    require_finite(**each("readings", readings), **each("modelled", modelled))
    require_positive(**each("deviations", deviations))
    rows = zip(readings, modelled, deviations, strict=True)
    return [(float(y), float(m), float(s)) for y, m, s in rows]


def _best_place(grid: Sequence[float], squares: Sequence[float]) -> int:
    _require_grid(grid, squares)
    return min(range(len(grid)), key=lambda place: squares[place])


def _require_grid(grid: Sequence[float], squares: Sequence[float]) -> None:
    require_entries(1, grid=grid)
    require_rising(grid=grid)
    require_length(len(grid), "one for each value of the grid", squares=squares)
    require_non_negative(**each("squares", squares))
