"""Curves given as points joined by straight lines. A repeated abscissa marks a jump."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise


def value_at(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """The curve at `x`: level beyond its ends, and the later value at a jump."""
    after = bisect_right(xs, x)
    if after == 0:
        return ys[0]
    if after == len(xs):
        return ys[-1]
    share = (x - xs[after - 1]) / (xs[after] - xs[after - 1])
    return ys[after - 1] + share * (ys[after] - ys[after - 1])


def stretches(low: float, high: float, corners: Sequence[float]) -> list[tuple[float, float]]:
    """The span from `low` to `high`, cut at each corner that lies in it."""
    if high <= low:
        return []
    return list(pairwise(sorted({low, high, *(x for x in corners if low < x < high)})))
