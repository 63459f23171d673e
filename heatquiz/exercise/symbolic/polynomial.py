"""Polynomials with whole coefficients in numbered variables.

A monomial is one integer with a field of bits for each variable's exponent, so that multiplying
is adding and the order of integers is an order of monomials.
"""

from __future__ import annotations

import math
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache

Term = tuple[int, int]
"""A monomial and its coefficient."""
Polynomial = tuple[Term, ...]
"""The leading term comes first, and zero has no terms."""

UNIT: Polynomial = ((0, 1),)
_BITS = 16
_FIELD = (1 << _BITS) - 1
_CHANCE_DIVISOR = 1 << 20


def monomial(variable: int, exponent: int = 1) -> int:
    return exponent << _BITS * variable


def exponent_in(product: int, variable: int) -> int:
    return product >> _BITS * variable & _FIELD


@lru_cache(maxsize=1 << 14)
def powers_in(product: int) -> tuple[tuple[int, int], ...]:
    """Each variable of a monomial, with its exponent."""
    count = -(-product.bit_length() // _BITS)
    return tuple((v, exponent) for v in range(count) if (exponent := exponent_in(product, v)))


def variables_of(polynomial: Polynomial) -> list[int]:
    present = 0
    for product, _ in polynomial:
        present |= product
    return [variable for variable, _ in powers_in(present)]


def collected(terms: Iterable[Term]) -> Polynomial:
    totals: dict[int, int] = {}
    for product, coefficient in terms:
        totals[product] = totals.get(product, 0) + coefficient
    return tuple(sorted((term for term in totals.items() if term[1]), reverse=True))


def scaled(polynomial: Polynomial, factor: int, product: int = 0) -> Polynomial:
    return tuple((own + product, coefficient * factor) for own, coefficient in polynomial)


def times(first: Polynomial, second: Polynomial) -> Polynomial:
    return collected((m + n, a * b) for m, a in first for n, b in second)


def by_power(polynomial: Polynomial, variable: int) -> dict[int, Polynomial]:
    """The coefficient of each power of one variable."""
    groups: dict[int, list[Term]] = {}
    for product, coefficient in polynomial:
        exponent = exponent_in(product, variable)
        rest = product - monomial(variable, exponent)
        groups.setdefault(exponent, []).append((rest, coefficient))
    return {exponent: tuple(terms) for exponent, terms in groups.items()}


def exact_quotient(top: Polynomial, bottom: Polynomial) -> Polynomial | None:
    if len(top) < len(bottom) - 1 or _probe(top) % (_probe(bottom) or 1):
        return None
    (lead, lead_coefficient), left, found = bottom[0], dict(top), []
    while left:
        product = max(left)
        share, remainder = divmod(left[product], lead_coefficient)
        if remainder or any(exponent_in(product, v) < e for v, e in powers_in(lead)):
            return None
        found.append((product - lead, share))
        for other, coefficient in scaled(bottom, share, product - lead):
            if rest := left.pop(other, 0) - coefficient:
                left[other] = rest
    return tuple(found)


@lru_cache(maxsize=1 << 12)
def factorised(polynomial: Polynomial) -> tuple[int, tuple[tuple[Polynomial, int], ...]]:
    """A whole number, and factors with their exponents.

    Only factors that lack some variable are split off. That is all of them in the equations of
    radiation, which are linear in each quantity, and it leaves T₁⁴ − T₂⁴ in one piece.
    """
    if not polynomial:
        return 0, ()
    number = math.gcd(*(c for _, c in polynomial)) * (1 if polynomial[0][1] > 0 else -1)
    factors: Counter[Polynomial] = Counter()
    common = 0
    for variable, _ in powers_in(polynomial[-1][0]):
        if least := min(exponent_in(product, variable) for product, _ in polynomial):
            factors[((monomial(variable), 1),)] = least
            common += monomial(variable, least)
    rest = tuple((product - common, c // number) for product, c in polynomial)
    for divisor in _possible_divisors(rest):
        if (other := exact_quotient(rest, divisor)) is not None:
            factors[divisor] += 1
            factors.update(dict(factorised(other)[1]))
            return number, tuple(factors.items())
    if rest != UNIT:
        factors[rest] += 1
    return number, tuple(factors.items())


def _possible_divisors(polynomial: Polynomial) -> Iterator[Polynomial]:
    """A factor that lacks a variable divides the coefficient of each of its powers."""
    if len(polynomial) < 4:
        return
    for variable in variables_of(polynomial):
        coefficients = by_power(polynomial, variable).values()
        smallest = min(coefficients, key=len)
        if len(smallest) > 1 and math.gcd(*map(_probe, coefficients)) > _CHANCE_DIVISOR:
            yield from (factor for factor, _ in factorised(smallest)[1] if len(factor) > 1)


def _probe(polynomial: Polynomial) -> int:
    """Its value at large whole numbers: a factor's value divides it."""
    return sum(coefficient * _probe_monomial(product) for product, coefficient in polynomial)


@lru_cache(maxsize=1 << 14)
def _probe_monomial(product: int) -> int:
    values = (
        (zlib.crc32(b"%d" % v) ** 2 % 4294967291 + (1 << 32), e) for v, e in powers_in(product)
    )
    return math.prod(value**exponent for value, exponent in values)
