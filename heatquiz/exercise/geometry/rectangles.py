"""Boxes, and pairs of rectangles."""

from itertools import combinations

from heatquiz.exercise.geometry.draft import Draft, GeometryError, Piece
from heatquiz.exercise.geometry.spec import Box, ParallelRectangles, PerpendicularRectangles
from heatquiz.exercise.geometry.terms import ratio, times, total
from heatquiz.notation.algebra import add, is_zero
from heatquiz.notation.tree import ZERO, Call, Expression

PARALLEL = "parallel rectangles"
PERPENDICULAR = "perpendicular rectangles"
_NORMALS = {"floor": 2, "ceiling": 2, "left": 0, "right": 0, "front": 1, "back": 1}


def face_names(box: Box) -> dict[str, str]:
    """The surface that each of the six faces belongs to."""
    names = {face: getattr(box, face) or box.walls for face in _NORMALS}
    for face, name in names.items():
        if name is None:
            raise GeometryError(f'The {face} wall has no name: add {face} or walls = "NAME".')
    return {face: str(name) for face, name in names.items()}


def lay_out_box(box: Box, draft: Draft) -> None:
    sizes = [draft.size(getattr(box, key), key) for key in ("width", "depth", "height")]

    def across(*axes: int) -> list[Expression]:
        return [size for axis, size in enumerate(sizes) if axis not in axes]

    faces = [
        (Piece(name, times(1, *across(_NORMALS[face]))), _NORMALS[face])
        for face, name in face_names(box).items()
    ]
    links = []
    for (source, i), (target, j) in combinations(faces, 2):
        if i == j:
            factor, rule = Call("parallel_rectangles", (*across(i), sizes[i])), PARALLEL
        else:
            arguments = (*across(i, j), sizes[j], sizes[i])
            factor, rule = Call("perpendicular_rectangles", arguments), PERPENDICULAR
        links.append((source, target, factor, rule))
    draft.join([piece for piece, _ in faces], links)


def lay_out_parallel(pair: ParallelRectangles, draft: Draft) -> None:
    width, depth, gap = (draft.size(getattr(pair, key), key) for key in ("width", "depth", "gap"))
    lower, upper = (Piece(name, times(1, width, depth)) for name in pair.surfaces)
    factor = Call("parallel_rectangles", (width, depth, gap))
    draft.join_open([lower, upper], [(lower, upper, factor, PARALLEL)], pair.surroundings)


def lay_out_perpendicular(corner: PerpendicularRectangles, draft: Draft) -> None:
    edge = draft.size(corner.edge, "edge")

    def strips(key: str) -> list[tuple[Piece, Expression, Expression, Expression]]:
        found, near = [], add()
        for name, raw in getattr(corner, key).items():
            width = draft.size(raw, key, name)
            far = total([(1, near), (1, width)])
            found.append((Piece(name, times(1, edge, width)), width, near, far))
            near = far
        return found

    def from_edge(width: Expression, height: Expression) -> Expression:
        if is_zero(width) or is_zero(height):
            return ZERO
        return Call("perpendicular_rectangles", (edge, width, height))

    floor, wall = strips("floor"), strips("wall")
    links = []
    for source, width, near, far in floor:
        for target, _, low, high in wall:
            whole, part = (
                total([(1, from_edge(reach, high)), (-1, from_edge(reach, low))])
                for reach in (far, near)
            )
            both = total([(1, times(1, far, whole)), (-1, times(1, near, part))])
            factor = whole if is_zero(near) else ratio(both, width)
            touching = is_zero(near) and is_zero(low)
            rule = PERPENDICULAR if touching else f"{PERPENDICULAR}, by decomposition"
            links.append((source, target, factor, rule))
    draft.join_open([strip[0] for strip in floor + wall], links, corner.surroundings)
