"""A line to type in, which completes names and marks the stretch that cannot be read."""

import re
from collections.abc import Sequence
from typing import ClassVar

from rich.highlighter import Highlighter
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Size
from textual.reactive import Reactive
from textual.suggester import Suggester
from textual.widgets import Input

from heatquiz.files.text import printable

_LAST_WORD = re.compile(r"[A-Za-z][A-Za-z0-9_]*$")


class _Fault(Highlighter):
    span: tuple[int, int] | None = None
    colour = ""

    def highlight(self, text: Text) -> None:
        if self.span:
            start = min(self.span[0], len(text) - 1)
            text.stylize(f"bold underline {self.colour}", start, max(self.span[1], start + 1))


class _Completion(Suggester):
    def __init__(self, names: Sequence[str]) -> None:
        super().__init__(use_cache=False, case_sensitive=True)
        self.names = names

    def candidates(self, text: str) -> tuple[str, list[str]]:
        """The word that ends `text`, and the names that it may be the start of."""
        word = found[0] if (found := _LAST_WORD.search(text)) else ""
        start = word.replace("_", "")
        fitting = [name for name in self.names if name.replace("_", "").startswith(start)]
        return word, fitting or [
            name for name in self.names if name.replace("_", "").lower().startswith(start.lower())
        ]

    async def get_suggestion(self, value: str) -> str | None:
        word, names = self.candidates(value)
        if word and names and word not in names and names[0].startswith(word):
            return value + names[0][len(word) :]
        return None


class Field(Input):
    DEFAULT_CSS = """
    Field, Field:focus {
        height: 1; width: 1fr; border: none; padding: 0 1; background: $surface;
        background-tint: transparent;
        & > .input--placeholder, & > .input--suggestion { color: $text-muted; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [Binding("tab", "complete", show=False)]
    # The base class would lay out the whole screen after each key; this field's size is fixed.
    virtual_size = Reactive(Size(0, 0))

    def __init__(self, text: str = "", names: Sequence[str] = (), placeholder: str = "") -> None:
        self._fault, self._completion = _Fault(), _Completion(names)
        super().__init__(
            printable(text),
            placeholder,
            self._fault,
            suggester=self._completion,
            select_on_focus=False,
        )
        self.cursor_blink = False
        self._cycle: list[str] = []
        self._completed: tuple[str, int] | None = None

    def on_mount(self) -> None:
        self._selection_signal = self.screen.text_selection_started_signal

    def on_unmount(self) -> None:
        # The base class subscribes, and so would stay in memory for as long as its screen.
        self._selection_signal.unsubscribe(self)

    def offer(self, names: Sequence[str]) -> None:
        self._completion.names = names

    def mark_fault(self, start: int | None, end: int | None) -> None:
        self._fault.span = None if start is None else (start, end or start)
        self._fault.colour = self.app.current_theme.error or ""
        self.refresh()

    def action_complete(self) -> None:
        """Completes the name before the cursor. Pressed again, it takes the next that fits."""
        place = self.cursor_position
        word, names = self._completion.candidates(self.value[:place])
        if self._completed == (self.value, place):
            word, names = self._cycle[0], [*self._cycle[1:], self._cycle[0]]
        if names:
            self.replace(names[0], place - len(word), place)
            self._cycle, self._completed = names, (self.value, self.cursor_position)

    def _on_paste(self, event: events.Paste) -> None:
        # The base class, which runs next, would keep only the first line.
        event.text = " ".join(printable(event.text.replace("\r", "\n")).split("\n")).strip()
