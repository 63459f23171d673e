"""Roots and integrals by scipy, which is imported only when one is needed."""

from collections.abc import Callable, Sequence


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where `function` is zero, given that its sign differs at `low` and `high`."""
    from scipy.optimize import brentq

    return float(brentq(function, low, high, xtol=1e-300, rtol=1e-14, maxiter=2000))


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
