"""Stacks of plates, and cylinders or spheres inside each other."""

from collections.abc import Sequence
from itertools import pairwise

from heatquiz.exercise.geometry.draft import Draft, GeometryError
from heatquiz.exercise.geometry.spec import Concentric, Plates, Sheet
from heatquiz.exercise.geometry.terms import PI, times
from heatquiz.notation.algebra import power
from heatquiz.notation.tree import ONE, Expression


def faces_of(sheet: Sheet) -> tuple[str, ...]:
    return (sheet,) if isinstance(sheet, str) else sheet


def lay_out_plates(plates: Plates, draft: Draft) -> None:
    area = ONE if plates.area is None else draft.area(plates.area, "area")
    sheets = plates.surfaces
    _stack(sheets, [area] * len(sheets), draft)
    outer = [sheet[end] for end in (0, -1) if not isinstance(sheet := sheets[end], str)]
    _open(outer if outer or len(sheets) > 1 else faces_of(sheets[0]), plates.surroundings, draft)


def lay_out_concentric(bodies: Concentric, draft: Draft) -> None:
    sheets = bodies.surfaces
    radii = draft.radii(bodies.radii, bodies.diameters, len(sheets))
    for inner, outer in pairwise(radii):
        draft.require(inner, "<", outer, "each radius must be greater than the one before")
    if bodies.kind == "spheres":
        if bodies.length is not None:
            raise GeometryError("Spheres have no length; leave it out.", "length")
        areas = [times(4, PI, power(radius, 2)) for radius in radii]
    else:
        length = ONE if bodies.length is None else draft.size(bodies.length, "length")
        areas = [times(2, PI, radius, length) for radius in radii]
    _stack(sheets, areas, draft)
    draft.concave |= {faces_of(sheet)[0] for sheet in sheets[1:]} | set(faces_of(sheets[0])[:-1])
    exposed = len(sheets) == 1 or not isinstance(sheets[-1], str)
    _open(faces_of(sheets[-1])[-1:] if exposed else (), bodies.surroundings, draft)


def _stack(sheets: Sequence[Sheet], areas: Sequence[Expression], draft: Draft) -> None:
    for index, (sheet, area) in enumerate(zip(sheets, areas, strict=True)):
        if isinstance(sheet, str) and 0 < index < len(sheets) - 1:
            message = f'"{sheet}" lies between others: name its two faces, as ["L", "R"].'
            raise GeometryError(message, "surfaces", index)
        for face in faces_of(sheet):
            if face in draft.areas:
                raise GeometryError(f'Two faces are named "{face}"; rename one.', "surfaces", index)
            draft.areas[face] = area
    for before, after in pairwise(sheets):
        draft.enclose(faces_of(before)[-1], faces_of(after)[0])


def _open(faces: Sequence[str], surroundings: str | None, draft: Draft) -> None:
    if faces and surroundings is None:
        message = f'Face "{faces[0]}" looks outwards: add surroundings = "NAME" to the geometry.'
        raise GeometryError(message, "surfaces")
    if surroundings is not None:
        if not faces or surroundings in draft.areas:
            message = f'"{surroundings}" must be a new name, for what a face that looks out sees.'
            raise GeometryError(message, "surroundings")
        draft.open_to = dict.fromkeys(faces, surroundings)
