"""Drawings of plate stacks and of bodies inside each other."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from heatquiz.exercise.figure.drawing import (
    Drawing,
    arc,
    as_body,
    box,
    edge_face,
)
from heatquiz.exercise.figure.model import RIGHT, UP, Role, Spot, Stroke
from heatquiz.exercise.figure.values import Values
from heatquiz.exercise.geometry.layers import faces_of
from heatquiz.exercise.geometry.spec import Concentric, Sheet
from heatquiz.physics.obstruction import direction
from heatquiz.words import listed

_NAME_ANGLES = (2.9, 2.6, 2.25, 1.9, 1.57, 1.2)


def _in_words(sheets: Sequence[Sheet]) -> str:
    return listed(
        [it if isinstance(it, str) else "a sheet with faces {} / {}".format(*it) for it in sheets]
    )


def draw_plates(
    sheets: Sequence[Sheet], lying: bool, beyond: tuple[str | None, str | None]
) -> Drawing:
    """`beyond` names the surroundings before the first plate and after the last."""
    onwards = UP if lying else RIGHT
    order = "from the bottom up" if lying else "from left to right"
    start = f"Large parallel plates, {order}:" if len(sheets) > 1 else "A flat surface:"
    drawing = Drawing(f"{start} {_in_words(sheets)}", elastic=True)
    gaps = max(len(sheets) - 1, 1)
    length = (2.6 * gaps**0.6 if lying else 1.1 * gaps**0.5) * -1j * onwards
    for index, sheet in enumerate(sheets):
        line, faces = (index * onwards, index * onwards + length), faces_of(sheet)
        backwards = len(faces) == 2 or index > 0
        lines = [line[::-1], line] if backwards else [line]
        drawing.faces += [edge_face(*it, len(faces) == 2) for it in zip(faces, lines, strict=False)]
        if index < len(sheets) - 1:
            space = box(line[0], line[1] + onwards)
            drawing.spaces[faces[-1]] = (space, line[0] + (length + onwards) / 2)
            if not lying and len(sheets) <= 4:
                drawing.extras += _exchange(line[0], length)
    ends = (
        Spot(length / 2 - 0.45 * onwards, -onwards),
        Spot(length / 2 + (len(sheets) - 0.55) * onwards, onwards),
    )
    drawing.outside = [(name, spot) for name, spot in zip(beyond, ends, strict=True) if name]
    return drawing


def _exchange(top: complex, length: complex) -> list[Stroke]:
    """An arrow each way across a gap: which of them carries more is for the student to find."""
    there, back = top + 0.12 * length, top + 0.88 * length
    ways = (there + 0.25, there + 0.75), (back + 0.75, back + 0.25)
    return [Stroke(way, Role.RADIATION, arrow=True, wavy=True) for way in ways]


def draw_rings(drawing: Drawing, sheets: Sequence[Sheet], radii: Sequence[float]) -> None:
    """Circles round one centre; only their upper halves if there are many, to leave wider gaps."""
    halved = len(sheets) > 2
    sweep = math.pi if halved else math.tau
    for index, (sheet, radius) in enumerate(zip(sheets, radii, strict=True)):
        faces, circle = faces_of(sheet), arc(0j, radius, 0, sweep)
        lines = [circle, circle[::-1]] if len(faces) == 2 or index > 0 else [circle[::-1]]
        for name, line in zip(faces, lines, strict=False):
            face = edge_face(name, line, len(faces) == 2)
            if halved:
                outwards = 1 if line is not circle or len(faces) == 1 else -1
                turns = [direction(angle) for angle in _NAME_ANGLES]
                face = replace(face, names=tuple(Spot(radius * it, outwards * it) for it in turns))
            if index == 0 and len(faces) == 1:
                face = as_body(face, 0.35j * radius * halved)
            drawing.faces.append(face)
    if halved:
        drawing.extras.append(Stroke((-1.0 + 0j, 1.0 + 0j), Role.GUIDE, dashed=True))
    for sheet, (inner, outer) in zip(sheets, pairwise(radii), strict=False):
        ring = arc(0j, outer, 0, sweep) + arc(0j, inner, sweep, 0)
        drawing.spaces[faces_of(sheet)[-1]] = (ring, 0.5j * (inner + outer))


def draw_concentric(bodies: Concentric, values: Values) -> Drawing:
    what = "Concentric spheres" if bodies.kind == "spheres" else "Long coaxial cylinders"
    drawing = Drawing(f"{what} in section, from the inside out: {_in_words(bodies.surfaces)}")
    written = bodies.radii or bodies.diameters or []
    sizes = [values.number(raw) for raw in written]
    count = len(sizes)
    radii = [1.0]
    for index in reversed(range(count - 1)):
        least, most = (0.7 * index + 0.9) / (count + 1), radii[0] - 0.8 / (count + 0.5)
        radii.insert(0, drawing.limited(sizes[index] / sizes[-1], least, most))
    draw_rings(drawing, bodies.surfaces, radii)
    for index, (raw, radius) in enumerate(zip(written, radii, strict=True)):
        turn = direction(0.25 + 0.8 * index / (count - 1) if count > 2 else 0.5 - index)
        line = values.dimension(raw, radius * turn, 1.15 * turn)
        drawing.extras.append(replace(line, leader=True))
    if bodies.surroundings:
        drawing.outside = [(bodies.surroundings, Spot(1.25 * direction(2.5), -1))]
    shown = bodies.kind if count > 1 else bodies.kind.removesuffix("s")
    drawing.caption = ", ".join(filter(None, (f"{shown} in section", drawing.caption)))
    return drawing
