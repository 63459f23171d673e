"""The row at the top that says where you are, and the row of keys at the bottom."""

from collections.abc import Collection, Iterable, Sequence

from textual import events
from textual.binding import Binding
from textual.content import Content

from heatquiz.tui.lettering import FAINT, MUTED, clickable, line, words
from heatquiz.tui.shell import offered_keys
from heatquiz.tui.widgets.rows import Rows, spread


class TopBar(Rows):
    DEFAULT_CSS = "TopBar { dock: top; height: 1; padding: 0 1; background: $panel; }"
    ALLOW_SELECT = False

    def __init__(self, place: str = "") -> None:
        super().__init__()
        self.say(place)

    def say(self, place: str, figures: Sequence[Content] = ()) -> None:
        """Where room is short, the first of the `figures` are left out."""

        def lay_out(width: int) -> Iterable[Content]:
            left = words(place, "bold")
            if width >= 50:
                left = line(("HeatQuiz", "bold $primary"), (" › " * bool(place), FAINT), left)
            kept, dot = list(figures), words(" · ", FAINT)
            while len(kept) > 1 and left.cell_length + dot.join(kept).cell_length + 2 > width:
                del kept[0]
            yield spread(left, dot.join(kept), width)

        self.show(lay_out)


class KeyBar(Rows):
    """The screen's keys, which can be clicked. The last two stay when others do not fit."""

    DEFAULT_CSS = "KeyBar { dock: bottom; height: 1; padding-left: 1; background: $panel; }"
    ALLOW_SELECT = False

    def __init__(self, actions: Collection[str] = (), id: str | None = None) -> None:
        """With `actions`, it shows the keys of those alone."""
        super().__init__(self._keys, id=id)
        self._actions = actions

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.redraw())

    def on_click(self, event: events.Click) -> None:
        if target := event.style.meta.get("target"):
            key, action = target
            if key == "enter":
                self.app.simulate_key(key)
            else:
                self.screen.call_later(self.screen.run_action, action)

    def _keys(self, width: int) -> Iterable[Content]:
        bindings = [
            binding
            for binding in offered_keys(self.screen)
            if (binding.action in self._actions if self._actions else binding.show)
        ]
        kept = [self._key(binding, "Ctrl+") for binding in bindings]
        if Content("  ").join(kept).cell_length > width:
            kept = [self._key(binding, "^") for binding in bindings]
        while len(kept) > 1 and Content("  ").join(kept).cell_length > width:
            del kept[-3 if len(kept) > 2 else 0]
        gap = "   " if Content("   ").join(kept).cell_length <= width else "  "
        yield Content(gap).join(kept)

    def _key(self, binding: Binding, ctrl: str) -> Content:
        name = self.app.get_key_display(binding).replace("^", ctrl)
        text = line((name, "bold $primary"), (f" {binding.description}", MUTED))
        return clickable(text, (binding.key, binding.action))
