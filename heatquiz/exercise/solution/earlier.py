"""What the parts before this one have found, so that a page can quote it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import field, replace

from heatquiz.exercise.closed_form import formula_for
from heatquiz.exercise.faults import NoClosedForm
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.matrix import MatrixPart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.prose import places
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import negate
from heatquiz.notation.tree import Expression, Name, Negation
from heatquiz.records import record
from heatquiz.scene.equation import Equation


def number_of(variant: Variant, part: Part) -> int:
    return [each.id for each in variant.parts].index(part.id) + 1


def found_by(problem: Problem, part: Part) -> tuple[str, ...]:
    """The names whose values a part asks for. A let that only renames one gives that away too."""
    if isinstance(part, MatrixPart):
        return part.found
    if not (isinstance(part, NumberPart) and part.named):
        return ()
    name = part.named[0]
    equation = problem.model.equations.get(name)
    match equation.right if equation and equation.kind == "let" else None:
        case Name(other) | Negation(Name(other)) if other in problem.model.equations:
            return name, other
    return (name,)


def asked_by(variant: Variant, other_than: Part | None = None) -> frozenset[str]:
    others = (part for part in variant.parts if not (other_than and part.id == other_than.id))
    return frozenset(name for part in others for name in found_by(variant.problem, part))


@record
class Earlier:
    """Each by name, with the number of the part that it comes from."""

    results: Mapping[str, int] = field(default_factory=dict)
    working: Mapping[str, tuple[int, Equation]] = field(default_factory=dict)
    """Values that were found on the way to a result."""
    formulas: Mapping[str, tuple[int, Expression]] = field(default_factory=dict)

    @classmethod
    def stated(cls, variant: Variant) -> Earlier:
        """The view factors that the statement prints, as the results of part 0."""
        problem = variant.problem
        names = [problem.aliases.get(name, name) for name, _ in places(problem.text)]
        equations = (problem.model.equations.get(name) for name in names)
        factors = [
            equation.subject for equation in equations if equation and equation.kind == "Phi"
        ]
        return cls({name: 0 for name in factors if name not in asked_by(variant)})

    @classmethod
    def results_only(cls, variant: Variant, part: Part) -> Earlier:
        """What a student has who has not seen the solutions."""
        before = list(enumerate(variant.parts[: number_of(variant, part) - 1], 1))[::-1]
        found = {name: n for n, each in before for name in found_by(variant.problem, each)}
        return cls({**found, **cls.stated(variant).results})

    @property
    def known(self) -> tuple[str, ...]:
        return (*self.results, *self.working)

    def after(
        self, variant: Variant, part: Part, number: int, working: Iterable[Equation]
    ) -> Earlier:
        asked, formulas = asked_by(variant), dict(self.formulas)
        if isinstance(part, FormulaPart) and part.named:
            with suppress(NoClosedForm):
                formula = formula_for(variant.problem, part)
                formulas[part.named[0]] = (
                    number,
                    formula if part.named[1] > 0 else negate(formula),
                )
        return Earlier(
            {**dict.fromkeys(found_by(variant.problem, part), number), **self.results},
            {**{e.subject: (number, e) for e in working if e.subject not in asked}, **self.working},
            formulas,
        )

    def without_working_for(self, names: Collection[str]) -> Earlier:
        """What a part is about is worked out on its own page."""
        return replace(self, working={n: w for n, w in self.working.items() if n not in names})
