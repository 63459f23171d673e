"""Solving one block of equations.

Radiation alone is linear in the surface brightnesses and in T⁴, and is solved exactly. With
convection or band fractions, Newton's method finds the temperatures around that linear core.
No equation divides by an emissivity or a reflectivity, so 0 and 1 need no care.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from heatquiz.notation.algebra import add, subtract
from heatquiz.notation.evaluation import compile_expression
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Expression,
    Flow,
    Name,
    Number,
    Power,
    names_in,
    substitute,
    walk,
)
from heatquiz.scene.blocks import Block, Blocks
from heatquiz.scene.equation import Equation, Values
from heatquiz.scene.errors import NoSolution, SceneError
from heatquiz.scene.linear import linear_form
from heatquiz.scene.numerics import Singular, TooCold, find_temperatures, solve_linear

Solve = Callable[[Values], Mapping[str, Any]]
"""From the values that a block needs to the values of its subjects."""


def solver_for(block: Block) -> Solve:
    if block.is_coupled:
        return _CoupledSolver(block.equations)
    subject, evaluate = block.equations[0].subject, block.equations[0].evaluate
    return lambda values: {subject: evaluate(values)}


class _CoupledSolver:
    """Picks the method, and turns a numerical failure into its physical reason."""

    def __init__(self, equations: Sequence[Equation]) -> None:
        self._equations = equations
        self._balances = [_Balance(e) for e in equations if e.kind == "balance"]
        self._methods: dict[tuple[_Balance, ...], Solve] = {}

    def __call__(self, values: Values) -> Mapping[str, Any]:
        mirrors = tuple(balance for balance in self._balances if balance.is_mirror(values))
        if mirrors not in self._methods:
            limits = {mirror.equation: mirror.limit() for mirror in mirrors}
            equations = [limits.get(equation, equation) for equation in self._equations]
            self._methods[mirrors] = _linear(equations) or _newton(equations)
        try:
            return self._methods[mirrors](values)
        except TooCold as error:
            body = next(e.surface for e in self._equations if e.subject == error.name)
            raise NoSolution(
                f"the scene has no solution: more cooling is asked for than is possible, and "
                f"{body} would be colder than 0 K; take less heat out",
                ("surface", str(body), "heat"),
            ) from None
        except Singular:
            names = ", ".join(e.subject for e in self._equations if e.implicit) or "the brightness"
            raise NoSolution(
                f"the scene has no solution: nothing fixes {names}; heat or radiation is "
                "trapped, so give it a way to a surface whose temperature is fixed",
                ("surface",),
            ) from None


class _Balance:
    """A body's balance, which says nothing of its temperature if its emissivity is zero.

    Such a perfect mirror gets the temperature that it tends to as its emissivity vanishes.
    """

    def __init__(self, equation: Equation) -> None:
        self.equation = equation
        flows = [node for node in walk(equation.right) if isinstance(node, Flow)]
        own = [flow for flow in flows if flow.surface == equation.surface]
        self._heat = add(*(flow.amount for flow in own if flow.role == "heat"))
        radiative = [flow.amount for flow in flows if flow.role in ("emission", "absorption")]
        leading = [next(iter(names_in(amount)), "") for amount in radiative]
        self._properties = [name for name in leading if name.startswith(("eps_", "alpha_"))]
        anchored = equation.subject in names_in(self._heat) or any(
            flow.role == "convection" for flow in flows
        )
        self._may_be_mirror = 0 < len(self._properties) == len(radiative) and not anchored

    def is_mirror(self, values: Values) -> bool:
        if not self._may_be_mirror or any(values.get(name, 1) for name in self._properties):
            return False
        if compile_expression(self._heat)(values):
            raise NoSolution(
                f"the scene has no solution: {self.equation.surface} has an emissivity of 0 and "
                "so cannot exchange the heat given for it; raise the one or set the other to 0",
                ("surface", str(self.equation.surface), "heat"),
            )
        return True

    def limit(self) -> Equation:
        ones = dict.fromkeys(self._properties, ONE)
        return self.equation.with_right(substitute(self.equation.right, ones))


def _linear(equations: Sequence[Equation]) -> Solve | None:
    """An exact solver, if each unknown appears only as itself or only to the fourth power."""
    subjects = {equation.subject: index for index, equation in enumerate(equations)}
    size = len(subjects)
    atoms: dict[str, Expression] = {}
    entries = []
    for row, equation in enumerate(equations):
        # Only those that it holds, so that blocks with other unknowns share its terms too.
        unknowns = frozenset(n for n in (equation.subject, *equation.needs) if n in subjects)
        for atom, names, factor in _linear_terms(equation, unknowns):
            if atom is not None and (len(names) > 1 or atoms.setdefault(names[0], atom) != atom):
                return None
            entries.append((row, subjects[names[0]] if names else size, factor))
    offsets = {}
    for name, atom in atoms.items():
        if not isinstance(atom, Name):
            offset = _offset_under_fourth_power(atom, name)
            if offset is None:
                return None
            offsets[name] = compile_expression(offset)
    temperatures = [equation.subject for equation in equations if equation.implicit]

    def solve(values: Values) -> Mapping[str, Any]:
        rows = [[0.0] * (size + 1) for _ in range(size)]
        for row, column, factor in entries:
            rows[row][column] = factor(values)
        solution, noise = solve_linear(rows, needed=[subjects[name] for name in temperatures])
        found = dict(zip(subjects, solution, strict=True))
        for name in temperatures:
            if found[name] < -noise[subjects[name]]:
                raise TooCold(name)
        for name, offset in offsets.items():
            found[name] = max(found[name], 0.0) ** 0.25 - offset(values)
        return found

    return solve


@lru_cache(maxsize=128)
def _linear_terms(
    equation: Equation, unknowns: frozenset[str]
) -> list[tuple[Expression | None, list[str], Callable[[Values], Any]]]:
    """Each atom, the unknowns in it, and its factor. Altered models share most equations."""
    zero = equation.right if equation.implicit else subtract(equation.right, Name(equation.subject))
    return [
        (atom, [n for n in names_in(atom or ZERO) if n in unknowns], compile_expression(factor))
        for atom, factor in linear_form(zero, unknowns).items()
    ]


def _offset_under_fourth_power(atom: Expression, name: str) -> Expression | None:
    """The c of an atom (name + c)⁴; mistakes such as (T₁ − T₂)⁴ bring a c that is not zero."""
    if not isinstance(atom, Power) or atom.exponent != Number(4.0):
        return None
    form = linear_form(atom.base, (name,))
    offset = form.pop(None, ZERO)
    return offset if form == {Name(name): ONE} else None


def _newton(equations: Sequence[Equation]) -> Solve:
    balances = [equation for equation in equations if equation.implicit]
    if not balances:
        names = ", ".join(equation.subject for equation in equations)
        raise SceneError(f"{names} depend on each other in a circle; break the circle")
    names_sought = [balance.subject for balance in balances]
    inner = Blocks({e.subject: e for e in equations if not e.implicit}).in_order()
    steps = [solver_for(block) for block in inner]

    def solve(values: Values) -> Mapping[str, Any]:
        trial = dict(values)

        def residuals(temperatures: Sequence[float]) -> list[float]:
            trial.update(zip(names_sought, temperatures, strict=True))
            for step in steps:
                trial.update(step(trial))
            return [balance.evaluate(trial) for balance in balances]

        residuals(find_temperatures(residuals, names_sought))
        return {equation.subject: trial[equation.subject] for equation in equations}

    return solve
