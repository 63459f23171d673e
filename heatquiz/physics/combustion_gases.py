"""Total emissivity and absorptivity of water vapour and carbon dioxide, by Leckner's correlation.

It is good to about 10 % from 400 to 2500 K; the overlap of the two gases is meant for 1000 K and
above. Hottel's charts can differ from it by 25 %. Pressures are in Pa, and `path` is a mean beam
length in m. The origin of the constants is in data/leckner.toml.
"""

import math
import tomllib
from functools import cache

from heatquiz.physics.ranges import (
    ROUNDING,
    refusal,
    require_non_negative,
    require_positive,
)
from heatquiz.resources import DATA

_BAR = 1e5  # Pa
_BAR_CM = 1e3  # Pa m
_COLDEST, _HOTTEST = 400.0, 2500.0  # K
# Well past this the fitted parabolas turn over, and a thicker gas would emit less.
_THICKEST = 1000.0  # bar cm


def water_emissivity(
    temperature: float, partial_pressure: float, path: float, pressure: float
) -> float:
    """Total emissivity of water vapour in a clear gas at the total `pressure`, by Leckner.

    >>> round(water_emissivity(1200, 0.2e5, 1, 1e5), 3)
    0.199
    """
    t, thickness = _reduced(temperature, partial_pressure, path, pressure)
    if thickness == 0:
        return 0.0
    broadening = _broadening(
        effective_pressure=(pressure + 2.56 * partial_pressure / math.sqrt(t)) / _BAR,
        a=2.144 if t < 0.75 else 1.888 - 2.053 * math.log10(t),
        b=1.10 / t**1.4,
        reach=math.exp(-0.5 * math.log10(13.2 * t * t / thickness) ** 2),
    )
    return _dilute_emissivity("H2O", t, thickness) * broadening


def carbon_dioxide_emissivity(
    temperature: float, partial_pressure: float, path: float, pressure: float
) -> float:
    """Total emissivity of carbon dioxide in a clear gas at the total `pressure`, by Leckner.

    >>> round(carbon_dioxide_emissivity(1200, 0.1e5, 1, 1e5), 3)
    0.111
    """
    t, thickness = _reduced(temperature, partial_pressure, path, pressure)
    if thickness == 0:
        return 0.0
    most_sensitive = 0.054 / t**2 if t < 0.7 else 0.225 * t**2
    broadening = _broadening(
        effective_pressure=(pressure + 0.28 * partial_pressure) / _BAR,
        a=1 + 0.1 / t**1.45,
        b=0.23,
        reach=math.exp(-1.47 * math.log10(most_sensitive / thickness) ** 2),
    )
    return _dilute_emissivity("CO2", t, thickness) * broadening


def mixture_overlap(p_water: float, p_carbon_dioxide: float, path: float) -> float:
    """Emissivity Δε that water vapour and carbon dioxide count twice where their bands overlap.

    Δε = (z / (10.7 + 101 z) − 0.0089 z^10.4) (log₁₀ pL)^2.76, where z is the water's share of
    the two partial pressures and pL their sum times the path, in bar cm. Below 1 bar cm it is 0.

    >>> round(mixture_overlap(0.2e5, 0.1e5, 1), 3)
    0.025
    """
    require_non_negative(p_water=p_water, p_carbon_dioxide=p_carbon_dioxide, path=path)
    thickness = _thickness(p_water, path) + _thickness(p_carbon_dioxide, path)
    if thickness <= 1:
        return 0.0
    z = p_water / (p_water + p_carbon_dioxide)
    return (z / (10.7 + 101 * z) - 0.0089 * math.pow(z, 10.4)) * math.pow(
        math.log10(thickness), 2.76
    )


def mixture_emissivity(
    temperature: float, p_water: float, p_carbon_dioxide: float, path: float, pressure: float
) -> float:
    """Total emissivity of a gas with water vapour and carbon dioxide: ε_H₂O + ε_CO₂ − Δε.

    >>> round(mixture_emissivity(1200, 0.2e5, 0.1e5, 1, 1e5), 3)
    0.285
    """
    _require_correlated(temperature=temperature)
    return mixture_absorptivity(temperature, temperature, p_water, p_carbon_dioxide, path, pressure)


def mixture_absorptivity(
    gas_temperature: float,
    wall_temperature: float,
    p_water: float,
    p_carbon_dioxide: float,
    path: float,
    pressure: float,
) -> float:
    """Absorptivity of water vapour and carbon dioxide for the radiation of a black or grey wall.

    By Hottel's rule, each gas is taken at the wall's temperature with the path times T_w/T_g,
    and multiplied by (T_g/T_w)^0.45 for water and (T_g/T_w)^0.65 for carbon dioxide.

    >>> round(mixture_absorptivity(1200, 600, 0.2e5, 0.1e5, 1, 1e5), 3)
    0.394
    """
    _require_correlated(gas_temperature=gas_temperature, wall_temperature=wall_temperature)
    require_non_negative(p_water=p_water, p_carbon_dioxide=p_carbon_dioxide, path=path)
    _require_within(p_water + p_carbon_dioxide, pressure)
    ratio = gas_temperature / wall_temperature
    scaled = path / ratio
    water = water_emissivity(wall_temperature, p_water, scaled, pressure)
    carbon_dioxide = carbon_dioxide_emissivity(wall_temperature, p_carbon_dioxide, scaled, pressure)
    total = (
        water * math.pow(ratio, 0.45)
        + carbon_dioxide * math.pow(ratio, 0.65)
        - mixture_overlap(p_water, p_carbon_dioxide, scaled)
    )
    if total > 1:
        raise refusal(
            "The gas is too thick for the correlation: its absorptivity", total, "below 1"
        )
    return total


@cache
def _coefficients() -> dict[str, list[list[float]]]:
    text = (DATA / "leckner.toml").read_text(encoding="utf-8")
    return dict(tomllib.loads(text)["coefficients"])


def _dilute_emissivity(gas: str, t: float, thickness: float) -> float:
    x = math.log10(thickness)
    rows = enumerate(_coefficients()[gas])
    return math.exp(sum(c * x**i * t**j for i, row in rows for j, c in enumerate(row)))


def _broadening(effective_pressure: float, a: float, b: float, reach: float) -> float:
    return 1 - reach * (a - 1) * (1 - effective_pressure) / (a + b - 1 + effective_pressure)


def _reduced(
    temperature: float, partial_pressure: float, path: float, pressure: float
) -> tuple[float, float]:
    """The correlation's own variables: T / 1000 K, and pressure times path in bar cm."""
    _require_correlated(temperature=temperature)
    require_non_negative(partial_pressure=partial_pressure, path=path)
    _require_within(partial_pressure, pressure)
    return temperature / 1000, _thickness(partial_pressure, path)


def _thickness(partial_pressure: float, path: float) -> float:
    thickness = partial_pressure * path / _BAR_CM
    if thickness > _THICKEST:
        raise refusal("Partial pressure times path", thickness, f"at most {_THICKEST:g} bar cm")
    return thickness


def _require_within(partial_pressure: float, pressure: float) -> None:
    require_positive(pressure=pressure)
    if partial_pressure > pressure * (1 + ROUNDING):
        raise refusal("pressure", pressure, f"at least that of its parts ({partial_pressure:.6g})")


def _require_correlated(**temperatures: float) -> None:
    for name, value in temperatures.items():
        if not _COLDEST <= value <= _HOTTEST:
            raise refusal(name, value, f"from {_COLDEST:g} to {_HOTTEST:g} K for this correlation")
