"""The end of a round: the marks, the rewards, and every part to look at again."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList

from heatquiz.game.attempt import ASSIGNMENT, EXAM
from heatquiz.notation.numbers import format_number
from heatquiz.trainer.reference import mistake_title
from heatquiz.tui.lettering import MUTED, clock, line, meter, stars, words
from heatquiz.tui.screens.attempt import open_attempt
from heatquiz.tui.screens.base import AppScreen, in_turn
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.part_list import PartList
from heatquiz.tui.widgets.rows import Rows, hanging
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.trainer.summary import Summary

_MISTAKES_SHOWN = 3


class SummaryScreen(AppScreen):
    DEFAULT_CSS = "SummaryScreen #account { margin: 1; max-height: 50%; }"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "open", "Open"),
        Binding("down", "choose", "Choose a part to see its solution", key_display="↑↓"),
        Binding("escape", "back", "Map", tooltip="Back to the course map"),
    ]

    def __init__(self, summary: Summary) -> None:
        super().__init__()
        self.summary = summary

    def compose(self) -> ComposeResult:
        summary = self.summary
        yield TopBar(f"{summary.title}: summary")
        entries = [(words(label.ljust(10), MUTED), text) for label, text in _account(summary)]
        yield Rows(hanging(entries), id="account")
        exercises = [(each.title, each.parts) for each in summary.exercises]
        yield PartList("On to the map", exercises, self.app.size.width)
        yield KeyBar()

    @in_turn
    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        place = self.query_one(PartList).places.get(event.option_index)
        if place is None:
            await self.app.pop_screen()
            return
        exercise = self.summary.exercises[place[0]]
        state = exercise.parts[place[1]]
        if attempts := [each for each in exercise.attempts if each.part_id == state.id]:
            await open_attempt(self.app, attempts[-1], state)
        else:
            self.app.tell("You have not answered this part.")


def _account(summary: Summary) -> Iterator[tuple[str, Content]]:
    if summary.mode in (EXAM, ASSIGNMENT):
        score, whole = summary.score, summary.possible
        result = f"{format_number(score, 3)} of {format_number(whole, 3)} marks"
    else:
        score, whole = summary.parts_right, summary.parts_seen
        result = f"{summary.parts_right} of {counted(summary.parts_seen, 'part')} right"
    bar = meter(score / whole if whole else 0, 20, "$success")
    yield "Result", line((result, "bold"), "  ", bar, (f"  in {clock(summary.seconds)}", MUTED))
    if phrases := summary.rewards.phrases():
        yield "Earned", words(" · ".join(phrases), "bold $accent")
    for standing in summary.mastery_gained:
        yield "Mastery", line(stars(standing.stars), " ", standing.station.title)
    if summary.mistakes:
        yield "Watch for", words(" · ".join(map(mistake_title, summary.mistakes[:_MISTAKES_SHOWN])))
    if summary.mode == ASSIGNMENT:
        yield "Next", words("Write the file to send in with `heatquiz hand-in`.")
