"""What the loading of every kind of part shares."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TypedDict

from heatquiz.exercise.faults import suggestion
from heatquiz.exercise.loading.differences import Temperatures
from heatquiz.exercise.loading.part_schema import (
    BalanceTable,
    NumberTable,
    PartTable,
    TypedPartTable,
)
from heatquiz.exercise.loading.scope import Scope
from heatquiz.exercise.parts.base import AuthoredMistake
from heatquiz.exercise.parts.number import Tolerance, read_tolerance
from heatquiz.notation.dimension import Dimension
from heatquiz.notation.errors import NotationError
from heatquiz.notation.tree import CONSTANT_NAMES, Expression, Relation, names_in
from heatquiz.notation.units import Unit
from heatquiz.records import record
from heatquiz.scene.description import Scene
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.naming import SceneQuantity


class Common(TypedDict):
    id: str
    ask: str
    points: float
    hints: tuple[str, ...]
    remark: str


@record
class PartLoader:
    scope: Scope
    scene: Scene | None
    quantities: Mapping[str, SceneQuantity]
    lets: Mapping[str, Expression]
    temperatures: Temperatures

    def common(self, table: PartTable, where: KeyPath) -> Common:
        if table.points <= 0:
            self.scope.fault((*where, "points"), "the points are not positive; raise them")
        return Common(
            id=table.id,
            ask=self.scope.text(table.ask, (*where, "ask")),
            points=table.points,
            hints=tuple(self.scope.text(hint, (*where, "hints")) for hint in table.hints),
            remark=self.scope.text(table.remark, (*where, "remark"), may_show_secrets=True),
        )

    def tolerance(
        self, written: str | float | None, unit: Unit | None, where: KeyPath
    ) -> Tolerance | None:
        try:
            return None if written is None or unit is None else read_tolerance(written, unit)
        except NotationError as error:
            self.scope.fault((*where, "tolerance"), str(error))
            return None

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

    def surfaces_of(self, body: str | None) -> tuple[str, ...]:
        """Its faces; a gas has none, and stands for itself."""
        return (self.scene.bodies[body].faces or (body,)) if self.scene and body else ()

    def symbols(
        self, written: Sequence[str] | None, where: KeyPath, beside_givens: Iterable[str]
    ) -> tuple[str, ...]:
        if written is None:
            givens = (name for name, given in self.scope.givens.items() if not given.is_secret)
            written = (*givens, *beside_givens)
        own = (symbol for symbol in written if symbol not in CONSTANT_NAMES)
        names = [self.scope.name(symbol, (*where, "symbols")) for symbol in own]
        return tuple(dict.fromkeys(name for name in names if name))

    def mistakes(
        self, table: TypedPartTable, where: KeyPath, dimension: Dimension | None
    ) -> tuple[AuthoredMistake, ...]:
        mistakes = []
        for index, mistake in enumerate(table.mistake):
            here = (*where, "mistake", index, "answer")
            answer = self.scope.parse(mistake.answer, here)
            sign = answer.operator if isinstance(answer, Relation) else None
            if sign != ("=" if isinstance(table, BalanceTable) else None):
                self.scope.fault(here, "a balance's mistake is an equation, and no other; mend it")
            elif isinstance(table, NumberTable):
                self.scope.check(answer, here, dimension)
            else:
                # A mistaken formula may well have the wrong dimension.
                self.scope.check_spelling(answer, here)
            feedback = self.scope.text(mistake.feedback, (*here[:-1], "feedback"))
            mistakes.append(AuthoredMistake(mistake.id, answer, feedback))
        return tuple(mistakes)

    def through_lets(self, tree: Expression) -> list[str]:
        names = list(names_in(tree))
        for name in names:
            if name in self.lets and name not in self.quantities:
                names.extend(need for need in names_in(self.lets[name]) if need not in names)
        return names

    def surfaces_in(self, tree: Expression) -> tuple[str, ...]:
        """Those whose results the tree uses; or, if it uses none, those whose data it does."""
        names = [name for name in self.through_lets(tree) if name in self.quantities]
        results = [n for n in names if n not in self.scope.givens and not n.startswith("A_")]
        used = [self.quantities[name] for name in results or names]
        return tuple(dict.fromkeys(s for q in used for s in (q.surface, q.target) if s))
