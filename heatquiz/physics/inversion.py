"""Continuous estimates of an emissivity, between 0 and 1, for any forward model."""

import math
from collections.abc import Callable, Sequence

from heatquiz.physics.errors import RangeError
from heatquiz.physics.estimates import (
    Moments,
    chi_squared,
    given_or_equal,
    misfit,
    moments,
    posterior_weights,
    sum_of_squares,
)
from heatquiz.physics.numerics import find_minimum, gauss_points
from heatquiz.physics.ranges import each, require_fraction, require_kelvin
from heatquiz.physics.roots import find_root
from heatquiz.records import record

_NEGLIGIBLE = 50.0  # a misfit this far above the least has e⁻²⁵ of the peak's probability


@record(slots=True)
class Experiment:
    """Temperature readings, and the model that predicts them from an emissivity."""

    readings: Sequence[float]
    model: Callable[[float], Sequence[float]]

    def __post_init__(self) -> None:
        require_kelvin(**each("readings", self.readings))

    def squares(self, grid: Sequence[float]) -> tuple[float, ...]:
        require_fraction(**each("grid", grid))
        return tuple(map(self._squares_at, grid))

    def _squares_at(self, emissivity: float) -> float:
        return sum_of_squares(self.readings, self.model(emissivity))

    def fit(self, deviations: Sequence[float]) -> float:
        if self.model(0.0) == self.model(1.0):
            raise RangeError("These readings do not depend on the emissivity, so none fits best.")
        spread = given_or_equal(deviations, self.readings)
        return find_minimum(lambda at: chi_squared(self.readings, self.model(at), spread), 0.0, 1.0)

    def posterior(self, noise: float, prior_mean: float, prior_deviation: float) -> Moments:
        """Integrated over the span that holds the peak."""
        beliefs = (noise, prior_mean, prior_deviation)
        span = _span_of_peak(lambda at: misfit(at, self._squares_at(at), *beliefs))
        grid, widths = gauss_points(*span)
        densities = posterior_weights(grid, self.squares(grid), *beliefs)
        return moments(grid, [math.prod(pair) for pair in zip(densities, widths, strict=True)])


def _span_of_peak(cost: Callable[[float], float]) -> tuple[float, float]:
    best = find_minimum(cost, 0.0, 1.0)
    limit = cost(best) + _NEGLIGIBLE

    def edge(end: float) -> float:
        if cost(end) <= limit:
            return end
        return find_root(lambda at: cost(at) - limit, min(best, end), max(best, end), 1e-7)

    return edge(0.0), edge(1.0)
