"""Mistakes about emissivity and absorptivity. Each function yields the models that it can mean."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from heatquiz.grading.mistakes.subject import (
    AUTHORED,
    EXCHANGE,
    FLOWING,
    Subject,
)
from heatquiz.notation.algebra import multiply, subtract
from heatquiz.notation.dimension import DIMENSIONLESS
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Expression,
    Flow,
    Name,
)
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of


def treated_as_black(subject: Subject) -> Iterator[Model]:
    quantities = subject.problem.quantities
    gases = subject.problem.scene.gases if subject.problem.scene else {}
    black = dict.fromkeys((*subject.emissivities, *subject.absorptivities), ONE)
    black |= dict.fromkeys((*subject.reflectivities, *subject.transmissivities), ZERO)
    kept = {name for name in black if name in quantities and quantities[name].surface in gases}
    kept.update(subject.model.upstream(*kept))
    # An emissivity that is asked for was not ignored.
    if subject.is_balance or subject.key_dimension != DIMENSIONLESS:
        yield subject.substituted({n: v for n, v in black.items() if n not in kept}, FLOWING)


def emissivity_for_absorptivity(subject: Subject) -> Iterator[Model]:
    scene = subject.problem.scene
    if scene and len(scene.spectrum.bands) > 1:
        whole = subject.widened([name_of("eps", face) for face in scene.surfaces])
        yield whole.altered(partial(_grey_receiver, subject), EXCHANGE)
    own = [n for n, d in subject.problem.dimensions.items() if d == DIMENSIONLESS]
    totals = [n for n in own if n.startswith("eps") and n not in subject.problem.quantities]
    absorbing = [n for n in subject.absorptivities if n not in subject.problem.quantities]
    for name in (
        sorted(totals, key=lambda n: (n not in subject.used, len(n)))[:1] if absorbing else ()
    ):
        yield subject.widened([name]).substituted(dict.fromkeys(absorbing, Name(name)), AUTHORED)


def _grey_receiver(subject: Subject, node: Expression) -> Expression | None:
    """Each band is absorbed by the surface's total emissivity, and the rest is reflected."""
    flows = subject.problem.flows
    if not (
        flows and isinstance(node, Flow) and node.band and node.surface in flows.scene.surfaces
    ):
        return None
    face, band = node.surface, node.band
    eps, incident = Name(name_of("eps", face)), flows.incident(face, band)
    if node.role == "absorption":
        return multiply(eps, incident)
    if node.role == "reflection" and flows.scene.surfaces[face].is_opaque(band):
        return multiply(subtract(ONE, eps), incident)
    return node
