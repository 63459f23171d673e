"""Bodies of revolution: cylinders, cones, domes and pairs of discs."""

from itertools import combinations, pairwise

from heatquiz.exercise.geometry.draft import Draft, GeometryError, Link, Piece
from heatquiz.exercise.geometry.spec import Can, Discs, Dome
from heatquiz.exercise.geometry.terms import PI, difference, hypotenuse, ratio, times, total
from heatquiz.notation.algebra import add, is_zero, power
from heatquiz.notation.tree import ONE, ZERO, Call, Expression
from heatquiz.records import record

COAXIAL = "coaxial discs"


@record
class Rim:
    """A circle round the axis."""

    radius: Expression
    level: Expression


@record
class Zone:
    """The disc, ring or wall between two rims."""

    surface: str
    first: Rim
    last: Rim

    @property
    def is_flat(self) -> bool:
        return self.first.level == self.last.level


def zones_of(can: Can, draft: Draft) -> list[Zone]:
    """The zones in order, from the middle of the bottom up the wall to the middle of the top."""
    names = [can.wall] if isinstance(can.wall, str) else can.wall
    heights = can.height if isinstance(can.height, list) else [can.height]
    if len(names) != len(heights) or not 0 < len(names) <= 8:
        raise GeometryError("The wall needs 1 to 8 rings, and a height for each.", "height")
    levels: list[Expression] = [ZERO]
    for raw in heights:
        levels.append(total([(1, levels[-1]), (1, draft.size(raw, "height"))]))
    lower, upper = _end_radii(can, draft)
    rims = [Rim(lower, ZERO)]
    for level in levels[1:-1]:
        growth = times(1, difference(upper, lower), ratio(level, levels[-1]))
        rims.append(Rim(add(lower, growth), level))
    rims.append(Rim(upper, levels[-1]))
    zones = [Zone(name, *ends) for name, ends in zip(names, pairwise(rims), strict=True)]
    if can.bottom is not None:
        zones.insert(0, Zone(can.bottom, Rim(ZERO, ZERO), rims[0]))
    return zones + _top(can, rims[-1], draft)


def _end_radii(can: Can, draft: Draft) -> tuple[Expression, Expression]:
    if can.kind == "cylinder":
        if None in (can.bottom, can.top) or (can.top_radius, can.top_diameter) != (None, None):
            raise GeometryError("A cylinder needs a bottom, a top and one radius.", "kind")
        radius = draft.radius(can.radius, can.diameter)
        return radius, radius

    def end(key: str, prefix: str) -> Expression:
        written = getattr(can, f"{prefix}radius"), getattr(can, f"{prefix}diameter")
        if getattr(can, key) is not None:
            return draft.radius(*written, prefix)
        if written != (None, None) or (can.bottom, can.top) == (None, None):
            raise GeometryError(f'The cone\'s {key} has no name: add {key} = "NAME".', "kind")
        return ZERO

    return end("bottom", ""), end("top", "top_")


def _top(can: Can, rim: Rim, draft: Draft) -> list[Zone]:
    middle = Rim(ZERO, rim.level)
    if (can.hole, can.hole_radius, can.hole_diameter) == (None, None, None):
        return [] if can.top is None else [Zone(can.top, rim, middle)]
    if can.top is None or can.hole is None:
        raise GeometryError("A hole needs a name, and a top to be in.", "hole")
    edge = Rim(draft.radius(can.hole_radius, can.hole_diameter, "hole_"), rim.level)
    draft.require(edge.radius, "<", rim.radius, "the hole must be smaller than the top")
    return [Zone(can.top, rim, edge), Zone(can.hole, edge, middle)]


def _disc(radius: Expression) -> Expression:
    return times(1, PI, power(radius, 2))


