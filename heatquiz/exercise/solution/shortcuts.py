"""The routes that a tutor takes through a scene, where they are shorter than the general one."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.solution.captions import body_in_words
from heatquiz.exercise.solution.network import (
    Series,
    is_adrift,
    is_plain,
    seen_by,
    series_in,
    spaces_in,
)
from heatquiz.exercise.solution.resistances import RESISTANCE, Circuit
from heatquiz.exercise.symbolic.relations import net_losses
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import (
    add,
    divide,
    is_zero,
    multiply,
    negate,
    power,
    signed_terms,
    subtract,
)
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import ONE, ZERO, Expression, Flow, Name, Relation, names_in
from heatquiz.records import record
from heatquiz.scene.description import GREY, Body
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import SIGMA, Flows
from heatquiz.scene.magnitude import magnitude
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import area_term


@record
class Shortcuts:
    variant: Variant
    flows: Flows
    known: Collection[str]
    whole_views: Collection[str]
    asks_brightness: bool

    def equations(self) -> Iterator[Equation]:
        """Later ones take the place of earlier ones. Each is true of the variant's state."""
        groups = [list(self._heated(body)) for body in self.flows.scene.bodies.values()]
        groups += [list(self._among_black(face)) for face in self.flows.scene.surfaces]
        groups += [list(self._circuit(series)) for series in series_in(self.flows)]
        groups += [list(self._from_known(face)) for face in self.flows.scene.surfaces]
        groups += [list(self._what_is_left(space)) for space in spaces_in(self.flows)]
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
        is_alone = len(self.variant.problem.model.blocks.of(temperature).equations) == 1
        is_adiabatic = is_adrift(flows.scene, body)
        if is_alone and not (self.asks_brightness or (is_adiabatic and brightness in self.known)):
            return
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
        right: Expression = Name(brightness)
        if is_adiabatic:
            rule = looks_black
        elif flows.scene.surfaces[face].is_black(GREY):
            rule = f"Surface {face} is black, so it only emits"
        else:
            rule = f"The heat supplied to {face} crosses its surface resistance"
            eps = Name(name_of("eps", face))
            right = add(right, divide(multiply(heat, subtract(ONE, eps)), eps))
        yield self._fixing(body, black, right, rule)

    @staticmethod
    def _fixing(body: Body, left: Expression, right: Expression, rule: str) -> Equation:
        """An equation that fixes the body's temperature."""
        subject, stated = name_of("T", body.name), (Relation("=", left, right),)
        return Equation(subject, subtract(left, right), "balance", body.name, True, rule, stated)

    def _among_black(self, face: str) -> Iterator[Equation]:
        """Where nothing reflects, each pair of surfaces exchanges as if it were alone."""
        flows, scene = self.flows, self.flows.scene
        others = [other for other in seen_by(flows, face) if other != face]
        faces = [each for each in (face, *others) if each in scene.surfaces]
        if len(others) < 2 or self._has_brightness(faces):
            return
        if not all(is_plain(scene, f) and scene.surfaces[f].is_black(GREY) for f in faces):
            return
        own, area = power(flows.temperature(face), 4), area_term(scene, face)
        views = {Name(scene.view_names[face, other]): flows.temperature(other) for other in others}
        law = add(*(multiply(area, v, SIGMA, subtract(own, power(t, 4))) for v, t in views.items()))
        rule = f"All that {face} sees is black, so it exchanges with each surface on its own"
        body = scene.body_of(face)
        if (heat := self._supply(body)) is None:
            yield Equation(name_of("Qnet", face), law, "Qnet", face, rule=rule)
            yield from self._by_net_flows(body)
        else:
            total = "add up to zero" if is_zero(heat) else "carry off the heat supplied"
            yield self._fixing(body, heat, law, f"{rule}. Its net flows {total}")

    def _has_brightness(self, faces: Collection[str]) -> bool:
        return any(name_of(symbol, face) in self.known for face in faces for symbol in "QJG")

    def _what_is_left(self, space: list[str]) -> Iterator[Equation]:
        """Energy is conserved, so the last net flow of an enclosure follows from the others."""
        scene = self.flows.scene
        if len(space) < 3 or any(name in scene.surroundings for name in space):
            return
        live = [face for face in space if self._supply(scene.body_of(face)) != ZERO]
        sought = [face for face in live if name_of("Qnet", face) not in self.known]
        if len(sought) == 1 < len(live) and all(is_plain(scene, face) for face in space):
            rest = (negate(Name(name_of("Qnet", face))) for face in live if face not in sought)
            rule = "Nothing leaves the enclosure, so the net flows of its surfaces add up to zero"
            yield Equation(name_of("Qnet", sought[0]), add(*rest), "Qnet", sought[0], rule=rule)

    def _circuit(self, series: Series) -> Iterator[Equation]:
        scene = self.flows.scene
        faces = {face for gap in series for face in (gap.near, gap.far, gap.wall) if face}
        if self._has_brightness(faces) or (self.asks_brightness and len(series) == 1):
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
        if not fed:
            yield from self._known_flow(circuit.first, circuit.last, ends)
        for end in ends:
            if end not in fed[:1]:
                yield from self._by_net_flows(scene.body_of(end))

    def _known_flow(self, first: str, last: str, ends: Collection[str]) -> Iterator[Equation]:
        """The flow through a series needs no working out if it is known at either end."""
        for end, other in ((last, first), (first, last)):
            heated = list(self._heated(self.flows.scene.body_of(end)))[:1] if end in ends else []
            if heated or (end in ends and name_of("Qnet", end) in self.known):
                rule, flow = f"What {first} loses, {last} gains", Name(name_of("Qnet", end))
                yield from heated
                if other in ends:
                    yield Equation(name_of("Qnet", other), negate(flow), "Qnet", other, rule=rule)
                return

    def _rank(self, end: str, facing: str) -> tuple[bool, bool, float]:
        """A series starts at a surface, at the enclosed one, and else at the hotter."""
        scene = self.flows.scene
        is_enclosed = scene.view_names.get((end, facing)) in self.whole_views
        return end in scene.surfaces, is_enclosed, self.variant.state[name_of("T", end)]

    def _by_net_flows(self, body: Body) -> Iterator[Equation]:
        """The body's balance with each face's exchange as one term."""
        losses = net_losses(self.flows, body.name)
        name = body_in_words(body.name, body.faces)
        is_cooled = any(self.flows.scene.surfaces[face].convection for face in body.faces)
        ways = "by radiation and by convection" if is_cooled else "by radiation"
        if body.heat is None:
            rule = f"The heat supplied to {name} makes up for what it loses {ways}"
            for face in body.faces:
                yield Equation(name_of("Qsup", face), losses, "Qsup", face, rule=rule)
            return
        total = "adds up to zero" if is_zero(body.heat) else "equals the heat supplied"
        rule = f"In the steady state, what {name} loses {ways} {total}"
        yield self._fixing(body, body.heat, losses, rule)

    def _from_known(self, face: str) -> Iterator[Equation]:
        """Radiosity and brightness follow from each other."""
        area = area_term(self.flows.scene, face)
        for band in self.flows.scene.spectrum.bands:
            brightness, radiosity = name_of("Q", face, band), name_of("J", face, band)
            if radiosity in self.known and brightness not in self.known:
                yield Equation(brightness, multiply(area, Name(radiosity)), "Q", face)
