"""The choice of a control volume, and a mark for each flow."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import zip_longest
from typing import ClassVar, cast

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content

from heatquiz.exercise.parts.candidates import Mark
from heatquiz.exercise.parts.control_volume import WHERE, Volume
from heatquiz.exercise.parts.flows import FlowsPart
from heatquiz.grading.flows_text import Marking, read_marking, written
from heatquiz.notation.errors import ReadError
from heatquiz.tui.answers.form import Form, Grid, following
from heatquiz.tui.lettering import MUTED, clickable, line, words

_MARKS: dict[Mark, tuple[str, str]] = {
    "absent": (" · ", MUTED),
    "in": ("in ", "bold $primary"),
    "out": ("out", "bold $secondary"),
}
_SIGNS: dict[str | None, Mark] = {"+": "in", "-": "out", "0": "absent"}
_GUTTER = 2


class FlowsAnswer(Form[FlowsPart]):
    """The fields are the flows by their index, and after them the control volumes."""

    KEYS = "Space or a letter marks in, out or absent. Count each flow once, if not 0."
    BINDINGS: ClassVar[list[BindingType]] = [Binding("space", "change", show=False)]

    def restore(self, text: str) -> None:
        marking = read_marking(self.part, "")
        with suppress(ReadError):
            marking = read_marking(self.part, text)
        self._volume, self._marks = marking.volume, list(marking.marks)
        self._volumes: dict[int, Volume] = dict(enumerate(self.part.volumes, len(self._marks)))
        self._columns = 1
        self.cursor = 0 if self._volume else len(self._marks)

    @property
    def text(self) -> str:
        is_blank = set(self._marks) == {"absent"} and (len(self._volumes) == 1 or not self._volume)
        return "" if is_blank else written(self.part, Marking(self._volume, tuple(self._marks)))

    def grid(self) -> Grid:
        return [list(self._volumes), *self._flow_rows(self._columns)]

    def _flow_rows(self, columns: int) -> Grid:
        fields = range(len(self._marks))
        height = -(-len(fields) // columns)
        return list(zip_longest(*(fields[top : top + height] for top in fields[::height])))

    def action_change(self) -> None:
        if self.cursor in self._volumes:
            self._volume = self._volumes[self.cursor]
        else:
            self._marks[self.cursor] = cast(Mark, following(list(_MARKS), self._marks[self.cursor]))
        self.edited()

    def clicked(self, field: int, word: str) -> None:
        self.go_to(field)
        self.action_change()

    def on_key(self, event: events.Key) -> None:
        letters = [candidate.letter for candidate in self.part.candidates]
        if (letter := (event.character or "").lower()) in letters:
            event.stop()
            self.clicked(letters.index(letter), "")
        elif event.character in _SIGNS and self.cursor not in self._volumes:
            event.stop()
            self._marks[self.cursor] = _SIGNS[event.character]
            self.edited()

    def lay_out(self, width: int) -> Iterable[Content]:
        yield self._heading(width)
        flows = [self._flow(field) for field in range(len(self._marks))]
        half = -(-len(flows) // 2)
        left, right = (max(it.cell_length for it in side) for side in (flows[:half], flows[half:]))
        self._columns = 2 if left + _GUTTER + right <= width else 1
        for first, *second in self._flow_rows(self._columns):
            row = flows[first or 0]
            if second and second[0] is not None:
                row = line(row, " " * (left + _GUTTER - row.cell_length), flows[second[0]])
            yield row.truncate(width, ellipsis=True)

    def _heading(self, width: int) -> Content:
        for lead, explained in (("Control volume ", True), ("", True), ("", False)):
            heading = words(lead, MUTED)
            for field, volume in self._volumes.items():
                box = self.field(field, "●" if volume == self._volume else " ", "bold $primary")
                label = line(f" {volume}", (f", {WHERE[volume]}  " if explained else " ", MUTED))
                heading = line(heading, box, clickable(label, ("field", field, "")))
            if heading.rstrip().cell_length <= width:
                break
        return heading

    def _flow(self, field: int) -> Content:
        candidate = self.part.candidates[field]
        label = line((f" {candidate.letter} ", MUTED), candidate.text)
        box = self.field(field, *_MARKS[self._marks[field]])
        return line(box, clickable(label, ("field", field, "")))
