"""An exercise laid out for the room that there is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.geometry import Size

from heatquiz.tui.widgets.figure import FigureView
from heatquiz.tui.widgets.problem import Problem
from heatquiz.tui.widgets.question import Question

if TYPE_CHECKING:
    from heatquiz.tui.page import Page
    from heatquiz.tui.remarks import Remark

_WIDE = 116
"""From this many columns on, the figures have a column of their own."""
_LONGEST_LINE = 96
_AIRY_ROWS = 5
"""The blank rows that a tall screen puts around the question."""


class Workspace(Horizontal):
    DEFAULT_CSS = """
    Workspace {
        align-horizontal: center;
        #side { width: 1fr; padding: 0 0 0 3; scrollbar-gutter: stable; }
        &.-tall { padding-top: 1; Question { margin-top: 1; } #ask, #slot { margin: 1 0; } }
        &.-tall #slot { margin-bottom: 0; }
        &.-tall #feedback { margin-top: 1; }
    }
    """

    def __init__(self) -> None:
        super().__init__()
        self.page: Page | None = None
        self.display = False  # Laying it out empty would delay the first exercise.
        self.problem, self.question = Problem(), Question()
        self._main = Vertical(self.problem, self.question, id="main")
        self._side_figure = FigureView()
        self._side = VerticalScroll(self._side_figure, id="side", can_focus=False)
        self._arranged_for = Size()
        self._posed_rows = self._most_rows = 0
        """The question's, at first and at most, so that the figure does not swell and shrink."""

    def compose(self) -> ComposeResult:
        yield self._main
        yield self._side

    def on_mount(self) -> None:
        self.watch(self.problem, "scroll_y", self._point_to_more, init=False)
        self.screen.screen_layout_refresh_signal.subscribe(self, lambda _: self._follow_layout())

    async def show(self, page: Page, remarks: Sequence[Remark]) -> None:
        before, self.page = self.page, page
        with self.app.batch_update():
            self.display = True
            self.problem.write(page)
            await self.question.pose(page, remarks)
            if before is None or before.state.part is not page.state.part:
                self._posed_rows = self._most_rows = 0
            self._arrange()
            for view in self.query(FigureView):
                await view.drawn()
        if before is None or before.state.part is not page.state.part:
            self.problem.turn_to("statement")
        elif before.hints != page.hints:
            self.problem.turn_to("hints")
        elif page.key and not before.key:
            self.problem.turn_to("solution")

    def scroll_text(self, rows: int) -> None:
        """Scrolls the statement, and past its end whatever else is out of sight."""
        self.problem.turn_to(None)
        panes = [self.problem, self.question, self._side]
        for pane in panes if rows > 0 else reversed(panes):
            if pane.scroll_y < pane.max_scroll_y if rows > 0 else pane.scroll_y > 0:
                most = max(pane.size.height - 1, 1)
                pane.scroll_relative(y=max(-most, min(rows, most)), animate=False, immediate=True)
                return

    def on_resize(self) -> None:
        if self._arranged_for != self.app.size:
            self._posed_rows = self._most_rows = 0
            self._arrange()

    def _follow_layout(self) -> None:
        if self.question.rows_at(self.question.size.width) > self._most_rows:
            self._arrange()
        self._point_to_more()

    def _point_to_more(self) -> None:
        problem = self.problem
        self.question.point_to(
            above=problem.scroll_y > 0,
            below=problem.scroll_y < problem.max_scroll_y,
            figure=bool(self.page and self.page.figures) and self.app.size.width < _WIDE,
        )

    def _arrange(self) -> None:
        if self.page is None:
            return
        self._arranged_for = self.app.size
        width, height = self.app.size.width, self.app.size.height - 2
        figures = self.page.figures
        has_side = width >= _WIDE and bool(figures)
        main = min(max(width * 11 // 20, 72) if has_side else width, _LONGEST_LINE)
        is_tall = height >= 30
        self.set_class(is_tall, "-tall")
        self._main.styles.width = main
        self._side.display = has_side
        tallest = min(max((height - 2) // max(len(figures), 1) - 1, 12), 24)
        self._side_figure.draw(figures if has_side else (), width - main - 5, tallest)
        self._most_rows = max(self._most_rows, self.question.rows_at(main - 2))
        self._posed_rows = self._posed_rows or self._most_rows - self.question.remark_rows(main - 2)
        self.problem.place_figures(
            () if has_side else figures,
            main - 2,
            height - self._posed_rows - _AIRY_ROWS * is_tall,
            taken=self._most_rows - self._posed_rows,
        )
