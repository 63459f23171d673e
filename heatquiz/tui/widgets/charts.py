"""The pictures of the progress screen: mastery, the calendar and the badges."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING

from textual.content import Content

from heatquiz.tui.lettering import FAINT, MUTED, line, meter, stars, words
from heatquiz.tui.widgets.rows import Layout, hanging, stacked
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.game.activity import Day
    from heatquiz.game.badges import Badge
    from heatquiz.trainer.overview import Overview, Statistics

_MASTERY_WIDTH = 42
_WEEKDAYS = ("Mon", "", "Wed", "", "Fri", "", "Sun")
_IDLE, _ACTIVE, _GOAL = ("∙", FAINT), ("○", "$accent"), ("●", "$primary")


def dashboard(overview: Overview, statistics: Statistics) -> Layout:
    """Mastery beside the calendar and the totals, or above them where there is no room."""

    def activity(width: int) -> Iterable[Content]:
        return _calendar(statistics.calendar, overview.daily_goal, width)

    right = stacked(activity, _totals(overview, statistics))

    def lay_out(width: int) -> Iterable[Content]:
        left = list(_mastery(overview))
        room = width - _MASTERY_WIDTH - 3
        if room < 30:
            return [*left, Content(""), *right(width)]
        pairs = zip_longest(left, right(room), fillvalue=Content(""))
        return [one.truncate(_MASTERY_WIDTH + 3, pad=True) + other for one, other in pairs]

    return lay_out


def badge_rows(badges: Sequence[Badge]) -> Layout:
    width = max(len(badge.title) for badge in badges) + 2
    entries = []
    for badge in sorted(badges, key=lambda badge: -badge.reached / badge.needed):
        sign, style = ("◆ ", "bold $accent") if badge.earned else ("∙ ", "")
        reached = "earned" if badge.earned else f"{badge.reached}/{badge.needed}"
        lead = line((sign + badge.title.ljust(width), style), (reached.ljust(9), MUTED))
        entries.append((lead, words(badge.description, "" if badge.earned else MUTED)))
    return hanging(entries)


def _mastery(overview: Overview) -> Iterable[Content]:
    yield line(("Mastery".ljust(25), "bold $primary"), ("Form".ljust(11) + "Solved", MUTED))
    for each in overview.course:
        title = words(each.station.title).truncate(20, ellipsis=True, pad=True)
        solved = (f"{each.solved}/{each.templates}".rjust(7), MUTED)
        yield line(stars(each.stars), " ", title, " ", meter(each.form * each.started, 10), solved)


def _calendar(days: Sequence[Day], goal: int, width: int) -> Iterable[Content]:
    """A column for each of the latest weeks that fit."""
    weeks = [days[start : start + 7] for start in range(0, len(days), 7)]
    weeks = weeks[-max((width - 4) // 2, 1) :]
    months = ""
    for place, week in enumerate(weeks):
        if week[0].date.day <= 7:
            months = months.ljust(2 * place) + f"{week[0].date:%b}"
    yield words("Activity", "bold $primary")
    yield words(f"    {months}", MUTED)
    for weekday, name in enumerate(_WEEKDAYS):
        row = [week[weekday] for week in weeks if weekday < len(week)]
        signs = [_GOAL if day.solved >= goal else _ACTIVE if day.answers else _IDLE for day in row]
        yield line((name.ljust(4), MUTED), Content(" ").join(words(*sign) for sign in signs))
    yield line("    ", _ACTIVE, (" practised  ", MUTED), _GOAL, (" goal met", MUTED))


def _totals(overview: Overview, statistics: Statistics) -> Layout:
    hours, minutes = divmod(round(statistics.seconds / 60), 60)
    totals = {
        "Level": f"{overview.level.number}, {overview.level.title}",
        "Points": str(overview.points),
        "Right": f"{statistics.right_answers} of {counted(statistics.answers, 'answer')}",
        "Best run": str(statistics.best_run),
        "Best streak": counted(statistics.best_streak, "day"),
        "Time": f"{hours} h {minutes} min" if hours else f"{minutes} min",
        "Reviews due": str(overview.reviews_due),
    }
    return hanging([(words(name.ljust(13), MUTED), words(text)) for name, text in totals.items()])
