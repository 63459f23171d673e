"""The list of a choice's options."""

from __future__ import annotations

import re
from typing import ClassVar

from rich.table import Table
from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import OptionList

from heatquiz.exercise.parts.choice import ChoicePart
from heatquiz.tui.answers.base import AnswerWidget
from heatquiz.tui.lettering import shown, words


class _Options(OptionList, inherit_bindings=False):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down,tab", "cursor_down", show=False),
        Binding("up,shift+tab", "cursor_up", show=False),
        Binding("space", "select", show=False),
    ]


class ChoiceAnswer(AnswerWidget[ChoicePart]):
    """Nothing is chosen at first, so that one Enter too many costs no try."""

    DEFAULT_CSS = """
    ChoiceAnswer > OptionList, ChoiceAnswer > OptionList:focus {
        height: auto; max-height: 60vh; border: none; padding: 0;
        background: transparent; background-tint: transparent;
        & > .option-list--option { padding: 0; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "submit", show=False)]

    def compose(self) -> ComposeResult:
        self._letters = [option.letter for option in self.part.options]
        self._chosen = set(re.findall(r"\b[a-z]\b", self.first_text.lower())) & {*self._letters}
        self._list = _Options(*map(self._prompt, range(len(self._letters))))
        self._list.highlighted = self._letters.index(min(self._chosen)) if self._chosen else None
        yield self._list

    @property
    def keys_help(self) -> str:
        if self.part.multiple:
            return "Tick all that apply, with their letters or with ↑ ↓ and Space."
        return "Choose one, with its letter or with ↑ ↓."

    @property
    def text(self) -> str:
        return ", ".join(sorted(self._chosen))

    def rows_at(self, width: int) -> int:
        room = max(width - len("( ) a  "), 1)
        return sum(len(words(option.text).wrap(room)) for option in self.part.options)

    def take_focus(self) -> None:
        self.screen.set_focus(self._list, scroll_visible=False)

    def on_key(self, event: events.Key) -> None:
        if (letter := (event.character or "").lower()) in self._letters:
            event.stop()
            self._list.highlighted = self._letters.index(letter)
            self._choose(letter)

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        event.stop()
        if not self.part.multiple and event.option_index == self._list.highlighted:
            self._choose(self._letters[event.option_index])

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        self._choose(self._letters[event.option_index])

    def _choose(self, letter: str) -> None:
        self._chosen = self._chosen ^ {letter} if self.part.multiple else {letter}
        for index in range(len(self._letters)):
            self._list.replace_option_prompt_at_index(index, self._prompt(index))
        self.changed()

    def _prompt(self, index: int) -> Table:
        option = self.part.options[index]
        boxes = ("[ ]", "[x]") if self.part.multiple else ("( )", "(●)")
        lead = f"{boxes[option.letter in self._chosen]} {option.letter}  "
        grid = Table.grid()
        grid.add_column(width=len(lead), no_wrap=True)
        grid.add_column(overflow="fold")
        grid.add_row(Text(shown(lead)), Text(shown(option.text)))
        return grid
