"""Telling a temperature from a difference of two: only the first has an offset in °C or °F."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import DIMENSIONLESS, LENGTH, TEMPERATURE, Dimension
from heatquiz.notation.errors import NotationError
from heatquiz.notation.tree import (
    Call,
    Expression,
    Items,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    bound_name,
    names_in,
    walk,
)

_PASSING = ("abs", "min", "max", "mean", "item", "round", "each", "integrate")
_WIEN = TEMPERATURE * LENGTH
_LEAST_PLAUSIBLE = 200.0


def _is_plausible_temperature(tree: Expression) -> bool:
    match tree:
        case Number(value, unit) if unit:
            return unit.dimension == TEMPERATURE and value >= _LEAST_PLAUSIBLE
    return False


class Temperatures:
    """Counts how many absolute temperatures an expression adds up to: none is a difference.

    T₁ − T₂ and q/h count 0; (T₁ + T₂)/2, T + q/h, b/λ and a fourth root count 1.
    """

    def __init__(self, dimensions: Mapping[str, Dimension | None], differences: Iterable[str]):
        self._dimensions = dimensions
        self._counts = dict.fromkeys(differences, 0.0)
        self._doubtful: set[str] = set()

    @property
    def differences(self) -> frozenset[str]:
        return frozenset(name for name in self._counts if self.is_difference(Name(name)))

    def define(self, name: str, tree: Expression, named_as_difference: bool) -> None:
        """Take in a let; those that it uses must have come before."""
        is_literal = isinstance(tree, Number) and self._dimension(tree) == TEMPERATURE
        self._counts[name] = not named_as_difference if is_literal else self._count(tree)
        if self.is_doubtful(tree) and named_as_difference:
            self._counts[name] = 0
        elif self.is_doubtful(tree):
            self._doubtful.add(name)

    def is_doubtful(self, tree: Expression) -> bool:
        """T − 273.15 K and T (1 − f) may be either, so only words can settle them."""
        match tree:
            case Name(name):
                return name in self._doubtful
            case Sum(terms):
                subtracted = (term.operand for term in terms if isinstance(term, Negation))
                return any(map(_is_plausible_temperature, subtracted))
            case Product(factors) if self._dimension(tree) == TEMPERATURE:
                sums = (f for f in factors if self._dimension(f) == DIMENSIONLESS)
                return any(isinstance(f, Sum) and Negation in map(type, f.terms) for f in sums)
        return False

    def is_difference(self, tree: Expression) -> bool:
        is_temperature = self._dimension(tree) == TEMPERATURE and not isinstance(tree, Number)
        return is_temperature and abs(self._count(tree)) < 1e-9

    def _dimension(self, tree: Expression) -> Dimension | None:
        try:
            return dimension_of(tree, self._dimensions)
        except (NotationError, KeyError):
            return None

    def _is_power_law(self, tree: Expression) -> bool:
        """T₁²/T₂, or a correlation in T^1.5: temperatures alone, none taken from another."""
        if self._dimension(tree) != TEMPERATURE:
            return False
        names = [name for name in names_in(tree) if self._dimension(Name(name)) != DIMENSIONLESS]
        return (
            any(isinstance(node, Power) for node in walk(tree))
            and bool(names)
            and all(self._dimensions.get(n) == TEMPERATURE and self._count(Name(n)) for n in names)
            and not any(
                isinstance(node, Sum) and set(names).intersection(names_in(node))
                for node in walk(tree)
            )
        )

    def _count(self, tree: Expression) -> float:
        count = self._count_by_form(tree)
        return 1 if not count and self._is_power_law(tree) else count

    def _count_by_form(self, tree: Expression) -> float:
        match tree:
            case Name(name):
                return self._counts.get(name, self._dimensions.get(name) in (TEMPERATURE, _WIEN))
            case Number(_, unit):
                # A literal in kelvin inside a formula is far more often a step.
                return bool(unit and (unit.offset or unit.dimension == _WIEN))
            case Negation(operand):
                return -self._count(operand)
            case Sum(terms):
                return self._count_sum(terms)
            case Items((first, *_)) | Call("if", (_, first, _)):
                return self._count(first)
            case Call(function, (first, *_)) if function in _PASSING:
                return self._count(first)
            case Call("solve", (_, _, _, high)) if not isinstance(high, Number):
                return self._count(high)
            case Call() if (bound_name(tree) or "").startswith(("dT", "Delta", "delta")):
                return 0
            case Call() | Power():
                return self._dimension(tree) in (TEMPERATURE, _WIEN)
            case Product(factors):
                return self._count_product(factors)
            case Quotient(top, Number(value, None)) if value:
                return self._count(top) / value
            case Quotient(top, _):
                if self._dimension(top) == DIMENSIONLESS:
                    return self._dimension(tree) == TEMPERATURE
                return 0 if self._dimension(tree) == DIMENSIONLESS else self._count(top)
        return 0

    def _count_sum(self, terms: tuple[Expression, ...]) -> float:
        counts = [self._count(term) for term in terms]
        # In 273.15[K] + q/h nothing else can be the temperature that the step starts from.
        if not any(counts) and any(map(_is_plausible_temperature, terms)):
            return 1
        return sum(counts)

    def _count_product(self, factors: tuple[Expression, ...]) -> float:
        counts = [self._count(factor) for factor in factors]
        temperatures = [
            count
            for factor, count in zip(factors, counts, strict=True)
            if self._dimension(factor) == TEMPERATURE
        ]
        count = min(temperatures, key=abs) if temperatures else max(counts, key=abs)
        return count * math.prod(f.value for f in factors if isinstance(f, Number) and not f.unit)
