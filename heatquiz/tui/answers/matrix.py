"""A table of view factors to fill in, as in a spreadsheet."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content

from heatquiz.exercise.parts.matrix import CORNER, MatrixPart
from heatquiz.files.text import printable
from heatquiz.grading.matrix_text import cells_of, entry_at, written
from heatquiz.notation.errors import ReadError
from heatquiz.notation.numbers import format_number
from heatquiz.scene.view_rules import Pair
from heatquiz.tui.answers.form import Form, Grid
from heatquiz.tui.lettering import MUTED, line, words

_WIDEST_CELL = 11
_LONGEST_ENTRY = 80


class MatrixAnswer(Form[MatrixPart]):
    """Typing in a cell that the cursor has just reached replaces what it holds."""

    KEYS = "Numbers or arithmetic, or ? if unsure. Enter goes on, and then submits."
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("backspace", "erase", show=False),
        Binding("delete", "clear", show=False),
    ]
    rows_above = 1

    def restore(self, text: str) -> None:
        self._asked = self.part.asked
        self._cells = dict.fromkeys(self._asked, "")
        self._is_fresh = True
        self._fill(text)

    def _fill(self, text: str) -> bool:
        with suppress(ReadError):
            spans = cells_of(self.variant, self.part, text)
            self._cells |= {p: text[slice(*spans[p])] for p in self._asked if p in spans}
            return True
        return False

    @property
    def text(self) -> str:
        return written(self.part, self._cells) if any(self._cells.values()) else ""

    def grid(self) -> Grid:
        numbers = {pair: number for number, pair in enumerate(self._asked)}
        return [[numbers.get((row, to)) for to in self.part.columns] for row in self.part.rows]

    def go_to(self, field: int) -> None:
        self._is_fresh = True
        super().go_to(field)

    def action_submit(self) -> None:
        """A table with a gap could not be marked, so Enter goes to the next gap first."""
        order = [*range(self.cursor, len(self._asked)), *range(self.cursor)]
        gaps = [field for field in order if not self._cells[self._asked[field]].strip()]
        if gaps and gaps[0] != self.cursor:
            self.go_to(gaps[0])
        else:
            self._is_fresh = True
            super().action_submit()

    def action_erase(self) -> None:
        self._set(self._current[:-1])

    def action_clear(self) -> None:
        self._set("")

    def on_key(self, event: events.Key) -> None:
        if event.is_printable and event.character:
            event.stop()
            event.prevent_default()
            self._type(event.character)

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        text = printable(event.text.replace("\r", "\n").replace("\t", " | ")).strip()
        if self._fill(text):
            self.edited()
        else:
            for character in " ".join(text.split())[:_LONGEST_ENTRY]:
                self._type(character)

    @property
    def _current(self) -> str:
        return self._cells[self._asked[self.cursor]]

    def _type(self, character: str) -> None:
        typed = "" if self._is_fresh else self._current
        if character in ";|" or (character == " " and typed.endswith(",")):
            if typed:
                self._set(typed.rstrip(", "))
                self.action_step(1)
        elif character != "=" and (typed + character).strip():
            self._set((typed + character)[:_LONGEST_ENTRY])

    def _set(self, text: str) -> None:
        self._cells[self._asked[self.cursor]], self._is_fresh = text, False
        self.edited()

    def lay_out(self, width: int) -> Iterable[Content]:
        part, shown = self.part, self.part.keys_as_text(self.variant)
        corner = CORNER if width > 40 else ""
        lead = min(max(map(len, (corner, *part.rows))), width // 4) + 1
        room = max(min((width - lead) // len(part.columns) - 2, _WIDEST_CELL), 1)

        def fitted(text: str, style: str, cells: int) -> Content:
            return words(text, style).truncate(cells, ellipsis=True, pad=True)

        headings = (fitted(f" {column}", "bold", room + 2) for column in part.columns)
        yield line(fitted(corner, MUTED, lead), *headings)
        for row, fields in zip(part.rows, self.grid(), strict=True):
            cells = (
                fitted(f" {shown[row, column]}", MUTED, room + 2)
                if field is None
                else self._cell(field, room)
                for column, field in zip(part.columns, fields, strict=True)
            )
            yield line(fitted(row, "bold", lead), *cells)
        if not self.disabled:
            yield from self._reading(self._asked[self.cursor]).wrap(width)

    def _cell(self, field: int, room: int) -> Content:
        text = self._cells[self._asked[field]]
        value, error = _value_of(text)
        if field == self.cursor and not self.disabled:
            return self.field(field, text[-room:].ljust(room))
        if error:
            return self.field(field, f"!{text}"[:room].ljust(room), "bold $warning")
        return self.field(field, (value if len(text) > room else text)[:room].ljust(room))

    def _reading(self, pair: Pair) -> Content:
        symbol, text = self.part.symbol(pair, self.notation), self._cells[pair]
        value, error = _value_of(text)
        start = line((symbol, "$accent"), (" = ", MUTED), text)
        if error:
            return line(start, (f"   {error}", MUTED))
        return line(start, (" = ", MUTED), (value, "$accent")) if value != text.strip() else start


def _value_of(text: str) -> tuple[str, str]:
    """How an entry is read, or else why it cannot be."""
    text = text.strip()
    try:
        value = entry_at(text, (0, len(text))) if text else None
    except ReadError as error:
        return "", error.message
    return text if value is None else format_number(value), ""
