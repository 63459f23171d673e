"""How much was done on each day of the last year."""

from collections.abc import Mapping
from datetime import date, timedelta
from typing import NamedTuple

from heatquiz.records import record

DAYS_KEPT = 371


class Tally(NamedTuple):
    """One day's work. `solved` counts the parts that were right for the first time."""

    answers: int = 0
    solved: int = 0
    points: int = 0


@record(slots=True)
class Day:
    """A cell of the activity calendar."""

    date: date
    answers: int
    solved: int
    points: int


def with_answer(
    days: Mapping[str, Tally], day: date, solved: bool, points: int
) -> dict[str, Tally]:
    """The tallies, by ISO date, after one more answer."""
    updated = dict(days)
    before = updated.pop(day.isoformat(), Tally())
    updated[day.isoformat()] = Tally(
        before.answers + 1, before.solved + solved, before.points + points
    )
    if len(updated) > DAYS_KEPT:
        # The day longest untouched goes, not the earliest: a wrong clock must not empty the rest.
        del updated[next(iter(updated))]
    return updated


def day_of(days: Mapping[str, Tally], day: date) -> Day:
    return Day(day, *days.get(day.isoformat(), Tally()))


def calendar(days: Mapping[str, Tally], today: date, weeks: int) -> tuple[Day, ...]:
    """Every day from a Monday up to today, over that many weeks."""
    count = 7 * (weeks - 1) + today.weekday() + 1
    return tuple(day_of(days, today - timedelta(back)) for back in reversed(range(count)))
