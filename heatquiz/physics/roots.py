"""The root of a function between two bounds.

Drawing an exercise or marking an answer often needs one, and importing scipy's would take as long
as all the rest of the app's start.
"""

import math
from collections.abc import Callable

_MOST_STEPS = 2200
"""Enough to halve the widest span of floats down to the smallest."""


def find_root(
    function: Callable[[float], float],
    low: float,
    high: float,
    tolerance: float = 1e-14,
    resolution: float = 1e-300,
) -> float:
    """Where the sign changes, within a relative `tolerance` plus an absolute `resolution`.

    This is Chandrupatla's method: an inverse parabola through the last three points where that is
    monotonic, and otherwise bisection. The root stays between two points throughout. It raises
    `ValueError` if the sign is the same at both bounds, or the function gives NaN.
    """

    def at(x: float) -> float:
        if math.isnan(value := function(x)):
            raise ValueError(f"the function has no value at {x:g}")
        return value

    new, other = float(low), float(high)
    at_new, at_other = at(new), at(other)
    if min(at_new, at_other) > 0 or max(at_new, at_other) < 0:
        raise ValueError(f"the function has the same sign at {low:g} and {high:g}")
    share = 0.5
    for _ in range(_MOST_STEPS):
        best = new if abs(at_new) < abs(at_other) else other
        margin, span = (tolerance * abs(best) + resolution) / 2, abs(other - new)
        if at_new == 0 or at_other == 0 or span <= 2 * margin:
            break
        # A step of at least the margin closes the span from its far side too.
        x = new + min(max(share, margin / span), 1 - margin / span) * (other - new)
        value = at(x)
        if (value < 0) != (at_new < 0):
            new, at_new, other, at_other = other, at_other, new, at_new
        old, at_old, new, at_new = new, at_new, x, value
        place = (new - other) / (old - other)
        height = (at_new - at_other) / (at_old - at_other)
        share = 0.5
        if height * height < place and (1 - height) * (1 - height) < 1 - place:
            near = at_old / (at_other - at_old) * at_new / (at_other - at_new)
            far = at_other / (at_old - at_other) * at_new / (at_old - at_new)
            share = near + far * (old - new) / (other - new)
    return best
