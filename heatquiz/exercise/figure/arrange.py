"""Laying a figure out on a sheet, as large as its labels let it be in the room that there is."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from heatquiz.exercise.figure.axes import draw_axes
from heatquiz.exercise.figure.lettering import cells_of
from heatquiz.exercise.figure.lines import cell_of, is_square, middle_of, unit
from heatquiz.exercise.figure.model import (
    Dimension,
    Figure,
    Item,
    Label,
    Marker,
    Pointer,
    Role,
    Shade,
    Spot,
    Stroke,
)
from heatquiz.exercise.figure.placing import Placer
from heatquiz.exercise.figure.sheet import Sheet, Text, Window
from heatquiz.records import record

FULL, BRIEF, NAMES_ONLY, BARE = range(4)
"""How much is written on a drawing: less, as room runs short."""
_LEAST_SHARE = {FULL: 0.62, BRIEF: 0.55, NAMES_ONLY: 0.1, BARE: 0.0}
_THINNEST = 14
"""Dots. A drawing that would be thinner is stretched."""


@record
class Projection:
    """From a figure's coordinates to dots."""

    origin: complex
    across: float
    up: float
    shift: complex = 1.5 + 2.5j

    def __call__(self, place: complex) -> complex:
        place -= self.origin
        dots = complex(place.real * self.across, -place.imag * self.up) + self.shift
        return complex(round(dots.real, 6), round(dots.imag, 6))


def arrange(figure: Figure, width: int, height: int, ascii: bool) -> tuple[Sheet, Window]:
    """The sheet, and the part of it to show, which is no larger than asked."""
    if figure.axes:
        sheet = Sheet()
        area, corner, reach = draw_axes(sheet, figure.axes, width, height, ascii)
        x, y = figure.axes
        scales = reach.real / (x.high - x.low), -reach.imag / (y.high - y.low)
        project = Projection(complex(x.low, y.low), *scales, corner)
        _draw(figure.items, project, Placer(sheet, ascii, False, area), FULL, ruled=False)
        return sheet, Window(0, 0, width, min(height, sheet.bounds().bottom))
    caption = tuple(cells_of(figure.caption, ascii))
    sheet = _fitted(figure, width, height - (bool(caption) and height > 13), ascii)
    used = sheet.bounds()
    if 0 < len(caption) <= used.right - used.left and used.bottom - used.top < height:
        column = (used.left + used.right - len(caption)) // 2
        sheet.write(Text(column, used.bottom, caption, Role.GUIDE))
        used = sheet.bounds()
    right, bottom = min(used.right, used.left + width), min(used.bottom, used.top + height)
    return sheet, Window(used.left, used.top, right, bottom)


def extent(items: Sequence[Item]) -> tuple[complex, complex]:
    """The lower left and upper right corner."""
    places = [place for item in items for place in _places(item)] or [0j]
    xs, ys = [place.real for place in places], [place.imag for place in places]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _places(item: Item) -> Sequence[complex]:
    match item:
        case Stroke(points) | Shade(points):
            return points
        case Marker(at):
            return (at,)
        case Dimension(_, start, end):
            return start, end
    return [spot.at for spot in item.spots[:1]]


def _fitted(figure: Figure, width: int, height: int, ascii: bool) -> Sheet:
    """Draw, measure what the labels add, and draw again smaller until all fits."""
    low, high = extent(figure.items)
    ruled, whole = _can_be_ruled(figure.items), complex(2 * width - 2, 4 * height - 4)
    largest = abs(_body(high - low, whole, figure.elastic))
    for detail, least in _LEAST_SHARE.items():
        room = whole - (4 + 4j) * (detail < BARE)
        for _ in range(5):
            body = _body(high - low, room, figure.elastic)
            if abs(body) < least * largest * (0.7 if figure.elastic else 1):
                break
            across = body.real / (high.real - low.real or 1)
            up = body.imag / (high.imag - low.imag or 1)
            placer = Placer(Sheet(), ascii, brief=detail > FULL)
            project = Projection(complex(low.real, high.imag), across, up)
            _draw(figure.items, project, placer, detail, ruled)
            used = placer.sheet.bounds()
            wide, tall = used.right - used.left - width, used.bottom - used.top - height
            if wide <= 0 and tall <= 0:
                if detail == FULL and placer.missed:
                    break
                return placer.sheet
            room = complex(
                body.real - 2 * wide if wide > 0 else room.real,
                body.imag - 4 * tall if tall > 0 else room.imag,
            )
    return placer.sheet


