"""The little algebra that a page does in plain sight: collecting, cancelling, solving for one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction

from heatquiz.notation.algebra import add, divide, is_plain_number, is_zero, multiply, negate, tidy
from heatquiz.notation.tree import (
    ONE,
    Expression,
    Flow,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    rewrite,
    substitute,
    with_children,
)
from heatquiz.records import record

QUARTER = Quotient(ONE, Number(4.0))


@record
class _Term:
    count: Fraction = Fraction(1)
    top: tuple[Expression, ...] = ()
    bottom: tuple[Expression, ...] = ()

    def times(self, other: _Term) -> _Term:
        top, bottom = [*self.top, *other.top], []
        for factor in (*self.bottom, *other.bottom):
            if factor in top:
                top.remove(factor)
            else:
                bottom.append(factor)
        return _Term(self.count * other.count, tuple(top), tuple(bottom))

    def inverse(self) -> _Term:
        return _Term(1 / self.count, self.bottom, self.top)

    def tree(self) -> Expression:
        above, below = (Number(float(n)) for n in abs(self.count).as_integer_ratio())
        size = divide(multiply(above, *self.top), multiply(below, *self.bottom))
        return negate(size) if self.count < 0 else size


def _terms(tree: Expression) -> list[_Term]:
    """Brackets are opened around what falls on a face, and kept around all else."""
    match tree:
        case Number(value, None) if value.is_integer():
            return [_Term(Fraction(value))] if value else []
        case Flow(_, _, inner):
            return _terms(inner)
        case Sum(parts):
            return [term for part in parts for term in _terms(part)]
        case Negation(inner):
            return [term.times(_Term(Fraction(-1))) for term in _terms(inner)]
        case Product(factors):
            found = [_Term()]
            for factor in factors:
                opened = _terms(factor) if isinstance(factor, Flow) else [_factor(factor)]
                found = [one.times(other) for one in found for other in opened]
            return found
        case Quotient(top, bottom):
            return [_factor(top).times(_factor(bottom).inverse())]
    return [_Term(top=(tree,))]


def _factor(tree: Expression) -> _Term:
    terms = _collected(_terms(tree))
    return terms[0] if len(terms) == 1 else _Term(top=(tree,))


def _collected(terms: list[_Term]) -> list[_Term]:
    alike: dict[object, _Term] = {}
    for term in terms:
        kind = (frozenset(Counter(term.top).items()), frozenset(Counter(term.bottom).items()))
        first = alike.get(kind, _Term(Fraction(0), term.top, term.bottom))
        alike[kind] = _Term(first.count + term.count, first.top, first.bottom)
    return [term for term in alike.values() if term.count]


def _sum(terms: list[_Term]) -> Expression:
    """Positive terms lead, and of those the plain ones."""
    ordered = sorted(terms, key=lambda term: (term.count < 0, bool(term.bottom)))
    return add(*(term.tree() for term in ordered))


def ratio(top: Expression, bottom: Expression) -> Expression:
    """`top/bottom`, term by term where that lets something cancel."""
    above, below = _collected(_terms(top)), _collected(_terms(bottom))
    if all(term.count < 0 for term in below):
        minus = _Term(Fraction(-1))
        above, below = ([term.times(minus) for term in terms] for terms in (above, below))
    shared = Counter(below[0].top) if below else Counter()
    for term in (*above, *below):
        shared &= Counter(term.top)
    common = _Term(bottom=tuple(shared.elements()))
    above, below = ([term.times(common) for term in terms] for terms in (above, below))
    if len(below) == 1:
        shares = [term.times(below[0].inverse()) for term in above]
        if sum(bool(share.bottom) for share in shares) <= 1:
            return _sum(shares)
    return divide(_sum(above), _sum(below))


def merged(tree: Expression) -> Expression:
    """With a term that stands twice, as for the two faces of a plate, written as twice the term."""
    parts = tuple(map(merged, children(tree)))
    if isinstance(tree, Product):
        ranked = sorted(parts, key=lambda factor: not is_plain_number(factor))
        return tree if parts == tree.factors else multiply(*ranked)
    if not isinstance(tree, Sum):
        return with_children(tree, parts)
    alike: dict[Expression, list[Expression]] = {}
    for term in parts:
        alike.setdefault(_unlabelled(term), []).append(term)
    return add(*(_times(len(terms), terms[0]) for terms in alike.values()))


def _unlabelled(tree: Expression) -> Expression:
    return tidy(rewrite(tree, lambda n: _unlabelled(n.amount) if isinstance(n, Flow) else None))


def _times(count: int, term: Expression) -> Expression:
    if isinstance(term, Negation | Flow):
        return with_children(term, (_times(count, children(term)[0]),))
    if isinstance(term, Quotient) and count > 1:
        return Quotient(multiply(Number(float(count)), term.top), term.bottom)
    return multiply(Number(float(count)), term) if count > 1 else term


def fourth_root(tree: Expression) -> Expression:
    if isinstance(tree, Power) and tree.exponent == Number(4.0):
        return tree.base
    return tree if is_zero(tree) else Power(tree, QUARTER)


def inserted_into(tree: Expression, formulas: Mapping[str, Expression]) -> Expression:
    """With the formulas for their names, and no fourth root raised to the fourth."""

    def plain(node: Expression) -> Expression | None:
        match node:
            case Power(Power(base, root), Number(4.0)) if root == QUARTER:
                return base
        return None

    return tidy(rewrite(substitute(tree, formulas), plain))


def without_factor(tree: Expression, factor: Expression) -> Expression:
    """`tree/factor`, cancelled in place, so that the flows keep their labels and brackets."""
    cancelled = _cancelled(tree, factor)
    return divide(tree, factor) if cancelled is None else cancelled


def _cancelled(tree: Expression, factor: Expression) -> Expression | None:
    if factor == ONE or is_zero(tree):
        return tree
    if tree == factor:
        return ONE
    match tree:
        case Sum(terms):
            parts = [_cancelled(term, factor) for term in terms]
            if any(part is not None for part in parts):
                return add(*(without_factor(term, factor) for term in terms))
        case Negation() | Flow() if (inner := _cancelled(children(tree)[0], factor)) is not None:
            return with_children(tree, (inner,))
        case Product(factors):
            for place, each in sorted(enumerate(factors), key=lambda pair: pair[1] != factor):
                if (rest := _cancelled(each, factor)) is not None:
                    return multiply(*factors[:place], rest, *factors[place + 1 :])
    return None
