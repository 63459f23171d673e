"""Writing a quotient of polynomials as a lecturer would: short, and with positive brackets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import TYPE_CHECKING

from heatquiz.exercise.symbolic.polynomial import (
    Polynomial,
    by_power,
    collected,
    exponent_in,
    monomial,
    powers_in,
    scaled,
    variables_of,
)
from heatquiz.exercise.symbolic.rational import Intractable, Rational
from heatquiz.notation.algebra import (
    add,
    divide,
    is_plain_number,
    multiply,
    negate,
    power,
    signed_terms,
)
from heatquiz.notation.tree import (
    ONE,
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
)
from heatquiz.scene.naming import PROPERTIES

if TYPE_CHECKING:
    from heatquiz.exercise.symbolic.ring import Ring

_ORDER_OF_FACTORS = ("pi", "eps", "alpha", "rho", "tau", "sigma", "h", "k", "A", "Phi", "F")
_SHARES = (*PROPERTIES, "Phi", "F")
_MOST_TERMS = 400
_FEW_TERMS = 24
_THOROUGH_SUMS = 600
"""After this many sums, each further one is grouped in the first way that comes."""
_MOST_DIVISORS = 6
_LARGEST_DENOMINATOR = 16


def size_of(tree: Expression) -> float:
    """How much there is to read: about one for each name."""
    match tree:
        case Name():
            return 1.0
        case Number(value):
            return 0.2 if value == 1 else 0.2 + 0.1 * len(f"{value:g}")
        case Sum((Number(1), Negation(Name() as share))) if _head(share) in PROPERTIES:
            return 1.05  # A reflectivity, which reads as one name.
    parts = children(tree)
    brackets = 0.1 if isinstance(tree, Sum | Quotient) else 0.0
    if parts and isinstance(parts[0], Negation) and isinstance(tree, Sum | Quotient):
        brackets += 1.0
    if isinstance(tree, Product | Quotient):
        brackets += 0.3 * sum(isinstance(part, Quotient) for part in parts)
    return brackets + sum(map(size_of, parts))


def in_order(tree: Expression) -> Expression:
    """With no minus in front where a difference can be turned, and with numbers before names."""
    match tree:
        case Negation(Sum()) | Sum((Negation(), *_)):
            terms = sorted(signed_terms(tree), key=lambda term: isinstance(term, Negation))
            return tree if isinstance(terms[0], Negation) else add(*terms)
        case Negation(Quotient(top, bottom)) | Quotient(Negation(top), bottom):
            if not isinstance(turned := in_order(Negation(top)), Negation):
                return Quotient(turned, bottom)
        case Negation(Product((*others, Sum((first, Negation(second)))))) if first != ONE:
            return multiply(*others, add(second, negate(first)))
        case Product(factors):
            return Product(tuple(sorted(factors, key=lambda factor: not is_plain_number(factor))))
    return tree


def number_tree(number: Fraction) -> Expression:
    top, bottom = _above_and_below(number)
    return divide(top, bottom)


def _above_and_below(number: Fraction) -> tuple[Expression, Expression]:
    if not 1e-200 < abs(number) < 1e200 and number:
        raise Intractable("too large a number")
    decimal = f"{float(number):.6g}"
    is_exact = Fraction(decimal) == number
    if number.denominator > (_LARGEST_DENOMINATOR if is_exact else 1e4):
        return Number(float(f"{float(number):.15g}")), ONE
    return Number(float(number.numerator)), Number(float(number.denominator))


def _head(tree: Expression) -> str:
    return tree.id.split("_")[0] if isinstance(tree, Name) else ""


def _rank(factor: Expression) -> tuple[int, tuple[str, ...]]:
    base = factor.base if isinstance(factor, Power) else factor
    if (head := _head(base)) in _ORDER_OF_FACTORS:
        return _ORDER_OF_FACTORS.index(head), names_in(base)
    is_remainder = isinstance(base, Sum) and base.terms[0] == ONE and len(base.terms) <= 3
    if is_remainder and all(_head(Name(name)) in PROPERTIES for name in names_in(base)):
        return _ORDER_OF_FACTORS.index("rho"), ()
    return len(_ORDER_OF_FACTORS) + (2 if not head else head in ("T", "Q")), ()


def _sum(*parts: Expression) -> Expression:
    """What is added comes first, then the order of the names; numbers come last if subtracted."""

    def place(term: Expression) -> tuple[bool, bool, list[str]]:
        names, is_subtracted = names_in(term), isinstance(term, Negation)
        owners = [name.partition("_")[2] for name in names]
        return is_subtracted, is_subtracted != bool(names), owners[-1:] if len(names) < 2 else ["~"]

    return add(*sorted((term for part in parts for term in signed_terms(part)), key=place))


class Writer:
    def __init__(self, ring: Ring) -> None:
        self._ring = ring
        self._sums: dict[Polynomial, Expression] = {}
        self._remembered: dict[Polynomial, Expression] = {}

    def remember(self, rational: Rational, tree: Expression) -> None:
        """A sum as its author wrote it, to be used unless there is a shorter way."""
        is_one_factor = list(rational.factors.values()) == [1] and abs(rational.number) == 1
        if isinstance(tree, Sum) and is_one_factor:
            own = scaled(next(iter(rational.factors)), int(rational.number))
            self._remembered.setdefault(own, tree)

    def tree(self, rational: Rational) -> Expression:
        return min(map(self._quotient, (rational, *self._as_resistances(rational))), key=size_of)

    def _as_resistances(self, rational: Rational) -> Iterator[Rational]:
        """ε₁ ε₂/(ε₁ + ε₂ − ε₁ ε₂) as 1/(1/ε₁ + 1/ε₂ − 1), and the like."""
        below = [f for f, exponent in rational.factors.items() if exponent == -1 and len(f) > 2]
        if len(below) != 1 or len(below[0]) > _FEW_TERMS:
            return
        above = [f for f, exponent in rational.factors.items() if exponent > 0 and len(f) == 1]
        shared = [v for f in above for v in variables_of(f) if v in variables_of(below[0])]
        shares = [v for v in shared if _head(self._ring.atoms[v]) in _SHARES]
        others = [v for v in shared if v not in shares][:_MOST_DIVISORS]
        for left_out in range(min(len(others), 2) + 1):
            for chosen in combinations(others, len(others) - left_out):
                if shares or chosen:
                    yield self._divided_through(rational, below[0], (*shares, *chosen))

    def _divided_through(
        self, rational: Rational, below: Polynomial, variables: Sequence[int]
    ) -> Rational:
        factors = Counter(rational.factors)
        del factors[below]
        for variable in variables:
            alone = ((monomial(variable), 1),)
            count = min(factors[alone], max(by_power(below, variable)))
            factors[alone] -= count
            inverse = self._ring.variable(Quotient(ONE, self._ring.atoms[variable]))
            taken = [min(exponent_in(product, variable), count) for product, _ in below]
            below = collected(
                (product - monomial(variable, n) + monomial(inverse, count - n), coefficient)
                for (product, coefficient), n in zip(below, taken, strict=True)
            )
        return Rational(rational.number, {**{f: n for f, n in factors.items() if n}, below: -1})

    def _quotient(self, rational: Rational) -> Expression:
        factors, number = [], rational.number
        for factor, exponent in rational.factors.items():
            if len(factor) > 1 and self._is_better_turned(factor):
                factor, number = scaled(factor, -1), -number if exponent % 2 else number
            factors.append((factor, exponent))
        for place, (factor, exponent) in enumerate(factors):
            if number < 0 and exponent == 1 and self._is_a_difference(factor):
                factors[place], number = (scaled(factor, -1), 1), -number
        above: list[Expression] = []
        below: list[Expression] = []
        for factor, exponent in sorted(factors):
            base = self._sum(factor) if len(factor) > 1 else self._atom(factor)
            if isinstance(base, Quotient) and base.top == ONE:
                base, exponent = base.bottom, -exponent
            (above if exponent > 0 else below).append(power(base, abs(exponent)))
        top, bottom = _above_and_below(abs(number))
        size = divide(
            multiply(top, *sorted(above, key=_rank)), multiply(bottom, *sorted(below, key=_rank))
        )
        return negate(size) if number < 0 else size

    def _atom(self, factor: Polynomial) -> Expression:
        return self._ring.atoms[variables_of(factor)[0]]

    def _is_better_turned(self, factor: Polynomial) -> bool:
        is_mixed = any(coefficient < 0 for _, coefficient in factor)
        return is_mixed and self._ring.is_negative(factor)

    def _is_a_difference(self, factor: Polynomial) -> bool:
        """Of flows or temperatures, whose sign may be turned; 1 − ε stays as it is."""
        heads = (_head(self._ring.atoms[variable]) for variable in variables_of(factor))
        return any(c < 0 for _, c in factor) and any(head not in _SHARES for head in heads)

    def _sum(self, polynomial: Polynomial) -> Expression:
        if len(polynomial) > _MOST_TERMS:
            raise Intractable("too many terms")
        if polynomial not in self._sums:
            self._sums[polynomial] = min(self._groupings(polynomial), key=size_of)
        best, remembered = self._sums[polynomial], self._remembered.get(polynomial)
        return remembered if remembered and size_of(remembered) <= size_of(best) + 0.5 else best

    def _piece(self, polynomial: Polynomial) -> Expression:
        return self._quotient(Rational.of(polynomial))

    def _groupings(self, polynomial: Polynomial) -> Iterator[Expression]:
        counts = Counter(v for product, _ in polynomial for v, _ in powers_in(product))
        repeated = [variable for variable, count in counts.most_common() if count > 1]
        if len(polynomial) <= _FEW_TERMS or not repeated:
            yield self._term_by_term(polynomial)
        is_thorough = len(polynomial) <= _FEW_TERMS and len(self._sums) < _THOROUGH_SUMS
        # Temperatures and flows head the terms of a sum more naturally than properties do.
        repeated.sort(key=lambda v: _head(self._ring.atoms[v]) not in ("T", "Q"))
        for variable in repeated[: 6 if is_thorough else 1]:
            having = tuple(term for term in polynomial if exponent_in(term[0], variable))
            rest = tuple(term for term in polynomial if not exponent_in(term[0], variable))
            yield _sum(self._piece(rest), self._piece(having))
            groups = by_power(polynomial, variable)
            is_share = _head(self._ring.atoms[variable]) in _SHARES
            if is_thorough and is_share and groups.keys() == {0, 1}:
                # a + b ε is (a + b) ε + a (1 − ε): what is emitted, and what is reflected.
                emitted = scaled(collected((*groups[0], *groups[1])), 1, monomial(variable))
                if len(emitted) + len(rest) < len(polynomial):
                    reflected = collected((*rest, *scaled(rest, -1, monomial(variable))))
                    yield _sum(self._piece(emitted), self._piece(reflected))

    def _term_by_term(self, polynomial: Polynomial) -> Expression:
        return _sum(*(self._piece((term,)) for term in reversed(polynomial)))
