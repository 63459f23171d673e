"""Crossed strings in any cross-section of lines and arcs, with obstruction.

Length times view factor is half the measure ∫∫ dp dθ of the straight lines that join two surfaces
freely, where θ is a line's direction and p its distance from the origin. Between the directions
in which two corners or tangents line up, the lines fall into bundles that all meet the same edges,
and each bundle's measure has a closed form. The sum is exact: it is Hottel's strings, drawn taut.

An edge runs from one point to the next, radiates to its left, and turns through its `bend` [rad]:
0 is straight, positive is hollow and negative bulges. `xs` and `ys` hold two values for each edge.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from heatquiz.physics.errors import RangeError
from heatquiz.records import record

MOST_EDGES = 40
TOLERANCE = 1e-9
OUTSIDE = -1
BACK = -2
_OFF_CENTRE = 1 / math.e
"""Where a bundle is probed. Its middle line may run through the point where two tubes touch."""


class Fault(IntEnum):
    NONE = 0
    DEGENERATE = 1
    OBSTRUCTED = 2
    BACK_IN_VIEW = 3
    LEAK = 4


@record(slots=True)
class Edge:
    start: complex
    end: complex
    bend: float

    @property
    def centre(self) -> complex:
        chord = self.end - self.start
        return self.start + chord / 2 + 0.5j * chord / math.tan(self.bend / 2)

    def crossings(self, turn: complex, offset: float) -> Iterator[tuple[float, bool]]:
        """Where the edge, once turned, meets the line y = offset, and whether it faces +x there."""
        start, end = self.start * turn, self.end * turn
        if not self.bend:
            if (start.imag > offset) != (end.imag > offset):
                share = (offset - start.imag) / (end.imag - start.imag)
                yield start.real + share * (end.real - start.real), start.imag > offset
            return
        centre = self.centre * turn
        squared = abs(start - centre) ** 2 - (offset - centre.imag) ** 2
        for side in (-1, 1) if squared > 0 else ():
            x = centre.real + side * math.sqrt(squared)
            if _leftness(start, end, complex(x, offset)) * self.bend < 0:
                yield x, side * self.bend < 0


class Limit(NamedTuple):
    """What bounds a bundle: a corner, or the tangent to a circle at a signed radius."""

    centre: complex
    radius: float


class Bundle(NamedTuple):
    """The lines between two limits and two directions that join two edges."""

    ends: tuple[int, int]
    low: Limit
    high: Limit
    first: float
    last: float

    @property
    def exchange(self) -> float:
        swing = direction(self.last) - direction(self.first)
        straight = ((self.high.centre - self.low.centre) * swing.conjugate()).real
        return (straight + (self.high.radius - self.low.radius) * (self.last - self.first)) / 2


def exchange_length(
    xs: Sequence[float],
    ys: Sequence[float],
    bends: Sequence[float],
    owners: Sequence[float],
    source: float,
    target: float,
) -> float:
    """Length times view factor [m] between two surfaces of a long duct, by taut strings.

    `owners` numbers the surface that each edge belongs to. Two unit strips, 1 m apart:

    >>> round(exchange_length([0, 1, 1, 0], [0, 0, 1, 1], [0, 0], [1, 2], 1, 2), 4)
    0.4142
    """
    if len(owners) != len(bends):
        raise RangeError("exchange_length needs one owner for each edge.")
    return sum(
        length * ((owners[i], owners[j]) == (source, target))
        + length * ((owners[j], owners[i]) == (source, target))
        for (i, j), length in _exchanges(edges_from(xs, ys, bends)).items()
        if min(i, j) >= 0
    )


def section_fault(
    xs: Sequence[float], ys: Sequence[float], bends: Sequence[float], closed: float, clear: float
) -> float:
    """0 for a sound cross-section, or the number of its fault.

    1: an edge has no length or crosses another. 2: it should be `clear`, but a view is obstructed.
    3: the back of an edge is in view. 4: it should be `closed`, but radiation escapes.

    >>> section_fault([0, 1, 1, 0], [0, 0, 1, 1], [0, 0], 1, 1)
    4.0
    """
    return float(_fault(edges_from(xs, ys, bends), bool(closed), bool(clear)))


def edges_from(
    xs: Sequence[float], ys: Sequence[float], bends: Sequence[float]
) -> tuple[Edge, ...]:
    if not len(xs) == len(ys) == 2 * len(bends) or not 0 < len(bends) <= MOST_EDGES:
        raise RangeError(f"A section needs 1 to {MOST_EDGES} edges, each with two x and two y.")
    points = list(map(complex, xs, ys))
    return tuple(map(Edge, points[::2], points[1::2], bends))


def direction(angle: float) -> complex:
    return complex(math.cos(angle), math.sin(angle))


def size_of(edges: tuple[Edge, ...]) -> float:
    return max(abs(point - edges[0].start) for edge in edges for point in (edge.start, edge.end))


def bundles(edges: tuple[Edge, ...]) -> Iterator[Bundle]:
    """Every bundle that leaves an edge. Its other end is an edge's index, OUTSIDE or BACK."""
    gap = TOLERANCE * size_of(edges)
    limits = _limits(edges, gap)
    angles = _alignments(limits)
    for first, last in pairwise([*angles, angles[0] + math.pi]):
        turn = direction(-(first + last) / 2)
        order = sorted(((it.centre * turn).imag + it.radius, k) for k, it in enumerate(limits))
        for (below, low), (above, high) in pairwise(order):
            for ends in _joined(edges, turn, below + _OFF_CENTRE * (above - below), gap):
                yield Bundle(ends, limits[low], limits[high], first, last)


