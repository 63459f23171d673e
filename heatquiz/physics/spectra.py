"""Total values of properties that vary with wavelength.

A *banded* property has one value below its first edge, one between each two and one beyond the
last. A *linear* one runs straight from point to point and stays level beyond its ends. A source
spectrum runs straight too, but is zero beyond its ends. A repeated wavelength marks a jump.

Weigh with the surface's own temperature for its emissivity, and with the source for its
absorptivity, reflectivity or transmissivity.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from heatquiz.physics.bands import band_fraction, band_fraction_between
from heatquiz.physics.blackbody import wien_peak
from heatquiz.physics.errors import RangeError
from heatquiz.physics.numerics import integral
from heatquiz.physics.polylines import stretches, value_at
from heatquiz.physics.ranges import (
    each,
    require_entries,
    require_finite,
    require_fraction,
    require_length,
    require_non_negative,
    require_order,
    require_rising,
)


def banded_total(edges: Sequence[float], values: Sequence[float], temperature: float) -> float:
    """Total of a banded property for a black body at `temperature` [K]: Σ vᵢ ΔFᵢ.

    There is one more of `values` than of `edges` [m].

    >>> round(banded_total([1e-6], [0.4, 0.2], 3000), 4)
    0.2546
    """
    _require_bands(edges, values)
    bands = pairwise((0.0, *edges, math.inf))
    return sum(
        value * band_fraction_between(shortest, longest, temperature)
        for value, (shortest, longest) in zip(values, bands, strict=True)
    )


def linear_total(
    wavelengths: Sequence[float], values: Sequence[float], temperature: float
) -> float:
    """Total of a piecewise-linear property for a black body at `temperature` [K]: ∫ v dF.

    >>> round(linear_total([1e-6, 3e-6], [0.9, 0.1], 2000), 3)
    0.459
    """
    _require_points(wavelengths, values)
    require_fraction(**each("values", values))
    total = values[0] * band_fraction(wavelengths[0], temperature)
    for (start, end), (first, last) in zip(pairwise(wavelengths), pairwise(values), strict=True):
        total += first * band_fraction_between(start, end, temperature)
        if first != last and start < end and temperature > 0:
            total += (last - first) * _ramp_total(start, end, temperature)
    return total + values[-1] * band_fraction_between(wavelengths[-1], math.inf, temperature)


def banded_total_for_source(
    edges: Sequence[float],
    values: Sequence[float],
    source_wavelengths: Sequence[float],
    source_spectrum: Sequence[float],
) -> float:
    """Total of a banded property for a piecewise-linear source: ∫ v G_λ dλ / ∫ G_λ dλ.

    >>> round(banded_total_for_source([1e-6], [0.8, 0.4], [0, 2e-6], [0, 5e9]), 4)
    0.5
    """
    _require_bands(edges, values)
    corners = [0.0, *(edge for edge in edges for _ in range(2))]
    levels = [value for value in values for _ in range(2)][:-1]
    return linear_total_for_source(corners, levels, source_wavelengths, source_spectrum)


def linear_total_for_source(
    wavelengths: Sequence[float],
    values: Sequence[float],
    source_wavelengths: Sequence[float],
    source_spectrum: Sequence[float],
) -> float:
    """Total of a piecewise-linear property for a piecewise-linear source: ∫ v G_λ dλ / ∫ G_λ dλ.

    >>> round(linear_total_for_source([0, 2e-6], [0, 1], [0, 2e-6], [0, 5e9]), 4)
    0.6667
    """
    _require_points(wavelengths, values)
    require_fraction(**each("values", values))
    _require_spectrum(source_wavelengths, source_spectrum, "source_")
    incident = spectrum_flux(source_wavelengths, source_spectrum)
    if incident == 0:
        raise RangeError("The source spectrum carries no power, so it cannot weigh a property.")
    corners = (*wavelengths, *source_wavelengths)
    weighted = 0.0
    for start, end in stretches(source_wavelengths[0], source_wavelengths[-1], corners):
        # The product of two lines is a parabola, which Gauss's two points integrate exactly.
        middle, half = (start + end) / 2, (end - start) / 2
        for node in (middle - half / math.sqrt(3), middle + half / math.sqrt(3)):
            source = value_at(node, source_wavelengths, source_spectrum)
            weighted += half * source * value_at(node, wavelengths, values)
    return weighted / incident


def spectrum_flux(
    wavelengths: Sequence[float],
    spectrum: Sequence[float],
    shortest: float = 0.0,
    longest: float = math.inf,
) -> float:
    """Flux density [W/m²] under a piecewise-linear `spectrum` [W/m³], or under a band of it.

    >>> round(spectrum_flux([0, 1e-6, 2e-6], [0, 1e9, 0]))
    1000
    """
    _require_spectrum(wavelengths, spectrum)
    require_non_negative(shortest=shortest)
    require_order(shortest=shortest, longest=longest)
    low, high = max(shortest, wavelengths[0]), min(longest, wavelengths[-1])
    return math.fsum(
        (end - start) * value_at((start + end) / 2, wavelengths, spectrum)
        for start, end in stretches(low, high, wavelengths)
    )


def spectral_value(
    wavelength: float, wavelengths: Sequence[float], values: Sequence[float]
) -> float:
    """Value of a piecewise-linear curve at `wavelength` [m]; it stays level beyond its ends.

    >>> round(spectral_value(1.5e-6, [1e-6, 2e-6], [0.8, 0.4]), 4)
    0.6
    """
    require_non_negative(wavelength=wavelength)
    _require_points(wavelengths, values)
    return float(value_at(wavelength, wavelengths, values))


def _ramp_total(start: float, end: float, temperature: float) -> float:
    """The total of a property that climbs from 0 to 1 across a band, integrated by parts."""
    breaks = [wien_peak(temperature) * 10**power for power in range(-1, 6)]
    area = integral(lambda at: band_fraction_between(at, end, temperature), start, end, breaks)
    return area / (end - start)


def _require_bands(edges: Sequence[float], values: Sequence[float]) -> None:
    require_length(len(edges) + 1, "one more than there are edges", values=values)
    _require_wavelengths("edges", edges, fewest=0)
    require_fraction(**each("values", values))


def _require_points(wavelengths: Sequence[float], values: Sequence[float]) -> None:
    _require_wavelengths("wavelengths", wavelengths, fewest=1)
    require_length(len(wavelengths), "one for each wavelength", values=values)
    require_finite(**each("values", values))


def _require_spectrum(
    wavelengths: Sequence[float], spectrum: Sequence[float], prefix: str = ""
) -> None:
    _require_wavelengths(f"{prefix}wavelengths", wavelengths, fewest=2)
    require_length(len(wavelengths), "one for each wavelength", **{f"{prefix}spectrum": spectrum})
    require_non_negative(**each(f"{prefix}spectrum", spectrum))


def _require_wavelengths(name: str, wavelengths: Sequence[float], fewest: int) -> None:
    require_entries(fewest, **{name: wavelengths})
    require_non_negative(**each(name, wavelengths))
    require_rising(**{name: wavelengths})
