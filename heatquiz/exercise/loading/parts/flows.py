"""Loading flows parts."""

from __future__ import annotations

from heatquiz.exercise.faults import suggestion
from heatquiz.exercise.loading.part_schema import FlowsTable
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.parts.candidates import IRRADIATION
from heatquiz.exercise.parts.control_volume import VOLUMES
from heatquiz.exercise.parts.flows import FlowsPart
from heatquiz.scene.errors import KeyPath


def load_flows(loader: PartLoader, table: FlowsTable, where: KeyPath) -> FlowsPart:
    scope, scene = loader.scope, loader.scene
    body = loader.body(table.body, (*where, "body"))
    if scene is not None:
        known = [*scene.surfaces, *scene.surroundings, *scene.gases, IRRADIATION]
        known += filter(None, scene.spectrum.bands)
        for name in table.names:
            if name not in known:
                mend = suggestion(name, known, f"there are {', '.join(known)}")
                scope.fault((*where, "names", name), f"{name} is not in the scene; {mend}")
    names = {n: scope.text(text, (*where, "names", n)) for n, text in table.names.items()}
    return FlowsPart(
        **loader.common(table, where),
        body=body or "",
        volumes=(table.volume,) if table.volume else VOLUMES,
        names={name: text for name, text in names.items() if text},
        heat=scope.text(table.heat, (*where, "heat")),
        omit=tuple(table.omit),
        surfaces=loader.surfaces_of(body),
    )
