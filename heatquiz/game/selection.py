"""Choosing what comes next, from the bank's index: a lottery weighted by need."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from datetime import date
from random import Random
from typing import TYPE_CHECKING

from heatquiz.game.habits import habits
from heatquiz.game.progress import Progress
from heatquiz.game.standing import Standing, next_station
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.bank_index import Entry

# Factors on the weight of a template.
PER_STAR_TOO_HARD, PER_STAR_TOO_EASY = 0.03, 0.2
UNSEEN, DUE, ENDLESS, NOT_YET_DUE, SEEN_TODAY = 2.0, 3.0, 1.5, 0.3, 0.05
UNSEEN_WHILE_BEHIND = 0.05
# Factors on the weight of a topic.
SUGGESTED, OPEN, MASTERED, LOCKED = 3.0, 1.0, 0.15, 0.002
HOME_OF_A_HABIT = 3.0

BACK_TO_A_TRAP = 0.25
"""The chance of going straight back to a template in which a habitual mistake was made."""
BACKLOG = 6
"""With so many reviews due, new templates would only add to the pile."""
FINALISTS = 4
"""How many templates may be loaded in search of one that can show a habitual mistake."""

EXAM_TOPICS_AT_LEAST = 3


@record
class Chooser:
    """Picks templates for one student on one day."""

    course: Sequence[Standing]
    progress: Progress
    today: date
    random: Random
    mistakes_shown: Callable[[Entry], Collection[str]]
    """The mistakes that a template can show. It has to load the template, so it is seldom asked."""

    def pick(self, entries: Sequence[Entry], served: Sequence[str] = ()) -> Entry:
        """One of `entries`, but none of those just `served` while there are enough others."""
        recent = served[::-1][: len(entries) // 2]
        candidates = [entry for entry in entries if entry.id not in recent]
        bad_habits = habits(self.progress.slips, self.progress.parts_solved)
        slipped_in = {self.progress.slips[habit].template_id for habit in bad_habits}
        traps = [entry for entry in candidates if entry.id in slipped_in]
        if traps and self.random.random() < BACK_TO_A_TRAP:
            return self.random.choice(traps)
        homes = {entry.topic for entry in entries if entry.id in slipped_in}
        finalists = self.random.choices(candidates, self._weights(candidates, homes), k=FINALISTS)
        if bad_habits:
            for entry in finalists:
                if bad_habits.intersection(self.mistakes_shown(entry)):
                    return entry
        return finalists[0]

    def pick_opening(self, entries: Sequence[Entry]) -> Entry:
        """For the start of a round. A newcomer gets the gentlest: few stars, and few numbers."""
        if self.progress.cards:
            return self.pick(entries)
        station = next_station(self.course)
        topic = station.station.topic if station else None

        def effort(entry: Entry) -> tuple[bool, int, bool, int]:
            return entry.topic != topic, entry.stars, {*entry.kinds} != {"number"}, len(entry.kinds)

        least = min(map(effort, entries))
        return self.pick([entry for entry in entries if effort(entry) == least])

    def exam_order(self, entries: Sequence[Entry]) -> list[Entry]:
        """The entries in the order in which an exam takes them: the topics in turn.

        The topics that the student has begun come first, and within a topic, problems to work
        out come before foundations and before questions of choice alone.
        """
        begun = [each.station.topic for each in self.course if each.started]
        ahead = [each.station.topic for each in self.course if not each.started]
        topics = begun + ahead[: max(0, EXAM_TOPICS_AT_LEAST - len(begun))]
        self.random.shuffle(topics)
        shuffled = self.random.sample(list(entries), len(entries))
        shuffled.sort(key=lambda entry: (set(entry.kinds) == {"choice"}, entry.stars == 1))
        turns = [
            (turn, column, entry)
            for column, topic in enumerate(topics)
            for turn, entry in enumerate(each for each in shuffled if each.topic == topic)
        ]
        ordered = [entry for _, _, entry in sorted(turns, key=lambda item: item[:2])]
        return ordered + [entry for entry in shuffled if entry.topic not in topics]

    def _weights(self, entries: Sequence[Entry], homes_of_habits: Collection[str]) -> list[float]:
        by_topic = {standing.station.topic: standing for standing in self.course}
        suggested = next_station(self.course)
        is_behind = sum(standing.due for standing in self.course) >= BACKLOG
        return [
            _topic_weight(by_topic[entry.topic], suggested)
            * _fit(entry.stars, by_topic[entry.topic].difficulty)
            * self._freshness(entry, is_behind)
            * (HOME_OF_A_HABIT if entry.topic in homes_of_habits else 1)
            for entry in entries
        ]

    def _freshness(self, entry: Entry, is_behind: bool) -> float:
        card = self.progress.cards.get(entry.id)
        if card is None:
            return UNSEEN_WHILE_BEHIND if is_behind else UNSEEN
        if card.is_due(self.today):
            return DUE
        if entry.generated:
            return ENDLESS
        return SEEN_TODAY if card.memory.day >= self.today.toordinal() else NOT_YET_DUE


def quick_entries(entries: Sequence[Entry]) -> list[Entry]:
    """Those fit for a sprint: foundations and choices, or the easiest that the bank has."""
    quick = [
        entry
        for entry in entries
        if set(entry.kinds) == {"choice"}
        or (entry.stars == 1 and set(entry.kinds) <= {"choice", "number", "formula"})
    ]
    easiest = min((entry.stars for entry in entries), default=1)
    return quick or [entry for entry in entries if entry.stars == easiest]


def _topic_weight(standing: Standing, suggested: Standing | None) -> float:
    if standing is suggested:
        weight = SUGGESTED
    elif standing.locked and not standing.started:
        weight = LOCKED
    else:
        weight = MASTERED if standing.stars == 3 else OPEN
    return weight / standing.templates


def _fit(stars: int, fitting: int) -> float:
    per_star = PER_STAR_TOO_HARD if stars > fitting else PER_STAR_TOO_EASY
    return per_star ** min(abs(stars - fitting), 2)
