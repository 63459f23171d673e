"""What `heatquiz` exports: plain values over the engine, so that the engine is free to change."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from numbers import Integral
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from heatquiz.exercise import variant
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.faults import ChoiceError
from heatquiz.exercise.parts import base
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.grading import marker
from heatquiz.notation.style import DEFAULT_STYLE

__all__ = ["Exercise", "Given", "Part", "TemplateInfo", "Verdict", "draw", "templates"]

Folder = str | PathLike[str]


@dataclass(frozen=True, kw_only=True)
class TemplateInfo:
    """A template of a bank. `kinds` are those of its parts."""

    id: str
    title: str
    topic: str
    stars: int
    kinds: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Given:
    """One row of the table of givens."""

    value: float | tuple[float, ...]
    """In `unit`, exactly as the student sees it."""
    unit: str
    label: str


@dataclass(frozen=True, kw_only=True)
class Part:
    """One question of an exercise."""

    id: str
    kind: str
    ask: str
    points: float
    unit: str | None
    """Only a number part has one; it is empty for a pure number."""
    details: tuple[str, ...]
    """The options, the allowed symbols, and how to type the answer."""


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """What the marker says of an answer. An unreadable one should cost no try."""

    status: Literal["correct", "partial", "wrong", "unreadable"]
    score: float
    """From 0 to 1."""
    read_as: str
    mistake: str | None
    follow_through: bool
    feedback: str
    position: int | None
    """`text[position:end]` is the stretch of an unreadable answer that is at fault."""
    end: int | None


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Exercise:
    """One variant of a template. Get it from `draw`; its methods take the id of a part."""

    id: str
    seed: int
    title: str
    text: str
    given: Mapping[str, Given]
    parts: tuple[Part, ...]
    _variant: variant.Variant

    def __repr__(self) -> str:
        return f"<Exercise {self.id}, seed {self.seed}>"

    def mark(self, part: str, text: str, *, earlier: Mapping[str, str] | None = None) -> Verdict:
        """Marks typed text. `earlier` has the text typed for other parts, for follow-through."""
        for part_id, typed in ((part, text), *(earlier or {}).items()):
            self._find(part_id)
            _require_text(f"The answer to {part_id!r}", typed)
        verdict = marker.mark(self._variant, part, text, earlier)
        return Verdict(**{field.name: getattr(verdict, field.name) for field in fields(Verdict)})

    def value(self, part: str) -> float:
        """The key of a number part, unrounded, in the part's unit."""
        asked = self._find(part)
        if not isinstance(asked, NumberPart):
            raise ChoiceError(f"The part {part!r} does not ask for a number; use model_answer.")
        return asked.in_own_unit(asked.key(self._variant))

    def model_answer(self, part: str) -> str:
        """Text that earns full marks."""
        return marker.model_answer(self._variant, self._find(part).id)

    def hints(self, part: str) -> tuple[str, ...]:
        """From the gentlest to the most telling."""
        return hints(self._variant, self._find(part).id, DEFAULT_STYLE)

    def solution(self, part: str) -> str:
        """The worked solution, as plain text."""
        return "\n".join(worked_solution(self._variant, self._find(part).id).plain())

    def _find(self, part: str) -> base.Part:
        _require_text("The id of a part", part)
        return self._variant.part(part)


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
    if not isinstance(template, str | PathLike):
        raise TypeError(f"template must be an id or a path, not {type(template).__name__}.")
    # A seed is hashed as text, so 1.0 and True would each be another variant than 1.
    if not isinstance(seed, Integral) or isinstance(seed, bool):
        raise TypeError(f"seed must be an int, not {type(seed).__name__}.")
    overrides = {str(name): _plain(value) for name, value in (values or {}).items()}
    loaded = _bank(banks).template(template if isinstance(template, str) else Path(template))
    return _exercise(variant.draw(loaded, int(seed), overrides))


def _exercise(drawn: variant.Variant) -> Exercise:
    return Exercise(
        id=drawn.template.id,
        seed=drawn.seed,
        title=drawn.template.title,
        text=drawn.text,
        given={
            row.name: Given(value=row.value, unit=row.unit.symbol, label=row.label)
            for row in drawn.givens
        },
        parts=tuple(
            Part(
                id=part.id,
                kind=part.kind,
                ask=part.ask,
                points=part.points,
                unit=part.unit.symbol if isinstance(part, NumberPart) else None,
                details=part.details(drawn, DEFAULT_STYLE),
            )
            for part in drawn.parts
        ),
        _variant=drawn,
    )


def _plain(value: Any) -> Any:
    """Numpy's numbers and arrays as Python's own; the engine refuses what is still unfit."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Sequence) and not isinstance(value, str | bytes):
        return [_plain(item) for item in value]
    return value


def _require_text(what: str, value: object) -> None:
    if not isinstance(value, str):
        raise TypeError(f"{what} must be a str, not {type(value).__name__}.")


def _bank(folders: Iterable[Folder]) -> Bank:
    if isinstance(folders, str | PathLike):
        raise TypeError("banks must be a list of folders, not one folder.")
    return Bank(map(Path, folders))
