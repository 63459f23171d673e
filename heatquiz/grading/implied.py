"""What else a student must take as true who has found a value of their own."""

from __future__ import annotations

import math
from collections import ChainMap
from collections.abc import Iterator, Mapping

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.variant import Variant
from heatquiz.physics.constants import STEFAN_BOLTZMANN
from heatquiz.scene.equation import Equation
from heatquiz.scene.naming import name_of

_MAY_BE_WORKED_BACK = ("let", "Phi", "Q", "Qnet")


def worked_back(variant: Variant, name: str, value: float) -> Iterator[dict[str, float]]:
    """The steps before `name` as they must be to give `value`: Q from J, a rise from an end value.

    There is one set for each step that it rests on. It goes on back while there is only one.
    """
    for source in _sources(variant, name):
        found, step = {name: value}, name
        sources = [source]
        while len(sources) == 1 and sources[0] not in found:
            solved = _solved_for(variant, variant.problem.model.equations[step], sources[0], found)
            if solved is None:
                break
            step = sources[0]
            found[step] = solved
            sources = _sources(variant, step)
        if len(found) > 1:
            yield found


def _sources(variant: Variant, name: str) -> list[str]:
    equations = variant.problem.model.equations
    if equations[name].implicit:
        return []
    return [
        need
        for need in equations[name].needs
        if need in equations and equations[need].kind in _MAY_BE_WORKED_BACK
        if equations[need].needs
    ]


def _solved_for(
    variant: Variant, equation: Equation, source: str, found: Mapping[str, float]
) -> float | None:
    """The value of `source` that gives the subject's, if the equation is linear in it."""
    state, wanted = variant.state, found[equation.subject]

    def result(trial: float) -> float:
        return float(equation.evaluate(ChainMap({source: trial}, state)))

    try:
        true = float(state[source])
        slope = (result(2 * true) - result(true)) / true
        solved = true + (wanted - result(true)) / slope
        return solved if math.isclose(result(solved), wanted) else None
    except (HeatQuizError, ArithmeticError, TypeError, ValueError):
        return None


def across_surface_resistances(variant: Variant, known: Mapping[str, float]) -> dict[str, float]:
    """Brightness from net flow and the reverse, by (1 − ε) Qnet = ε (A σ T⁴ − Q)."""
    scene, state, found = variant.problem.scene, variant.state, {}
    for face in scene.surfaces if scene and scene.is_thermal else ():
        brightness, net = name_of("Q", face), name_of("Qnet", face)
        if (brightness in known) == (net in known):
            continue
        eps, area, temperature = (state[name_of(symbol, face)] for symbol in ("eps", "A", "T"))
        if not 0 < eps < 1:
            continue
        black, resistance = area * STEFAN_BOLTZMANN * temperature**4, (1 - eps) / eps
        # It holds only for a face that is opaque and grey.
        if not math.isclose(black - resistance * state[net], state[brightness]):
            continue
        if net in known:
            found[brightness] = black - resistance * known[net]
        else:
            found[net] = (black - known[brightness]) / resistance
    return found


def by_node_equations(variant: Variant, known: Mapping[str, float]) -> Iterator[dict[str, float]]:
    """A reradiating wall's brightness and temperature, from the node of one face that sees it.

    At an opaque face, Qnet = Q − Σ Φ Q. Each face whose net flow the student knows gives one set.
    """
    scene, model, state = variant.problem.scene, variant.problem.model, variant.state
    if scene is None or not scene.is_thermal or scene.gases:
        return
    brightness = {face: name_of("Q", face) for face in scene.surfaces}
    errors = {f: known[name] - state[name] for f, name in brightness.items() if name in known}
    unknown = [
        face
        for face, name in brightness.items()
        if face not in errors and model.blocks.of(name).is_coupled
    ]
    if len(unknown) != 1 or scene.body_of(wall := unknown[0]).heat is None:
        return
    temperature = name_of("T", scene.body_of(wall).name)
    per_fourth_power = STEFAN_BOLTZMANN * state[name_of("A", wall)]
    if not math.isclose(state[brightness[wall]], per_fourth_power * state[temperature] ** 4):
        return
    for face, surface in scene.surfaces.items():
        net = name_of("Qnet", face)
        is_opaque = all(map(surface.is_opaque, scene.spectrum.bands))
        if face == wall or net not in known or not is_opaque:
            continue
        views = {source: state[scene.view_names[source, face]] for source in (wall, *errors)}
        arriving = errors.get(face, 0.0) - (known[net] - state[net])
        from_wall = arriving - sum(views[source] * error for source, error in errors.items())
        if views[wall] and (leaving := state[brightness[wall]] + from_wall / views[wall]) > 0:
            yield {brightness[wall]: leaving, temperature: (leaving / per_fourth_power) ** 0.25}


def heat_supplied(variant: Variant, known: Mapping[str, float]) -> dict[str, float]:
    """The heat that holds a body's temperature, as the sum of the student's own losses."""
    problem, state = variant.problem, variant.state
    found: dict[str, float] = {}
    for body in problem.scene.bodies.values() if problem.scene else ():
        faces = body.faces or (body.name,)
        losses = {name_of(symbol, face) for face in faces for symbol in ("Qnet", "Qconv")}
        own = [name for name in known if name in losses and name in problem.quantities]
        errors = [known[name] - state[name] for name in own]
        if errors and body.heat is None:
            supplied = (name_of("Qsup", face) for face in faces)
            found |= {n: state[n] + sum(errors) for n in supplied if n in problem.quantities}
    return found


def remaining_view(variant: Variant, known: Mapping[str, float], asked: str) -> dict[str, float]:
    """A view factor as what the student's others leave of 1, turned by reciprocity if need be."""
    quantities, state = variant.problem.quantities, variant.state
    wanted = quantities.get(asked)
    if wanted is None or wanted.target is None:
        return {}
    errors = {}
    for name, value in known.items():
        own = quantities.get(name)
        if own is None or own.target is None:
            continue
        if own.surface == wanted.surface:
            errors[own.target] = value - state[name]
        elif own.target == wanted.surface and own.surface != wanted.target:
            ratio = state[name_of("A", own.surface)] / state[name_of("A", own.target)]
            errors.setdefault(own.surface, ratio * (value - state[name]))
    return {asked: state[asked] - sum(errors.values())} if errors else {}
