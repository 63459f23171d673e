"""Drawings of cylinders, cones, domes and discs, seen from a little above."""

import math
from dataclasses import replace

from heatquiz.exercise.figure.drawing import Drawing, Face, arc, edge_face, flat_face
from heatquiz.exercise.figure.model import DOWN, LEFT, RIGHT, UP, Dimension, Role, Spot, Stroke
from heatquiz.exercise.figure.values import Values
from heatquiz.exercise.geometry.rounds import Zone, zones_of
from heatquiz.exercise.geometry.spec import Can, Discs, Dome, Value
from heatquiz.exercise.geometry.terms import difference
from heatquiz.physics.obstruction import direction
from heatquiz.words import listed

_TILT = 0.28
"""The height of a level circle over its width."""


def _disc(surface: str, centre: complex, radius: float, facing: complex) -> Face:
    return flat_face(surface, arc(centre, radius, flatten=_TILT)[:-1], facing, centre)


def _ring(face: Face, centre: complex, outer: float, inner: float) -> Face:
    """The disc `face` with its middle taken out."""
    hole = arc(centre, inner, flatten=_TILT)[::-1]
    spots = tuple(Spot(centre + side * (inner + outer) / 2) for side in (-1, 1))
    return replace(face, names=spots + face.names[1:], patch=face.line + hole)


def _across(
    values: Values,
    written: tuple[Value | None, Value | None],
    centre: complex,
    radius: float,
    side: complex,
) -> list[Dimension]:
    """The radius or the diameter of a level circle, whichever the author gave."""
    starts = zip(written, (centre, centre - radius), strict=True)
    return [
        values.dimension(raw, at, centre + radius, side) for raw, at in starts if raw is not None
    ]


def draw_can(can: Can, values: Values) -> Drawing:
    zones = zones_of(can, values.draft())
    walls = [zone for zone in zones if not zone.is_flat]
    parts = {
        "bottom": can.bottom,
        "wall": listed([it.surface for it in walls]),
        "top": can.top,
        "hole": can.hole,
    }
    named = listed([f"{part} {name}" for part, name in parts.items() if name])
    drawing = Drawing(f"The inside of an upright {can.kind}, with {named}")
    lower, upper = values.number(walls[0].first.radius), values.number(walls[-1].last.radius)
    widest, height = max(lower, upper), values.number(walls[-1].last.level)
    tall = drawing.limited(height / widest, 0.6 + 0.4 * len(walls), 3.0)

    def corners(zone: Zone) -> list[complex]:
        rims = zone.first, zone.last
        return [
            complex(values.number(r.radius) / widest, values.number(r.level) / height * tall)
            for r in rims
        ]

    for zone in walls:
        low, high = corners(zone)
        left = edge_face(zone.surface, (-high.conjugate(), -low.conjugate()))
        drawing.faces += [left, replace(edge_face(zone.surface, (low, high)), names=())]
        rise = difference(zone.last.level, zone.first.level)
        drawing.extras.append(values.dimension(rise, 1 + low.imag * UP, 1 + high.imag * UP, RIGHT))
        if zone is not walls[0]:
            seam = arc(low.imag * UP, low.real, math.pi, math.tau, _TILT)
            drawing.extras.append(Stroke(seam))
    lower, upper, top = lower / widest, upper / widest, tall * UP
    if can.bottom:
        drawing.faces.append(_disc(can.bottom, 0j, lower, UP))
    if can.top:
        drawing.faces.append(_disc(can.top, top, upper, DOWN))
    if can.hole:
        hole = drawing.limited(corners(zones[-1])[0].real, 0.35 * upper, 0.6 * upper)
        drawing.faces[-1] = _ring(drawing.faces[-1], top, upper, hole)
        opening = replace(_disc(can.hole, top, hole, DOWN), rear=())
        drawing.faces.append(replace(opening, names=(Spot(top), Spot(top, UP))))
        drawing.extras += _across(values, (can.hole_radius, can.hole_diameter), top, hole, UP)
    drawing.extras += _across(values, (can.radius, can.diameter), 0j, lower, DOWN)
    drawing.extras += _across(values, (can.top_radius, can.top_diameter), top, upper, UP)
    drawing.spaces[walls[0].surface] = ((-lower, lower, top + upper, top - upper), top / 2)
    return drawing


