"""The bare shape of an arrangement, before a scene adds names, insulation and flows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

from heatquiz.exercise.figure.lines import unit
from heatquiz.exercise.figure.model import Item, Spot
from heatquiz.physics.obstruction import Edge, direction
from heatquiz.records import record

MIDDLE_FIRST = (0.5, 0.38, 0.62, 0.25, 0.75, 0.12, 0.88)
SIDES_FIRST = (0.25, 0.75, 0.15, 0.85, 0.38, 0.62, 0.5)


@record
class Face:
    """A stretch of a surface, which radiates to the left of its line."""

    surface: str
    line: tuple[complex, ...]
    names: tuple[Spot, ...] = ()
    """Where its name may go; none, if another stretch bears it."""
    front: tuple[Spot, ...] = ()
    back: tuple[Spot, ...] = ()
    """Where flows may arrive, on either side."""
    rear: tuple[complex, ...] = ()
    """The part of its line that has room for hatching."""
    patch: tuple[complex, ...] = ()
    """Its outline, if it is seen as an area."""


@dataclass
class Drawing:
    summary: str
    faces: list[Face] = field(default_factory=list)
    extras: list[Item] = field(default_factory=list)
    points: dict[str, complex] = field(default_factory=dict)
    spaces: dict[str, tuple[tuple[complex, ...], complex]] = field(default_factory=dict)
    """The space in front of a surface, which a gas may fill, and a place inside it."""
    outside: list[tuple[str, Spot]] = field(default_factory=list)
    """Where surroundings are named."""
    caption: str = ""
    elastic: bool = False
    in_metres: bool = False

    def limited(self, value: float, least: float, most: float) -> float:
        """A size that can be seen; the caption owns up if it is not the true one."""
        if not least <= value <= most:
            self.caption = "not to scale"
        return min(max(value, least), most)


def spots_along(line: Sequence[complex], shares: Sequence[float], side: int) -> tuple[Spot, ...]:
    """Spots at shares of a line's length, on its left (1) or its right (-1)."""
    steps = [(start, end) for start, end in pairwise(line) if start != end] or [(line[0], line[0])]
    reached = list(accumulate(abs(end - start) for start, end in steps))
    spots = []
    for share in shares:
        index = next(k for k, length in enumerate(reached) if length >= share * reached[-1])
        start, end = steps[index]
        heading = unit(end - start)
        spots.append(
            Spot(end - heading * (reached[index] - share * reached[-1]), side * 1j * heading)
        )
    return tuple(spots)


def edge_face(surface: str, line: Sequence[complex], two_faced: bool = False) -> Face:
    """A surface seen edge on. It is named behind, unless another face lies there."""
    ahead, behind = (spots_along(line, MIDDLE_FIRST, side) for side in (1, -1))
    front, back = (spots_along(line, SIDES_FIRST, side) for side in (1, -1))
    if two_faced:
        return Face(surface, tuple(line), ahead, front, front)
    return Face(surface, tuple(line), behind + ahead, front, back, tuple(line))


def as_body(face: Face, middle: complex) -> Face:
    """The outside of a solid, named in its middle if there is room."""
    return replace(face, names=(Spot(middle), *spots_along(face.line, MIDDLE_FIRST, 1)))


def flat_face(surface: str, outline: Sequence[complex], facing: complex, middle: complex) -> Face:
    """A surface seen as an area. Its outline runs anticlockwise; it radiates towards `facing`."""
    closed = (*outline, outline[0])
    edges = [(a, b) for a, b in pairwise(closed) if (unit(b - a) * 1j / facing).real > 0.3]
    rear = (edges[0][0], *(end for _, end in edges))
    back = tuple(Spot(spot.at, -facing) for spot in spots_along(rear, SIDES_FIRST, 1))
    ahead = tuple(replace(spot, at=2 * middle - spot.at, toward=facing) for spot in back)
    names = (Spot(middle), *spots_along(rear, MIDDLE_FIRST, -1))
    return Face(surface, closed, names, ahead, back, rear, tuple(outline))


def arc(
    centre: complex, radius: float, first: float = 0, last: float = math.tau, flatten: float = 1
) -> tuple[complex, ...]:
    steps = max(4, min(160, math.ceil(abs(last - first) * 12)))
    turns = (direction(first + (last - first) * step / steps) for step in range(steps + 1))
    return tuple(centre + radius * complex(turn.real, turn.imag * flatten) for turn in turns)


def bent(start: complex, end: complex, bend: float) -> tuple[complex, ...]:
    """The arc from one place to another that turns left through `bend`."""
    if not bend:
        return start, end
    centre = Edge(start, end, bend).centre
    first = math.atan2((start - centre).imag, (start - centre).real)
    return (start, *arc(centre, abs(start - centre), first, first + bend)[1:-1], end)


def box(corner: complex, opposite: complex) -> tuple[complex, ...]:
    """The corners, anticlockwise from the lower left one."""
    (left, right), (low, high) = (
        sorted((corner.real, opposite.real)),
        sorted((corner.imag, opposite.imag)),
    )
    return complex(left, low), complex(right, low), complex(right, high), complex(left, high)
