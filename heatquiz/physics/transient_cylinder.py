"""A long cylinder, uniform at first, that is put into a fluid: the exact Bessel series.

    θ = (T − T_fluid) / (T_start − T_fluid) = Σ Cₙ exp(−ζₙ² Fo) J₀(ζₙ r/R)

The Biot number h R / k and the Fourier number a t / R² are formed with the radius R, and a
`position` is r/R: 0 on the axis, 1 at the surface. From Fo = 0.2 on, one term is enough.
"""

import math
from collections.abc import Callable
from functools import lru_cache

from heatquiz.physics.errors import RangeError
from heatquiz.physics.ranges import (
    refusal,
    require_fraction,
    require_non_negative,
    require_positive,
    require_whole,
)
from heatquiz.physics.roots import find_root
from heatquiz.physics.special import bessel

_EARLIEST = 1e-5  # Fourier number; the series then takes 600 terms
_NEGLIGIBLE = 36.0  # a term that has decayed by e⁻³⁶ is below rounding
_MOST_TERMS = 1000


def cylinder_eigenvalue(biot: float, term: float = 1.0) -> float:
    """Root ζₙ of ζ J₁(ζ) = Bi J₀(ζ), for the first `term` of the cylinder's series or a later one.

    >>> round(cylinder_eigenvalue(1), 4)
    1.2558
    """
    require_positive(biot=biot)
    require_whole(1, term=term)
    if term > _MOST_TERMS:
        raise refusal("term", term, f"at most {_MOST_TERMS}")
    return _eigenvalue(biot, int(term))


def cylinder_coefficient(biot: float, term: float = 1.0) -> float:
    """Coefficient Cₙ of the cylinder's series: 2 J₁(ζ) / (ζ (J₀²(ζ) + J₁²(ζ))).

    >>> round(cylinder_coefficient(1), 4)
    1.2071
    """
    root = cylinder_eigenvalue(biot, term)
    j0, j1 = bessel(root)
    return 2 * j1 / (root * (j0 * j0 + j1 * j1))


def cylinder_temperature_ratio(biot: float, fourier: float, position: float = 0.0) -> float:
    """Share θ of the first temperature difference that is left at a `position` in the cylinder.

    >>> round(cylinder_temperature_ratio(1, 1), 4)
    0.2494
    """
    require_fraction(position=position)
    return _series(biot, fourier, lambda root: bessel(root * position)[0])


def cylinder_heat_fraction(biot: float, fourier: float) -> float:
    """Share of its final heat that the cylinder has taken up or given off: 1 − mean θ.

    >>> round(cylinder_heat_fraction(1, 1), 4)
    0.7967
    """
    return 1 - _series(biot, fourier, lambda root: 2 * bessel(root)[1] / root)


def cylinder_fourier_number(biot: float, ratio: float, position: float = 0.0) -> float:
    """Fourier number at which θ has fallen to `ratio` at a `position` in the cylinder.

    >>> round(cylinder_fourier_number(1, 0.2494), 3)
    1.0
    """
    if not 0 < ratio < 1:
        raise refusal("ratio", ratio, "above 0 and below 1")

    def excess(fourier: float) -> float:
        return cylinder_temperature_ratio(biot, fourier, position) - ratio

    # No coefficient reaches 2, so the first term has fallen far enough by then.
    late = 1 + (math.log(2) - math.log(ratio)) / cylinder_eigenvalue(biot) ** 2
    early = late
    while excess(early) < 0:
        if early == _EARLIEST:
            raise RangeError(
                f"θ is {ratio:.6g} before Fo = {_EARLIEST:g}, too soon for the series."
            )
        late, early = early, max(early / 4, _EARLIEST)
    return find_root(excess, early, late)


def _series(biot: float, fourier: float, shape: Callable[[float], float]) -> float:
    require_positive(biot=biot)
    require_non_negative(fourier=fourier)
    if fourier == 0:
        return 1.0
    if fourier < _EARLIEST:
        raise refusal("fourier", fourier, f"0, or at least {_EARLIEST:g} for the series")
    total = 0.0
    for term in range(1, int(math.sqrt(_NEGLIGIBLE / fourier) / math.pi) + 3):
        root = _eigenvalue(biot, term)
        total += cylinder_coefficient(biot, term) * math.exp(-root * root * fourier) * shape(root)
    return min(1.0, max(0.0, total))


@lru_cache(maxsize=2 * _MOST_TERMS)
def _eigenvalue(biot: float, term: int) -> float:
    def imbalance(root: float) -> float:
        j0, j1 = bessel(root)
        return root * j1 - biot * j0

    return find_root(imbalance, (term - 1) * math.pi, term * math.pi)
