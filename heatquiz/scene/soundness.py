"""What a scene must be like, in structure and in values, to be physical."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from heatquiz.notation.tree import ZERO, Name, Relation, names_in
from heatquiz.scene.description import Body, Scene
from heatquiz.scene.equation import Condition, within_0_and_1
from heatquiz.scene.errors import NoSolution, SceneError
from heatquiz.scene.flows import Flows
from heatquiz.scene.naming import MEANINGS, name_of


def area_conditions(scene: Scene) -> Iterator[Condition]:
    for face in scene.surfaces:
        area = name_of("A", face)
        message = "an area is not positive; check its expression and the ranges of the givens"
        test = Relation(">", Name(area), ZERO)
        yield Condition(test, message, ("surface", face, "area"), (area,))


def thermal_conditions(scene: Scene) -> Iterator[Condition]:
    if not scene.is_thermal:
        return
    for band in scene.spectrum.bands:
        for face, surface in scene.surfaces.items():
            for symbol in ("eps",) if surface.is_opaque(band) else ("eps", "tau", "rho"):
                yield _property_range("surface", face, symbol, band)
        for gas in scene.gases:
            yield _property_range("gas", gas, "eps", band)
            yield _property_range("gas", gas, "alpha", band)
    fixed = [name for name, body in scene.bodies.items() if body.temperature is not None]
    for owner in (*fixed, *scene.surroundings):
        name, table = name_of("T", owner), "gas" if owner in scene.gases else "surface"
        message = "a temperature is below 0 K; check its unit and its range"
        test = Relation(">=", Name(name), ZERO)
        yield Condition(test, message, (table, owner, "temperature"), (name,))
    for face, surface in scene.surfaces.items():
        amounts = {f"irradiation{b and ' in ' + b}": q for b, q in surface.irradiation.items()}
        if surface.convection:
            amounts["convection coefficient"] = surface.convection.h
            amounts["convection temperature in kelvin"] = surface.convection.temperature
        for what, amount in amounts.items():
            if amount != ZERO:
                message = f"the {what} of {face} is negative; check its sign"
                where = ("surface", face, what.split()[0])
                yield Condition(Relation(">=", amount, ZERO), message, where)
    for low, high in pairwise((ZERO, *scene.spectrum.cutoffs)):
        message = "the cut-off wavelengths do not rise from 0; list them from short to long"
        yield Condition(Relation("<", low, high), message, ("spectrum", "cutoffs"))


def _property_range(table: str, owner: str, symbol: str, band: str) -> Condition:
    name = name_of(symbol, owner, band)
    mend = "emissivity and transmissivity must add up to 1 at most"
    if symbol != "rho":
        mend = "narrow the range that it is drawn from"
    message = f"the {MEANINGS[symbol]} of {owner} is outside 0 to 1; {mend}"
    key = "transmissivity" if symbol == "rho" else MEANINGS[symbol]
    return Condition(within_0_and_1(name), message, (table, owner, key), (name,))


def check_structure(flows: Flows) -> None:
    """Raise if no choice of values could make the scene solvable."""
    scene = flows.scene
    seen = [pair for pair in scene.view_names if pair not in flows.unseen]
    for source, target in seen:
        gas = scene.gas_at(source)
        if gas and target not in gas.fills:
            raise SceneError(
                f"{source} is in the gas {gas.name} but sees {target}, which is not; a gas fills "
                "a closed enclosure, so close any opening with a black surface",
                ("gas", gas.name, "fills"),
            )
    if not scene.is_thermal:
        return
    links = [*seen, *((face, g.name) for g in scene.gases.values() for face in g.fills)]
    links += [(body.faces[0], body.faces[-1]) for body in scene.bodies.values() if body.faces]
    reached = {name for name, body in scene.bodies.items() if _is_anchored(scene, body)}
    reached.update(scene.surroundings)
    while fresh := {end for link in links if reached.intersection(link) for end in link} - reached:
        reached |= fresh
    if adrift := [name for name in scene.bodies if name not in reached]:
        raise NoSolution(
            f"the scene has no solution: no temperature is fixed anywhere among "
            f"{', '.join(adrift)}; give one of them a temperature, convection or surroundings",
            ("surface", adrift[0]),
        )


def _is_anchored(scene: Scene, body: Body) -> bool:
    """Whether heat can leave the scene here at a rate that grows with the temperature."""
    if body.heat is None or name_of("T", body.name) in names_in(body.heat):
        return True
    faces = [scene.surfaces[face] for face in body.faces]
    leaks = len(faces) == 1 and not all(map(faces[0].is_opaque, scene.spectrum.bands))
    return leaks or any(face.convection for face in faces)
