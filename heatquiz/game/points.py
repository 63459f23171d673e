"""Points for an answer, and the levels that they add up to."""

import math

from heatquiz.game.merit import Merit
from heatquiz.records import record

POINTS_PER_STAR = 10
HINT_COST = 0.2
RETRY_SHARE = 0.6
LEAST_SHARE = 0.2
CHOICE_SHARE = 0.5
LEVEL_STEP = 50

# The colours of ever hotter steel, and then of ever hotter stars.
_TITLES = (
    "Cold start",
    "Warm to the touch",
    "First glow",
    "Dull red",
    "Cherry red",
    "Orange heat",
    "Yellow heat",
    "White heat",
    "Filament",
    "Red giant",
    "Sun",
    "White star",
    "Blue giant",
    "Supernova",
)


@record(slots=True)
class Level:
    """A level, with the points gathered in it out of the `span` that leads to the next."""

    number: int
    title: str
    gathered: int
    span: int


def unaided_share(hints_used: int) -> float:
    """How much of an answer is the student's own after so many hints."""
    return max(LEAST_SHARE, 1 - HINT_COST * hints_used)


def points_for(merit: Merit) -> int:
    """Ten points a star for a part, less for hints and retries, and half for picking an option."""
    if merit.gain <= 0:
        return 0
    share = max(LEAST_SHARE, unaided_share(merit.hints_used) * RETRY_SHARE**merit.retries)
    if merit.attempt.kind == "choice":
        share *= CHOICE_SHARE
    return round(POINTS_PER_STAR * merit.attempt.stars * merit.gain * share)


def level_at(points: int) -> Level:
    """Level n takes 50·n points to pass, so it starts at 25·n·(n − 1)."""
    number = (1 + math.isqrt(1 + 8 * (points // LEVEL_STEP))) // 2
    start = LEVEL_STEP * number * (number - 1) // 2
    title = _TITLES[min(number, len(_TITLES)) - 1]
    return Level(number, title, points - start, LEVEL_STEP * number)
