"""What `heatquiz` exports: plain values over the engine, so that the engine is free to change."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from heatquiz.exercise import variant
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.faults import ChoiceError
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.grading import marker
from heatquiz.grading.verdict import Verdict
from heatquiz.notation.style import DEFAULT_STYLE

__all__ = ["Exercise", "Given", "Part", "TemplateInfo", "Verdict", "draw", "templates"]

Folder = str | PathLike[str]


@dataclass(frozen=True, kw_only=True)
class TemplateInfo:
    id: str
    title: str
    topic: str
    stars: int
    kinds: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Given:
    value: float | tuple[float, ...]
    """In `unit`, exactly as the student sees it."""
    unit: str
    label: str


@dataclass(frozen=True, kw_only=True)
class Part:
    id: str
    kind: str
    ask: str
    points: float
    unit: str | None
    """Only a number part has one; it is empty for a pure number."""
    details: tuple[str, ...]
    """The options, the allowed symbols, and how to type the answer."""


class Exercise:
    """One variant of a template. Get it from `draw`."""

    def __init__(self, drawn: variant.Variant) -> None:
        self._variant = drawn
        self.id: str = drawn.template.id
        self.seed: int = drawn.seed
        self.title: str = drawn.template.title
        self.text: str = drawn.text
        self.given: Mapping[str, Given] = {
            row.name: Given(value=row.value, unit=row.unit.symbol, label=row.label)
            for row in drawn.givens
        }
        self.parts: tuple[Part, ...] = tuple(
            Part(
                id=part.id,
                kind=part.kind,
                ask=part.ask,
                points=part.points,
                unit=part.unit.symbol if isinstance(part, NumberPart) else None,
                details=part.details(drawn, DEFAULT_STYLE),
            )
            for part in drawn.parts
        )

    def __repr__(self) -> str:
        return f"<Exercise {self.id}, seed {self.seed}>"

    def mark(self, part: str, text: str, *, earlier: Mapping[str, str] | None = None) -> Verdict:
        """Marks typed text. `earlier` has the text typed for other parts, for follow-through."""
        return marker.mark(self._variant, part, text, earlier)

    def value(self, part: str) -> float:
        """The key of a number part, unrounded, in the part's unit."""
        asked = self._variant.part(part)
        if not isinstance(asked, NumberPart):
            raise ChoiceError(f"The part {part!r} does not ask for a number; use model_answer.")
        return asked.in_own_unit(asked.key(self._variant))

    def model_answer(self, part: str) -> str:
        """Text that earns full marks."""
        return marker.model_answer(self._variant, part)

    def hints(self, part: str) -> tuple[str, ...]:
        return hints(self._variant, part, DEFAULT_STYLE)

    def solution(self, part: str) -> str:
        """The worked solution, as plain text."""
        return "\n".join(worked_solution(self._variant, part).plain())


def templates(*, banks: Iterable[Folder] = ()) -> tuple[TemplateInfo, ...]:
    """The templates of the bundled bank and of the folders in `banks`."""
    return tuple(
        TemplateInfo(id=e.id, title=e.title, topic=e.topic, stars=e.stars, kinds=e.kinds)
        for e in _bank(banks).entries
    )


def draw(
    template: str | PathLike[str],
    seed: int = 1,
    *,
    values: Mapping[str, float | Sequence[float]] | None = None,
    banks: Iterable[Folder] = (),
) -> Exercise:
    """The variant of a template, named by id or path. `values` sets givens in their own units."""
    loaded = _bank(banks).template(template if isinstance(template, str) else Path(template))
    overrides: dict[str, Any] = dict(values or {})
    return Exercise(variant.draw(loaded, seed, overrides))


def _bank(folders: Iterable[Folder]) -> Bank:
    if isinstance(folders, str | PathLike):
        raise TypeError("banks takes a list of folders")
    return Bank(map(Path, folders))
