"""A scene as its author describes it: surfaces, gases, bands and stated view factors."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from functools import cached_property

from heatquiz.notation.algebra import is_zero
from heatquiz.notation.tree import ONE, Expression
from heatquiz.records import record
from heatquiz.scene.layout import StatedView

GREY = ""
"""The name of the only band of a scene that has no spectrum."""

ByBand = Mapping[str, Expression]


@record
class Spectrum:
    bands: tuple[str, ...] = (GREY,)
    emits: str | None = GREY
    """The band that holds all emission; without one, `cutoffs` split it by Planck's law."""
    cutoffs: tuple[Expression, ...] = ()


@record
class Convection:
    h: Expression
    temperature: Expression


@record
class Surface:
    """One diffuse, isothermal face, with what it takes from its other face filled in."""

    name: str
    area: Expression
    emissivity: ByBand
    transmissivity: ByBand
    irradiation: ByBand
    sees: tuple[str, ...] | None = None
    convection: Convection | None = None

    def is_black(self, band: str) -> bool:
        return self.emissivity[band] == ONE

    def is_opaque(self, band: str) -> bool:
        return is_zero(self.transmissivity[band])


@record
class Body:
    """What has one temperature and one balance: one or two faces, or a gas (no faces).

    It bears the name of its first face. `temperature` or `heat` is set, unless the scene
    is only about view factors.
    """

    name: str
    faces: tuple[str, ...]
    temperature: Expression | None = None
    heat: Expression | None = None


@record
class Surroundings:
    name: str
    temperature: Expression | None
    sees: tuple[str, ...] | None = None
    """It speaks only for the surfaces that have no `sees` of their own."""


@record
class Gas:
    """An isothermal gas on every path between the surfaces in `fills`."""

    name: str
    emissivity: ByBand
    absorptivity: ByBand
    fills: tuple[str, ...]


@record(eq=False)
class Scene:
    surfaces: Mapping[str, Surface]
    bodies: Mapping[str, Body]
    surroundings: Mapping[str, Surroundings] = field(default_factory=dict)
    gases: Mapping[str, Gas] = field(default_factory=dict)
    spectrum: Spectrum = Spectrum()
    views: tuple[StatedView, ...] = ()
    view_names: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """The name of every view factor, by source and target."""

    @property
    def is_thermal(self) -> bool:
        """False for a scene that only has view factors to offer."""
        return any(b.temperature is not None or b.heat is not None for b in self.bodies.values())

    @cached_property
    def _body_by_face(self) -> dict[str, Body]:
        return {face: b for b in self.bodies.values() for face in b.faces or (b.name,)}

    def body_of(self, face: str) -> Body:
        return self._body_by_face[face]

    def back_of(self, face: str) -> str | None:
        """The other face of a thin body."""
        return next((other for other in self.body_of(face).faces if other != face), None)

    def gas_at(self, face: str) -> Gas | None:
        return next((gas for gas in self.gases.values() if face in gas.fills), None)
