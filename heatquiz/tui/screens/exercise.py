"""The screen on which a round is worked."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.timer import Timer

from heatquiz.game.attempt import ASSIGNMENT, CORRECT, EXAM
from heatquiz.grading.verdict import UNREADABLE
from heatquiz.tui.answers.base import AnswerWidget
from heatquiz.tui.answers.typed import TypedAnswer
from heatquiz.tui.remarks import Remark, note, verdict_on
from heatquiz.tui.screens.base import PALETTE, in_turn
from heatquiz.tui.screens.workspace import FIGURE, WorkspaceScreen
from heatquiz.tui.widgets.banner import scores
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.question import Question

if TYPE_CHECKING:
    from heatquiz.trainer.calculator import Calculator
    from heatquiz.trainer.parts import Outcome
    from heatquiz.tui.walk import View, Walk

_DRAFT_DELAY = 0.7
"""Seconds after the last key at which what is typed is saved."""
_FIRST_STEPS = "Answer, then press Enter. In the keys below, ^ means Ctrl; or click them."


class ExerciseScreen(WorkspaceScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "submit", "Check", tooltip="Submit what you have typed"),
        Binding("enter", "write_down", "Save", tooltip="Put your answer on the paper"),
        Binding("enter", "next", "Go on", tooltip="To the next part or exercise"),
        Binding("ctrl+t", "hint", "Hint", tooltip="The next hint, for a fifth of the points"),
        Binding("ctrl+g", "give_up", "Give up", tooltip="Close this part and see its solution"),
        Binding("ctrl+g", "solution", "Solution", tooltip="See the worked solution"),
        Binding("ctrl+n", "skip", "Skip", tooltip="Leave this part open and go on"),
        Binding("ctrl+o", "calculator", "Calc", tooltip="A calculator that knows the givens"),
        Binding("ctrl+r", "reference", "Tables", tooltip="Formula sheet, tables and symbols"),
        Binding("ctrl+l", "lesson", "Lesson", tooltip="Read about the topic, or your mistake"),
        FIGURE,
        Binding("ctrl+b", "previous", "Back a part", show=False, tooltip="To the part before"),
        Binding("f2", "settings", "Options", show=False, tooltip="Settings: theme, notation, goal"),
        Binding("f1", "help", "Help", show=False, tooltip="The keys, and how to type answers"),
        Binding("escape", "end", "End", tooltip="End the round; this exercise is kept"),
        Binding("escape", "paper", "Paper", tooltip="All exercises; hand in or leave"),
        PALETTE,
    ]

    def __init__(self, walk: Walk) -> None:
        super().__init__()
        self.walk, self.mode = walk, walk.round.mode
        self.view: View
        self.seconds_left: float | None = None
        self._calculator: tuple[object, Calculator] | None = None
        self._draft_timer: Timer | None = None
        self._typed: str | None = None
        self._is_over = False
        self._top_bar = TopBar()

    def compose(self) -> ComposeResult:
        yield self._top_bar
        yield self.workspace
        yield KeyBar()

    async def show(self, view: View, outcome: Outcome | None = None) -> None:
        """`outcome` is that of an answer which has just been marked."""
        is_first = self.workspace.page is None
        self.view = view
        with self.app.batch_update():
            await self.workspace.show(view.page, self._remarks(view, outcome))
            self._say_place(view.seconds_left)
            self.refresh_bindings()
            await self.read_answer(self.walk.preview)
        for notice in view.notices:
            self.app.tell(notice, "warning")
        if is_first and view.seconds_left is not None:
            self.set_interval(1, self.tick)
        if self.app.warms_up:
            self.call_after_refresh(self.app.worker.submit, self.walk.use_the_lull)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if self.workspace.page is None:
            return False
        is_open, in_exam = self.page.state.is_open, self.mode == EXAM
        return {
            "submit": is_open and not in_exam,
            "write_down": is_open and in_exam,
            "next": not is_open,
            "hint": is_open and self.walk.round.offers_hints,
            "give_up": is_open and not in_exam,
            "solution": not is_open,
            "skip": is_open,
            "previous": self.page.index > 0,
            "lesson": not in_exam,
            "end": not self.walk.is_fixed,
            "paper": self.walk.is_fixed,
            "back": False,
        }.get(action, super().check_action(action, parameters))

    def on_answer_widget_changed(self, event: AnswerWidget.Changed) -> None:
        self._typed = event.text
        if self._draft_timer:
            self._draft_timer.stop()
        self._draft_timer = self.set_timer(_DRAFT_DELAY, self._keep_draft)
        self.read_answer_soon(self.walk.preview)

    def on_answer_widget_submitted(self) -> None:
        self.action_submit()

    def on_question_part_chosen(self, event: Question.PartChosen) -> None:
        self.go_to(event.index)

    @in_turn
    async def on_screen_resume(self) -> None:
        if self.workspace.page and self.page.style != self.app.settings.style:
            await self.show(await self.app.ask(self.walk.view))

    def on_unmount(self) -> None:
        self._keep_draft()
        self.app.worker.submit(self.walk.round.leave)

    @in_turn
    async def action_submit(self) -> None:
        text, state = self.question.text, self.page.state
        if not text.strip() and not (self.mode == EXAM and state.text):
            self.question.remark(note("Give an answer first, or skip this part with Ctrl+N."))
        elif text == state.text and state.status is not None:
            again = note("Change your answer first, or skip this part with Ctrl+N.")
            self.question.remark(*verdict_on(self.page), again)
        else:
            await self._submit(text)

    action_write_down = action_submit

    @in_turn
    async def action_next(self) -> None:
        await self._go_on()

    action_skip = action_next

    def action_previous(self) -> None:
        self.go_to(self.page.index - 1)

    @in_turn
    async def go_to(self, part: int, exercise: int | None = None) -> None:
        self._keep_draft()
        await self.show(await self.app.ask(self.walk.go_to, part, exercise))

    @in_turn
    async def action_hint(self) -> None:
        if await self.app.ask(self.walk.hint):
            await self.show(await self.app.ask(self.walk.view))
        else:
            self.workspace.problem.turn_to("hints" if self.page.hints else None)
            self.question.remark(*verdict_on(self.page), note("There are no more hints."))

    @in_turn
    async def action_give_up(self) -> None:
        from heatquiz.tui.screens.confirm import Confirm

        if self.mode == ASSIGNMENT:
            warning = "You cannot answer this part again, and it counts for your score."
            await self.app.push_screen(Confirm("Give up", warning, self.action_solution))
        else:
            self.action_solution()

    @in_turn
    async def action_solution(self) -> None:
        await self.show(await self.app.ask(self.walk.give_up))
        if self.page.key:
            self.workspace.problem.turn_to("solution")
        else:
            later = note("The solution is shown once no part of this exercise is open.")
            self.question.remark(*verdict_on(self.page), later)

    @in_turn
    async def action_lesson(self) -> None:
        state = self.page.state
        mistake = None if state.status == CORRECT else state.mistake
        await self.open_lesson(self.page.variant.template.topic, mistake)

    @in_turn
    async def action_reference(self) -> None:
        from heatquiz.tui.screens.reference import ReferenceScreen, gather

        await self.app.push_screen(ReferenceScreen(await self.app.ask(gather, self.page)))

    @in_turn
    async def action_calculator(self) -> None:
        from heatquiz.trainer.calculator import Calculator
        from heatquiz.tui.screens.calculator import CalculatorScreen

        variant, answer = self.page.variant, self.question.answer
        if self._calculator is None or self._calculator[0] is not variant:
            self._calculator = variant, Calculator(variant)
        calculator = self._calculator[1]
        calculator.style = self.page.style
        is_number = self.page.state.is_open and self.page.state.part.kind == "number"
        use = answer.replace if is_number and isinstance(answer, TypedAnswer) else None
        await self.app.push_screen(CalculatorScreen(calculator, use, self.workspace))

    @in_turn
    async def action_paper(self) -> None:
        from heatquiz.tui.screens.paper import PaperScreen

        self._keep_draft()
        await self.app.push_screen(PaperScreen(self, await self.app.ask(self.walk.paper)))

    @in_turn
    async def action_end(self) -> None:
        from heatquiz.tui.screens.summary import SummaryScreen

        self._keep_draft()
        summary = await self.app.ask(self.walk.round.finish)
        notices = await self.app.ask(self.walk.round.take_notices)
        while self.app.screen is not self:
            await self.app.pop_screen()
        if summary.exercises:
            await self.app.switch_screen(SummaryScreen(summary))
        else:
            await self.app.pop_screen()
        for notice in notices:
            self.app.tell(notice, "warning")

    async def tick(self) -> None:
        seconds_left = await self.app.ask(self.walk.tick)
        self._say_place(seconds_left)
        if seconds_left == 0 and not self._is_over:
            self._is_over = True
            self.app.tell("The time is up.")
            self.action_end()

    async def _submit(self, text: str) -> None:
        outcome = await self.app.ask(self.walk.submit, text)
        if outcome.verdict is None:
            await self._go_on()
        elif outcome.verdict.status == UNREADABLE:
            self.question.refuse(outcome.verdict)
        else:
            await self.show(await self.app.ask(self.walk.view), outcome)

    def _remarks(self, view: View, outcome: Outcome | None) -> list[Remark]:
        state = view.page.state
        if outcome:
            remarks = verdict_on(view.page, outcome.rewards.phrases())
            can_hint = state.is_open and self.walk.round.offers_hints
            if can_hint and isinstance(self.question.answer, TypedAnswer) and not state.mistake:
                remarks.append(note("Try again, or take a hint with Ctrl+T."))
            return remarks
        if view.is_repeat and state.status is None and self.mode != EXAM:
            return [note("You have met these numbers before: no points this time.")]
        if self.workspace.page is None and view.is_for_a_newcomer and not self.walk.is_fixed:
            return [note(_FIRST_STEPS)]
        return verdict_on(view.page)

    async def _go_on(self) -> None:
        self._keep_draft()
        if view := await self.app.ask(self.walk.onward):
            await self.show(view)
        elif self.walk.is_fixed:
            await self.show(await self.app.ask(self.walk.view))
            self.action_paper()
        else:
            self.action_end()

    def _keep_draft(self) -> None:
        if self._typed is not None:
            self.app.worker.submit(self.walk.keep_draft, self.page.state.part, self._typed)
            self._typed = None

    def _say_place(self, seconds_left: float | None) -> None:
        self.seconds_left = seconds_left
        overview = None if self.mode == EXAM else self.view.overview
        self._top_bar.say(self.view.place, scores(overview, seconds_left))
