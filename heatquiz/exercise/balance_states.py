"""States in which one body is in balance, whatever the others' temperatures, and out of it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice, pairwise
from random import Random

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.problem import Problem, kept_with_problem
from heatquiz.exercise.states import STATES, states_of
from heatquiz.notation.algebra import multiply, negate
from heatquiz.notation.dimension import FLUX
from heatquiz.notation.evaluation import Value, evaluate
from heatquiz.notation.tree import ZERO, Expression, Name, names_in
from heatquiz.physics.roots import find_root
from heatquiz.records import record
from heatquiz.scene.description import Body
from heatquiz.scene.equation import Equation
from heatquiz.scene.errors import NoSolution
from heatquiz.scene.exchange import balance_equation, scene_equations
from heatquiz.scene.flows import Flows
from heatquiz.scene.magnitude import size_of
from heatquiz.scene.model import Model, State
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import area_term

_LEFTOVER = "?leftover?"
_RADIATIVE = ("Q", "J", "G", "Qnet")
_NEAR_THE_DRAW = (0.5, 0.15, 0.03, 0.003)
_DECADES = [10 ** (k / 2) for k in range(-24, 31)]


@record(eq=False)
class Balancing:
    """A model in which the one balance that is asked for fixes `unknown`, and no other holds."""

    problem: Problem
    model: Model
    unknown: str
    freed: tuple[str, ...] = ()
    """The temperatures of other bodies, which no balance fixes here."""
    held: tuple[str, ...] = ()
    """Results of the problem that are inputs here: the heat supplied to a thermostatted body."""
    heat: Expression = ZERO
    leftover: str | None = None
    """For a written balance: the name of what it leaves over."""

    @cached_property
    def balanced(self) -> tuple[State, ...]:
        found = (self._balanced(state, n) for n, state in enumerate(states_of(self.problem)))
        return tuple(islice((state for state in found if state is not None), STATES))

    @cached_property
    def unbalanced(self) -> tuple[State, ...]:
        """The same states with the unknown moved, up and down in turn."""
        loose = self.model.replaced(inputs=(self.unknown,))
        factors = (1.31, 0.78, 1.07, 0.94)
        return tuple(
            loose.state({**self.inputs(state), self.unknown: state[self.unknown] * factor or 100.0})
            for state, factor in zip(self.balanced, factors * 2, strict=False)
        )

    def upset(self, state: State) -> State:
        """A state of any model, an altered one too, with the unknown moved out of balance."""
        loose = state.model.replaced(inputs=(self.unknown,))
        return loose.state({**self.inputs(state), self.unknown: state[self.unknown] * 1.07})

    def inputs(self, state: State) -> dict[str, Value]:
        names = (*self.problem.givens, *self.freed, *self.held)
        return {n: state[n] for n in names if n not in self.model.equations and n != self.unknown}

    def solve(self, model: Model, inputs: Mapping[str, Value], near: float) -> State:
        """The state of this model, or of an altered one, in which the balance holds."""
        if (leftover := self.leftover) is None:
            state = model.state(inputs)
            state[self.unknown]
            return state
        loose = model.replaced(inputs=(self.unknown,))

        def residual(value: float) -> float:
            try:
                return float(loose.state({**inputs, self.unknown: value})[leftover])
            except HeatQuizError:
                return math.nan

        def is_root(state: State) -> bool:
            return bool(abs(state[leftover]) <= 1e-10 * size_of(state, leftover))

        guess = loose.state({**inputs, self.unknown: near})
        if not math.isnan(residual(near)) and is_root(guess):
            return guess
        sides = [[near * factor for factor in (0.5, 0.9, 1.1, 2)], _DECADES, [-x for x in _DECADES]]
        for side in sides:
            for (low, below), (high, above) in pairwise((x, residual(x)) for x in side):
                if not below * above <= 0:
                    continue
                try:
                    root = find_root(residual, low, high)
                except ValueError:  # The balance has a gap between the two.
                    continue
                if is_root(state := loose.state({**inputs, self.unknown: root})):
                    return state
        raise NoSolution(f"the balance holds for no value of {self.unknown}; check its signs")

    def _balanced(self, true: State, number: int) -> State | None:
        chance = Random(number)
        for reach in _NEAR_THE_DRAW:
            try:
                inputs = self.inputs(true)
                for name in self.freed:
                    inputs[name] = (true[name] or 300.0) * math.exp(reach * chance.uniform(-1, 1))
                near = true[self.unknown] if self.unknown in self.problem.dimensions else 300.0
                return self.solve(self.model, inputs, near)
            except HeatQuizError:
                continue
        return None


def balancing_for(problem: Problem, part: BalancePart) -> Balancing:
    if part.body is not None:
        return body_balancing(problem, part.body, part.symbols)
    return _written_balancing(problem, str(part.unknown), part.key_name)


@kept_with_problem
def _written_balancing(problem: Problem, unknown: str, leftover: str) -> Balancing:
    held = _made_to_fit(problem, Name(leftover), unknown)
    return Balancing(
        problem, problem.model.replaced(inputs=held), unknown, (), held, ZERO, leftover
    )


@kept_with_problem
def body_balancing(problem: Problem, name: str, symbols: tuple[str, ...]) -> Balancing:
    flows = problem.flows
    assert flows is not None
    body = flows.scene.bodies[name]
    unknown = flows.temperature(name).id
    others = [b for b in flows.scene.bodies.values() if b is not body and b.heat is not None]
    freed = tuple(flows.temperature(other.name).id for other in others)
    restored = _displaced_by_lets(problem, flows)
    if body.heat is not None:
        model = problem.model.replaced(*restored, inputs=freed)
        return Balancing(problem, model, unknown, freed, (), body.heat)
    # A body at a given temperature is in balance with the heat that holds it there, if one of
    # the symbols stands for that heat, and otherwise with none.
    heat, held = _supplied_heat(problem, flows, body, symbols)
    restored = [equation for equation in restored if equation.subject not in held]
    equations = [balance_equation(flows, body, heat)]
    source = body.temperature.id if isinstance(body.temperature, Name) else unknown
    if source != unknown:
        equations.append(Equation(source, Name(unknown)))
    held += _made_to_fit(problem, flows.balance(body, heat), source, held)
    model = problem.model.replaced(*restored, *equations, inputs=(*freed, *held))
    return Balancing(problem, model, unknown, freed, held, heat)


def _displaced_by_lets(problem: Problem, flows: Flows) -> list[Equation]:
    """The scene's equations for flows that a let spells out, since a let may assume a balance."""
    model, scene = problem.model, flows.scene
    lets = {n for n, e in model.equations.items() if e.kind == "let" and n in problem.quantities}
    if not lets:
        return []
    supplied = [
        *(tree for body in scene.bodies.values() for tree in (body.heat, body.temperature) if tree),
        *(tree for surface in scene.surfaces.values() for tree in surface.irradiation.values()),
    ]
    lets -= model.upstream(*(name for tree in supplied for name in names_in(tree))).keys()
    return [e for e in scene_equations(flows) if e.subject in lets and e.kind in _RADIATIVE]


