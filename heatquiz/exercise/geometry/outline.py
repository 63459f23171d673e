"""The points and edges of a long duct's cross-section."""

from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_uppercase

from heatquiz.exercise.geometry import spec
from heatquiz.exercise.geometry.draft import Draft, GeometryError
from heatquiz.exercise.geometry.terms import (
    PI,
    difference,
    hypotenuse,
    magnitude,
    ratio,
    times,
    total,
)
from heatquiz.notation.algebra import add, is_zero, negate, power
from heatquiz.notation.tree import ZERO, Call, Expression, Name, Number
from heatquiz.physics.obstruction import MOST_EDGES
from heatquiz.records import record


@record
class Point:
    x: Expression
    y: Expression
    polar: tuple[Expression, Expression] | None = None
    """Its distance from the origin and its angle, where those are the plainer."""


@record
class Edge:
    surface: str
    start: str
    end: str
    bend: Expression = ZERO
    radius: Expression | None = None
    bulging: bool = False


@dataclass
class Outline:
    points: dict[str, Point] = field(default_factory=dict)
    """The ends of circles have names that begin with an underscore."""
    edges: list[Edge] = field(default_factory=list)
    known: dict[frozenset[str], Expression] = field(default_factory=dict)
    """Distances that need not be worked out from coordinates."""

    def distance(self, first: str, second: str) -> Expression:
        if known := self.known.get(frozenset((first, second))):
            return known
        one, other = self.points[first], self.points[second]
        across, up = difference(one.x, other.x), difference(one.y, other.y)
        if not (one.polar and other.polar) or (is_zero(up) and one.polar[1] == other.polar[1]):
            return hypotenuse(across, up)
        (near, start), (far, end) = one.polar, other.polar
        if is_zero(near) or is_zero(far) or start == end:
            return magnitude(difference(near, far))
        angle = difference(end, start)
        if near == far:
            return times(2, near, magnitude(Call("sin", (times(0.5, angle),))))
        mixed = times(2, near, far, Call("cos", (angle,)))
        return Call("sqrt", (total([(1, power(near, 2)), (1, power(far, 2)), (-1, mixed)]),))


def outline_of(duct: spec.Duct, draft: Draft) -> Outline:
    if isinstance(duct, spec.Triangle):
        return _triangle(duct, draft)
    if isinstance(duct, spec.RegularPolygon):
        return _regular(duct, draft)
    outline = Outline({name: _point(at, draft, "points", name) for name, at in duct.points.items()})
    for name, written in duct.surfaces.items():
        for stretch in written if isinstance(written, list) else [written]:
            outline.edges += _edges(name, stretch, outline, draft)
    if not 0 < len(outline.edges) <= MOST_EDGES:
        raise GeometryError(f"A section needs from 1 to {MOST_EDGES} edges.", "surfaces")
    for pair in duct.dimensions or ():
        path_of(pair, outline, "dimensions", pair_only=True)
    return outline


def path_of(text: str, outline: Outline, *where: str, pair_only: bool = False) -> list[str]:
    path = text.split()
    for name in path:
        if name not in outline.points:
            listed = ", ".join(known for known in outline.points if not known.startswith("_"))
            raise GeometryError(f"There is no point {name!r}; the points are {listed}.", *where)
    if len(path) < 2 or (pair_only and len(path) > 2) or any(a == b for a, b in pairwise(path)):
        count = "two" if pair_only else "two or more"
        raise GeometryError(f'Name {count} different points, as "A B", not {text!r}.', *where)
    return path


def _point(written: tuple[spec.Value, spec.Value] | spec.Polar, draft: Draft, *where: str) -> Point:
    if isinstance(written, spec.Polar):
        reach = draft.size(written.distance, *where, "distance")
        return _polar(reach, draft.angle(written.angle, *where, "angle"))
    x, y = (draft.coordinate(raw, *where, axis) for axis, raw in enumerate(written))
    on_the_axis = is_zero(y) and isinstance(x, Name | Number)
    return Point(x, y, (x, ZERO) if on_the_axis else None)


