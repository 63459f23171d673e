"""A function of one variable, multiplied out: a sum of coefficients times powers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from fractions import Fraction

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.symbolic.rational import Intractable
from heatquiz.notation.algebra import add, divide, is_zero, multiply, negate, subtract, tidy
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Call,
    Expression,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    names_in,
    with_children,
)
from heatquiz.records import record

Factors = Mapping[Expression, Expression]
"""The exponent of each base that holds the variable."""

_MOST_TERMS = 64
_HIGHEST_POWER = 6
_LARGEST_DENOMINATOR = 12
_HALF = Quotient(ONE, Number(2.0))


@record
class Term:
    coefficient: Expression
    factors: Factors

    def times(self, other: Term) -> Term:
        factors = dict(self.factors)
        for base, exponent in other.factors.items():
            factors[base] = folded(add(factors.get(base, ZERO), exponent))
        kept = {base: exponent for base, exponent in factors.items() if not is_zero(exponent)}
        return Term(multiply(self.coefficient, other.coefficient), kept)

    def inverse(self) -> Term:
        factors = {base: folded(negate(exponent)) for base, exponent in self.factors.items()}
        return Term(divide(ONE, self.coefficient), factors)

    def tree(self) -> Expression:
        return multiply(self.coefficient, *(Power(*pair) for pair in self.factors.items()))


def constant(tree: Expression) -> float | None:
    """Its value, if it has one without any name."""
    with suppress(HeatQuizError, TypeError):
        return None if names_in(tree) else float(evaluate(tree, {}))
    return None


def folded(tree: Expression) -> Expression:
    """With 1 for exp(0), 0 for cos(π/2), and the like."""
    if isinstance(tree, Name) or (isinstance(tree, Number) and tree.value >= 0):
        return tree
    tree = with_children(tree, tuple(map(folded, children(tree))))
    value = constant(tree)
    if value is None or not math.isfinite(value):
        return _plainer(tidy(tree))
    fraction = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    # Only a call leaves rounding where zero is meant: a small number is just small.
    if not math.isclose(fraction, value, rel_tol=1e-14, abs_tol=1e-15 * isinstance(tree, Call)):
        return tidy(tree)
    size = divide(*(Number(float(n)) for n in abs(fraction).as_integer_ratio()))
    return negate(size) if fraction < 0 else size


def _plainer(tree: Expression) -> Expression:
    match tree:
        case Power(base, exponent) if is_zero(exponent) or base == ONE:
            return ONE
        case Power(base, Negation(exponent)):
            return divide(ONE, tidy(Power(base, exponent)))
        case Power(base, _) if is_zero(base):
            return ZERO
        case Quotient(top, Negation(bottom)):
            return negate(divide(top, bottom))
        case Sum(terms) if len(numbers := [t for t in terms if not names_in(t)]) > 1:
            return add(*filter(names_in, terms), folded(Sum(tuple(numbers))))
    return tree


def terms_of(tree: Expression, x: Name) -> list[Term]:
    if x.id not in names_in(tree):
        return [] if is_zero(tree) else [Term(tree, {})]
    match tree:
        case Sum(parts):
            return _collected(term for part in parts for term in terms_of(part, x))
        case Negation(inner):
            return [Term(negate(term.coefficient), term.factors) for term in terms_of(inner, x)]
        case Product(factors):
            return _product([terms_of(factor, x) for factor in factors])
        case Quotient(top, bottom):
            return _product([terms_of(top, x), _raised(bottom, Negation(ONE), x)])
        case Power(base, exponent) if x.id not in names_in(exponent):
            return _raised(base, folded(exponent), x)
        case Call("sqrt", (radicand,)):
            return _raised(radicand, _HALF, x)
    return [Term(ONE, {tree: ONE})]


def _collected(terms: Iterable[Term]) -> list[Term]:
    alike: dict[frozenset[tuple[Expression, Expression]], Term] = {}
    for term in terms:
        kind = frozenset(term.factors.items())
        before = alike[kind].coefficient if kind in alike else ZERO
        alike[kind] = Term(add(before, term.coefficient), term.factors)
    return list(alike.values())


def _product(sums: list[list[Term]]) -> list[Term]:
    if math.prod(map(len, sums)) > _MOST_TERMS:
        raise Intractable("too many terms")
    found = [Term(ONE, {})]
    for terms in sums:
        found = [one.times(other) for one in found for other in terms]
    return found


def _raised(base: Expression, exponent: Expression, x: Name) -> list[Term]:
    n = constant(exponent)
    if isinstance(base, Power) and x.id not in names_in(base.exponent):
        return _raised(base.base, folded(multiply(base.exponent, exponent)), x)
    terms = terms_of(base, x)
    # (x/L)ⁿ stays whole, as 1/Lⁿ would not cancel again.
    if len(terms) == 1 and (n is not None or terms[0].coefficient == ONE):
        factors = {b: folded(multiply(own, exponent)) for b, own in terms[0].factors.items()}
        return [Term(folded(Power(terms[0].coefficient, exponent)), factors)]
    if n is not None and n.is_integer() and 0 <= n <= _HIGHEST_POWER:
        return _product([terms] * int(n))
    return [Term(ONE, {base: exponent})]


def derivative(tree: Expression, x: Name) -> Expression:
    """Raises `Intractable` at any function but the usual ones."""
    slopes = []
    for term in terms_of(tree, x):
        for base, exponent in term.factors.items():
            rest = Term(term.coefficient, {**term.factors, base: folded(subtract(exponent, ONE))})
            slopes.append(multiply(exponent, rest.tree(), _slope(base, x)))
    return folded(add(*slopes))


def _slope(base: Expression, x: Name) -> Expression:
    match base:
        case Name():
            return ONE
        case Sum() | Product() | Quotient() | Negation():
            return derivative(base, x)
        case Call("exp", (inner,)):
            return multiply(base, derivative(inner, x))
        case Call("sin", (inner,)):
            return multiply(Call("cos", (inner,)), derivative(inner, x))
        case Call("cos", (inner,)):
            return negate(multiply(Call("sin", (inner,)), derivative(inner, x)))
        case Call("ln", (inner,)):
            return divide(derivative(inner, x), inner)
    raise Intractable("a derivative that is not in the table")
