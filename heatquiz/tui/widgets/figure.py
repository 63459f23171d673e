"""A figure, drawn in the worker thread for the room that it has."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, cast

from textual.content import Content
from textual.message import Message

from heatquiz.trainer import tutor
from heatquiz.tui.lettering import ASCII, FAINT, MUTED, line, words
from heatquiz.tui.shell import Shell
from heatquiz.tui.widgets.rows import Rows

if TYPE_CHECKING:
    from heatquiz.exercise.figure.model import Figure
    from heatquiz.exercise.figure.terminal import Span

_STYLES = {
    "asked": "bold $primary",
    "name": "bold",
    "guide": FAINT,
    "dimension": MUTED,
    "radiation": "$accent",
    "heat": "$error",
    "fluid": "$secondary",
    "shade": FAINT,
    "curve-1": "$primary",
    "curve-2": "$secondary",
    "curve-3": "$success",
    "curve-4": "$error",
}
_WIDEST = 100


def styled_rows(drawn: Sequence[Sequence[Span]]) -> list[Content]:
    return [
        line(*(Content.styled(text, _STYLES.get(role, "")) for text, role in row)) for row in drawn
    ]


class FigureView(Rows):
    """One figure under another, each at most `tallest` rows high."""

    ALLOW_SELECT = False

    class Clicked(Message):
        pass

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self._drawn: object = None

    def draw(self, figures: Sequence[Figure], width: int, tallest: int) -> None:
        wanted = (figures, width, tallest, ASCII.enabled)
        if wanted != self._drawn:
            if not (figures and isinstance(self._drawn, tuple) and self._drawn[0] == figures):
                self.show(None)
            self._drawn = wanted
            self.run_worker(partial(self._draw, figures, width, tallest), exclusive=True)

    def on_click(self) -> None:
        self.post_message(self.Clicked())

    async def _draw(self, figures: Sequence[Figure], width: int, tallest: int) -> None:
        rows: list[Content] = []
        for figure in figures:
            drawn = await cast(Shell, self.app).ask(
                tutor.figure_rows, figure, min(width, _WIDEST), tallest, ASCII.enabled
            )
            rows += [Content("")] * bool(rows)
            rows += styled_rows(drawn) or words(figure.description, MUTED).wrap(width)
        self.show((lambda room: [row.center(room) for row in rows]) if rows else None)
