"""Someone at the keyboard, who sees only what is on the screen."""

import asyncio
from contextlib import asynccontextmanager, suppress

from textual import events

from heatquiz.tui.app import HeatQuizApp

PATIENCE = 60
CHOICES = """
format = 1
id = "pick"
title = "[b]Pick[/b] one"
topic = "blackbody"
stars = 1
text = "Temperatures are in [K], [red]not[/] in [@click=app.quit]degrees[/]."
[[part]]
id = "one"
kind = "choice"
ask = "Which is [i]hotter[/i]?"
shuffle = false
option = [
    { text = "Ice [bold]", feedback = "Ice is [cold]." },
    { text = "The sun", correct = true },
]
[[part]]
id = "many"
kind = "choice"
ask = "Which of them radiate?"
multiple = true
shuffle = false
option = [
    { text = "Ice", correct = true },
    { text = "A vacuum" },
    { text = "The sun", correct = true },
]
"""


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def wait(self):
        """Raises what crashed the app, which then takes no more keys and would never settle."""
        settling = asyncio.create_task(self._settle())
        try:
            async with asyncio.timeout(PATIENCE):
                while not settling.done() and self.app._exception is None:
                    await asyncio.wait([settling], timeout=0.1)
        finally:
            settling.cancel()
        if self.app._exception:
            raise self.app._exception
        settling.result()

    async def _settle(self):
        for _ in range(2):
            await self.app.keyboard.settled()
            await self.app.ask(int)
            await self.pilot.pause(0)
            # Under load the frame comes later than the messages, and a user waits for the frame.
            await self._frame()

    async def _frame(self):
        painted = asyncio.Event()
        if self.app.is_running and self.app.call_after_refresh(painted.set):
            with suppress(TimeoutError):  # The screen may be closed before it is painted.
                await asyncio.wait_for(painted.wait(), 1)

    def hammer(self, *keys):
        """Sends keys in one burst. Text in a list is typed letter by letter."""
        for key in keys:
            for each in key[0] if isinstance(key, list) else [key]:
                character = each if len(each) == 1 else None
                self.app.post_message(events.Key({" ": "space"}.get(each, each), character))

    async def press(self, *keys):
        self.hammer(*keys)
        await self.pilot.pause(0)
        await self.wait()

    async def answer(self, text):
        await self.press("ctrl+u", [str(text)], "enter")

    async def click(self, text):
        y, row = next((y, row) for y, row in enumerate(self.rows) if text in row)
        await self.pilot.click(offset=(row.index(text), y))
        await self.wait()

    async def resize(self, width, height):
        await self.pilot.resize_terminal(width, height)
        await self.wait()

    @property
    def rows(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def sees(self):
        return " ".join(" ".join(self.rows).split())

    @property
    def told(self):
        return " ".join(each.message for each in self.app._notifications)

    @property
    def side(self):
        """That of the desk's square."""
        return round(self.app.screen.page.variant.values["a"])


@asynccontextmanager
async def using(app, size=(80, 24)):
    try:
        async with app.run_test(size=size) as pilot:
            user = User(pilot)
            await user.wait()
            yield user
    finally:
        app.worker.shutdown()


def at(desk, start=None, size=(80, 24), **options):
    """Opens the app at a desk, on the map, on a template or on any round."""
    begin = (lambda trainer: trainer.practice(start, seed=1)) if isinstance(start, str) else start
    return using(HeatQuizApp(desk.start, begin, **options), size)
