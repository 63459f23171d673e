"""Which strings, drawn taut from corner to corner, give the exchange between two surfaces."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

from heatquiz.physics.obstruction import TOLERANCE, Edge, Limit, bundles, direction, size_of

Strings: TypeAlias = dict[tuple[int, int], int]
"""How often each string counts. Edge k has the corners 2k and 2k + 1."""


def taut_strings(
    edges: tuple[Edge, ...], owners: Sequence[str]
) -> dict[frozenset[str], Strings | None]:
    """For each pair in sight, strings that add up to twice its length times view factor.

    None where a string runs along an arc. A bundle's measure is a difference of positions along
    the directions at which it begins and ends; most cancel, and the rest pair up into strings.
    """
    counts: dict[frozenset[str], dict[float, Counter[Limit]]] = defaultdict(
        lambda: defaultdict(Counter)
    )
    found = [bundle for bundle in bundles(edges) if min(bundle.ends) >= 0]
    start = min((bundle.first for bundle in found), default=0.0)
    for bundle in found:
        pair = frozenset(owners[end] for end in bundle.ends)
        half_turn = abs(bundle.last - start - math.pi) < TOLERANCE / 100
        for angle, sign in ((bundle.first, -1), (start, -1) if half_turn else (bundle.last, 1)):
            weight = sign * (3 - len(pair))
            counts[pair][angle][bundle.high] += weight
            counts[pair][angle][bundle.low] -= weight
    return {pair: _paired(by_angle, edges) for pair, by_angle in counts.items()}


def _paired(by_angle: dict[float, Counter[Limit]], edges: tuple[Edge, ...]) -> Strings | None:
    corners = [point for edge in edges for point in (edge.start, edge.end)]
    gap = 100 * TOLERANCE * size_of(edges)
    strings: Strings = {}
    for angle, counts in by_angle.items():
        left = {limit: count for limit, count in counts.items() if count}
        if any(limit.radius for limit in left):
            return None
        turned = {limit: limit.centre * direction(-angle) for limit in left}
        while left:
            level = turned[next(iter(left))].imag
            line = [limit for limit in left if abs(turned[limit].imag - level) < gap]
            weight = 0
            for near, far in pairwise(sorted(line, key=lambda limit: turned[limit].real)):
                weight -= left[near]
                if weight:
                    strings[corners.index(near.centre), corners.index(far.centre)] = weight
            left = {limit: count for limit, count in left.items() if limit not in line}
    return strings
