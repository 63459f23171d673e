"""Mistakes of physics. Each function yields the models that it can mean.

In a scene they act on the labelled flows. In the author's own expressions they act on the
terms that the names and labels of the givens mark as such a flow.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial

from heatquiz.grading.mistakes.subject import AUTHORED, EXCHANGE, Subject, under_fourth_power
from heatquiz.notation.algebra import divide, multiply, subtract
from heatquiz.notation.dimension import DIMENSIONLESS, HEAT_COEFFICIENT, TEMPERATURE
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Call,
    Expression,
    Flow,
    Name,
    Negation,
    Number,
    Product,
    Quotient,
    Sum,
    names_in,
    rewrite,
    walk,
)
from heatquiz.scene.model import Model
from heatquiz.scene.naming import name_of

_FLOWING = (*EXCHANGE, *AUTHORED)
_BALANCING = ("balance", "Qsup", "Qnet")
_MOST_ALONE = 3
_REVERSIBLE = {"coaxial_discs": (1, 0, 2), "perpendicular_rectangles": (0, 2, 1)}
_SURROUNDINGS = "surround|sky|room|wall|ambient|enclosure|chamber|environment|background|space"


def view_factor_reversed(subject: Subject) -> Iterator[Model]:
    names = subject.problem.scene.view_names if subject.problem.scene else {}
    mirrors: dict[str, Expression] = {
        name: Name(names[j, i]) for (i, j), name in names.items() if i != j and (j, i) in names
    }
    if mirrors.keys() & subject.used:
        whole = subject.widened([n.id for n in mirrors.values() if isinstance(n, Name)])
        yield whole.substituted(mirrors, _FLOWING)
        for surface in subject.surfaces[:_MOST_ALONE] if "Phi" not in subject.asks_for else ():
            yield whole.altered(
                lambda n: mirrors.get(n.id) if isinstance(n, Name) else None, at=surface
            )
        # Reciprocity without its areas, and whatever summation then makes of that.
        steps = [e for e in subject.model.equations.values() if e.rule == "reciprocity"]
        if steps and not set(names.values()).intersection(subject.symbols):
            yield whole.model.replaced(*(e.with_right(mirrors[e.subject]) for e in steps))
    yield subject.altered(_reversed_call, (*AUTHORED, "Phi"))


def _reversed_call(node: Expression) -> Expression | None:
    if isinstance(node, Call) and node.function in _REVERSIBLE:
        return Call(node.function, tuple(node.arguments[i] for i in _REVERSIBLE[node.function]))
    return None


def self_view_omitted(subject: Subject) -> Iterator[Model]:
    flows = subject.problem.flows
    if flows is None:
        return
    names = flows.scene.view_names
    concave = [face for face in flows.scene.surfaces if (face, face) not in flows.unseen]
    if not concave:
        return
    yield subject.altered(
        lambda n: (
            ZERO if isinstance(n, Flow) and n.role == "arrival" and n.source == n.surface else None
        ),
        EXCHANGE,
    )
    # Or the others are taken to share all that leaves it.
    shared: dict[str, Expression] = {
        name: ZERO if i == j else divide(Name(name), subtract(ONE, Name(names[i, i])))
        for (i, j), name in names.items()
        if i in concave
    }
    whole = subject.widened([names[face, face] for face in concave])
    yield whole.substituted(shared, _FLOWING)
    if "Phi" in subject.asks_for:
        yield subject.substituted({names[face, face]: ZERO for face in concave})


def _brightness_term_omitted(subject: Subject, role: str) -> Iterator[Model]:
    having = list(dict.fromkeys(flow.surface for flow in subject.flows if flow.role == role))
    asked = [surface for surface in subject.surfaces if surface in having]
    for surface in asked[:_MOST_ALONE]:
        yield subject.without_flows(role, surface, ("Q",))
    if role != "emission" and having != asked[:1]:
        yield subject.without_flows(role, None, ("Q",))
    if subject.is_number and subject.asks_for & {"Q", "J"}:
        # The other brightnesses are right, and the term is left out in the last step only.
        yield subject.with_key(partial(_spelt_out_without, subject, role))


def _spelt_out_without(subject: Subject, role: str, key: Expression) -> Expression:
    def rule(node: Expression) -> Expression | None:
        if isinstance(node, Flow):
            return ZERO if node.role == role else node
        equation = subject.model.equations.get(node.id) if isinstance(node, Name) else None
        if equation and equation.kind in ("Q", "J", "let"):
            return rewrite(equation.right, rule)
        return None

    return rewrite(key, rule)


def _factors(term: Expression) -> tuple[Expression, ...]:
    match term:
        case Negation(inner) | Quotient(inner, _):
            return _factors(inner)
        case Product(factors):
            return tuple(inner for factor in factors for inner in _factors(factor))
    return (term,)


def _scaled_by(names: Collection[str], term: Expression) -> bool:
    factors = _factors(term)
    return len(factors) > 1 and any(isinstance(f, Name) and f.id in names for f in factors)


def reflection_omitted(subject: Subject) -> Iterator[Model]:
    yield from _brightness_term_omitted(subject, "reflection")
    taken = {*subject.emissivities, *subject.absorptivities}

    def is_reflected(term: Expression) -> bool:
        rests = [f for f in _factors(term) if isinstance(f, Sum) and f.terms[0] == ONE]
        is_rest = any(taken.intersection(names_in(rest)) for rest in rests)
        return is_rest or _scaled_by(subject.reflectivities, term)

    yield subject.without_terms(is_reflected)


def transmission_omitted(subject: Subject) -> Iterator[Model]:
    yield from _brightness_term_omitted(subject, "transmission")
    yield subject.without_terms(partial(_scaled_by, subject.transmissivities))


def _is_emitted(subject: Subject, term: Expression) -> bool:
    factors = _factors(term)
    hot = [name for factor in factors if (name := under_fourth_power(factor))]
    outside = _surroundings_temperatures(subject)
    return Name("sigma") in factors and bool(hot) and hot[0] not in outside


def emission_omitted(subject: Subject) -> Iterator[Model]:
    yield from _brightness_term_omitted(subject, "emission")
    for surface in subject.surfaces[:1]:
        yield subject.without_flows("emission", surface)
    yield subject.without_terms(partial(_is_emitted, subject))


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


def treated_as_black(subject: Subject) -> Iterator[Model]:
    quantities = subject.problem.quantities
    gases = subject.problem.scene.gases if subject.problem.scene else {}
    black = dict.fromkeys((*subject.emissivities, *subject.absorptivities), ONE)
    black |= dict.fromkeys((*subject.reflectivities, *subject.transmissivities), ZERO)
    kept = {name for name in black if name in quantities and quantities[name].surface in gases}
    kept.update(subject.model.upstream(*kept))
    # An emissivity that is asked for was not ignored.
    if subject.is_balance or subject.key_dimension != DIMENSIONLESS:
        yield subject.substituted({n: v for n, v in black.items() if n not in kept}, _FLOWING)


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


def _surroundings_temperatures(subject: Subject) -> list[str]:
    names = subject.named(TEMPERATURE, r"T_?(sur|sky|amb|env|inf|room|wall|w$)", _SURROUNDINGS)
    return [name for name in names if name in subject.problem.givens]


def surroundings_omitted(subject: Subject) -> Iterator[Model]:
    yield subject.without_flows("surroundings")
    outside = _surroundings_temperatures(subject)
    if len(subject.radiating) > 1:
        yield subject.altered(
            lambda n: ZERO if under_fourth_power(n) in outside else None, AUTHORED
        )


def convection_omitted(subject: Subject) -> Iterator[Model]:
    yield subject.without_flows("convection")
    cooled = list(dict.fromkeys(f.surface for f in subject.flows if f.role == "convection"))
    for face in cooled[:_MOST_ALONE] if len(cooled) > 1 and not subject.is_number else ():
        yield subject.without_flows("convection", face)
    radiative = subject.named(HEAT_COEFFICIENT, r"(h|alpha)_?r(ad)?$", "radia")
    convective = [name for name in subject.named(HEAT_COEFFICIENT) if name not in radiative]
    if subject.radiating or radiative:
        yield subject.substituted(dict.fromkeys(convective, ZERO), AUTHORED)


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
    for gone in [shields, *([shield] for shield in shields[:_MOST_ALONE] if len(shields) > 1)]:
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
