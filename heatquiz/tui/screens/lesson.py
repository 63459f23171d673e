"""A lesson, opened at its start or at the place that explains a mistake."""

from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from heatquiz.exercise.lessons import lesson, place_of
from heatquiz.tui.markdown import Block, blocks_of
from heatquiz.tui.screens.base import BACK, AppScreen
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.document import Document


def look_up(
    topic: str, mistake: str | None, folders: Sequence[Path]
) -> tuple[str, list[Block], int | None] | None:
    """The lesson's title and text, and the line to turn to."""
    place = place_of(mistake, topic, folders) if mistake else None
    page = lesson(place.topic if place else topic, folders)
    if page is None:
        return None
    section = page.section(place.heading) if place else None
    return page.title, blocks_of(page.markdown), section.line if section else None


class LessonScreen(AppScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "scroll", "Scroll", key_display="↑↓"),
        Binding("n,tab", "section(1)", "Next section", tooltip="To the next heading"),
        Binding("b,shift+tab", "section(-1)", "Section before", tooltip="To the heading before"),
        Binding("enter,ctrl+l,q", "back", show=False),
        BACK,
    ]

    def __init__(self, title: str, blocks: Sequence[Block], wanted_line: int | None) -> None:
        super().__init__()
        self._title, self._document = title, Document(blocks, wanted_line)

    def compose(self) -> ComposeResult:
        yield TopBar(f"Lesson: {self._title}")
        yield self._document
        yield KeyBar()

    def action_section(self, step: int) -> None:
        self._document.turn(step)
