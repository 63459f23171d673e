"""The statement with its givens and figures, and under them earlier answers, hints and solution."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalGroup, VerticalScroll
from textual.content import Content

from heatquiz.tui.lettering import FAINT, line, shown, stars, words
from heatquiz.tui.widgets.figure import FigureView
from heatquiz.tui.widgets.fitting import GUTTER, LOWEST_FIGURE, Fit, fit
from heatquiz.tui.widgets.givens import earlier_answers, givens_table
from heatquiz.tui.widgets.rows import Layout, Rows, flowing, hanging, spread

if TYPE_CHECKING:
    from heatquiz.exercise.figure.model import Figure
    from heatquiz.trainer.tutor import Key
    from heatquiz.tui.page import Page

_SECTIONS = ("statement", "givens", "earlier", "hints", "solution")
_SOLUTION_STYLES = {"title": "bold", "equation": "$accent", "result": "bold $success"}
_TIE = "\ue000"
"""Stands for a space at which no line breaks. Textual would break at a no-break space."""


class Problem(VerticalScroll, can_focus=False, inherit_bindings=False):
    """It is no taller than its text, so that the question follows straight after."""

    DEFAULT_CSS = """
    Problem {
        height: 1fr; padding: 0 0 0 1; scrollbar-gutter: stable;
        #facts, #plots, #earlier, #hints, #solution { margin-top: 1; }
        #earlier.-first, #facts.-tight { margin-top: 0; }
        #beside { width: 1fr; padding-left: 2; }
    }
    """

    section: str | None = None
    _fitted: tuple[object, Fit] | None = None
    """The last fit and what it was for. A verdict changes none of that, and should not wait."""

    def __init__(self) -> None:
        super().__init__()
        self._rows = {name: Rows(id=name) for name in _SECTIONS}
        self._known = VerticalGroup(self._rows["givens"], self._rows["earlier"], id="known")
        self._beside, self._plots = FigureView(id="beside"), FigureView(id="plots")
        self._facts = HorizontalGroup(self._known, self._beside, id="facts")

    def compose(self) -> ComposeResult:
        rows = self._rows
        yield _Sheet(rows["statement"], self._facts, self._plots, rows["hints"], rows["solution"])

    def write(self, page: Page) -> None:
        self._rows["statement"].show(_statement(page))
        self._rows["givens"].show(givens_table(page))
        self._rows["earlier"].show(earlier_answers(page))
        self._rows["earlier"].set_class(not page.variant.givens, "-first")
        is_done = page.key and not page.state.is_open
        self._rows["hints"].show(_hints(page.hints) if page.hints and not is_done else None)
        self._rows["solution"].show(_solution(page.key) if page.key else None)

    def place_figures(
        self, figures: tuple[Figure, ...], width: int, height: int, taken: int
    ) -> None:
        """The first goes beside the givens if both fit into `width`, and the others under them.

        Feedback has `taken` some of the height. That may shrink the figure, but moves nothing.
        """
        givens, earlier = self._rows["givens"], self._rows["earlier"]

        @cache
        def rows_at(left: int) -> int:
            heights = [len(each.rows_at(left)) for each in (givens, earlier)]
            return sum(heights) + all(heights)

        known = (*givens.rows_at(width), *earlier.rows_at(width // 2))
        natural = max((row.cell_length for row in known), default=0)
        free = height - len(self._rows["statement"].rows_at(width))
        is_plot = bool(figures and figures[0].axes)
        wanted = ([row.plain for row in known], is_plot, width, free)
        if self._fitted is None or self._fitted[0] != wanted:
            self._fitted = wanted, fit(rows_at, natural, is_plot, width, free)
        found = self._fitted[1]
        beside = () if found.left is None else figures[:1]
        left = (found.left or 0) if beside else width
        tallest = max(min(found.figure_rows, free - taken - 1), LOWEST_FIGURE)
        self._known.styles.width = left if beside else "1fr"
        self._facts.display = bool(natural or beside)
        self._facts.set_class(max(rows_at(left), tallest * len(beside)) >= free - taken, "-tight")
        self._beside.draw(beside, width - left - GUTTER, tallest)
        under = figures[len(beside) :]
        self._plots.draw(under, width, max(found.figure_rows, 12))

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
            top = self._rows[self.section].virtual_region.y
            y = self.max_scroll_y if self.section == "hints" else top
            self.scroll_to(y=y, animate=False, immediate=True)


class _Sheet(VerticalGroup):
    def on_resize(self) -> None:
        problem = self.query_ancestor(Problem)
        problem.styles.max_height = self.size.height
        problem.on_resize()


def _statement(page: Page) -> Layout:
    """No line breaks between a value and its unit, or at an equals sign."""
    template = page.variant.template
    title = line((template.title, "bold $primary"), "  ", stars(template.stars))
    whole = [" = ", *(shown(row.show(page.style)) for row in page.variant.givens)]
    tied = re.sub(
        "|".join(re.escape(each) for each in whole if " " in each and len(each) < 20),
        lambda found: found[0].replace(" ", _TIE),
        shown(page.variant.text),
    )

    def lay_out(width: int) -> Iterable[Content]:
        yield from flowing(title)(width)
        yield from (Content(row.plain.replace(_TIE, " ")) for row in flowing(Content(tied))(width))

    return lay_out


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
