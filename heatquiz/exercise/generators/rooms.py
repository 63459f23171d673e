"""The shapes of invented enclosures: long ducts, and bodies of revolution."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import partial

from heatquiz.exercise.generators.invention import Invention, Span
from heatquiz.exercise.generators.sections import draw_section
from heatquiz.exercise.lots import Lots
from heatquiz.records import record

_RADIUS = Span(0.6, 1.2, 0.1, "m")


@record
class Room:
    surfaces: tuple[str, ...]
    blind: Collection[str]
    """The pairs that do not see each other, as "11" or "12"."""
    is_long: bool = False
    may_be_open: Collection[str] = ()
    stated: Collection[str] = ()
    """The pairs whose view factor the statement gives."""

    def sees(self, source: str, target: str) -> bool:
        return source + target not in self.blind

    def is_worth_asking(self, source: str, target: str) -> bool:
        takes_all = sum(self.sees(source, other) for other in self.surfaces) == 1
        return self.sees(source, target) and not takes_all and source + target not in self.stated


_Builder = Callable[[Invention, Lots, int], Room]


def build_room(invention: Invention, lots: Lots, count: int, most_sides: int) -> Room:
    """Write the geometry of an enclosure of `count` surfaces, and the sentences about it."""
    others: dict[int, list[_Builder]] = {2: [_concentric, _dome], 3: [_dome, _can], 4: []}
    duct: _Builder = partial(_duct, most_sides=most_sides)
    return lots.pick("room", (duct, duct, duct, *others[count]))(invention, lots, count)


def _duct(invention: Invention, lots: Lots, count: int, most_sides: int) -> Room:
    section = draw_section(lots, count, most_sides)
    section.describe(invention, ("furnace", "oven", "kiln"))
    names = section.surfaces
    blind = [a + b for a in names for b in names if not section.sees(a, b)]
    lids = [n for n in names if section.is_flat(n) and "floor" not in section.words_for(n)]
    return Room(tuple(names), blind, is_long=True, may_be_open=lids)


def _concentric(invention: Invention, lots: Lots, count: int) -> Room:
    is_long = bool(lots.index("long", 2))
    diameters = [
        invention.give("D_1", Span(0.5, 0.9, 0.05, "m"), "Diameter of surface 1"),
        invention.give("D_2", Span(1.1, 1.8, 0.1, "m"), "Diameter of surface 2"),
    ]
    kind = "cylinders" if is_long else "spheres"
    invention.geometry = {"kind": kind, "surfaces": ["1", "2"], "diameters": diameters}
    invention.sentences.append(
        "A very long cylinder (surface 1) lies on the axis of a tube (2)."
        if is_long
        else "A ball (surface 1) hangs in the centre of a hollow sphere (2)."
    )
    return Room(("1", "2"), ["11"], is_long)


def _dome(invention: Invention, lots: Lots, count: int) -> Room:
    *floors, dome = names = tuple("123"[:count])
    radius = invention.give("R", _RADIUS, "Radius of the dome")
    invention.geometry = {"kind": "dome", "radius": radius, "floor": floors, "dome": dome}
    floor = "a flat floor (1)" if count == 2 else "a flat floor of two equal halves (1 and 2)"
    if count == 3 and lots.index("disc", 2):
        disc = invention.give("r", Span(0.3, 0.5, 0.05, "m"), "Radius of the disc")
        invention.geometry |= {"floor": "2", "disc": "1", "disc_radius": disc}
        floor = "a flat floor: a disc in the middle (1) and the ring around it (2)"
    invention.sentences.append(f"A hemispherical dome (surface {dome}) covers {floor}.")
    return Room(names, [a + b for a in floors for b in floors])


def _can(invention: Invention, lots: Lots, count: int) -> Room:
    invention.geometry = {
        "kind": "cylinder",
        "radius": invention.give("R", _RADIUS, "Radius"),
        "height": invention.give("H", Span(0.8, 2, 0.2, "m"), "Height"),
        "bottom": "1",
        "top": "2",
        "wall": "3",
    }
    invention.sentences.append(
        "A cylindrical furnace has a bottom (surface 1), a top (2) and a side wall (3). The view "
        "factor from 1 to 2 is {Phi_12}."
    )
    return Room(("1", "2", "3"), ["11", "22"], may_be_open=["2"], stated=["12", "21"])
