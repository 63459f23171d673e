"""The progress screen: mastery, activity, reviews, mistakes, badges and past attempts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, ClassVar

from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import OptionList

from heatquiz.files.text import one_line
from heatquiz.records import record
from heatquiz.trainer.reference import mistake_title
from heatquiz.tui.lettering import MARKS, MUTED, line, words
from heatquiz.tui.screens.attempt import open_attempt
from heatquiz.tui.screens.base import BACK, in_turn
from heatquiz.tui.screens.tabbed import TURN, TabbedScreen
from heatquiz.tui.widgets.charts import badge_rows, dashboard
from heatquiz.tui.widgets.rows import Layout, Rows, flowing, stacked
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.game.attempt import Attempt
    from heatquiz.trainer.overview import Overview, Statistics
    from heatquiz.trainer.trainer import Trainer

_PAGE = 50
_WEEKS = 52
_DASHBOARD_ROWS = 25


@record(slots=True)
class Record:
    overview: Overview
    statistics: Statistics
    mistake_titles: Sequence[Content]
    attempts: list[Attempt]


def gather(trainer: Trainer) -> Record:
    statistics = trainer.statistics(_WEEKS)
    titles = []
    for each in statistics.mistakes:
        entry = trainer.bank.entry(each.template_id)
        place = f"  last in: {entry.title}" if entry else ""
        habit = "  still a habit" * each.is_habit
        titles.append(line(mistake_title(each.id), (habit, "$warning"), (place, MUTED)))
    return Record(trainer.overview(), statistics, titles, trainer.history(_PAGE))


class ProgressScreen(TabbedScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        TURN,
        Binding("enter", "practise", "Practise it now"),
        Binding("enter", "read", "Read why"),
        Binding("enter", "reopen", "See the solution"),
        BACK,
    ]

    def __init__(self, record: Record) -> None:
        self._record = record
        statistics = record.statistics
        pages: dict[str, Callable[[], Widget]] = {
            "Mastery": self._mastery,
            "Reviews": lambda: _list(self._reviews(), "What you practise comes back for review."),
            "Mistakes": lambda: _list(self._mistakes(), "No mistake of yours has been named yet."),
            "Badges": lambda: _text(badge_rows(statistics.badges)),
            "History": lambda: _list([*map(_row, record.attempts)], "You have not answered yet."),
        }
        super().__init__("Progress", pages)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        tab = {"practise": "Reviews", "read": "Mistakes", "reopen": "History"}.get(action)
        return tab is None or (tab == self.tab and bool(self.query(OptionList)))

    @in_turn
    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        index, statistics = event.option_index, self._record.statistics
        if self.tab == "History":
            await open_attempt(self.app, self._record.attempts[index])
        elif self.tab == "Mistakes":
            mistake = statistics.mistakes[index]
            entry = await self.app.ask(self.app.trainer.bank.entry, mistake.template_id)
            await self.open_lesson(entry.topic if entry else "", mistake.id)
        else:
            await self.app.pop_screen()
            template = statistics.reviews[index].template_id
            await self.app.begin(lambda trainer: trainer.practice(template, count=1))

    @in_turn
    async def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        attempts = self._record.attempts
        if self.tab == "History" and event.option_index >= len(attempts) - 5:
            older = await self.app.ask(self.app.trainer.history, _PAGE, len(attempts))
            known = {attempt.id for attempt in attempts}
            older = [attempt for attempt in older if attempt.id not in known]
            attempts += older
            event.option_list.add_options(map(_row, older))

    def _mastery(self) -> Widget:
        statistics = self._record.statistics
        layouts = [dashboard(self._record.overview, statistics)]
        if (spare := self.app.size.height - _DASHBOARD_ROWS) >= 5:
            heading = words("Badges", "bold $primary")
            layouts.append(
                lambda width: [heading, *[*badge_rows(statistics.badges)(width)][:spare]]
            )
        return _text(stacked(*layouts))

    def _reviews(self) -> list[Content]:
        statistics = self._record.statistics
        rows = []
        for review in statistics.reviews:
            days = (review.due - statistics.calendar[-1].date).days
            when = {0: "Due today", 1: "Tomorrow"}.get(days, f"In {days} days")
            rows.append(line((when.ljust(13), MUTED if days else "bold $primary"), review.title))
        return rows

    def _mistakes(self) -> list[Content]:
        record = self._record
        return [
            line((counted(mistake.times, "time").ljust(10), MUTED), title)
            for mistake, title in zip(
                record.statistics.mistakes, record.mistake_titles, strict=True
            )
        ]


def _text(layout: Layout) -> Widget:
    return VerticalScroll(Rows(layout, classes="text"))


def _list(rows: Sequence[Content], if_empty: str) -> Widget:
    return OptionList(*rows, classes="listing") if rows else _text(flowing(words(if_empty, MUTED)))


def _row(attempt: Attempt) -> Content:
    sign, style = MARKS.get(attempt.status, ("?", MUTED))
    return line(
        (f"{attempt.local_date}  ", MUTED),
        (f"{sign} ", style),
        words(one_line(attempt.title, 34)).truncate(35, pad=True),
        (f"{attempt.part_number}/{attempt.part_count}  ", MUTED),
        one_line(attempt.read_as or attempt.text or "given up"),
    )
