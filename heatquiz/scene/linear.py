"""Reading a tree as a linear combination of its unknowns."""

from __future__ import annotations

from collections.abc import Collection

from heatquiz.notation.algebra import add, divide, multiply, negate
from heatquiz.notation.tree import (
    ONE,
    Expression,
    Flow,
    Name,
    Negation,
    Product,
    Quotient,
    Sum,
    names_in,
)

LinearForm = dict[Expression | None, Expression]
"""The coefficient of each atom; under `None`, the constant term."""


def linear_form(tree: Expression, unknowns: Collection[str]) -> LinearForm:
    """Split a tree into atoms, which hold the unknowns, and coefficients, which do not.

    An atom is an unknown's name or else the smallest piece that is not linear, such as T⁴.
    """
    return _split(tree, unknowns) or {None: tree}


def _split(tree: Expression, unknowns: Collection[str]) -> LinearForm | None:
    """As `linear_form`, but `None` for a tree with no unknown in it."""
    match tree:
        case Name(name):
            return {tree: ONE} if name in unknowns else None
        case Flow(_, _, amount):
            return _split(amount, unknowns)
        case Negation(operand):
            form = _split(operand, unknowns)
            return form and {atom: negate(factor) for atom, factor in form.items()}
        case Sum(terms):
            return _split_sum(terms, unknowns)
        case Product(factors):
            forms = [_split(factor, unknowns) for factor in factors]
            varying = [form for form in forms if form]
            if len(varying) != 1:
                return {tree: ONE} if varying else None
            scale = [factor for factor, form in zip(factors, forms, strict=True) if not form]
            return {atom: multiply(*scale, factor) for atom, factor in varying[0].items()}
        case Quotient(top, bottom) if not _holds(bottom, unknowns):
            form = _split(top, unknowns)
            return form and {atom: divide(factor, bottom) for atom, factor in form.items()}
    return {tree: ONE} if _holds(tree, unknowns) else None


def _split_sum(terms: tuple[Expression, ...], unknowns: Collection[str]) -> LinearForm | None:
    gathered: dict[Expression | None, list[Expression]] = {}
    for term in terms:
        for atom, factor in linear_form(term, unknowns).items():
            gathered.setdefault(atom, []).append(factor)
    if list(gathered) == [None]:
        return None
    return {atom: add(*factors) for atom, factors in gathered.items()}


def _holds(tree: Expression, unknowns: Collection[str]) -> bool:
    return any(name in unknowns for name in names_in(tree))
