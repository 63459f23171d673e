"""One equation of a model, and one condition on its values."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from heatquiz.notation.algebra import subtract
from heatquiz.notation.evaluation import compile_expression
from heatquiz.notation.numbers import format_number
from heatquiz.notation.tree import Call, Expression, Name, Number, Quotient, Relation, names_in
from heatquiz.records import record
from heatquiz.scene.errors import KeyPath, SceneError

Values = Mapping[str, Any]
SLACK = 1e-6
"""How far view factors and properties may stray from their rules before it is an error."""


@record(eq=False)
class Equation:
    """`subject = right`, or, if `implicit`, `0 = right`, which fixes the subject.

    `kind` is `let`, `key`, `balance`, or the scene's symbol for the subject (`Q`, `Phi`, ...).
    """

    subject: str
    right: Expression
    kind: str = "let"
    surface: str | None = None
    implicit: bool = False
    rule: str = ""
    """For a view factor: `summation`, `reciprocity`, `symmetry`, `system`, `unseen` and so on."""
    premises: tuple[Relation, ...] = ()
    """For a view factor: the relations that it was solved from."""

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return names_in(self.right)

    @cached_property
    def evaluate(self) -> Callable[[Values], Any]:
        return compile_expression(self.right)

    def with_right(self, right: Expression) -> Equation:
        return self if right is self.right else replace(self, right=right)


@record(eq=False)
class Condition:
    """What must be true of a state for it to be physical."""

    test: Expression
    message: str
    where: KeyPath = ()
    shown: tuple[str, ...] = ()
    """Names whose values the error quotes."""

    @cached_property
    def holds(self) -> Callable[[Values], Any]:
        return compile_expression(self.test)

    def error(self, values: Values) -> SceneError:
        quoted = ", ".join(f"{name} = {format_number(values[name])}" for name in self.shown)
        problem, _, mend = self.message.partition("; ")
        text = f"{problem} ({quoted})" if quoted else problem
        return SceneError(f"{text}; {mend}" if mend else text, self.where)


def nearly_equal(left: Expression, right: Expression) -> Relation:
    """True if two values of any size agree to `SLACK`."""
    size = Call("max", (Call("abs", (left,)), Call("abs", (right,)), Number(SLACK)))
    gap = Call("abs", (subtract(left, right),))
    return Relation("<=", Quotient(gap, size), Number(SLACK))


def within_0_and_1(name: str) -> Relation:
    return Relation("<=", Call("abs", (subtract(Name(name), Number(0.5)),)), Number(0.5 + SLACK))
