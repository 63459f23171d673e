"""The flows of energy in a scene, each written once as a labelled tree.

Roles: `emission`, `reflection`, `transmission`, `absorption`, `brightness`, `convection`, `heat`;
and `incident`, the sum of `arrival` (from a surface), `surroundings`, `gas` and `irradiation`.
"""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.notation.algebra import add, is_zero, multiply, negate, power, subtract
from heatquiz.notation.tree import ONE, ZERO, Call, Expression, Flow, Name
from heatquiz.records import record
from heatquiz.scene.description import Body, Scene
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import Pair, area_term

SIGMA = Name("sigma")


def _flow(
    role: str, surface: str, amount: Expression, band: str | None = None, source: str | None = None
) -> Expression:
    return ZERO if is_zero(amount) else Flow(role, surface, amount, source, band or None)


@record(eq=False)
class Flows:
    """Every method gives a power, or `ZERO` where the scene has no such flow."""

    scene: Scene
    unseen: frozenset[Pair]

    def temperature(self, owner: str) -> Name:
        """Both faces of a thin body use the temperature of the first."""
        is_outside = owner in self.scene.surroundings
        return Name(name_of("T", owner if is_outside else self.scene.body_of(owner).name))

    def band_share(self, owner: str, band: str) -> Expression:
        """The share of black-body emission at the owner's temperature that lies in the band."""
        spectrum = self.scene.spectrum
        if spectrum.emits is not None:
            return ONE if band == spectrum.emits else ZERO
        below = [Call("band_fraction", (c, self.temperature(owner))) for c in spectrum.cutoffs]
        edges: tuple[Expression, ...] = (ZERO, *below, ONE)
        index = spectrum.bands.index(band)
        return subtract(edges[index + 1], edges[index])

    def black_emission(self, owner: str, band: str, area: Expression = ONE) -> Expression:
        holder = self.scene.surroundings.get(owner) or self.scene.body_of(owner)
        if holder.temperature is not None and is_zero(holder.temperature):
            return ZERO
        fourth = power(self.temperature(owner), 4)
        return multiply(self.band_share(owner, band), SIGMA, area, fourth)

    def _property(self, symbol: str, owner: str, band: str) -> Expression:
        surface = self.scene.surfaces.get(owner)
        if surface is not None:
            if symbol == "tau" and surface.is_opaque(band):
                return ZERO
            if symbol != "tau" and surface.is_black(band):
                return ZERO if symbol == "rho" else ONE
        return Name(name_of(symbol, owner, band))

    def _area(self, owner: str) -> Expression:
        if gas := self.scene.gases.get(owner):
            return add(*(area_term(self.scene, face) for face in gas.fills))
        return area_term(self.scene, owner)

    def _view(self, source: str, target: str) -> Expression:
        pair = (source, target)
        return ZERO if pair in self.unseen else Name(self.scene.view_names[pair])

    def emission(self, owner: str, band: str) -> Expression:
        black = self.black_emission(owner, band, self._area(owner))
        return _flow("emission", owner, multiply(self._property("eps", owner, band), black), band)

    def incident(self, owner: str, band: str) -> Expression:
        """All that falls on a face, or passes into a gas."""
        if gas := self.scene.gases.get(owner):
            parts = [
                _flow("arrival", owner, Name(name_of("Q", face, band)), band, face)
                for face in gas.fills
            ]
            return _flow("incident", owner, add(*parts), band)
        return _flow("incident", owner, add(*self._falling_on(owner, band)), band)

    def _falling_on(self, face: str, band: str) -> Iterator[Expression]:
        area, gas = self._area(face), self.scene.gas_at(face)
        passing = self._property("tau", gas.name, band) if gas else ONE
        for source in self.scene.surfaces:
            amount = multiply(passing, self._view(source, face), Name(name_of("Q", source, band)))
            yield _flow("arrival", face, amount, band, source)
        for source in self.scene.surroundings:
            amount = multiply(self._view(face, source), self.black_emission(source, band, area))
            yield _flow("surroundings", face, amount, band, source)
        if gas:
            black = self.black_emission(gas.name, band, area)
            amount = multiply(self._property("eps", gas.name, band), black)
            yield _flow("gas", face, amount, band, gas.name)
        outside = self.scene.surfaces[face].irradiation[band]
        yield _flow("irradiation", face, multiply(outside, area), band)

    def absorption(self, owner: str, band: str) -> Expression:
        amount = multiply(self._property("alpha", owner, band), self.incident(owner, band))
        return _flow("absorption", owner, amount, band)

    def reflection(self, face: str, band: str) -> Expression:
        amount = multiply(self._property("rho", face, band), self.incident(face, band))
        return _flow("reflection", face, amount, band)

    def transmission(self, face: str, band: str) -> Expression:
        """What falls on the other face and comes out through this one."""
        back = self.scene.back_of(face)
        if back is None:
            return ZERO
        amount = multiply(self._property("tau", face, band), self.incident(back, band))
        return _flow("transmission", face, amount, band, back)

    def brightness(self, face: str, band: str) -> Expression:
        parts = (self.emission, self.reflection, self.transmission)
        return add(*(part(face, band) for part in parts))

    def net_radiation(self, owner: str, band: str) -> Expression:
        return subtract(self.emission(owner, band), self.absorption(owner, band))

    def net_radiation_of_surroundings(self, name: str, band: str) -> Expression:
        terms = []
        for face in self.scene.surfaces:
            sent = self.black_emission(name, band, self._area(face))
            exchange = subtract(sent, Name(name_of("Q", face, band)))
            terms.append(multiply(self._view(face, name), exchange))
        return add(*terms)

    def convection(self, face: str) -> Expression:
        """Positive when the face loses heat."""
        surface = self.scene.surfaces.get(face)
        if surface is None or surface.convection is None:
            return ZERO
        difference = subtract(self.temperature(face), surface.convection.temperature)
        amount = multiply(surface.convection.h, self._area(face), difference)
        return _flow("convection", face, amount)

    def gains(self, body: Body) -> Expression:
        """The inner balance short of the supplied heat: absorbed less emitted and convected."""
        owners, bands = body.faces or (body.name,), self.scene.spectrum.bands
        absorbed = [self.absorption(owner, band) for owner in owners for band in bands]
        emitted = [self.emission(owner, band) for owner in owners for band in bands]
        return add(*absorbed, *map(negate, (*emitted, *map(self.convection, owners))))

    def balance(self, body: Body, heat: Expression) -> Expression:
        """What is zero when the body is in balance with `heat` supplied to it."""
        return add(_flow("heat", body.name, heat), self.gains(body))

    def outer_balance(self, body: Body, heat: Expression) -> Expression:
        """The same balance around the outside of the body: what arrives less what leaves."""
        if not body.faces:
            return self.balance(body, heat)
        pairs = [(face, band) for face in body.faces for band in self.scene.spectrum.bands]
        leaving = [
            _flow("brightness", face, Name(name_of("Q", face, band)), band) for face, band in pairs
        ]
        if len(body.faces) == 1:
            # With no back face in the scene, what is transmitted is in nobody's brightness.
            for face, band in pairs:
                through = multiply(self._property("tau", face, band), self.incident(face, band))
                leaving.append(_flow("transmission", face, through, band))
        leaving += map(self.convection, body.faces)
        arriving = (self.incident(face, band) for face, band in pairs)
        return add(_flow("heat", body.name, heat), *arriving, *map(negate, leaving))
