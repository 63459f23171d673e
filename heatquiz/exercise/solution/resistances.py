"""The closed forms of a series of gaps, as equations that stand in for the model's own.

They are a view of the model and never a source of keys: `restatement` holds each to the solved
state, and falls back on the surface brightnesses if one fails, as at an emissivity of 0.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from heatquiz.exercise.problem import Problem
from heatquiz.exercise.solution.network import Gap, Series, seen_by
from heatquiz.exercise.solution.rearranging import fourth_root
from heatquiz.notation.algebra import add, divide, is_zero, multiply, negate, power, subtract
from heatquiz.notation.tree import ONE, ZERO, Expression, Name, Relation
from heatquiz.scene.description import GREY
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import SIGMA, Flows
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import area_term

RESISTANCE = "R"
"""The kind of an equation that defines one."""


@dataclass
class Circuit:
    problem: Problem
    flows: Flows
    series: Series
    whole_views: Collection[str]
    """The view factors that are 1 in every variant."""

    def __post_init__(self) -> None:
        self.scene = self.flows.scene
        self.first, self.last = self.series[0].near, self.series[-1].far
        self.flow = _net(self.first)
        self.resistances: dict[str, Equation] = {}
        is_taken = any(name.split("_")[0] == "R" for name in self.problem.dimensions)
        self._letter = "R_th" if is_taken else "R"

    def equations(self, fed: str | None) -> Iterator[Equation]:
        """`fed` is an end whose net radiation is known without its temperature."""
        rule, law = self._law()
        yield from self._ends(fed, rule, law)
        behind: list[Expression] = []
        for gap in self.series:
            if gap.near != self.first:
                yield from self._shield(gap.near, add(*behind))
            if gap.wall and not self._eps(gap.near) == self._eps(gap.far) == ONE:
                yield from self._wall(gap, gap.wall)
            if len(self.series) > 1:
                behind.append(self._of_gap(gap))
        yield from self.resistances.values()

    def _ends(self, fed: str | None, rule: str, law: Expression) -> Iterator[Equation]:
        first, last = self.first, self.last
        if fed is None:
            yield Equation(self.flow.id, law, "Qnet", first, rule=rule)
        else:
            subject, stated = self.flows.temperature(fed).id, (Relation("=", self.flow, law),)
            yield Equation(subject, subtract(self.flow, law), "balance", fed, True, rule, stated)
        giver, taker = (last, first) if fed == last else (first, last)
        watchers = [face for face in self.scene.surfaces if taker in seen_by(self.flows, face)]
        end = self.series[-1]
        if taker in self.scene.surfaces or set(watchers) <= {end.near, end.wall}:
            rule = f"What {first} loses, {last} gains"
            yield Equation(_net(taker).id, negate(_net(giver)), "Qnet", taker, rule=rule)

    def _law(self) -> tuple[str, Expression]:
        a, b, gap = self.first, self.last, self.series[0]
        span = subtract(self._fourth(a), self._fourth(b))
        if len(self.series) > 1:
            count = len(self.series)
            gaps = "both gaps" if count == 2 else f"all {count} gaps"
            rule = (
                f"A shield passes on all that it gains, so the same net flow crosses {gaps} from "
                f"{a} to {b}. Their resistances are in series"
            )
            return rule, divide(multiply(SIGMA, span), add(*map(self._of_gap, self.series)))
        area, eps = self._area(a), self._eps(a)
        if not gap.wall and self._sees_only(a, b):
            if self._eps(b) == ONE:
                rule = f"Surface {a} sees only large surroundings, which act as a black body"
                if b in self.scene.surfaces:
                    rule = f"Surface {a} sees only {b}, which is black and reflects nothing"
                return rule, multiply(eps, SIGMA, area, span)
            if self._sees_only(b, a) and eps == ONE:
                rule = f"Surface {b} sees only {a}, which is black and reflects nothing"
                return rule, multiply(self._eps(b), SIGMA, area, span)
            if self._sees_only(b, a):
                rule, total = f"Surfaces {a} and {b} are parallel plates", self._plates(gap)
            else:
                rule = f"Surface {a} is enclosed by {b} and does not see itself"
                share = multiply(divide(area, self._area(b)), self._excess(b))
                total = add(divide(ONE, eps), share)
            return rule, divide(multiply(SIGMA, area, span), total)
        if not gap.wall and eps == self._eps(b) == ONE:
            rule = f"Surfaces {a} and {b} are black, so nothing is reflected"
            return rule, multiply(self._conductance(a, b), SIGMA, span)
        rule = f"Only {a} and {b} exchange heat"
        if gap.wall:
            rule = (
                f"The wall {gap.wall} is reradiating: it sends out all that it gets, whatever its "
                f"emissivity. So only {a} and {b} exchange heat"
            )
        rule += ", through resistances in series"
        if ONE in (eps, self._eps(b)):
            rule += ". A black surface has no surface resistance"
        return rule, divide(multiply(SIGMA, span), self._in_three(gap))

    def _shield(self, face: str, behind: Expression) -> Iterator[Equation]:
        body = self.scene.body_of(face)
        drop = divide(multiply(self.flow, behind), SIGMA)
        rule = f"On the way from {self.first} to the shield, σT⁴ falls by flow times resistance"
        value = fourth_root(subtract(self._fourth(self.first), drop))
        yield Equation(self.flows.temperature(face).id, value, "T", body.name, rule=rule)
        for each in body.faces:
            flow = self.flow if each == face else negate(self.flow)
            yield Equation(_net(each).id, flow, "Qnet", each, rule="The same flow crosses each gap")

    def _wall(self, gap: Gap, wall: str) -> Iterator[Equation]:
        near, far = (Name(name_of("J", face)) for face in (gap.near, gap.far))
        for face, sign in ((gap.near, negate), (gap.far, add)):
            if face in self.scene.surfaces:
                drop = multiply(self.flow, self._of_surface(face))
                rule = f"The radiosity of {face} differs from σT⁴ by flow times surface resistance"
                if is_zero(drop):
                    rule = f"Surface {face} is black"
                value = add(self.flows.black_emission(face, GREY), sign(drop))
                yield from self._radiosity(face, value, rule)
        to_near, to_far = self._of_space(gap.near, wall), self._of_space(wall, gap.far)
        mean = divide(add(multiply(to_far, near), multiply(to_near, far)), add(to_far, to_near))
        rule = f"The wall {wall} passes on what it gains, so its radiosity is a weighted mean"
        yield from self._radiosity(wall, mean, rule)
        rule = "No heat crosses the surface resistance of a reradiating wall, so its J is σT⁴"
        value = fourth_root(divide(Name(name_of("J", wall)), SIGMA))
        if is_zero(self._conductance(gap.near, gap.far)):
            rule += f". On the way from {gap.near} to {wall}, σT⁴ falls by flow times resistance"
            drop = divide(multiply(self.flow, add(self._of_surface(gap.near), to_near)), SIGMA)
            value = fourth_root(subtract(self._fourth(gap.near), drop))
        yield Equation(self.flows.temperature(wall).id, value, "T", wall, rule=rule)

    def _radiosity(self, face: str, value: Expression, rule: str) -> Iterator[Equation]:
        name = name_of("J", face)
        yield Equation(name, value, "J", face, rule=rule)
        yield Equation(name_of("Q", face), multiply(self._area(face), Name(name)), "Q", face)

    def _of_gap(self, gap: Gap) -> Expression:
        inner = gap if self._sees_only(gap.near, gap.far) else gap.turned()
        a, b = inner.near, inner.far
        rule = f"The gap from {gap.near} to {gap.far}"
        if gap.wall:
            return self._in_three(gap)
        if not self._sees_only(a, b):
            space = divide(ONE, self._conductance(a, b))
            value = add(self._surface_term(a), space, self._surface_term(b))
        elif self._sees_only(b, a):
            value = divide(self._plates(gap), self._area(a))
            rule += ", as between parallel plates"
        else:
            value = add(divide(ONE, multiply(self._eps(a), self._area(a))), self._surface_term(b))
            rule += f", where {a} sees only {b}"
        return self._named(value, rule, gap.near, gap.far)

    def _in_three(self, gap: Gap) -> Expression:
        near = self._of_surface(gap.near)
        if gap.wall is None:
            space = self._of_space(gap.near, gap.far)
        else:
            space = add(self._of_space(gap.near, gap.wall), self._of_space(gap.wall, gap.far))
            if not is_zero(self._conductance(gap.near, gap.far)):
                direct = self._of_space(gap.near, gap.far)
                both = divide(ONE, add(divide(ONE, direct), divide(ONE, space)))
                rule = f"The direct path and that by way of {gap.wall} are in parallel"
                space = self._named(both, rule, gap.near, gap.wall, gap.far)
        return add(near, space, self._of_surface(gap.far))

    def _of_surface(self, face: str) -> Expression:
        term = self._surface_term(face)
        return term if is_zero(term) else self._named(term, f"Surface resistance of {face}", face)

    def _of_space(self, a: str, b: str) -> Expression:
        rule = f"Space resistance between {a} and {b}"
        return self._named(divide(ONE, self._conductance(a, b)), rule, a, b)

    def _named(self, value: Expression, rule: str, *faces: str) -> Name:
        joint = "" if all(len(face) == 1 for face in self.scene.surfaces) else "_"
        name = f"{self._letter}_{(joint if all(len(f) == 1 for f in faces) else '_').join(faces)}"
        self.resistances[name] = Equation(name, value, RESISTANCE, faces[0], rule=rule)
        return Name(name)

    def _conductance(self, a: str, b: str) -> Expression:
        """Area times view factor, from the side whose factor is the sooner found."""
        pairs = [pair for pair in ((a, b), (b, a)) if pair in self.scene.view_names]
        if pairs[0] in self.flows.unseen:
            return ZERO
        names = self.scene.view_names
        pair = min(pairs, key=lambda each: len(self.problem.model.upstream(names[each])))
        return multiply(self._area(pair[0]), Name(names[pair]))

    def _surface_term(self, face: str) -> Expression:
        eps = self._eps(face)
        return ZERO if eps == ONE else divide(subtract(ONE, eps), multiply(eps, self._area(face)))

    def _plates(self, gap: Gap) -> Expression:
        near, far = (divide(ONE, self._eps(face)) for face in (gap.near, gap.far))
        return far if near == ONE else add(near, self._excess(gap.far))

    def _excess(self, face: str) -> Expression:
        eps = self._eps(face)
        return ZERO if eps == ONE else subtract(divide(ONE, eps), ONE)

    def _sees_only(self, a: str, b: str) -> bool:
        return self.scene.view_names.get((a, b)) in self.whole_views

    def _eps(self, face: str) -> Expression:
        is_black = face in self.scene.surroundings or self.scene.surfaces[face].is_black(GREY)
        return ONE if is_black else Name(name_of("eps", face))

    def _area(self, face: str) -> Expression:
        return area_term(self.scene, face)

    def _fourth(self, face: str) -> Expression:
        return power(self.flows.temperature(face), 4)


def _net(face: str) -> Name:
    return Name(name_of("Qnet", face))