def draw_dome(dome: Dome, values: Values) -> Drawing:
    sectors = [dome.floor] if isinstance(dome.floor, str) else dome.floor
    flats = listed(sectors + ([dome.disc] if dome.disc else []))
    shape = "bowl {} closed by the flat top {}" if dome.bowl else "dome {} over the flat floor {}"
    drawing = Drawing("The inside of a spherical " + shape.format(dome.dome, flats))
    draft = values.draft()
    radius = values.number(draft.radius(dome.radius, dome.diameter))
    rise = (
        1.0
        if dome.height is None
        else drawing.limited(values.number(dome.height) / radius, 0.5, 1.9)
    )
    up, dip = DOWN if dome.bowl else UP, math.asin(rise - 1)
    centre, base, start = up * (rise - 1), math.cos(dip), math.pi * dome.bowl - dip
    shell = arc(centre, 1, start, start + math.pi + 2 * dip)
    drawing.faces.append(edge_face(dome.dome, shell))
    floor, inner = _disc(sectors[0], 0j, base, up), 0.0
    if dome.disc:
        size = values.number(draft.radius(dome.disc_radius, dome.disc_diameter, "disc_"))
        inner = drawing.limited(size / radius, 0.4 * base, 0.6 * base)
        floor = _ring(floor, 0j, base, inner)
        # Named anywhere but on it, the disc would be taken for the ring.
        drawing.faces.append(replace(_disc(dome.disc, 0j, inner, up), names=(Spot(0j),), rear=()))
        drawing.extras += _across(values, (dome.disc_radius, dome.disc_diameter), 0j, inner, -up)
    drawing.faces += [floor] if len(sectors) == 1 else _sectors(sectors, base, inner, up)
    if dome.radius is not None:
        drawing.extras.append(values.dimension(dome.radius, centre, centre + direction(-0.8) * up))
    drawing.extras += _across(values, (None, dome.diameter), centre, 1, -up)
    if dome.height is not None:
        drawing.extras.append(values.dimension(dome.height, 1, 1 + up * rise, RIGHT))
    drawing.spaces[dome.dome] = (shell, up * rise * 0.6 - 0.3)
    return drawing


def _sectors(names: list[str], outer: float, inner: float, facing: complex) -> list[Face]:
    faces = []
    for index, name in enumerate(names):
        first, last = (math.pi / 2 + math.tau * k / len(names) for k in (index, index + 1))
        rim = arc(0j, outer, first, last, _TILT)
        outline = rim + arc(0j, inner, last, first, _TILT)
        halfway = rim[len(rim) // 2]
        middle = halfway * (outer + inner) / (2 * outer)
        rear = tuple(place for place in rim if (place / facing).real < 0)
        ahead, behind = (
            (Spot(middle, side), Spot(1.3 * middle, side)) for side in (facing, -facing)
        )
        names_at = (Spot(middle), Spot(halfway, halfway))
        faces.append(Face(name, (*outline, rim[0]), names_at, ahead, behind, rear, outline))
    return faces


def draw_discs(discs: Discs, values: Values) -> Drawing:
    drawing = Drawing("Two parallel discs on one axis: {} below {}".format(*discs.surfaces))
    sizes = [values.number(size) for size in values.draft().radii(discs.radii, discs.diameters, 2)]
    radii = [drawing.limited(size / max(sizes), 0.3, 1) for size in sizes]
    top = UP * drawing.limited(values.number(discs.gap) / max(sizes), 0.8, 2.2)
    for index, (centre, facing) in enumerate(((0j, UP), (top, DOWN))):
        drawing.faces.append(_disc(discs.surfaces[index], centre, radii[index], facing))
        radius, diameter = (it[index] if it else None for it in (discs.radii, discs.diameters))
        drawing.extras += _across(values, (radius, diameter), centre, radii[index], -facing)
    axis = Stroke((UP * _TILT * radii[0], top + DOWN * _TILT * radii[1]), Role.GUIDE, dashed=True)
    drawing.extras += [axis, values.dimension(discs.gap, 1, 1 + top, RIGHT)]
    drawing.outside = [(discs.surroundings, Spot(top / 2 - 0.8, LEFT))]
    return drawing
