"""From a scene to its equations: one for each name that the scene defines."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.notation.algebra import add, divide, multiply, negate, signed_terms, subtract
from heatquiz.notation.tree import ONE, ZERO, Expression, Name
from heatquiz.scene.description import GREY, Body, Gas, Surface, Surroundings
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import Flows
from heatquiz.scene.naming import PROPERTIES, name_of
from heatquiz.scene.view_rules import area_term


def scene_equations(flows: Flows) -> Iterator[Equation]:
    """All equations of the scene but those of its view factors."""
    scene = flows.scene
    for surface in scene.surfaces.values():
        yield _define("A", surface.name, GREY, surface.area)
    if not scene.is_thermal:
        return
    for surface in scene.surfaces.values():
        yield from _surface(flows, surface)
    for gas in scene.gases.values():
        yield from _gas(flows, gas)
    for surroundings in scene.surroundings.values():
        yield from _surroundings(flows, surroundings)
    for body in scene.bodies.values():
        yield from _body(flows, body)


def balance_equation(flows: Flows, body: Body, heat: Expression) -> Equation:
    """The inner balance of a body, which fixes its temperature."""
    subject = flows.temperature(body.name).id
    return Equation(subject, flows.balance(body, heat), "balance", body.name, implicit=True)


def _define(symbol: str, owner: str, band: str, value: Expression) -> Equation:
    return Equation(name_of(symbol, owner, band), value, symbol, owner)


def _named(symbol: str, owner: str, band: str = GREY) -> Name:
    return Name(name_of(symbol, owner, band))


def _surface(flows: Flows, surface: Surface) -> Iterator[Equation]:
    face, area = surface.name, area_term(flows.scene, surface.name)
    for band in flows.scene.spectrum.bands:
        eps = _named("eps", face, band)
        tau = ZERO if surface.is_opaque(band) else _named("tau", face, band)
        yield _define("eps", face, band, surface.emissivity[band])
        yield _define("tau", face, band, surface.transmissivity[band])
        yield _define("alpha", face, band, eps)
        yield _define("rho", face, band, subtract(ONE, eps, tau))
        yield _define("Q", face, band, flows.brightness(face, band))
        yield _define("J", face, band, divide(_named("Q", face, band), area))
        yield _define("G", face, band, divide(flows.incident(face, band), area))
        yield _define("Qnet", face, band, flows.net_radiation(face, band))
    yield _define("Qconv", face, GREY, flows.convection(face))
    if flows.scene.spectrum.bands != (GREY,):
        yield from _sums_over_bands(flows, face, "Q", "J", "G", "Qnet")
        yield from _total_properties(flows, face, "alpha", "rho", "tau")


def _gas(flows: Flows, gas: Gas) -> Iterator[Equation]:
    for band in flows.scene.spectrum.bands:
        yield _define("eps", gas.name, band, gas.emissivity[band])
        yield _define("alpha", gas.name, band, gas.absorptivity[band])
        yield _define("tau", gas.name, band, subtract(ONE, _named("alpha", gas.name, band)))
        yield _define("Qnet", gas.name, band, flows.net_radiation(gas.name, band))
    if flows.scene.spectrum.bands != (GREY,):
        yield from _sums_over_bands(flows, gas.name, "Qnet")
        yield from _total_properties(flows, gas.name, "alpha", "tau")


def _surroundings(flows: Flows, surroundings: Surroundings) -> Iterator[Equation]:
    name, bands = surroundings.name, flows.scene.spectrum.bands
    yield _define("T", name, GREY, surroundings.temperature or ZERO)
    for band in dict.fromkeys((GREY, *bands)):
        for symbol, value in zip(PROPERTIES, (ONE, ONE, ZERO, ZERO), strict=True):
            yield _define(symbol, name, band, value)
    for band in bands:
        yield _define("J", name, band, flows.black_emission(name, band))
        yield _define("Qnet", name, band, flows.net_radiation_of_surroundings(name, band))
    if bands != (GREY,):
        yield from _sums_over_bands(flows, name, "J", "Qnet")


def _body(flows: Flows, body: Body) -> Iterator[Equation]:
    if body.heat is not None:
        yield balance_equation(flows, body, body.heat)
        supplied = body.heat
    else:
        yield _define("T", body.name, GREY, body.temperature or ZERO)
        losses = [negate(term) for term in signed_terms(flows.gains(body))]
        supplied = add(*reversed(losses))
    for face in body.faces or (body.name,):
        yield _define("Qsup", face, GREY, supplied)
    for back in body.faces[1:]:
        yield _define("T", back, GREY, flows.temperature(back))


def _sums_over_bands(flows: Flows, owner: str, *symbols: str) -> Iterator[Equation]:
    for symbol in symbols:
        parts = (_named(symbol, owner, band) for band in flows.scene.spectrum.bands)
        yield _define(symbol, owner, GREY, add(*parts))


def _total_properties(flows: Flows, owner: str, *received: str) -> Iterator[Equation]:
    """Emissivity is weighted by the body's own spectrum, the others by what arrives."""
    bands = flows.scene.spectrum.bands
    own = [multiply(flows.band_share(owner, b), _named("eps", owner, b)) for b in bands]
    yield _define("eps", owner, GREY, add(*own))
    is_gas = owner in flows.scene.gases
    weights = {b: flows.incident(owner, b) if is_gas else _named("G", owner, b) for b in bands}
    for symbol in received:
        weighted = [multiply(_named(symbol, owner, b), weight) for b, weight in weights.items()]
        yield _define(symbol, owner, GREY, divide(add(*weighted), add(*weights.values())))
