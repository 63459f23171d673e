"""A sheet of terminal cells, each two by four dots, that remembers what was drawn on it.

Places here are in dots, with y downwards. The sheet has no edges.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import TypeAlias

from heatquiz.exercise.figure.model import Marker, Role, Shade, Stroke

Cell: TypeAlias = tuple[int, int]
"""Column and row."""

DOT_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
NORTH, EAST, SOUTH, WEST = 1, 2, 4, 8
_HEADS = {1: "▶", -1: "◀", 1j: "▼", -1j: "▲"}


@dataclass(frozen=True)
class Text:
    column: int
    row: int
    cells: tuple[str, ...]
    role: Role

    @property
    def covers(self) -> list[Cell]:
        return [(self.column + offset, self.row) for offset in range(len(self.cells))]


@dataclass(frozen=True)
class Window:
    """A block of cells; `right` and `bottom` lie just outside it."""

    left: int
    top: int
    right: int
    bottom: int

    def __contains__(self, cell: Cell) -> bool:
        return self.left <= cell[0] < self.right and self.top <= cell[1] < self.bottom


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


def waved(points: Sequence[complex]) -> list[complex]:
    """A wave along the line, calm at the end so that an arrowhead sits straight."""
    span = points[-1] - points[0]
    waves = max(1, round((abs(span) - 3) / 7))
    calm = max(0.5, 1 - 3 / max(abs(span), 1))
    shares = [step / (12 * waves) for step in range(12 * waves + 1)]
    swing = 1.1j * unit(span)
    wave = [points[0] + span * calm * t + swing * math.sin(math.tau * waves * t) for t in shares]
    return [*wave, points[-1]]


@dataclass
class Sheet:
    marks: list[Stroke | Shade | Marker] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    dots: dict[Cell, tuple[int, Role]] = field(default_factory=dict)
    rules: dict[Cell, tuple[int, Stroke]] = field(default_factory=dict)
    """The arms of the box character in each cell."""
    signs: dict[Cell, tuple[str, Role]] = field(default_factory=dict)
    fills: dict[Cell, tuple[str, Role]] = field(default_factory=dict)
    """Background, which anything may cover."""
    solid: set[Cell] = field(default_factory=set)
    """Cells that hold a body's outline: a label stays on its own side of these."""
    taken: set[Cell] = field(default_factory=set)
    lettered: set[Cell] = field(default_factory=set)

    def bounds(self) -> Window:
        columns, rows = zip(*(self.taken | self.fills.keys() or {(0, 0)}), strict=True)
        return Window(min(columns), min(rows), max(columns) + 1, max(rows) + 1)

    def write(self, text: Text) -> None:
        self.texts.append(text)
        self.lettered.update(text.covers)
        self.taken.update(text.covers)

    def mark(self, marker: Marker) -> None:
        self.marks.append(marker)
        self._sign(cell_of(marker.at), marker.symbol, marker.role)

    def trace(self, stroke: Stroke) -> None:
        """Draw in braille dots."""
        self.marks.append(stroke)
        points = waved(stroke.points) if stroke.wavy else stroke.points
        faint = stroke.role in (Role.GUIDE, Role.DIMENSION)
        period, ink = (
            (5, 3) if stroke.dashed and not faint else (2 + stroke.dashed, 1) if faint else (1, 1)
        )
        cells, last, count = set(), None, 0
        for place, heading in _along(points):
            if (dot := (math.floor(place.real), math.floor(place.imag))) == last:
                continue
            last, count = dot, count + 1
            if (count - 1) % period < ink:
                cells.add(self._dot(place, stroke.role))
                if stroke.role is Role.ASKED:
                    cells.add(self._dot(place + compass(1j * heading), stroke.role))
        self._occupy(cells, stroke)
        if stroke.arrow:
            heading = unit(stroke.points[-1] - stroke.points[-2])
            for barb in (-3.4 + 2.2j, -3.4 - 2.2j):
                for place, _ in _along((points[-1], points[-1] + barb * heading)):
                    self.taken.add(self._dot(place, stroke.role))

    def rule(self, stroke: Stroke) -> None:
        """Draw in box characters a stroke that runs along rows and columns."""
        self.marks.append(stroke)
        corners = [cell_of(point) for point in stroke.points]
        path = corners[:1]
        for corner in corners[1:]:
            path += cells_between(path[-1], corner)[1:] if corner != path[-1] else []
        for one, other in pairwise(path):
            step = other[0] - one[0], other[1] - one[1]
            arm = EAST if step[0] > 0 else WEST if step[0] else SOUTH if step[1] > 0 else NORTH
            self.arms(one, arm, stroke)
            self.arms(other, arm * 4 % 15, stroke)
        if len(path) == 1:
            self._sign(path[0], "·", stroke.role)
        self._occupy(set(path), stroke)
        if stroke.arrow:
            heading = compass(stroke.points[-1] - stroke.points[-2])
            self._sign(path[-1], _HEADS[heading], stroke.role)

    def arms(self, cell: Cell, arms: int, stroke: Stroke) -> None:
        before, owner = self.rules.get(cell, (0, stroke))
        if _weight(owner.role) > _weight(stroke.role) and not _weight(stroke.role):
            return
        stronger = stroke if _weight(stroke.role) >= _weight(owner.role) else owner
        self.rules[cell] = (before | arms, stronger)
        self.taken.add(cell)

    def hatch(self, stroke: Stroke) -> None:
        """Fill the free cells on its right."""
        for place, heading in _along(stroke.points):
            behind = 1j * heading
            step = compass(complex(behind.real * 2, behind.imag))
            column, row = cell_of(place)
            cell = column + int(step.real), row + int(step.imag)
            if cell not in self.taken:
                self.fills[cell] = ("╱", Role.GUIDE)
                self.taken.add(cell)

    def shade(self, shade: Shade) -> None:
        self.marks.append(shade)
        sides = list(pairwise((*shade.outline, shade.outline[0])))
        rows = [cell_of(point)[1] for point in shade.outline]
        for row in range(min(rows), max(rows) + 1):
            y = 4 * row + 2.01
            crossings = sorted(
                a.real + (y - a.imag) / (b.imag - a.imag) * (b.real - a.real)
                for a, b in sides
                if (a.imag > y) != (b.imag > y)
            )
            for left, right in zip(crossings[::2], crossings[1::2], strict=True):
                first = round(left / 2)
                for column in range(first, max(round(right / 2), first + 1)):
                    sparse = "·" if (column + 2 * row) % 4 == 0 else " "
                    sign = {"hatch": "╱", "tint": "░"}.get(shade.pattern, sparse)
                    self.fills[column, row] = (sign, shade.role)

    def grid(self, start: complex, end: complex) -> None:
        """A faint line along a row or a column, behind all else."""
        self.marks.insert(0, Stroke((start, end), Role.SHADE))
        for cell in cells_between(cell_of(start), cell_of(end)):
            sign = "┈" if start.imag == end.imag else "┊"
            self.fills[cell] = ("+" if cell in self.fills else sign, Role.SHADE)

    def _sign(self, cell: Cell, sign: str, role: Role) -> None:
        self.signs[cell] = (sign, role)
        self.taken.add(cell)

    def _dot(self, place: complex, role: Role) -> Cell:
        x, y = math.floor(place.real), math.floor(place.imag)
        cell = x >> 1, y >> 2
        bits, before = self.dots.get(cell, (0, role))
        stronger = role if _weight(role) >= _weight(before) else before
        self.dots[cell] = (bits | DOT_BITS[x & 1][y & 3], stronger)
        return cell

    def _occupy(self, cells: set[Cell], stroke: Stroke) -> None:
        self.taken |= cells
        if stroke.role in (Role.SURFACE, Role.ASKED):
            self.solid |= cells


def _weight(role: Role) -> int:
    """Which of two marks gives its colour to a cell that they share."""
    return 2 if role is Role.ASKED else 0 if role in (Role.GUIDE, Role.DIMENSION) else 1


def _along(points: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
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
