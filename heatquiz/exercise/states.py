"""Physically consistent states, on which formulas are compared.

Every given is varied, the fixed ones too, and far beyond its range, so that no term is too
small to show. The states are seeded and belong to the problem, not to a variant: a formula gets
the same verdict whatever numbers the student sees.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from random import Random
from typing import Any

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.drawing import draw_givens
from heatquiz.exercise.givens import Given
from heatquiz.exercise.lots import Lots
from heatquiz.exercise.problem import Problem, kept_with_problem
from heatquiz.notation.dimension import AREA, DIMENSIONLESS, TEMPERATURE, Dimension
from heatquiz.notation.evaluation import Value
from heatquiz.scene.model import State

STATES = 10
_STATES_FOR_A_DRAW = 3
_MOST_ATTEMPTS = 6 * STATES
_REACHES = (1, 1, 1, 1, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 0.1, 0.1, 0.1, 0.03, 0.03, 0.03)
"""How far from a draw the values stray; each failure brings them closer."""
_TYPICAL_TEMPERATURE = 200.0
_LEVELLED_EVERY = 3
_WIDEST_RATIO = 5.0


class States:
    """The states of one problem, made as they are needed."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._made: dict[int, State | None] = {}
        self._draws: dict[int, dict[str, Value]] = {}

    def __iter__(self) -> Iterator[State]:
        """More than `STATES` are on offer, since a key may have no value in some."""
        for number in range(_MOST_ATTEMPTS):
            if number not in self._made:
                self._made[number] = self._make(number)
            if (state := self._made[number]) is not None:
                yield state

    def _make(self, number: int) -> State | None:
        try:
            drawn = self._draw(number // _STATES_FOR_A_DRAW)
        except HeatQuizError:
            return None
        chance = Random(number)
        state = self._around(drawn, drawn, chance)
        if state is not None and number % _LEVELLED_EVERY == _LEVELLED_EVERY - 1:
            levelled = _levelled(self._problem.givens, inputs_of(self._problem, state))
            state = self._sound(levelled) or state
        if state is None:
            # Some givens are tied, say by a requirement of equality: they vary by draws alone.
            free = [
                n for n in drawn if self._around(drawn, (n,), chance, _REACHES[-3:]) is not None
            ]
            state = self._around(drawn, free, chance)
        return self._sound(drawn) if state is None else state

    def _draw(self, number: int) -> dict[str, Value]:
        if number not in self._draws:
            state = draw_givens(self._problem, Lots("states").within(number), {})[1]
            self._draws[number] = inputs_of(self._problem, state)
        return self._draws[number]

    def _around(
        self,
        drawn: Mapping[str, Value],
        varied: Collection[str],
        chance: Random,
        reaches: tuple[float, ...] = _REACHES,
    ) -> State | None:
        givens = self._problem.givens
        for reach in reaches:
            moved = {name: _moved(givens[name], drawn[name], reach, chance) for name in varied}
            state = self._sound({**drawn, **_in_drawn_order(givens, drawn, moved)})
            if state is not None:
                return state
        return None

    def _sound(self, inputs: Mapping[str, Value]) -> State | None:
        problem = self._problem
        state = problem.model.state(inputs)
        try:
            sound = all(test.holds(state) for test in (*problem.requirements, *problem.conditions))
        except HeatQuizError:
            return None
        return state if sound else None


@kept_with_problem
def states_of(problem: Problem) -> States:
    return States(problem)


def inputs_of(problem: Problem, state: State) -> dict[str, Value]:
    """What it takes to solve another model of the problem for the same state."""
    return {name: state[name] for name in problem.givens}


def _moved(given: Given, value: Value, reach: float, chance: Random) -> Value:
    if isinstance(value, tuple):
        # One factor keeps a list in order, and a little noise unties its items.
        factor = 2 ** (reach * chance.uniform(-1, 0 if max(value) <= 1 else 1))
        return tuple(item * factor * (1 - 0.01 * reach * chance.random()) for item in value)
    if given.unit.is_angle:
        quadrant = max(math.ceil(value / (math.pi / 2) - 1e-9), 1 if value >= 0 else 0)
        return value + reach * ((quadrant - chance.uniform(0.1, 0.9)) * math.pi / 2 - value)
    if given.unit.dimension == DIMENSIONLESS:
        ends = [given.to_si(x) for x in (*given.options[:1], *given.options[-1:])]
        numbers = [x for x in (value, *ends) if isinstance(x, float)]
        if all(0 <= x <= 1 for x in numbers):
            return value + reach * (chance.uniform(0.05, 0.95) - value)
        if all(x.is_integer() and abs(x) < 100 for x in numbers):
            return value + round(reach * chance.uniform(0, 4))
    is_temperature = given.unit.dimension == TEMPERATURE
    if value == 0:
        typical = _TYPICAL_TEMPERATURE if is_temperature else given.unit.factor
        return reach * typical * chance.uniform(0.5, 1.5)
    return value * math.pow(2 if is_temperature else 3, reach * chance.uniform(-1, 1))


def _alike(givens: Mapping[str, Given], values: Mapping[str, Value]) -> Iterable[list[str]]:
    alike: dict[Dimension, list[str]] = {}
    for name, value in values.items():
        dimension = givens[name].unit.dimension
        if dimension != DIMENSIONLESS and not isinstance(value, tuple):
            alike.setdefault(dimension, []).append(name)
    return alike.values()


def _levelled(givens: Mapping[str, Given], values: Mapping[str, Any]) -> dict[str, Value]:
    """Small temperatures and areas raised towards the largest: beside 2000 K, 4 K never shows."""
    levelled = dict(values)
    for alike in _alike(givens, values):
        names = [n for n in alike if values[n] > 0 and not givens[n].is_difference]
        if names and givens[names[0]].unit.dimension in (TEMPERATURE, AREA):
            top, least = max(values[n] for n in names), min(values[n] for n in names)
            if top > _WIDEST_RATIO * least:
                power = math.log(_WIDEST_RATIO) / math.log(top / least)
                levelled.update({n: top * (values[n] / top) ** power for n in names})
    return levelled


def _in_drawn_order(
    givens: Mapping[str, Given], drawn: Mapping[str, Value], moved: dict[str, Value]
) -> dict[str, Value]:
    """The hotter stays the hotter and the outer the outer, as the statement takes for granted."""
    for names in _alike(givens, moved):
        ranked = sorted(names, key=lambda name: (drawn[name], moved[name]))
        moved.update(zip(ranked, sorted(moved[name] for name in names), strict=True))
    return moved
