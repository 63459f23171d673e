"""Minima and integrals by scipy, which is imported only when one is needed."""

from collections.abc import Callable, Sequence


def integral(
    function: Callable[[float], float], low: float, high: float, breaks: Sequence[float] = ()
) -> float:
    """The integral from `low` to `high`. `breaks` are places where the integrand turns sharply."""
    from scipy.integrate import quad

    points = [point for point in breaks if low < point < high] or None
    # With full_output, scipy does not print a warning when rounding stops it short of epsrel.
    result = quad(
        function, low, high, points=points, epsabs=0, epsrel=1e-10, limit=200, full_output=True
    )
    return float(result[0])


def find_minimum(function: Callable[[float], float], low: float, high: float) -> float:
    """Where `function`, which has one dip, is least from `low` to `high`; that may be an end."""
    from scipy.optimize import minimize_scalar

    found = minimize_scalar(
        lambda x: function(float(x)), bounds=(low, high), method="bounded", options={"xatol": 1e-9}
    )
    return min((low, high, float(found.x)), key=function)


def gauss_points(low: float, high: float) -> tuple[list[float], list[float]]:
    """Places and weights that integrate a bell curve across the span to about ten digits."""
    from scipy.special import roots_legendre

    places, weights = roots_legendre(32)
    return [low + (high - low) * (1 + float(place)) / 2 for place in places], weights.tolist()
