"""The keys that a later part has if the student's own earlier results are taken as true."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import chain, islice

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.states import inputs_of, states_of
from heatquiz.exercise.variant import Variant
from heatquiz.grading.implied import (
    across_surface_resistances,
    by_node_equations,
    heat_supplied,
    remaining_view,
    worked_back,
)
from heatquiz.grading.one_side import Route, one_sided_routes
from heatquiz.notation.algebra import subtract
from heatquiz.notation.tree import Name, Number
from heatquiz.scene.equation import Equation

_HAS_TWINS = ("let", "Phi", "Qnet", "Qsup", "T", "balance")
_FOLLOWS_FROM_TEMPERATURES = ("Q", "J", "G", "Qnet", "Qconv", "Qsup")
_MOST_TWINS = 6
_MOST_ROUTES = 60
_MOST_ONE_SIDED = 12


def followed_keys(variant: Variant, part: NumberPart, own: Mapping[str, float]) -> Iterator[float]:
    """One key for each route that a student may have taken from the values in `own`."""
    problem, asked = variant.problem, part.named[0] if part.named else None
    own = {n: v for n, v in own.items() if n in problem.model.equations and n != asked}
    if not own:
        return
    targets = {part.key_name: 1}
    if part.named:
        targets |= {n: s * part.named[1] for n, s in _twins(variant, part.named[0]).items()}
    inputs = inputs_of(problem, variant.state)
    routes = chain(
        islice(_routes(variant, part, own), _MOST_ROUTES),
        islice(one_sided_routes(problem, part.key_name, own), _MOST_ONE_SIDED),
    )
    for model, values in routes:
        state = model.state({**inputs, **values})
        for target, sign in targets.items():
            try:
                key = sign * state[target]
            except HeatQuizError:
                continue
            if math.isfinite(key):
                yield key


def _routes(variant: Variant, part: NumberPart, own: Mapping[str, float]) -> Iterator[Route]:
    model = variant.problem.model
    singles = [{name: value} for name, value in reversed([*own.items()])]
    with_twins = {
        name: {twin: sign * value for twin, sign in _twins(variant, name).items()} | {name: value}
        for name, value in own.items()
    }
    everything = {twin: value for values in with_twins.values() for twin, value in values.items()}
    choices = [own, {**everything, **own}, *singles, *with_twins.values()]
    choices += [{**values, **own} for values in _implied(variant, part, own, everything) if values]
    for index, values in enumerate(choices):
        if values not in choices[:index]:
            yield model.replaced(inputs=values), values
    # Knowing a heat flow, one finds a temperature from it and has no more need of a balance.
    balances = [equation for equation in model.needed_for(part.key_name) if equation.implicit]
    for name, value in everything.items():
        if model.equations[name].kind not in _FOLLOWS_FROM_TEMPERATURES:
            continue
        for balance in balances:
            known = subtract(Name(name), Number(value))
            yield (
                model.replaced(Equation(balance.subject, known, "known", balance.surface, True)),
                {},
            )


def _implied(
    variant: Variant, part: NumberPart, own: Mapping[str, float], with_twins: Mapping[str, float]
) -> Iterator[Mapping[str, float]]:
    """Sets of further values that the student may have taken as true, beside their own."""
    ways_back = [list(worked_back(variant, name, value)) for name, value in own.items()]
    behind = list(chain.from_iterable(ways_back))
    yield from behind
    yield {n: value for ways in ways_back if len(ways) == 1 for n, value in ways[0].items()}
    for known in (with_twins, *behind):
        across = across_surface_resistances(variant, known)
        yield across
        yield from by_node_equations(variant, {**known, **across})
        yield heat_supplied(variant, known)
    asked = part.named[0] if part.named else part.key_name
    equations = variant.problem.model.equations
    yield remaining_view(variant, own, asked)
    # Or only the last step uses their values, and all else in it is found afresh and rightly.
    last = equations.get(asked)
    if last and not last.implicit and own.keys() & last.needs:
        yield {need: variant.state[need] for need in last.needs if need in equations}


def _twins(variant: Variant, name: str) -> dict[str, int]:
    """Other names that always have its value, or its negative: the flux through the next gap."""
    problem = variant.problem
    alike = [
        other
        for other, equation in problem.model.equations.items()
        if equation.kind in _HAS_TWINS
        and other != name
        and problem.dimensions.get(other) == problem.dimensions.get(name)
        and equation.needs
    ]
    twins = [(other, sign) for other in alike for sign in (1, -1)]
    for state in (variant.state, *islice(states_of(problem), 1)):
        twins = [(other, sign) for other, sign in twins if _is_twin(state, name, other, sign)]
    return dict(twins[:_MOST_TWINS])


def _is_twin(state: Mapping[str, float], name: str, other: str, sign: int) -> bool:
    try:
        return bool(state[name]) and math.isclose(state[name], sign * state[other])
    except (HeatQuizError, TypeError):
        return False
