"""A figure, drawn in the worker thread for the room that it has."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, cast

from textual.content import Content
from textual.message import Message
from textual.worker import Worker, WorkerCancelled

from heatquiz.trainer import tutor
from heatquiz.tui.lettering import ASCII, FAINT, MUTED, Prose, line, words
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
    return [line(*(words(text, _STYLES.get(role, "")) for text, role in row)) for row in drawn]


class FigureView(Rows):
    """One figure under another, each at most `tallest` rows high."""

    ALLOW_SELECT = False

    class Clicked(Message):
        pass

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self._wanted: object = None
        self._drawing: Worker[None] | None = None

    def draw(self, figures: Sequence[Figure], width: int, tallest: int) -> None:
        wanted = (figures, width, tallest, ASCII.enabled, Prose.notation)
        if wanted != self._wanted:
            self._wanted = wanted
            job = partial(self._draw, figures, width, tallest)
            self._drawing = self.run_worker(job, "figure", description="figure", exclusive=True)

    async def drawn(self) -> None:
        if self._drawing:
            with suppress(WorkerCancelled):
                await self._drawing.wait()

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
        self.show(partial(_centred, rows) if rows else None)


def _centred(rows: Sequence[Content], width: int) -> list[Content]:
    return [row.pad_left(max(width - row.cell_length, 0) // 2) for row in rows]
