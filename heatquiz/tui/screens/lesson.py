"""A lesson, opened at its start or at the place that explains a mistake."""

from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from heatquiz.exercise.lessons import Lesson, lesson, place_of
from heatquiz.tui.screens.base import BACK, AppScreen
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.document import Document


def look_up(topic: str, mistake: str | None, folders: Sequence[Path]) -> tuple[Lesson, str] | None:
    """The lesson, and the heading to turn to."""
    place = place_of(mistake, topic, folders) if mistake else None
    page = lesson(place.topic if place else topic, folders)
    return (page, place.heading if place else "") if page else None


class LessonScreen(AppScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "scroll", "Scroll", key_display="↑↓"),
        Binding("n,tab", "section(1)", "Next section", tooltip="To the next heading"),
        Binding("b,shift+tab", "section(-1)", "Section before", tooltip="To the heading before"),
        Binding("enter,ctrl+l,q", "back", show=False),
        BACK,
    ]

    def __init__(self, page: Lesson, heading: str = "") -> None:
        super().__init__()
        self.lesson, self.heading = page, heading

    def compose(self) -> ComposeResult:
        yield TopBar(f"Lesson: {self.lesson.title}")
        yield Document(self.lesson, self.heading)
        yield KeyBar()

    def action_section(self, step: int) -> None:
        self.query_one(Document).turn(step)
