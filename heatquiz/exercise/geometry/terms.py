"""Adding up lengths and areas the way one would by hand: w/2 + w/2 is w."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction

from heatquiz.notation.algebra import add, divide, is_zero, multiply, negate, power
from heatquiz.notation.tree import (
    ONE,
    Call,
    Expression,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
)

PI = Name("pi")


def total(weighted: Iterable[tuple[float, Expression]]) -> Expression:
    """The sum of weight times tree, with like terms collected and subtracted ones last."""
    weights: dict[Expression, float] = defaultdict(float)
    for weight, tree in weighted:
        for factor, term in _terms(tree, weight):
            weights[term] += factor
    kept = sorted(weights.items(), key=lambda item: item[1] < 0)
    return add(*(_scaled(weight, term) for term, weight in kept if weight))


def difference(first: Expression, second: Expression) -> Expression:
    return total([(1, first), (-1, second)])


def times(weight: float, *factors: Expression) -> Expression:
    """A product with its plain numbers gathered in one fraction: 4 π (D/2)² is π D²."""
    return total([(weight, multiply(*factors))])


def ratio(top: Expression, bottom: Expression) -> Expression:
    return ONE if top == bottom else divide(top, bottom)


def hypotenuse(first: Expression, second: Expression) -> Expression:
    if is_zero(first) or is_zero(second):
        return magnitude(add(first, second))
    squares = (power(_unsigned(side), 2) for side in (first, second))
    return Call("sqrt", (total((1, square) for square in squares),))


def magnitude(tree: Expression) -> Expression:
    """The size of a difference. Names stand for positive lengths, so -a - b has the size a + b."""
    terms = _terms(tree, 1)
    if all(isinstance(term, Name | Number) for _, term in terms):
        for sign in (1, -1):
            if all(sign * weight >= 0 for weight, _ in terms):
                return total([(sign, tree)])
    return Call("abs", (_unsigned(tree),))


def _unsigned(tree: Expression) -> Expression:
    return total([(-1, tree)]) if all(weight < 0 for weight, _ in _terms(tree, 1)) else tree


def _terms(tree: Expression, weight: float) -> list[tuple[float, Expression]]:
    match tree:
        case Sum(terms):
            return [found for term in terms for found in _terms(term, weight)]
        case Negation(inner):
            return _terms(inner, -weight)
        case Number(value, unit):
            return [(weight * value, Number(1.0, unit))] if value else []
        case Quotient(top, Number(value, None)) if value:
            return _terms(top, weight / value)
        case Power(base, Number(2, None)):
            factor, rest = _split(base)
            return [(weight * factor**2, power(rest, 2))]
        case Product(factors):
            parts = [_split(part) for part in factors]
            for factor, _ in parts:
                weight *= factor
            return [(weight, multiply(*(rest for _, rest in parts)))] if weight else []
    return [(weight, tree)]


def _split(tree: Expression) -> tuple[float, Expression]:
    """A plain number and the rest. Sums and quantities with units stay whole."""
    terms = _terms(tree, 1)
    if len(terms) != 1 or (isinstance(terms[0][1], Number) and terms[0][1].unit):
        return 1, tree
    return terms[0]


def _scaled(weight: float, term: Expression) -> Expression:
    if weight < 0:
        return negate(_scaled(-weight, term))
    if isinstance(term, Number):
        return Number(weight, term.unit)
    fraction = Fraction(weight).limit_denominator(24)
    if abs(fraction - weight) > 1e-14 * weight:
        return multiply(Number(weight), term)
    top, bottom = map(float, fraction.as_integer_ratio())
    return divide(multiply(Number(top), term), Number(bottom))
