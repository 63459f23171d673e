"""Finding room on a sheet for labels, flow arrows and dimensions, so that none collide."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from heatquiz.exercise.figure.lettering import cells_of
from heatquiz.exercise.figure.lines import (
    Cell,
    cell_of,
    cells_between,
    compass,
    is_square,
    middle_of,
    unit,
)
from heatquiz.exercise.figure.model import Dimension, Label, Pointer, Role, Spot, Stroke
from heatquiz.exercise.figure.sheet import EAST, NORTH, SOUTH, WEST, Sheet, Text, Window
from heatquiz.work import keep_time


@dataclass
class Placer:
    """Places items whose coordinates are already those of the sheet."""

    sheet: Sheet
    ascii: bool
    brief: bool = False
    window: Window | None = None
    missed: int = 0
    """How many items found no room."""

    def label(self, label: Label) -> bool:
        wordings = self._wordings(label)
        if not wordings:
            return True
        for cells, spot in product(wordings, label.spots):
            for text in _beside(spot, cells, label.role, 5 if label.essential else 4):
                if self._is_free(text) and self._is_near(spot, text):
                    self.sheet.write(text)
                    return True
        self.missed += label.essential and len(wordings) > 1
        for spot in label.spots if label.essential else ():
            for text in _beside(Spot(spot.at), wordings[-1], label.role, 5):
                if self._is_legible(text):
                    self.sheet.write(text)
                    return True
        return False

    def pointer(self, pointer: Pointer) -> None:
        for cells in self._wordings(pointer) or [()]:
            for spot in pointer.spots:
                if self._point(pointer, spot, cells):
                    return
        self.missed += 1
        self.label(Label(pointer.text, pointer.spots, pointer.role, pointer.short, False))

    def leader(self, callout: Dimension) -> None:
        spots = (Spot(callout.end, 1), Spot(callout.end, callout.end - callout.start))
        if self.label(Label(callout.text, spots, Role.DIMENSION, callout.short, False)):
            self.sheet.trace(Stroke((callout.start, callout.end), Role.GUIDE))

    def dimension(self, dimension: Dimension) -> None:
        start, end = self._moved_clear(dimension)
        line = cells_between(cell_of(start), cell_of(end))
        if not self.sheet.lettered.isdisjoint(line):
            self.missed += 1
            return
        stroke = Stroke((start, end), Role.DIMENSION)
        level = line[0][1] == line[-1][1]
        free = {cell for cell in line if cell not in self.sheet.taken}
        if is_square(stroke.points) and len(line) > 1:
            self.sheet.rule(stroke)
            for cell in (line[0], line[-1]):
                self.sheet.arms(cell, NORTH | SOUTH if level else EAST | WEST, stroke)
        else:
            self.sheet.trace(stroke)
        middle = (start + end) / 2
        for cells in self._wordings(dimension)[:1]:
            text = next(_beside(Spot(middle), cells, Role.DIMENSION, 1))
            padded = Text(text.column - 1, text.row, (" ", *cells, " "), text.role)
            if level and set(padded.covers) <= free - {line[0], line[-1]}:
                self.sheet.write(padded)
                return
        side = dimension.side or -1j * unit(end - start)
        places = [start + (end - start) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        spots = [Spot(place, toward) for place in places for toward in (side, -side)]
        spots += [Spot(end, unit(end - start)), Spot(start, unit(start - end))]
        name = Label(dimension.text, tuple(spots), Role.DIMENSION, dimension.short, False)
        if not self.label(name):
            self.label(replace(name, spots=tuple(spots[:10:2]), essential=True))

    def _wordings(self, item: Label | Pointer | Dimension) -> list[tuple[str, ...]]:
        texts = [item.text, item.short or item.text][self.brief :]
        return [
            tuple(cells) for text in dict.fromkeys(texts) if (cells := cells_of(text, self.ascii))
        ]

    def _is_legible(self, text: Text) -> bool:
        """Inside the window, and with a space between it and other text."""
        keep_time()
        covers = text.covers
        if self.window and not (covers[0] in self.window and covers[-1] in self.window):
            return False
        margins = (text.column - 1, text.row), (text.column + len(covers), text.row)
        return self.sheet.lettered.isdisjoint([*covers, *margins])

    def _is_free(self, text: Text) -> bool:
        return self.sheet.taken.isdisjoint(text.covers) and self._is_legible(text)

    def _is_near(self, spot: Spot, text: Text) -> bool:
        """No other body lies between the text and what it names."""
        origin = cell_of(spot.at)
        nearest = min(text.covers, key=lambda cell: abs(cell[0] - origin[0]))
        crossed = [cell in self.sheet.solid for cell in cells_between(origin, nearest)]
        return crossed == sorted(crossed, reverse=True)

    def _point(self, pointer: Pointer, spot: Spot, cells: tuple[str, ...]) -> bool:
        step = compass(spot.toward)
        length = 4 - self.brief if step.real else 2
        column, row = cell_of(spot.at)
        ray = [(column + int(step.real) * n, row + int(step.imag) * n) for n in range(1, 9)]
        skipped = int(ray[0] in self.sheet.solid)
        shaft = ray[skipped : skipped + length]
        flanks = [(x + side, y) for x, y in shaft for side in (-1, 1)]
        if not (self.sheet.taken.isdisjoint(shaft) and self.sheet.lettered.isdisjoint(flanks)):
            return False
        tail = middle_of(shaft[-1])
        sides = (step, -1j, 1j) if step.real else (1, -1, step)
        beside = middle_of(shaft[len(shaft) // 2])
        spots = [Spot(tail if side == step else beside, side) for side in sides]
        texts = (text for it in spots for text in _beside(it, cells, pointer.role, 3))
        clear = (text for text in texts if set(text.covers).isdisjoint(shaft + flanks))
        found = next(
            (t for t in clear if self._is_free(t) and self._is_near(Spot(beside), t)), None
        )
        if cells and found is None:
            return False
        ends = (tail + step * 0.9, middle_of(shaft[0]) - step * 0.9)
        way = ends if pointer.arriving else ends[::-1]
        has_head = pointer.arriving is not None
        self.sheet.rule(Stroke(way, pointer.role, arrow=has_head, wavy=pointer.wavy))
        if found:
            self.sheet.write(found)
        return True

    def _moved_clear(self, dimension: Dimension) -> tuple[complex, complex]:
        side = unit(dimension.side)
        for distance in range(4, 60, 2) if side else ():
            start, end = _centred(
                dimension.start + side * distance, dimension.end + side * distance
            )
            line = cells_between(cell_of(start), cell_of(end))
            hatched = any(cell in self.sheet.fills for cell in line)
            ends = {cell for cell in (line[0], line[-1]) if self._ends_a_dimension(cell)}
            if self.sheet.taken.intersection(line) <= ends and not (
                hatched or self._touches_text(line)
            ):
                return start, end
        return _centred(dimension.start, dimension.end)

    def _ends_a_dimension(self, cell: Cell) -> bool:
        arms, stroke = self.sheet.rules.get(cell, (0, None))
        return stroke is not None and stroke.role is Role.DIMENSION and arms.bit_count() == 3

    def _touches_text(self, line: Sequence[Cell]) -> bool:
        lettered = self.sheet.lettered
        return any((column + step, row) in lettered for column, row in line for step in (-1, 1))


def _centred(start: complex, end: complex) -> tuple[complex, complex]:
    """A line along a row or a column, moved to the middle of it."""
    if not is_square((start, end)):
        return start, end
    middle = middle_of(cell_of(start))
    if compass(end - start).real:
        return complex(start.real, middle.imag), complex(end.real, middle.imag)
    return complex(middle.real, start.imag), complex(middle.real, end.imag)


def _beside(spot: Spot, cells: tuple[str, ...], role: Role, tries: int) -> Iterator[Text]:
    """Positions for a text, each a little farther from the spot."""
    half, toward = len(cells), unit(spot.toward)
    if toward:
        # The text's edge keeps the distance, not its middle; words get a space as well.
        edge = complex(half * max(-1, min(1, 2 * toward.real)), 1.2 * toward.imag)
        first = 2.4 if half > 1 and abs(toward.real) > 0.8 else 1.0
        middles = [spot.at + edge + toward * (first + 1.1 * step) for step in range(tries)]
        middles += [spot.at + edge + toward] * (first > 1)
    else:
        middles = [spot.at + shift for shift in (0, 2, -2, 2j, -2j)[:tries]]
    for column, row in dict.fromkeys(cell_of(middle - half + 1) for middle in middles):
        yield Text(column, row, cells, role)
