"""What all screens that show an exercise share."""

from __future__ import annotations

from typing import ClassVar

from textual.binding import Binding, BindingType

from heatquiz.tui.page import Page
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

    def action_scroll_text(self, rows: int) -> None:
        self.workspace.scroll_text(rows)

    def on_figure_view_clicked(self) -> None:
        self.action_figure()

    @in_turn
    async def action_figure(self) -> None:
        from heatquiz.tui.screens.figure import FigureScreen

        await self.app.push_screen(FigureScreen(self.page))
