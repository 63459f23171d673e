"""A part that offers options, of which one or several are right."""

from __future__ import annotations

from dataclasses import replace
from string import ascii_lowercase
from typing import TYPE_CHECKING, Self

from heatquiz.exercise.parts.base import Part
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression
from heatquiz.records import record
from heatquiz.scene.errors import SceneError

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@record
class Option:
    text: str
    feedback: str
    correct: bool | Expression
    """In a problem this may be a condition on the values; in a variant it is decided."""
    letter: str = ""

    def is_right(self, variant: Variant) -> bool:
        if isinstance(self.correct, bool):
            return self.correct
        return bool(evaluate(self.correct, variant.state))


@record(kw_only=True, eq=False)
class ChoicePart(Part):
    kind = "choice"

    options: tuple[Option, ...]
    multiple: bool
    shuffle: bool = True

    @property
    def right_letters(self) -> tuple[str, ...]:
        return tuple(option.letter for option in self.options if option.correct is True)

    def verify(self, variant: Variant) -> None:
        right = sum(option.is_right(variant) for option in self.options)
        if right == 0:
            raise SceneError("no option is right; make the conditions cover every draw")
        if right > 1 and not self.multiple:
            raise SceneError("several options are right; set multiple = true, or mend them")

    def drawn(self, variant: Variant) -> Self:
        order = variant.lots.shuffled(self.id, self.options) if self.shuffle else self.options
        options = tuple(
            Option(variant.fill(o.text), variant.fill(o.feedback), o.is_right(variant), letter)
            for letter, o in zip(ascii_lowercase, order, strict=False)
        )
        return replace(super().drawn(variant), options=options)

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        how = "Type the letters of all that apply." if self.multiple else "Type one letter."
        return (*(f"{option.letter}) {option.text}" for option in self.options), how)
