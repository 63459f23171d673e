"""Mistakes about sheets and shields. Each function yields the models that it can mean."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial

from heatquiz.grading.mistakes.subject import (
    AUTHORED,
    MOST_ALONE,
    Subject,
)
from heatquiz.notation.algebra import multiply
from heatquiz.notation.dimension import DIMENSIONLESS
from heatquiz.notation.tree import (
    ZERO,
    Expression,
    Flow,
    Name,
    Number,
    Product,
    walk,
)
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of

_BALANCING = ("balance", "Qsup", "Qnet")


def one_face_only(subject: Subject) -> Iterator[Model]:
    scene = subject.problem.scene
    thin = [body for body in scene.bodies.values() if len(body.faces) == 2] if scene else []
    asked = [body for body in thin if set(body.faces).intersection(subject.surfaces)]
    for body in (asked or thin)[:1] if not subject.asks_for & {"Q", "J", "G"} else ():
        for face in reversed(body.faces):
            yield subject.without_flows("emission", face, _BALANCING)
            if subject.asks_for & {"T"}:
                yield subject.without_flows("emission", face)
            absorbs = any(f.role == "absorption" and f.surface == face for f in subject.flows)
            if absorbs and body.heat != ZERO:
                yield subject.altered(partial(_without_face, face), (*_BALANCING, "Qconv"))
    yield subject.altered(_without_factor_two, AUTHORED)


def _without_face(face: str, node: Expression) -> Expression | None:
    """A heated sheet is taken to exchange heat through its other face alone."""
    roles = ("emission", "absorption", "convection")
    return ZERO if isinstance(node, Flow) and node.role in roles and node.surface == face else None


def _without_factor_two(node: Expression) -> Expression | None:
    if isinstance(node, Product) and Number(2.0) in node.factors:
        is_radiative = Name("sigma") in walk(node) and Name("pi") not in node.factors
        return multiply(*(f for f in node.factors if f != Number(2.0))) if is_radiative else None
    return None


def shield_omitted(subject: Subject) -> Iterator[Model]:
    """A shield that lets everything through is no shield."""
    flows = subject.problem.flows
    if flows is None:
        counts = subject.named(DIMENSIONLESS, label=r"number of .*(shield|foil|sheet|layer)")
        yield subject.substituted(dict.fromkeys(counts, ZERO), AUTHORED)
        foils = subject.named(DIMENSIONLESS, label=r"emissivit.*(shield|foil)")
        if foils:
            yield subject.altered(partial(_without_foil_resistance, foils), AUTHORED)
        return
    shields = [b for b in flows.scene.bodies.values() if len(b.faces) == 2 and b.heat == ZERO]
    for gone in [shields, *([shield] for shield in shields[:MOST_ALONE] if len(shields) > 1)]:
        clear = [
            subject.whole.equations[name].with_right(flows.incident(back, band))
            for body in gone
            for face, back in (body.faces, body.faces[::-1])
            for band in flows.scene.spectrum.bands
            if (name := name_of("Q", face, band)) in subject.whole.equations
        ]
        if clear:
            yield subject.whole.replaced(*clear)


def _without_foil_resistance(foils: Collection[str], node: Expression) -> Expression | None:
    """Each foil adds 2/ε − 1 to the resistance, which an emissivity of 2 brings to zero."""
    return Number(2.0) if isinstance(node, Name) and node.id in foils else None
