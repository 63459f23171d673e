"""The course map: stations joined by lines, to be walked with the arrow keys or the mouse."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.geometry import Region
from textual.message import Message

from heatquiz.tui.lettering import FAINT, MUTED, clickable, line, stars, words
from heatquiz.tui.widgets.map_layout import Route, Stop, lay_out
from heatquiz.tui.widgets.rows import Rows

if TYPE_CHECKING:
    from heatquiz.game.standing import Standing

_UP, _RIGHT, _DOWN, _LEFT = 1, 2, 4, 8
_LINES = " │─╰││╭├─╯─┴╮┤┬┼"
"""By the sum of their arms."""
_BOX_ROWS, _BOX_COLUMNS = 3, 104
_CHOSEN = "bold $block-cursor-foreground on $block-cursor-background"


class CourseMap(VerticalScroll, inherit_bindings=False):
    DEFAULT_CSS = "CourseMap { height: 1fr; align-vertical: middle; }"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "step(0, -1)", show=False),
        Binding("down", "step(0, 1)", show=False),
        Binding("left,shift+tab", "step(-1, 0)", show=False),
        Binding("right,tab", "step(1, 0)", show=False),
    ]

    class Selected(Message):
        pass

    class Entered(Message):
        pass

    def __init__(self) -> None:
        super().__init__()
        self._course: dict[str, Standing] = {}
        self._selected: str | None = None
        self._suggested: str | None = None
        self._rows: list[list[Stop]] = []
        self._pitch = 2
        self._picture = Rows()
        self._picture.ALLOW_SELECT = False  # type: ignore[misc]

    def compose(self) -> ComposeResult:
        yield self._picture

    @property
    def selected(self) -> Standing | None:
        return self._course.get(self._selected or "")

    @property
    def suggested(self) -> Standing | None:
        return self._course.get(self._suggested or "")

    def draw(self, course: Sequence[Standing], suggested: str | None) -> None:
        self._course = {standing.station.topic: standing for standing in course}
        self._suggested = suggested
        self.on_resize()

    def select(self, topic: str | None) -> None:
        self._selected = topic
        self.on_resize()
        self.post_message(self.Selected())

    def on_resize(self) -> None:
        self._picture.show(self._drawn)
        self.call_after_refresh(self._scroll_to_station)

    def on_click(self, event: events.Click) -> None:
        topic = event.style.meta.get("target")
        if topic and topic == self._selected:
            self.post_message(self.Entered())
        else:
            self.select(topic)

    def action_step(self, across: int, down: int) -> None:
        self._picture.rows_at(self._picture.size.width or self.size.width)
        stops = [stop for row in self._rows for stop in row if stop.topic]
        here = self._stop_here()
        if here is None:
            return
        if across:
            there = stops[(stops.index(here) + across) % len(stops)]
        else:
            there = min(
                (stop for stop in stops if (stop.row - here.row) * down > 0),
                key=lambda stop: (abs(stop.row - here.row), abs(stop.middle - here.middle)),
                default=here,
            )
        self.select(there.topic)

    def _stop_here(self) -> Stop | None:
        topic = self._selected if self.selected else self._suggested
        return next((stop for row in self._rows for stop in row if stop.topic == topic), None)

    def _scroll_to_station(self) -> None:
        if here := self._stop_here():
            region = Region(0, here.row * self._pitch, 1, self._pitch - 1)
            self.scroll_to_region(region, animate=False, center=True, x_axis=False)

    def _drawn(self, width: int) -> Iterable[Content]:
        after = {topic: each.station.after for topic, each in self._course.items()}
        labels = {topic: self._label(topic, width) for topic in after}
        for margin in (3, 0):
            widths = {topic: label.cell_length + margin for topic, label in labels.items()}
            self._rows, routes = lay_out(after, widths, width)
            if width >= _BOX_COLUMNS and len(self._rows) * (_BOX_ROWS + 1) <= self.size.height + 1:
                break
        self._pitch = _BOX_ROWS + 1 if margin else 2
        cells = self._tracks(routes)
        for stop in (stop for row in self._rows for stop in row):
            if stop.topic:
                self._put_station(cells, stop, labels[stop.topic])
        for y in range(len(self._rows) * self._pitch - 1):
            row = Content("")
            for x in sorted(x for x, level in cells if level == y):
                row = row.pad_right(x - row.cell_length) + cells[x, y]
            yield row.simplify()

    def _label(self, topic: str, room: int) -> Content:
        standing = self._course[topic]
        style = "bold $primary" if topic == self._suggested else MUTED if standing.locked else ""
        title = f"({standing.station.title})" if standing.locked else standing.station.title
        label = words(title, style)
        if standing.stars or not standing.locked:
            label = line(label, " ", stars(standing.stars))
        if topic == self._selected:
            label = label.stylize(_CHOSEN, 0, len(title))
        sign = "▸" if topic == (self._selected or self._suggested) else " "
        label = line((sign, "bold $primary"), label)
        return clickable(label.truncate(min(room, 34), ellipsis=True), topic)

    def _put_station(
        self, cells: dict[tuple[int, int], Content], stop: Stop, label: Content
    ) -> None:
        top = stop.row * self._pitch
        if self._pitch == 2:
            cells[stop.left, top] = label
            return
        is_here = stop.topic == (self._selected or self._suggested)
        style = "$primary" if is_here else FAINT if self._course[stop.topic or ""].locked else MUTED
        cells[stop.left, top + 1] = line(("│", style), label, (" │", style))
        for y, outside, (first, joint, last) in ((top, -1, "╭┴╮"), (top + 2, 1, "╰┬╯")):
            inner = range(stop.left + 1, stop.left + stop.width - 1)
            arm = _DOWN if outside < 0 else _UP
            edge = "".join(
                joint if self._arms.get((x, y + outside), 0) & arm else "─" for x in inner
            )
            cells[stop.left, y] = words(first + edge + last, style)

    def _tracks(self, routes: Sequence[Route]) -> dict[tuple[int, int], Content]:
        """Lines glow where their prerequisite has a star, and most on the way to the chosen one."""
        self._arms: defaultdict[tuple[int, int], int] = defaultdict(int)
        heat: defaultdict[tuple[int, int], int] = defaultdict(int)
        arriving = Counter(route[-1] for route in routes)
        for route in routes:
            is_open = self._course[route[0].topic or ""].stars > 0
            warmth = 2 if route[-1].topic == self._selected else int(is_open)
            for cell, arms in _cells_of(route, self._pitch, arriving[route[-1]] > 1):
                self._arms[cell] |= arms
                heat[cell] = max(heat[cell], warmth)
        styles = (FAINT, "$accent", "bold $primary")
        return {cell: words(_LINES[arms], styles[heat[cell]]) for cell, arms in self._arms.items()}


def _cells_of(route: Route, pitch: int, has_company: bool) -> Iterable[tuple[tuple[int, int], int]]:
    """Lines to one station arrive each on its own side: joined, they would seem to lead on."""
    for upper, lower in pairwise(route):
        y, start, end = lower.row * pitch - 1, upper.middle, lower.middle
        if lower.topic and (has_company or abs(start - end) <= 2):
            reach = max(lower.width // 2 - 5, 2)
            end = min(max(start, end - reach), end + reach)
        yield (start, y), _UP
        yield (end, y), _DOWN
        for x in range(min(start, end), max(start, end)):
            yield (x, y), _RIGHT
            yield (x + 1, y), _LEFT
        if lower.topic is None:
            yield from (((end, y + step), _UP | _DOWN) for step in range(1, pitch))
