"""A layout in the making: every kind of geometry writes its areas and view factors here."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.geometry.spec import Value
from heatquiz.exercise.geometry.terms import ratio, times, total
from heatquiz.notation.dimension import AREA, DIMENSIONLESS, LENGTH, Dimension
from heatquiz.notation.tree import ONE, ZERO, Expression, Name, Number, Relation, walk
from heatquiz.records import record
from heatquiz.scene.layout import StatedView

Read: TypeAlias = Callable[[Value, tuple[str | int, ...], Dimension | None], Expression]

_FULL_TURN = 6.3
"""In radians, rounded up as an author may write it."""


class GeometryError(HeatQuizError):
    """A `[geometry]` table describes no shape. `where` is the key path below it."""

    def __init__(self, message: str, *where: str | int) -> None:
        super().__init__(message)
        self.where = where


@record
class Piece:
    """A face, a ring or a strip: a surface, or a part of one."""

    surface: str
    area: Expression


Link: TypeAlias = tuple[Piece, Piece, Expression, str]
"""Two pieces in sight of each other, the view factor from the first, and its rule."""


@dataclass
class Draft:
    read: Read
    areas: dict[str, Expression] = field(default_factory=dict)
    views: list[StatedView] = field(default_factory=list)
    """One for each pair of surfaces in sight of each other, those best stated first."""
    concave: set[str] = field(default_factory=set)
    open_to: dict[str, str] = field(default_factory=dict)
    """The surroundings that a surface sees."""
    lengths: dict[str, Expression] = field(default_factory=dict)
    conditions: list[tuple[Expression, str]] = field(default_factory=list)

    def coordinate(self, raw: Value, *where: str | int) -> Expression:
        return self.read(raw, where, LENGTH)

    def angle(self, raw: Value, *where: str | int) -> Expression:
        if not isinstance(raw, str) and abs(raw) > _FULL_TURN:
            message = f'A plain number is in radians: for degrees, write "{raw:g}[°]".'
            raise GeometryError(message, *where)
        return self.read(raw, where, DIMENSIONLESS)

    def size(self, raw: Value, *where: str | int, dimension: Dimension = LENGTH) -> Expression:
        tree = self.read(raw, where, dimension)
        self.require(tree, ">", ZERO, f"{'.'.join(map(str, where))} must be greater than zero")
        return tree

    def area(self, raw: Value, *where: str | int) -> Expression:
        return self.size(raw, *where, dimension=AREA)

    def radius(self, radius: Value | None, diameter: Value | None, prefix: str = "") -> Expression:
        keys = f"{prefix}radius", f"{prefix}diameter"
        if radius is not None and diameter is None:
            return self.size(radius, keys[0])
        if diameter is not None and radius is None:
            return times(0.5, self.size(diameter, keys[1]))
        raise GeometryError(f"The geometry needs either {keys[0]} or {keys[1]}.", keys[0])

    def radii(
        self, radii: Sequence[Value] | None, diameters: Sequence[Value] | None, count: int
    ) -> list[Expression]:
        written, key, share = (radii, "radii", 1.0) if radii else (diameters, "diameters", 0.5)
        if not written or len(written) != count or (radii and diameters):
            raise GeometryError(f"The geometry needs either {count} radii or diameters.", key)
        return [times(share, self.size(raw, key, index)) for index, raw in enumerate(written)]

    def require(self, left: Expression, operator: str, right: Expression, rule: str) -> None:
        self.conditions.append((Relation(operator, left, right), f"In the geometry, {rule}."))

    def named(self, name: str, tree: Expression) -> Expression:
        """A name that stands for `tree`, unless that is as short as a name already."""
        if isinstance(tree, Name | Number):
            return tree
        self.lengths[name] = tree
        return Name(name)

    def join_open(self, pieces: Sequence[Piece], links: Sequence[Link], surroundings: str) -> None:
        """Take separate flat surfaces, and give all that misses them to the surroundings."""
        names = [surroundings, *(piece.surface for piece in pieces)]
        if len(set(names)) < len(names):
            raise GeometryError("Each surface, and the surroundings, needs a name of its own.")
        self.join(pieces, links)
        self.open_to = dict.fromkeys(self.areas, surroundings)

    def join(self, pieces: Sequence[Piece], links: Sequence[Link]) -> None:
        """Gather pieces into surfaces."""
        for name in dict.fromkeys(piece.surface for piece in pieces):
            self.areas[name] = total((1, piece.area) for piece in pieces if piece.surface == name)
        found: dict[tuple[str, str], list[tuple[Piece, Expression, str]]] = defaultdict(list)
        for source, target, factor, rule in links:
            pair = source.surface, target.surface
            found[pair[::-1] if pair[::-1] in found else pair].append((source, factor, rule))
        self.concave |= {source for source, target in found if source == target}
        views = [self._sum(*pair, parts) for pair, parts in found.items() if pair[0] != pair[1]]
        self.views += sorted(views, key=lambda view: sum(1 for _ in walk(view.value)))

    def _sum(
        self, source: str, target: str, parts: list[tuple[Piece, Expression, str]]
    ) -> StatedView:
        rule = " and ".join(dict.fromkeys(rule for _, _, rule in parts))
        area = self.areas[source]
        if all(piece.area == area for piece, _, _ in parts):
            value = total((1, factor) for _, factor, _ in parts)
        else:
            value = ratio(total((1, times(1, piece.area, f)) for piece, f, _ in parts), area)
        return StatedView(source, target, value, rule)

    def enclose(self, inner: str, outer: str) -> None:
        """All that leaves `inner` reaches `outer`."""
        self.views.append(StatedView(inner, outer, ONE, "summation"))
