"""A drawing for a scene that states no geometry, from who sees whom."""

import math
from dataclasses import dataclass
from functools import cached_property

from heatquiz.exercise.figure.drawing import Drawing, arc, bent, edge_face
from heatquiz.exercise.figure.layers import draw_plates, draw_rings
from heatquiz.exercise.figure.model import RIGHT, UP, Role, Spot, Stroke
from heatquiz.exercise.geometry.spec import Sheet
from heatquiz.notation.algebra import is_zero
from heatquiz.notation.tree import ONE
from heatquiz.physics.obstruction import direction
from heatquiz.scene.description import Scene
from heatquiz.words import listed


def draw_schematic(scene: Scene) -> Drawing:
    sight = _Sight(scene)
    chain = sight.chain()
    drawing = _enclosures(sight) if chain is None else _layers(sight, chain)
    drawing.summary += " (schematic)"
    drawing.caption = "" if drawing.elastic else "schematic"
    return drawing


@dataclass
class _Sight:
    scene: Scene

    @cached_property
    def others(self) -> dict[str, list[str]]:
        """The other surfaces that each may see."""
        surfaces = self.scene.surfaces

        def admits(source: str, target: str) -> bool:
            sees = surfaces[source].sees
            return target != self.scene.back_of(source) if sees is None else target in sees

        return {
            a: [b for b in surfaces if a != b and admits(a, b) and admits(b, a)] for a in surfaces
        }

    def beyond(self, face: str) -> str | None:
        sees = self.scene.surfaces[face].sees
        named = (name for name in self.scene.surroundings if name in (sees or ()))
        alone = next(iter(self.scene.surroundings), None) if not self.others[face] else None
        return next(named, alone)

    def is_hollow(self, face: str) -> bool:
        surface, others = self.scene.surfaces[face], self.others[face]
        if surface.sees is not None:
            return face in surface.sees
        closed = [self.scene.surfaces[other].sees == (face,) for other in others]
        same = len(others) == 1 and self.scene.surfaces[others[0]].area == surface.area
        return bool(closed) and all(closed) and not same

    def chain(self) -> list[Sheet] | None:
        """The bodies in a row, if each face sees at most one other and they form one row."""
        if any(len(others) > 1 for others in self.others.values()):
            return None
        back_of = self.scene.back_of
        ends = [name for name in self.others if not back_of(name) or not self.others[name]]
        ends.sort(key=lambda name: (self.is_hollow(name), bool(back_of(name))))
        sheets: list[Sheet] = []
        face = ends[0] if ends else None
        while face is not None:
            back = back_of(face)
            sheets.append(face if back is None else (face, back))
            last = back or (face if len(sheets) == 1 else None)
            face = next(iter(self.others[last]), None) if last else None
        return sheets if sum(2 - isinstance(it, str) for it in sheets) == len(self.others) else None


def _layers(sight: _Sight, sheets: list[Sheet]) -> Drawing:
    surfaces = sight.scene.surfaces
    lit = [name for name, it in surfaces.items() if not all(map(is_zero, it.irradiation.values()))]
    if any(map(sight.is_hollow, surfaces)):
        if not isinstance(sheets[-1], str) and sight.is_hollow(sheets[-1][1]):
            sheets = _reversed(sheets)
        leaky = any(
            sight.beyond(name) for name in surfaces if sight.is_hollow(name) or sight.others[name]
        )
        return _enclosures(sight) if leaky else _nested(sight, sheets)
    if len(surfaces) == 1 and not lit and surfaces[str(sheets[0])].area != ONE:
        return _nested(sight, sheets)
    if not isinstance(sheets[0], str) and (sheets[0][0] in lit or (len(sheets) == 1 and not lit)):
        sheets = _reversed(sheets)
    first, last = sheets[0], sheets[-1]
    before = None if isinstance(first, str) else sight.beyond(first[0])
    after = sight.beyond(last if isinstance(last, str) else last[1])
    at_the_side = len(sheets) > 1 and isinstance(last, str)
    lying = bool(lit) or len(sheets) == 1
    drawing = draw_plates(sheets, lying, (before, None if at_the_side else after))
    between = [name for face in surfaces if sight.others[face] and (name := sight.beyond(face))]
    if between:
        drawing.summary = f"Surfaces that face each other: {listed(list(surfaces))}"
        edge = drawing.faces[0].line[-1] + 0.5 * UP if lying else 0.5 * RIGHT
        drawing.outside.append((between[0], Spot(edge, RIGHT if lying else UP)))
    return drawing


