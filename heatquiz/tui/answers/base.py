"""What the exercise screen needs of the widget for any kind of part."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar

from textual.message import Message
from textual.widget import Widget

from heatquiz.tui.widgets.rows import Rows

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.exercise.variant import Variant
    from heatquiz.notation.style import Style

PartType = TypeVar("PartType", bound="Part")


class AnswerWidget(Widget, Generic[PartType]):
    """Edits the typed form of an answer, which is all that the trainer ever sees.

    It is disabled once its part is closed, and has the class `-solved` under the solution.
    """

    DEFAULT_CSS = "AnswerWidget { height: auto; }"

    KEYS: ClassVar[str] = ""
    """How to work it, in a line."""
    SHOWS_READING: ClassVar[bool] = False
    """Whether a line under it says how the text is being read."""

    @dataclass
    class Changed(Message):
        text: str

    class Submitted(Message):
        pass

    def __init__(self, variant: Variant, part: PartType, style: Style, text: str = "") -> None:
        """`text` is a draft or an earlier answer to start from. It may be empty or unreadable."""
        super().__init__()
        self.variant, self.part, self.notation, self.first_text = variant, part, style, text

    @property
    def text(self) -> str:
        """The answer as it would be typed in line mode."""
        raise NotImplementedError

    @property
    def keys_help(self) -> str:
        return self.KEYS

    def rows_at(self, width: int) -> int:
        """Its height, known before the screen is laid out."""
        return sum(len(each.rows_at(width)) for each in self.query(Rows) if each.display)

    def take_focus(self) -> None:
        (self if self.can_focus else self.query("*").filter(".first-focus").first()).focus()

    def mark_fault(self, start: int | None, end: int | None) -> None:
        """Shows which stretch of `text` cannot be read, if any."""

    def changed(self) -> None:
        self.post_message(self.Changed(self.text))

    def action_submit(self) -> None:
        self.post_message(self.Submitted())
