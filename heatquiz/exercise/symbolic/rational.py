"""Quotients of polynomials, kept in factors so that they cancel and print well."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from fractions import Fraction

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.symbolic.polynomial import (
    UNIT,
    Polynomial,
    Term,
    by_power,
    collected,
    exact_quotient,
    factorised,
    monomial,
    scaled,
    times,
    variables_of,
)
from heatquiz.records import record

_MOST_PRODUCTS = 20_000
_MOST_TERMS = 1_500
_HIGHEST_POWER = 64
_MOST_BITS = 4_000


class Intractable(HeatQuizError):
    """The algebra would divide by zero, or outgrow any answer that a student could type."""


@record
class Rational:
    """A number times powers of polynomials; those below the line have negative exponents."""

    number: Fraction
    factors: Mapping[Polynomial, int] = field(default_factory=dict)

    @classmethod
    def of(cls, polynomial: Polynomial) -> Rational:
        if len(polynomial) > _MOST_TERMS:
            raise Intractable("too many terms")
        number, factors = factorised(polynomial)
        return cls(Fraction(number), dict(factors))

    @property
    def variables(self) -> list[int]:
        return sorted({variable for factor in self.factors for variable in variables_of(factor)})

    def __neg__(self) -> Rational:
        return Rational(-self.number, self.factors)

    def __pow__(self, exponent: int) -> Rational:
        if not self.number and exponent < 0:
            raise Intractable("a division by zero")
        if max(map(int.bit_length, self.number.as_integer_ratio())) * abs(exponent) > _MOST_BITS:
            raise Intractable("too large a number")
        factors = {factor: own * exponent for factor, own in self.factors.items() if exponent}
        return Rational(self.number**exponent, factors)

    def __mul__(self, other: Rational) -> Rational:
        if not (self.number and other.number):
            return Rational(Fraction(0))
        factors = Counter(self.factors)
        factors.update(other.factors)
        return Rational(self.number * other.number, _cancelled(factors))

    def __truediv__(self, other: Rational) -> Rational:
        return self * other**-1

    def with_value(self, variable: int, power: int, value: Rational) -> Rational:
        """With `value` in place of that power of a variable, as often as it goes."""
        result = Rational(self.number)
        for factor, exponent in self.factors.items():
            groups = by_power(factor, variable)
            if max(groups) < power:
                result *= Rational(Fraction(1), {factor: exponent})
                continue
            own = Rational.of(scaled(UNIT, 1, monomial(variable)))
            terms = [
                Rational.of(rest) * own ** (n % power) * value ** (n // power)
                for n, rest in groups.items()
            ]
            result *= total(terms) ** exponent
        return result


def total(terms: Sequence[Rational]) -> Rational:
    terms = [term for term in terms if term.number]
    if len(terms) < 2:
        return terms[0] if terms else Rational(Fraction(0))
    every = dict.fromkeys(factor for term in terms for factor in term.factors)
    common = {factor: min(term.factors.get(factor, 0) for term in terms) for factor in every}
    scale = math.lcm(*(term.number.denominator for term in terms))
    spread: list[Term] = []
    for term in terms:
        own = ((factor, term.factors.get(factor, 0) - common[factor]) for factor in every)
        spread += scaled(_expanded(own), int(term.number * scale))
    return Rational(Fraction(1, scale), common) * Rational.of(collected(spread))


def _expanded(factors: Iterable[tuple[Polynomial, int]]) -> Polynomial:
    result = UNIT
    for factor, exponent in factors:
        for _ in range(exponent):
            if exponent > _HIGHEST_POWER or len(result) * len(factor) > _MOST_PRODUCTS:
                raise Intractable("too many terms")
            result = times(result, factor)
    return result


def _cancelled(factors: Counter[Polynomial]) -> dict[Polynomial, int]:
    """Split each factor that one on the other side of the line divides."""
    sums = [factor for factor, exponent in factors.items() if exponent and len(factor) > 1]
    for whole in sums:
        for part in sums:
            if factors[whole] * factors[part] < 0 and (rest := exact_quotient(whole, part)):
                exponent = factors.pop(whole)
                for factor, own in ((part, 1), *factorised(rest)[1]):
                    factors[factor] += own * exponent
                return _cancelled(factors)
    return {factor: exponent for factor, exponent in factors.items() if exponent}
