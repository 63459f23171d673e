"""Building trees without the clutter: no `+ 0`, no `1 *`, no nested sums."""

from __future__ import annotations

from typing import TypeGuard

from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Expression,
    Flow,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    with_children,
)
from heatquiz.work import keep_time


def is_zero(tree: Expression) -> bool:
    return isinstance(tree, Number) and tree.value == 0


def is_plain_number(tree: Expression) -> TypeGuard[Number]:
    return isinstance(tree, Number) and tree.unit is None


def negate(tree: Expression) -> Expression:
    if isinstance(tree, Negation):
        return tree.operand
    return tree if is_zero(tree) else Negation(tree)


def signed_terms(tree: Expression) -> list[Expression]:
    """The terms of a sum with its brackets opened; subtracted ones are `Negation`s."""
    if isinstance(tree, Sum):
        return [part for term in tree.terms for part in signed_terms(term)]
    if isinstance(tree, Negation):
        return [negate(term) for term in signed_terms(tree.operand)]
    return [] if is_zero(tree) else [tree]


def add(*terms: Expression) -> Expression:
    keep_time()
    kept = [
        part
        for term in terms
        for part in (term.terms if isinstance(term, Sum) else (term,))
        if not is_zero(part)
    ]
    if len(kept) < 2:
        return kept[0] if kept else ZERO
    return Sum(tuple(kept))


def subtract(first: Expression, *others: Expression) -> Expression:
    return add(first, *map(negate, others))


def multiply(*factors: Expression) -> Expression:
    kept: list[Expression] = []
    negative = False
    for factor in factors:
        if isinstance(factor, Negation):
            negative, factor = not negative, factor.operand
        if type(factor) is Product:
            kept += factor.factors
        elif type(factor) is not Number:
            kept.append(factor)
        elif is_zero(factor):
            return ZERO
        elif factor != ONE:
            kept.append(factor)
    result = Product(tuple(kept)) if len(kept) > 1 else kept[0] if kept else ONE
    return negate(result) if negative else result


def divide(top: Expression, bottom: Expression) -> Expression:
    if bottom == ONE or (is_zero(top) and not is_zero(bottom)):
        return top
    return Quotient(top, bottom)


def power(base: Expression, exponent: float) -> Expression:
    if exponent == 1 or (exponent > 0 and (base == ONE or is_zero(base))):
        return base
    return Power(base, Number(float(exponent)))


def tidy(tree: Expression) -> Expression:
    """The same value with the zeros and ones that a substitution left behind taken out."""
    if type(tree) is Name or type(tree) is Number:
        return tree
    parts = tuple(map(tidy, children(tree)))
    match tree:
        case Sum():
            return add(*parts)
        case Product():
            return multiply(*parts)
        case Quotient():
            return divide(*parts)
        case Negation():
            return negate(*parts)
        case Power(_, Number(exponent, None)):
            return power(parts[0], exponent)
        case Flow() if is_zero(parts[0]):
            return ZERO
    return with_children(tree, parts)
