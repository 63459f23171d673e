"""Drawings of plate stacks and of bodies inside each other."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from heatquiz.exercise.figure.drawing import Drawing, arc, box, edge_face, listed, spots_along
from heatquiz.exercise.figure.model import RIGHT, UP, Spot
from heatquiz.exercise.figure.values import Values
from heatquiz.exercise.geometry.layers import faces_of
from heatquiz.exercise.geometry.spec import Concentric, Sheet
from heatquiz.physics.obstruction import direction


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
    ends = (
        Spot(length / 2 - 0.45 * onwards, -onwards),
        Spot(length / 2 + (len(sheets) - 0.55) * onwards, onwards),
    )
    drawing.outside = [(name, spot) for name, spot in zip(beyond, ends, strict=True) if name]
    return drawing


def draw_rings(drawing: Drawing, sheets: Sequence[Sheet], radii: Sequence[float]) -> None:
    """Circles round one centre, named at different angles so that narrow gaps have room."""
    for index, (sheet, radius) in enumerate(zip(sheets, radii, strict=True)):
        faces = faces_of(sheet)
        start = -0.45 * ((index + 1) % 3 - 1) * (len(sheets) > 3)
        circle = arc(0j, radius, start, start + math.tau)
        lines = [circle, circle[::-1]] if len(faces) == 2 or index > 0 else [circle[::-1]]
        for name, line in zip(faces, lines, strict=False):
            face = edge_face(name, line, len(faces) == 2)
            if index == 0 and len(faces) == 1:
                ahead = spots_along(line, (0.5, 0.75, 0.25), 1)
                face = replace(face, names=(Spot(0j), *ahead), back=face.front)
            drawing.faces.append(face)
    for sheet, (inner, outer) in zip(sheets, pairwise(radii), strict=False):
        ring = arc(0j, outer) + arc(0j, inner)[::-1]
        drawing.spaces[faces_of(sheet)[-1]] = (ring, -0.5j * (inner + outer))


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
        turn = direction(0.75 * (2 * index / (count - 1) - 1) if count > 1 else 0.6)
        line = values.dimension(raw, radius * turn, 1.2 * turn)
        drawing.extras.append(replace(line, leader=True))
    if bodies.surroundings:
        drawing.outside = [(bodies.surroundings, Spot(1.25 * direction(2.5), -1))]
    drawing.caption = ", ".join(filter(None, (f"{bodies.kind} in section", drawing.caption)))
    return drawing
