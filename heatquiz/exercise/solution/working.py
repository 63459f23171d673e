"""A solution before it is typeset: exact trees, with marks where a number is to be shown."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeGuard

from heatquiz.exercise.solution.page import Table
from heatquiz.notation.tree import Expression, Flow, Name, children

DIGITS = 4
GAP = Name("…")
"""What a hint leaves for the student to fill in."""
_FIGURE = "figure"


def figure(tree: Expression) -> Expression:
    """Marks a tree that is shown as its value, rounded and with its unit."""
    return Flow(_FIGURE, "", tree)


def is_figure(tree: Expression) -> TypeGuard[Flow]:
    return isinstance(tree, Flow) and tree.role == _FIGURE


def figures_in(tree: Expression) -> list[Expression]:
    """The marked trees, outermost only."""
    if is_figure(tree):
        return [tree.amount]
    return [found for child in children(tree) for found in figures_in(child)]


def size(tree: Expression) -> int:
    """How much there is to read."""
    if is_figure(tree):
        return 1
    return (not isinstance(tree, Flow)) + sum(map(size, children(tree)))


@dataclass(frozen=True)
class Equality:
    sides: tuple[Expression, ...]
    digits: int = DIGITS
    """The fewest significant digits of its figures."""


def equal(*sides: Expression) -> Equality:
    return Equality(sides)


Working = str | Equality | Table


@dataclass
class Section:
    title: str
    lines: list[Working] = field(default_factory=list)
