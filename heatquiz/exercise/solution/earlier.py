"""What the parts before this one have found, so that a page can quote it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from heatquiz.exercise.closed_form import NoClosedForm, formula_for
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import negate
from heatquiz.notation.tree import Expression
from heatquiz.scene.equation import Equation


def number_of(variant: Variant, part: Part) -> int:
    return [each.id for each in variant.parts].index(part.id) + 1


def found_by(part: Part) -> tuple[str, ...]:
    """The names whose values a part asks for."""
    if isinstance(part, NumberPart) and part.named:
        return part.named[:1]
    return tuple(getattr(part, "found", ()))


def asked_by(variant: Variant, other_than: Part | None = None) -> frozenset[str]:
    others = (part for part in variant.parts if not (other_than and part.id == other_than.id))
    return frozenset(name for part in others for name in found_by(part))


@dataclass(frozen=True)
class Earlier:
    """Each by name, with the number of the part that it comes from."""

    results: Mapping[str, int] = field(default_factory=dict)
    working: Mapping[str, tuple[int, Equation]] = field(default_factory=dict)
    """Values that were found on the way to a result."""
    formulas: Mapping[str, tuple[int, Expression]] = field(default_factory=dict)

    @classmethod
    def results_only(cls, variant: Variant, part: Part) -> Earlier:
        """What a student has who has not seen the solutions."""
        before = list(enumerate(variant.parts[: number_of(variant, part) - 1], 1))
        return cls({name: number for number, each in before[::-1] for name in found_by(each)})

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
            {**dict.fromkeys(found_by(part), number), **self.results},
            {**{e.subject: (number, e) for e in working if e.subject not in asked}, **self.working},
            formulas,
        )

    def without_working_for(self, names: Collection[str]) -> Earlier:
        """What a part is about is worked out on its own page."""
        return replace(self, working={n: w for n, w in self.working.items() if n not in names})
