"""An assignment: set exercises with a limit on tries, resumed from the log."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import TYPE_CHECKING
from uuid import NAMESPACE_OID, uuid5

from heatquiz.game.attempt import ASSIGNMENT
from heatquiz.trainer.bookmark import bookmarks_in
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.errors import BrokenExercise
from heatquiz.trainer.rounds import FixedRound
from heatquiz.trainer.sitting import Sitting
from heatquiz.trainer.summary import ExerciseResult

if TYPE_CHECKING:
    from heatquiz.course.assignment import Task
    from heatquiz.exercise.variant import Variant


class AssignmentRound(FixedRound):
    """It gives away nothing about a part that can still be answered."""

    mode = ASSIGNMENT

    def __init__(
        self, dealer: Dealer, id_: str, title: str, tasks: Sequence[Task], tries: int | None
    ) -> None:
        super().__init__(dealer, title)
        self.assignment_id, self.try_limit = id_, tries
        self._points: list[float] = []
        logged = self.ledger.store.of_assignment(self.ledger.student, id_)
        kept = {mark.sitting_id: mark for mark in bookmarks_in(self.ledger.read(self._document))}
        for task in tasks:
            try:
                variant, bookmark = dealer.deal(str(task.template), task.seed)
            except BrokenExercise as error:
                self._notices.append(f"An exercise was left out; tell your instructor. {error}")
                continue
            exercise = (variant.template.id, task.seed)
            # The same on every machine, so that work merged from two counts as one sitting.
            sitting_id = uuid5(NAMESPACE_OID, repr((self.ledger.student, id_, *exercise))).hex
            own = [
                replace(attempt, sitting_id=sitting_id)
                for attempt in logged
                if (attempt.template_id, attempt.seed) == exercise
            ]
            bookmark.sitting_id = sitting_id
            if earlier := kept.get(sitting_id):
                bookmark.drafts, bookmark.hints_used = earlier.drafts, earlier.hints_used
            self.sittings += (Sitting(self, variant, bookmark, own),)
            self._points.append(task.points)
        self.total = len(self.sittings)

    def shows_keys(self, sitting: Sitting) -> bool:
        """One part's solution passes through the others, and suits the same template set twice."""
        return not any(
            part.is_open
            for other in self.sittings
            if other.variant.template.id == sitting.variant.template.id
            for part in other.parts
        )

    def hint_ladder(self, variant: Variant, part_id: str) -> tuple[str, ...]:
        """The higher rungs state equations, which are the keys of formulas and balances."""
        return super().hint_ladder(variant, part_id)[:1]

    def keep_place(self) -> None:
        """The log holds the answers, which leaves the drafts and the hints."""
        marks = [sitting.bookmark for sitting in self.sittings]
        needed = [asdict(mark) for mark in marks if mark.drafts or mark.hints_used]
        self.ledger.write(self._document, {"bookmarks": needed} if needed else None)

    @property
    def _document(self) -> str:
        return f"{ASSIGNMENT} {self.assignment_id}"

    def _results(self) -> list[ExerciseResult]:
        return list(map(self._result, self.sittings, self._points))
