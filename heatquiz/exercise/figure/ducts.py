"""Drawings of the cross-sections of long ducts."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from heatquiz.exercise.figure.drawing import (
    MIDDLE_FIRST,
    Drawing,
    arc,
    as_body,
    bent,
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
    Role,
    Spot,
    Stroke,
)
from heatquiz.exercise.figure.values import Values, tree_of
from heatquiz.exercise.geometry.outline import Outline, outline_of
from heatquiz.exercise.geometry.spec import Duct, Polar, Section
from heatquiz.exercise.geometry.terms import times
from heatquiz.notation.tree import Expression, Name, Number
from heatquiz.physics.obstruction import Edge
from heatquiz.words import listed

_ARC_RADIUS = 0.3
_MOST_DIMENSIONS = 5


def draw_duct(duct: Duct, values: Values) -> Drawing:
    outline = outline_of(duct, values.draft())
    at = {n: complex(values.number(p.x), values.number(p.y)) for n, p in outline.points.items()}
    middle = sum(at.values()) / len(at)
    runs = _runs(outline, at, values)
    names = listed([edge.surface for edge in outline.edges])
    drawing = Drawing(f"The cross-section of a long arrangement of {names}", in_metres=True)
    drawing.points = {name: place for name, place in at.items() if not name.startswith("_")}
    for surface, line, two_faced in runs:
        drawing.faces.append(edge_face(surface, line, two_faced))
        if line[0] == line[-1] and not two_faced:
            centre = sum(line[1:]) / (len(line) - 1)
            if ((line[1] - line[0]) * (centre - line[0]).conjugate()).imag > 0:
                drawing.faces[-1] = as_body(drawing.faces[-1], centre)
    drawing.extras += [*_dimensions(duct, outline, at, values), *_angle(duct, at, values)]
    for name, place in drawing.points.items():
        sides = (unit(place - middle) or DOWN, UP + LEFT, UP + RIGHT, DOWN + LEFT, DOWN + RIGHT)
        spots = tuple(Spot(place, side) for side in sides)
        drawing.extras.append(Label(name, spots, Role.GUIDE, essential=False))
    space = tuple(place for _, line, two_faced in runs if not two_faced for place in line)
    drawing.spaces = {outline.edges[0].surface: (space, middle)} if space else {}
    if isinstance(duct, Section) and duct.surroundings:
        drawing.outside = [(duct.surroundings, _opening(runs, middle))]
    return drawing


def _runs(
    outline: Outline, at: dict[str, complex], values: Values
) -> list[tuple[str, tuple[complex, ...], bool]]:
    """Each surface's lines, and whether another face lies behind. A circle is one line."""
    runs: list[tuple[str, tuple[complex, ...], bool]] = []
    edges = [Edge(at[it.start], at[it.end], values.number(it.bend)) for it in outline.edges]
    for written, edge in zip(outline.edges, edges, strict=True):
        line = bent(edge.start, edge.end, edge.bend)
        if written.start.startswith("_") and edge.start.real > edge.end.real:
            line = runs.pop()[1] + line[1:]
        runs.append((written.surface, line, Edge(edge.end, edge.start, -edge.bend) in edges))
    return runs


def _opening(runs: list[tuple[str, tuple[complex, ...], bool]], middle: complex) -> Spot:
    """The middle of the widest gap in the outline."""
    starts, ends = ([line[k] for _, line, _ in runs] for k in (0, -1))
    loose = [start for start in starts if start not in ends]

    def following(line: tuple[complex, ...]) -> complex:
        """The nearest loose start; the line's own only if there is no other."""
        return min(loose, key=lambda start: (start == line[0], abs(start - line[-1])))

    gaps = [(line[-1], following(line)) for _, line, _ in runs if loose and line[-1] not in starts]
    if not gaps:
        return Spot(max((p for _, line, _ in runs for p in line), key=lambda p: p.imag), UP)
    end, start = max(gaps, key=lambda gap: (round(abs(gap[0] - gap[1]), 9), (gap[0] + gap[1]).real))
    return Spot((end + start) / 2, unit((end + start) / 2 - middle) or UP)


def _dimensions(
    duct: Duct, outline: Outline, at: dict[str, complex], values: Values
) -> list[Dimension]:
    """Those that the author lists; or else each given length, at the first place that has it."""
    middle = sum(at.values()) / len(at)

    def between(first: str, second: str) -> tuple[Expression, Dimension]:
        start, end, distance = at[first], at[second], outline.distance(first, second)
        side = -1j * unit(end - start)
        if side and (((start + end) / 2 - middle) / side).real < -1e-9 * abs(end - start):
            side = -side
        return distance, values.dimension(distance, start, end, side)

    found = dict(_radii(outline, at, values))
    if isinstance(duct, Section) and duct.dimensions is not None:
        return [*found.values(), *(between(*pair.split())[1] for pair in duct.dimensions)]
    edges = [(edge.start, edge.end) for edge in outline.edges if edge.radius is None]
    edges += combinations([name for name in at if not name.startswith("_")][:12], 2)
    for first, second in edges:
        if isinstance(outline.distance(first, second), Name | Number) and at[first] != at[second]:
            found.setdefault(*between(first, second))
    return list(found.values())[:_MOST_DIMENSIONS]


def _angle(duct: Duct, at: dict[str, complex], values: Values) -> Iterator[Item]:
    """The first polar angle that is a name, as an arc from the x axis."""
    points = duct.points.values() if isinstance(duct, Section) else ()
    named = [it for it in points if isinstance(it, Polar) and isinstance(tree_of(it.angle), Name)]
    for point in named[:1]:
        line = arc(0j, _ARC_RADIUS * values.number(point.distance), 0, values.number(point.angle))
        text, short = values.wording(tree_of(point.angle))
        yield Stroke(line[1:-1], Role.GUIDE)
        if 0j not in at.values():
            yield from (Stroke((0j, end / _ARC_RADIUS), Role.GUIDE) for end in (line[0], line[-1]))
        spots = (Spot(it.at, it.at) for it in spots_along(line, MIDDLE_FIRST, 1))
        yield Label(text, tuple(spots), Role.DIMENSION, short)


def _radii(
    outline: Outline, at: dict[str, complex], values: Values
) -> Iterator[tuple[Expression, Dimension]]:
    for edge in outline.edges:
        if edge.radius is None:
            continue
        bow = Edge(at[edge.start], at[edge.end], values.number(edge.bend))
        share = 0.7 if edge.bulging else 0.3
        rim = spots_along(bent(bow.start, bow.end, bow.bend), (share,), 1)[0].at
        for size in (edge.radius, times(2, edge.radius)):
            if not isinstance(size, Name | Number):
                continue
            if edge.bulging and edge.start.startswith("_"):
                if bow.start.real < bow.end.real:
                    line = values.dimension(size, rim, rim + 0.7 * (rim - bow.centre))
                    yield size, replace(line, leader=True)
            else:
                start = bow.centre if size is edge.radius else 2 * bow.centre - rim
                yield size, values.dimension(size, start, rim)
            break
