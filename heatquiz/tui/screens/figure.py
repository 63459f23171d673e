"""An exercise's figures, as large as the terminal allows."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll

from heatquiz.tui.page import Page
from heatquiz.tui.screens.base import BACK, AppScreen
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.figure import FigureView


class FigureScreen(AppScreen):
    DEFAULT_CSS = "FigureScreen VerticalScroll { align-vertical: middle; }"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,ctrl+f", "back", show=False), BACK]

    def __init__(self, page: Page) -> None:
        super().__init__()
        self._page = page

    def compose(self) -> ComposeResult:
        yield TopBar(self._page.variant.template.title)
        yield VerticalScroll(FigureView())
        yield KeyBar()

    def on_resize(self) -> None:
        width, height = self.size
        tallest = height - (2 if len(self._page.figures) == 1 else 5)
        self.query_one(FigureView).draw(self._page.figures, width - 2, max(tallest, 8))

    def on_figure_view_clicked(self) -> None:
        self.action_back()