def _area(zone: Zone, draft: Draft, index: int) -> Expression:
    first, last = zone.first.radius, zone.last.radius
    if zone.is_flat:
        return _disc(last) if is_zero(first) else difference(_disc(first), _disc(last))
    slant = hypotenuse(difference(first, last), difference(zone.last.level, zone.first.level))
    if first != last:
        slant = draft.named(f"L_slant{index or ''}", slant)
    return times(1, PI, total([(1, first), (1, last)]), slant)


def _through(lower: Rim, upper: Rim) -> Expression:
    """The view factor from the disc inside one rim to that inside another, above it."""
    if is_zero(lower.radius) or is_zero(upper.radius):
        return ZERO
    if lower.level == upper.level:
        return ratio(_disc(upper.radius), _disc(lower.radius))
    return Call("coaxial_discs", (lower.radius, upper.radius, difference(upper.level, lower.level)))


def _between(source: Zone, area: Expression, target: Zone) -> Expression:
    """What passes a zone's upper rim but not its lower one left that zone; likewise on arrival."""
    leaving, passing = (
        difference(_through(rim, target.first), _through(rim, target.last))
        for rim in (source.last, source.first)
    )
    if source.is_flat:
        return leaving
    upper, lower = _disc(source.last.radius), _disc(source.first.radius)
    if upper == lower:
        return ratio(times(1, upper, difference(leaving, passing)), area)
    return ratio(difference(times(1, upper, leaving), times(1, lower, passing)), area)


def lay_out_can(can: Can, draft: Draft) -> None:
    zones = zones_of(can, draft)
    walls = [zone for zone in zones if not zone.is_flat]
    pieces = {
        zone: Piece(zone.surface, _area(zone, draft, walls.index(zone) if zone in walls else 0))
        for zone in zones
    }
    links: list[Link] = []
    for lower, upper in combinations(zones, 2):
        source, target = pieces[lower], pieces[upper]
        if lower.is_flat and lower.first.level == upper.last.level:
            continue
        if len(zones) == 2:
            links.append(
                (*((source, target) if lower.is_flat else (target, source)), ONE, "summation")
            )
            continue
        factor = _between(lower, source.area, upper)
        rule = COAXIAL if isinstance(factor, Call) else f"{COAXIAL}, through auxiliary planes"
        links.append((source, target, factor, rule))
    draft.join(list(pieces.values()), links)
    draft.concave |= {zone.surface for zone in walls}


def lay_out_dome(dome: Dome, draft: Draft) -> None:
    radius = draft.radius(dome.radius, dome.diameter)
    if dome.height is None:
        shell, floor = times(2, PI, power(radius, 2)), _disc(radius)
    else:
        height = draft.size(dome.height, "height")
        draft.require(height, "<", times(2, radius), "the height must be less than the diameter")
        shell = times(2, PI, radius, height)
        floor = times(1, PI, height, difference(times(2, radius), height))
    flats = []
    if (dome.disc, dome.disc_radius, dome.disc_diameter) != (None, None, None):
        if dome.disc is None:
            raise GeometryError('The disc in the floor has no name: add disc = "NAME".', "kind")
        middle = _disc(draft.radius(dome.disc_radius, dome.disc_diameter, "disc_"))
        draft.require(middle, "<", floor, "the disc must be smaller than the floor")
        flats, floor = [Piece(dome.disc, middle)], difference(floor, middle)
    sectors = [dome.floor] if isinstance(dome.floor, str) else dome.floor
    flats += [Piece(name, times(1 / len(sectors), floor)) for name in sectors]
    cap = Piece(dome.dome, shell)
    draft.join([*flats, cap], [(flat, cap, ONE, "summation") for flat in flats])
    draft.concave.add(dome.dome)


def lay_out_discs(discs: Discs, draft: Draft) -> None:
    radii = draft.radii(discs.radii, discs.diameters, 2)
    lower, upper = map(Piece, discs.surfaces, map(_disc, radii))
    factor = Call("coaxial_discs", (*radii, draft.size(discs.gap, "gap")))
    draft.join_open([lower, upper], [(lower, upper, factor, COAXIAL)], discs.surroundings)
