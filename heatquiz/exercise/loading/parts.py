"""Loading `[[part]]`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypedDict

from heatquiz.exercise.faults import suggestion
from heatquiz.exercise.loading.differences import Temperatures
from heatquiz.exercise.loading.part_schema import (
    AnyPartTable,
    BalanceTable,
    ChoiceTable,
    FormulaTable,
    NumberTable,
    PartTable,
    TypedPartTable,
)
from heatquiz.exercise.loading.scope import Scope
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.parts.base import AuthoredMistake, Part
from heatquiz.exercise.parts.choice import ChoicePart, Option
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.number import NumberPart, Tolerance, read_tolerance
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
from heatquiz.notation.tree import CONSTANT_NAMES, ZERO, Expression, Relation, names_in
from heatquiz.notation.units import NO_UNIT
from heatquiz.scene.description import Scene
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.naming import SceneQuantity

_COMMON = (DIMENSIONLESS, LENGTH, AREA, POWER, POWER / LENGTH, FLUX, HEAT_COEFFICIENT)


class Common(TypedDict):
    id: str
    ask: str
    points: float
    hints: tuple[str, ...]
    remark: str


@dataclass(frozen=True)
class PartLoader:
    scope: Scope
    scene: Scene | None
    quantities: Mapping[str, SceneQuantity]
    lets: Mapping[str, Expression]
    temperatures: Temperatures

    def parts(self, tables: Sequence[AnyPartTable]) -> tuple[Part, ...]:
        for index, table in enumerate(tables):
            if any(table.id == earlier.id for earlier in tables[:index]):
                message = f"the part id {table.id} is repeated; choose another"
                self.scope.fault(("part", index, "id"), message)
        return tuple(self._part(table, ("part", index)) for index, table in enumerate(tables))

    def _part(self, table: AnyPartTable, where: KeyPath) -> Part:
        match table:
            case NumberTable():
                return self._number(table, where)
            case FormulaTable():
                return self._formula(table, where)
            case BalanceTable():
                return self._balance(table, where)
            case ChoiceTable():
                return self._choice(table, where)

    def common(self, table: PartTable, where: KeyPath) -> Common:
        if table.points <= 0:
            self.scope.fault((*where, "points"), "the points are not positive; raise them")
        return Common(
            id=table.id,
            ask=self.scope.text(table.ask, (*where, "ask"), is_statement=True),
            points=table.points,
            hints=tuple(self.scope.text(hint, (*where, "hints")) for hint in table.hints),
            remark=self.scope.text(table.remark, (*where, "remark")),
        )

    def _number(self, table: NumberTable, where: KeyPath) -> NumberPart:
        unit = self.scope.unit(table.unit, (*where, "unit"))
        dimension = unit.dimension if unit else None
        answer = self._answer(table.answer, where, dimension)
        is_difference = table.difference
        if is_difference is None:
            asks_for_step = table.ask.lower().startswith(("by how much", "by how many"))
            is_difference = asks_for_step or self.temperatures.is_difference(answer)
        tolerance: Tolerance | None = None
        if table.tolerance is not None and unit:
            try:
                tolerance = read_tolerance(table.tolerance, unit)
            except NotationError as error:
                self.scope.fault((*where, "tolerance"), str(error))
        return NumberPart(
            **self.common(table, where),
            answer=answer,
            unit=unit or NO_UNIT,
            tolerance=tolerance,
            is_difference=is_difference and dimension == TEMPERATURE,
            mistakes=self._mistakes(table, where, dimension),
            surfaces=self._surfaces_in(answer),
        )

    def _formula(self, table: FormulaTable, where: KeyPath) -> FormulaPart:
        answer = self._answer(table.answer, where, None)
        return FormulaPart(
            **self.common(table, where),
            answer=answer,
            symbols=self._symbols(table.symbols, where, ()),
            mistakes=self._mistakes(table, where, None),
            surfaces=self._surfaces_in(answer),
        )

    def _balance(self, table: BalanceTable, where: KeyPath) -> BalancePart:
        if table.body is None and table.answer is not None and table.unknown is not None:
            return self._written_balance(table, table.answer, table.unknown, where)
        if table.body is None or table.answer is not None or table.unknown is not None:
            self.scope.fault(
                where, "it is not clear what balances; give body, or answer and unknown"
            )
        body = self.body(table.body, (*where, "body")) if table.body else None
        temperatures = [name for name, q in self.quantities.items() if q.symbol == "T"]
        return BalancePart(
            **self.common(table, where),
            symbols=self._symbols(table.symbols, where, temperatures),
            body=body,
            mistakes=self._mistakes(table, where, None),
            surfaces=self.scene.bodies[body].faces or (body,) if self.scene and body else (),
        )

    def body(self, name: str, where: KeyPath) -> str | None:
        """The name of the body that has this face."""
        if self.scene is None or not self.scene.is_thermal:
            self.scope.fault(where, "a body needs a scene with temperatures; describe one")
            return None
        known = [*self.scene.surfaces, *self.scene.gases]
        if name not in known:
            mend = suggestion(name, known, f"the bodies are {', '.join(known)}")
            self.scope.fault(where, f"unknown body {name}; {mend}")
            return None
        return self.scene.body_of(name).name

    def _written_balance(
        self, table: BalanceTable, written: str, unknown: str, where: KeyPath
    ) -> BalancePart:
        equation = self.scope.parse(written, (*where, "answer"))
        if not (isinstance(equation, Relation) and equation.operator == "="):
            if equation is not ZERO:
                self.scope.fault((*where, "answer"), "this is not an equation; write LEFT = RIGHT")
            equation = Relation("=", ZERO, ZERO)
        elif unknown not in self._through_lets(equation):
            message = f"{unknown} is not in the equation; name what the balance fixes"
            self.scope.fault((*where, "unknown"), message)
        loader = self
        if unknown not in self.scope.dimensions:
            # It exists for this part alone, with whatever dimension makes the equation sound.
            dimensions = {**self.scope.dimensions, unknown: self._fitting(equation, unknown)}
            loader = replace(self, scope=replace(self.scope, dimensions=dimensions))
        loader.scope.dimension(equation, (*where, "answer"))
        return BalancePart(
            **self.common(table, where),
            symbols=loader._symbols(table.symbols, where, (unknown,)),
            answer=equation,
            unknown=unknown,
            unknown_dimension=loader.scope.dimensions[unknown],
            mistakes=loader._mistakes(table, where, None),
            surfaces=self._surfaces_in(equation),
        )

    def _fitting(self, equation: Relation, unknown: str) -> Dimension | None:
        for candidate in dict.fromkeys((TEMPERATURE, *self.scope.dimensions.values(), *_COMMON)):
            try:
                if candidate is not None:
                    dimension_of(equation, {**self.scope.dimensions, unknown: candidate})
                    return candidate
            except (NotationError, KeyError):
                continue
        return None

    def _choice(self, table: ChoiceTable, where: KeyPath) -> ChoicePart:
        options = []
        for index, option in enumerate(table.option):
            here = (*where, "option", index)
            correct: bool | Expression = option.correct is True
            if isinstance(option.correct, str):
                correct = self.scope.condition(option.correct, (*here, "correct"))
            text = self.scope.text(option.text, (*here, "text"), is_statement=True)
            options.append(Option(text, self.scope.text(option.feedback, here), correct))
        if all(option.correct is False for option in options):
            self.scope.fault(where, "no option is right; mark one with correct = true")
        multiple = table.multiple
        if multiple is None:
            multiple = sum(option.correct is True for option in options) > 1
        return ChoicePart(
            **self.common(table, where),
            options=tuple(options),
            multiple=multiple,
            shuffle=table.shuffle,
        )

    def _answer(self, raw: str | float, where: KeyPath, dimension: Dimension | None) -> Expression:
        answer = self.scope.parse(raw, (*where, "answer"))
        self.scope.check(answer, (*where, "answer"), dimension)
        for name in names_in(answer):
            self.scope.shown.setdefault(name, (*where, "answer"))
        return answer

    def _symbols(
        self, written: Sequence[str] | None, where: KeyPath, beside_givens: Iterable[str]
    ) -> tuple[str, ...]:
        if written is None:
            givens = (name for name, given in self.scope.givens.items() if not given.is_secret)
            written = (*givens, *beside_givens)
        own = (symbol for symbol in written if symbol not in CONSTANT_NAMES)
        names = [self.scope.name(symbol, (*where, "symbols")) for symbol in own]
        return tuple(dict.fromkeys(name for name in names if name))

    def _mistakes(
        self, table: TypedPartTable, where: KeyPath, dimension: Dimension | None
    ) -> tuple[AuthoredMistake, ...]:
        mistakes = []
        for index, mistake in enumerate(table.mistake):
            here = (*where, "mistake", index, "answer")
            answer = self.scope.parse(mistake.answer, here)
            if isinstance(table, BalanceTable) != isinstance(answer, Relation):
                self.scope.fault(here, "a balance's mistake is an equation, and no other; mend it")
            elif isinstance(table, NumberTable):
                self.scope.check(answer, here, dimension)
            else:
                # A mistaken formula may well have the wrong dimension.
                for name in names_in(answer):
                    self.scope.name(name, here)
            feedback = self.scope.text(mistake.feedback, (*here[:-1], "feedback"))
            mistakes.append(AuthoredMistake(mistake.id, answer, feedback))
        return tuple(mistakes)

    def _through_lets(self, tree: Expression) -> list[str]:
        names = list(names_in(tree))
        for name in names:
            if name in self.lets and name not in self.quantities:
                names.extend(need for need in names_in(self.lets[name]) if need not in names)
        return names

    def _surfaces_in(self, tree: Expression) -> tuple[str, ...]:
        """Those whose results the tree uses; or, if it uses none, those whose data it does."""
        names = [name for name in self._through_lets(tree) if name in self.quantities]
        results = [n for n in names if n not in self.scope.givens and not n.startswith("A_")]
        used = [self.quantities[name] for name in results or names]
        return tuple(dict.fromkeys(s for q in used for s in (q.surface, q.target) if s))
