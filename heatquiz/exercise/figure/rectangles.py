"""Drawings of boxes and of pairs of rectangles."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from heatquiz.exercise.figure.drawing import Drawing, box, edge_face, flat_face
from heatquiz.exercise.figure.model import DOWN, LEFT, RIGHT, UP, Label, Spot
from heatquiz.exercise.figure.values import Values, tree_of
from heatquiz.exercise.geometry.rectangles import face_names
from heatquiz.exercise.geometry.spec import Box, ParallelRectangles, PerpendicularRectangles, Value
from heatquiz.words import listed

_AWAY = 0.45 + 0.3j
"""How a unit of depth is drawn."""


def draw_box(room: Box, values: Values, asked: Sequence[str]) -> Drawing:
    """Seen through its front wall, so that each of the other faces shows as an area of its own."""
    names = face_names(room)
    faces = listed([f"{face} {name}" for face, name in names.items()])
    drawing = Drawing(f"The inside of a box, seen from the front, with {faces}")
    width, depth, height = map(values.number, (room.width, room.depth, room.height))
    corner = complex(1, drawing.limited(height / width, 0.4, 1.5))
    near = box(-corner, corner)
    far = [place * min(0.5, max(0.36, 1 / (1 + 1.3 * depth / width))) for place in near]
    for index, side in enumerate(("floor", "right", "ceiling", "left")):
        following = (index + 1) % 4
        outline = (near[index], near[following], far[following], far[index])
        face = edge_face(names[side], outline[:2])
        spots = (Spot(sum(outline) / 4), *face.names)
        drawing.faces.append(replace(face, line=(*outline, outline[0]), names=spots, patch=outline))
    drawing.faces.append(replace(flat_face(names["back"], far, UP, 0j), rear=(), back=()))
    drawing.spaces[names["floor"]] = (near, 0.25j * corner.imag)
    drawing.extras += [
        values.dimension(room.width, near[0], near[1], DOWN),
        values.dimension(room.height, near[1], near[2], RIGHT),
    ]
    front = f"[{names['front']}]" if names["front"] in asked else names["front"]
    full, brief = (f"front: {front}, depth {it}" for it in values.wording(tree_of(room.depth), "m"))
    drawing.extras.append(Label(full, (Spot(UP * corner.imag, UP),), short=brief))
    return drawing


def _slab(corner: complex, along: complex, across: complex) -> tuple[tuple[complex, ...], complex]:
    outline = corner, corner + along, corner + along + across, corner + across
    return outline, corner + (along + across) / 2


def draw_parallel(pair: ParallelRectangles, values: Values) -> Drawing:
    drawing = Drawing(
        "Two parallel rectangles that face each other: {} below {}".format(*pair.surfaces)
    )
    width, depth, gap = map(values.number, (pair.width, pair.depth, pair.gap))
    away = _AWAY * drawing.limited(depth / width, 0.7, 1.6)
    rise = UP * drawing.limited(gap / width, 1.4 * away.imag, 3 * away.imag)
    (lower, middle), (upper, _) = _slab(0j, 1, away), _slab(rise, 1, away)
    drawing.faces += [
        flat_face(pair.surfaces[0], lower, UP, middle),
        flat_face(pair.surfaces[1], upper, DOWN, middle + rise),
    ]
    drawing.extras += [
        values.dimension(pair.width, 0j, 1, DOWN),
        values.dimension(pair.gap, 0j, rise, LEFT),
        values.dimension(pair.depth, 1, 1 + away, -1j * away),
    ]
    drawing.outside = [(pair.surroundings, Spot(1.1 + away + rise / 2, RIGHT))]
    return drawing


def draw_perpendicular(corner: PerpendicularRectangles, values: Values) -> Drawing:
    floor, wall = listed(list(corner.floor)), listed(list(corner.wall))
    drawing = Drawing(f"A floor ({floor}) and a wall ({wall}) at right angles along a shared edge")
    width = sum(map(values.number, corner.floor.values()))
    away = _AWAY * drawing.limited(values.number(corner.edge) / width, 0.8, 1.5)

    def strips(written: Mapping[str, Value], onwards: complex) -> complex:
        reached = 0j
        for name, raw in written.items():
            size = drawing.limited(values.number(raw) / width, 0.5 / len(written), 1.0)
            along, lying = onwards * size, onwards == RIGHT
            outline, middle = (
                _slab(reached, along, away) if lying else _slab(reached + along, -along, away)
            )
            drawing.faces.append(flat_face(name, outline, UP if lying else RIGHT, middle))
            side = DOWN if lying else LEFT
            drawing.extras.append(values.dimension(raw, reached, reached + along, side))
            reached += along
        return reached

    end, top = strips(corner.floor, RIGHT), strips(corner.wall, UP)
    drawing.extras.append(values.dimension(corner.edge, end, end + away, -1j * away))
    drawing.outside = [(corner.surroundings, Spot(away + end / 2 + 0.7 * top, RIGHT))]
    return drawing
