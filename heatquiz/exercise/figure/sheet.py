"""A sheet of terminal cells, each two by four dots, that remembers what was drawn on it.

Places here are in dots, with y downwards. The sheet has no edges.
"""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from heatquiz.exercise.figure.lines import (
    Cell,
    along,
    cell_of,
    cells_between,
    compass,
    stretches_inside,
    unit,
    waved,
)
from heatquiz.exercise.figure.model import Marker, Role, Shade, Stroke
from heatquiz.records import record
from heatquiz.work import keep_time

DOT_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
BRAILLE = 0x2800
HATCH = "╱"
NORTH, EAST, SOUTH, WEST = 1, 2, 4, 8
_HEADS = {1: "▶", -1: "◀", 1j: "▼", -1j: "▲"}


@record
class Text:
    column: int
    row: int
    cells: tuple[str, ...]
    role: Role

    @property
    def covers(self) -> list[Cell]:
        return [(self.column + offset, self.row) for offset in range(len(self.cells))]


@record
class Window:
    """A block of cells; `right` and `bottom` lie just outside it."""

    left: int
    top: int
    right: int
    bottom: int

    def __contains__(self, cell: Cell) -> bool:
        return self.left <= cell[0] < self.right and self.top <= cell[1] < self.bottom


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
        period, ink = _rhythm(stroke)
        cells, last, count = set(), None, 0
        for place, heading in along(points):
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
            for barb in (-3.8 + 2.6j, -3.8 - 2.6j):
                for place, _ in along((points[-1], points[-1] + barb * heading)):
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
        keep_time()
        before, owner = self.rules.get(cell, (0, stroke))
        if (
            before
            and _weight(owner.role)
            and (stroke.arrow or not _weight(stroke.role))
            and owner is not stroke
        ):
            return
        stronger = stroke if _weight(stroke.role) >= _weight(owner.role) else owner
        self.rules[cell] = (before | arms, stronger)
        self.taken.add(cell)

    def hatch(self, stroke: Stroke) -> None:
        """Fill the free cells on its right."""
        keep_time()
        for place, heading in along(stroke.points):
            behind = complex(-2.1 * heading.imag, 4.1 * heading.real)
            cells = (cell_of(place + behind * depth) for depth in (0.55, 0.9, 1.2))
            if cell := next((cell for cell in cells if cell not in self.solid), None):
                self.fills[cell] = (HATCH, Role.GUIDE)

    def shade(self, shade: Shade) -> None:
        self.marks.append(shade)
        heights = [point.imag for point in shade.outline]
        if shade.pattern == "tint":
            self._stipple(shade, range(math.ceil(min(heights) / 2) * 2, math.ceil(max(heights)), 2))
            return
        for row in range(math.floor(min(heights) / 4), math.ceil(max(heights) / 4)):
            for left, right in stretches_inside(shade.outline, 4 * row + 2.01):
                for column in range(round(left / 2), round(right / 2)):
                    if shade.pattern == "hatch":
                        self.fills[column, row] = (HATCH, shade.role)
                    elif (column + 2 * row) % 4 == 0:
                        self.fills[column, row] = ("·", shade.role)

    def _stipple(self, shade: Shade, heights: range) -> None:
        bits: dict[Cell, int] = {}
        for y in heights:
            for left, right in stretches_inside(shade.outline, y + 0.01):
                first = math.floor(left)
                for x in range(first + (first + y // 2) % 2, math.ceil(right), 2):
                    bits[x >> 1, y >> 2] = bits.get((x >> 1, y >> 2), 0) | DOT_BITS[x & 1][y & 3]
        self.fills |= {cell: (chr(BRAILLE + it), shade.role) for cell, it in bits.items()}

    def grid(self, start: complex, end: complex) -> None:
        """A faint line along a row or a column, behind all else."""
        self.marks.insert(0, Stroke((start, end), Role.SHADE))
        for cell in cells_between(cell_of(start), cell_of(end)):
            if start.imag != end.imag or cell[0] % 2 == 0:
                self.fills[cell] = ("·", Role.SHADE)

    def _sign(self, cell: Cell, sign: str, role: Role) -> None:
        self.signs[cell] = (sign, role)
        self.taken.add(cell)

    def _dot(self, place: complex, role: Role) -> Cell:
        keep_time()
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


def _rhythm(stroke: Stroke) -> tuple[int, int]:
    """Of so many dots, how many are drawn."""
    if not _weight(stroke.role):
        return 2 + stroke.dashed, 1
    return (5, 3) if stroke.dashed else (1, 1)


def _weight(role: Role) -> int:
    """Which of two marks gives its colour to a cell that they share."""
    return 2 if role is Role.ASKED else 0 if role in (Role.GUIDE, Role.DIMENSION) else 1
