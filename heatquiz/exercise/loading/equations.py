"""Joining a scene's equations to the author's own names."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping

from heatquiz.exercise.loading.scope import Scope
from heatquiz.notation.tree import Name
from heatquiz.records import record
from heatquiz.scene.description import Scene
from heatquiz.scene.equation import Condition, Equation, nearly_equal
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.exchange import scene_equations
from heatquiz.scene.flows import Flows
from heatquiz.scene.model import Model
from heatquiz.scene.naming import SceneQuantity
from heatquiz.scene.soundness import area_conditions, check_structure, thermal_conditions
from heatquiz.scene.view_factors import complete_view_factors

_MAY_BE_COUPLED = ("Q", "balance", "J", "G", "Qnet", "Qconv")
_KEYS = {"A": "area", "T": "temperature", "eps": "emissivity", "tau": "transmissivity"}


@record
class SceneModel:
    flows: Flows
    equations: tuple[Equation, ...]
    conditions: tuple[Condition, ...]


def scene_model(
    scene: Scene, scope: Scope, lets: Collection[str], quantities: Mapping[str, SceneQuantity]
) -> SceneModel:
    """Where a given or a let bears a scene's name it stands, and must agree with the scene."""
    views = complete_view_factors(scene, scope.givens)
    flows = Flows(scene, views.unseen)
    check_structure(flows)
    equations, agreements = list(views.equations), []
    for equation in scene_equations(flows):
        name = equation.subject
        is_own = name in scope.givens or name in lets
        if name not in quantities or (is_own and equation.right == Name(name)):
            continue
        if not is_own:
            equations.append(equation)
            continue
        where = ("let" if name in lets else "given", name)
        message = (
            f"{name} is the scene's name for the {quantities[name].label}, but stands for "
            "something else here; rename it, or use it as that quantity"
        )
        if equation.implicit:
            scope.fault(where, message)
        else:
            agreements.append(Condition(nearly_equal(Name(name), equation.right), message, where))
    conditions = (*area_conditions(scene), *views.conditions, *thermal_conditions(scene))
    return SceneModel(flows, tuple(equations), (*conditions, *agreements))


def origins_of(equations: Collection[Equation]) -> Iterator[tuple[str, KeyPath]]:
    for equation in equations:
        if equation.kind == "Phi":
            yield equation.subject, ("view", equation.subject)
        else:
            key = (_KEYS[equation.kind],) if equation.kind in _KEYS else ()
            yield equation.subject, ("surface", str(equation.surface), *key)


def check_cycles(model: Model, scope: Scope, origins: Mapping[str, KeyPath], scene: Scene) -> None:
    """Only radiation and the balances may depend on each other; they are solved together."""
    backs = {face for body in scene.bodies.values() for face in body.faces[1:]}
    for block in model.blocks.in_order():
        strangers = [
            equation.subject
            for equation in sorted(block.equations, key=lambda e: e.kind != "let")
            if equation.kind not in _MAY_BE_COUPLED
            and not (equation.kind == "T" and equation.surface in backs)
        ]
        if not (block.is_coupled and strangers):
            continue
        name = strangers[0]
        message = f"{name} depends on itself through the scene, a cycle; break the cycle"
        if model.equations[name].right == Name(name):
            message = f"unknown name {name}; define it under [given] or [let]"
        scope.fault(origins[name], message)