def _limits(edges: tuple[Edge, ...], gap: float) -> list[Limit]:
    found = [Limit(point, 0.0) for edge in edges for point in (edge.start, edge.end)]
    for arc in (edge for edge in edges if edge.bend):
        found += [Limit(arc.centre, side * abs(arc.start - arc.centre)) for side in (-1, 1)]
    distinct: list[Limit] = []
    for new in found:
        if all(abs(new.centre - it.centre) + abs(new.radius - it.radius) > gap for it in distinct):
            distinct.append(new)
    return distinct


def _alignments(limits: list[Limit]) -> list[float]:
    """The directions, from 0 to π, in which two limits lie on one line."""
    found = [0.0]
    for one, other in combinations(limits, 2):
        span, step = one.centre - other.centre, other.radius - one.radius
        if span and abs(step) <= abs(span) * (1 + TOLERANCE):
            tilt = math.asin(max(-1.0, min(1.0, step / abs(span))))
            found.append((math.atan2(span.imag, span.real) - tilt) % math.pi)
    found = [*sorted(found), math.pi]
    return [angle for angle, following in pairwise(found) if following - angle > TOLERANCE / 100]


def _joined(
    edges: tuple[Edge, ...], turn: complex, offset: float, gap: float
) -> Iterator[tuple[int, int]]:
    # The gap puts the two faces of a thin sheet in their right order.
    hits = sorted(
        (x + gap * forward, forward, index)
        for index, edge in enumerate(edges)
        for x, forward in edge.crossings(turn, offset)
    )
    beyond = [(0.0, True, OUTSIDE), *hits, (0.0, False, OUTSIDE)]
    for (_, near_forward, near), (_, far_forward, far) in pairwise(beyond):
        ends = (near if near_forward else BACK, BACK if far_forward else far)
        if max(ends) >= 0:
            yield ends


@lru_cache(maxsize=64)
def _exchanges(edges: tuple[Edge, ...]) -> dict[tuple[int, int], float]:
    if any(_is_degenerate(edge, edges) for edge in edges):
        raise RangeError("An edge of the section has no length, or crosses another.")
    totals: dict[tuple[int, int], float] = defaultdict(float)
    for bundle in bundles(edges):
        totals[bundle.ends] += bundle.exchange
    return dict(totals)


def _leftness(start: complex, end: complex, point: complex) -> float:
    return ((point - start) * (end - start).conjugate()).imag


def _is_degenerate(edge: Edge, edges: tuple[Edge, ...]) -> bool:
    size = size_of(edges)

    def straddles(one: Edge, other: Edge) -> bool:
        sides = [_leftness(one.start, one.end, point) for point in (other.start, other.end)]
        return min(sides) < -TOLERANCE * size**2 and max(sides) > TOLERANCE * size**2

    if not (abs(edge.end - edge.start) > TOLERANCE * size and abs(edge.bend) < math.tau):
        return True
    straight = (other for other in edges if not (edge.bend or other.bend))
    return any(straddles(edge, other) and straddles(other, edge) for other in straight)


@lru_cache(maxsize=64)
def _fault(edges: tuple[Edge, ...], closed: bool, clear: bool) -> Fault:
    size = size_of(edges)
    if any(_is_degenerate(edge, edges) for edge in edges):
        return Fault.DEGENERATE
    if clear and any(
        edge.bend < 0 or _leftness(edge.start, edge.end, point) < -TOLERANCE * size**2
        for edge in edges
        for other in edges
        for point in (other.start, other.end)
    ):
        return Fault.OBSTRUCTED
    lost = {min(ends) for ends, length in _exchanges(edges).items() if length > 1e-7 * size}
    if BACK in lost:
        return Fault.BACK_IN_VIEW
    return Fault.LEAK if closed and OUTSIDE in lost else Fault.NONE
