"""The exercises of a round with their parts, under one option that leads on."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from heatquiz.files.text import one_line
from heatquiz.tui.lettering import MARKS, MUTED, line, words

if TYPE_CHECKING:
    from heatquiz.trainer.parts import PartState


class PartList(OptionList):
    def __init__(
        self, onward: str, exercises: Iterable[tuple[str, Sequence[PartState]]], width: int
    ) -> None:
        self.places: dict[int, tuple[int, int]] = {}
        """The exercise and the part that each option stands for."""
        self._unanswered: list[int] = []
        options = [Option(words(f"▸ {onward}", "bold $primary"))]
        for exercise, (title, states) in enumerate(exercises):
            heading = words(f"\n{exercise + 1}. {title}", "bold")
            options.append(Option(heading, disabled=True))
            for part, state in enumerate(states):
                self.places[len(options)] = exercise, part
                if state.is_open and (state.status or not state.text):
                    self._unanswered.append(len(options))
                options.append(Option(_row(state, width)))
        super().__init__(*options, classes="listing")

    def go_to_first_open(self) -> None:
        self.highlighted = min(self._unanswered, default=0)


def _row(state: PartState, width: int) -> Content:
    answer = state.read_as or state.text or state.draft
    unmarked = ("●", MUTED) if state.text else ("?", "$warning") if answer else ("○", MUTED)
    sign, style = MARKS.get(state.status or "", unmarked)
    ask = words(one_line(state.part.ask, width * 3 // 5 if answer else width))
    if answer:
        ask = line(ask.truncate(width * 3 // 5 + 2, pad=True), (one_line(answer), MUTED))
    return line((f"   {sign} ", style), ask)
