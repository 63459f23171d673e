"""The home screen: the course map, and one key to go on."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalGroup
from textual.content import Content

from heatquiz.tui.lettering import FAINT, MUTED, clickable, line, words
from heatquiz.tui.screens.base import PALETTE, AppScreen, in_turn
from heatquiz.tui.widgets.banner import Banner
from heatquiz.tui.widgets.bars import KeyBar
from heatquiz.tui.widgets.course_map import CourseMap
from heatquiz.tui.widgets.rows import Rows
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.game.standing import Standing
    from heatquiz.trainer.overview import Overview

_MODES = ("mix", "review", "sprint", "exam")
_NOTICES_SHOWN = 3
_BUTTON = "the button"


class HomeScreen(AppScreen, inherit_bindings=False):
    DEFAULT_CSS = """
    HomeScreen {
        #below Rows { padding: 0 1; text-align: center; }
        #station { height: 2; }
        #legend { margin-bottom: 1; }
        &.-normal #legend { margin: 1 0; }
        #modes { dock: none; background: transparent; }
        &.-tall { #station, #go { margin-bottom: 1; } Banner { margin-top: 1; } }
        &.-low { #station, #modes { height: 0; } }
        &.-low #legend, &.-short #legend { display: none; }
    }
    """
    VERTICAL_BREAKPOINTS = [(0, "-low"), (14, "-short"), (24, "-normal"), (32, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "go", "Continue", show=False, tooltip="Do the next thing"),
        Binding("escape", "unselect", show=False),
        Binding("m", "mix", "Mixed practice", show=False, tooltip="From the whole course"),
        Binding("r", "review", "Review", show=False, tooltip="What is due today"),
        Binding("s", "sprint", "Sprint", show=False, tooltip="Quick questions for 3 minutes"),
        Binding("e", "exam", "Mock exam", show=False, tooltip="Four problems in an hour"),
        Binding("l", "lesson", "Lesson", tooltip="Read about the station"),
        Binding("p", "progress", "Progress", tooltip="Mastery, reviews, mistakes, badges, history"),
        Binding("f", "reference", "Formulas", tooltip="The formula sheet and the tables"),
        Binding("o", "settings", "Options", tooltip="Settings: theme, notation, daily goal, ASCII"),
        Binding("question_mark,f1", "help", "Help", tooltip="The keys"),
        PALETTE,
        Binding("q", "app.quit", "Quit"),
    ]

    def __init__(self, is_passed_over: bool = False) -> None:
        """If the app opens on an exercise, the map is not built until the student comes to it."""
        super().__init__()
        self._is_passed_over = is_passed_over
        self.overview: Overview | None = None
        self.map = CourseMap()

    def compose(self) -> ComposeResult:
        if self._is_passed_over:
            yield Rows(lambda _: [words(" HeatQuiz is warming up…", MUTED)])
            return
        yield Banner()
        yield self.map
        with VerticalGroup(id="below"):
            yield Rows(_legend, id="legend")
            yield Rows(id="station")
            yield Rows(lambda _: [words("Warming up…", MUTED)], id="go")
            yield KeyBar(_MODES, id="modes")
        yield KeyBar()

    async def bring_up_to_date(self) -> None:
        overview = await self.app.ask(self.app.trainer.overview)
        if self._is_passed_over:
            self._is_passed_over = False
            await self.recompose()
            self.set_focus(self.map)
        if self.overview is None:
            for notice in overview.notices[:_NOTICES_SHOWN]:
                self.app.tell(f"Left out: {notice}", "warning")
            if (more := len(overview.notices) - _NOTICES_SHOWN) > 0:
                self.app.tell(f"And {more} more. `heatquiz check` lists them.", "warning")
        self.overview = overview
        self.query_one(Banner).say(overview)
        self.map.draw(overview.course, overview.next_topic)
        self.on_course_map_selected()

    @in_turn
    async def on_screen_resume(self) -> None:
        if self.app.is_open:
            await self.bring_up_to_date()

    def on_course_map_selected(self) -> None:
        if self.overview is None:
            return
        chosen = self.map.selected
        step = f"Practise: {chosen.station.title}" if chosen else self.overview.next_step
        button = clickable(words(f"  Enter ▸ {step}  ", "bold $background on $primary"), _BUTTON)
        self.query_one("#go", Rows).show(lambda width: [button.truncate(width, ellipsis=True)])
        standing = chosen or self.map.suggested
        rows = [] if standing is None else _described(standing)
        self.query_one("#station", Rows).show(
            lambda width: [row.truncate(width, ellipsis=True) for row in rows]
        )

    def on_course_map_entered(self) -> None:
        self.action_go()

    def on_click(self, event: events.Click) -> None:
        if event.style.meta.get("target") == _BUTTON:
            self.action_go()

    def action_unselect(self) -> None:
        self.map.select(None)

    @in_turn
    async def action_go(self) -> None:
        chosen = self.map.selected
        await self.app.begin(
            lambda trainer: trainer.practice(chosen.station.topic) if chosen else trainer.carry_on()
        )
        self.map.select(None)

    @in_turn
    async def action_mix(self) -> None:
        await self.app.begin(lambda trainer: trainer.practice())

    @in_turn
    async def action_review(self) -> None:
        if self.overview and self.overview.reviews_due:
            await self.app.begin(lambda trainer: trainer.review())
        else:
            self.app.tell("Nothing is due today. What you practise comes back for review later.")

    @in_turn
    async def action_sprint(self) -> None:
        await self.app.begin(lambda trainer: trainer.sprint())

    @in_turn
    async def action_exam(self) -> None:
        await self.app.begin(lambda trainer: trainer.exam())

    @in_turn
    async def action_lesson(self) -> None:
        if standing := self.map.selected or self.map.suggested:
            await self.open_lesson(standing.station.topic)

    @in_turn
    async def action_progress(self) -> None:
        from heatquiz.tui.screens.progress import ProgressScreen, gather

        await self.app.push_screen(ProgressScreen(await self.app.ask(gather, self.app.trainer)))

    @in_turn
    async def action_reference(self) -> None:
        from heatquiz.tui.screens.reference import ReferenceScreen, gather

        await self.app.push_screen(ReferenceScreen(await self.app.ask(gather, None)))


def _legend(width: int) -> list[Content]:
    signs = ("Arrow keys choose", "★ is mastery", "(brackets) are best left for later")
    return [
        line(*(words(f" {each}  ", f"italic {MUTED}") for each in signs[: max(width // 25, 1)]))
    ]


def _described(standing: Standing) -> list[Content]:
    facts = []
    if standing.solved or not standing.locked:
        facts.append(f"{standing.solved} of {counted(standing.templates, 'exercise')} solved")
    if standing.due:
        facts.append(f"{standing.due} due")
    if standing.locked:
        facts.append(f"best after {' and '.join(each.title for each in standing.waiting_for)}")
    return [
        words(" · ", FAINT).join([words(standing.station.title, "bold"), *map(words, facts)]),
        words(standing.station.summary, MUTED),
    ]
