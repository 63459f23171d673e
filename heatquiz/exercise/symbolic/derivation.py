"""Writing a quantity of a model in chosen symbols.

The model's equations are put in as they stand for as long as that leads to the symbols. Where it
does not, equations and the rules of the scene are read backwards, and what is still left over,
such as brightnesses that depend on each other, is eliminated.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.symbolic.elimination import (
    eliminated,
    names_of,
    solved_for,
    vanishing_factor,
)
from heatquiz.exercise.symbolic.rational import Intractable
from heatquiz.exercise.symbolic.relations import per_area, plain, plain_model, residual, scene_rules
from heatquiz.exercise.symbolic.ring import Ring
from heatquiz.exercise.symbolic.writing import size_of
from heatquiz.notation.algebra import tidy
from heatquiz.notation.tree import ZERO, Expression, Name, names_in, substitute
from heatquiz.scene.equation import Equation
from heatquiz.scene.model import Model, State

_LARGEST = 600
_BACKWARDS = 1.0
"""What reading an equation backwards costs, beside its length."""
_BRIGHTNESS_BACKWARDS = 6.0
"""What more it costs to get the irradiation from a brightness, which nobody does by choice."""
_SYMMETRY = 8.0
"""What it costs that two view factors happen to be equal: the general rule teaches more."""
_BORROWED = 3.0
"""What a name costs that is no symbol, and has yet to cancel."""


class Derivation:
    """`states` are consistent states of `model`, and only guide the search."""

    def __init__(
        self, problem: Problem, model: Model, symbols: Sequence[str], states: Sequence[State]
    ) -> None:
        self._problem, self._symbols = problem, symbols
        self._model = plain_model(model, problem.flows)
        # Temperatures are taken over: without its labels, a mirror's balance would fix none.
        solved = [e.subject for e in model.equations.values() if e.implicit]
        guiding = self._model.replaced(inputs=solved)
        self.ring = Ring([guiding.state(_with_values_of(solved, state)) for state in states])

    def ways(self) -> Iterator[Substitution]:
        """From the way that follows the model most closely to the one that takes any shortcut."""
        plain_twins = (twin for twin in self._twins if twin.kind != "symmetry")
        forwards = self._model.replaced(*plain_twins, inputs=self._symbols)
        if in_radiosities := list(per_area(self._problem, self._symbols)):
            forwards = forwards.replaced(*in_radiosities)
            # Terms are written in the order in which the ring first meets their names.
            for name in self._symbols:
                self.ring.variable(Name(name))
        yield Substitution(self, forwards)
        steps = self._steps()
        if stuck := self._stuck(forwards, steps):
            yield Substitution(self, forwards.replaced(*stuck))
        yield Substitution(self, forwards.replaced(*steps))
        # In radiosities and irradiations, areas serve on the way and cancel in the end.
        areas = [n for n, q in self._problem.quantities.items() if q.symbol == "A"]
        known = {*self._symbols, *(step.subject for step in steps)}
        if borrowed := [area for area in areas if area not in known]:
            further = self._stuck(forwards, self._steps(borrowed))
            yield Substitution(self, forwards.replaced(*further, inputs=borrowed))
            sizes = forwards.upstream(*borrowed)
            kept = (step for step in further if step.subject not in sizes)
            yield Substitution(self, forwards.replaced(*kept))

    def _stuck(self, forwards: Model, steps: Sequence[Equation]) -> list[Equation]:
        """The steps to those names whose own equations do not lead to the symbols."""

        def is_dead_end(name: str) -> bool:
            return self.is_unwanted(name) and name not in forwards.equations

        return [step for step in steps if any(map(is_dead_end, forwards.upstream(step.subject)))]

    def is_unwanted(self, name: str) -> bool:
        return name not in self._symbols

    @cached_property
    def zeros(self) -> list[Expression]:
        """All that is known to be zero, the model's equations first."""
        rules = scene_rules(self._problem.flows) if self._problem.flows else ()
        return [*(residual(e) for e in self._model.equations.values() if e.kind != "key"), *rules]

    @cached_property
    def _twins(self) -> list[Equation]:
        """Names that are zero, or a symbol by another name, as 1 − ε − τ is where ρ is given."""
        dimensions, twins = self._problem.dimensions, []
        values = {symbol: self.ring.values_of(Name(symbol)) for symbol in self._symbols}
        varying = [s for s, own in values.items() if not _same(own, own[:1] * len(own))]
        for name in filter(self.is_unwanted, dimensions):
            own = self.ring.values_of(Name(name))
            equal = [
                s
                for s in varying
                if dimensions.get(s) == dimensions[name] and _same(values[s], own)
            ]
            if self._leads_to_a_symbol(name):
                # What absorbs reads better as another face's α than as its own ε.
                equal = [s for s in equal if s.startswith("alpha_") and name.startswith("alpha_")]
            # Of several, the one about the same surface.
            equal.sort(key=lambda symbol: symbol.partition("_")[2] != name.partition("_")[2])
            if equal or not any(own):
                quantity = self._problem.quantities.get(name)
                kind = "symmetry" if equal and quantity and quantity.target else "twin"
                twins.append(Equation(name, Name(equal[0]) if equal else ZERO, kind))
        return twins

    def _leads_to_a_symbol(self, name: str) -> bool:
        for _ in self._model.equations:
            equation = self._model.equations.get(name)
            if equation is None or equation.implicit or not isinstance(equation.right, Name):
                break
            if (name := equation.right.id) in self._symbols:
                return True
        return False

    def _steps(self, borrowed: Sequence[str] = ()) -> list[Equation]:
        """For each name that one equation after another leads to, the last of the shortest way."""
        equations = [e for e in self._model.equations.values() if e.kind != "key"]
        zeros = [*self.zeros, *map(residual, self._twins)]
        forwards = {n: e for n, e in enumerate(equations) if not e.implicit}
        forwards.update(enumerate(self._twins, len(self.zeros)))
        brightnesses = {n for n, e in enumerate(equations) if e.kind == "Q"}
        names = [names_in(zero) for zero in zeros]
        costs = dict.fromkeys(self._symbols, 1.0) | dict.fromkeys(borrowed, _BORROWED)
        steps = []
        queue: list[tuple[float, int, str]] = []

        def offer(number: int) -> None:
            unknown = [name for name in names[number] if name not in costs]
            if len(unknown) == 1:
                is_forwards = number in forwards and forwards[number].subject == unknown[0]
                cost = sum(costs.get(name, 0) for name in names[number])
                cost += 0 if is_forwards else _BACKWARDS
                if number in brightnesses and not is_forwards:
                    cost += _BRIGHTNESS_BACKWARDS
                cost += (
                    _SYMMETRY if number in forwards and forwards[number].kind == "symmetry" else 0
                )
                heapq.heappush(queue, (cost, number, unknown[0]))

        users: dict[str, list[int]] = {}
        for number, own in enumerate(names):
            offer(number)
            for name in own:
                users.setdefault(name, []).append(number)
        while queue:
            cost, number, name = heapq.heappop(queue)
            if name in costs:
                continue
            step = forwards.get(number)
            if step is None or step.subject != name or name in step.needs:
                step = self._backwards(zeros[number], name)
            if step:
                costs[name] = cost
                steps.append(step)
                for user in users[name]:
                    offer(user)
        return steps

    def _backwards(self, zero: Expression, name: str) -> Equation | None:
        try:
            factor = vanishing_factor(self.ring, self.ring.rational(zero))
            solution = solved_for(self.ring, factor, name) if factor else None
            right = solution.tree(self.ring) if solution else None
        except Intractable:
            return None
        if right is None or not _same(*map(self.ring.values_of, (right, Name(name)))):
            return None
        return Equation(name, right)


