"""What the widgets for tables, flows and sketches share: rows of fields, with a cursor on one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Region
from textual.widget import Widget

from heatquiz.tui.answers.base import AnswerWidget, PartType
from heatquiz.tui.lettering import clickable, line
from heatquiz.tui.widgets.rows import Rows

Grid = Sequence[Sequence[int | None]]
"""The number of the field at each place of each row, if there is one."""

_CURSOR = "bold $block-cursor-foreground on $block-cursor-background"


class Form(AnswerWidget[PartType], can_focus=True):
    ALLOW_SELECT = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "submit", show=False),
        Binding("right,tab", "step(1)", show=False),
        Binding("left,shift+tab", "step(-1)", show=False),
        Binding("down", "climb(1)", show=False),
        Binding("up", "climb(-1)", show=False),
    ]

    cursor = 0
    rows_above: ClassVar[int] = 0
    """Rows of headings over the grid."""

    def restore(self, text: str) -> None:
        """Fills the fields from a typed answer, as far as that can be read."""
        raise NotImplementedError

    def grid(self) -> Grid:
        raise NotImplementedError

    def lay_out(self, width: int) -> Iterable[Content]:
        raise NotImplementedError

    def clicked(self, field: int, word: str) -> None:
        self.go_to(field)

    def compose(self) -> ComposeResult:
        self.restore(self.first_text)
        self._sheet = Rows(self.lay_out)
        self._sheet.auto_links = False
        yield self._sheet

    def take_focus(self) -> None:
        self.screen.set_focus(self, scroll_visible=False)

    def field(self, number: int, text: str, style: str = "") -> Content:
        """Angle brackets mark the cursor, which colour alone must not."""
        is_current = number == self.cursor and not self.disabled
        left, right = "><" if is_current else "[]"
        frame = _CURSOR if is_current else "$border-blurred"
        boxed = line((left, frame), (text, _CURSOR if is_current else style), (right, frame))
        return clickable(boxed, ("field", number, ""))

    def go_to(self, field: int) -> None:
        self.cursor = field
        self.redraw()
        row = next(y for y, fields in enumerate(self.grid()) if field in fields) + self.rows_above
        for pane in self.ancestors:
            if isinstance(pane, Widget) and pane.max_scroll_y:
                top = self.region.y - pane.region.y + pane.scroll_offset.y
                pane.scroll_to_region(Region(0, top + row, 1, 1), animate=False, immediate=True)
                break

    def redraw(self) -> None:
        self._sheet.show(self.lay_out)

    def edited(self) -> None:
        self.redraw()
        self.changed()

    def watch_disabled(self, disabled: bool) -> None:
        super().watch_disabled(disabled)
        if self.is_mounted:
            self.redraw()

    def action_step(self, by: int) -> None:
        fields = [field for row in self.grid() for field in row if field is not None]
        self.go_to(fields[(fields.index(self.cursor) + by) % len(fields)])

    def action_climb(self, by: int) -> None:
        rows = [row for row in self.grid() if any(field is not None for field in row)]
        y = next(y for y, row in enumerate(rows) if self.cursor in row)
        x, row = rows[y].index(self.cursor), rows[(y + by) % len(rows)]
        self.go_to(min((abs(at - x), it) for at, it in enumerate(row) if it is not None)[1])

    def on_click(self, event: events.Click) -> None:
        match event.style.meta.get("target"):
            case ["field", int(field), str(word)]:
                event.stop()
                self.clicked(field, word)


def following(options: Sequence[str], current: str | None, by: int = 1) -> str:
    """The option after the current one, round and round."""
    if current not in options:
        return options[0 if by > 0 else -1]
    return options[(options.index(current) + by) % len(options)]
