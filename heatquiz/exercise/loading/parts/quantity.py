"""Loading number and formula parts."""

from __future__ import annotations

from heatquiz.exercise.loading.givens import asks_for_difference
from heatquiz.exercise.loading.part_schema import FormulaTable, NumberTable
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.notation.dimension import TEMPERATURE, Dimension
from heatquiz.notation.tree import Expression, names_in
from heatquiz.notation.units import NO_UNIT
from heatquiz.scene.errors import KeyPath


def load_number(loader: PartLoader, table: NumberTable, where: KeyPath) -> NumberPart:
    unit = loader.scope.unit(table.unit, (*where, "unit"))
    dimension = unit.dimension if unit else None
    answer = _answer(loader, table.answer, where, dimension)
    is_difference = table.difference
    if is_difference is None:
        asks_for_step = table.ask.lower().startswith(("by how much", "by how many"))
        if loader.temperatures.is_doubtful(answer):
            asks_for_step = asks_for_difference(table.id, table.ask)
        is_difference = asks_for_step or loader.temperatures.is_difference(answer)
    return NumberPart(
        **loader.common(table, where),
        answer=answer,
        unit=unit or NO_UNIT,
        tolerance=loader.tolerance(table.tolerance, unit, where),
        is_difference=is_difference and dimension == TEMPERATURE,
        mistakes=loader.mistakes(table, where, dimension),
        surfaces=loader.surfaces_in(answer),
    )


def load_formula(loader: PartLoader, table: FormulaTable, where: KeyPath) -> FormulaPart:
    answer = _answer(loader, table.answer, where, None)
    return FormulaPart(
        **loader.common(table, where),
        answer=answer,
        symbols=loader.symbols(table.symbols, where, ()),
        mistakes=loader.mistakes(table, where, None),
        surfaces=loader.surfaces_in(answer),
    )


def _answer(
    loader: PartLoader, raw: str | float, where: KeyPath, dimension: Dimension | None
) -> Expression:
    answer = loader.scope.parse(raw, (*where, "answer"))
    loader.scope.check(answer, (*where, "answer"), dimension)
    loader.scope.show(names_in(answer), (*where, "answer"))
    return answer
