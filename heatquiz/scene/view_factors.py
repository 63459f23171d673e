"""Completing view factors by summation, reciprocity and symmetry, one recorded step at a time.

The steps depend on the structure of the scene and not on its numbers, so each is an equation
that holds for every variant.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator

from heatquiz.notation.algebra import (
    add,
    divide,
    is_plain_number,
    is_zero,
    multiply,
    subtract,
)
from heatquiz.notation.tree import ONE, ZERO, Call, Expression, Name, Number, Relation, names_in
from heatquiz.records import record
from heatquiz.scene.description import Scene
from heatquiz.scene.equation import SLACK, Condition, Equation, within_0_and_1
from heatquiz.scene.errors import SceneError
from heatquiz.scene.layout import StatedView
from heatquiz.scene.view_rules import Pair, ViewRules
from heatquiz.scene.view_system import solve_together
from heatquiz.words import first_few

_MOST_NAMED = 12


@record
class ViewFactors:
    equations: tuple[Equation, ...]
    conditions: tuple[Condition, ...]
    unseen: frozenset[Pair]
    """The pairs whose factor is zero in every variant."""


def complete_view_factors(scene: Scene, inputs: Collection[str]) -> ViewFactors:
    """Find every view factor of the scene; those named in `inputs` are known already."""
    return _Completion(scene, inputs).run()


class _Completion:
    def __init__(self, scene: Scene, inputs: Collection[str]) -> None:
        self.scene = scene
        self.rules = ViewRules(scene)
        self.open = {pair: None for pair, name in scene.view_names.items() if name not in inputs}
        self.steps: list[Equation] = []
        self.literals: dict[Pair, float] = {}
        self.statements = list(scene.views)
        self.hidden = list(self._hidden_pairs())

    def run(self) -> ViewFactors:
        for pair in self.hidden:
            if pair in self.open:
                self._record(pair, ZERO, "unseen")
        moves = (
            self._use_statements,
            self._sum_plain_rows,
            self._use_reciprocity,
            self._sum_one_row,
            self._solve_together,
            self._hide_unnamed_surroundings,
        )
        while self.open:
            if not any(move() for move in moves):
                raise self._too_few()
        return ViewFactors(tuple(self.steps), tuple(self._conditions()), frozenset(self.rules.zero))

    def _hidden_pairs(self) -> Iterator[Pair]:
        def may_see(source: str, target: str) -> bool:
            surface = self.scene.surfaces.get(source)
            return surface is None or surface.sees is None or target in surface.sees

        for source, target in self.scene.view_names:
            if not (may_see(source, target) and may_see(target, source)):
                if target in (self.scene.surfaces[source].sees or ()):
                    name, mirror = self.rules.name((source, target)), (target, source)
                    raise SceneError(
                        f"{source} sees {target}, but {target} does not see {source}, so {name} "
                        f"contradicts {self.rules.name(mirror)} = 0; list each in the other's sees",
                        ("surface", target, "sees"),
                    )
                outside = self.scene.surroundings.get(target)
                if outside and source in (outside.sees or ()):
                    raise SceneError(
                        f"{target} sees {source}, but {source} does not see {target}; "
                        "list each in the other's sees",
                        ("surface", source, "sees"),
                    )
                yield source, target

    def _record(self, pair: Pair, value: Expression, rule: str, *premises: Relation) -> bool:
        del self.open[pair]
        if is_plain_number(value):
            self.literals[pair] = value.value
        if is_zero(value):
            self.rules.zero.add(pair)
        name = self.rules.name(pair)
        self.steps.append(Equation(name, value, "Phi", pair[0], rule=rule, premises=premises))
        return True

    def _take(self, pair: Pair, step: Equation) -> bool:
        return self._record(pair, step.right, step.rule, *step.premises)

    def _use_statements(self) -> bool:
        waiting = [view for view in self.statements if not self._use(view)]
        progressed = len(waiting) < len(self.statements)
        self.statements = waiting
        return progressed

    def _use(self, view: StatedView) -> bool:
        pair = (view.source, view.target)
        others = [self.rules.pairs[n] for n in names_in(view.value) if n in self.rules.pairs]
        unknown = [other for other in others if other in self.open]
        is_symmetry = bool(others) and isinstance(view.value, Name)
        if pair in self.open and not unknown:
            return self._record(pair, view.value, "symmetry" if is_symmetry else view.rule)
        if pair not in self.open and unknown and is_symmetry:
            return self._record(unknown[0], self.rules.factor(pair), "symmetry")
        return False

    def _open_in_row(self, source: str) -> list[Pair]:
        return [pair for pair in self.rules.row(source) if pair in self.open]

    def _sum_plain_rows(self) -> bool:
        """Rows that need no algebra: one surface takes all, or none is left to share out."""
        before = len(self.open)
        for source in self.scene.surfaces:
            row, unknown = self.rules.row(source), self._open_in_row(source)
            if len(row) == len(unknown) == 1:
                self._record(row[0], ONE, "summation", self.rules.summation(source))
            elif abs(sum(self.literals.get(pair, 0) for pair in row) - 1) < 1e-12:
                premise = self.rules.summation(source)
                for pair in unknown:
                    self._record(pair, ZERO, "summation", premise)
        return len(self.open) < before

    def _use_reciprocity(self) -> bool:
        ready = [p for p in self.open if p[::-1] in self.scene.view_names]
        ready = [pair for pair in ready if pair[::-1] not in self.open]
        for pair in ready:
            self._take(pair, self.rules.by_reciprocity(pair))
        return bool(ready)

    def _sum_one_row(self) -> bool:
        for source in self.scene.surfaces:
            unknown = self._open_in_row(source)
            if len(unknown) == 1:
                return self._take(unknown[0], self.rules.by_summation(unknown[0]))
        return False

    def _solve_together(self) -> bool:
        found = solve_together(self.rules, list(self.open), self.statements)
        for pair, (value, premises) in found.items():
            self._record(pair, value, "system", *premises)
        return bool(found)

    def _hide_unnamed_surroundings(self) -> bool:
        """A surface with no `sees` sees surroundings only if they name it, or summation says so."""
        outside = self.scene.surroundings
        unnamed = [
            (source, target)
            for source, target in self.open
            if target in outside
            and self.scene.surfaces[source].sees is None
            and source not in (outside[target].sees or ())
        ]
        left_out = [pair for pair in unnamed if outside[pair[1]].sees is not None]
        for pair in left_out or unnamed:
            self._record(pair, ZERO, "unseen")
        return bool(unnamed)

    def _too_few(self) -> SceneError:
        names = [self.rules.name(pair) for pair in self.open]
        return SceneError(
            f"too few view factors: {first_few(names, _MOST_NAMED)} stay open; state "
            "some under [view], or say in `sees` which surfaces each one sees",
            ("view",),
        )

    def _conditions(self) -> Iterator[Condition]:
        """The range of each factor, and each rule that no step has made true already."""
        rules = self.rules
        live = [pair for pair in self.scene.view_names if pair not in rules.zero]
        for pair in live:
            name = rules.name(pair)
            message = "a view factor is outside 0 to 1; check the areas and the stated factors"
            yield Condition(within_0_and_1(name), message, ("view", name), (name,))
        used = {premise for step in self.steps for premise in step.premises}
        for source in self.scene.surfaces:
            if (premise := rules.summation(source)) not in used:
                message = f"the view factors from {source} do not add up to 1"
                yield self._agreement(premise.left, premise.right, message)
        for pair in live:
            if pair[::-1] in self.scene.view_names and pair[0] != pair[1]:
                premise = rules.reciprocity(pair)
                if premise not in used and rules.reciprocity(pair[::-1]) not in used:
                    exchanged = multiply(rules.area(pair[1]), Name(rules.name(pair[::-1])))
                    mirror = divide(exchanged, rules.area(pair[0]))
                    message = "the view factors contradict reciprocity"
                    yield self._agreement(rules.factor(pair), mirror, message)
        for view in self.statements:
            name = rules.name((view.source, view.target))
            message = f"the value stated for {name} contradicts `sees` or the other view factors"
            yield self._agreement(Name(name), view.value, message)
        for pair in self.hidden:
            if pair not in rules.zero:
                yield self._agreement(rules.factor(pair), ZERO, "a view factor contradicts `sees`")

    def _agreement(self, left: Expression, right: Expression, message: str) -> Condition:
        test = Relation("<=", Call("abs", (subtract(left, right),)), Number(SLACK))
        shown = tuple(name for name in names_in(add(left, right)) if name in self.rules.pairs)
        mend = "; state fewer factors, or correct them"
        return Condition(test, message + mend, ("view", *shown[:1]), shown)
