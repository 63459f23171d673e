"""Numbers as a page shows them: with units, and with digits enough for each line to be true."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.working import DIGITS, Equality, figures_in, is_figure
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import DIMENSIONLESS, TEMPERATURE
from heatquiz.notation.evaluation import Value, compile_expression, evaluate
from heatquiz.notation.numbers import rounded
from heatquiz.notation.tree import Expression, Items, Name, Number, rewrite
from heatquiz.notation.units import Unit
from heatquiz.scene.magnitude import is_rounding_noise, magnitude
from heatquiz.scene.model import State

EXACT_DIGITS = 12
"""Enough to show a given as it was drawn."""
_GIVEN_DIGITS = 6
_MOST_DIGITS = 11
_COLDEST = 100.0
_NOISE = 1e-11


def quantity(value: float, unit: Unit, digits: int, difference: bool = False) -> Number:
    """A value in SI, rounded in the unit that it is shown in."""
    unit = replace(unit, offset=0.0) if difference else unit
    shown = rounded(round(unit.from_si(value), 10) if unit.offset else unit.from_si(value), digits)
    return Number(unit.to_si(shown), unit if unit.symbol else None, digits)


class Rounding:
    """A quantity has the same digits wherever it stands on the page."""

    def __init__(self, restatement: Restatement) -> None:
        self.state, self._dimensions = restatement.state, restatement.dimensions
        self._units, givens = restatement.units, map(Name, restatement.problem.givens)
        self._digits: dict[Expression, int] = dict.fromkeys(givens, _GIVEN_DIGITS)
        self._values: dict[Expression, Value] = {}

    def value(self, tree: Expression) -> Value:
        """Exactly zero where all that is left is the rounding of terms that cancel."""
        if tree not in self._values:
            value = evaluate(tree, self.state)
            if not isinstance(value, tuple) and self._is_noise(tree, value):
                value = 0.0
            self._values[tree] = value
        return self._values[tree]

    def _is_noise(self, tree: Expression, value: float) -> bool:
        if isinstance(tree, Name):
            return tree.id in self.state and is_rounding_noise(self.state, tree.id)
        return abs(value) < _NOISE * self._scale(tree)

    def _scale(self, tree: Expression) -> float:
        return float(evaluate(magnitude(tree), self.state))

    def shown(self, tree: Expression) -> Expression:
        """The tree with a rounded number for each of its figures."""
        return rewrite(tree, lambda node: self._number(node.amount) if is_figure(node) else None)

    def _number(self, tree: Expression) -> Expression:
        value, digits, unit = self.value(tree), self.digits(tree), self._unit(tree)
        if isinstance(value, tuple):
            return Items(tuple(quantity(item, unit, digits) for item in value))
        return quantity(value, unit, digits)

    def _unit(self, tree: Expression) -> Unit:
        return self._units.of(tree, dimension_of(tree, self._dimensions) or DIMENSIONLESS)

    def digits(self, tree: Expression) -> int:
        if tree not in self._digits:
            # The last digit of a temperature must survive the step to °C.
            is_temperature = dimension_of(tree, self._dimensions) == TEMPERATURE
            value = self.value(tree)
            is_hot = is_temperature and isinstance(value, float) and value > _COLDEST
            self._digits[tree] = DIGITS + is_hot
        return self._digits[tree]

    def settle(self, lines: Iterable[Equality]) -> None:
        """From the result backwards, as a line that needs more digits asks them of earlier ones."""
        backwards, before = list(lines)[::-1], None
        # Errors that happened to cancel may no longer do so once another line has had its say.
        while before != self._digits:
            before = dict(self._digits)
            self._settle_once(backwards)

    def _settle_once(self, lines: Iterable[Equality]) -> None:
        for line in lines:
            last = line.sides[-1]
            values = [side.amount for side in line.sides if is_figure(side)]
            self._digits |= dict.fromkeys(values, max(map(self.digits, values), default=0))
            for side in line.sides:
                for tree in figures_in(side):
                    self._digits[tree] = max(self.digits(tree), line.digits)
                if figures_in(side) and not is_figure(side):
                    self._sharpen(side, last.amount if is_figure(last) else None)

    def _sharpen(self, side: Expression, result: Expression | None) -> None:
        """Gives digits to the figures that cost the most, until the side comes to its result."""
        exact = self.value(side)
        trees = [t for t in dict.fromkeys(figures_in(side)) if not isinstance(self.value(t), tuple)]
        if isinstance(exact, tuple):
            return
        digits = DIGITS if result is None else self.digits(result)
        scale = abs(exact) if result is not None and exact else self._scale(side)
        places = {tree: f"#{place}" for place, tree in enumerate(trees)}
        run = compile_expression(rewrite(side, lambda n: _in_place(n, places)))
        values = State(self.state.model, self.state)

        def error(rough: Iterable[Expression]) -> float:
            values.update({name: self.value(tree) for tree, name in places.items()})
            for tree in rough:
                values[places[tree]] = rounded(values[places[tree]], self.digits(tree))
            try:
                return abs(float(run(values)) - exact)
            except HeatQuizError:
                return math.inf

        allowed = 0.5 * 10 ** (1 - digits) * scale
        while error(trees) > allowed:
            blunt = [tree for tree in trees if self.digits(tree) < _MOST_DIGITS]
            if not blunt:
                return
            self._digits[max(blunt, key=lambda tree: error((tree,)))] += 1


def _in_place(node: Expression, places: Mapping[Expression, str]) -> Name | None:
    return Name(places[node.amount]) if is_figure(node) and node.amount in places else None
