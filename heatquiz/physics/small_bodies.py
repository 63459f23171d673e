"""A small grey body of one temperature in large surroundings, steady or changing in time.

Per area of the body, with the heat capacity C = ρ c V / A [J/(m² K)] and temperatures in kelvin:

    C dT/dt = absorbed − ε σ (T⁴ − T_surroundings⁴) − h (T − T_fluid)

`absorbed` [W/m²] is any further supply, such as sunlight or electric heating. The fluid is at the
temperature of the surroundings unless `fluid_temperature` is given.
"""

import math

from heatquiz.physics.blackbody import black_temperature, emissive_power
from heatquiz.physics.constants import STEFAN_BOLTZMANN
from heatquiz.physics.errors import RangeError
from heatquiz.physics.numerics import integral
from heatquiz.physics.ranges import (
    require_finite,
    require_fraction,
    require_kelvin,
    require_non_negative,
    require_positive,
)
from heatquiz.physics.roots import find_root
from heatquiz.records import record

_SETTLED = 100.0  # after so many e-foldings, what is left of the first excess is below rounding


def radiation_coefficient(
    temperature: float, surroundings: float, emissivity: float = 1.0
) -> float:
    """Heat transfer coefficient [W/(m² K)] of radiation: h_r = ε σ (T + T_s)(T² + T_s²).

    >>> round(radiation_coefficient(300, 300), 2)
    6.12
    """
    require_kelvin(temperature=temperature, surroundings=surroundings)
    require_fraction(emissivity=emissivity)
    return _coefficient(float(temperature), float(surroundings), emissivity)


def radiative_flux(temperature: float, surroundings: float, emissivity: float = 1.0) -> float:
    """Net flux [W/m²] from a small grey body to large surroundings: q = ε σ (T⁴ − T_s⁴).

    >>> round(radiative_flux(400, 300, 0.5), 1)
    496.2
    """
    coefficient = radiation_coefficient(temperature, surroundings, emissivity)
    return coefficient * (temperature - surroundings)


def steady_temperature(
    emissivity: float,
    surroundings: float,
    absorbed: float = 0.0,
    h: float = 0.0,
    fluid_temperature: float | None = None,
) -> float:
    """Temperature [K] at which a small body loses what it absorbs, by radiation and convection.

    >>> round(steady_temperature(0.1, 300, 855, 9), 1)
    386.1
    """
    fluid = surroundings if fluid_temperature is None else fluid_temperature
    require_fraction(emissivity=emissivity)
    require_kelvin(surroundings=surroundings, fluid_temperature=fluid)
    require_finite(absorbed=absorbed)
    require_non_negative(h=h)
    if emissivity <= 0 and h == 0:
        raise RangeError("A body with no emissivity and no convection has no steady temperature.")
    if absorbed == 0 and (h == 0 or fluid == surroundings):
        return float(surroundings)
    supply = absorbed + emissivity * emissive_power(surroundings) + h * fluid
    if supply < 0:
        raise RangeError(f"Even at 0 K the body cannot give up {-absorbed:.6g} W/m².")
    by_radiation = black_temperature(supply / emissivity) if emissivity > 0 else math.inf
    by_convection = supply / h if h > 0 else math.inf
    return find_root(
        lambda steady: emissivity * emissive_power(steady) + h * steady - supply,
        0.0,
        2 * min(by_radiation, by_convection),
    )


def lumped_time(
    end: float,
    start: float,
    capacity: float,
    emissivity: float,
    surroundings: float,
    absorbed: float = 0.0,
    h: float = 0.0,
    fluid_temperature: float | None = None,
) -> float:
    """Time [s] in which a lumped body reaches the temperature `end` from `start`.

    By radiation alone into surroundings at 0 K, t = C (1/T_end³ − 1/T_start³) / (3 ε σ).

    >>> round(lumped_time(500, 1000, 2000, 0.8, 0), 1)
    102.9
    """
    require_kelvin(end=end, start=start)
    require_positive(capacity=capacity)
    if emissivity == h == 0 and 0 < absorbed * (end - start) < math.inf:
        return capacity * (end - start) / absorbed
    steady = steady_temperature(emissivity, surroundings, absorbed, h, fluid_temperature)
    if end == start:
        return 0.0
    if not min(start, steady) < end < max(start, steady):
        raise RangeError(
            f"The body never reaches {end:.6g} K: from {start:.6g} K it tends to {steady:.6g} K."
        )
    approach = _Approach(float(start), steady, capacity, emissivity, h)
    return approach.time(math.log1p((start - end) / (end - steady)))


def lumped_temperature(
    time: float,
    start: float,
    capacity: float,
    emissivity: float,
    surroundings: float,
    absorbed: float = 0.0,
    h: float = 0.0,
    fluid_temperature: float | None = None,
) -> float:
    """Temperature [K] of a lumped body at `time` [s] after it had the temperature `start`.

    >>> round(lumped_temperature(102.9, 1000, 2000, 0.8, 0))
    500
    """
    require_non_negative(time=time)
    require_kelvin(start=start, surroundings=surroundings)
    require_positive(capacity=capacity)
    if emissivity == h == 0:
        require_finite(absorbed=absorbed)
        warmed = start + absorbed * time / capacity
        if warmed < 0:
            raise RangeError(f"The body reaches 0 K before {time:.6g} s have passed.")
        return warmed
    steady = steady_temperature(emissivity, surroundings, absorbed, h, fluid_temperature)
    if time == 0 or start == steady:
        return float(start)
    approach = _Approach(float(start), steady, capacity, emissivity, h)
    fastest = max(approach.rate(0.0), approach.rate(_SETTLED))
    most = min(2 * fastest * time, _SETTLED)
    if approach.time(most) <= time:
        return approach.temperature(most)
    return approach.temperature(find_root(lambda decay: approach.time(decay) - time, 0.0, most))


@record(slots=True)
class _Approach:
    """The way to the steady state, by `decay`: the e-foldings of the excess T − T_steady.

    The balance is C dT/dt = −(h_r(T, T_steady) + h)(T − T_steady), so in this variable the time
    is the integral of a smooth function, however near the steady state the body gets.
    """

    start: float
    steady: float
    capacity: float
    emissivity: float
    h: float

    def temperature(self, decay: float) -> float:
        return self.start * math.exp(-decay) - self.steady * math.expm1(-decay)

    def rate(self, decay: float) -> float:
        radiation = _coefficient(self.temperature(decay), self.steady, self.emissivity)
        return (radiation + self.h) / self.capacity

    def time(self, decay: float) -> float:
        start, steady = self.start, self.steady
        # The closed form is ten times as fast, which fits need, but its terms cancel when the
        # body is far hotter than its steady state.
        if self.h > 0 or start >= 10 * steady:
            return integral(lambda done: 1 / self.rate(done), 0.0, decay)
        change = (start - steady) * math.expm1(-decay)
        angle = math.atan(change * steady / (steady * steady + start * (start + change)))
        bracket = decay + math.log1p(change / (start + steady)) + 2 * angle
        return self.capacity * bracket / _coefficient(steady, steady, self.emissivity)


def _coefficient(first: float, second: float, emissivity: float) -> float:
    return emissivity * STEFAN_BOLTZMANN * (first + second) * (first * first + second * second)
