"""What the student's app and the author's preview share: looks, keys and the worker thread."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable, Coroutine, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from typing import Any, ClassVar, ParamSpec, TypeVar

from textual import events
from textual.app import App, SystemCommand
from textual.binding import Binding, BindingType
from textual.filter import LineFilter
from textual.notifications import SeverityLevel
from textual.screen import Screen
from textual.worker import Worker

from heatquiz.errors import HeatQuizError
from heatquiz.notation.style import DEFAULT_STYLE
from heatquiz.tui.keyboard import Keyboard
from heatquiz.tui.lettering import ASCII, Prose, shown
from heatquiz.tui.themes import THEMES, THEMES_IN_256_COLOURS, last_theme, theme_named

Result = TypeVar("Result")
Arguments = ParamSpec("Arguments")

_QUIT_KEYS = ("ctrl+c", "ctrl+q")
_PATIENCE_ON_QUITTING = 2.0


def offered_keys(screen: Screen[Any]) -> list[Binding]:
    """The screen's own bindings that apply just now, in their order."""
    return [
        binding
        for binding in screen.BINDINGS
        if isinstance(binding, Binding)
        and screen.check_action(binding.action.partition("(")[0], ())
    ]


class Shell(App[None]):
    """The trainer and the engine run in one worker thread, so the interface never waits."""

    TITLE = "HeatQuiz"
    CSS = """
    * { scrollbar-size-vertical: 1; }
    CommandPalette SearchIcon { display: none; }
    ToastRack { dock: top; align: right top; margin: 1 0 0 0; }
    Toast { margin: 0 1 0 0; padding: 0 1; max-width: 90%; background: $panel; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(",".join(_QUIT_KEYS), "quit", "Quit", show=False, priority=True),
    ]

    def __init__(self, ascii: bool = False) -> None:
        super().__init__()
        for theme in THEMES_IN_256_COLOURS if self.console.color_system == "256" else THEMES:
            self.register_theme(theme)
        self.theme = theme_named(last_theme())
        self.animation_level = "none"
        ASCII.enabled, Prose.notation = ascii, DEFAULT_STYLE
        self.keyboard = Keyboard(self, super().on_event)
        self.worker = ThreadPoolExecutor(1, thread_name_prefix="trainer")
        self.failure: HeatQuizError | None = None
        self._turn = asyncio.Lock()

    async def ask(
        self, job: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Result:
        """Runs a job in the worker thread, after those before it."""
        return await asyncio.wrap_future(self.worker.submit(job, *args, **kwargs))

    def launch(self, step: Callable[[], Coroutine[None, None, None]]) -> Worker[None]:
        """Runs a step beside all else, for as long as the app is open."""
        return self.run_worker(step)

    def perform(
        self, step: Callable[[], Awaitable[None]], report: Callable[[str], None] | None = None
    ) -> None:
        """Runs a step that changes the screen. Keys typed meanwhile wait for it."""

        async def in_turn() -> None:
            try:
                async with self._turn:
                    await step()
            except HeatQuizError as error:
                (report or partial(self.tell, severity="error"))(str(error))
            finally:
                self.keyboard.release()

        self.keyboard.hold()
        self.launch(in_turn)

    def tell(self, message: str, severity: SeverityLevel = "information") -> None:
        seconds = 4 if severity == "information" else 12
        self.notify(shown(message), severity=severity, timeout=seconds, markup=False)

    async def action_quit(self) -> None:
        """An answer that was typed just before is still taken, unless the worker is stuck."""

        async def quit_in_turn() -> None:
            with suppress(TimeoutError):
                await asyncio.wait_for(self.keyboard.settled(), _PATIENCE_ON_QUITTING)
            self.exit()

        self.launch(quit_in_turn)

    def on_load(self) -> None:
        self.launch(self.keyboard.run)

    async def on_event(self, event: events.Event) -> None:
        if event.is_forwarded or getattr(event, "key", None) in _QUIT_KEYS:
            await super().on_event(event)
        elif isinstance(event, events.Key | events.Paste):
            self.keyboard.take(event)
        elif not (self.keyboard.is_held and isinstance(event, events.MouseDown | events.MouseUp)):
            await super().on_event(event)

    def get_line_filters(self) -> Sequence[LineFilter]:
        filters = super().get_line_filters()
        return [*filters, ASCII] if ASCII.enabled else filters

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        """Whatever a key does on this screen, since terminals and editors keep some keys."""
        for binding in offered_keys(screen):
            if binding.tooltip:
                yield SystemCommand(
                    binding.description,
                    shown(f"{binding.tooltip} ({self.get_key_display(binding)})"),
                    partial(screen.run_action, binding.action),
                )
        yield SystemCommand("Quit", "Close HeatQuiz (^C)", self.exit)

    def get_key_display(self, binding: Binding) -> str:
        key = binding.key.partition(",")[0]
        names = {"escape": "Esc", "question_mark": "?"}
        name = "^" * key.startswith("ctrl+") + key.removeprefix("ctrl+").title()
        return binding.key_display or names.get(key, name)

    def run_to_end(self) -> None:
        """Runs the app, and then lets the worker finish what it was saving."""
        try:
            self.run()
        finally:
            self.worker.shutdown()
        if self.failure:
            raise self.failure
        if self.return_code:
            raise SystemExit(self.return_code)
