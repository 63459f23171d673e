"""The student's options. Each takes effect, and is saved, as it is changed."""

from collections.abc import Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList

from heatquiz.tui.lettering import MUTED, line
from heatquiz.tui.screens.base import BACK, Dialog, in_turn
from heatquiz.tui.widgets.bars import KeyBar
from heatquiz.words import counted

_OPTIONS: dict[str, tuple[str, Mapping[object, str]]] = {
    "theme": ("Theme", {"dark": "Dark", "light": "Light"}),
    "notation": (
        "Notation",
        {"brightness": "Φ, and brightness Q", "radiosity": "F, and radiosity J"},
    ),
    "daily_goal": ("Daily goal", {n: counted(n, "part") for n in (1, 3, 5, 8, 10, 15, 20, 30)}),
    "ascii": ("Characters", {False: "Unicode", True: "ASCII, for old consoles"}),
}


class SettingsScreen(Dialog):
    DEFAULT_CSS = "SettingsScreen #box { width: 46; padding: 1; background-tint: transparent; }"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("right,space", "change(1)", "Change", key_display="←→", priority=True),
        Binding("left", "change(-1)", show=False, priority=True),
        BACK,
    ]

    def compose(self) -> ComposeResult:
        options = OptionList(*map(self._row, _OPTIONS), id="box")
        options.border_title = "Options"
        yield options
        yield KeyBar()

    def on_option_list_option_selected(self) -> None:
        self.action_change(1)

    @in_turn
    async def action_change(self, step: int) -> None:
        options = self.query_one(OptionList)
        name = list(_OPTIONS)[options.highlighted or 0]
        values, now = list(_OPTIONS[name][1]), self._value(name)
        value = values[(values.index(now) + step) % len(values) if now in values else 0]
        self.app.adopt(await self.app.ask(self.app.trainer.change_settings, **{name: value}))
        for index, each in enumerate(_OPTIONS):
            options.replace_option_prompt_at_index(index, self._row(each))

    def _value(self, name: str) -> object:
        return self.app.theme if name == "theme" else getattr(self.app.settings, name)

    def _row(self, name: str) -> Content:
        label, values = _OPTIONS[name]
        value = self._value(name)
        return line((f" {label:12}", MUTED), values.get(value, str(value)))
