"""One student's part of the database, with their progress kept in step with the log."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypedDict

from heatquiz.game.attempt import Attempt, next_order
from heatquiz.game.merit import LOOKBACK, weigh
from heatquiz.game.progress import Progress, advance, from_json, replay, to_json
from heatquiz.game.rewards import Rewards, rewards_between
from heatquiz.store.errors import StoreError
from heatquiz.trainer.settings import Settings, restored

if TYPE_CHECKING:
    from heatquiz.store.log import Store

Clock = Callable[[], datetime]
"""Gives the student's local time, with its time zone set."""

CACHE_EVERY = 20
"""Attempts between two writes of the cache. Whatever it lacks is folded in on opening."""
REPLAY_FROM = 500
"""With so many attempts to catch up on, one pass over the log beats a query for each."""


class Stamp(TypedDict):
    order: int
    time: datetime
    local_date: date
    utc_offset: int


class Ledger:
    """Records attempts, and keeps the student's small documents."""

    def __init__(self, store: Store, student: str, clock: Clock) -> None:
        self.store, self.student, self.clock = store, student, clock
        self._cursor, self._progress = self._cached()
        self._uncached = 0

    @cached_property
    def settings(self) -> Settings:
        return restored(self.read("settings"))

    def progress(self) -> Progress:
        """Progress with all that is in the log, whichever process or import put it there."""
        new, cursor = self.store.since(self.student, self._cursor)
        if not new:
            return self._progress
        progress = self._progress
        if self._cursor == 0:
            progress = replay(new)
        elif self._follow_on(new):
            for attempt in new:
                progress = advance(progress, weigh(attempt, self._earlier(attempt)))
        else:
            new, cursor = self.store.since(self.student, 0)
            progress = replay(new)
        self._cursor, self._progress = cursor, progress
        self._uncached += len(new)
        if self._uncached >= CACHE_EVERY:
            self.write_cache()
        return progress

    def record(self, attempts: Sequence[Attempt]) -> Rewards:
        """Commits the attempts, all or none. It raises only if they were not saved."""
        before = self.progress()
        self.store.append(attempts)
        return self.rewards_since(before)

    def rewards_since(self, before: Progress) -> Rewards:
        with suppress(StoreError):
            goal = self.settings.daily_goal
            return rewards_between(before, self.progress(), self.clock().date(), goal)
        return Rewards()

    def stamp(self) -> Stamp:
        """The fields that date an attempt made now."""
        now = self.clock()
        return Stamp(
            order=next_order(now, self.progress().last_place[0]),
            time=now.astimezone(UTC),
            local_date=now.date(),
            utc_offset=(now.utcoffset() or timedelta()) // timedelta(minutes=1),
        )

    def at_variant(self, key: str) -> list[Attempt]:
        return self.store.of_variant(self.student, key, LOOKBACK)

    def write_cache(self) -> None:
        if not self._uncached:
            return
        self._uncached = 0
        # Nothing is lost without it, and a read-only database must still show its progress.
        with suppress(StoreError):
            text = f"{self._cursor} {to_json(self._progress)}"
            self.store.set_document(self.student, "progress", text)

    def read(self, name: str) -> dict[str, Any]:
        """A document, empty if it is missing or damaged."""
        with suppress(ValueError):
            content = json.loads(self.store.document(self.student, name) or "{}")
            if isinstance(content, dict):
                return content
        return {}

    def write(self, name: str, content: Mapping[str, Any] | None) -> None:
        self.store.set_document(self.student, name, json.dumps(content) if content else None)

    def _cached(self) -> tuple[int, Progress]:
        cursor, _, text = (self.store.document(self.student, "progress") or "").partition(" ")
        progress = from_json(text)
        return (int(cursor), progress) if progress and cursor.isdecimal() else (0, Progress())

    def _follow_on(self, new: Sequence[Attempt]) -> bool:
        orders = [self._progress.last_place[0], *(attempt.order for attempt in new)]
        return len(new) < REPLAY_FROM and all(one < other for one, other in pairwise(orders))

    def _earlier(self, attempt: Attempt) -> list[Attempt]:
        key = attempt.variant_key
        return self.store.of_variant(self.student, key, LOOKBACK, before=attempt.order)
