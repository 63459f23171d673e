"""Smooth surfaces by electromagnetic theory: insulators, metals and panes, seen from vacuum.

A material has the `refractive_index` n and the `extinction_index` k, which is zero for a clear
insulator. Radiation is unpolarised. Real surfaces are rough or oxidised and emit more.
"""

import cmath
import math

from heatquiz.physics.constants import SECOND_RADIATION_CONSTANT
from heatquiz.physics.errors import RangeError
from heatquiz.physics.grey_gases import gas_emissivity, gas_transmissivity
from heatquiz.physics.numerics import integral
from heatquiz.physics.ranges import (
    require_angle,
    require_fraction,
    require_kelvin,
    require_non_negative,
    require_positive,
)

_VACUUM_IMPEDANCE = 376.7303  # Ω
_HAGEN_RUBENS = 4 * math.sqrt(math.pi / _VACUUM_IMPEDANCE)
# The mean of √(C₂/λT) under Planck's curve is Γ(9/2) ζ(9/2) / (π⁴/15).
_MEAN_ROOT = math.gamma(4.5) * 1.0547075107614543 * 15 / math.pi**4
_GOOD_CONDUCTOR = 0.5  # the estimates are first terms of a series in the emissivity


def fresnel_reflectivity(
    refractive_index: float, extinction_index: float = 0.0, angle: float = 0.0
) -> float:
    """Reflectivity of a smooth surface at `angle` [rad] to its normal, by Fresnel's equations.

    On the normal it is ((n − 1)² + k²) / ((n + 1)² + k²).

    >>> round(fresnel_reflectivity(1.5), 4)
    0.04
    """
    pairs = _polarisations(refractive_index, extinction_index, angle)
    return sum(abs((outside - inside) / (outside + inside)) ** 2 for outside, inside in pairs) / 2


def fresnel_emissivity(
    refractive_index: float, extinction_index: float = 0.0, angle: float = 0.0
) -> float:
    """Directional emissivity of a smooth, thick body at `angle` [rad] to its normal: 1 − ρ(θ).

    >>> round(fresnel_emissivity(1.5, 0, math.radians(80)), 3)
    0.612
    """
    return sum(
        2 * (outside * inside.conjugate()).real / abs(outside + inside) ** 2
        for outside, inside in _polarisations(refractive_index, extinction_index, angle)
    )


def fresnel_hemispherical(refractive_index: float, extinction_index: float = 0.0) -> float:
    """Hemispherical emissivity of a smooth, thick body: ∫ ε(θ) sin 2θ dθ.

    It is a little below the normal value for an insulator, and up to a third above for a metal.

    >>> round(fresnel_hemispherical(1.5), 3)
    0.908
    """
    index = (refractive_index, extinction_index)
    critical = [math.asin(refractive_index)] if 0 < refractive_index < 1 else []
    return integral(
        lambda angle: fresnel_emissivity(*index, angle) * math.sin(2 * angle),
        0.0,
        math.pi / 2,
        critical,
    )


def metal_spectral_emissivity(resistivity: float, wavelength: float) -> float:
    """Normal spectral emissivity of a polished metal, by Hagen and Rubens: ε = 0.365 √(r / λ).

    `resistivity` r is in Ω m. The estimate suits wavelengths [m] beyond about 5 µm.

    >>> round(metal_spectral_emissivity(1.7e-8, 10e-6), 3)
    0.015
    """
    require_positive(resistivity=resistivity, wavelength=wavelength)
    return _metal_estimate(resistivity / wavelength)


def metal_emissivity(resistivity: float, temperature: float) -> float:
    """Normal total emissivity of a polished metal at `temperature` [K]: ε = 5.75 √(r T).

    It is the Hagen-Rubens law weighed by Planck's, with the `resistivity` r in Ω m.

    >>> round(metal_emissivity(1.7e-8, 300), 3)
    0.013
    """
    require_positive(resistivity=resistivity)
    require_kelvin(temperature=temperature)
    return _metal_estimate(resistivity * temperature * _MEAN_ROOT**2 / SECOND_RADIATION_CONSTANT)


def pane_transmissivity(face_reflectivity: float, optical_depth: float = 0.0) -> float:
    """Transmissivity of a pane, all inner reflections summed: t (1 − ρ)² / (1 − ρ² t²).

    Each face reflects ρ, and one pass through the glass lets t = exp(−τ) through.

    >>> round(pane_transmissivity(0.04), 4)
    0.9231
    """
    require_fraction(face_reflectivity=face_reflectivity)
    through = gas_transmissivity(optical_depth)
    if face_reflectivity >= 1:
        return 0.0
    entering = 1 - face_reflectivity
    not_returned = entering + face_reflectivity * gas_emissivity(optical_depth)
    return through * entering**2 / (not_returned * (1 + face_reflectivity * through))


def pane_reflectivity(face_reflectivity: float, optical_depth: float = 0.0) -> float:
    """Reflectivity of a pane, all inner reflections summed: ρ (1 + t τ_pane), t = exp(−τ).

    >>> round(pane_reflectivity(0.04), 4)
    0.0769
    """
    transmitted = pane_transmissivity(face_reflectivity, optical_depth)
    return face_reflectivity * (1 + gas_transmissivity(optical_depth) * transmitted)


def _polarisations(n: float, k: float, angle: float) -> tuple[tuple[complex, complex], ...]:
    """For each polarisation the pair (a, b) whose reflected amplitude is (a − b) / (a + b)."""
    require_positive(refractive_index=n)
    require_non_negative(extinction_index=k)
    require_angle(0, 90, angle=angle)
    permittivity = complex(n, k) ** 2
    cosine = abs(math.cos(angle))
    inside = cmath.sqrt(permittivity - 1 + cosine**2)
    return (cosine, inside), (permittivity * cosine, inside)


def _metal_estimate(resistance: float) -> float:
    emissivity = _HAGEN_RUBENS * math.sqrt(resistance)
    if emissivity > _GOOD_CONDUCTOR:
        raise RangeError(
            f"The estimate gives the emissivity {emissivity:.3g}, but holds only for good "
            f"conductors, up to {_GOOD_CONDUCTOR}. Check that the resistivity is in Ω m."
        )
    return emissivity
