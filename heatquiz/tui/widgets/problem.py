"""The statement with its givens and figures, and under them earlier answers, hints and solution."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalGroup, VerticalScroll
from textual.content import Content

from heatquiz.notation.typeset import typeset_name
from heatquiz.tui.lettering import FAINT, MARKS, MUTED, line, stars, words
from heatquiz.tui.widgets.figure import FigureView
from heatquiz.tui.widgets.rows import Layout, Rows, flowing, hanging, spread

if TYPE_CHECKING:
    from heatquiz.exercise.figure.model import Figure
    from heatquiz.trainer.tutor import Key
    from heatquiz.tui.page import Page

_SOLUTION_STYLES = {"title": "bold", "equation": "$accent", "result": "bold $success"}
_NARROWEST_GIVENS, _NARROWEST_DRAWING, _NARROWEST_PLOT = 34, 36, 42
_LOWEST_FIGURE, _TALLEST_FIGURE = 10, 16


class Problem(VerticalScroll, can_focus=False, inherit_bindings=False):
    """It is no taller than its text, so that the question follows straight after."""

    DEFAULT_CSS = """
    Problem {
        height: 1fr; padding: 0 0 0 1; scrollbar-gutter: stable;
        #facts, #plots, #earlier, #hints, #solution { margin-top: 1; }
        #earlier.-first { margin-top: 0; }
        #beside { width: 1fr; }
    }
    """

    section: str | None = None

    def compose(self) -> ComposeResult:
        with _Sheet():
            yield Rows(id="statement")
            with HorizontalGroup(id="facts"):
                yield VerticalGroup(Rows(id="givens"), Rows(id="earlier"), id="known")
                yield FigureView(id="beside")
            yield FigureView(id="plots")
            yield Rows(id="hints")
            yield Rows(id="solution")

    def write(self, page: Page) -> None:
        template = page.variant.template
        title = line((template.title, "bold $primary"), "  ", stars(template.stars))
        self._rows("statement").show(flowing(title, words(page.variant.text)))
        self._rows("givens").show(_givens(page) if page.variant.givens else None)
        self._rows("earlier").show(_earlier(page))
        self._rows("earlier").set_class(not page.variant.givens, "-first")
        is_done = page.key and not page.state.is_open
        self._rows("hints").show(_hints(page.hints) if page.hints and not is_done else None)
        self._rows("solution").show(_solution(page.key) if page.key else None)

    def place_figures(self, figures: tuple[Figure, ...], width: int, height: int) -> None:
        """The first goes beside the givens if both fit into `width`, and the others under them."""
        givens = self._rows("givens")
        known = (*givens.rows_at(width), *self._rows("earlier").rows_at(_NARROWEST_GIVENS))
        natural = max((row.cell_length for row in known), default=0)
        least = _NARROWEST_PLOT if figures and figures[0].axes else _NARROWEST_DRAWING
        left = min(natural, max(width - least - 2, _NARROWEST_GIVENS))
        free = height - len(self._rows("statement").rows_at(width)) - 1
        squeezed = len(givens.rows_at(left))
        # The givens come first: they must not be pushed out of sight by being made narrow.
        has_room = width - left >= least and squeezed <= max(
            free + 2, len(givens.rows_at(width)) + 2
        )
        beside = figures[:1] if has_room else ()
        self.query_one("#known").styles.width = left if beside else "1fr"
        self.query_one("#facts").display = bool(natural or beside)
        tallest = min(max(free, squeezed * has_room, _LOWEST_FIGURE), _TALLEST_FIGURE)
        self.query_one("#beside", FigureView).draw(beside, width - left - 2, tallest)
        self.query_one("#plots", FigureView).draw(figures[len(beside) :], width, max(tallest, 12))

    def turn_to(self, section: str | None) -> None:
        """Keeps a section in sight while figures and feedback arrive, until the user scrolls."""
        self.section = section
        self.on_resize()

    def on_resize(self) -> None:
        self.call_after_refresh(self._scroll_to_section)

    def on_mouse_scroll_up(self) -> None:
        self.section = None

    on_mouse_scroll_down = on_mouse_scroll_up

    def _scroll_to_section(self) -> None:
        if self.section:
            top = self._rows(self.section).virtual_region.y
            y = self.max_scroll_y if self.section == "hints" else top
            self.scroll_to(y=y, animate=False, immediate=True)

    def _rows(self, name: str) -> Rows:
        return self.query_one(f"#{name}", Rows)


class _Sheet(VerticalGroup):
    def on_resize(self) -> None:
        problem = self.query_ancestor(Problem)
        problem.styles.max_height = self.size.height
        problem.on_resize()


def _givens(page: Page) -> Layout:
    rows = page.variant.givens
    names = [words(typeset_name(row.name, page.style), "$accent") for row in rows]
    values = [words(row.show(page.style)) for row in rows]
    name_width = max(name.cell_length for name in names)
    value_width = max((value.cell_length for value in values if value.cell_length <= 16), default=0)
    aligned, run_on = [], []
    for row, name, value in zip(rows, names, values, strict=True):
        lead = line(name.truncate(name_width, pad=True), (" = ", MUTED))
        label = words(row.label, MUTED)
        run_on.append((lead, line(value, "  ", label)))
        column = line(lead, value.truncate(value_width + 2, pad=True))
        aligned.append((column, label) if value.cell_length <= value_width else run_on[-1])

    def lay_out(width: int) -> Iterable[Content]:
        """The labels form a column, unless that takes two rows more."""
        table, text = (list(hanging(entries)(width)) for entries in (aligned, run_on))
        return table if len(table) < len(text) + 2 else text

    return lay_out


def _earlier(page: Page) -> Layout | None:
    entries = []
    for number, state in enumerate(page.parts[: page.index], 1):
        answer = page.missed_keys.get(state.id) or state.read_as or state.text
        if answer and state.part.kind in ("number", "formula", "balance"):
            sign, style = MARKS.get(state.status or "", ("●", MUTED))
            name = f"Key to {number}" if state.id in page.missed_keys else f"Part {number}"
            lead = line(
                (f"{sign} " * (state.id not in page.missed_keys), style), (f"{name}  ", MUTED)
            )
            entries.append((lead, words(answer)))
    return hanging(entries) if entries else None


def _hints(hints: tuple[str, ...]) -> Layout:
    return hanging(
        [(words(f"Hint {n} ", "bold $secondary"), words(hint)) for n, hint in enumerate(hints, 1)]
    )


def _solution(key: Key) -> Layout:
    def lay_out(width: int) -> Iterable[Content]:
        yield spread(words("Solution ", "bold $primary"), Content(""), width, words("─", FAINT))
        for role, text in key.solution.rows(width) if key.solution else [("result", key.answer)]:
            yield from words(text, _SOLUTION_STYLES.get(role, "")).fold(width)

    return lay_out
