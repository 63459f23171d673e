"""The calculator, along the bottom of the exercise so that the givens stay in sight."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalGroup, VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Input

from heatquiz.errors import HeatQuizError
from heatquiz.notation.errors import ReadError
from heatquiz.notation.functions import function_names
from heatquiz.trainer.calculator import Calculation, Calculator
from heatquiz.tui.lettering import MUTED, line, words
from heatquiz.tui.screens.base import BACK, Dialog, in_turn
from heatquiz.tui.widgets.bars import KeyBar
from heatquiz.tui.widgets.field import Field
from heatquiz.tui.widgets.rows import Rows, flowing

_EXAMPLES = "Try  sigma (500 K)^4 in kW/m2   or   F = band_fraction(2 um, 5800 K)   or   ans/2"


class CalculatorScreen(Dialog):
    DEFAULT_CSS = """
    CalculatorScreen {
        align: center bottom; background: transparent;
        #box { width: 100; }
        #tape { height: auto; max-height: 20vh; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "calculate", "Calculate"),
        Binding("enter", "use", "Use as answer"),
        Binding("tab", "complete", "Complete"),
        Binding("up", "recall(1)", "Recall", key_display="↑"),
        Binding("down", "recall(-1)", show=False),
        Binding("ctrl+o", "back", show=False),
        BACK,
    ]

    def __init__(
        self, calculator: Calculator, use: Callable[[str], None] | None, above: Widget
    ) -> None:
        """`use` takes a result into the answer field, and `above` makes room."""
        super().__init__()
        self._calculator, self._use = calculator, use
        self._above, self._tape = above, calculator.tape
        self._field = Field()
        self._recalled = 0

    def compose(self) -> ComposeResult:
        with VerticalGroup(id="box") as box:
            box.border_title = "Calculator"
            yield VerticalScroll(Rows(), id="tape", can_focus=False)
            yield self._field
            yield Rows(id="result")
        yield KeyBar()

    def on_mount(self) -> None:
        self._show_tape()
        self.screen_layout_refresh_signal.subscribe(self, self._make_room)

    def on_unmount(self) -> None:
        self._above.styles.margin = 0

    def _make_room(self, _: object) -> None:
        self._above.styles.margin = (0, 0, self.query_one("#box").outer_size.height, 0)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        can_use = bool(self._use and self._tape and not self._field.value.strip())
        return {"use": can_use, "calculate": not can_use}.get(action, True)

    async def on_input_changed(self, event: Input.Changed) -> None:
        self.refresh_bindings()
        self._field.mark_fault(None, None)
        if not event.value.strip():
            self._say(self._known())
            return
        try:
            self._say(_written(await self.app.ask(self._calculator.try_out, event.value)))
        except HeatQuizError as error:
            self._refuse(error, MUTED)

    @in_turn
    async def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.value.strip():
            try:
                await self.app.ask(self._calculator.enter, event.value)
            except HeatQuizError as error:
                self._refuse(error, "$error")
            else:
                self._tape, self._recalled = self._calculator.tape, 0
                self._field.clear()
                self._show_tape()
        elif self._use and self._tape:
            await self.app.pop_screen()
            self._use(self._tape[-1].result)

    def action_recall(self, step: int) -> None:
        self._recalled = min(max(self._recalled + step, 0), len(self._tape))
        text = self._tape[-self._recalled].typed if self._recalled else ""
        self._field.replace(text, 0, len(self._field.value))

    def _show_tape(self) -> None:
        tape = self.query_one("#tape")
        lines = [*map(_written, self._tape)] or [words(_EXAMPLES, MUTED)]
        tape.query_one(Rows).show(flowing(*lines))
        tape.scroll_end(animate=False)
        functions = [f"{name}(" for name in function_names()]
        self._field.offer([*self._calculator.names, "sigma", "pi", *functions])
        self._say(self._known())

    def _known(self) -> Content:
        return line(("Knows ", MUTED), (" ".join((*self._calculator.names, "sigma pi")), "$accent"))

    def _refuse(self, error: HeatQuizError, style: str) -> None:
        if isinstance(error, ReadError):
            self._field.mark_fault(error.position, error.end)
        self._say(line(("? ", "bold $warning"), (str(error), style)))

    def _say(self, text: Content) -> None:
        self.query_one("#result", Rows).show(flowing(text))


def _written(done: Calculation) -> Content:
    before = "".join(f"{side} = " for side in (done.name, done.reading) if side)
    note = f"  ({done.note})" if done.note else ""
    return line(before, (done.result, "bold $accent"), (note, MUTED))
