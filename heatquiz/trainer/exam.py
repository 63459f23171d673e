"""The mock exam: answers are only noted until it is handed in, and then all are marked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any

from heatquiz.game.attempt import EXAM, Attempt
from heatquiz.grading.verdict import UNREADABLE
from heatquiz.store.errors import StoreError
from heatquiz.trainer import tutor
from heatquiz.trainer.bookmark import bookmarks_in
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.errors import BrokenExercise, TrainerError
from heatquiz.trainer.parts import Outcome, PartState
from heatquiz.trainer.rounds import FixedRound
from heatquiz.trainer.sitting import Sitting
from heatquiz.trainer.summary import ExerciseResult, Summary

TITLE = "Mock exam"


class ExamSitting(Sitting):
    """An exercise of the paper. Its answers can be changed until the exam is marked."""

    @property
    def current(self) -> PartState | None:
        """The first part that has no answer yet and was not skipped."""
        done = {*self.bookmark.noted, *self.bookmark.passed}
        return next((part for part in self.parts if part.is_open and part.id not in done), None)

    def submit(self, part_id: str, text: str) -> Outcome:
        """Notes an answer, safely stored when this returns. A blank one takes the last back."""
        self._require_open(part_id)
        if text.strip() and (verdict := self._marked(part_id, text)).status == UNREADABLE:
            return Outcome(verdict)
        before = self.bookmark
        noted = {**before.noted, part_id: text}
        self.bookmark = replace(
            before,
            noted={part: answer for part, answer in noted.items() if answer.strip()},
            drafts={part: draft for part, draft in before.drafts.items() if part != part_id},
            seconds={
                **before.seconds,
                part_id: before.seconds.get(part_id, 0) + self._seconds_spent(),
            },
        )
        try:
            self.round.keep_place()
        except StoreError:
            self.bookmark = before
            raise
        self.start_timing()
        return Outcome(None)

    def give_up(self, part_id: str) -> tutor.Key | None:
        """Nothing is given away before the end, so this only skips the part."""
        if self.part(part_id).is_open:
            self.move_on(part_id)
        return self.key(part_id)

    def marked(self) -> Iterator[tuple[Attempt, str]]:
        """An attempt with its feedback for each part. One without an answer is given up."""
        # What stood in a field when the time ran out is on the paper too.
        self.bookmark.noted = {**self.bookmark.drafts, **self.bookmark.noted}
        for part in self.parts:
            verdict, feedback = None, ""
            if part.text.strip():
                try:
                    verdict = self._marked(part.id, part.text)
                    feedback = verdict.feedback
                except BrokenExercise as error:
                    feedback = str(error)
            if verdict and verdict.status == UNREADABLE:
                verdict = None
            attempt = self._attempt(part.id, part.text, verdict)
            seconds = round(self.bookmark.seconds.get(part.id, 0.0), 1)
            yield (
                replace(attempt, id=f"{attempt.sitting_id}-{attempt.part_number}", seconds=seconds),
                feedback,
            )


class Exam(FixedRound):
    """Mixed topics against a clock, which stops while HeatQuiz is closed."""

    mode = EXAM
    try_limit = 1
    offers_hints = False

    def __init__(self, dealer: Dealer, seconds: float) -> None:
        super().__init__(dealer, TITLE, seconds)
        self._summary: Summary | None = None
        self._is_discarded = False

    @classmethod
    def set_paper(cls, dealer: Dealer, count: int, seconds: float) -> Exam:
        exam = cls(dealer, seconds)
        for entry in dealer.chooser().exam_order(dealer.entries()):
            try:
                exam.sittings += (ExamSitting(exam, *dealer.deal(entry.id), ()),)
            except BrokenExercise as error:
                exam._notices.append(f"An exercise was left out. {error}")
            if len(exam.sittings) == count:
                break
        if not exam.sittings:
            raise TrainerError("There are no exercises to set an exam from. Check the bank.")
        exam.total = len(exam.sittings)
        exam.keep_place()
        return exam

    @classmethod
    def resumed(cls, dealer: Dealer, place: Mapping[str, Any]) -> Exam | None:
        bookmarks = bookmarks_in(place)
        if not bookmarks:
            return None
        exam = cls(dealer, place["time_limit"])
        exam.id, exam._seconds = place["id"], place["seconds"]
        for bookmark in bookmarks:
            try:
                variant = tutor.redraw(
                    dealer.bank, bookmark.source, bookmark.seed, bookmark.variant_key
                )
            except BrokenExercise as error:
                exam._notices.append(f"'{bookmark.title}' was taken out of the exam. {error}")
            else:
                logged = dealer.ledger.at_variant(bookmark.variant_key)
                exam.sittings += (ExamSitting(exam, variant, bookmark, logged),)
        exam.total = len(exam.sittings)
        return exam

    @property
    def is_marked(self) -> bool:
        return any(sitting.attempts for sitting in self.sittings)

    def shows_keys(self, sitting: Sitting) -> bool:
        return self.is_marked

    def keep_place(self) -> None:
        place = {
            "id": self.id,
            "time_limit": self._time_limit,
            "seconds": self.seconds,
            "bookmarks": [asdict(sitting.bookmark) for sitting in self.sittings],
        }
        is_over = self.is_marked or self._summary or self._is_discarded
        self.ledger.write(EXAM, None if is_over else place)

    def leave(self) -> None:
        with suppress(StoreError):
            self.keep_place()
        super().leave()

    def discard(self) -> None:
        """Throws the paper away unmarked. Nothing of it is logged."""
        self.ledger.write(EXAM, None)
        self._is_discarded = True

    def finish(self) -> Summary:
        """Marks the paper and logs it whole. If that fails, nothing is shown or lost."""
        if self._summary is None:
            if not self.is_marked:
                self._mark()
            self._summary = super().finish()
            self.leave()
        return self._summary

    def _mark(self) -> None:
        papers = [sitting for sitting in self.sittings if isinstance(sitting, ExamSitting)]
        marks = [(sitting, *mark) for sitting in papers for mark in sitting.marked()]
        first = max((attempt.order for _, attempt, _ in marks), default=0)
        attempts = [replace(mark[1], order=first + index) for index, mark in enumerate(marks)]
        self.ledger.record(attempts)
        for attempt, (sitting, _, feedback) in zip(attempts, marks, strict=True):
            sitting.take_in(attempt, feedback)

    def _results(self) -> list[ExerciseResult]:
        return [self._result(sitting) for sitting in self.sittings]
