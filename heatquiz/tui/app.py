"""The student's app. Its first frame waits for neither the database nor the engine."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError
from heatquiz.tui import garbage
from heatquiz.tui.lettering import ASCII, Prose
from heatquiz.tui.screens.home import HomeScreen
from heatquiz.tui.shell import Shell
from heatquiz.tui.themes import remember_theme, theme_named

if TYPE_CHECKING:
    from heatquiz.trainer.rounds import Round
    from heatquiz.trainer.settings import Settings
    from heatquiz.trainer.trainer import Trainer

_NEEDED_SOON = (
    "heatquiz.exercise.template",
    "heatquiz.tui.screens.exercise",
    "heatquiz.exercise.figure.build",
    "heatquiz.exercise.figure.terminal",
    "heatquiz.grading.marker",
    "heatquiz.exercise.solution.hints",
    "heatquiz.exercise.solution.worked",
    "fsrs",
    "numpy",  # A mistaken model may be singular, which takes it.
    "heatquiz.tui.screens.lesson",
    "heatquiz.tui.screens.reference",
)


class HeatQuizApp(Shell):
    trainer: Trainer
    """Only for use in the worker thread."""
    settings: Settings

    def __init__(
        self,
        open_trainer: Callable[[], Trainer],
        start: Callable[[Trainer], Round] | None = None,
        ascii: bool = False,
        warm_up: bool = False,
    ) -> None:
        super().__init__(ascii)
        self.is_open = False
        self._open_trainer, self._start = open_trainer, start
        self._needs_ascii, self.warms_up = ascii, warm_up
        self._home = HomeScreen(is_passed_over=start is not None)
        self.keyboard.hold()

    def get_default_screen(self) -> HomeScreen:
        return self._home

    def on_ready(self) -> None:
        self.perform(self._open)
        self.keyboard.release()

    def adopt(self, settings: Settings) -> None:
        self.settings = settings
        self.theme, Prose.notation = theme_named(settings.theme), settings.style
        self.worker.submit(remember_theme, settings.theme)
        if ASCII.enabled != (settings.ascii or self._needs_ascii):
            ASCII.enabled = not ASCII.enabled
            for screen in self.screen_stack:
                for widget in screen.query("*"):
                    widget.refresh(layout=True)

    async def begin(self, start: Callable[[Trainer], Round]) -> None:
        """Opens the first exercise of a round."""
        from heatquiz.tui.walk import Walk

        walk = await self.ask(lambda: Walk(self.trainer, start(self.trainer)))
        view = await self.ask(walk.first)
        await self.ask(import_module, "heatquiz.tui.screens.exercise")
        from heatquiz.tui.screens.exercise import ExerciseScreen

        screen = ExerciseScreen(walk)
        with self.batch_update():
            await self.push_screen(screen)
            await screen.show(view)

    async def _open(self) -> None:
        try:
            self.trainer = await self.ask(self._open_trainer)
            self.adopt(await self.ask(lambda: self.trainer.settings))
            self.is_open = True
            if self._start:
                await self.begin(self._start)
            else:
                await self._home.bring_up_to_date()
        except HeatQuizError as error:
            self.failure = error
            self.keyboard.hold()
            self.exit(return_code=1)
        else:
            if self.warms_up:
                # Sooner, it would share the interpreter with the painting of this screen.
                self.screen.call_after_refresh(self.launch, self._warm_up)

    async def _warm_up(self) -> None:
        """Imports one module at a time, so that a real job never waits for more than one."""
        for module in _NEEDED_SOON:
            await self.ask(import_module, module)
        garbage.settle()


def run_app(
    open_trainer: Callable[[], Trainer],
    start: Callable[[Trainer], Round] | None = None,
    ascii: bool = False,
) -> None:
    """Calls both functions after the first frame, and raises any `HeatQuizError` of theirs."""
    HeatQuizApp(open_trainer, start, ascii, warm_up=True).run_to_end()
