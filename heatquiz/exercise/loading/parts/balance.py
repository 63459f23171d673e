"""Loading balance parts."""

from __future__ import annotations

from dataclasses import replace

from heatquiz.exercise.loading.part_schema import BalanceTable
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import (
    AREA,
    DIMENSIONLESS,
    FLUX,
    HEAT_COEFFICIENT,
    LENGTH,
    POWER,
    TEMPERATURE,
    Dimension,
)
from heatquiz.notation.errors import NotationError
from heatquiz.notation.tree import ZERO, Relation
from heatquiz.scene.errors import KeyPath

_COMMON = (DIMENSIONLESS, LENGTH, AREA, POWER, POWER / LENGTH, FLUX, HEAT_COEFFICIENT)


def load_balance(loader: PartLoader, table: BalanceTable, where: KeyPath) -> BalancePart:
    if table.body is None and table.answer is not None and table.unknown is not None:
        return _written_balance(loader, table, table.answer, table.unknown, where)
    if table.body is None or table.answer is not None or table.unknown is not None:
        loader.scope.fault(where, "it is not clear what balances; give body, or answer and unknown")
    body = loader.body(table.body, (*where, "body")) if table.body else None
    temperatures = [name for name, q in loader.quantities.items() if q.symbol == "T"]
    return BalancePart(
        **loader.common(table, where),
        symbols=loader.symbols(table.symbols, where, temperatures),
        body=body,
        mistakes=loader.mistakes(table, where, None),
        surfaces=loader.surfaces_of(body),
    )


def _written_balance(
    loader: PartLoader, table: BalanceTable, written: str, unknown: str, where: KeyPath
) -> BalancePart:
    equation = loader.scope.parse(written, (*where, "answer"))
    if not (isinstance(equation, Relation) and equation.operator == "="):
        if equation is not ZERO:
            loader.scope.fault((*where, "answer"), "this is not an equation; write LEFT = RIGHT")
        equation = Relation("=", ZERO, ZERO)
    elif unknown not in loader.through_lets(equation):
        message = f"{unknown} is not in the equation; name what the balance fixes"
        loader.scope.fault((*where, "unknown"), message)
    own = loader
    if unknown not in loader.scope.dimensions:
        # It exists for this part alone, with whatever dimension makes the equation sound.
        dimensions = {**loader.scope.dimensions, unknown: _fitting(loader, equation, unknown)}
        own = replace(loader, scope=replace(loader.scope, dimensions=dimensions))
    own.scope.dimension(equation, (*where, "answer"))
    return BalancePart(
        **loader.common(table, where),
        symbols=own.symbols(table.symbols, where, (unknown,)),
        answer=equation,
        unknown=unknown,
        unknown_dimension=own.scope.dimensions[unknown],
        mistakes=own.mistakes(table, where, None),
        surfaces=loader.surfaces_in(equation),
    )


def _fitting(loader: PartLoader, equation: Relation, unknown: str) -> Dimension | None:
    for candidate in dict.fromkeys((TEMPERATURE, *loader.scope.dimensions.values(), *_COMMON)):
        try:
            if candidate is not None:
                dimension_of(equation, {**loader.scope.dimensions, unknown: candidate})
                return candidate
        except (NotationError, KeyError):
            continue
    return None
