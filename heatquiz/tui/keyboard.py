"""Keeps keys in their order, however fast they are typed.

Textual sends each key to the widget that has the focus when it arrives. What is typed straight
after Enter would so go to the screen that Enter is about to replace, and be lost.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from textual.app import App
from textual.events import Event, Key

_PATIENCE = 0.25
"""Seconds to wait for a widget, which may have been removed in the meantime."""


class Keyboard:
    """Delivers each key once all that the last one set off is done."""

    def __init__(self, app: App[None], deliver: Callable[[Event], Awaitable[None]]) -> None:
        self._app, self._deliver = app, deliver
        self._waiting: asyncio.Queue[Event] = asyncio.Queue()
        self._holds = 0
        self._free = asyncio.Event()
        self._free.set()

    @property
    def is_held(self) -> bool:
        return self._holds > 0

    def hold(self) -> None:
        self._holds += 1
        self._free.clear()

    def release(self) -> None:
        self._holds -= 1
        if not self._holds:
            self._free.set()

    def take(self, event: Event) -> None:
        self._waiting.put_nowait(event)

    async def run(self) -> None:
        is_typing = False
        while True:
            event = await self._waiting.get()
            if is_typing and not self._is_typed(event):
                await self._drain()
            await self._until_free()
            # Letters in a row keep their order by themselves, and need no frame each.
            is_typing = self._is_typed(event) and not self._waiting.empty()
            await self._deliver(event)
            if not is_typing:
                await self._drain()
            self._waiting.task_done()

    async def settled(self) -> None:
        """Returns when every key so far has had its effect."""
        await self._waiting.join()
        await self._until_free()

    def _is_typed(self, event: Event) -> bool:
        focused = self._app.focused
        return (
            isinstance(event, Key)
            and focused is not None
            and focused.check_consume_key(event.key, event.character)
        )

    async def _until_free(self) -> None:
        while self.is_held:
            await self._free.wait()
            await self._drain()

    async def _drain(self) -> None:
        # Twice: the key rises to the app, whose binding makes the widget post a message that rises.
        for _ in range(2):
            if not self._app.screen_stack:
                return
            for node in (self._app.focused or self._app.screen).ancestors_with_self:
                reached = asyncio.Event()
                if node.is_running and node.call_later(reached.set):
                    with suppress(TimeoutError):
                        async with asyncio.timeout(_PATIENCE):
                            await reached.wait()
