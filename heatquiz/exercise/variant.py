"""A variant: a template with its values drawn."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import field
from functools import cached_property
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.drawing import draw_givens
from heatquiz.exercise.faults import ChoiceError, Fault, TemplateError, suggestion
from heatquiz.exercise.givens import DrawnGiven
from heatquiz.exercise.lots import Lots
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.prose import NAME_OF_OPTION, filled
from heatquiz.notation.dimension import DIMENSIONLESS
from heatquiz.notation.evaluation import Value
from heatquiz.notation.numbers import format_quantity
from heatquiz.notation.style import Style
from heatquiz.notation.units import read_unit, si_unit
from heatquiz.records import record
from heatquiz.scene.errors import KeyPath, SceneError
from heatquiz.scene.magnitude import is_rounding_noise
from heatquiz.scene.model import State, Unevaluable
from heatquiz.work import limited

if TYPE_CHECKING:
    from heatquiz.exercise.sketching.features import SketchKey
    from heatquiz.exercise.template import Template


@record(eq=False)
class Variant:
    template: Template
    seed: int
    problem: Problem = field(repr=False)
    givens: tuple[DrawnGiven, ...]
    """The table that the student sees."""
    state: State = field(repr=False)
    """Every name of the problem, in SI."""
    sketch_keys: dict[str, SketchKey] = field(default_factory=dict, init=False, repr=False)
    """By part, those that have been measured, which takes hundreds of evaluations."""

    @property
    def lots(self) -> Lots:
        return self.template.lots(self.seed)

    @property
    def values(self) -> dict[str, Value]:
        """The givens, each in its own unit."""
        return {row.name: row.value for row in self.givens}

    @cached_property
    @limited()
    def text(self) -> str:
        return self.fill(self.problem.text)

    @cached_property
    @limited()
    def parts(self) -> tuple[Part, ...]:
        return tuple(part.drawn(self) for part in self.problem.parts)

    def part(self, part_id: str) -> Part:
        for part in self.parts:
            if part.id == part_id:
                return part
        known = ", ".join(part.id for part in self.parts)
        raise ChoiceError(f"{self.template.id} has no part {part_id!r}; its parts are {known}.")

    def value_of(self, name: str) -> float:
        """A finite number in SI; exactly zero where all that is left is rounding."""
        value = self.state[name]
        if isinstance(value, tuple):
            raise SceneError("the answer is a list; ask for one number, as in item(list, 1)")
        if not math.isfinite(value):
            raise SceneError("the answer is not finite; check the ranges of the givens")
        return 0.0 if is_rounding_noise(self.state, name) else float(value)

    def fill(self, text: str) -> str:
        """Put this variant's values in the places of one of the template's texts."""
        try:
            return filled(text, self._show) if "{" in text or "}" in text else text
        except SceneError as error:
            raise _template_error(self.template, self.problem, self.seed, error) from None

    def _show(self, name: str, form: str) -> str:
        name = self.problem.aliases.get(name, name)
        row = next((row for row in self.givens if row.name == name), None)
        if row and form in ("", NAME_OF_OPTION):
            return (form and row.option_name) or row.show(Style())
        unit = read_unit(form) if form else si_unit(self.problem.dimensions[name] or DIMENSIONLESS)
        value, is_difference = self.state[name], name in self.problem.differences
        items = value if isinstance(value, tuple) else (self.value_of(name),)
        return ", ".join(format_quantity(item, unit, difference=is_difference) for item in items)


def draw(
    template: Template,
    seed: int,
    overrides: Mapping[str, Value] | None = None,
    *,
    problem: Problem | None = None,
) -> Variant:
    """The variant of this seed. `overrides` sets givens, each in its own unit, in range or not.

    `problem` picks one of the template's alternatives in place of the seed's.
    """
    problem = problem or template.problem(seed)
    chosen = _checked(template, problem, overrides or {})
    where: KeyPath = ()
    try:
        with limited():
            givens, state = draw_givens(problem, template.lots(seed), chosen)
            for condition in problem.conditions:
                if not condition.holds(state):
                    raise condition.error(state)
            variant = Variant(template, seed, problem, givens, state)
            for index, part in enumerate(problem.parts):
                where = ("part", index)
                part.verify(variant)
    except HeatQuizError as error:
        raise _template_error(template, problem, seed, error, where) from None
    return variant


def _template_error(
    template: Template, problem: Problem, seed: int, error: HeatQuizError, where: KeyPath = ()
) -> TemplateError:
    message = str(error)
    if isinstance(error, Unevaluable):
        where = problem.origins.get(error.equation.subject, where)
        if ";" not in message:
            message = f"{message.rstrip('.')}; change the ranges, or rule the draw out with require"
    elif isinstance(error, SceneError):
        where = error.where or where
    return TemplateError([Fault(where, message)], template.source, seed)


def _checked(
    template: Template, problem: Problem, overrides: Mapping[str, object]
) -> dict[str, Value]:
    checked: dict[str, Value] = {}
    for name, value in overrides.items():
        if name not in problem.givens:
            mend = suggestion(name, problem.givens, f"its givens are {', '.join(problem.givens)}.")
            raise ChoiceError(f"{template.id} has no given {name!r}; {mend}")
        is_list = isinstance(value, list | tuple)
        numbers = tuple(map(_finite, value if isinstance(value, list | tuple) else (value,)))
        options = problem.givens[name].options
        wants_list = isinstance(options[0], tuple) if options else is_list
        if not numbers or any(map(math.isnan, numbers)) or is_list != wants_list:
            wanted = "a list of finite numbers" if wants_list else "a finite number"
            raise ChoiceError(f"{name} must be set to {wanted}, in the given's own unit.")
        checked[name] = numbers if is_list else numbers[0]
    return checked


def _finite(value: object) -> float:
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300:
        return float(value)
    return math.nan
