"""What all rounds share: a run of exercises, perhaps against a clock, and its summary."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from typing import TYPE_CHECKING
from uuid import uuid4

from heatquiz.trainer import tutor
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.errors import TrainerError
from heatquiz.trainer.sitting import Sitting
from heatquiz.trainer.summary import ExerciseResult, Summary

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


class Round(ABC):
    """Call `next` for each exercise, and in the end `finish`, or `leave` to come back later."""

    mode: str
    try_limit: int | None = None
    assignment_id: str | None = None
    offers_hints = True

    def __init__(self, dealer: Dealer, title: str, time_limit: float | None = None) -> None:
        self.dealer, self.ledger, self.title = dealer, dealer.ledger, title
        self.id = uuid4().hex
        self.number = 0
        """The place of the current exercise, counted from 1."""
        self.total: int | None = None
        self.current: Sitting | None = None
        self.mistakes: Counter[str] = Counter()
        self._time_limit = time_limit
        self._seconds, self._last_tick = 0.0, self.ledger.clock()
        self._progress_at_start = self.ledger.progress()
        self._notices: list[str] = []

    @abstractmethod
    def next(self) -> Sitting | None:
        """Leaves the current exercise, finished or not, for the next. None ends the round."""

    @abstractmethod
    def keep_place(self) -> None:
        """Stores what a restart needs beside the log."""

    @abstractmethod
    def _results(self) -> list[ExerciseResult]: ...

    @property
    def seconds(self) -> float:
        """Time in the round so far. Setting the clock back wins none."""
        now = self.ledger.clock()
        self._seconds += max(0.0, (now - self._last_tick).total_seconds())
        self._last_tick = now
        return self._seconds

    @property
    def seconds_left(self) -> float | None:
        return None if self._time_limit is None else max(0.0, self._time_limit - self.seconds)

    @property
    def time_is_up(self) -> bool:
        return self.seconds_left == 0

    def shows_keys(self, sitting: Sitting) -> bool:
        """Whether the keys of that exercise's closed parts may be seen."""
        return True

    def hint_ladder(self, variant: Variant, part_id: str) -> tuple[str, ...]:
        return tutor.hints(variant, part_id, self.ledger.settings.style)

    def take_notices(self) -> list[str]:
        """What the student should be told since this was last called."""
        notices, self._notices = self._notices, []
        return notices

    def leave(self) -> None:
        """Stops for now, keeping what can be resumed."""
        self.ledger.write_cache()

    def finish(self) -> Summary:
        self.ledger.write_cache()
        before = self._progress_at_start
        stars_before = {each.station.topic: each.stars for each in self.dealer.course(before)}
        course = self.dealer.course(self.ledger.progress())
        return Summary(
            mode=self.mode,
            title=self.title,
            seconds=min(self.seconds, self._time_limit or self.seconds),
            exercises=tuple(self._results()),
            rewards=self.ledger.rewards_since(before),
            mastery_gained=tuple(s for s in course if s.stars > stars_before[s.station.topic]),
            mistakes=tuple(mistake for mistake, _ in self.mistakes.most_common()),
        )

    def _result(self, sitting: Sitting, possible: float | None = None) -> ExerciseResult:
        template, parts = sitting.variant.template, sitting.parts
        if possible is None:
            possible = sum(state.part.points for state in parts)
        return ExerciseResult(
            template.id, template.title, template.topic, parts, possible, tuple(sitting.attempts)
        )


class FixedRound(Round):
    """A round whose exercises are all known at the start, and can be taken in any order."""

    sittings: tuple[Sitting, ...] = ()

    def go_to(self, index: int) -> Sitting:
        """Opens an exercise by its index in `sittings`. Parts that were skipped are asked again."""
        if not 0 <= index < len(self.sittings):
            raise TrainerError(f"There are only exercises 1 to {len(self.sittings)}.")
        self.number, self.current = index + 1, self.sittings[index]
        self.current.bookmark.passed.clear()
        self.current.start_timing()
        return self.current

    def next(self) -> Sitting | None:
        """The next exercise that has a part left to answer."""
        for index in range(self.number, 0 if self.time_is_up else len(self.sittings)):
            self.sittings[index].bookmark.passed.clear()
            if self.sittings[index].current:
                return self.go_to(index)
        self.current = None
        return None
