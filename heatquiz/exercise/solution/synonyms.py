"""The scene's names that a page does without, as they only repeat the author's own."""

from __future__ import annotations

import math
from collections.abc import Collection
from itertools import islice

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.states import states_of
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import is_zero
from heatquiz.notation.tree import ONE, Expression, Name, Number
from heatquiz.scene.equation import Equation
from heatquiz.scene.naming import PROPERTIES, name_of


class Synonyms:
    def __init__(self, variant: Variant, kept: Collection[str]) -> None:
        """`kept` are the names that an answer may use."""
        self.variant, self.problem, self.kept = variant, variant.problem, kept

    def plain_form(self, equation: Equation) -> Expression | None:
        """What a property, an area or a temperature simply is, if it needs no line."""
        right, scene = equation.right, self.problem.scene
        if equation.kind not in (*PROPERTIES, "A", "T") or scene is None:
            return None
        is_absorber = equation.kind == "alpha" and equation.surface in scene.surfaces
        if is_absorber and (back := scene.back_of(str(equation.surface))):
            band, faces = self.problem.quantities[equation.subject].band, scene.surfaces
            is_alike = faces[back].emissivity == faces[str(equation.surface)].emissivity
            if is_alike and isinstance(right, Name) and name_of("alpha", back, band) in self.kept:
                return Name(name_of("alpha", back, band))
        if isinstance(right, Name) or is_zero(right) or right == ONE:
            return right
        if equation.kind == "rho" and not self._varies(equation.subject):
            value = self.variant.state[equation.subject]
            return Number(value) if value in (0, 1) else None
        if equation.kind == "A":
            front = scene.body_of(str(equation.surface)).name
            if front != equation.surface and scene.surfaces[front].area == right:
                return Name(name_of("A", front))
        if equation.kind == "rho":
            return self._same_property(equation)
        return None

    def _varies(self, name: str) -> bool:
        return any(each in self.problem.givens for each in self.problem.model.upstream(name))

    def _same_property(self, equation: Equation) -> Expression | None:
        """The author's name for a reflectivity, or that of the body's other face."""
        state, subject = self.variant.state, equation.subject
        others = [n for n, e in self.problem.model.equations.items() if e.kind in ("let", "rho")]
        names = [*self.problem.givens, *others[: others.index(subject)]]
        names = [
            n for n in names if n not in self.problem.quantities or self._is_beside(n, subject)
        ]
        for name in names:
            if name.split("_")[0] in ("rho", "r") and subject not in state.model.upstream(name):
                try:
                    states = islice(states_of(self.problem), 2)
                    if math.isclose(state[name], state[subject]) and all(
                        math.isclose(each[name], each[subject]) for each in states
                    ):
                        return Name(name)
                except (HeatQuizError, TypeError):
                    continue
        return None

    def _is_beside(self, name: str, other: str) -> bool:
        scene, quantities = self.problem.scene, self.problem.quantities
        first, second = quantities[name], quantities[other]
        is_back = scene is not None and scene.back_of(second.surface) == first.surface
        return is_back and first.band == second.band