def _reversed(sheets: list[Sheet]) -> list[Sheet]:
    return [it if isinstance(it, str) else (it[1], it[0]) for it in reversed(sheets)]


def _nested(sight: _Sight, sheets: list[Sheet]) -> Drawing:
    names = listed(list(sight.others))
    drawing = Drawing(
        f"Bodies inside each other: {names}" if len(sheets) > 1 else f"The body {names}"
    )
    draw_rings(drawing, sheets, [(k + 1.2) / (len(sheets) + 0.2) for k in range(len(sheets))])
    if name := sight.beyond(drawing.faces[-1].surface):
        if len(sheets) == 1:
            drawing.extras.append(Stroke(arc(0j, 4, flatten=0.6), Role.GUIDE))
        drawing.outside = [(name, Spot(3 + 1.6j if len(sheets) == 1 else 0.9 + 0.9j, RIGHT))]
    return drawing


def _enclosures(sight: _Sight) -> Drawing:
    """Each group of surfaces in sight of each other as a ring, side by side."""
    scene = sight.scene
    outer = {
        name for name, others in sight.others.items() if not others and not sight.is_hollow(name)
    }
    outer = {name for name in outer if scene.back_of(name) not in (None, *outer)}
    groups: list[list[str]] = []
    for name in sight.others:
        if name not in outer and not any(name in group for group in groups):
            group = [name]
            for member in group:
                group += [other for other in sight.others[member] if other not in group]
            groups.append([it for it in sight.others if it in group])
    drawing = Drawing("; ".join(f"An enclosure of {listed(group)}" for group in groups))
    for index, group in enumerate(groups):
        centre = complex(3.2 * index)
        opening = next(filter(None, map(sight.beyond, group)), None)
        lines = _walls(sight, group, opening)
        for name, line in lines.items():
            moved = tuple(centre + place for place in line)
            back = scene.back_of(name) if name in group else None
            drawing.faces.append(edge_face(name, moved, back in outer))
            if back in outer:
                drawing.faces.append(edge_face(str(back), moved[::-1], True))
                beyond = sight.beyond(str(back))
                drawing.outside += [(beyond, Spot(centre + 1.1 + 0.8j, RIGHT))] if beyond else []
        space = tuple(centre + place for line in lines.values() for place in line)
        drawing.spaces[group[0]] = (space, sum(space) / len(space) / 2 + centre / 2)
    return drawing


def _walls(sight: _Sight, group: list[str], opening: str | None) -> dict[str, tuple[complex, ...]]:
    hollow = [name for name in group if sight.is_hollow(name)]
    flats = [name for name in group if name not in hollow] + ([opening] if opening else [])
    lidded = all(sight.others.get(name, hollow) == hollow for name in flats)
    if len(hollow) == 1 and flats and lidded and (not opening or len(flats) == 1):
        side = -1 if opening else 1
        cuts = [complex(side * (2 * k / len(flats) - 1)) for k in range(len(flats) + 1)]
        floor = {name: (cuts[k], cuts[k + 1]) for k, name in enumerate(flats)}
        return floor | {hollow[0]: bent(cuts[-1], cuts[0], math.pi)}
    names = list(group)
    if opening:
        names.insert((len(group) + 1) // 2 + (len(group) == 2), opening)
    count = len(names)
    corners = [direction(math.pi * ((2 * k - 1) / count - 0.5)) for k in range(count + 1)]
    if count == 1:
        return {names[0]: arc(0j, 1)}
    bends = [math.tau / count if name in hollow or count == 2 else 0 for name in names]
    return {name: bent(corners[k], corners[k + 1], bends[k]) for k, name in enumerate(names)}