def _body(size: complex, room: complex, elastic: bool) -> complex:
    """The size in dots of the drawing without its labels."""
    across, down = max(room.real, 0.0), max(room.imag, 0.0)
    if not size.real or not size.imag:
        return complex(across if size.real else 0, down if size.imag else 0)
    scale = min(across / size.real, down / size.imag)
    wide, tall = (max(scale * side, _THINNEST) for side in (size.real, size.imag))
    if elastic:
        wide, tall = 1.7 * wide, 1.7 * tall
    return complex(min(wide, across), min(tall, down))


def _can_be_ruled(items: Sequence[Item]) -> bool:
    """Box characters sit in the middle of a cell, so they would not meet a line of dots."""
    strokes = [item for item in items if isinstance(item, Stroke) and not item.arrow]
    square = [s for s in strokes if is_square(s.points) and s.role is not Role.GUIDE]
    slanted = [stroke.points for stroke in strokes if not is_square(stroke.points)]
    ends = [end for line in slanted for end in (line if len(line) < 8 else (line[0], line[-1]))]
    return bool(square) and not any(
        abs(end - a) + abs(end - b) <= abs(a - b) * (1 + 1e-6)
        for stroke in square
        for a, b in pairwise(stroke.points)
        for end in ends
    )


def _takes_rules(stroke: Stroke, ruled: bool) -> bool:
    if stroke.arrow or stroke.role is Role.GUIDE:
        return True
    return ruled and stroke.role in (Role.SURFACE, Role.ASKED)


def _draw(
    items: Sequence[Item], project: Projection, placer: Placer, detail: int, ruled: bool
) -> None:
    sheet, placed = placer.sheet, list(_projected(items, project, ruled))
    for item in placed:
        match item:
            case Stroke() if is_square(item.points) and _takes_rules(item, ruled):
                sheet.rule(item)
            case Stroke():
                sheet.trace(item)
            case Shade():
                sheet.shade(item)
            case Marker():
                sheet.mark(item)
    for item in placed:
        if isinstance(item, Stroke) and item.hatched:
            sheet.hatch(item)
    for item in sorted(placed, key=_turn):
        match item:
            case Label() if detail <= (NAMES_ONLY if item.essential else BRIEF):
                placer.label(item)
            case Pointer() if detail <= BRIEF:
                placer.pointer(item)
            case Dimension(leader=True) if detail <= BRIEF:
                placer.leader(item)
            case Dimension() if detail <= BRIEF:
                placer.dimension(item)


def _turn(item: Item) -> int:
    """What cannot move is placed first, and what may be left out last."""
    if isinstance(item, Dimension):
        return 3 if item.side else 0
    if isinstance(item, Label):
        return 1 if item.essential else 4
    return 2


def _projected(items: Sequence[Item], project: Projection, ruled: bool) -> Iterator[Item]:
    def snapped(place: complex) -> complex:
        return middle_of(cell_of(project(place)))

    exact: Callable[[complex], complex] = project
    for item in items:
        match item:
            case Stroke(points) | Shade(points):
                closed = (*points, points[0]) if isinstance(item, Shade) else points
                moved = tuple(map(snapped if ruled and is_square(closed) else exact, points))
                yield (
                    replace(item, outline=moved)
                    if isinstance(item, Shade)
                    else replace(item, points=moved)
                )
            case Marker():
                yield replace(item, at=project(item.at))
            case Dimension():
                move = snapped if ruled and is_square((item.start, item.end)) else exact
                side = item.side.conjugate()
                yield replace(item, start=move(item.start), end=move(item.end), side=side)
            case _:
                move = snapped if ruled else exact
                spots = (
                    Spot(
                        move(it.at) if is_square((0, it.toward)) else project(it.at),
                        unit(it.toward).conjugate(),
                    )
                    for it in item.spots
                )
                yield replace(item, spots=tuple(spots))
