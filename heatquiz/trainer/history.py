"""Past attempts, opened again with their solutions."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING
from uuid import uuid4

from heatquiz.game.attempt import ASSIGNMENT, CORRECT, EXAM, GAVE_UP, HISTORY, Attempt
from heatquiz.records import record
from heatquiz.store.errors import StoreError
from heatquiz.trainer import tutor
from heatquiz.trainer.bookmark import bookmarks_in
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.errors import BrokenExercise
from heatquiz.trainer.ledger import Ledger
from heatquiz.trainer.practice import UNFINISHED

if TYPE_CHECKING:
    from heatquiz.exercise.variant import Variant


@record(slots=True)
class PastAttempt:
    """An attempt with its exercise and solution, and a notice where either cannot be had."""

    attempt: Attempt
    variant: Variant | None = None
    solution: tutor.Key | None = None
    notice: str = ""


def reopened(dealer: Dealer, attempt: Attempt) -> PastAttempt:
    ledger, source = dealer.ledger, dealer.source_of(attempt.template_id)
    try:
        variant = tutor.redraw(
            dealer.bank, source, attempt.seed, attempt.variant_key, attempt.values
        )
    except BrokenExercise as error:
        return PastAttempt(attempt, notice=f"This exercise cannot be shown again. {error}")
    if attempt.part_id not in [part.id for part in variant.parts]:
        return PastAttempt(attempt, variant, notice="This part is no longer in the exercise.")
    logged = ledger.at_variant(attempt.variant_key)
    is_closed = any(_closes(each) for each in logged if each.part_id == attempt.part_id)
    if reason := _withheld(ledger, attempt, is_closed):
        return PastAttempt(attempt, variant, notice=reason)
    if not is_closed:
        _note_looked_up(ledger, attempt)
    edited = variant.template.content_hash != attempt.content_hash
    notice = "The exercise has been edited since; this is its present solution." if edited else ""
    return PastAttempt(
        attempt, variant, tutor.key(variant, attempt.part_id, ledger.settings.style), notice
    )


def _closes(attempt: Attempt) -> bool:
    return attempt.status in (CORRECT, GAVE_UP) or attempt.try_number == attempt.try_limit


def _withheld(ledger: Ledger, attempt: Attempt, is_closed: bool) -> str:
    if attempt.mode == ASSIGNMENT and attempt.assignment_id is not None:
        work = ledger.store.of_assignment(ledger.student, attempt.assignment_id)
        if _has_open_parts([each for each in work if each.template_id == attempt.template_id]):
            return "The solution is shown once this exercise of the assignment is complete."
    if any(mark.variant_key == attempt.variant_key for mark in bookmarks_in(ledger.read(EXAM))):
        return "This exercise is in your mock exam. Finish that to see the solution."
    unfinished = bookmarks_in(ledger.read(UNFINISHED))
    if not is_closed and any(mark.variant_key == attempt.variant_key for mark in unfinished):
        return "You are still working on this part. Solve it or give up to see the solution."
    return ""


def _has_open_parts(work: Sequence[Attempt]) -> bool:
    closed = {(attempt.seed, attempt.part_id) for attempt in work if _closes(attempt)}
    return len(closed) < sum({attempt.seed: attempt.part_count for attempt in work}.values())


def _note_looked_up(ledger: Ledger, attempt: Attempt) -> None:
    """Logs that the key was seen, so that typing it in later earns nothing."""
    # A database that cannot be written can take no later answer either.
    with suppress(StoreError):
        row = replace(
            attempt,
            id=uuid4().hex,
            text="",
            read_as="",
            status=GAVE_UP,
            score=0.0,
            mistake=None,
            follow_through=False,
            seconds=0.0,
            mode=HISTORY,
            **ledger.stamp(),
        )
        ledger.record([row])
