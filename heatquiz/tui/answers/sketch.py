"""A word for each feature of a curve, beside the curve that those words draw."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import groupby, zip_longest
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content

from heatquiz.exercise.figure.terminal import render
from heatquiz.exercise.parts.sketch import SketchPart
from heatquiz.exercise.sketching.features import Place, options, tidied
from heatquiz.exercise.sketching.picture import picture
from heatquiz.exercise.sketching.words import read_sketch, written
from heatquiz.notation.errors import ReadError
from heatquiz.tui.answers.form import Form, Grid, following
from heatquiz.tui.lettering import ASCII, MUTED, clickable, line, words
from heatquiz.tui.widgets.figure import styled_rows

_FIELD_WIDTHS = {"slope": 7, "curvature": 10, "joint": 12, "asymptote": 10, "position": 9}
_LEADS = {"joint": "joint", "asymptote": "in the end"}
_CURVE_STYLES = ("$primary", "$secondary", "$success")
_LONGEST_LEAD = 20
_NARROWEST_PICTURE, _WIDEST_PICTURE = 24, 56
_LOWEST_PICTURE, _TALL_PICTURE, _TALL_SCREEN = 8, 12, 34


class SketchAnswer(Form[SketchPart]):
    """The fields are the frame's places by their index."""

    KEYS = "Arrows move. Space changes a word; its number or a click picks it."
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("space", "change(1)", show=False),
        Binding("backspace", "change(-1)", show=False),
    ]

    def restore(self, text: str) -> None:
        self._places = self.part.frame.all_places
        self._chosen: dict[Place, str] = {}
        """Also what is pointless for now, in case the word that made it so is changed back."""
        with suppress(ReadError):
            self._chosen = read_sketch(self.part.frame, text, is_draft=True)

    @property
    def text(self) -> str:
        return written(self.part.frame, tidied(self._chosen)) if self._chosen else ""

    def _rows(self) -> list[list[int]]:
        """A stretch's slope and curvature share a row."""

        def row_of(field: int) -> Place:
            place = self._places[field]
            return place._replace(feature="slope") if place.feature == "curvature" else place

        return [list(row) for _, row in groupby(range(len(self._places)), row_of)]

    def _options(self, field: int) -> tuple[str, ...]:
        return options(self._chosen, self._places[field])

    def grid(self) -> Grid:
        return [[field if self._options(field) else None for field in row] for row in self._rows()]

    def action_change(self, by: int) -> None:
        place = self._places[self.cursor]
        current = tidied(self._chosen).get(place)
        self._chosen[place] = following(self._options(self.cursor), current, by)
        self.edited()

    def clicked(self, field: int, word: str) -> None:
        if word:
            self._chosen[self._places[field]] = word
            self.changed()
            later = (it for it in range(field + 1, len(self._places)) if self._options(it))
            self.go_to(next(later, field))
        elif field == self.cursor:
            self.action_change(1)
        else:
            self.go_to(field)

    def on_key(self, event: events.Key) -> None:
        numbered = {str(number): it for number, it in enumerate(self._options(self.cursor), 1)}
        if event.character in numbered:
            event.stop()
            self.clicked(self.cursor, numbered[event.character])

    def lay_out(self, width: int) -> Iterable[Content]:
        sketch, rows = tidied(self._chosen), self._rows()
        leads = [self._lead(self._places[row[0]]) for row in rows]
        indent = min(max(lead.cell_length for lead in leads), _LONGEST_LEAD, max(width - 23, 0))
        form = [
            line(lead.truncate(indent, ellipsis=True, pad=True), " ", *map(self._field, row))
            for lead, row in zip(leads, rows, strict=True)
        ]
        if self.has_class("-solved") and self.app.size.height < _TALL_SCREEN:
            yield from form  # The solution has a curve of its own, and needs the rows.
            return
        left = indent + _FIELD_WIDTHS["slope"] + _FIELD_WIDTHS["curvature"] + 7
        is_beside = width - left >= _NARROWEST_PICTURE
        least = _TALL_PICTURE if self.app.size.height >= _TALL_SCREEN else _LOWEST_PICTURE
        room = min(width - left * is_beside, _WIDEST_PICTURE), max(len(form) * is_beside, least)
        drawn = styled_rows(render(picture(self.part.frame, sketch), *room, ASCII.enabled))
        if is_beside:
            for fields, curve in zip_longest(form, drawn, fillvalue=Content("")):
                yield fields.truncate(left, pad=True) + curve
        else:
            yield from (*form, *drawn)
        if not self.disabled:
            yield from self._offer(sketch.get(self._places[self.cursor])).wrap(width)

    def _lead(self, place: Place) -> Content:
        frame = self.part.frame
        curve = frame.curves[place.curve] if len(frame.curves) > 1 else ""
        style = f"bold {_CURVE_STYLES[place.curve]}" if curve else "bold"
        if place.feature in _LEADS:
            return words(f" {_LEADS[place.feature]}", MUTED)
        if place.feature == "position":
            return line((curve, style), (f" vs {frame.curves[0]}", MUTED))
        stretch = frame.stretch_name(place.stretch) if len(frame.stretches) > 1 else ""
        return words(": ".join(filter(None, (curve, stretch))) or "shape", style)

    def _field(self, field: int) -> Content:
        place = self._places[field]
        if not self._options(field):
            return words("")
        word = tidied(self._chosen).get(place)
        text = (word or f"{place.feature}?").ljust(_FIELD_WIDTHS[place.feature])
        return self.field(field, text, "" if word else MUTED)

    def _offer(self, chosen: str | None) -> Content:
        offered = (
            clickable(
                line(
                    (f" {number} ", MUTED),
                    (word, "bold underline" if word == chosen else "$accent"),
                ),
                ("field", self.cursor, word),
            )
            for number, word in enumerate(self._options(self.cursor), 1)
        )
        feature = self._places[self.cursor].feature
        return line((f"{feature.capitalize()}:", MUTED), Content(" ").join(offered))
