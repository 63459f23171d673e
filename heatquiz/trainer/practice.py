"""Rounds that draw each exercise when it is needed: practice, today's review and the sprint."""

from __future__ import annotations

from abc import abstractmethod
from contextlib import suppress
from dataclasses import asdict

from heatquiz.game.attempt import PRACTICE, REVIEW, SPRINT
from heatquiz.game.selection import quick_entries
from heatquiz.game.standing import due_entries
from heatquiz.store.errors import StoreError
from heatquiz.trainer import tutor
from heatquiz.trainer.bookmark import Bookmark
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.errors import BrokenExercise
from heatquiz.trainer.rounds import Round
from heatquiz.trainer.sitting import Sitting
from heatquiz.trainer.summary import ExerciseResult

UNFINISHED = "unfinished"
"""The name of the document that holds the exercise to resume."""
REVIEWS_IN_A_ROUND = 8


class DrawnRound(Round):
    """A round that chooses as it goes, so that each answer bears on the next exercise."""

    target: str | None = None

    def __init__(self, dealer: Dealer, title: str, time_limit: float | None = None) -> None:
        super().__init__(dealer, title, time_limit)
        self._served: list[str] = []
        self._worked: list[ExerciseResult] = []
        self._to_resume: Bookmark | None = None

    @abstractmethod
    def _choose(self) -> str | None:
        """The id or path of the next template, if any is left."""

    def _seed(self) -> int | None:
        return None

    def start_with(self, bookmark: Bookmark) -> None:
        """Makes an unfinished exercise the first of the round."""
        self._to_resume = bookmark

    def next(self) -> Sitting | None:
        had_a_place = self.current or self._to_resume
        self._worked = self._results()
        self.current = None
        if self.number != self.total and not self.time_is_up:
            self.current = self._resumed() or self._drawn()
        if self.current:
            self.number += 1
            self._served.append(self.current.bookmark.source)
        if self.current or had_a_place:
            with suppress(StoreError):
                self.keep_place()
        return self.current

    def keep_place(self) -> None:
        place = None
        if self.current and self.current.current:
            place = {
                "mode": self.mode,
                "target": self.target,
                "count": self.total and self.total - self.number + 1,
                "bookmarks": [asdict(self.current.bookmark)],
            }
        self.ledger.write(UNFINISHED, place)

    def _resumed(self) -> Sitting | None:
        bookmark, self._to_resume = self._to_resume, None
        if bookmark is None:
            return None
        try:
            variant = tutor.redraw(
                self.dealer.bank, bookmark.source, bookmark.seed, bookmark.variant_key
            )
        except BrokenExercise as error:
            self._notices.append(f"'{bookmark.title}' cannot be resumed. {error}")
            return None
        sitting = Sitting(self, variant, bookmark, self.ledger.at_variant(bookmark.variant_key))
        return sitting if sitting.current else None

    def _drawn(self) -> Sitting | None:
        while source := self._choose():
            try:
                variant, bookmark = self.dealer.deal(source, self._seed())
            except BrokenExercise as error:
                self._notices.append(f"An exercise was skipped. {error}")
            else:
                return Sitting(
                    self, variant, bookmark, self.ledger.at_variant(bookmark.variant_key)
                )
        return None

    def _results(self) -> list[ExerciseResult]:
        if self.current and self.current.attempts:
            return [*self._worked, self._result(self.current)]
        return self._worked


class MixedPractice(DrawnRound):
    """Exercises chosen for the student, from one topic or from the whole course."""

    mode = PRACTICE

    def __init__(
        self, dealer: Dealer, title: str, target: str | None, seed: int | None, count: int | None
    ) -> None:
        super().__init__(dealer, title)
        self.target, self.total, self._first_seed = target, count, seed

    def _seed(self) -> int | None:
        return None if self._first_seed is None else self._first_seed + self.number

    def _choose(self) -> str | None:
        entries = self.dealer.entries(self.target)
        if not entries:
            return None
        chooser = self.dealer.chooser(self._seed())
        if self._served or self._first_seed is not None:
            return chooser.pick(entries, self._served).id
        return chooser.pick_opening(entries).id


class TemplatePractice(MixedPractice):
    """One template, with other numbers each time."""

    def _choose(self) -> str | None:
        return None if self.target in self.dealer.broken else self.target


class Review(DrawnRound):
    """The templates that are due, each once, with fresh numbers."""

    mode = REVIEW

    def __init__(self, dealer: Dealer) -> None:
        super().__init__(dealer, "Today's review")
        self.total = min(len(self._due()), REVIEWS_IN_A_ROUND)

    def start_with(self, bookmark: Bookmark) -> None:
        super().start_with(bookmark)
        self.total = min(len({*self._due(), bookmark.source}), REVIEWS_IN_A_ROUND)

    def _choose(self) -> str | None:
        return next((source for source in self._due() if source not in self._served), None)

    def _due(self) -> list[str]:
        today = self.ledger.clock().date()
        return [
            each.id for each in due_entries(self.dealer.entries(), self.ledger.progress(), today)
        ]


class Sprint(DrawnRound):
    """Quick questions against the clock: one try each, and no hints."""

    mode = SPRINT
    try_limit = 1
    offers_hints = False

    def __init__(self, dealer: Dealer, seconds: float) -> None:
        super().__init__(dealer, "Sprint", seconds)

    def keep_place(self) -> None:
        """A sprint is not resumed, and leaves the unfinished exercise as it is."""

    def _choose(self) -> str | None:
        entries = quick_entries(self.dealer.entries())
        return self.dealer.chooser().pick(entries, self._served).id if entries else None
