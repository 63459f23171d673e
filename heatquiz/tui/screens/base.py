"""What the screens share."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from functools import partial, wraps
from typing import TYPE_CHECKING, ClassVar, Concatenate, ParamSpec, TypeVar

from textual.binding import Binding, BindingType
from textual.screen import ModalScreen, Screen

if TYPE_CHECKING:
    from heatquiz.tui.app import HeatQuizApp

Arguments = ParamSpec("Arguments")
AnyScreen = TypeVar("AnyScreen", bound="AppScreen")

BACK = Binding("escape", "back", "Back", tooltip="Close this screen")
PALETTE = Binding("ctrl+p", "app.command_palette", "More")


def in_turn(
    step: Callable[Concatenate[AnyScreen, Arguments], Awaitable[None]],
) -> Callable[Concatenate[AnyScreen, Arguments], None]:
    """Makes a method run after the steps before it, with the keyboard held and errors reported."""

    @wraps(step)
    def start(screen: AnyScreen, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> None:
        async def if_still_open() -> None:
            if any(each is screen for each in screen.app.screen_stack):
                await step(screen, *args, **kwargs)

        screen.app.perform(if_still_open, screen.report)

    return start


class AppScreen(Screen[None]):
    """Bindings are listed in the order of the key bar. One with a tooltip is in the palette."""

    DEFAULT_CSS = """
    AppScreen {
        overflow: hidden;
        OptionList.listing, OptionList.listing:focus {
            height: 1fr; max-height: 100%; border: none; padding: 0 1;
            background: transparent; background-tint: transparent;
            text-wrap: nowrap; text-overflow: ellipsis;
            & > .option-list--option-disabled { color: $foreground; }
        }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [BACK]

    if TYPE_CHECKING:
        app: HeatQuizApp

    def report(self, error: str) -> None:
        self.app.tell(error, "error")

    @in_turn
    async def action_back(self) -> None:
        await self.app.pop_screen()

    @in_turn
    async def action_help(self) -> None:
        from heatquiz.tui.screens.help import HelpScreen

        await self.app.push_screen(HelpScreen(self))

    @in_turn
    async def action_settings(self) -> None:
        from heatquiz.tui.screens.settings import SettingsScreen

        await self.app.push_screen(SettingsScreen())

    async def open_lesson(self, topic: str, mistake: str | None = None) -> None:
        """Opens the lesson on a topic, or the place in any lesson that explains a mistake."""
        from heatquiz.tui.screens.lesson import LessonScreen, look_up

        found = await self.app.ask(partial(look_up, topic, mistake, self.app.trainer.bank.folders))
        if found:
            await self.app.push_screen(LessonScreen(*found))
        else:
            self.app.tell("There is no lesson on this topic.")


class Dialog(AppScreen, ModalScreen[None]):
    """A box over the screen that opened it."""

    DEFAULT_CSS = """
    Dialog {
        align: center middle; background: $background 60%;
        #box {
            width: 64; max-width: 100%; height: auto; max-height: 100%; padding: 0 1;
            background: $background; border: round $primary; border-title-style: bold;
        }
        #box OptionList.listing, #box OptionList.listing:focus { height: auto; padding: 0; }
    }
    """
