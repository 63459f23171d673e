"""Ridding a quantity of unwanted names, one equation at a time."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction

from heatquiz.exercise.symbolic.polynomial import Polynomial, by_power, variables_of
from heatquiz.exercise.symbolic.rational import Intractable, Rational
from heatquiz.exercise.symbolic.ring import Ring
from heatquiz.notation.tree import Expression, Name, names_in, substitute
from heatquiz.records import record


@record
class Solution:
    """A power of one name, as an equation gives it."""

    name: str
    power: int
    value: Rational

    def tree(self, ring: Ring) -> Expression:
        return ring.writer.tree(ring.root(self.value, self.power))


def names_of(ring: Ring, rational: Rational) -> list[str]:
    return list(dict.fromkeys(n for v in rational.variables for n in names_in(ring.atoms[v])))


def vanishing_factor(ring: Ring, zero: Rational) -> Polynomial | None:
    """The factor that makes an amount zero; none if it is zero identically, or is not zero."""
    factors = (f for f, exponent in zero.factors.items() if exponent > 0 and len(f) > 1)
    return next(filter(ring.vanishes, factors), None)


def solved_for(ring: Ring, zero: Polynomial, name: str) -> Solution | None:
    """Where the name occurs in one power only, and in no root or call."""
    having = [v for v in variables_of(zero) if name in names_in(ring.atoms[v])]
    if [ring.atoms[variable] for variable in having] != [Name(name)]:
        return None
    groups = by_power(zero, having[0])
    power = max(groups)
    if groups.keys() != {0, power} or ring.vanishes(groups[power]):
        return None
    return Solution(name, power, -Rational.of(groups[0]) / Rational.of(groups[power]))


def inserted(ring: Ring, rational: Rational, solution: Solution) -> Rational:
    name, own = solution.name, ring.variable(Name(solution.name))
    inside = [v for v in rational.variables if v != own and name in names_in(ring.atoms[v])]
    for variable in inside:
        atom = substitute(ring.atoms[variable], {name: solution.tree(ring)})
        rational = rational.with_value(variable, 1, ring.rational(atom))
    if own in rational.variables:
        exponents = {n for factor in rational.factors for n in by_power(factor, own)}
        if all(exponent % solution.power == 0 for exponent in exponents):
            rational = rational.with_value(own, solution.power, solution.value)
        else:
            rational = rational.with_value(own, 1, ring.root(solution.value, solution.power))
    return ring.reduced(rational)


def eliminated(
    ring: Ring, target: Rational, zeros: Iterable[Expression], unwanted: Collection[str]
) -> Rational:
    """The target with as many of the unwanted names gone as these equations can take out."""
    left = list(_equations(ring, _rationals(ring, zeros)))
    while step := _next_step(ring, target, left, unwanted):
        used, solution = step
        target = inserted(ring, target, solution)
        others = (_whole(zero) for zero in left if zero != used)
        left = list(dict.fromkeys(_equations(ring, _with(ring, others, solution))))
    return target


def _whole(polynomial: Polynomial) -> Rational:
    return Rational(Fraction(1), {polynomial: 1})


def _rationals(ring: Ring, zeros: Iterable[Expression]) -> Iterator[Rational]:
    for zero in zeros:
        try:
            yield ring.rational(zero)
        except Intractable:
            continue


def _with(ring: Ring, zeros: Iterable[Rational], solution: Solution) -> Iterator[Rational]:
    for zero in zeros:
        try:
            yield inserted(ring, zero, solution)
        except Intractable:
            continue


def _equations(ring: Ring, zeros: Iterable[Rational]) -> Iterator[Polynomial]:
    return filter(None, (vanishing_factor(ring, zero) for zero in zeros))


def _next_step(
    ring: Ring, target: Rational, zeros: list[Polynomial], unwanted: Collection[str]
) -> tuple[Polynomial, Solution] | None:
    """The shortest equation that bears on the target, directly or through others."""
    names = {zero: [n for n in names_of(ring, _whole(zero)) if n in unwanted] for zero in zeros}
    linked = [name for name in names_of(ring, target) if name in unwanted]
    for name in linked:
        linked += {n: None for own in names.values() if name in own for n in own if n not in linked}
    uses = {name: sum(name in own for own in names.values()) for name in linked}
    steps = [(zero, name) for zero in zeros for name in names[zero] if name in uses]
    steps.sort(key=lambda step: ((len(step[0]) - 1) * uses[step[1]], linked.index(step[1])))
    for zero, name in steps:
        if solution := solved_for(ring, zero, name):
            return zero, solution
    return None
