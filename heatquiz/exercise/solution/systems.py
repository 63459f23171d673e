"""Equations that hold their own subject, or each other's: rearranged, or solved together."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.solution.inserting import Inserter
from heatquiz.exercise.solution.rearranging import fourth_root, ratio
from heatquiz.exercise.solution.subtotals import signed_figure
from heatquiz.exercise.solution.working import Equality, Working, equal, figure, size
from heatquiz.notation.algebra import add, divide, multiply, negate, signed_terms, subtract
from heatquiz.notation.checking import dimension_of
from heatquiz.notation.dimension import DIMENSIONLESS
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Expression,
    Name,
    Negation,
    Number,
    Power,
    names_in,
    substitute,
)
from heatquiz.notation.typeset import typeset_name
from heatquiz.notation.units import read_unit
from heatquiz.scene.blocks import Block
from heatquiz.scene.equation import Equation
from heatquiz.scene.flows import SIGMA
from heatquiz.scene.linear import LinearForm, linear_form
from heatquiz.words import listed

_COEFFICIENT_DIGITS = 5
_TRIAL_STEP = 10.0
_LONGEST_INSERTED = 60


def sides_of(equation: Equation) -> tuple[Expression, Expression]:
    if not equation.implicit:
        return Name(equation.subject), equation.right
    stated = equation.premises
    return (stated[0].left, stated[0].right) if stated else (ZERO, equation.right)


@dataclass
class System:
    """Only brightnesses and temperatures are unknowns; all else in the block is inserted."""

    block: Block
    inserter: Inserter

    def __post_init__(self) -> None:
        equations = sorted(self.block.equations, key=lambda equation: equation.implicit)
        flows = {equation.subject for equation in equations if not equation.implicit}
        self.rows = [
            e
            for e in equations
            if e.implicit or (e.kind in ("Q", "J") and size(e.right) > 3 and flows & {*e.needs})
        ] or equations[:1]
        self.others = [equation for equation in equations if equation not in self.rows]
        self.unknowns = [row.subject for row in self.rows]
        self._state = self.inserter.restatement.state

    def inlined(self, tree: Expression) -> Expression:
        definitions = {other.subject: other.right for other in self.others}
        for _ in self.others:
            tree = substitute(tree, definitions)
        return tree

    def sides(self, row: Equation) -> tuple[Expression, Expression]:
        left, right = sides_of(row)
        return self.inlined(left), self.inlined(right)

    def preliminaries(self) -> list[Working]:
        """The calls in the rows that hold no unknown, such as the band fractions of a heater."""
        rights = (self.sides(row)[1] for row in self.rows)
        return [line for right in rights for line in self.inserter.calls(right, self.unknowns)]

    def rearranged(self) -> Expression | None:
        """The one unknown as a formula, if it stands only as itself or only to the fourth power."""
        if len(self.rows) > 1:
            return None
        form = linear_form(subtract(*self.sides(self.rows[0])), self.unknowns)
        constant = form.pop(None, ZERO)
        if len(form) != 1:
            return None
        ((atom, factor),) = form.items()
        if atom is None or not _is_plain(atom):
            return None
        try:
            formula = ratio(negate(constant), factor)
            evaluate(formula, self._state)
        except HeatQuizError:
            return None
        return formula if isinstance(atom, Name) else fourth_root(formula)

    def set_up(self) -> list[Equality]:
        """Each row with its numbers inserted, and then with like terms collected."""
        return [self._in_numbers(row) for row in self.rows]

    def _in_numbers(self, row: Equation) -> Equality:
        left, right = self.sides(row)
        sides = [self.inserter.inserted(left, self.unknowns)]
        if size(right) <= _LONGEST_INSERTED:
            sides.append(self.inserter.inserted(right, self.unknowns))
        sides.append(self._collected(linear_form(right, self.unknowns)))
        return Equality(tuple(sides), _COEFFICIENT_DIGITS)

    def _collected(self, form: LinearForm) -> Expression:
        terms = []
        for atom, factor in sorted(form.items(), key=lambda pair: pair[0] is not None):
            if atom is not None and _is_fourth(atom):
                atom, factor = multiply(SIGMA, atom), divide(factor, SIGMA)
            elif atom is not None and not isinstance(atom, Name):
                atom = self.inserter.inserted(atom, self.unknowns)
            if value := evaluate(factor, self._state):
                number = signed_figure(self._state, factor)
                if atom is not None and self._is_unit(factor, value):
                    number = ONE if value > 0 else Negation(ONE)
                terms.append(multiply(number, atom or ONE))
        return add(*terms)

    def _is_unit(self, factor: Expression, value: float) -> bool:
        dimension = dimension_of(factor, self.inserter.restatement.dimensions)
        return math.isclose(abs(value), 1) and dimension == DIMENSIONLESS

    def solution(self, unshown: Collection[str]) -> list[Working]:
        """`unshown` are unknowns that the page does not need and that another part asks for."""
        atoms = self._atoms()
        shown = [name for name in self.unknowns if name not in unshown]
        if all(len(found) == 1 and _is_plain(found[0]) for found in atoms.values()):
            return self._linear_solution(shown, {name: found[0] for name, found in atoms.items()})
        temperatures = [self._written(row.subject) for row in self.rows if row.implicit]
        sought = listed(temperatures or map(self._written, self.unknowns))
        how: list[Working] = [
            f"These are not linear in {sought}. Guess, solve for the rest, and improve the guess "
            "until every balance closes:"
        ]
        if len(self.rows) == 1:
            how = [
                f"This is not linear in {sought}, so try values on either side:",
                *self._trials(),
            ]
            how.append("Interpolate between them and try again, or use a solver:")
        return [*how, *(equal(Name(name), figure(Name(name))) for name in shown), *self._check()]

    def _atoms(self) -> dict[str, list[Expression]]:
        found: dict[str, dict[Expression, None]] = {name: {} for name in self.unknowns}
        for row in self.rows:
            for atom in linear_form(subtract(*self.sides(row)), self.unknowns):
                for name in names_in(atom or ZERO):
                    if atom is not None and name in found:
                        found[name][atom] = None
        return {name: list(atoms) for name, atoms in found.items()}

    def _linear_solution(self, shown: list[str], atoms: Mapping[str, Expression]) -> list[Working]:
        fourth = [name for name in self.unknowns if _is_fourth(atoms[name])]
        words = [f"σ {self._written(n)}⁴" if n in fourth else self._written(n) for n in atoms]
        lines: list[Working] = [
            f"These equations are linear in {listed(words)}. Substitute one into another, or "
            "use a solver:"
            if len(words) > 1
            else "Its solution is:"
        ]
        for name in shown:
            unknown = multiply(SIGMA, atoms[name]) if name in fourth else atoms[name]
            lines.append(equal(unknown, figure(unknown)))
        for name in (name for name in shown if name in fourth):
            root = fourth_root(divide(figure(multiply(SIGMA, atoms[name])), SIGMA))
            lines.append(equal(Name(name), root, figure(Name(name))))
        return lines

    def _trials(self) -> list[Equality]:
        """The right side at the round temperatures next to the root."""
        name, kelvin = self.unknowns[0], read_unit("K")
        collected = self._in_numbers(self.rows[0]).sides[-1]
        below = max(self._state[name] // _TRIAL_STEP, 1) * _TRIAL_STEP
        trials = (
            substitute(collected, {name: Number(t, kelvin)}) for t in (below, below + _TRIAL_STEP)
        )
        return [equal(trial, figure(trial)) for trial in trials]

    def _check(self) -> list[Working]:
        if len(self.rows) > 1:
            return []
        left, right = self.sides(self.rows[0])
        terms = [term for term in signed_terms(right) if evaluate(term, self._state)]
        if len(terms) < 2:
            return []
        total = add(*(signed_figure(self._state, term) for term in terms))
        return ["Check, with each flow at that temperature:", equal(self._value(left), total)]

    def _value(self, tree: Expression) -> Expression:
        return tree if isinstance(tree, Number) else figure(tree)

    def _written(self, name: str) -> str:
        return typeset_name(name, self.inserter.style)


def _is_fourth(atom: Expression) -> bool:
    return isinstance(atom, Power) and isinstance(atom.base, Name) and atom.exponent == Number(4.0)


def _is_plain(atom: Expression) -> bool:
    return isinstance(atom, Name) or _is_fourth(atom)
