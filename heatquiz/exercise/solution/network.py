"""Recognising in a scene the shapes that a lecturer treats as resistances in series."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.notation.algebra import is_zero
from heatquiz.records import record
from heatquiz.scene.description import GREY, Body, Scene
from heatquiz.scene.flows import Flows


@record
class Gap:
    """Two opaque faces, or one and its surroundings, that exchange with nothing else.

    `wall` is a reradiating wall, if one closes the space between them.
    """

    near: str
    far: str
    wall: str | None = None

    def turned(self) -> Gap:
        return Gap(self.far, self.near, self.wall)


Series = tuple[Gap, ...]
"""Gaps with a shield between each and the next."""


def series_in(flows: Flows) -> Iterator[Series]:
    scene = flows.scene
    gaps = [gap for space in spaces_in(flows) if (gap := _gap(flows, space))]
    while gaps:
        series = [gaps.pop(0)]
        for _ in range(2):
            while following := _beyond(scene, series[-1].far, gaps):
                series.append(following)
            series = [gap.turned() for gap in reversed(series)]
        yield tuple(series)


def is_adrift(scene: Scene, body: Body) -> bool:
    """Whether nothing but radiation heats or cools it."""
    is_cooled = any(scene.surfaces[face].convection for face in body.faces)
    return body.heat is not None and is_zero(body.heat) and not is_cooled


def is_plain(scene: Scene, face: str) -> bool:
    """Whether it is grey and opaque, with no gas before it and no light from outside the scene."""
    surface = scene.surfaces[face]
    if scene.spectrum.bands != (GREY,) or scene.gas_at(face):
        return False
    return surface.is_opaque(GREY) and is_zero(surface.irradiation[GREY])


def seen_by(flows: Flows, face: str) -> list[str]:
    others = (*flows.scene.surfaces, *flows.scene.surroundings)
    return [other for other in others if (face, other) not in flows.unseen]


def spaces_in(flows: Flows) -> Iterator[list[str]]:
    """The faces that light each other, with the surroundings that they see."""
    placed: set[str] = set()
    for face in flows.scene.surfaces:
        if face not in placed:
            space = [face]
            for member in space:
                if member in flows.scene.surfaces:
                    space += [other for other in seen_by(flows, member) if other not in space]
            placed.update(space)
            yield space


def _gap(flows: Flows, space: list[str]) -> Gap | None:
    scene = flows.scene
    faces = [scene.surfaces[name] for name in space if name in scene.surfaces]
    if not all(is_plain(scene, f.name) and scene.back_of(f.name) not in space for f in faces):
        return None
    walls = [
        face.name
        for face in faces
        if is_adrift(scene, scene.body_of(face.name)) and not scene.back_of(face.name)
    ]
    ends = [name for name in space if name not in walls]
    if len(ends) != 2 or len(walls) > 1 or len(space) - len(faces) > 1:
        return None
    if walls and not set(ends) <= set(seen_by(flows, walls[0])):
        return None
    return Gap(ends[0], ends[1], walls[0] if walls else None)


def _beyond(scene: Scene, face: str, gaps: list[Gap]) -> Gap | None:
    """Takes out of `gaps` the one behind `face`, if that is the face of a shield."""
    if face not in scene.surfaces or not is_adrift(scene, scene.body_of(face)):
        return None
    for gap in gaps:
        if scene.back_of(face) in (gap.near, gap.far):
            gaps.remove(gap)
            return gap if gap.near == scene.back_of(face) else gap.turned()
    return None
