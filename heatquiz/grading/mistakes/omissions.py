"""A flow left out. Each function yields the models that it can mean.

In a scene they act on the labelled flows. In the author's own expressions they act on the
terms that the names and labels of the givens mark as such a flow.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial

from heatquiz.grading.mistakes.subject import (
    AUTHORED,
    MOST_ALONE,
    Subject,
    under_fourth_power,
)
from heatquiz.notation.dimension import HEAT_COEFFICIENT, TEMPERATURE
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Expression,
    Flow,
    Name,
    Negation,
    Product,
    Quotient,
    Sum,
    names_in,
    rewrite,
)
from heatquiz.scene.model import Model

_SURROUNDINGS = "surround|sky|room|wall|ambient|enclosure|chamber|environment|background|space"


def _brightness_term_omitted(subject: Subject, role: str) -> Iterator[Model]:
    having = list(dict.fromkeys(flow.surface for flow in subject.flows if flow.role == role))
    asked = [surface for surface in subject.surfaces if surface in having]
    for surface in asked[:MOST_ALONE]:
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
    for face in cooled[:MOST_ALONE] if len(cooled) > 1 and not subject.is_number else ():
        yield subject.without_flows("convection", face)
    radiative = subject.named(HEAT_COEFFICIENT, r"(h|alpha)_?r(ad)?$", "radia")
    convective = [name for name in subject.named(HEAT_COEFFICIENT) if name not in radiative]
    if subject.radiating or radiative:
        yield subject.substituted(dict.fromkeys(convective, ZERO), AUTHORED)
