"""Giving the lets and the scene's names their dimensions, each after those that it uses."""

from __future__ import annotations

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from heatquiz.exercise.loading.scene_names import Cast
from heatquiz.exercise.loading.scope import Scope
from heatquiz.notation.dimension import (
    AREA,
    DIMENSIONLESS,
    FLUX,
    LENGTH,
    TEMPERATURE,
    Dimension,
    describe,
)
from heatquiz.notation.tree import Expression, names_in
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.naming import name_of

_FIXED = {"T": TEMPERATURE, "J": FLUX, "G": FLUX}
_POWERS = ("Q", "Qnet", "Qconv", "Qsup")


def assign_dimensions(
    scope: Scope, cast: Cast, lets: Mapping[str, Expression]
) -> tuple[list[str], Dimension | None]:
    """Return the lets in an order in which they can be computed, and the dimension of a power."""
    places: dict[str, tuple[Expression, KeyPath]] = {
        name_of("A", face): (area, _area_place(cast, face)) for face, area in cast.areas.items()
    }
    places = {name: place for name, place in places.items() if name not in scope.givens}
    for name, tree in lets.items():
        places[name] = (tree, ("geometry",) if name in cast.layout.lengths else ("let", name))
    first_area = name_of("A", next(iter(cast.areas), ""))
    needs = {name: names_in(tree) for name, (tree, _) in places.items()}
    for name, quantity in cast.quantities.items():
        if name not in scope.givens and name not in places:
            if quantity.symbol in _POWERS:
                needs[name] = (first_area,)
            is_area = quantity.symbol == "A"
            scope.dimensions[name] = None if is_area else _FIXED.get(quantity.symbol, DIMENSIONLESS)
    scope.dimensions.update(dict.fromkeys(needs))
    order = [name for name in _ordered(scope, needs, places) if name in needs]
    for name in order:
        if name in places:
            scope.dimensions[name] = scope.check(*places[name], None)
        else:
            scope.dimensions[name] = _power(scope.dimensions.get(first_area))
    _check_areas(scope, cast)
    return [name for name in order if name in lets], _power(scope.dimensions.get(first_area))


def _power(area: Dimension | None) -> Dimension | None:
    return None if area is None else FLUX * area


def _area_place(cast: Cast, face: str) -> KeyPath:
    return ("geometry",) if face in cast.layout.areas else ("surface", face, "area")


def _ordered(
    scope: Scope,
    needs: dict[str, tuple[str, ...]],
    places: Mapping[str, tuple[Expression, KeyPath]],
) -> list[str]:
    """Each circle is reported and then cut, so that the rest can still be checked."""
    while True:
        try:
            return list(TopologicalSorter(needs).static_order())
        except CycleError as error:
            circle: list[str] = error.args[1][::-1]
            message = f"a cycle of definitions, {' needs '.join(circle)}; break the cycle"
            if len(circle) == 2:
                message = f"{circle[0]} is defined by itself, a cycle; define it under [given]"
            scope.fault(next(places[name][1] for name in circle if name in places), message)
            needs.update(dict.fromkeys(circle, ()))


def _check_areas(scope: Scope, cast: Cast) -> None:
    common = None
    for face, area in cast.areas.items():
        where = _area_place(cast, face)
        found = scope.check(area, where, None)
        common = common or found
        if found not in (AREA, LENGTH, DIMENSIONLESS, None):
            scope.fault(
                where,
                f"wrong dimension: this is {describe(found)}; give an area, a length for a long "
                "duct, or 1 for infinite plates",
            )
        elif found is not None and common is not None and found != common:
            scope.fault(
                where,
                f"wrong dimension: this is {describe(found)}, but the first surface's is "
                f"{describe(common)}; give all areas alike, and literals their unit: 2[m^2]",
            )
