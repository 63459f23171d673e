"""The forms that a balance can take, each as gains = losses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TypeGuard

from heatquiz.exercise.balance_states import Balancing
from heatquiz.exercise.symbolic.derivation import Derivation
from heatquiz.exercise.symbolic.elimination import names_of, vanishing_factor
from heatquiz.exercise.symbolic.rational import Rational
from heatquiz.exercise.symbolic.relations import net_losses
from heatquiz.exercise.symbolic.ring import Ring
from heatquiz.notation.algebra import add, is_zero, multiply, negate, signed_terms, subtract
from heatquiz.notation.tree import Expression, Flow, Name, Negation, Relation, names_in
from heatquiz.scene.flows import Flows
from heatquiz.scene.model import State
from heatquiz.scene.naming import name_of
from heatquiz.scene.view_rules import area_term


def forms_of(balancing: Balancing, name: str) -> list[tuple[float, Relation]]:
    """The inner balance, the outer one and that of net flows, each with its handicap."""
    flows, heat = balancing.problem.flows, balancing.heat
    assert flows is not None
    body = flows.scene.bodies[name]
    forms = [
        (1.0, _gains_and_losses(flows.balance(body, heat))),
        (1.8, _gains_and_losses(flows.outer_balance(body, heat))),
        (4.0, _gains_and_losses(subtract(heat, net_losses(flows, name)))),
    ]
    if len(flows.scene.spectrum.bands) > 1 and body.faces:
        forms.append((1.8, _gains_and_losses(add(heat, *_totals(flows, body.faces)))))
    return forms


def _totals(flows: Flows, faces: Sequence[str]) -> Iterator[Expression]:
    """The terms of the outer balance, each over all bands."""
    for face in faces:
        yield multiply(area_term(flows.scene, face), Name(name_of("G", face)))
        yield negate(Name(name_of("Q", face)))
        yield negate(flows.convection(face))


def _gains_and_losses(zero: Expression) -> Relation:
    terms = [
        part
        for term in signed_terms(zero)
        for part in (signed_terms(term.amount) if _is_heat(term) else (term,))
    ]
    gains = add(*(term for term in terms if not isinstance(term, Negation)))
    losses = add(*(negate(term) for term in terms if isinstance(term, Negation)))
    return Relation("=", losses, gains) if is_zero(gains) else Relation("=", gains, losses)


def _is_heat(term: Expression) -> TypeGuard[Flow]:
    return isinstance(term, Flow) and term.role == "heat"


def divided_through(derivation: Derivation, equation: Relation) -> Relation:
    """An area or an emissivity that multiplies both sides need not be among the symbols."""
    ring = derivation.ring
    if not any(map(derivation.is_unwanted, names_in(equation))):
        return equation
    left, right = ring.rational(equation.left), ring.rational(equation.right)
    shared = {
        factor: exponent
        for factor, exponent in left.factors.items()
        if right.factors.get(factor) == exponent
        and any(map(derivation.is_unwanted, names_of(ring, Rational(Fraction(1), {factor: 1}))))
    }
    if not shared:
        return equation
    common = Rational(Fraction(1), shared)
    return Relation("=", ring.writer.tree(left / common), ring.writer.tree(right / common))


def without_common_factors(ring: Ring, zero: Expression, balanced: Sequence[State]) -> Relation:
    """The one factor of gains less losses that the balance makes zero."""
    rational, guiding = ring.rational(zero), ring.states
    judge = Ring([guiding[0].model.state(state) for state in balanced])
    judge.atoms = ring.atoms
    factor = vanishing_factor(judge, rational)
    if factor is None:
        return _gains_and_losses(zero)
    return _gains_and_losses(ring.writer.tree(Rational(Fraction(1), {factor: 1})))
