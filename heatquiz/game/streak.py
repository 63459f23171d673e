"""Days in a row with a part solved, by the student's own calendar.

Travel can skip a date, and a wrong clock can put a day's work in another year. Neither breaks a
streak, so the last few streaks are kept, and any of them can go on.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

KEPT = 8


class Streak(NamedTuple):
    """Dates are ordinals; `utc_offset` is that of the clock on the last day, in minutes."""

    first: int
    last: int
    days: int
    utc_offset: int


def extended(streaks: Sequence[Streak], time: datetime, day: int, offset: int) -> list[Streak]:
    """The streaks, the latest last, after a part is solved at the UTC `time` on the local `day`."""
    index = _alive(streaks, time, day)
    if index is None:
        return [*streaks, Streak(day, day, 1, offset)][-KEPT:]
    streak = streaks[index]
    if day > streak.last:
        made_up = min(_strays(streaks, index, day), day - streak.last - 1)
        streak = Streak(streak.first, day, streak.days + made_up + 1, offset)
    return [*streaks[:index], streak]


def length(streaks: Sequence[Streak], time: datetime, day: int) -> int:
    """The streak that is alive on `day`: it lasts until a whole day has been missed."""
    index = _alive(streaks, time, day)
    if index is not None:
        return streaks[index].days
    clock_went_back = bool(streaks) and day < streaks[-1].first
    return streaks[-1].days if clock_went_back else 0


def _alive(streaks: Sequence[Streak], time: datetime, day: int) -> int | None:
    for index, streak in enumerate(streaks):
        day_at_home = (time + timedelta(minutes=streak.utc_offset)).toordinal()
        reach = streak.last + 1 + _strays(streaks, index, day)
        if streak.first - 1 <= day and min(day, day_at_home) <= reach:
            return index
    return None


def _strays(streaks: Sequence[Streak], index: int, day: int) -> int:
    """Days worked since that streak under dates that cannot have been the true ones."""
    last = streaks[index].last
    return sum(later.days for later in streaks[index + 1 :] if not last < later.first <= day)
