"""One equation worked out: in symbols, with its numbers inserted, and as a value."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from heatquiz.exercise.solution.laws import is_physics, meaning, spelt_out
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.rounding import EXACT_DIGITS, quantity
from heatquiz.exercise.solution.subtotals import SHORT, on_the_way
from heatquiz.exercise.solution.working import Equality, Working, equal, figure, is_figure, size
from heatquiz.notation.algebra import add, negate, signed_terms
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.style import Style
from heatquiz.notation.tree import (
    CONSTANT_NAMES,
    ZERO,
    Call,
    Expression,
    Name,
    Negation,
    Number,
    Quotient,
    Relation,
    Sum,
    bound_name,
    children,
    names_in,
    rewrite,
    substitute,
    with_children,
)
from heatquiz.notation.typeset import typeset
from heatquiz.notation.units import si_unit

_OF_ANGLES = ("sin", "cos", "tan", "cot")
_FORMS = {
    "integrate": "integrate(f, x, a, b) is the integral of f over x from a to b",
    "each": "each(f, x, list) is the list of the values of f, with x from the list",
    "interpolate": "interpolate(x, xs, ys) reads the table along a straight line between two rows",
    "ceil": "ceil rounds up to a whole number",
    "floor": "floor rounds down to a whole number",
}


def root_sides(subject: Expression, right: Expression) -> tuple[Expression, Expression] | None:
    """For a name that `solve` defines, the equation that it is the root of."""
    match subject, right:
        case Name(), Call("solve", (equation, Name(variable), *_)):
            equation = substitute(equation, {variable: subject})
            return (
                (equation.left, equation.right)
                if isinstance(equation, Relation)
                else (equation, ZERO)
            )
    return None


@dataclass
class Worked:
    """`before` names the laws, and works out the calls that stand inside the equation."""

    before: list[Working]
    subject: Expression
    symbols: Expression
    numbers: tuple[Expression, ...]

    def in_numbers(self) -> Equality:
        return equal(self.subject, *self.numbers)

    def in_full(self) -> Equality:
        return equal(self.subject, self.symbols, *self.numbers)


@dataclass
class Inserter:
    restatement: Restatement
    style: Style
    _said: set[object] = field(default_factory=set)
    """A law is named once on a page, and a call is worked out once."""

    def worked(self, subject: Expression, right: Expression) -> Worked:
        before: list[Working] = []
        call, right = right, self._opened(right, before, is_whole=True)
        before += self.calls(right)
        inserted = self.inserted(right)
        if isinstance(call, Call) and size(right) > SHORT and (formula := self._with_values(call)):
            inserted = self.inserted(formula)
        is_special = any(map(self.restatement.units.is_special, names_in(Sum((subject, right)))))
        has_stops = not is_special or isinstance(right, Call)
        stops = on_the_way(self.restatement.state, right, self.inserted) if has_stops else ()
        numbers = (inserted, *stops, figure(subject))
        return Worked(before, subject, right, numbers)

    def _with_values(self, call: Call) -> Expression | None:
        """A long formula reads better with a number for each of its arguments."""
        self._said.add(call)
        arguments = tuple(figure(x) if size(x) > 1 else x for x in call.arguments)
        return self._formula(Call(call.function, arguments))

    def lines(self, subject: Expression, right: Expression) -> list[Working]:
        if sides := root_sides(subject, right):
            return self._root(subject, *sides)
        worked = self.worked(subject, right)
        return [*worked.before, worked.in_full()]

    def calls(self, tree: Expression, unknown: Collection[str] = ()) -> list[Working]:
        lines = []
        for call in self._inner_calls(tree, unknown):
            if call not in self._said:
                self._said.add(call)
                lines += self.lines(call, call)
        return lines

    def in_symbols(self, right: Expression) -> tuple[list[Working], Expression]:
        """The laws in it by name, and the tree with their formulas."""
        before: list[Working] = []
        return before, self._opened(right, before, is_whole=True)

    def inserted(self, tree: Expression, unknown: Collection[str] = ()) -> Expression:
        """σ and π stay letters, which keeps the lines short."""
        calls = self._inner_calls(tree, unknown)

        def insert(node: Expression, kept: frozenset[str], own_units: bool) -> Expression:
            if is_figure(node):
                return node
            if node in calls:
                return figure(node)
            if isinstance(node, Name):
                return node if node.id in kept else self._number(node, own_units)
            if isinstance(node, Number) and node.unit and node.unit.offset:
                return Number(node.value, si_unit(node.unit.dimension))
            if self._is_in_degrees(node, kept):
                return rewrite(node, lambda n: self._as_given(n) if isinstance(n, Name) else None)
            if isinstance(node, Call):
                own_units = node.function in _OF_ANGLES or is_physics(node)
            if isinstance(node, Quotient) and isinstance(node.bottom, Number) and node.bottom.unit:
                own_units = isinstance(node.top, Name)
            inner = kept | {variable} if (variable := bound_name(node)) else kept
            return with_children(node, tuple(insert(c, inner, own_units) for c in children(node)))

        return insert(tree, CONSTANT_NAMES.union(unknown), own_units=False)

    def _number(self, name: Name, own_units: bool) -> Expression:
        """An angle stays in degrees under a sine, and a wavelength in µm for the table."""
        given, value = self.restatement.problem.givens.get(name.id), self.restatement.state[name.id]
        if own_units and given and not given.unit.offset and not isinstance(value, tuple):
            return self._as_given(name)
        return figure(name)

    def _as_given(self, name: Name) -> Expression:
        unit = self.restatement.problem.givens[name.id].unit
        return quantity(self.restatement.state[name.id], unit, EXACT_DIGITS)

    def _is_in_degrees(self, tree: Expression, kept: Collection[str]) -> bool:
        """A difference of two temperatures that are given in °C needs no kelvin."""
        match tree:
            case Sum((Name(first), Negation(Name(second)))):
                givens = map(self.restatement.problem.givens.get, {first, second} - {*kept})
                celsius = [g for g in givens if g and g.unit.symbol == "°C" and not g.is_difference]
                return len(celsius) == 2
        return False

    def _opened(self, tree: Expression, before: list[Working], is_whole: bool) -> Expression:
        """With the branch of each `if` that holds here, and short laws as their formulas."""
        state = self.restatement.state

        def opened(node: Expression) -> Expression | None:
            if not isinstance(node, Call):
                return None
            if bound_name(node) or any(name not in self._names for name in names_in(node)):
                self._explain(node.function, before)
                return node if bound_name(node) else None
            if node.function == "if":
                condition, then, otherwise = node.arguments
                holds = evaluate(condition, state)
                verdict = "holds" if holds else "does not hold"
                before.append(f"Here {typeset(condition, self.style)} {verdict}.")
                return self._opened(then if holds else otherwise, before, is_whole and node is tree)
            if node.function == "abs":
                inner = self._opened(node.arguments[0], before, is_whole=False)
                turned = add(*map(negate, reversed(signed_terms(inner))))
                return inner if evaluate(inner, state) >= 0 else turned
            formula = self._formula(node)
            if formula and ((is_whole and node is tree) or size(formula) <= SHORT):
                self._say(meaning(node.function, is_spelt_out=True), before)
                return self._opened(formula, before, is_whole=False)
            if not formula:
                self._explain(node.function, before)
            return None

        return rewrite(tree, opened)

    @property
    def _names(self) -> Collection[str]:
        return self.restatement.dimensions

    def _formula(self, call: Call) -> Expression | None:
        if not is_physics(call):
            return None
        return spelt_out(call, self.restatement.state, self.restatement.constants)

    def _explain(self, function: str, before: list[Working]) -> None:
        if function in _FORMS:
            self._say(_FORMS[function], before)
        elif is_physics(Call(function, ())):
            self._say(meaning(function, is_spelt_out=False), before)

    def _say(self, sentence: str, before: list[Working]) -> None:
        if sentence not in self._said:
            self._said.add(sentence)
            before.append(f"{sentence}.")

    def _inner_calls(self, tree: Expression, unknown: Collection[str] = ()) -> list[Expression]:
        """Those that are worth a line of their own."""
        found = []
        for child in () if bound_name(tree) else children(tree):
            is_fixed = not any(name in unknown for name in names_in(child))
            if (is_physics(child) or bound_name(child)) and is_fixed:
                found.append(child)
            else:
                found += self._inner_calls(child, unknown)
        return found

    def _root(self, subject: Expression, left: Expression, right: Expression) -> list[Working]:
        before: list[Working] = []
        sides = [self._opened(side, before, is_whole=False) for side in (left, right)]
        unknown = names_in(subject)
        return [
            *before,
            *self.calls(Relation("=", sides[0], sides[1]), unknown),
            equal(*sides),
            "With the numbers:",
            equal(*(self.inserted(side, unknown) for side in sides)),
            "Trial, iteration or a solver finds the root:",
            equal(subject, figure(subject)),
        ]