def _polar(reach: Expression, angle: Expression) -> Point:
    if is_zero(angle):
        return Point(reach, ZERO, (reach, ZERO))
    x, y = (times(1, reach, Call(function, (angle,))) for function in ("cos", "sin"))
    return Point(x, y, (reach, angle))


def _edges(name: str, stretch: spec.Stretch, outline: Outline, draft: Draft) -> list[Edge]:
    where = ("surfaces", name)
    if isinstance(stretch, str):
        return [Edge(name, *ends) for ends in pairwise(path_of(stretch, outline, *where))]
    if isinstance(stretch, spec.Circle):
        return _circle(name, stretch, outline, draft)
    start, end = path_of(stretch.arc, outline, *where, pair_only=True)
    angle = draft.angle(stretch.angle, *where, "angle")
    draft.require(angle, ">", ZERO, f"the angle of arc {name} must be greater than zero")
    chord, sine = outline.distance(start, end), times(2, Call("sin", (times(0.5, angle),)))
    if stretch.radius is not None:
        radius = draft.size(stretch.radius, *where, "radius")
        misfit = Call("abs", (difference(times(1, radius, sine), chord),))
        rule = f"the radius and angle of arc {name} must fit the distance between its ends"
        draft.require(misfit, "<", times(1e-9, radius), rule)
    else:
        radius = times(0.5, chord) if angle == PI else ratio(chord, sine)
    bend = negate(angle) if stretch.bulging else angle
    return [Edge(name, start, end, bend, radius, stretch.bulging)]


def _circle(name: str, circle: spec.Circle, outline: Outline, draft: Draft) -> list[Edge]:
    where = ("surfaces", name, "centre")
    if not isinstance(circle.centre, str):
        centre = _point(circle.centre, draft, *where)
    elif circle.centre in outline.points:
        centre = outline.points[circle.centre]
    else:
        raise GeometryError(f"There is no point {circle.centre!r}; add it to points.", *where)
    radius = draft.size(circle.radius, "surfaces", name, "radius")
    ends = [f"_{len(outline.points) + index}" for index in range(2)]
    outline.points[ends[0]] = Point(difference(centre.x, radius), centre.y)
    outline.points[ends[1]] = Point(add(centre.x, radius), centre.y)
    bend = PI if circle.hollow else negate(PI)
    return [Edge(name, a, b, bend, radius, not circle.hollow) for a, b in (ends, ends[::-1])]


def _ring(surfaces: list[str], points: list[Point]) -> Outline:
    names = ascii_uppercase[: len(points)]
    edges = [Edge(*parts) for parts in zip(surfaces, names, names[1:] + "A", strict=True)]
    return Outline(dict(zip(names, points, strict=True)), edges)


def _triangle(triangle: spec.Triangle, draft: Draft) -> Outline:
    sides = [draft.size(raw, "sides", index) for index, raw in enumerate(triangle.sides)]
    for index, side in enumerate(sides):
        rest = add(sides[index - 1], sides[index - 2])
        draft.require(side, "<", rest, "each side must be shorter than the other two together")
    base, right, left = (power(side, 2) for side in sides)
    x = ratio(total([(1, base), (1, left), (-1, right)]), times(2, sides[0]))
    apex = Point(x, Call("sqrt", (difference(left, power(x, 2)),)))
    outline = _ring(list(triangle.surfaces), [Point(ZERO, ZERO), Point(sides[0], ZERO), apex])
    outline.known = dict(zip(map(frozenset, ("AB", "BC", "CA")), sides, strict=True))
    return outline


def _regular(polygon: spec.RegularPolygon, draft: Draft) -> Outline:
    side, count = draft.size(polygon.side, "side"), len(polygon.surfaces)

    def sine(steps: int) -> Expression:
        return Call("sin", (times(steps / count, PI),))

    reach = ratio(side, times(2, sine(1)))
    angles = (times((2 * index - 1) / count - 0.5, PI) for index in range(count))
    outline = _ring(polygon.surfaces, [_polar(reach, angle) for angle in angles])
    for index, name in enumerate(outline.points):
        for steps in range(1, count // 2 + 1):
            other = ascii_uppercase[(index + steps) % count]
            chord = side if steps == 1 else ratio(times(1, side, sine(steps)), sine(1))
            outline.known[frozenset((name, other))] = chord
    return outline
