"""A past answer, with its exercise and the worked solution."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from heatquiz.game.attempt import EXAM, GAVE_UP, Attempt
from heatquiz.trainer import tutor
from heatquiz.trainer.parts import PartState
from heatquiz.tui.page import Page
from heatquiz.tui.remarks import note, verdict_on
from heatquiz.tui.screens.base import BACK, in_turn
from heatquiz.tui.screens.workspace import FIGURE, WorkspaceScreen
from heatquiz.tui.widgets.bars import KeyBar, TopBar

if TYPE_CHECKING:
    from heatquiz.trainer.trainer import Trainer
    from heatquiz.tui.app import HeatQuizApp


class AttemptScreen(WorkspaceScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+g,s", "turn", "Solution or statement", tooltip="Turn to the other"),
        Binding("ctrl+l,l", "lesson", "Lesson", tooltip="Read about the topic, or your mistake"),
        FIGURE,
        Binding("enter", "back", show=False),
        BACK,
    ]

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self._attempt = attempt

    def compose(self) -> ComposeResult:
        attempt = self._attempt
        yield TopBar(
            f"Your answer of {attempt.local_date}, part {attempt.part_number}/{attempt.part_count}"
        )
        yield self.workspace
        yield KeyBar()

    @in_turn
    async def action_lesson(self) -> None:
        await self.open_lesson(self._attempt.topic, self._attempt.mistake)


async def open_attempt(app: HeatQuizApp, attempt: Attempt, state: PartState | None = None) -> None:
    """`state` adds the feedback, which the log does not keep."""
    page, notice = await app.ask(_reopened, app.trainer, attempt, state)
    if page is None:
        app.tell(f"{notice}\n{attempt.ask}\nYou answered: {attempt.text or 'nothing'}", "warning")
        return
    screen = AttemptScreen(attempt)
    await app.push_screen(screen)
    remarks = verdict_on(page)
    if attempt.mode == EXAM and attempt.status == GAVE_UP:
        remarks[0] = note("This could not be read." if page.state.text else "Left blank.", "–")
    await screen.workspace.show(page, [*remarks, note(notice)] if notice else remarks)
    if page.key:
        screen.workspace.problem.turn_to("solution")
    screen.refresh_bindings()


def _reopened(
    trainer: Trainer, attempt: Attempt, known: PartState | None
) -> tuple[Page | None, str]:
    past = trainer.reopen(attempt)
    if past.variant is None or attempt.part_id not in [part.id for part in past.variant.parts]:
        return None, past.notice
    state = PartState(
        past.variant.part(attempt.part_id),
        attempt.status,
        known.text if known else attempt.text,
        attempt.read_as,
        known.feedback if known else "",
        known.mistake if known else attempt.mistake,
        tries_left=0,
    )
    figures = tutor.figures(past.variant, attempt.part_id)
    page = Page(past.variant, trainer.settings.style, (state,), 0, figures, key=past.solution)
    return page, past.notice
