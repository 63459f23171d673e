"""An author's own shapes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from heatquiz.exercise.figure import spec
from heatquiz.exercise.figure.arrange import extent
from heatquiz.exercise.figure.drawing import (
    MIDDLE_FIRST,
    Drawing,
    Face,
    arc,
    box,
    edge_face,
    spots_along,
)
from heatquiz.exercise.figure.lines import unit
from heatquiz.exercise.figure.model import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Dimension,
    Item,
    Label,
    Marker,
    Role,
    Shade,
    Spot,
    Stroke,
)
from heatquiz.exercise.figure.values import FigureError, Values

_SIDES = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT}
_FLOWS = {"radiation": Role.RADIATION, "heat": Role.HEAT, "fluid": Role.FLUID}
_PATTERNS = {"hatch": ("hatch", Role.GUIDE), "dots": ("dots", Role.FLUID)}


def add_shapes(drawing: Drawing, shapes: Sequence[spec.ShapeSpec], values: Values) -> None:
    low, high = extent([Stroke(face.line) for face in drawing.faces])
    if drawing.in_metres or not drawing.faces:
        low, high = 0j, 1 + 1j

    def place(written: spec.Place) -> complex:
        if not isinstance(written, str):
            x, y = map(values.number, written)
            return low + complex(x * (high - low).real, y * (high - low).imag)
        middles = {f.surface: f.names[0].at for f in reversed(drawing.faces) if f.names}
        known = middles | drawing.points
        if written not in known:
            choices = f"use one of {', '.join(known)}, or" if known else "use"
            raise FigureError(
                f"A shape names no point or surface with {written!r}; {choices} [x, y]."
            )
        return known[written]

    suns = []
    for shape in shapes:
        text = values.fill(shape.label)
        match shape:
            case spec.LineShape():
                line = tuple(map(place, shape.points))
                _add_outline(drawing, shape, edge_face(shape.surface or "", line), text)
            case spec.RectangleShape():
                outline = box(place(shape.start), place(shape.end))
                _add_outline(drawing, shape, _body(shape.surface, (*outline, outline[0])), text)
            case spec.CircleShape():
                first, last = map(values.number, shape.angles) if shape.angles else (0.0, math.tau)
                line = arc(
                    place(shape.centre), values.number(shape.radius), first, last, shape.flatten
                )
                face = (
                    edge_face(shape.surface or "", line)
                    if shape.angles
                    else _body(shape.surface, line)
                )
                _add_outline(drawing, shape, face, text)
            case spec.ArrowShape():
                drawing.extras += _arrow(shape, (place(shape.start), place(shape.end)), text)
            case spec.DimensionShape():
                start, end = place(shape.start), place(shape.end)
                drawing.extras.append(Dimension(text, start, end, short=_brief(text)))
            case spec.LabelShape():
                drawing.extras += _label(shape, place(shape.at), text)
            case spec.SunShape():
                suns.append((place(shape.at), text))
    drawing.extras = [_kept_inside(item, drawing.extras) for item in drawing.extras]
    corner, opposite = extent(
        [
            *drawing.extras,
            *(Stroke(face.line) for face in drawing.faces),
            *(Marker(at) for at, _ in suns),
        ]
    )
    for centre, text in suns:
        drawing.extras += _sun(centre, 0.045 * abs(opposite - corner) or 1, text)


def _kept_inside(item: Item, items: Sequence[Item]) -> Item:
    """A core's name must not move out into the shell around it, which it would seem to name."""
    if not isinstance(item, Label) or len(item.spots) < 2 or item.spots[0].toward:
        return item
    middle, reach = item.spots[0].at, abs(item.spots[1].at - item.spots[0].at)
    for outline in items:
        if isinstance(outline, Stroke) and abs(outline.points[0] - outline.points[-1]) < 1e-9:
            low, high = extent([outline])
            is_concentric = abs((low + high) / 2 - middle) < 0.01 * reach
            if is_concentric and 1.01 * reach < (high - low).imag / 2 < 3 * reach:
                return replace(item, spots=item.spots[:1])
    return item


def _brief(text: str) -> str:
    """Of "L = 2 m", the symbol."""
    return text.partition(" = ")[0]


def _body(surface: str | None, outline: tuple[complex, ...]) -> Face:
    """A solid that radiates outwards, named inside if there is room."""
    low, high = extent([Stroke(outline)])
    middle, half = (low + high) / 2, (high - low) / 2
    sides = [
        Spot(middle + complex(s.real * half.real, s.imag * half.imag), s)
        for s in (UP, DOWN, RIGHT, LEFT)
    ]
    front = tuple(
        Spot(it.at + shift * half.real * it.toward.imag, it.toward)
        for it in sides
        for shift in (0, -0.4)
    )
    return Face(surface or "", outline[::-1], (Spot(middle), *sides), front, front[2:])


def _add_outline(
    drawing: Drawing,
    shape: spec.LineShape | spec.RectangleShape | spec.CircleShape,
    face: Face,
    text: str,
) -> None:
    hatched = isinstance(shape, spec.LineShape) and shape.hatch
    if not isinstance(shape, spec.LineShape) and shape.fill:
        pattern, role = _PATTERNS[shape.fill]
        drawing.extras.append(Shade(face.line, role, pattern))
    if shape.surface:
        drawing.faces.append(face)
    if hatched or not shape.surface:
        role = Role.GUIDE if shape.dashed else Role.SURFACE
        drawing.extras.append(Stroke(face.line, role, shape.dashed, hatched))
    drawing.extras.append(Label(text, face.names, short=_brief(text)))


def _arrow(shape: spec.ArrowShape, ends: tuple[complex, complex], text: str) -> Iterator[Item]:
    role = _FLOWS[shape.flow]
    yield Stroke(ends, role, arrow=True, wavy=shape.wavy)
    beside = [spot for side in (1, -1) for spot in spots_along(ends, MIDDLE_FIRST[:3], side)]
    beside.sort(key=lambda spot: -(spot.toward.imag + 0.1 * spot.toward.real))
    yield Label(text, (*beside, Spot(ends[0], unit(ends[0] - ends[1]))), role, _brief(text))


def _label(shape: spec.LabelShape, at: complex, text: str) -> Iterator[Item]:
    first = [_SIDES[shape.side]] if shape.side else [] if shape.dot else [0j]
    if shape.dot:
        yield Marker(at)
    yield Label(
        text, tuple(Spot(at, side) for side in (*first, UP, RIGHT, DOWN, LEFT)), short=_brief(text)
    )


def _sun(centre: complex, radius: float, text: str) -> Iterator[Item]:
    yield Stroke(arc(centre, radius), Role.RADIATION)
    for ray in (1j ** (step / 2) for step in range(8)):
        yield Stroke((centre + 1.5 * radius * ray, centre + 2.1 * radius * ray), Role.RADIATION)
    spots = tuple(Spot(centre + 2 * radius * side, side) for side in (RIGHT, LEFT, DOWN, UP))
    yield Label(text, spots, Role.RADIATION, _brief(text))
