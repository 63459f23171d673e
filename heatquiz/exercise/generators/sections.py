"""Cross-sections of long ducts, and ways to divide their walls into surfaces.

Every outline is convex, so crossed strings need no more than Pythagoras.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from heatquiz.exercise.generators.invention import Invention, Span, Table
from heatquiz.exercise.lots import Lots
from heatquiz.records import record
from heatquiz.words import listed

Corner = tuple[str | int, str | int] | Mapping[str, str]

_WIDE, _SHORT = Span(2, 4, 0.2, "m"), Span(0.6, 1.4, 0.2, "m")
_LOW, _HIGH = Span(1, 1.8, 0.2, "m"), Span(2.2, 3, 0.2, "m")
_WIDTH = ("w", _WIDE, "Width of the floor")
_HEIGHT = ("h", Span(1, 3, 0.2, "m"), "Height")
_RADIUS = ("R", Span(1.8, 3, 0.1, "m"), "Radius of the vault")
_SMALL_RADIUS = ("R", Span(1, 2, 0.1, "m"), "Radius of the vault")
_WALLS = ("h", _LOW, "Height of the walls")
_RIGHT_WALL = ("h", _LOW, "Height of the right wall")
_LEFT_WALL = ("H", _HIGH, "Height of the left wall")


@record
class Side:
    """From its corner to that of the next side, anticlockwise; an arc of radius R has an angle."""

    words: str
    corner: Corner
    angle: str = ""


@record
class Outline:
    words: str
    sizes: tuple[tuple[str, Span, str], ...]
    sides: tuple[Side, ...]


def _outline(words: str, sizes: Sequence[tuple[str, Span, str]], *sides: Side) -> Outline:
    return Outline(words, tuple(sizes), (Side("floor", (0, 0)), *sides))


# fmt: off
OUTLINES = (
    _outline("a semicircle", [_SMALL_RADIUS], Side("vault", ("2*R", 0), "pi")),
    _outline("a right-angled triangle", [_WIDTH, _HEIGHT],
             Side("slope", ("w", 0)), Side("upright wall", (0, "h"))),
    _outline("an isosceles triangle", [_WIDTH, _HEIGHT],
             Side("right slope", ("w", 0)), Side("left slope", ("w/2", "h"))),
    _outline("a quarter of a circle", [_RADIUS],
             Side("vault", ("R", 0), "pi/2"), Side("upright wall", (0, "R"))),
    _outline("a sector of a circle",
             [("R", _RADIUS[1], "Radius"), ("phi", Span(40, 80, 5, "°"), "Angle of the sector")],
             Side("arc", ("R", 0), "phi"), Side("slope", {"distance": "R", "angle": "phi"})),
    _outline("a rectangle", [_WIDTH, _HEIGHT],
             Side("right wall", ("w", 0)), Side("ceiling", ("w", "h")),
             Side("left wall", (0, "h"))),
    _outline("a trapezium with upright walls", [_WIDTH, _RIGHT_WALL, _LEFT_WALL],
             Side("right wall", ("w", 0)), Side("roof", ("w", "h")), Side("left wall", (0, "H"))),
    _outline("a symmetrical trapezium", [_WIDTH, ("c", _SHORT, "Width of the ceiling"), _HEIGHT],
             Side("right slope", ("w", 0)), Side("ceiling", ("w/2 + c/2", "h")),
             Side("left slope", ("w/2 - c/2", "h"))),
    _outline("a rectangle under a semicircle", [_SMALL_RADIUS, _WALLS],
             Side("right wall", ("2*R", 0)), Side("vault", ("2*R", "h"), "pi"),
             Side("left wall", (0, "h"))),
    _outline("a rectangle with a quarter of a circle to its right",
             [("c", _LOW, "Width of the ceiling"), _SMALL_RADIUS],
             Side("vault", ("c + R", 0), "pi/2"), Side("ceiling", ("c", "R")),
             Side("upright wall", (0, "R"))),
    _outline("a rectangle under a symmetrical gable",
             [_WIDTH, _WALLS, ("H", _HIGH, "Height of the ridge above the floor")],
             Side("right wall", ("w", 0)), Side("right slope", ("w", "h")),
             Side("left slope", ("w/2", "H")), Side("left wall", (0, "h"))),
    _outline("a rectangle with one corner cut off",
             [_WIDTH, _RIGHT_WALL, _LEFT_WALL, ("c", _SHORT, "Width of the ceiling")],
             Side("right wall", ("w", 0)), Side("slope", ("w", "h")), Side("ceiling", ("c", "H")),
             Side("left wall", (0, "H"))),
)
# fmt: on
_STRIPS = (Side("left strip of the floor", (0, 0)), Side("right strip of the floor", ("s", 0)))
_STRIP_WIDTH = ("s", Span(0.6, 1.2, 0.1, "m"), "Width of the floor's left strip")


@record
class Section:
    outline: Outline
    owners: tuple[str, ...]
    """The surface that each side belongs to."""

    @property
    def surfaces(self) -> list[str]:
        return sorted(set(self.owners))

    def sides_of(self, surface: str) -> list[Side]:
        return [s for s, o in zip(self.outline.sides, self.owners, strict=True) if o == surface]

    def is_flat(self, surface: str) -> bool:
        sides = self.sides_of(surface)
        return len(sides) == 1 and not sides[0].angle

    def sees(self, source: str, target: str) -> bool:
        if source == target:
            return not self.is_flat(source)
        return any(side not in _STRIPS for name in (source, target) for side in self.sides_of(name))

    def words_for(self, surface: str) -> str:
        sides = self.sides_of(surface)
        return listed([f"the {side.words}" for side in sides]) + " together" * (len(sides) > 1)

    def describe(self, invention: Invention, nouns: Sequence[str]) -> None:
        for name, span, label in self.outline.sizes:
            invention.give(name, span, label)
        # By the outline and not by the seed, so that equal scenes have equal tables.
        noun = Lots("noun").pick(self.outline.words, nouns)
        first, *others = self.surfaces
        which = [f"Surface {first} is {self.words_for(first)}"]
        which += [f"{name} is {self.words_for(name)}" for name in others]
        invention.sentences += [
            f"The cross-section of a very long {noun} is {self.outline.words}.",
            "; ".join(which) + ".",
        ]
        invention.geometry = self._geometry()

    def _geometry(self) -> Table:
        sides = self.outline.sides
        letters = "ABCDEFGH"[: len(sides)]
        paths: dict[str, list[str | Table]] = {name: [] for name in self.surfaces}
        for side, owner, ends in zip(sides, self.owners, pairwise(letters + "A"), strict=True):
            path = " ".join(ends)
            arc = {"arc": path, "angle": side.angle, "radius": "R"}
            paths[owner].append(arc if side.angle else path)
        points = {letter: side.corner for letter, side in zip(letters, sides, strict=True)}
        return {"kind": "polygon", "points": points, "surfaces": paths}


def draw_section(lots: Lots, count: int, most_sides: int) -> Section:
    """An outline whose sides, `most_sides` at most, make up `count` surfaces."""
    outlines = [*OUTLINES, *OUTLINES, *map(_with_two_strips, OUTLINES)] if count > 2 else OUTLINES
    outline = lots.pick("outline", [o for o in outlines if count <= len(o.sides) <= most_sides])
    places = range(len(outline.sides))
    # A surface starts at each cut; the floor's strips would be pointless without one between them.
    forced = [1] if outline.sides[0] in _STRIPS else []
    free = lots.shuffled("cuts", [place for place in places if place not in forced])
    has_spare_side = len(places) > count >= 3
    pieces = count + (has_spare_side and lots.index("joined", 3) == 0)
    cuts = [*forced, *free][:pieces]
    runs = [sum(cut <= place for cut in cuts) % pieces for place in places]
    if pieces > count:
        # Two pieces that do not touch, such as both walls, are one surface.
        runs = [runs[-1] if run == (runs[-1] + 2) % pieces else run for run in runs]
    order = list(dict.fromkeys(runs))
    return Section(outline, tuple(str(order.index(run) + 1) for run in runs))


def _with_two_strips(outline: Outline) -> Outline:
    sides = (*_STRIPS, *outline.sides[1:])
    return replace(outline, sizes=(*outline.sizes, _STRIP_WIDTH), sides=sides)
