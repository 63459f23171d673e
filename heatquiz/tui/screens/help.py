"""The keys of the screen that it was opened from, and how to type answers."""

from textual.app import ComposeResult
from textual.containers import VerticalScroll

from heatquiz.tui.lettering import words
from heatquiz.tui.screens.base import AppScreen
from heatquiz.tui.shell import offered_keys
from heatquiz.tui.widgets.bars import KeyBar, TopBar
from heatquiz.tui.widgets.rows import Layout, Rows, hanging, stacked

_EVERYWHERE = (
    ("PgUp PgDn", "Scroll"),
    ("^", "Stands for the Ctrl key"),
    ("^P", "Lists every action, for keys that your terminal keeps"),
    ("^C", "Quit. Your work is saved"),
)
_TYPING = (
    ("Numbers", "7418   7.42 kW   1,5 m   5.67e-8   1-2/pi   20 C   12 W/m2K"),
    ("Formulas", "eps_1 sigma A_1 T_1^4   or   eps1*sigma*A1*T1**4"),
    ("Balances", "Any true form, with one = sign"),
    ("", "What cannot be read costs no try, and the place is underlined."),
)
_MAP = (
    ("★★☆", "Your mastery of a station"),
    ("▸", "The suggested station"),
    ("(Topic)", "Best left until the stations above it have a star. Nothing is closed"),
)


class HelpScreen(AppScreen):
    DEFAULT_CSS = "HelpScreen VerticalScroll Rows { padding: 1 1 0 1; }"

    def __init__(self, about: AppScreen) -> None:
        super().__init__()
        self._bindings_shown = [each for each in offered_keys(about) if each.tooltip]

    def compose(self) -> ComposeResult:
        keys = [
            (self.app.get_key_display(each), f"{each.description}. {each.tooltip}")
            for each in self._bindings_shown
        ]
        sections = {"Keys": (*keys, *_EVERYWHERE), "Typing answers": _TYPING, "The map": _MAP}
        yield TopBar("Help")
        yield VerticalScroll(Rows(stacked(*(_section(*each) for each in sections.items()))))
        yield KeyBar()


def _section(title: str, rows: tuple[tuple[str, str], ...]) -> Layout:
    entries = [(words(lead.ljust(11), "$accent"), words(text)) for lead, text in rows]
    return hanging([(words(""), words(title, "bold $primary")), *entries])
