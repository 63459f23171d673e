"""The screen of the author's preview."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll

from heatquiz.tui.lettering import MARKS, MUTED, line, words
from heatquiz.tui.page import Page
from heatquiz.tui.remarks import Remark, note
from heatquiz.tui.screens.base import PALETTE, in_turn
from heatquiz.tui.screens.workspace import FIGURE, WorkspaceScreen
from heatquiz.tui.trial import Proof, Trial
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.question import Question
from heatquiz.tui.widgets.rows import Rows, hanging

_SECONDS_BETWEEN_LOOKS = 0.3


class PreviewScreen(WorkspaceScreen):
    DEFAULT_CSS = """
    PreviewScreen #errors {
        height: auto; max-height: 50%; padding: 0 1; display: none; border-bottom: solid $error;
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "submit", "Try", tooltip="Mark what you have typed"),
        Binding("ctrl+n", "part(1)", "Part", tooltip="The next part"),
        Binding("ctrl+b", "part(-1)", "Back a part", show=False, tooltip="The part before"),
        Binding("ctrl+s", "seed(1)", "Seed+", tooltip="The next seed"),
        Binding("ctrl+r", "seed(-1)", "Seed-", tooltip="The seed before"),
        Binding("ctrl+g", "turn", "Solution", tooltip="To the worked solution, and back"),
        FIGURE,
        Binding("escape", "app.quit", "Quit"),
        PALETTE,
    ]

    def __init__(self, trial: Trial) -> None:
        super().__init__()
        self._trial = trial

    def compose(self) -> ComposeResult:
        yield TopBar(f"Preview: {self._trial.path.name}")
        yield VerticalScroll(Rows(), id="errors", can_focus=False)
        yield self.workspace
        yield KeyBar()

    def on_mount(self) -> None:
        self._show(self._trial.reload)
        self.set_interval(_SECONDS_BETWEEN_LOOKS, self.look_at_file)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        needs_page = action in ("submit", "part", "turn")
        return bool(self.workspace.page) if needs_page else super().check_action(action, parameters)

    async def look_at_file(self) -> None:
        if not self.app.keyboard.is_held and await self.app.ask(self._trial.has_changed):
            self._show(self._trial.reload)

    def action_part(self, step: int) -> None:
        self._show(partial(self._trial.go_to, self.page.index + step))

    def action_seed(self, step: int) -> None:
        self._show(partial(self._trial.step_seed, step))

    def on_question_part_chosen(self, event: Question.PartChosen) -> None:
        self.action_part(event.index - self.page.index)

    def on_answer_widget_changed(self) -> None:
        self.read_answer_soon(self._trial.preview)

    def on_answer_widget_submitted(self) -> None:
        self.action_submit()

    @in_turn
    async def action_submit(self) -> None:
        verdict = await self.app.ask(self._trial.mark, self.question.text)
        if verdict.status not in MARKS:
            self.question.refuse(verdict)
            return
        sign, style = MARKS[verdict.status]
        facts = f"{verdict.status}, score {verdict.score:.2g}, mistake: {verdict.mistake or 'none'}"
        said = words(f"{sign}  ", f"bold {style}"), words(verdict.feedback)
        self.question.remark(said, note(facts), *_key_to(self.page))

    @in_turn
    async def _show(self, step: Callable[[], Proof]) -> None:
        proof = await self.app.ask(step)
        errors = self.query_one("#errors")
        errors.display = bool(proof.errors)
        entries = [(words("✗ ", "bold $error"), words(error)) for error in proof.errors]
        errors.query_one(Rows).show(hanging(entries))
        state = words("has errors", "bold $error") if proof.errors else words("watching", MUTED)
        self.query_one(TopBar).say(
            f"Preview: {self._trial.path.name}", [state, words(f"Seed {proof.seed}", "bold")]
        )
        if proof.page:
            await self.workspace.show(proof.page, _key_to(proof.page))
        self.refresh_bindings()


def _key_to(page: Page) -> list[Remark]:
    if page.key is None:
        return []
    return [(words("   "), line(("Key: ", MUTED), (page.key.answer, "bold $success")))]
