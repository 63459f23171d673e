"""Whether two expressions have the same value on a state, as far as floating point can tell."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from random import Random
from typing import Any

from heatquiz.errors import HeatQuizError
from heatquiz.notation.algebra import add, negate, signed_terms
from heatquiz.notation.evaluation import compile_expression
from heatquiz.notation.tree import Expression, Number, names_in, rewrite, walk
from heatquiz.records import record
from heatquiz.scene.equation import Values
from heatquiz.scene.magnitude import magnitude, rounding_through
from heatquiz.scene.model import Model, State

_RELATIVE = 1e-8
_ROUNDING = 1e-10
_FEWEST_ROUNDED_DIGITS = 3
_MOST_ROUNDED_LITERALS = 8
_MOST_TERMS = 12
_TINY = 1e-6
_SIGMA_ROUNDING = 7e-5


@record(eq=False)
class Claim:
    """That `left` equals `right`: a formula and its key, or the two sides of a balance."""

    left: Expression
    right: Expression

    @cached_property
    def _sides(self) -> tuple[Callable[[Values], Any], Callable[[Values], Any]]:
        return compile_expression(self.left), compile_expression(self.right)

    @cached_property
    def _size(self) -> Callable[[Values], Any]:
        return compile_expression(magnitude(add(self.left, self.right)))

    @cached_property
    def _nudged(self) -> list[Claim]:
        """The claim with one of its rounded literals, such as 0.333, moved by half a digit."""
        claims = (
            replace(self, **{side: _with_node(tree, literal, Number(literal.value + step))})
            for side, tree in (("left", self.left), ("right", self.right))
            for literal in walk(tree)
            if isinstance(literal, Number) and (step := _half_digit(literal))
        )
        return list(islice(claims, _MOST_ROUNDED_LITERALS))

    def gap(self, state: Values) -> float:
        """Left less right, or NaN if a side has no value."""
        try:
            return float(self._sides[0](state) - self._sides[1](state))
        except (HeatQuizError, TypeError):
            return math.nan

    def holds(self, state: State) -> bool:
        gap = self.gap(state)
        if not math.isfinite(gap):
            return False
        if abs(gap) <= _RELATIVE * abs(self._sides[1](state)):
            return True
        allowed = _ROUNDING * self._size(state)
        allowed += rounding_through(state, add(self.left, self.right), up_to=abs(gap))
        allowed += sum(abs(nudged.gap(state) - gap) for nudged in self._nudged)
        return bool(abs(gap) <= allowed)

    def holds_on(self, states: Iterable[State]) -> bool:
        """On every state, of which there must be at least one."""
        tried = False
        for state in states:
            if not self.holds(state):
                return False
            tried = True
        return tried

    def is_identity(self) -> bool:
        """True of any numbers, and so no statement about the scene."""
        chance, names = Random(0), (*names_in(self.left), *names_in(self.right))
        states = (Model(()).state({n: chance.uniform(0.2, 0.8) for n in names}) for _ in range(3))
        return self.holds_on(states)

    def with_one_sign_changed(self, sides: Sequence[str]) -> Iterator[Claim]:
        for side in sides:
            terms = signed_terms(getattr(self, side))
            for index, term in enumerate(terms[:_MOST_TERMS]):
                yield replace(
                    self, **{side: add(*terms[:index], negate(term), *terms[index + 1 :])}
                )


def _half_digit(literal: Number) -> float:
    if (literal.digits or 0) < _FEWEST_ROUNDED_DIGITS or literal.value.is_integer():
        return 0.0
    place = math.floor(math.log10(abs(literal.value))) - (literal.digits or 0) + 1
    # A multiple of σ, such as 1.4175e-8, carries the rounding of 5.67e-8 as well.
    inherited = _SIGMA_ROUNDING * literal.value if literal.value < _TINY else 0.0
    return 0.5 * 10.0**place + inherited


def _with_node(tree: Expression, old: Expression, new: Expression) -> Expression:
    return rewrite(tree, lambda node: new if node is old else None)
