"""The routes that a tutor takes through a scene, where they are shorter than the general one."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.solution.network import Series, is_adrift, series_in
from heatquiz.exercise.solution.resistances import RESISTANCE, Circuit
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import add, is_zero, multiply, negate, signed_terms, subtract
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import Expression, Flow, Name, Relation, names_in
from heatquiz.scene.description import GREY, Body
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import Flows
from heatquiz.scene.magnitude import magnitude
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import area_term


@dataclass(frozen=True)
class Shortcuts:
    variant: Variant
    flows: Flows
    known: Collection[str]
    whole_views: Collection[str]
    asks_brightness: bool

    def equations(self) -> Iterator[Equation]:
        """Later ones take the place of earlier ones. Each is true of the variant's state."""
        groups = [list(self._heated(body)) for body in self.flows.scene.bodies.values()]
        groups += [list(self._circuit(series)) for series in series_in(self.flows)]
        groups += [list(self._from_known(face)) for face in self.flows.scene.surfaces]
        for group in groups:
            if self._holds(group):
                yield from group

    def _holds(self, equations: list[Equation]) -> bool:
        new = [equation for equation in equations if equation.kind == RESISTANCE]
        model = self.variant.problem.model
        state = model.replaced(*new).state(self.variant.state) if new else self.variant.state
        try:
            for equation in equations:
                left = 0.0 if equation.implicit else state[equation.subject]
                scale = evaluate(magnitude(equation.right), state)
                found = equation.evaluate(state)
                if not math.isclose(found, left, rel_tol=1e-7, abs_tol=1e-7 * scale + 1e-9):
                    return False
        except HeatQuizError:
            return False
        return True

    def _supply(self, body: Body) -> Expression | None:
        """The heat of a body that can only radiate it, from one opaque face."""
        scene, heat = self.flows.scene, body.heat
        if heat is None or len(body.faces) != 1 or scene.spectrum.bands != (GREY,):
            return None
        face, model = scene.surfaces[body.name], self.variant.problem.model
        if face.convection or not face.is_opaque(GREY):
            return None
        return None if name_of("T", body.name) in model.upstream(*names_in(heat)) else heat

    def _heated(self, body: Body) -> Iterator[Equation]:
        """Its outer balance holds no temperature, which keeps that out of the system."""
        if (heat := self._supply(body)) is None:
            return
        flows, face = self.flows, body.name
        rule = f"In the steady state, {face} radiates away just what is supplied to it"
        yield Equation(name_of("Qnet", face), heat, "Qnet", face, rule=rule)
        temperature, brightness = name_of("T", face), name_of("Q", face)
        if temperature not in self.variant.problem.model.equations:
            return
        if len(self.variant.problem.model.blocks.of(temperature).equations) == 1:
            return
        is_adiabatic = is_adrift(flows.scene, body)
        black = flows.black_emission(face, GREY, area_term(flows.scene, face))
        looks_black = "In the steady state, an adiabatic wall is as bright as a black one"
        if temperature in self.known:
            if is_adiabatic:
                yield Equation(brightness, black, "Q", face, rule=looks_black)
            return
        terms = signed_terms(flows.outer_balance(body, heat))
        arriving = add(*(term for term in terms if isinstance(term, Flow)))
        more = "" if is_adiabatic else ", and the heat supplied as well"
        rule = f"Outer balance of {face}: it sends out all that arrives{more}"
        yield Equation(brightness, arriving, "Q", face, rule=rule)
        if is_adiabatic or flows.scene.surfaces[face].is_black(GREY):
            rule = looks_black if is_adiabatic else f"Surface {face} is black, so it only emits"
            stated = (Relation("=", Name(brightness), black),)
            zero = subtract(Name(brightness), black)
            yield Equation(temperature, zero, "balance", face, True, rule, stated)

    def _circuit(self, series: Series) -> Iterator[Equation]:
        scene = self.flows.scene
        faces = {face for gap in series for face in (gap.near, gap.far, gap.wall) if face}
        if any(name_of(symbol, face) in self.known for face in faces for symbol in "QJG"):
            return
        if self.asks_brightness and len(series) == 1:
            return
        if self._rank(series[-1].far, series[-1].near) > self._rank(series[0].near, series[0].far):
            series = tuple(gap.turned() for gap in reversed(series))
        ends = [end for end in (series[0].near, series[-1].far) if end in scene.surfaces]
        if not ends:
            return
        fed = [
            end
            for end in ends
            if self._supply(scene.body_of(end)) is not None and name_of("T", end) not in self.known
        ]
        circuit = Circuit(self.variant.problem, self.flows, series, self.whole_views)
        yield from circuit.equations(fed[0] if fed else None)
        first, last = (name_of("Qnet", end) for end in (circuit.first, circuit.last))
        if last in self.known and first not in self.known and circuit.last in ends:
            rule = f"What {circuit.first} loses, {circuit.last} gains"
            yield Equation(first, negate(Name(last)), "Qnet", circuit.first, rule=rule)
        for end in ends:
            if end not in fed[:1]:
                yield from self._by_net_flows(scene.body_of(end))

    def _rank(self, end: str, facing: str) -> tuple[bool, bool, float]:
        """A series starts at a surface, at the enclosed one, and else at the hotter."""
        scene = self.flows.scene
        is_enclosed = scene.view_names.get((end, facing)) in self.whole_views
        return end in scene.surfaces, is_enclosed, self.variant.state[name_of("T", end)]

    def _by_net_flows(self, body: Body) -> Iterator[Equation]:
        """The body's balance with each face's exchange as one term."""
        surfaces = self.flows.scene.surfaces
        losses: list[Expression] = [Name(name_of("Qnet", face)) for face in body.faces]
        cooled = [face for face in body.faces if surfaces[face].convection]
        losses += [Name(name_of("Qconv", face)) for face in cooled]
        ways = "by radiation and by convection" if cooled else "by radiation"
        if body.heat is None:
            rule = f"The heat supplied to {body.name} makes up for what it loses {ways}"
            for face in body.faces:
                yield Equation(name_of("Qsup", face), add(*losses), "Qsup", face, rule=rule)
            return
        total = "adds up to zero" if is_zero(body.heat) else "equals the heat supplied"
        rule = f"In the steady state, what {body.name} loses {ways} {total}"
        zero, stated = subtract(body.heat, *losses), (Relation("=", body.heat, add(*losses)),)
        yield Equation(name_of("T", body.name), zero, "balance", body.name, True, rule, stated)

    def _from_known(self, face: str) -> Iterator[Equation]:
        """Radiosity and brightness follow from each other."""
        area = area_term(self.flows.scene, face)
        for band in self.flows.scene.spectrum.bands:
            brightness, radiosity = name_of("Q", face, band), name_of("J", face, band)
            if radiosity in self.known and brightness not in self.known:
                yield Equation(brightness, multiply(area, Name(radiosity)), "Q", face)
