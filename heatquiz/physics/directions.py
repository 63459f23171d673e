"""Solid angles, intensity, and means over the hemisphere.

Angles are in radians. A zenith angle θ is taken from the normal, and an azimuth φ around it.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, pi, sin

from heatquiz.physics.numerics import integral
from heatquiz.physics.polylines import stretches, value_at
from heatquiz.physics.ranges import (
    each,
    require_angle,
    require_entries,
    require_finite,
    require_length,
    require_non_negative,
    require_order,
    require_positive,
    require_rising,
)
from heatquiz.physics.view_factors_3d import element_to_element


def solid_angle(area: float, distance: float, angle: float = 0.0) -> float:
    """Solid angle [sr] of a small `area` [m²] tilted by `angle` from the view: Ω = A cos θ / d².

    >>> round(solid_angle(1e-4, 0.5), 6)
    0.0004
    """
    require_positive(area=area)
    require_angle(0, 90, angle=angle)
    return pi * element_to_element(area, distance, 0.0, angle)


def cone_solid_angle(half_angle: float) -> float:
    """Solid angle [sr] of a cone: Ω = 2π (1 − cos θ).

    >>> round(cone_solid_angle(pi / 2) / pi, 4)
    2.0
    """
    require_angle(0, 180, half_angle=half_angle)
    return 4 * pi * sin(half_angle / 2) ** 2


def sector_solid_angle(inner: float, outer: float, azimuth: float = 2 * pi) -> float:
    """Solid angle [sr] between two zenith angles, `azimuth` wide: Ω = φ (cos θ₁ − cos θ₂).

    >>> round(sector_solid_angle(0, pi / 3, 2), 4)
    1.0
    """
    _require_sector(inner, outer, azimuth, 180)
    return 2 * azimuth * sin((outer + inner) / 2) * sin((outer - inner) / 2)


def cone_fraction(half_angle: float) -> float:
    """Share of diffuse emission that goes into a cone about the normal: sin²θ.

    >>> round(cone_fraction(pi / 4), 4)
    0.5
    """
    require_angle(0, 90, half_angle=half_angle)
    return sin(half_angle) ** 2


def sector_fraction(inner: float, outer: float, azimuth: float = 2 * pi) -> float:
    """Share of diffuse emission between two zenith angles: (sin²θ₂ − sin²θ₁) φ / 2π.

    >>> round(sector_fraction(pi / 6, pi / 3, pi), 4)
    0.25
    """
    _require_sector(inner, outer, azimuth, 90)
    return sin(outer + inner) * sin(outer - inner) * azimuth / (2 * pi)


def diffuse_intensity(flux: float) -> float:
    """Intensity [W/(m² sr)] of a diffuse surface that sends out `flux` [W/m²]: I = J / π.

    >>> round(diffuse_intensity(1000), 1)
    318.3
    """
    require_non_negative(flux=flux)
    return flux / pi


def intercepted_power(
    intensity: float,
    area_from: float,
    area_to: float,
    distance: float,
    angle_from: float = 0.0,
    angle_to: float = 0.0,
) -> float:
    """Power [W] that one small area sends to another: I A₁ cos θ₁ A₂ cos θ₂ / d².

    >>> round(intercepted_power(1e4, 1e-4, 1e-4, 0.1), 6)
    0.01
    """
    require_non_negative(intensity=intensity)
    require_positive(area_from=area_from)
    return pi * intensity * area_from * element_to_element(area_to, distance, angle_from, angle_to)


def banded_hemispherical(edges: Sequence[float], values: Sequence[float]) -> float:
    """Hemispherical mean of a value that steps at the zenith angles `edges`: Σ vᵢ Δ(sin²θ).

    There is one more of `values` than of `edges`. For an intensity, π times the mean is the flux.

    >>> round(banded_hemispherical([pi / 4], [0.9, 0.3]), 4)
    0.6
    """
    require_length(len(edges) + 1, "one more than there are edges", values=values)
    _require_directions("edges", edges, values)
    rings = pairwise((0.0, *(min(edge, pi / 2) for edge in edges), pi / 2))
    return sum(value * sector_fraction(*ring) for value, ring in zip(values, rings, strict=True))


def linear_hemispherical(angles: Sequence[float], values: Sequence[float]) -> float:
    """Hemispherical mean of a value that is piecewise linear in the zenith angle: ∫ v sin 2θ dθ.

    The value stays level beyond the first and last of `angles`.

    >>> round(linear_hemispherical([0, pi / 2], [0.8, 0]), 4)
    0.4
    """
    require_entries(1, angles=angles)
    require_length(len(angles), "one for each angle", values=values)
    _require_directions("angles", angles, values)
    return sum(
        integral(lambda angle: value_at(angle, angles, values) * 2 * sin(angle) * cos(angle), *ring)
        for ring in stretches(0.0, pi / 2, angles)
    )


def cosine_hemispherical(normal_value: float, exponent: float = 1.0) -> float:
    """Hemispherical mean of a value that falls off as cosⁿθ from the normal: 2 v₀ / (n + 2).

    >>> round(cosine_hemispherical(0.9), 4)
    0.6
    """
    require_non_negative(normal_value=normal_value, exponent=exponent)
    return 2 * normal_value / (exponent + 2)


def _require_sector(inner: float, outer: float, azimuth: float, widest_degrees: float) -> None:
    require_angle(0, widest_degrees, inner=inner, outer=outer)
    require_order(inner=inner, outer=outer)
    require_angle(0, 360, azimuth=azimuth)


def _require_directions(name: str, angles: Sequence[float], values: Sequence[float]) -> None:
    require_angle(0, 90, **each(name, angles))
    require_rising(**{name: angles})
    require_finite(**each("values", values))
