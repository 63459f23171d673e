"""The trainer: all that a front end needs for one student."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import datetime
from difflib import get_close_matches
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, Any

from heatquiz.errors import HeatQuizError
from heatquiz.files.text import one_line
from heatquiz.game.attempt import EXAM, REVIEW, Attempt
from heatquiz.trainer.assignment import AssignmentRound
from heatquiz.trainer.bookmark import bookmarks_in
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.errors import TrainerError
from heatquiz.trainer.exam import Exam
from heatquiz.trainer.history import PastAttempt, reopened
from heatquiz.trainer.ledger import Clock, Ledger
from heatquiz.trainer.overview import Overview, Statistics, overview_of, statistics_of
from heatquiz.trainer.practice import (
    UNFINISHED,
    DrawnRound,
    MixedPractice,
    Review,
    Sprint,
    TemplatePractice,
)
from heatquiz.trainer.rounds import Round
from heatquiz.trainer.settings import Settings

if TYPE_CHECKING:
    from heatquiz.course.assignment import Task
    from heatquiz.exercise.bank import Bank
    from heatquiz.store.log import Store

EXERCISES_AT_A_STATION = 5
"""The length of the round that `carry_on` starts, after which the map is looked at again."""


def local_time() -> datetime:
    return datetime.now().astimezone()


class Trainer:
    """Starts rounds and reports progress. Use it from one thread at a time."""

    def __init__(
        self,
        store: Store,
        bank: Bank,
        student: str,
        clock: Clock = local_time,
        random: Random | None = None,
    ) -> None:
        self.student, self.bank = student, bank
        self._ledger = Ledger(store, student, clock)
        self._dealer = Dealer(bank, self._ledger, random or Random())

    @property
    def settings(self) -> Settings:
        return self._ledger.settings

    def change_settings(self, **changes: Any) -> Settings:
        changed = replace(self.settings, **changes)
        self._ledger.write("settings", {**self._ledger.read("settings"), **asdict(changed)})
        self._ledger.settings = changed
        return changed

    def overview(self) -> Overview:
        return overview_of(self._dealer)

    def statistics(self, weeks: int = 26) -> Statistics:
        return statistics_of(self._dealer, weeks)

    def history(self, limit: int = 50, offset: int = 0) -> list[Attempt]:
        """A page of the log, newest first."""
        return self._ledger.store.recent(self.student, limit, offset)

    def reopen(self, attempt: Attempt) -> PastAttempt:
        """Looking up the solution of a part that was never solved counts as giving it up."""
        return reopened(self._dealer, attempt)

    def carry_on(self) -> Round:
        """The obvious next thing: what was left unfinished, today's review, or the next station."""
        if unfinished := self.resume():
            return unfinished
        overview = self.overview()
        if overview.reviews_due:
            return self.review()
        return self.practice(overview.next_topic, count=EXERCISES_AT_A_STATION)

    def practice(
        self, target: str | Path | None = None, seed: int | None = None, count: int | None = None
    ) -> DrawnRound:
        """Practice in a topic, on a template given by id or path, or across the course.

        With a seed, the exercises have that seed and the ones after it, for any student.
        """
        if count is not None and count < 1:
            raise TrainerError("A round needs at least one exercise.")
        titles = {each.topic: each.title for each in self._dealer.course_map.stations}
        name = None if target is None else str(target)
        if name is None or self._dealer.entries(name):
            title = "Practice" if name is None else titles[name]
            return MixedPractice(self._dealer, title, name, seed, count)
        ids = [entry.id for entry in self.bank.entries]
        if name not in ids:
            name = _template_path(name, list(titles), ids)
        self._dealer.broken.discard(name)
        return TemplatePractice(self._dealer, self.bank.template(name).title, name, seed, count)

    def review(self) -> DrawnRound:
        return Review(self._dealer)

    def sprint(self, seconds: float = 180) -> DrawnRound:
        return Sprint(self._dealer, seconds)

    def exam(self, count: int = 4, minutes: float = 60) -> Exam:
        """A new mock exam, unless one is under way: its answers are never thrown away."""
        if count < 1 or minutes <= 0:
            raise TrainerError("An exam needs at least one exercise, and some time.")
        return self._exam_under_way() or Exam.set_paper(self._dealer, count, 60 * minutes)

    def assignment(
        self, id: str, title: str, tasks: Sequence[Task], tries: int | None = None
    ) -> AssignmentRound:
        return AssignmentRound(self._dealer, id, title, tasks, tries)

    def resume(self) -> Round | None:
        """The exam under way, or else the round of the unfinished exercise, starting with it."""
        if exam := self._exam_under_way():
            return exam
        place = self._ledger.read(UNFINISHED)
        bookmarks = bookmarks_in(place)
        if not bookmarks:
            return None
        try:
            resumed = (
                self.review()
                if place.get("mode") == REVIEW
                else self.practice(place.get("target"), count=place.get("count"))
            )
        except HeatQuizError:
            # Its topic or template is gone, which the round will say when it fails to resume.
            resumed = self.practice(count=place.get("count"))
        resumed.start_with(bookmarks[0])
        return resumed

    def _exam_under_way(self) -> Exam | None:
        return Exam.resumed(self._dealer, self._ledger.read(EXAM))


def _template_path(name: str, topics: Sequence[str], ids: Sequence[str]) -> str:
    """The path in full, so that the exercise resumes from any folder."""
    if os.path.isfile(name):  # noqa: PTH113 - unlike Path, it does not raise on a name too long
        return str(Path(name).resolve())
    if name in topics:
        raise TrainerError(f"The topic '{name}' has no exercises that can be used.")
    nearest = get_close_matches(name, [*topics, *ids], n=1)
    if os.path.isfile(f"{name}.toml"):  # noqa: PTH113
        nearest = [f"{name}.toml"]
    advice = f"Did you mean '{nearest[0]}'?" if nearest else "`heatquiz list` shows what there is."
    raise TrainerError(f"There is no topic, template or file '{one_line(name)}'. {advice}")
