"""Loading each part by its kind."""

from __future__ import annotations

from collections.abc import Sequence

from heatquiz.exercise.loading.part_schema import (
    AnyPartTable,
    BalanceTable,
    ChoiceTable,
    FlowsTable,
    FormulaTable,
    MatrixTable,
    NumberTable,
    SketchTable,
)
from heatquiz.exercise.loading.parts.balance import load_balance
from heatquiz.exercise.loading.parts.choice import load_choice
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.loading.parts.matrix import load_matrix
from heatquiz.exercise.loading.parts.quantity import load_formula, load_number
from heatquiz.exercise.parts.base import Part
from heatquiz.scene.errors import KeyPath


def load_parts(loader: PartLoader, tables: Sequence[AnyPartTable]) -> tuple[Part, ...]:
    for index, table in enumerate(tables):
        if any(table.id == earlier.id for earlier in tables[:index]):
            message = f"the part id {table.id} is repeated; choose another"
            loader.scope.fault(("part", index, "id"), message)
    return tuple(_part(loader, table, ("part", index)) for index, table in enumerate(tables))


def _part(loader: PartLoader, table: AnyPartTable, where: KeyPath) -> Part:
    match table:
        case NumberTable():
            return load_number(loader, table, where)
        case FormulaTable():
            return load_formula(loader, table, where)
        case BalanceTable():
            return load_balance(loader, table, where)
        case ChoiceTable():
            return load_choice(loader, table, where)
        case MatrixTable():
            return load_matrix(loader, table, where)
        case FlowsTable():
            from heatquiz.exercise.loading.parts.flows import load_flows

            return load_flows(loader, table, where)
        case SketchTable():
            from heatquiz.exercise.loading.parts.sketch import load_sketch

            return load_sketch(loader, table, where)
