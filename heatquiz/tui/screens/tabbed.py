"""A screen of several pages, turned with the arrow keys or the mouse."""

from collections.abc import Callable, Iterable, Mapping
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container
from textual.content import Content
from textual.widget import Widget

from heatquiz.tui.lettering import MUTED, clickable, words
from heatquiz.tui.screens.base import BACK, AppScreen, in_turn
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.rows import Rows

TURN = Binding("right,tab", "turn(1)", "Page", key_display="←→", priority=True, tooltip="Next page")


class TabbedScreen(AppScreen):
    """A page is built when it is turned to."""

    DEFAULT_CSS = """
    TabbedScreen {
        #tabs { height: 1; padding: 0 1; background: $surface; }
        #page { height: 1fr; }
        .text { padding: 1 1 0 1; }
        #page Document { align-horizontal: left; }
        #page OptionList { margin-top: 1; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        TURN,
        Binding("left,shift+tab", "turn(-1)", show=False, priority=True),
        BACK,
    ]

    def __init__(self, title: str, pages: Mapping[str, Callable[[], Widget]]) -> None:
        super().__init__()
        self._title, self._pages, self.place = title, pages, 0

    @property
    def tab(self) -> str:
        return list(self._pages)[self.place]

    def compose(self) -> ComposeResult:
        yield TopBar(self._title)
        yield Rows(self._tabs, id="tabs")
        yield Container(self._pages[self.tab](), id="page")
        yield KeyBar()

    def on_click(self, event: events.Click) -> None:
        match event.style.meta.get("target"):
            case ["tab", int(index)]:
                self.action_turn(index - self.place)

    @in_turn
    async def action_turn(self, step: int) -> None:
        self.place = (self.place + step) % len(self._pages)
        holder, page = self.query_one("#page"), self._pages[self.tab]()
        with self.app.batch_update():
            self.query_one("#tabs", Rows).redraw()
            await holder.remove_children()
            await holder.mount(page)
        self.set_focus(page)
        self.refresh_bindings()

    def _tabs(self, width: int) -> Iterable[Content]:
        tabs = [
            clickable(
                words(f"[{name}]", "bold $primary")
                if name == self.tab
                else words(f" {name} ", MUTED),
                ("tab", index),
            )
            for index, name in enumerate(self._pages)
        ]
        row = Content(" ").join(tabs)
        yield row if row.cell_length <= width else tabs[self.place]
