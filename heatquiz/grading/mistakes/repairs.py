"""Undoing a mistake in a typed formula or balance: if that makes it right, the mistake was made.

These slips can be made in one place of an answer and not in the next, which no alteration of the
model reproduces.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from heatquiz.exercise.problem import Problem
from heatquiz.grading.agreement import Claim
from heatquiz.grading.mistakes.catalogue import BY_ID, Mistake
from heatquiz.grading.mistakes.view_factors import reversed_factors
from heatquiz.notation.algebra import power, subtract
from heatquiz.notation.tree import (
    Expression,
    Name,
    Negation,
    Number,
    Power,
    Sum,
    names_in,
    rewrite,
    substitute,
)

_MOST_ALONE = 8


def repairs(problem: Problem, claim: Claim) -> Iterator[tuple[Mistake, Claim]]:
    left, right = rewrite(claim.left, _powers_apart), rewrite(claim.right, _powers_apart)
    if (left, right) != (claim.left, claim.right):
        yield BY_ID["difference-to-the-fourth"], replace(claim, left=left, right=right)
    for turned in _turned_factors(problem, (*names_in(claim.left), *names_in(claim.right))):
        left, right = substitute(claim.left, turned), substitute(claim.right, turned)
        yield BY_ID["view-factor-reversed"], replace(claim, left=left, right=right)


def _powers_apart(node: Expression) -> Expression | None:
    match node:
        case Power(Sum((Name() as hot, Negation(Name() as cold))), Number(4.0)):
            return subtract(power(hot, 4), power(cold, 4))
    return None


def _turned_factors(problem: Problem, typed: tuple[str, ...]) -> list[dict[str, Expression]]:
    """All the typed view factors the other way round, and each of them alone."""
    mirrors = reversed_factors(problem)
    turned: dict[str, Expression] = {
        name: mirrors[factor]
        for name in typed
        if (factor := problem.aliases.get(name, name)) in mirrors
    }
    alone = [{name: mirror} for name, mirror in turned.items()][:_MOST_ALONE]
    return [turned, *alone] if len(alone) > 1 else alone