def _made_to_fit(
    problem: Problem, leftover: Expression, unknown: str, held: tuple[str, ...] = ()
) -> tuple[str, ...]:
    """The let, if any, that is computed from `unknown` so as to keep the balance.

    A gas temperature found from a thermocouple's reading is one. Unless it is held, the bead is
    in balance at every temperature, and no equation can fail.
    """
    model = problem.model.replaced(inputs=held)
    lets = [
        equation.subject
        for equation in model.needed_for(*names_in(leftover))
        if equation.kind == "let"
        and equation.subject != unknown
        and unknown in model.upstream(equation.subject)
    ]

    def stays_balanced(*also: str) -> bool:
        moved = model.replaced(Equation(_LEFTOVER, leftover), inputs=(unknown, *also))
        for true in islice(states_of(problem), 3):
            try:
                inputs = {name: true[name] for name in (*problem.givens, *held, *also)}
                state = moved.state({**inputs, unknown: true[unknown] * 1.02})
                return bool(abs(state[_LEFTOVER]) <= 1e-7 * size_of(state, _LEFTOVER))
            except HeatQuizError:
                continue
        return False

    if not lets or not stays_balanced():
        return ()
    return next(((name,) for name in lets if not stays_balanced(name)), ())


def _supplied_heat(
    problem: Problem, flows: Flows, body: Body, symbols: Sequence[str]
) -> tuple[Expression, tuple[str, ...]]:
    needed = negate(flows.gains(body))
    candidates = list(_heat_candidates(problem, flows, body, symbols))
    for state in islice(states_of(problem), 2):
        try:
            value = evaluate(needed, state)
            candidates = [c for c in candidates if math.isclose(evaluate(c[1], state), value)]
        except HeatQuizError:
            continue
    # The author's own name for it comes before the scene's.
    candidates.sort(key=lambda candidate: candidate[0] in problem.quantities)
    return (candidates[0][1], (candidates[0][0],)) if candidates else (ZERO, ())


def _heat_candidates(
    problem: Problem, flows: Flows, body: Body, symbols: Sequence[str]
) -> Iterator[tuple[str, Expression]]:
    powers = problem.dimensions[name_of("Qnet", body.name)]
    for symbol in symbols:
        quantity = problem.quantities.get(symbol)
        if quantity and quantity.surface not in (*body.faces, body.name):
            continue
        amount: Expression = Name(symbol)
        if problem.dimensions[symbol] == FLUX != powers and body.faces:
            amount = multiply(amount, area_term(flows.scene, body.name))
        elif problem.dimensions[symbol] != powers:
            continue
        if quantity is None or quantity.symbol in ("Qnet", "Qsup"):
            yield symbol, amount
            yield symbol, negate(amount)
