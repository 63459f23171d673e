"""Lines among dots and cells. A cell is two dots wide and four high; y runs downwards."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

Cell: TypeAlias = tuple[int, int]
"""Column and row."""


def cell_of(place: complex) -> Cell:
    return math.floor(place.real / 2), math.floor(place.imag / 4)


def middle_of(cell: Cell) -> complex:
    return complex(2 * cell[0] + 1, 4 * cell[1] + 2)


def unit(direction: complex) -> complex:
    return direction / abs(direction) if direction else 0j


def compass(direction: complex) -> complex:
    """The nearest of the four directions along the rows and columns."""
    if abs(direction.real) > abs(direction.imag) * 1.001:
        return complex(math.copysign(1, direction.real))
    return complex(0, math.copysign(1, direction.imag))


def is_square(points: Sequence[complex]) -> bool:
    """Whether it runs only along rows and columns."""
    steps = (end - start for start, end in pairwise(points))
    return all(min(abs(step.real), abs(step.imag)) <= 1e-6 * abs(step) for step in steps)


def cells_between(start: Cell, end: Cell) -> list[Cell]:
    across, down = end[0] - start[0], end[1] - start[1]
    steps = max(abs(across), abs(down), 1)
    shares = (step / steps for step in range(steps + 1))
    return [(start[0] + round(across * t), start[1] + round(down * t)) for t in shares]


def stretches_inside(outline: Sequence[complex], y: float) -> list[tuple[float, float]]:
    """Where the level line at `y` enters and leaves a closed outline."""
    crossings = sorted(
        a.real + (y - a.imag) / (b.imag - a.imag) * (b.real - a.real)
        for a, b in pairwise((*outline, outline[0]))
        if (a.imag > y) != (b.imag > y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=True))


def waved(points: Sequence[complex]) -> list[complex]:
    """A wave along the line, calm at the end so that an arrowhead sits straight."""
    span = points[-1] - points[0]
    waves = max(1, round((abs(span) - 3) / 7))
    calm = max(0.5, 1 - 3 / max(abs(span), 1))
    shares = [step / (12 * waves) for step in range(12 * waves + 1)]
    swing = 1.1j * unit(span)
    wave = [points[0] + span * calm * t + swing * math.sin(math.tau * waves * t) for t in shares]
    return [*wave, points[-1]]


def along(points: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
    """Places about a dot apart, each with the heading there."""
    pending = points[0]
    for index, end in enumerate(points[1:], 2):
        span = end - pending
        reach = max(abs(span.real), abs(span.imag))
        if reach < 2 and index < len(points):
            continue
        steps, heading = max(1, math.ceil(reach)), unit(span)
        for step in range(steps + 1):
            yield pending + span * step / steps, heading
        pending = end
