"""What an attempt proves, given the student's earlier attempts at the same variant."""

from collections.abc import Sequence

from heatquiz.game.attempt import ASSIGNMENT, CORRECT, EXAM, GAVE_UP, HISTORY, Attempt
from heatquiz.records import record

LOOKBACK = 60
"""How many earlier attempts at a variant are looked at. One with that many earns nothing more."""


@record(slots=True)
class Merit:
    """An attempt with what its past makes of it."""

    attempt: Attempt
    sitting: tuple[Attempt, ...]
    """The attempts of its sitting so far, itself last."""
    gain: float
    """The share of the part that it is the first to get right, without guessing or the key."""
    retries: int
    hints_used: int
    is_test: bool
    """It is today's first try at the part, without the key, so it shows what the student knows."""
    completes: bool
    """With it every part of the exercise is solved by the student's own work."""

    @property
    def solves(self) -> bool:
        """The part is right, for the first time."""
        return self.gain > 0 and self.attempt.status == CORRECT


def weigh(attempt: Attempt, earlier: Sequence[Attempt]) -> Merit:
    """`earlier` holds the last `LOOKBACK` attempts at the same variant before this one."""
    sitting = (*(past for past in earlier if past.sitting_id == attempt.sitting_id), attempt)
    today = [
        past
        for past in earlier
        if past.sitting_id == attempt.sitting_id or past.local_date >= attempt.local_date
    ]
    tries = [past for past in earlier if past.part_id == attempt.part_id]
    gain = 0.0 if len(earlier) >= LOOKBACK else _gain(attempt, tries, earlier)
    unanswered = attempt.status == GAVE_UP and attempt.mode in (EXAM, HISTORY)
    is_test = not unanswered and not any(
        past.part_id == attempt.part_id or _reveals(past, attempt) for past in today
    )
    return Merit(
        attempt=attempt,
        sitting=sitting,
        gain=gain,
        retries=len(tries),
        hints_used=max(past.hints_used for past in (*tries, attempt)),
        is_test=is_test,
        completes=(gain > 0 or is_test) and _all_solved(sitting, today),
    )


def _gain(attempt: Attempt, tries: Sequence[Attempt], earlier: Sequence[Attempt]) -> float:
    if any(_reveals(past, attempt) for past in earlier):
        return 0.0
    # Options can be tried one by one, or all be ticked for part of the marks.
    if attempt.kind == "choice" and (tries or attempt.status != CORRECT):
        return 0.0
    if attempt.kind in ("flows", "sketch") and len(tries) > 1:
        return 0.0
    return max(0.0, attempt.score - max((past.score for past in tries), default=0.0))


def _reveals(past: Attempt, attempt: Attempt) -> bool:
    """Whether `past` opened a solution with this part's key: one passes through earlier parts."""
    if past.mode in (EXAM, ASSIGNMENT) and past.sitting_id == attempt.sitting_id:
        return False
    if past.mode == EXAM:
        return True
    out_of_tries = past.try_number == past.try_limit and past.status != CORRECT
    if out_of_tries and past.part_id == attempt.part_id:
        return True
    return past.status == GAVE_UP and past.part_number >= attempt.part_number


def _all_solved(sitting: Sequence[Attempt], today: Sequence[Attempt]) -> bool:
    solved = {
        past.part_id
        for past in sitting
        if past.status == CORRECT and not (past.kind == "choice" and past.try_number > 1)
    }
    return len(solved) == sitting[-1].part_count and all(past.status != GAVE_UP for past in today)
