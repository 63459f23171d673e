"""The field for a number, a formula or a balance, with the symbols that it may use."""

from __future__ import annotations

from textual import events
from textual.app import ComposeResult
from textual.containers import HorizontalGroup
from textual.content import Content
from textual.widgets import Input, Static

from heatquiz.exercise.parts.base import Part
from heatquiz.trainer.reference import symbols_of
from heatquiz.tui.answers.base import AnswerWidget
from heatquiz.tui.lettering import MUTED, clickable, shown, words
from heatquiz.tui.widgets.field import Field
from heatquiz.tui.widgets.rows import Rows, hanging

_PROMPTS = {
    "formula": "A formula; Tab completes a symbol",
    "balance": "An equation, with an = sign",
}


class TypedAnswer(AnswerWidget[Part]):
    DEFAULT_CSS = """
    TypedAnswer {
        #prompt { width: 2; }
        &:disabled Rows { display: none; }
        #unit { width: auto; padding-left: 1; }
    }
    """
    SHOWS_READING = True

    def compose(self) -> ComposeResult:
        names = [each.typed for each in symbols_of(self.variant, self.part, self.notation)]
        unit = getattr(getattr(self.part, "unit", None), "symbol", "")
        prompt = _PROMPTS.get(self.part.kind) or (
            f"A number in {unit}, or with another unit" if unit else "A number or a calculation"
        )
        self._field = Field(self.first_text, names, shown(prompt))
        if names:
            symbols = Content(" ").join(clickable(words(name, "$accent"), name) for name in names)
            yield Rows(hanging([(words("Symbols ", MUTED), symbols)]))
        with HorizontalGroup():
            yield Static(words("›", "bold $primary"), id="prompt")
            yield self._field
            if unit:
                yield Static(words(unit, MUTED), id="unit")

    @property
    def text(self) -> str:
        return self._field.value

    def rows_at(self, width: int) -> int:
        return super().rows_at(width) + 1

    def take_focus(self) -> None:
        self.screen.set_focus(self._field, scroll_visible=False)

    def mark_fault(self, start: int | None, end: int | None) -> None:
        self._field.mark_fault(start, end)

    def replace(self, text: str) -> None:
        self._field.replace(text, 0, len(self.text))

    def on_click(self, event: events.Click) -> None:
        if name := event.style.meta.get("target"):
            before = self.text[: self._field.cursor_position]
            self._field.insert_text_at_cursor(" " * before[-1:].isalnum() + name)

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self.changed()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.action_submit()
