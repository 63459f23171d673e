"""The question, the widget to answer it in, and what the marker says."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress
from typing import TYPE_CHECKING, Any

from textual import events
from textual.app import ComposeResult
from textual.containers import VerticalGroup, VerticalScroll
from textual.content import Content
from textual.geometry import Region
from textual.message import Message

from heatquiz.grading.verdict import Reading, Verdict
from heatquiz.tui.answers.base import AnswerWidget
from heatquiz.tui.answers.kinds import widget_for
from heatquiz.tui.lettering import FAINT, MARKS, MUTED, clickable, line, words
from heatquiz.tui.remarks import Remark, note
from heatquiz.tui.widgets.rows import Rows, flowing, hanging, spread

if TYPE_CHECKING:
    from heatquiz.tui.page import Page

_POINTERS = (
    ("^F figure", "figure"),
    ("▲ PgUp", "scroll_text(-100)"),
    ("▼ more: PgDn", "scroll_text(100)"),
)


class Question(VerticalScroll, can_focus=False, inherit_bindings=False):
    DEFAULT_CSS = """
    Question {
        height: auto; max-height: 80%; padding: 0 1;
        AnswerWidget:disabled, AnswerWidget *:disabled { opacity: 1; text-opacity: 1; }
    }
    """

    @dataclass
    class PartChosen(Message):
        index: int

    def __init__(self) -> None:
        super().__init__()
        self.answer: AnswerWidget[Any] | None = None
        self._refused: str | None = None
        self._pointers: tuple[tuple[str, str], ...] = ()
        self._rule, self._ask = Rows(id="parts"), Rows(id="ask")
        self._slot = VerticalGroup(id="slot")
        self._reading, self._feedback = Rows(id="reading"), Rows(id="feedback")

    def compose(self) -> ComposeResult:
        yield from (self._rule, self._ask, self._slot, self._reading, self._feedback)

    @property
    def text(self) -> str:
        return self.answer.text if self.answer else ""

    @property
    def has_remarks(self) -> bool:
        return self._feedback.display

    def remark_rows(self, width: int) -> int:
        return len(self._feedback.rows_at(width))

    def rows_at(self, width: int) -> int:
        """How many it takes, known before the screen is laid out."""
        written = (self._rule, self._ask, self._reading, self._feedback)
        texts = sum(len(each.rows_at(width)) for each in written)
        return texts + (self.answer.rows_at(width) if self.answer and self.answer.display else 0)

    async def pose(self, page: Page, remarks: Sequence[Remark]) -> None:
        """Brings the question up to date. What is being typed stays, if the part is the same."""
        state, old = page.state, self.answer
        self._rule.show(partial(self._parts, page))
        self._ask.show(flowing(words(state.part.ask, "bold")))
        is_same = old is not None and old.part is state.part
        if self.answer is None or not is_same or self.answer.notation != page.style:
            text = self.text if is_same else state.draft or state.text
            self.answer = widget_for(state.part.kind)(page.variant, state.part, page.style, text)
            self._refused = None
            self.screen.set_focus(None)
            if old:
                await old.remove()
            await self._slot.mount(self.answer)
            self.show_reading(None)
        if not state.is_open:
            self.screen.set_focus(None)
            is_told = self.answer.SHOWS_READING and state.read_as not in ("", self.text)
            self._reading.show(hanging([_read_as(state.read_as)]) if is_told else None)
        self.answer.set_class(bool(page.key) and not state.is_open, "-solved")
        self.answer.disabled = not state.is_open
        for rows in self.answer.query(Rows):
            rows.redraw()
        # An unused widget gives its rows to the solution. The key to a choice needs its options.
        self.answer.display = state.is_open or bool(state.text) or state.part.kind == "choice"
        if state.is_open:
            self.answer.take_focus()
        self.remark(*remarks)

    def show_reading(self, reading: Reading | None, refused: bool = False) -> None:
        """Says how the text is being read, or else how to work the widget."""
        if self.answer is None or self.answer.disabled:
            return
        entry = words(""), words(self.answer.keys_help, MUTED)
        if reading and reading.error and (refused or self.answer.SHOWS_READING):
            entry = words("?  ", "bold $warning"), words(reading.error, "" if refused else MUTED)
        elif reading and self.answer.SHOWS_READING:
            entry = _read_as(reading.text)
        self.answer.mark_fault(*((reading.position, reading.end) if reading else (None, None)))
        # Whoever has been marked knows the keys, and the feedback needs the row.
        is_needless = self.has_remarks and reading and not (refused or self.answer.SHOWS_READING)
        self._reading.show(None if is_needless else hanging([entry]))

    @property
    def is_refused(self) -> bool:
        return self._refused == self.text

    def refuse(self, verdict: Verdict) -> None:
        """Says why the answer cannot be read."""
        self._refused = self.text
        self.show_reading(Reading("", verdict.feedback, verdict.position, verdict.end), True)
        self.remark(note("This was not counted as a try."))

    def remark(self, *remarks: Remark) -> None:
        self._feedback.show(hanging(remarks) if remarks else None)
        self.call_after_refresh(self._keep_in_sight, bool(remarks))

    def on_answer_widget_changed(self) -> None:
        if self._refused is not None and not self.is_refused:
            self._refused = None
            self.remark()

    def on_resize(self) -> None:
        self._keep_in_sight(self.has_remarks)

    def on_click(self, event: events.Click) -> None:
        match event.style.meta.get("target"):
            case ["part", int(index)]:
                self.post_message(self.PartChosen(index))
            case ["action", str(action)]:
                self.screen.call_later(self.screen.run_action, action)

    def point_to(self, above: bool, below: bool, figure: bool) -> None:
        """Says on the rule above the question what is out of sight, or can be enlarged."""
        pointers = tuple(compress(_POINTERS, (figure, above, below)))
        if pointers != self._pointers:
            self._pointers = pointers
            self._rule.redraw()

    def _parts(self, page: Page, width: int) -> Iterable[Content]:
        tries = page.state.tries_left if page.state.is_open and page.shows_tries else None
        left = words(f" {tries} {'try' if tries == 1 else 'tries'} left" if tries else "", MUTED)
        tabs = _tabs(page)
        links = [
            clickable(words(f" {text} ", "$primary"), ("action", action))
            for text, action in self._pointers
        ]
        while links and line(tabs, left, *links).cell_length >= width:
            del links[0]
        yield spread(tabs, line(left, *links).rstrip(), width, words("─", FAINT))

    def _keep_in_sight(self, has_remarks: bool) -> None:
        if has_remarks:
            self.scroll_to_widget(self._feedback, animate=False, immediate=True)
        if self.answer and (not has_remarks or self.answer.SHOWS_READING):
            # The field is the last row of its widget, under the symbols.
            area = self._slot.virtual_region
            rows = 1 if self.answer.SHOWS_READING else area.height
            region = Region(0, area.bottom - rows, 1, rows)
            self.scroll_to_region(region, animate=False, immediate=True, x_axis=False)


def _read_as(text: str) -> Remark:
    return words("=  ", MUTED), words(text, "$accent")


def _tabs(page: Page) -> Content:
    tabs = []
    for index, state in enumerate(page.parts):
        sign, style = MARKS.get(state.status or "", ("●" if state.text else "", MUTED))
        name = words(f"{index + 1}", MUTED)
        if index == page.index:
            name = words(f"[{index + 1}]", "bold $primary")
        tabs.append(clickable(line(name, (sign, style), " "), ("part", index)))
    return line(("── ", FAINT), ("Part ", MUTED), *tabs) if len(tabs) > 1 else words("──", FAINT)
