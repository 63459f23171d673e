"""One part of an exercise, as it is shown."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from typing import TYPE_CHECKING

from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.figure.model import Figure
    from heatquiz.exercise.variant import Variant
    from heatquiz.notation.style import Style
    from heatquiz.trainer.parts import PartState
    from heatquiz.trainer.tutor import Key


@record(slots=True)
class Page:
    """Made in the worker thread and frozen, so that the interface may read it at any time."""

    variant: Variant
    style: Style
    parts: tuple[PartState, ...]
    index: int
    figures: tuple[Figure, ...] = ()
    hints: tuple[str, ...] = ()
    key: Key | None = None
    shows_tries: bool = False
    missed_keys: Mapping[str, str] = field(default_factory=dict)
    """The answers to the parts that were closed unsolved, which later parts build on."""

    @property
    def state(self) -> PartState:
        return self.parts[self.index]
