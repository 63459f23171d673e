"""View factors that no single step gives, from all the rules as one linear system.

The unknowns are the products Aᵢ Φᵢⱼ, which reciprocity makes the same both ways. Summation
then has whole coefficients, and elimination gives formulas such as (A₁ + A₂ − A₃)/(2 A₁).
"""

from __future__ import annotations

import math
import zlib
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from heatquiz.notation.algebra import add, divide, multiply, negate, signed_terms, subtract
from heatquiz.notation.tree import (
    ONE,
    Expression,
    Name,
    Negation,
    Number,
    Product,
    Quotient,
    Relation,
    Sum,
)
from heatquiz.records import record
from heatquiz.scene.layout import StatedView
from heatquiz.scene.linear import linear_form
from heatquiz.scene.view_rules import Pair, ViewRules

_Coefficient = Fraction | Expression


@record
class _Known:
    """The known amount: the area of `surface` times `factor`."""

    surface: str
    factor: Expression


@dataclass
class _Row:
    """Terms that add up to zero, and the relations that they were made from."""

    terms: dict[Hashable, _Coefficient]
    premises: dict[Relation, None]

    def include(self, key: Hashable, coefficient: _Coefficient) -> None:
        total = _plus(self.terms.pop(key, Fraction(0)), coefficient)
        if abs(_probe(total)) > 1e-9:
            self.terms[key] = total


def solve_together(
    rules: ViewRules, unknown: Sequence[Pair], statements: Sequence[StatedView]
) -> dict[Pair, tuple[Expression, tuple[Relation, ...]]]:
    """The factors that the rules fix together, each with the relations that it follows from."""
    pivots: dict[frozenset[str], _Row] = {}
    for row in _rows(rules, unknown, statements):
        for key, pivot in pivots.items():
            _eliminate(row, key, pivot)
        lead = next((key for key in row.terms if isinstance(key, frozenset)), None)
        if lead is not None:
            for pivot in pivots.values():
                _eliminate(pivot, lead, row)
            pivots[lead] = row
    found = {}
    for pair in unknown:
        solved = pivots.pop(frozenset(pair), None)
        if solved and sum(isinstance(key, frozenset) for key in solved.terms) == 1:
            found[pair] = (_formula(rules, pair, solved), tuple(solved.premises))
    return found


def _rows(
    rules: ViewRules, unknown: Sequence[Pair], statements: Sequence[StatedView]
) -> Iterator[_Row]:
    names = {rules.name(pair) for pair in unknown}
    relations = [
        (view.source, Relation("=", rules.factor((view.source, view.target)), view.value))
        for view in statements
    ]
    relations += [(source, rules.summation(source)) for source in rules.scene.surfaces]
    for source, relation in relations:
        form = linear_form(subtract(relation.left, relation.right), names)
        if not all(atom is None or isinstance(atom, Name) for atom in form):
            continue
        row = _Row({}, {relation: None})
        for atom, factor in form.items():
            if isinstance(atom, Name):
                pair = rules.pairs[atom.id]
                if not rules.same_area(source, pair[0]):
                    factor = divide(multiply(factor, rules.area(source)), rules.area(pair[0]))
                row.include(frozenset(pair), _exact(factor))
                continue
            for term in signed_terms(factor):
                sign, size = (-1, term.operand) if isinstance(term, Negation) else (1, term)
                row.include(_Known(source, size), Fraction(sign))
        yield row


def _eliminate(row: _Row, key: Hashable, pivot: _Row) -> None:
    if key in row.terms:
        ratio = _over(_times(Fraction(-1), row.terms.pop(key)), pivot.terms[key])
        for other, coefficient in pivot.terms.items():
            if other != key:
                row.include(other, _times(ratio, coefficient))
        row.premises.update(pivot.premises)


def _formula(rules: ViewRules, pair: Pair, row: _Row) -> Expression:
    lead = _times(Fraction(-1), row.terms[frozenset(pair)])
    shares = {key: _over(c, lead) for key, c in row.terms.items() if isinstance(key, _Known)}
    common = Fraction(
        math.lcm(*(c.denominator for c in shares.values() if isinstance(c, Fraction)))
    )
    cancels = all(rules.same_area(known.surface, pair[0]) for known in shares)
    if cancels:
        merged = _Row({}, {})
        for known, share in shares.items():
            merged.include(_Known(pair[0], known.factor), share)
        shares = {key: c for key, c in merged.terms.items() if isinstance(key, _Known)}
    terms = [
        multiply(_tree(_times(common, share)), ONE if cancels else rules.area(k.surface), k.factor)
        for k, share in shares.items()
    ]
    top = add(*sorted(terms, key=lambda term: isinstance(term, Negation)))
    return divide(top, multiply(_tree(common), ONE if cancels else rules.area(pair[0])))


def _exact(tree: Expression) -> _Coefficient:
    """A tree of plain numbers as a fraction; any other as it is."""
    match tree:
        case Number(value, None):
            return Fraction(str(value))
        case Negation(operand):
            return _times(Fraction(-1), _exact(operand))
        case Quotient(top, Number(value, None)) if value:
            return _over(_exact(top), Fraction(str(value)))
    return tree


def _tree(coefficient: _Coefficient) -> Expression:
    if not isinstance(coefficient, Fraction):
        return coefficient
    size = divide(Number(float(abs(coefficient.numerator))), Number(float(coefficient.denominator)))
    return negate(size) if coefficient < 0 else size


def _plus(a: _Coefficient, b: _Coefficient) -> _Coefficient:
    if isinstance(a, Fraction) and isinstance(b, Fraction):
        return a + b
    return add(_tree(a), _tree(b))


def _times(a: _Coefficient, b: _Coefficient) -> _Coefficient:
    if isinstance(a, Fraction) and isinstance(b, Fraction):
        return a * b
    return multiply(_tree(a), _tree(b))


def _over(a: _Coefficient, b: _Coefficient) -> _Coefficient:
    if isinstance(a, Fraction) and isinstance(b, Fraction):
        return a / b
    return divide(_tree(a), _tree(b))


def _probe(coefficient: _Coefficient) -> float:
    """Its value at arbitrary values of the names: zero only if it is zero at all values."""
    match coefficient:
        case Fraction():
            return float(coefficient)
        case Number(value):
            return value
        case Negation(operand):
            return -_probe(operand)
        case Sum(terms):
            return sum(map(_probe, terms))
        case Product(factors):
            return math.prod(map(_probe, factors))
        case Quotient(top, bottom) if below := _probe(bottom):
            return _probe(top) / below
    return 1 + zlib.crc32(repr(coefficient).encode()) / 2**32
