"""What a derivation may use: a model's equations, and the rules that follow from its scene."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import permutations, product

from heatquiz.exercise.problem import Problem
from heatquiz.exercise.symbolic.rational import Intractable
from heatquiz.notation.algebra import add, multiply, subtract
from heatquiz.notation.tree import Call, Expression, Flow, Name, Number, rewrite
from heatquiz.scene.description import GREY
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import Flows
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import ViewRules


def _incident_name(owner: str, band: str | None) -> str:
    """A name that no author can write."""
    return f"?{name_of('incident', owner, band or GREY)}"


def plain(tree: Expression) -> Expression:
    """Without labels, units and easy integrals, and with one name for all that falls on a face."""

    def rule(node: Expression) -> Expression | None:
        match node:
            case Flow("incident", owner, _, _, band):
                return Name(_incident_name(owner, band))
            case Flow(_, _, amount):
                return plain(amount)
            case Number(value, unit) if unit:
                return Number(value)
            case Call("integrate", (integrand, Name() as x, low, high)):
                from heatquiz.exercise.symbolic.integration import integrated

                with suppress(Intractable):
                    return integrated(plain(integrand), x, plain(low), plain(high))
        return None

    return rewrite(tree, rule)


def plain_model(model: Model, flows: Flows | None) -> Model:
    equations = [e.with_right(plain(e.right)) for e in model.equations.values()]
    if flows and flows.scene.is_thermal:
        for owner in (*flows.scene.surfaces, *flows.scene.gases):
            for band in flows.scene.spectrum.bands:
                if isinstance(incident := flows.incident(owner, band), Flow):
                    name = _incident_name(owner, band)
                    equations.append(Equation(name, plain(incident.amount), "incident", owner))
    return Model(equations)


def per_area(problem: Problem, symbols: Collection[str]) -> Iterator[Equation]:
    """Brightnesses as A J, and view factors turned to start at the receiver, so areas cancel."""
    flows = problem.flows
    quantities = [problem.quantities[s] for s in symbols if s in problem.quantities]
    if flows is None or not any(quantity.symbol == "J" for quantity in quantities):
        return
    scene, rules = flows.scene, ViewRules(flows.scene)
    for face, band in product(scene.surfaces, dict.fromkeys((GREY, *scene.spectrum.bands))):
        brightness, radiosity = name_of("Q", face, band), name_of("J", face, band)
        if radiosity in symbols and brightness not in symbols:
            yield Equation(brightness, multiply(rules.area(face), Name(radiosity)))
    for source, target in permutations(scene.surfaces, 2):
        if rules.name((target, source)) in symbols and rules.name((source, target)) not in symbols:
            yield rules.by_reciprocity((source, target))


def residual(equation: Equation) -> Expression:
    return equation.right if equation.implicit else subtract(equation.right, Name(equation.subject))


def scene_rules(flows: Flows) -> Iterator[Expression]:
    """Amounts that are zero: shortcuts that the model's own equations reach only by a detour."""
    scene, rules = flows.scene, ViewRules(flows.scene)
    rules.zero.update(flows.unseen)
    relations = [rules.summation(source) for source in scene.surfaces]
    for source, target in scene.view_names:
        if source < target and target in scene.surfaces and (source, target) not in flows.unseen:
            relations.append(rules.reciprocity((source, target)))
    yield from (subtract(relation.left, relation.right) for relation in relations)
    if not scene.is_thermal:
        return
    for face, surface in scene.surfaces.items():
        for band in filter(surface.is_opaque, scene.spectrum.bands):
            brightness, net = (Name(name_of(symbol, face, band)) for symbol in ("Q", "Qnet"))
            yield plain(subtract(brightness, flows.incident(face, band), net))
    for body in scene.bodies.values():
        supplied = Name(name_of("Qsup", body.name))
        yield plain(flows.outer_balance(body, supplied))
        yield subtract(supplied, net_losses(flows, body.name))


def net_losses(flows: Flows, body: str) -> Expression:
    """What a body loses, as its net radiation and its convection."""
    owners = flows.scene.bodies[body].faces or (body,)
    convected = [Name(name_of("Qconv", o)) for o in owners if isinstance(flows.convection(o), Flow)]
    return add(*(Name(name_of("Qnet", owner)) for owner in owners), *convected)
