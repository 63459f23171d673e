"""Where a student stands at each station of the map, and where to go on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING

from heatquiz.game.course_map import Station
from heatquiz.game.mastery import Form, fitting_difficulty, stars_earned
from heatquiz.game.progress import Progress
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.bank_index import Entry

MOVE_ON_AT = 2
"""The mastery at which the next station is suggested."""


@record(slots=True)
class Standing:
    """A station as one student sees it."""

    station: Station
    stars: int
    form: float
    """The mean score of the latest first tries, from 0 to 1."""
    started: bool
    difficulty: int
    templates: int
    solved: int
    due: int
    waiting_for: tuple[Station, ...] = ()
    """Prerequisites without a star. They are advice: nothing is ever closed."""

    @property
    def locked(self) -> bool:
        return bool(self.waiting_for)


def standings(
    stations: Sequence[Station], entries: Sequence[Entry], progress: Progress, today: date
) -> tuple[Standing, ...]:
    """A standing for each station that has exercises."""
    by_topic: defaultdict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        by_topic[entry.topic].append(entry)
    found = {
        station.topic: _standing(station, by_topic[station.topic], progress, today)
        for station in stations
        if station.topic in by_topic
    }
    unmet = {topic: each.station for topic, each in found.items() if not each.stars}
    return tuple(
        each
        if each.stars
        else replace(each, waiting_for=tuple(unmet[t] for t in each.station.after if t in unmet))
        for each in found.values()
    )


def _standing(
    station: Station, entries: Sequence[Entry], progress: Progress, today: date
) -> Standing:
    form = progress.form.get(station.topic, Form())
    solved = [entry.stars for entry in entries if entry.id in progress.solved]
    stars = stars_earned(form, [entry.stars for entry in entries], solved)
    return Standing(
        station=station,
        stars=stars,
        form=form.mean,
        started=form.tests > 0,
        difficulty=fitting_difficulty(form, stars),
        templates=len(entries),
        solved=len(solved),
        due=len(due_entries(entries, progress, today)),
    )


def next_station(course: Sequence[Standing]) -> Standing | None:
    """The first open station that is short of two stars; after those, of three."""
    for goal in (MOVE_ON_AT, 3):
        for standing in course:
            if standing.stars < goal and not standing.locked:
                return standing
    return min(course, key=lambda standing: standing.form, default=None)


def due_entries(entries: Sequence[Entry], progress: Progress, today: date) -> list[Entry]:
    """The templates due for review, the longest overdue first."""
    cards = progress.cards
    due = [entry for entry in entries if entry.id in cards and cards[entry.id].is_due(today)]
    return sorted(due, key=lambda entry: cards[entry.id].memory.due)
