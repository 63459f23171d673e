"""Summation and reciprocity for one scene, written as trees."""

from __future__ import annotations

from heatquiz.notation.algebra import add, divide, multiply, subtract
from heatquiz.notation.tree import ONE, ZERO, Expression, Name, Relation
from heatquiz.scene.description import Scene
from heatquiz.scene.equation import Equation
from heatquiz.scene.naming import name_of

Pair = tuple[str, str]
"""The source and the target of a view factor."""


def area_term(scene: Scene, surface: str) -> Expression:
    """A surface's area as it stands in equations: nothing at all for infinite plates."""
    return ONE if scene.surfaces[surface].area == ONE else Name(name_of("A", surface))


class ViewRules:
    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.pairs = {name: pair for pair, name in scene.view_names.items()}
        self.zero: set[Pair] = set()
        """The factors known to vanish, which the rules leave out."""

    def name(self, pair: Pair) -> str:
        return self.scene.view_names[pair]

    def factor(self, pair: Pair) -> Expression:
        return ZERO if pair in self.zero else Name(self.name(pair))

    def area(self, surface: str) -> Expression:
        return area_term(self.scene, surface)

    def same_area(self, first: str, second: str) -> bool:
        return self.scene.surfaces[first].area == self.scene.surfaces[second].area

    def row(self, source: str) -> list[Pair]:
        targets = (*self.scene.surfaces, *self.scene.surroundings)
        return [(source, target) for target in targets if (source, target) not in self.zero]

    def summation(self, source: str) -> Relation:
        return Relation("=", add(*map(self.factor, self.row(source))), ONE)

    def reciprocity(self, pair: Pair) -> Relation:
        source, target = pair
        there = multiply(self.area(source), Name(self.name(pair)))
        return Relation("=", there, multiply(self.area(target), Name(self.name((target, source)))))

    def by_summation(self, pair: Pair) -> Equation:
        """The factor as what the others of its row leave over."""
        value = subtract(ONE, *(self.factor(other) for other in self.row(pair[0]) if other != pair))
        return self._step(pair, value, "summation", self.summation(pair[0]))

    def by_reciprocity(self, pair: Pair) -> Equation:
        source, target = pair
        value = self.factor((target, source))
        if not self.same_area(source, target):
            value = divide(multiply(self.area(target), value), self.area(source))
        return self._step(pair, value, "reciprocity", self.reciprocity(pair))

    def _step(self, pair: Pair, value: Expression, rule: str, premise: Relation) -> Equation:
        return Equation(self.name(pair), value, "Phi", pair[0], rule=rule, premises=(premise,))
