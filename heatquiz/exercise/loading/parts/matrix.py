"""Loading matrix parts."""

from __future__ import annotations

import math

from heatquiz.exercise.faults import suggestion
from heatquiz.exercise.loading.part_schema import MatrixTable
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.loading.scope import Scope
from heatquiz.exercise.parts.matrix import MatrixPart
from heatquiz.notation.units import NO_UNIT
from heatquiz.scene.errors import KeyPath

_MOST_SURFACES = 8


def load_matrix(loader: PartLoader, table: MatrixTable, where: KeyPath) -> MatrixPart:
    scope, scene = loader.scope, loader.scene
    if scene is None:
        scope.fault(where, "a table of view factors needs a scene; add a geometry or surfaces")
        return MatrixPart(**loader.common(table, where), rows=(), columns=(), names={})
    sources = sorted(scene.surfaces, key=_numbered_first)
    targets = sorted([*sources, *scene.surroundings], key=_numbered_first)
    rows = _surfaces(scope, table.rows, sources, (*where, "rows"))
    columns = _surfaces(scope, table.columns, targets, (*where, "columns"))
    names = {(row, column): scene.view_names[row, column] for row in rows for column in columns}
    shown = {name for name, given in scope.givens.items() if not given.is_secret}
    for written in table.show:
        name = scope.aliases.get(written, written)
        shown.add(name)
        if name not in names.values():
            mend = suggestion(written, names.values(), "name one of its entries")
            scope.fault((*where, "show"), f"{written} is not in the table; {mend}")
    if names and shown.issuperset(names.values()):
        scope.fault(where, "every entry is filled in already; show fewer")
    scope.show(names.values(), where)
    return MatrixPart(
        **loader.common(table, where),
        rows=rows,
        columns=columns,
        names=names,
        shown=frozenset(pair for pair, name in names.items() if name in shown),
        tolerance=loader.tolerance(table.tolerance, NO_UNIT, where),
        surfaces=rows if len(rows) < len(scene.surfaces) else (),
    )


def _numbered_first(surface: str) -> float:
    """Numbered surfaces come in order, whatever order the geometry has them in."""
    return int(surface) if surface.isdecimal() else math.inf


def _surfaces(
    scope: Scope, written: list[str] | None, known: list[str], where: KeyPath
) -> tuple[str, ...]:
    for name in written or ():
        if name not in known:
            mend = suggestion(name, known, f"choose from {', '.join(known)}")
            scope.fault(where, f"{name} is not a surface that can stand here; {mend}")
    chosen = tuple(dict.fromkeys(name for name in written or known if name in known))
    if len(chosen) > _MOST_SURFACES:
        scope.fault(where, f"a table has at most {_MOST_SURFACES} {where[-1]}; list fewer")
    return chosen
