"""Loading `[surface]`, `[gas]`, `[spectrum]`, `[view]` and `symmetry` into a scene."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from heatquiz.exercise.faults import suggestion
from heatquiz.exercise.loading.scene_names import Cast
from heatquiz.exercise.loading.schema import GasTable, SurfaceTable, TemplateFile
from heatquiz.exercise.loading.scope import Scope
from heatquiz.notation.dimension import (
    DIMENSIONLESS,
    FLUX,
    HEAT_COEFFICIENT,
    LENGTH,
    TEMPERATURE,
    Dimension,
)
from heatquiz.notation.tree import ONE, ZERO, Expression, Name
from heatquiz.records import record
from heatquiz.scene.description import (
    GREY,
    Body,
    ByBand,
    Convection,
    Gas,
    Scene,
    Spectrum,
    Surface,
    Surroundings,
)
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.layout import StatedView

_OF_SURROUNDINGS = {"surroundings", "temperature", "sees"}


@record
class SceneLoader:
    file: TemplateFile
    cast: Cast
    scope: Scope
    power: Dimension | None

    def scene(self, view_lets: Mapping[str, Expression]) -> Scene:
        """`view_lets` are the lets that bear the name of a view factor, and so state it."""
        backs = self._backs()
        surfaces = {name: self._surface(name) for name in self.cast.surfaces}
        for front, back in backs.items():
            surfaces[front], surfaces[back] = self._two_faces(surfaces[front], surfaces[back])
        bodies = {}
        for name in (name for name in surfaces if name not in backs.values()):
            faces = (name, backs[name]) if name in backs else (name,)
            tables = {("surface", face): self.cast.surfaces[face] for face in faces}
            bodies[name] = self._body(name, faces, dict(tables))
        for name, gas in self.file.gas.items():
            bodies[name] = self._body(name, (), {("gas", name): gas})
        scene = Scene(
            surfaces,
            bodies,
            {name: self._surroundings(name) for name in self.cast.surroundings},
            {name: self._gas(name, table) for name, table in self.file.gas.items()},
            self._spectrum(),
            (*self._stated_views(view_lets), *self._symmetries(), *self._laid_out_views()),
            self.cast.view_names,
        )
        self._check_complete(scene)
        return scene

    def _surface_named(self, name: str, where: KeyPath, outside_too: bool = False) -> bool:
        known = [*self.cast.surfaces, *(self.cast.surroundings if outside_too else ())]
        if name not in known:
            mend = suggestion(name, known, f"the surfaces are {', '.join(known)}")
            self.scope.fault(where, f"unknown surface {name}; {mend}")
        return name in known

    def _backs(self) -> dict[str, str]:
        backs: dict[str, str] = {}
        for name, table in self.cast.surfaces.items():
            front, where = table.back_of, ("surface", name, "back_of")
            if front is None or not self._surface_named(front, where):
                continue
            if front in backs or self.cast.surfaces[front].back_of is not None:
                message = f"{front} is a back or has one already; a thin body has two faces"
                self.scope.fault(where, message)
            else:
                backs[front] = name
        return backs

    def _surface(self, name: str) -> Surface:
        table, where = self.cast.surfaces[name], ("surface", name)
        if name not in self.cast.areas and table.back_of is None:
            self.scope.fault(where, f"{name} has no area; give an area, a length or 1")
        sees = self._sees(name, table)
        convection = None
        if fluid := table.convection:
            convection = Convection(
                self.scope.read(fluid.h, (*where, "convection", "h"), HEAT_COEFFICIENT),
                self.scope.read(
                    fluid.temperature, (*where, "convection", "temperature"), TEMPERATURE
                ),
            )
        return Surface(
            name,
            self.cast.areas.get(name, ONE),
            self._by_band(table.emissivity, (*where, "emissivity"), ONE),
            self._by_band(table.transmissivity, (*where, "transmissivity"), ZERO),
            self._by_band(table.irradiation, (*where, "irradiation"), ZERO, FLUX),
            sees,
            convection,
        )

    def _two_faces(self, front: Surface, back: Surface) -> tuple[Surface, Surface]:
        if self.cast.surfaces[back.name].emissivity is None:
            back = replace(back, emissivity=front.emissivity)
        stated = [f for f in (front, back) if self.cast.surfaces[f.name].transmissivity is not None]
        if len(stated) == 2 and front.transmissivity != back.transmissivity:
            message = f"the faces of a thin body share it; state it on {front.name} alone"
            self.scope.fault(("surface", back.name, "transmissivity"), message)
        shared = (stated or [front])[0].transmissivity
        return replace(front, transmissivity=shared), replace(back, transmissivity=shared)

    def _by_band(
        self,
        raw: str | float | Mapping[str, str | float] | None,
        where: KeyPath,
        default: Expression,
        dimension: Dimension = DIMENSIONLESS,
    ) -> ByBand:
        bands = self.cast.bands
        if not isinstance(raw, Mapping):
            value = default if raw is None else self.scope.read(raw, where, dimension)
            if dimension == FLUX and len(bands) > 1 and value != ZERO:
                self.scope.fault(where, f"this has no band; write {{ {bands[0]} = ... }}")
            return dict.fromkeys(bands, value)
        if bands == (GREY,):
            self.scope.fault(where, "a table by band needs bands; add [spectrum]")
            return {GREY: default}
        for band in (band for band in raw if band not in bands):
            self.scope.fault(where, f"unknown band {band}; the bands are {', '.join(bands)}")
        for band in (band for band in bands if band not in raw and default != ZERO):
            self.scope.fault(where, f"the band {band} is missing; give a value for each band")
        return {
            band: self.scope.read(raw[band], (*where, band), dimension) if band in raw else default
            for band in bands
        }

    def _body(
        self,
        name: str,
        faces: tuple[str, ...],
        tables: Mapping[tuple[str, str], SurfaceTable | GasTable],
    ) -> Body:
        stated = {
            (key, self.scope.read(raw, (*where, key), dimension)): where
            for where, table in tables.items()
            for key, raw, dimension in (
                ("temperature", table.temperature, TEMPERATURE),
                ("heat", table.heat, self.power),
            )
            if raw is not None
        }
        if len(stated) > 1:
            message = f"{name} has more than one temperature or heat; keep one for the whole body"
            self.scope.fault([*stated.values()][-1], message)
        values = dict([*stated][:1])
        return Body(name, faces, values.get("temperature"), values.get("heat"))

    def _surroundings(self, name: str) -> Surroundings:
        table, where = self.cast.surroundings[name], ("surface", name)
        for key in sorted(table.model_fields_set - _OF_SURROUNDINGS):
            if not (key == "emissivity" and table.emissivity == 1):
                message = f"surroundings are black and unbounded, and have no {key}; take it out"
                self.scope.fault((*where, key), message)
        temperature = None
        if table.temperature is not None:
            temperature = self.scope.read(table.temperature, (*where, "temperature"), TEMPERATURE)
        return Surroundings(name, temperature, self._sees(name, table))

    def _sees(self, name: str, table: SurfaceTable) -> tuple[str, ...] | None:
        if table.sees is None:
            return self.cast.layout.sees.get(name)
        where = ("surface", name, "sees")
        return tuple(s for s in table.sees if self._surface_named(s, where, outside_too=True))

    def _gas(self, name: str, table: GasTable) -> Gas:
        where = ("gas", name)
        emissivity = absorptivity = self._by_band(table.emissivity, (*where, "emissivity"), ONE)
        if table.absorptivity is not None:
            absorptivity = self._by_band(table.absorptivity, (*where, "absorptivity"), ONE)
        walls = dict.fromkeys(table.fills or self.cast.surfaces)
        fills = tuple(wall for wall in walls if self._surface_named(wall, (*where, "fills")))
        return Gas(name, emissivity, absorptivity, fills)

    def _spectrum(self) -> Spectrum:
        table, bands = self.file.spectrum, self.cast.bands
        if table is None:
            return Spectrum()
        if len(set(bands)) < len(bands):
            self.scope.fault(("spectrum", "bands"), "a band is named twice; rename one")
        if (table.emits is None) == (table.cutoffs is None):
            self.scope.fault(("spectrum",), "emission is not placed; give either emits or cutoffs")
        elif table.emits is not None and table.emits not in bands:
            message = f"unknown band {table.emits}; the bands are {', '.join(bands)}"
            self.scope.fault(("spectrum", "emits"), message)
        elif table.cutoffs is not None and len(table.cutoffs) != len(bands) - 1:
            message = f"the cut-offs do not fit {len(bands)} bands; give {len(bands) - 1}"
            self.scope.fault(("spectrum", "cutoffs"), message)
        where = ("spectrum", "cutoffs")
        cutoffs = tuple(self.scope.read(raw, where, LENGTH) for raw in table.cutoffs or ())
        return Spectrum(bands, table.emits, cutoffs)

    def _view_pair(self, written: str, where: KeyPath) -> tuple[str, str] | None:
        quantity = self.cast.quantities.get(self.scope.aliases.get(written, written))
        if quantity is None or quantity.target is None:
            mend = suggestion(written, self.cast.view_names.values(), "write Phi_FROM_TO")
            self.scope.fault(where, f"{written} is not a view factor of this scene; {mend}")
            return None
        return quantity.surface, quantity.target

    def _stated_views(self, view_lets: Mapping[str, Expression]) -> Iterator[StatedView]:
        for name, tree in view_lets.items():
            if pair := self._view_pair(name, ("let", name)):
                yield StatedView(*pair, tree)
        for written, raw in self.file.view.items():
            value = self.scope.read(raw, ("view", written), DIMENSIONLESS)
            pair = self._view_pair(written, ("view", written))
            if pair and value != Name(self.cast.view_names[pair]):
                yield StatedView(*pair, value)

    def _symmetries(self) -> Iterator[StatedView]:
        for index, statement in enumerate(self.file.symmetry):
            where = ("symmetry", index)
            first, *others = (self._view_pair(n.strip(), where) for n in statement.split("="))
            if not others:
                self.scope.fault(where, 'this equates nothing; write "Phi_12 = Phi_13"')
            for other in others:
                if first and other:
                    yield StatedView(*other, Name(self.cast.view_names[first]))

    def _laid_out_views(self) -> Iterator[StatedView]:
        for view in self.cast.layout.views:
            if (view.source, view.target) in self.cast.view_names:
                yield replace(view, value=self.scope.canonical(view.value))

    def _check_complete(self, scene: Scene) -> None:
        if not scene.is_thermal:
            return
        for name, body in scene.bodies.items():
            if body.temperature is None and body.heat is None:
                message = f"{name} has neither temperature nor heat; give one (0 is adiabatic heat)"
                self.scope.fault(("surface" if body.faces else "gas", name), message)
        for name, surroundings in scene.surroundings.items():
            if surroundings.temperature is None:
                message = f"the surroundings {name} have no temperature; give one, or 0 for space"
                self.scope.fault(("surface", name), message)
