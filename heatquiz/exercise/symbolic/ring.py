"""Trees as quotients of polynomials, whose variables are names, roots and calls."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.symbolic.polynomial import (
    Polynomial,
    monomial,
    powers_in,
)
from heatquiz.exercise.symbolic.rational import Intractable, Rational, total
from heatquiz.exercise.symbolic.writing import Writer, in_order, number_tree, size_of
from heatquiz.notation.algebra import negate, signed_terms, tidy
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import (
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
from heatquiz.scene.model import State

_HIGHEST_POWER = 16
_ROOTS = {"sqrt": 2, "cbrt": 3}
_HIGHEST_ROOT = 4
_LARGEST_BASE = 20
"""300⁴ says more than 8100000000."""
_NOISE = 1e-7
_WORTH_REGROUPING = 0.68
"""A sum keeps its terms, which are flows of energy, unless it shrinks to this share."""


class Ring:
    """The variables of one derivation. The states tell signs, and what is zero in fact."""

    def __init__(self, states: Sequence[State]) -> None:
        self.states = states
        self.atoms: list[Expression] = []
        self._numbers: dict[Expression, int] = {}
        self._values: dict[int, list[float]] = {}
        self._roots: dict[int, tuple[int, Rational]] = {}
        self._rationals: dict[Expression, Rational] = {}
        self._shortest: dict[Expression, Expression] = {}
        self.writer = Writer(self)

    def variable(self, atom: Expression) -> int:
        if atom not in self._numbers:
            self._numbers[atom] = len(self.atoms)
            self.atoms.append(atom)
        return self._numbers[atom]

    def values_of(self, tree: Expression) -> list[float]:
        """In each state; NaN where it has none."""
        values = []
        for state in self.states:
            try:
                values.append(float(evaluate(tree, state)))
            except (HeatQuizError, TypeError):
                values.append(math.nan)
        return values

    def _terms_in(self, polynomial: Polynomial, place: int) -> list[float]:
        def value(variable: int) -> float:
            if variable not in self._values:
                self._values[variable] = self.values_of(self.atoms[variable])
            return self._values[variable][place]

        try:
            return [c * math.prod(value(v) ** e for v, e in powers_in(m)) for m, c in polynomial]
        except OverflowError:
            return [math.nan]

    def is_negative(self, polynomial: Polynomial) -> bool:
        return sum(self._terms_in(polynomial, 0)) < 0

    def vanishes(self, polynomial: Polynomial) -> bool:
        each = (self._terms_in(polynomial, place) for place in range(len(self.states)))
        return all(abs(sum(terms)) <= _NOISE * sum(map(abs, terms)) for terms in each)

    def rational(self, tree: Expression) -> Rational:
        if tree not in self._rationals:
            self._rationals[tree] = self.reduced(self._converted(tree))
        return self._rationals[tree]

    def _converted(self, tree: Expression) -> Rational:
        match tree:
            case Number(value) if math.isfinite(value):
                return Rational(Fraction(f"{value:.15g}"))
            case Negation(operand):
                return -self.rational(operand)
            case Sum(terms):
                return total([self.rational(term) for term in terms])
            case Product(factors):
                return math.prod(map(self.rational, factors), start=Rational(Fraction(1)))
            case Quotient(top, bottom):
                return self.rational(top) / self.rational(bottom)
            case Call(function, (radicand,)) if function in _ROOTS:
                return self.root(self.rational(radicand), _ROOTS[function])
            case Power(Number(value), _) if value > _LARGEST_BASE:
                pass
            case Power(base, exponent) if not (power := self.rational(exponent)).factors:
                whole, degree = power.number.as_integer_ratio()
                if abs(whole) <= _HIGHEST_POWER and degree <= _HIGHEST_ROOT:
                    return self.root(self.rational(base), degree) ** whole
        return self._atom(with_children(tree, tuple(map(self.shortest, children(tree)))))

    def _atom(self, tree: Expression) -> Rational:
        return Rational.of(((monomial(self.variable(tree)), 1),))

    def root(self, radicand: Rational, degree: int) -> Rational:
        """The positive root, with whole powers of positive names taken out."""
        if degree == 1 or not radicand.number:
            return radicand
        whole: dict[Polynomial, int] = {
            factor: exponent // degree
            for factor, exponent in radicand.factors.items()
            if exponent % degree == 0 and len(factor) == 1 and not self.is_negative(factor)
        }
        size = abs(radicand.number)
        number = Fraction(*(round(min(n, 10**12) ** (1 / degree)) for n in size.as_integer_ratio()))
        outside = Rational(number if number**degree == size else Fraction(1), whole)
        inside = radicand / outside**degree
        if inside == Rational(Fraction(1)):
            return outside
        under = self.writer.tree(inside)
        exponent = number_tree(Fraction(1, degree))
        atom = Call("sqrt", (under,)) if degree == 2 else Power(under, exponent)
        self._roots[self.variable(atom)] = (degree, inside)
        return outside * self._atom(atom)

    def reduced(self, rational: Rational) -> Rational:
        """With no root raised as high as its degree."""
        for variable in sorted(self._roots.keys() & rational.variables, reverse=True):
            degree, radicand = self._roots[variable]
            alone = ((monomial(variable), 1),)
            if wholes := int(rational.factors.get(alone, 0) / degree):
                rational *= (radicand / Rational.of(alone) ** degree) ** wholes
            rational = rational.with_value(variable, degree, radicand)
        return rational

    def shortest(self, tree: Expression) -> Expression:
        """The tree as it stands, but for the pieces that get shorter by cancelling."""
        if isinstance(tree, Name | Number):
            return tree
        if tree not in self._shortest:
            parts = (
                self._term(c) if isinstance(tree, Sum) else self.shortest(c) for c in children(tree)
            )
            best = in_order(tidy(with_children(tree, tuple(parts))))
            if isinstance(best, Call) and best.function == "abs":
                best = self._without_abs(best)
            with suppress(Intractable):
                rational = self.rational(best)
                self.writer.remember(rational, best)
                other = self.writer.tree(rational)
                share = _WORTH_REGROUPING if self._only_regroups(best, other) else 0.999
                if size_of(other) < share * size_of(best):
                    best = other
            self._shortest[tree] = best
        return self._shortest[tree]

    def _term(self, term: Expression) -> Expression:
        """A loss stays a loss: − h (T − T∞) is not turned into + h (T∞ − T)."""
        if isinstance(term, Negation):
            return negate(self.shortest(term.operand))
        return self.shortest(term)

    def _without_abs(self, call: Call) -> Expression:
        """A geometry writes it wherever it cannot tell the sign; the states can."""
        inner = call.arguments[0]
        values = self.values_of(inner)
        if all(value > 0 for value in values):
            return inner
        return in_order(negate(inner)) if all(value < 0 for value in values) else call

    def _only_regroups(self, tree: Expression, other: Expression) -> bool:
        """Nothing cancels or is gathered, and it is not a difference like σ (T₁⁴ − T₂⁴)."""
        if not isinstance(tree, Sum) or len(names_in(other)) < len(names_in(tree)):
            return False
        is_difference = len(tree.terms) == 2 and isinstance(tree.terms[1], Negation)
        if is_difference and not isinstance(other, Sum):
            return False
        terms = [frozenset(self.rational(term).factors.items()) for term in signed_terms(tree)]
        return len(set(terms)) == len(terms)
