"""Routes that work from one side of a scene, as one does along a chain of resistances.

A value of the student's own is one condition too many. Whoever goes on from it leaves another
unused: the cold wall's temperature, say, if they start from the hot wall. So each route frees as
many sources of heat as there are own values, and lets them be whatever gives those values.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import combinations

from heatquiz.exercise.problem import Problem
from heatquiz.notation.algebra import add, is_zero, multiply, power, subtract
from heatquiz.notation.tree import Expression, Flow, Name, Number, rewrite
from heatquiz.scene.equation import Equation
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of

Route = tuple[Model, Mapping[str, float]]
"""A way to the key: a model, and the student's values that are inputs to it."""

_Release = Callable[[Name, Equation], Expression]
"""The right side of an equation, with a source of heat as strong as the unknown of that name."""

_THERMAL = ("Q", "J", "G", "Qnet", "Qsup", "balance")


def one_sided_routes(problem: Problem, key: str, own: Mapping[str, float]) -> Iterator[Route]:
    """From the latest own value alone, then from the latest two and three, then from the others."""
    model = problem.model
    # Two results that are not solved for together only share givens: a slip in both is no route.
    coupled = {
        equation.subject
        for equation in model.needed_for(key)
        if equation.kind in _THERMAL and model.blocks.of(equation.subject).is_coupled
    }
    own = {_behind_aliases(model, name): value for name, value in own.items()}
    thermal = [name for name in reversed([*own]) if not coupled.isdisjoint(model.upstream(name))]
    others = {name: value for name, value in own.items() if name not in thermal}
    groups = [thermal[:count] for count in (1, 2, 3) if count <= len(thermal)]
    for group in (*groups, *([name] for name in thermal[1:])):
        for releases in combinations(_releases(problem, len(group)), len(group)):
            yield _route(model, {name: own[name] for name in group}, others, releases)


def _behind_aliases(model: Model, name: str) -> str:
    """The temperature of a back face, for one, is only another name for that of the front."""
    right = model.equations[name].right
    if isinstance(right, Name) and right.id in model.equations:
        return _behind_aliases(model, right.id)
    return name


def _releases(problem: Problem, needed: int) -> list[_Release]:
    """Fixed temperatures and outside irradiation, and balances too if those are too few."""
    scene = problem.scene
    if scene is None:
        return []
    fixed = {name: body.temperature for name, body in scene.bodies.items()}
    fixed |= {name: outside.temperature for name, outside in scene.surroundings.items()}
    found: list[_Release] = [
        partial(_temperature, name)
        for name, temperature in fixed.items()
        if temperature is not None and not is_zero(temperature)
    ]
    if not all(is_zero(flux) for s in scene.surfaces.values() for flux in s.irradiation.values()):
        found.append(_irradiation)
    if len(found) < needed:
        found += [partial(_heat, n) for n, body in scene.bodies.items() if body.heat is not None]
    return found


def _route(
    model: Model,
    thermal: Mapping[str, float],
    others: Mapping[str, float],
    releases: Sequence[_Release],
) -> Route:
    unknowns = [Name(f"strength of source {index}") for index in range(len(releases))]
    for unknown, release in zip(unknowns, releases, strict=True):
        model = model.rewritten(partial(_released, release, unknown))
    inputs, conditions = dict(others), []
    for unknown, (name, value) in zip(unknowns, thermal.items(), strict=True):
        equation = model.equations[name]
        if equation.implicit:
            inputs[name] = value
        zero = equation.right if equation.implicit else subtract(Name(name), Number(value))
        # x = x + 0 rather than an implicit equation, whose subject would have to be positive:
        # a flow that is a little too large takes the unused wall's T⁴ below zero.
        conditions.append(Equation(unknown.id, add(unknown, zero), "known"))
    return model.replaced(*conditions, inputs=inputs), inputs


def _released(release: _Release, unknown: Name, equation: Equation) -> Expression:
    return release(unknown, equation) if equation.kind in _THERMAL else equation.right


def _temperature(owner: str, unknown: Name, equation: Equation) -> Expression:
    temperature = name_of("T", owner)
    if temperature not in equation.needs:
        return equation.right
    fourth = power(Name(temperature), 4)
    return rewrite(equation.right, lambda node: multiply(unknown, node) if node == fourth else None)


def _irradiation(unknown: Name, equation: Equation) -> Expression:
    def rule(node: Expression) -> Expression | None:
        is_outside = isinstance(node, Flow) and node.role == "irradiation"
        return multiply(unknown, node) if is_outside else None

    return rewrite(equation.right, rule)


def _heat(body: str, unknown: Name, equation: Equation) -> Expression:
    is_its_balance = equation.implicit and equation.surface == body
    return add(equation.right, unknown) if is_its_balance else equation.right
