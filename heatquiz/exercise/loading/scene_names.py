"""Which surfaces a template has, and the names that they bring into its scope."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.limits import MOST_SURFACES
from heatquiz.exercise.loading.schema import GasTable, SurfaceTable, TemplateFile
from heatquiz.exercise.loading.scope import Scope
from heatquiz.exercise.lots import Lots
from heatquiz.notation.dimension import Dimension
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import Expression, names_in
from heatquiz.records import record
from heatquiz.scene.description import GREY
from heatquiz.scene.equation import Equation
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.layout import Layout
from heatquiz.scene.model import Model, State
from heatquiz.scene.naming import (
    YIELDING,
    SceneQuantity,
    name_of,
    quantities,
    view_name,
    view_spellings,
)

_SAMPLES = 8
_SAMPLE_TRIES = 400


@record
class Cast:
    """The members of a scene, before any of their values is checked."""

    surfaces: Mapping[str, SurfaceTable]
    surroundings: Mapping[str, SurfaceTable]
    areas: Mapping[str, Expression]
    bands: tuple[str, ...]
    layout: Layout
    view_names: Mapping[tuple[str, str], str]
    quantities: Mapping[str, SceneQuantity]
    unchecked: tuple[tuple[Expression, KeyPath, Dimension | None], ...]
    """What the geometry read, with its place and the dimension that it must have."""


def cast_of(file: TemplateFile, scope: Scope, lets: Mapping[str, Expression]) -> Cast:
    unchecked: list[tuple[Expression, KeyPath, Dimension | None]] = []
    layout = _layout(file, scope, lets, unchecked)
    seen = [target for targets in layout.sees.values() for target in targets]
    # Python 3.13.0 crashes if pydantic builds a validator from inside a comprehension.
    blank = SurfaceTable.model_construct()
    tables = {name: file.surface.get(name, blank) for name in (*layout.areas, *file.surface, *seen)}
    if len(tables) > MOST_SURFACES:
        scope.fault(("surface",), f"there are over {MOST_SURFACES} surfaces; use fewer")
        tables = dict(islice(tables.items(), MOST_SURFACES))
    outside = {
        name: table
        for name, table in tables.items()
        if table.surroundings or (name in seen and name not in layout.areas)
    }
    surfaces = {name: table for name, table in tables.items() if name not in outside}
    bands = tuple(file.spectrum.bands) if file.spectrum else (GREY,)
    own_names = {*scope.givens, *lets}
    view_names = {
        (source, target): view_name(source, target, own_names)
        for source in surfaces
        for target in (*surfaces, *outside)
    }
    for pair, name in view_names.items():
        spellings = (s for s in view_spellings(*pair) if s != name and s not in own_names)
        scope.aliases.update(dict.fromkeys(spellings, name))
    cast = Cast(surfaces, outside, {}, bands, layout, view_names, {}, tuple(unchecked))
    return replace(
        cast, areas=_areas(cast, scope), quantities=_quantities(file, cast, scope, own_names)
    )


def _layout(
    file: TemplateFile,
    scope: Scope,
    lets: Mapping[str, Expression],
    unchecked: list[tuple[Expression, KeyPath, Dimension | None]],
) -> Layout:
    if file.geometry is None:
        return Layout()

    def read(raw: str | float, where: KeyPath, dimension: Dimension | None) -> Expression:
        if not isinstance(raw, str):
            return scope.read(raw, ("geometry", *where), dimension)
        tree = scope.parse(raw, ("geometry", *where))
        unchecked.append((tree, ("geometry", *where), dimension))
        return tree

    from heatquiz.exercise.geometry.layout import lay_out

    openings = tuple(name for name, table in file.surface.items() if table.surroundings)
    try:
        return lay_out(file.geometry, read, openings, islice(_samples(file, scope, lets), _SAMPLES))
    except HeatQuizError as error:
        where: KeyPath = getattr(error, "where", ())
        scope.fault(where if where[:1] == ("geometry",) else ("geometry", *where), str(error))
        return Layout()


def _samples(
    file: TemplateFile, scope: Scope, lets: Mapping[str, Expression]
) -> Iterator[Callable[[Expression], float]]:
    """Evaluators at some draws, from which a geometry learns what hides what."""
    model = Model(Equation(name, tree) for name, tree in lets.items())
    drawn = {name: given for name, given in scope.givens.items() if given.options}
    requirements = [
        test
        for test in (Scope([]).parse(text, ()) for text in file.require)
        if all(name in drawn or name in lets for name in model.upstream(*names_in(test)))
    ]
    for number in range(_SAMPLE_TRIES):
        lots = Lots("geometry").within(number)
        state = model.state({n: g.to_si(lots.pick(n, g.options)) for n, g in drawn.items()})
        if all(evaluate(test, state) for test in requirements):
            yield partial(_value_in, state)


def _value_in(state: State, tree: Expression) -> Any:
    return evaluate(tree, state)


def _areas(cast: Cast, scope: Scope) -> dict[str, Expression]:
    areas = {}
    for name, table in cast.surfaces.items():
        where = ("surface", name, "area")
        if name in cast.layout.areas:
            areas[name] = cast.layout.areas[name]
            if table.area is not None:
                scope.fault(where, "the geometry gives this area already; take it out")
        elif table.area is not None:
            areas[name] = scope.parse(table.area, where)
    for name, table in cast.surfaces.items():
        if name not in areas and table.back_of in areas:
            areas[name] = areas[table.back_of]
    return areas


def _quantities(
    file: TemplateFile, cast: Cast, scope: Scope, own_names: Collection[str]
) -> dict[str, SceneQuantity]:
    found = [(name_of("A", face), SceneQuantity("A", face)) for face in cast.surfaces]
    found += [(n, SceneQuantity("Phi", i, target=j)) for (i, j), n in cast.view_names.items()]
    holders: list[SurfaceTable | GasTable] = [*cast.surfaces.values(), *file.gas.values()]
    if any(holder.temperature is not None or holder.heat is not None for holder in holders):
        offered = quantities([*cast.surfaces], [*cast.surroundings], [*file.gas], cast.bands)
        found += [(name_of(q.symbol, q.surface, q.band), q) for q in offered]
    by_name: dict[str, SceneQuantity] = {}
    for name, quantity in found:
        if name in by_name:
            message = f"the name {name} would mean two things; rename a surface, gas or band"
            scope.fault(("surface", quantity.surface), message)
        if quantity.symbol not in YIELDING or name not in own_names:
            by_name[name] = quantity
    return by_name
