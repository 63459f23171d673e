"""Solving a problem again with each known mistake made in it."""

from __future__ import annotations

import math
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.balance_states import Balancing, balancing_for
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.problem import Problem, kept_with_problem
from heatquiz.exercise.states import inputs_of, states_of
from heatquiz.exercise.template import Template
from heatquiz.exercise.variant import Variant, draw
from heatquiz.grading.mistakes import omissions, properties, slips, thin_bodies, view_factors
from heatquiz.grading.mistakes.catalogue import CATALOGUE, Mistake
from heatquiz.grading.mistakes.subject import Subject
from heatquiz.notation.algebra import subtract
from heatquiz.notation.tree import Relation
from heatquiz.scene.equation import Equation
from heatquiz.scene.magnitude import is_rounding_noise
from heatquiz.scene.model import Model, State

_STATES = 3
_ALTERATIONS: dict[str, Callable[[Subject], Iterable[Model]]] = {
    "sign": slips.sign,
    "unit-prefix": slips.unit_prefix,
    "celsius-as-kelvin": slips.celsius_as_kelvin,
    "temperature-scale": slips.temperature_scale,
    "difference-to-the-fourth": slips.difference_to_the_fourth,
    "area-omitted": slips.area_omitted,
    "diameter-as-radius": slips.diameter_as_radius,
    "degrees-as-radians": slips.degrees_as_radians,
    "view-factor-reversed": view_factors.view_factor_reversed,
    "self-view-omitted": view_factors.self_view_omitted,
    "shield-omitted": thin_bodies.shield_omitted,
    "reflection-omitted": omissions.reflection_omitted,
    "transmission-omitted": omissions.transmission_omitted,
    "emission-omitted": omissions.emission_omitted,
    "one-face-only": thin_bodies.one_face_only,
    "surroundings-omitted": omissions.surroundings_omitted,
    "convection-omitted": omissions.convection_omitted,
    "emissivity-for-absorptivity": properties.emissivity_for_absorptivity,
    "treated-as-black": properties.treated_as_black,
}


def mistaken_keys(
    variant: Variant, part: NumberPart, only: Container[str] | None = None
) -> Iterator[tuple[Mistake, float]]:
    """What each mistake, or each with an id in `only`, makes of a number, if not the key."""
    inputs, key = inputs_of(variant.problem, variant.state), part.key(variant)
    for mistake, model in _mistaken_models(variant.problem, part.id):
        if only is not None and mistake.id not in only:
            continue
        value = _key_in(model.state(inputs), part.key_name)
        if value is not None and not math.isclose(value, key) and _tells(mistake, value):
            yield mistake, value


def mistaken_states(
    problem: Problem, part: FormulaPart, typed: Sequence[str]
) -> Iterator[tuple[Mistake, Iterator[State]]]:
    """For each mistake, states on which a formula that makes it equals the key.

    `typed` are the names in the formula.
    """

    def states(mistake: Mistake, model: Model) -> Iterator[State]:
        for number, true in enumerate(islice(states_of(problem), _STATES)):
            state = _as_mistaken(problem, model, number)
            value = _key_in(state, part.key_name)
            if value is not None and _tells(mistake, value) and not _hides(typed, state, true):
                yield state

    return ((m, states(m, model)) for m, model in _mistaken_models(problem, part.id))


@kept_with_problem
def _as_mistaken(problem: Problem, model: Model, number: int) -> State:
    """One of the problem's states as a mistaken model has it, which is the same for any answer."""
    return model.state(inputs_of(problem, next(islice(states_of(problem), number, None))))


def authored_balances(
    variant: Variant, part: BalancePart
) -> Iterator[tuple[Mistake, Iterator[State]]]:
    """For each of the author's own mistakes, states on which a balance that makes it holds."""
    balancing = balancing_for(variant.problem, part)
    for authored in part.mistakes:
        if isinstance(authored.answer, Relation):
            model = _with_balance(variant.problem, balancing, part.key_name, authored.answer)
            mistake = Mistake(authored.id, "", variant.fill(authored.feedback))
            yield mistake, _rebalanced(balancing, model, part.key_name, ())


@kept_with_problem
def _with_balance(problem: Problem, balancing: Balancing, name: str, balance: Relation) -> Model:
    return balancing.model.replaced(Equation(name, subtract(balance.left, balance.right), "key"))


