"""A part that asks which flows of energy cross a control volume around a body."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from string import ascii_lowercase
from typing import TYPE_CHECKING, Self

from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.candidates import Candidate, Survey
from heatquiz.exercise.parts.control_volume import VOLUMES, WHERE, Volume
from heatquiz.notation.style import Style
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant

HOW_TO_COUNT = "Count each flow once. Leave out those that are zero or do not cross it."


@record(kw_only=True, eq=False)
class FlowsPart(Part):
    kind = "flows"

    body: str
    volumes: tuple[Volume, ...] = VOLUMES
    """Those that the student may choose from."""
    names: Mapping[str, str]
    """The author's words for surfaces, bands and the source of irradiation."""
    heat: str = ""
    omit: tuple[str, ...] = ()
    candidates: tuple[Candidate, ...] = ()
    """Only a variant's part has them."""

    def verify(self, variant: Variant) -> None:
        Survey(variant, self).candidates()

    def drawn(self, variant: Variant) -> Self:
        order = variant.lots.shuffled(self.id, Survey(variant, self).candidates())
        candidates = tuple(
            replace(candidate, letter=letter, text=variant.fill(candidate.text))
            for letter, candidate in zip(ascii_lowercase, order, strict=False)
        )
        return replace(super().drawn(variant), candidates=candidates)

    def details(self, variant: Variant, style: Style) -> tuple[str, ...]:
        volumes = " or ".join(f"{volume} ({WHERE[volume]})" for volume in self.volumes)
        start = f"{self.volumes[0]}; " if len(self.volumes) > 1 else ""
        return (
            *(f"{candidate.letter}) {candidate.text}" for candidate in self.candidates),
            f"Control volume: {volumes}.",
            HOW_TO_COUNT,
            f"Type it like this: {start}in: a, b; out: c, d",
        )
