"""A solution before it is typeset: exact trees, with marks where a number is to be shown."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeGuard

from heatquiz.exercise.solution.page import Table
from heatquiz.notation.tree import Expression, Flow, Name, Number, children, walk
from heatquiz.records import record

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


@record
class Equality:
    sides: tuple[Expression, ...]
    digits: int = DIGITS
    """The fewest significant digits of its figures."""

    @property
    def is_value(self) -> bool:
        """Whether it does no more than state a value."""
        return all(isinstance(side, Name) or is_figure(side) for side in self.sides)


def equal(*sides: Expression) -> Equality:
    return Equality(sides)


Working = str | Equality | Table


def reads_like(one: Expression, other: Expression) -> bool:
    """Whether two equal trees differ only in the order of their symbols."""
    return _symbols(one) == _symbols(other)


def _symbols(tree: Expression) -> Counter[Expression]:
    return Counter(node for node in walk(tree) if isinstance(node, Name | Number))


def ends_in(lines: Sequence[Working], tree: Expression) -> bool:
    equations = [line for line in lines if isinstance(line, Equality)]
    return bool(equations) and reads_like(equations[-1].sides[-1], tree)


@dataclass
class Section:
    title: str
    lines: list[Working] = field(default_factory=list)
