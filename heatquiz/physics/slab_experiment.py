"""Emissivity from the steady temperatures inside a slab that radiates from one face.

The face at x = 0 is held at `base_temperature`. The other, at x = `thickness` [m], radiates to
black `surroundings`. Sensors at `positions` [m] give the `readings`. Temperatures are in kelvin,
and the `conductivity` in W/(m K).
"""

import math
from collections.abc import Sequence

from heatquiz.physics.inversion import Experiment
from heatquiz.physics.ranges import (
    ROUNDING,
    each,
    refusal,
    require_kelvin,
    require_length,
    require_positive,
)
from heatquiz.physics.small_bodies import steady_temperature


def slab_face_temperature(
    emissivity: float,
    thickness: float,
    conductivity: float,
    base_temperature: float,
    surroundings: float,
) -> float:
    """Temperature [K] of a slab's radiating face, from k (T₀ − T) / L = ε σ (T⁴ − T_s⁴).

    >>> round(slab_face_temperature(0.45, 0.1, 1, 373, 303), 1)
    354.3
    """
    require_positive(thickness=thickness, conductivity=conductivity)
    require_kelvin(base_temperature=base_temperature)
    conductance = conductivity / thickness
    return steady_temperature(emissivity, surroundings, 0.0, conductance, base_temperature)


def slab_temperatures(
    emissivity: float,
    positions: Sequence[float],
    thickness: float,
    conductivity: float,
    base_temperature: float,
    surroundings: float,
) -> tuple[float, ...]:
    """Temperatures [K] at `positions` in the slab, on the straight line between its faces.

    >>> [round(value, 1) for value in slab_temperatures(0.45, [0, 0.05], 0.1, 1, 373, 303)]
    [373.0, 363.7]
    """
    face = slab_face_temperature(
        emissivity, thickness, conductivity, base_temperature, surroundings
    )
    for name, position in each("positions", positions).items():
        if not 0 <= position <= thickness * (1 + ROUNDING):
            raise refusal(name, position, f"in the slab, from 0 to {thickness:.6g}")
    return tuple(base_temperature + (face - base_temperature) * x / thickness for x in positions)


def slab_squares(
    grid: Sequence[float],
    readings: Sequence[float],
    positions: Sequence[float],
    thickness: float,
    conductivity: float,
    base_temperature: float,
    surroundings: float,
) -> tuple[float, ...]:
    """Sum of squared residuals [K²] in the slab for each emissivity of the `grid`.

    >>> [round(total) for total in slab_squares([0, 0.45], [364], [0.05], 0.1, 1, 373, 303)]
    [81, 0]
    """
    slab = _slab(readings, positions, thickness, conductivity, base_temperature, surroundings)
    return slab.squares(grid)


def slab_fit(
    readings: Sequence[float],
    positions: Sequence[float],
    thickness: float,
    conductivity: float,
    base_temperature: float,
    surroundings: float,
    deviations: Sequence[float] = (),
) -> float:
    """Emissivity that fits a slab's readings by least squares, weighted if `deviations` are given.

    >>> round(slab_fit([369.2, 363.7], [0.02, 0.05], 0.1, 1, 373, 303), 2)
    0.45
    """
    slab = _slab(readings, positions, thickness, conductivity, base_temperature, surroundings)
    return slab.fit(deviations)


def slab_posterior_mean(
    readings: Sequence[float],
    positions: Sequence[float],
    thickness: float,
    conductivity: float,
    base_temperature: float,
    surroundings: float,
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> float:
    """Bayesian mean of a slab's emissivity; the prior is flat from 0 to 1 unless given.

    >>> round(slab_posterior_mean([369.2, 363.7], [0.02, 0.05], 0.1, 1, 373, 303, 0.5), 2)
    0.45
    """
    slab = _slab(readings, positions, thickness, conductivity, base_temperature, surroundings)
    return slab.posterior(noise, prior_mean, prior_deviation).mean


def slab_posterior_deviation(
    readings: Sequence[float],
    positions: Sequence[float],
    thickness: float,
    conductivity: float,
    base_temperature: float,
    surroundings: float,
    noise: float,
    prior_mean: float = 0.5,
    prior_deviation: float = math.inf,
) -> float:
    """Bayesian standard deviation of a slab's emissivity, for readings with Gaussian `noise` [K].

    >>> round(slab_posterior_deviation([369.2, 363.7], [0.02, 0.05], 0.1, 1, 373, 303, 0.5), 2)
    0.03
    """
    slab = _slab(readings, positions, thickness, conductivity, base_temperature, surroundings)
    return slab.posterior(noise, prior_mean, prior_deviation).deviation


def _slab(readings: Sequence[float], positions: Sequence[float], *slab: float) -> Experiment:
    require_length(len(readings), "one for each reading", positions=positions)
    return Experiment(readings, lambda emissivity: slab_temperatures(emissivity, positions, *slab))
