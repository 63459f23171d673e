"""Emissivity from the cooling curve of a lumped body in a vacuum.

The body has the heat `capacity` ρ c V / A [J/(m² K)] per radiating area, and the temperature
`start` at time 0. It radiates to black `surroundings`, and gives the `readings` at `times` [s].
Temperatures are in kelvin.
"""

import math
from collections.abc import Sequence

from heatquiz.physics.inversion import Experiment
from heatquiz.physics.ranges import each, require_entries, require_length, require_non_negative
from heatquiz.physics.small_bodies import lumped_temperature


def cooling_temperatures(
    emissivity: float, times: Sequence[float], start: float, capacity: float, surroundings: float
) -> tuple[float, ...]:
    """Temperatures [K] of the cooling body at `times`, from C dT/dt = −ε σ (T⁴ − T_s⁴).

    >>> [round(value) for value in cooling_temperatures(0.8, [0, 100, 200], 400, 2000, 300)]
    [400, 369, 350]
    """
    require_entries(1, times=times)
    require_non_negative(**each("times", times))
    return tuple(
        lumped_temperature(time, start, capacity, emissivity, surroundings) for time in times
    )


def cooling_squares(
    grid: Sequence[float],
    readings: Sequence[float],
    times: Sequence[float],
    start: float,
    capacity: float,
    surroundings: float,
) -> tuple[float, ...]:
    """Sum of squared residuals [K²] of the cooling curve for each emissivity of the `grid`.

    >>> [round(total) for total in cooling_squares([0, 0.8], [369], [100], 400, 2000, 300)]
    [961, 0]
    """
    return _cooling(readings, times, start, capacity, surroundings).squares(grid)


def cooling_fit(
    readings: Sequence[float],
    times: Sequence[float],
    start: float,
    capacity: float,
    surroundings: float,
    deviations: Sequence[float] = (),
) -> float:
    """Emissivity that fits a cooling curve by least squares, weighted if `deviations` are given.

    >>> round(cooling_fit([369, 350], [100, 200], 400, 2000, 300), 1)
    0.8
    """
    return _cooling(readings, times, start, capacity, surroundings).fit(deviations)


def cooling_posterior_mean(
    readings: Sequence[float],
    times: Sequence[float],
    start: float,
    capacity: float,
    surroundings: float,
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> float:
    """Bayesian mean of a cooling body's emissivity; the prior is flat from 0 to 1 unless given.

    >>> round(cooling_posterior_mean([369, 350], [100, 200], 400, 2000, 300, 1), 1)
    0.8
    """
    cooling = _cooling(readings, times, start, capacity, surroundings)
    return cooling.posterior(noise, prior_mean, prior_deviation).mean


def cooling_posterior_deviation(
    readings: Sequence[float],
    times: Sequence[float],
    start: float,
    capacity: float,
    surroundings: float,
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> float:
    """Bayesian standard deviation of a cooling body's emissivity, for Gaussian `noise` [K].

    >>> round(cooling_posterior_deviation([369, 350], [100, 200], 400, 2000, 300, 1), 2)
    0.02
    """
    cooling = _cooling(readings, times, start, capacity, surroundings)
    return cooling.posterior(noise, prior_mean, prior_deviation).deviation


def _cooling(readings: Sequence[float], times: Sequence[float], *body: float) -> Experiment:
    require_length(len(readings), "one for each reading", times=times)
    return Experiment(readings, lambda emissivity: cooling_temperatures(emissivity, times, *body))
