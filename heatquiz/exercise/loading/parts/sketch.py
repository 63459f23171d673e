"""Loading sketch parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from heatquiz.exercise.loading.part_schema import SketchTable
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.loading.scope import Scope
from heatquiz.exercise.parts.sketch import SketchPart
from heatquiz.exercise.sketching.features import Frame, Place
from heatquiz.exercise.sketching.words import read_curve
from heatquiz.notation.dimension import Dimension
from heatquiz.notation.errors import NotationError
from heatquiz.notation.tree import CONSTANT_NAMES, Expression, names_in
from heatquiz.scene.errors import KeyPath


def load_sketch(loader: PartLoader, table: SketchTable, where: KeyPath) -> SketchPart:
    scope, frame = loader.scope, _frame(loader.scope, table, where)
    part = SketchPart(**loader.common(table, where), frame=frame)
    if all(curve.value is None and curve.shape is not None for curve in table.curve):
        return replace(part, stated=dict(_stated(scope, table, frame, where)))
    formulas = [c.value for c in table.curve if c.value is not None and c.shape is None]
    if len(formulas) < len(table.curve):
        message = "the shape is not clear; give every curve a value, or every curve a shape"
        scope.fault((*where, "curve"), message)
        return part
    ends = [stretch.to for stretch in table.stretch if stretch.to is not None]
    if len(ends) < len(frame.stretches):
        message = "a value needs the end of every stretch; add stretch = [{ to = ... }]"
        scope.fault((*where, "stretch"), message)
        return part
    if table.x in CONSTANT_NAMES or (table.x in scope.dimensions and table.x not in scope.givens):
        scope.fault((*where, "x"), f"{table.x} is taken, and not a given; choose another name")
    places = [(*where, "from"), *((*where, "stretch", index, "to") for index in range(len(ends)))]
    written = zip((table.start, *ends), places, strict=True)
    edges, dimension = _alike(scope, written, scope.dimensions.get(table.x))
    inner = replace(scope, dimensions={**scope.dimensions, table.x: dimension})
    values = tuple(
        _values(inner, raw, frame, (*where, "curve", index, "value"))
        for index, raw in enumerate(formulas)
    )
    for tree in chain(edges, *values):
        scope.show(names_in(tree), where)
    return replace(part, variable=table.x, edges=edges, values=values)


def _frame(scope: Scope, table: SketchTable, where: KeyPath) -> Frame:
    def shown(text: str, key: str) -> str:
        return scope.text(text, (*where, key))

    curves = tuple(shown(curve.label, "curve") for curve in table.curve)
    if len(curves) > 1 and len({label.casefold() for label in curves} - {""}) < len(curves):
        scope.fault((*where, "curve"), "the curves cannot be told apart; give each its own label")
    return Frame(
        shown(table.x_label, "x_label"),
        shown(table.y_label, "y_label"),
        curves,
        tuple(shown(stretch.label, "stretch") for stretch in table.stretch) or ("",),
        frozenset(index for index, stretch in enumerate(table.stretch) if stretch.asymptote),
    )


def _stated(
    scope: Scope, table: SketchTable, frame: Frame, where: KeyPath
) -> Iterator[tuple[Place, str]]:
    for index, curve in enumerate(table.curve):
        try:
            yield from read_curve(frame, index, curve.shape or "").items()
        except NotationError as error:
            scope.fault((*where, "curve", index, "shape"), f"the shape cannot be read; {error}")


def _alike(
    scope: Scope, written: Iterable[tuple[str | float, KeyPath]], dimension: Dimension | None
) -> tuple[tuple[Expression, ...], Dimension | None]:
    """Expressions of one dimension, and that dimension. A TOML number fits any."""
    trees = []
    for raw, where in written:
        trees.append(scope.parse(raw, where))
        if isinstance(raw, str):
            found = scope.check(trees[-1], where, dimension)
            dimension = found if dimension is None else dimension
    return tuple(trees), dimension


def _values(
    scope: Scope, raw: str | float | tuple[str | float, ...], frame: Frame, where: KeyPath
) -> tuple[Expression, ...]:
    count = len(frame.stretches)
    if not isinstance(raw, tuple):
        if frame.asymptotes - {count - 1}:
            message = "an asymptote on the way needs a value for each stretch; give a list"
            scope.fault(where, message)
        return (scope.read(raw, where),) * count
    if len(raw) != count:
        scope.fault(where, f"there are {len(raw)} values for {count} stretches; give one for each")
    return _alike(scope, ((each, where) for each in raw), None)[0]
