"""What all screens that show an exercise share."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.worker import Worker

from heatquiz.errors import HeatQuizError
from heatquiz.grading.verdict import Reading
from heatquiz.tui.page import Page
from heatquiz.tui.remarks import note
from heatquiz.tui.screens.base import AppScreen, in_turn
from heatquiz.tui.widgets.workspace import Workspace

FIGURE = Binding("ctrl+f", "figure", "Figure", tooltip="Show the figure large")
_PAGE = 100


class WorkspaceScreen(AppScreen):
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("pageup", f"scroll_text({-_PAGE})", show=False, priority=True),
        Binding("pagedown", f"scroll_text({_PAGE})", show=False, priority=True),
        Binding("up", "scroll_text(-1)", show=False),
        Binding("down", "scroll_text(1)", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.workspace = Workspace()
        self.question = self.workspace.question

    @property
    def page(self) -> Page:
        assert self.workspace.page is not None
        return self.workspace.page

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "figure" or bool(self.workspace.page and self.page.figures)

    def report(self, error: str) -> None:
        if self.app.screen is self and self.workspace.page:
            self.question.remark(note(error, "!", "$error"))
        else:
            super().report(error)

    def read_answer_soon(self, preview: Callable[[str], Reading]) -> Worker[None]:
        job = partial(self.read_answer, preview)
        return self.run_worker(job, group="reading", description="reading", exclusive=True)

    async def read_answer(self, preview: Callable[[str], Reading]) -> None:
        """Shows how the answer is being read, unless more has been typed in the meantime."""
        text = self.question.text
        try:
            reading = await self.app.ask(preview, text) if text.strip() else None
        except HeatQuizError as error:
            self.report(str(error))
        else:
            if text == self.question.text and not self.question.is_refused:
                self.question.show_reading(reading)

    def action_scroll_text(self, rows: int) -> None:
        self.workspace.scroll_text(rows)

    def action_turn(self) -> None:
        problem = self.workspace.problem
        problem.turn_to("statement" if problem.scroll_y else "solution")

    def on_figure_view_clicked(self) -> None:
        self.action_figure()

    @in_turn
    async def action_figure(self) -> None:
        from heatquiz.tui.screens.figure import FigureScreen

        await self.app.push_screen(FigureScreen(self.page))
