"""Isothermal grey gases that absorb and emit but do not scatter.

An optical depth τ is the absorption coefficient κ [1/m] times a length [m].
"""

import math

from heatquiz.physics.blackbody import black_intensity, emissive_power
from heatquiz.physics.ranges import (
    refusal,
    require_angle,
    require_fraction,
    require_kelvin,
    require_non_negative,
    require_positive,
    require_whole,
)
from heatquiz.physics.roots import find_root
from heatquiz.physics.special import exponential_integral

_HIGHEST_ORDER = 1000


def expint(n: float, x: float) -> float:
    """Exponential integral Eₙ(x) = ∫ μⁿ⁻² exp(−x/μ) dμ from 0 to 1, for a whole order `n`.

    >>> expint(3, 0)
    0.5
    """
    require_whole(0, n=n)
    require_non_negative(x=x)
    if n > _HIGHEST_ORDER:
        raise refusal("n", n, f"at most {_HIGHEST_ORDER}")
    if x == 0 and n < 2:
        raise refusal("x", x, "positive for the orders 0 and 1")
    return exponential_integral(int(n), x) if x else 1 / (n - 1)


def gas_transmissivity(optical_depth: float, angle: float = 0.0) -> float:
    """Share of a ray that crosses a layer at `angle` to its normal, by Beer: exp(−τ / cos θ).

    >>> round(gas_transmissivity(1), 4)
    0.3679
    """
    return math.exp(-_slant_depth(optical_depth, angle))


def gas_emissivity(optical_depth: float, angle: float = 0.0) -> float:
    """Emissivity of a grey gas along a path or a mean beam length: ε = 1 − exp(−τ / cos θ).

    >>> round(gas_emissivity(0.1), 4)
    0.0952
    """
    return -math.expm1(-_slant_depth(optical_depth, angle))


def path_intensity(
    entering: float, gas_temperature: float, optical_depth: float, angle: float = 0.0
) -> float:
    """Intensity [W/(m² sr)] of a ray after a layer of gas: I = I₀ (1 − ε) + ε σ T⁴ / π.

    This solves the equation of transfer, dI/ds = κ (σT⁴/π − I), with ε = 1 − exp(−τ / cos θ).

    >>> round(path_intensity(1000, 400, 0.5))
    788
    """
    require_non_negative(entering=entering)
    require_kelvin(gas_temperature=gas_temperature)
    emitted = black_intensity(gas_temperature) * gas_emissivity(optical_depth, angle)
    return entering * gas_transmissivity(optical_depth, angle) + emitted


def slab_transmissivity(optical_depth: float) -> float:
    """Share of diffuse radiation that crosses a plane layer of grey gas: 2 E₃(τ).

    >>> round(slab_transmissivity(1), 4)
    0.2194
    """
    require_non_negative(optical_depth=optical_depth)
    return 2 * expint(3, optical_depth)


def slab_emissivity(optical_depth: float) -> float:
    """Hemispherical emissivity of a plane layer of grey gas: 1 − 2 E₃(τ), about 2τ when thin.

    >>> round(slab_emissivity(0.01), 4)
    0.0194
    """
    # By 2 E₃ = exp(−τ) − τ E₂, no nearly equal terms are subtracted for a thin layer.
    return gas_emissivity(optical_depth) + optical_depth * expint(2, optical_depth)


def slab_optical_depth(emissivity: float) -> float:
    """Optical depth at which a plane layer has this `emissivity`: the inverse of 1 − 2 E₃(τ).

    >>> round(slab_optical_depth(0.5), 4)
    0.419
    """
    if not 0 <= emissivity < 1:
        raise refusal("emissivity", emissivity, "0 or more, and below 1")
    normal_depth = -math.log1p(-emissivity)
    return find_root(
        lambda depth: slab_emissivity(depth) - emissivity, normal_depth / 4, 2 * normal_depth
    )


def beam_length(volume: float, area: float) -> float:
    """Mean beam length [m] of a gas `volume` [m³] towards all its walls [m²]: L = 3.6 V / A.

    That is 0.6 times the diameter of a sphere, and 1.8 times the gap between plates.

    >>> round(beam_length(1, 6), 2)
    0.6
    """
    return 0.9 * geometric_beam_length(volume, area)


def geometric_beam_length(volume: float, area: float) -> float:
    """Mean beam length [m] in the limit of a thin gas: L = 4 V / A.

    >>> geometric_beam_length(1, 8)
    0.5
    """
    require_positive(volume=volume, area=area)
    return 4 * volume / area


def gas_wall_flux(
    emissivity: float,
    absorptivity: float,
    gas_temperature: float,
    wall_temperature: float,
    wall_emissivity: float = 1.0,
) -> float:
    """Net flux [W/m²] from a gas of this `emissivity` and `absorptivity` into the wall around it.

    q = ε_w (ε_g σ T_g⁴ − α_g σ T_w⁴) / (1 − (1 − ε_w)(1 − α_g)), for one grey isothermal wall.

    >>> round(gas_wall_flux(0.3, 0.3, 1000, 500))
    15948
    """
    require_fraction(
        emissivity=emissivity, absorptivity=absorptivity, wall_emissivity=wall_emissivity
    )
    require_kelvin(gas_temperature=gas_temperature, wall_temperature=wall_temperature)
    emitted = emissivity * emissive_power(gas_temperature)
    absorbed = absorptivity * emissive_power(wall_temperature)
    if wall_emissivity <= 0:
        return 0.0
    lost_per_bounce = wall_emissivity + absorptivity * (1 - wall_emissivity)
    return wall_emissivity * (emitted - absorbed) / lost_per_bounce


def _slant_depth(optical_depth: float, angle: float) -> float:
    require_non_negative(optical_depth=optical_depth)
    require_angle(0, 90, angle=angle)
    return optical_depth / abs(math.cos(angle))
