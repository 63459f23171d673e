"""Asks before a step that cannot be taken back."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import OptionList, Static

from heatquiz.tui.lettering import words
from heatquiz.tui.screens.base import Dialog


class Confirm(Dialog):
    DEFAULT_CSS = "Confirm Static { margin-bottom: 1; }"

    def __init__(self, step: str, warning: str, go_ahead: Callable[[], None]) -> None:
        super().__init__()
        self._step, self._warning, self._go_ahead = step, warning, go_ahead

    def compose(self) -> ComposeResult:
        with VerticalScroll(id="box", can_focus=False) as box:
            box.border_title = words(f"{self._step}?")
            yield Static(words(self._warning))
            yield OptionList(words(" No, go back"), words(f" {self._step}"), classes="listing")

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_back()
        if event.option_index:
            self._go_ahead()