class Substitution:
    """One choice of an equation for each name that is not a symbol."""

    def __init__(self, derivation: Derivation, model: Model) -> None:
        self._derivation, self._model, self._ring = derivation, model, derivation.ring
        self._trees: dict[str, Expression] = {}

    def written(self, tree: Expression, *, by_any_rule: bool = False) -> Expression:
        """In the symbols as far as possible; names that could not be removed stay in it."""
        tree = self._substituted(plain(tree))
        if not any(map(self._derivation.is_unwanted, names_in(tree))):
            return tree
        ring, upstream = self._ring, self._model.upstream(*names_in(tree))
        equations = self._model.equations
        coupled = [n for n in upstream if n in equations and self._model.blocks.of(n).is_coupled]
        zeros = (self._substituted(residual(equations[name])) for name in coupled)
        target = eliminated(ring, ring.rational(tree), zeros, coupled)
        if by_any_rule and any(map(self._derivation.is_unwanted, names_of(ring, target))):
            known = [self._substituted(zero) for zero in self._derivation.zeros]
            unwanted = {n for z in known for n in names_in(z) if self._derivation.is_unwanted(n)}
            useful = [zero for zero in known if unwanted.intersection(names_in(zero))]
            target = eliminated(ring, ring.rational(tree), useful, unwanted)
        return ring.writer.tree(target)

    def _substituted(self, tree: Expression) -> Expression:
        pending = list(names_in(tree))
        while pending:
            name = pending[-1]
            equation = self._model.equations.get(name)
            if name in self._trees:
                pending.pop()
            elif equation is None or self._model.blocks.of(name).is_coupled:
                self._trees[name] = Name(name)
            elif needs := [need for need in equation.needs if need not in self._trees]:
                pending += needs
            else:
                self._trees[name] = self._shortest(equation.right, self._trees)
        return self._shortest(tree, self._trees)

    def _shortest(self, tree: Expression, trees: Mapping[str, Expression]) -> Expression:
        tree = tidy(substitute(tree, trees))
        if size_of(tree) > _LARGEST:
            raise Intractable("too many terms")
        return self._ring.shortest(tree)


def _with_values_of(names: Sequence[str], state: State) -> dict[str, float]:
    values = dict(state)
    for name in names:
        try:
            values[name] = state[name]
        except HeatQuizError:
            values[name] = math.nan
    return values


def _same(first: Sequence[float], second: Sequence[float]) -> bool:
    return all(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(first, second, strict=True))
