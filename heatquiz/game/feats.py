"""Counts of notable things done. They only grow, and badges are thresholds on them."""

from collections.abc import Iterator

from heatquiz.game.attempt import CORRECT, EXAM, REVIEW
from heatquiz.game.merit import Merit

COMEBACK_RETRIES = 2


def feats_of(merit: Merit) -> Iterator[str]:
    """The counts that this attempt adds one to. Only a part newly solved adds to any."""
    if not merit.solves:
        return
    attempt = merit.attempt
    yield "parts"
    yield f"kind:{attempt.kind}"
    if attempt.follow_through:
        yield "follow-through"
    if merit.retries >= COMEBACK_RETRIES:
        yield "comebacks"
    if any(past.mistake and past.part_id == attempt.part_id for past in merit.sitting[:-1]):
        yield "mended-mistakes"
    if merit.completes:
        yield from _exercise_feats(merit)


def _exercise_feats(merit: Merit) -> Iterator[str]:
    attempt = merit.attempt
    yield "exercises"
    if attempt.mode == REVIEW:
        yield "reviews"
    if attempt.mode == EXAM:
        yield "exam-exercises"
    flawless = all(past.status == CORRECT and not past.hints_used for past in merit.sitting)
    if flawless and attempt.stars == 3:
        yield "flawless-three-star"