def mistaken_balances(
    variant: Variant, part: BalancePart, typed: Sequence[str]
) -> Iterator[tuple[Mistake, Iterator[State]]]:
    """The same for each mistake of the catalogue."""
    balancing = balancing_for(variant.problem, part)
    for mistake, model in _mistaken_models(variant.problem, part.id):
        yield mistake, _rebalanced(balancing, model, balancing.leftover, typed)


def _rebalanced(
    balancing: Balancing, model: Model, leftover: str | None, typed: Sequence[str]
) -> Iterator[State]:
    for number, true in enumerate(balancing.balanced[: 2 * _STATES]):
        state = _solved_again(balancing.problem, balancing, model, leftover, number)
        if state is not None and state[balancing.unknown] and not _hides(typed, state, true):
            yield state


@kept_with_problem
def _solved_again(
    problem: Problem, balancing: Balancing, model: Model, leftover: str | None, number: int
) -> State | None:
    """One of the balanced states as a mistaken model has it, which is the same for any answer."""
    solver, true = replace(balancing, leftover=leftover), balancing.balanced[number]
    try:
        return solver.solve(model, balancing.inputs(true), true[balancing.unknown])
    except HeatQuizError:
        return None


def _hides(typed: Sequence[str], mistaken: State, true: State) -> bool:
    """Where a mistake makes a typed name zero, any term with that name in it would fit."""
    return any(_key_in(mistaken, name) == 0 and _key_in(true, name) for name in typed)


def shown_by(template: Template) -> frozenset[str]:
    """The ids of the mistakes that an exercise from this template can bring to light."""
    variant = draw(template, 0)
    found = {mistake.id for part in variant.parts for mistake in part.mistakes}
    for part in variant.parts:
        if isinstance(part, NumberPart):
            key = part.key(variant)
            keys = mistaken_keys(variant, part)
            found.update(m.id for m, value in keys if abs(value - key) > part.allowance(key))
        elif isinstance(part, FormulaPart | BalancePart):
            found.update(mistake.id for mistake, _ in _mistaken_models(variant.problem, part.id))
    return frozenset(found)


def _tells(mistake: Mistake, value: float) -> bool:
    """Too many slips end in zero for it to point at one, short of a surface seeing itself."""
    return value != 0 or mistake.id == "self-view-omitted"


def _key_in(state: State, name: str) -> float | None:
    try:
        value = float(state[name])
        return 0.0 if is_rounding_noise(state, name) else value if math.isfinite(value) else None
    except (HeatQuizError, TypeError):
        return None


@kept_with_problem
def _mistaken_models(problem: Problem, part_id: str) -> tuple[tuple[Mistake, Model], ...]:
    part = next(part for part in problem.parts if part.id == part_id)
    subjects = list(_subjects(problem, part))
    order = list(CATALOGUE)
    if not any("Phi" in subject.asks_for for subject in subjects):
        # Reciprocity without areas also blinds a cavity to itself; the plainer mistake goes first.
        order.sort(key=lambda mistake: mistake.id == "view-factor-reversed")
    return tuple(
        (mistake, model)
        for mistake in order
        if mistake.id in _ALTERATIONS
        for subject in subjects
        for model in _ALTERATIONS[mistake.id](subject)
        if model is not subject.model
    )


def _subjects(problem: Problem, part: Part) -> Iterator[Subject]:
    def subject(whole: Model, key: str, symbols: tuple[str, ...] = (), **flags: bool) -> Subject:
        model = Model(whole.needed_for(key, *symbols))
        return Subject(problem, whole, model, key, part.surfaces, symbols, **flags)

    if isinstance(part, NumberPart):
        yield subject(
            problem.model, part.key_name, is_number=True, is_temperature=part.is_temperature
        )
    elif isinstance(part, FormulaPart):
        yield subject(problem.model, part.key_name, part.symbols)
    elif isinstance(part, BalancePart):
        balancing = balancing_for(problem, part)
        key = balancing.leftover or balancing.unknown
        yield subject(balancing.model, key, part.symbols, is_balance=True)
        if problem.flows and part.body:
            # A term missing from a brightness shows only in the balance that is written with it.
            body = problem.flows.scene.bodies[part.body]
            outer = problem.flows.outer_balance(body, balancing.heat)
            model = balancing.model.replaced(balancing.model.equations[key].with_right(outer))
            yield subject(model, key, part.symbols, is_balance=True)
