"""When each template is due again, by FSRS, in whole local days."""

from collections.abc import Sequence
from datetime import UTC, date, datetime
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from heatquiz.game.attempt import GAVE_UP, Attempt
from heatquiz.game.merit import Merit

if TYPE_CHECKING:
    from fsrs import Scheduler

LONGEST_INTERVAL = 120
"""Days. A course lasts a term, and nothing should be left alone for longer."""

_AGAIN, _HARD, _GOOD, _EASY = 1, 2, 3, 4


class Memory(NamedTuple):
    """The state of FSRS after a review on `day`. Dates are ordinals."""

    stability: float
    difficulty: float
    day: int
    due: int


class Card(NamedTuple):
    """A template's schedule.

    A sitting counts as one review, but may stop after any part. So it is rated anew with each
    attempt, starting again from the memory `before` it.
    """

    memory: Memory
    before: Memory | None
    sitting_id: str

    def is_due(self, today: date) -> bool:
        reviewed_under_a_wrong_clock = self.memory.day > today.toordinal() + 1
        return self.memory.due <= today.toordinal() or reviewed_under_a_wrong_clock


def reviewed(card: Card | None, merit: Merit) -> Card | None:
    """The card after an attempt. Going over a variant again on the same day leaves it alone."""
    attempt = merit.attempt
    if card and card.sitting_id == attempt.sitting_id:
        before = card.before
    elif merit.is_test:
        before = card.memory if card else None
    else:
        return card
    rating = _rating(merit.sitting, is_new=before is None)
    return Card(_remembered(before, rating, attempt.local_date), before, attempt.sitting_id)


def _rating(sitting: Sequence[Attempt], is_new: bool) -> int:
    scores = [attempt.score for attempt in sitting if attempt.try_number == 1]
    if any(attempt.status == GAVE_UP for attempt in sitting) or 2 * sum(scores) < len(scores):
        return _AGAIN
    if sum(scores) < len(scores) or any(attempt.hints_used for attempt in sitting):
        return _HARD
    worked_out = any(attempt.kind != "choice" for attempt in sitting)
    return _EASY if is_new and worked_out and len(scores) == sitting[-1].part_count else _GOOD


def _remembered(before: Memory | None, rating: int, day: date) -> Memory:
    import fsrs

    now = _midnight(day.toordinal())
    card = fsrs.Card(card_id=0, due=now)
    if before:
        card.state, card.step = fsrs.State.Review, None
        card.stability, card.difficulty = before.stability, before.difficulty
        card.last_review = min(_midnight(before.day), now)
    card, _ = _scheduler().review_card(card, fsrs.Rating(rating), now)
    assert card.stability is not None and card.difficulty is not None
    return Memory(
        round(card.stability, 3), round(card.difficulty, 3), day.toordinal(), card.due.toordinal()
    )


def _midnight(ordinal: int) -> datetime:
    return datetime.fromordinal(ordinal).replace(tzinfo=UTC)


@cache
def _scheduler() -> "Scheduler":
    from fsrs import Scheduler

    return Scheduler(
        learning_steps=(),
        relearning_steps=(),
        maximum_interval=LONGEST_INTERVAL,
        enable_fuzzing=False,
    )
