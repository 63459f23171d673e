"""All the exercises of a mock exam or an assignment, from which it is handed in."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import OptionList

from heatquiz.game.attempt import EXAM
from heatquiz.trainer.exam import Exam
from heatquiz.tui.lettering import MUTED, words
from heatquiz.tui.screens.base import BACK, AppScreen, in_turn
from heatquiz.tui.screens.confirm import Confirm
from heatquiz.tui.widgets.banner import scores
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.part_list import PartList
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.tui.screens.exercise import ExerciseScreen
    from heatquiz.tui.walk import Paper


class PaperScreen(AppScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "open", "Open"),
        Binding("h", "hand_in", "Hand in", tooltip="Have the exam marked"),
        Binding("f", "finish", "Finish", tooltip="See your score so far"),
        Binding("l", "leave", "Leave for now", tooltip="Your answers are kept"),
        Binding("d", "discard", "Discard", tooltip="Throw the exam away unmarked"),
        BACK,
    ]

    def __init__(self, exercise: ExerciseScreen, paper: Paper) -> None:
        super().__init__()
        self._exercise, self._paper = exercise, paper
        self._is_exam = exercise.mode == EXAM
        parts = [state for _, states in paper for state in states]
        self._total = len(parts)
        self._left = sum(not each.text if self._is_exam else each.is_open for each in parts)
        # In an exam, whatever could be read was written down on leaving its part.
        self._unreadable = sum(bool(each.draft.strip()) and not each.text for each in parts)

    def compose(self) -> ComposeResult:
        yield TopBar()
        yield PartList("Hand in" if self._is_exam else "Finish", self._paper, self.app.size.width)
        yield KeyBar()

    def _say_progress(self) -> None:
        done = words(f"{self._total - self._left} of {counted(self._total, 'part')} done", MUTED)
        title = self._exercise.walk.round.title
        self.query_one(TopBar).say(title, [done, *scores(None, self._exercise.seconds_left)])

    def on_mount(self) -> None:
        self._say_progress()
        self.set_interval(0.5, self._say_progress)
        if self._left:
            self.query_one(PartList).go_to_first_open()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        in_exam = self._is_exam
        return {"hand_in": in_exam, "discard": in_exam, "finish": not in_exam}.get(action, True)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if place := self.query_one(PartList).places.get(event.option_index):
            self.action_back()
            self._exercise.go_to(place[1], place[0])
        elif self._is_exam:
            self.action_hand_in()
        else:
            self.action_finish()

    @in_turn
    async def action_hand_in(self) -> None:
        warning = "Your answers are marked, and cannot be changed afterwards."
        if blank := self._left - self._unreadable:
            warning = f"You have left {counted(blank, 'part')} blank. {warning}"
        if self._unreadable:
            warning = f"{counted(self._unreadable, 'answer')} (?) cannot be read. {warning}"
        await self.app.push_screen(Confirm("Hand in", warning, self.action_finish))

    @in_turn
    async def action_discard(self) -> None:
        warning = "The exam and your answers to it are thrown away. Nothing counts."
        await self.app.push_screen(Confirm("Discard", warning, self._discard))

    @in_turn
    async def _discard(self) -> None:
        if isinstance(exam := self._exercise.walk.round, Exam):
            await self.app.ask(exam.discard)
        self.action_leave()

    def action_finish(self) -> None:
        self._exercise.action_end()

    def action_leave(self) -> None:
        self.action_back()
        self._exercise.action_back()
