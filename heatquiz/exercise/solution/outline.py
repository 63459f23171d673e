"""The shape of a formula with the heart of it left out: the last hint before the answer."""

from __future__ import annotations

from heatquiz.exercise.solution.working import GAP, size
from heatquiz.notation.tree import (
    Call,
    Expression,
    Flow,
    Negation,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
)

_SMALLEST = 5


def outline(tree: Expression) -> Expression | None:
    """None for a formula so short that any piece of it would give it away."""
    shape = _with_gaps(tree)
    return shape if size(tree) >= _SMALLEST and names_in(shape) != (GAP.id,) else None


def _with_gaps(tree: Expression) -> Expression:
    match tree:
        case Flow(_, _, inner):
            return _with_gaps(inner)
        case Negation(inner):
            return Negation(_with_gaps(inner))
        case Sum((first, *others)):
            gaps = (Negation(GAP) if isinstance(term, Negation) else GAP for term in others)
            return Sum((first, *gaps))
        case Quotient(top, bottom) if names_in(bottom):
            return Quotient(top, _with_gaps(bottom) if isinstance(bottom, Sum) else GAP)
        case Quotient(top, bottom):
            return Quotient(_with_gaps(top), bottom)
        case Product(factors):
            largest = max(reversed(range(len(factors))), key=lambda place: size(factors[place]))
            inner = _with_gaps(factors[largest])
            return Product((*factors[:largest], inner, *factors[largest + 1 :]))
        case Power(base, exponent) if size(base) > 1:
            return Power(_with_gaps(base), exponent)
        case Call(function, (argument,)):
            return Call(function, (_with_gaps(argument),))
    return GAP
