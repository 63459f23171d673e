"""A student's progress: a fold over the log.

Its size depends on the bank and not on the length of the log, so a stored copy makes opening the
app and recording an attempt cost the same after years as on the first day.
"""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field, replace

from heatquiz.game import activity, habits, mastery, review, streak
from heatquiz.game.attempt import CORRECT, GAVE_UP, HISTORY, SPRINT, Attempt
from heatquiz.game.feats import feats_of
from heatquiz.game.merit import LOOKBACK, Merit, weigh
from heatquiz.game.points import points_for
from heatquiz.records import record

RULES = 1
"""Raise this when a rule changes: stored progress is then rebuilt from the log."""


@record
class Progress:
    """All that the rules remember."""

    last_place: tuple[int, str] = (0, "")
    answers: int = 0
    right_answers: int = 0
    seconds: float = 0.0
    points: int = 0
    run: int = 0
    sprint: tuple[str, int] = ("", 0)
    """The latest sprint's round, and the parts solved in it."""
    feats: Mapping[str, int] = field(default_factory=dict)
    streaks: Sequence[streak.Streak] = ()
    days: Mapping[str, activity.Tally] = field(default_factory=dict)
    form: Mapping[str, mastery.Form] = field(default_factory=dict)
    solved: Mapping[str, str] = field(default_factory=dict)
    """The topic of each template that has been solved in full."""
    cards: Mapping[str, review.Card] = field(default_factory=dict)
    slips: Mapping[str, habits.Slips] = field(default_factory=dict)

    @property
    def parts_solved(self) -> int:
        return self.feats.get("parts", 0)


def advance(progress: Progress, merit: Merit) -> Progress:
    """Progress after one more attempt, which must come later in the log than all before."""
    progress = replace(progress, last_place=merit.attempt.place)
    if merit.attempt.mode == HISTORY:
        return progress
    progress = _learned(_tallied(progress, merit), merit)
    return _achieved(progress, merit) if merit.solves or merit.completes else progress


def replay(attempts: Iterable[Attempt]) -> Progress:
    """Progress from a whole log, in any order; the union of two logs may hold a row twice."""
    progress = Progress()
    by_variant: defaultdict[str, list[Attempt]] = defaultdict(list)
    for attempt in sorted({each.id: each for each in attempts}.values(), key=lambda a: a.place):
        earlier = by_variant[attempt.variant_key]
        progress = advance(progress, weigh(attempt, earlier[-LOOKBACK:]))
        earlier.append(attempt)
    return progress


def _tallied(progress: Progress, merit: Merit) -> Progress:
    attempt, points = merit.attempt, points_for(merit)
    right = attempt.status == CORRECT
    return replace(
        progress,
        answers=progress.answers + (attempt.status != GAVE_UP),
        right_answers=progress.right_answers + right,
        seconds=round(progress.seconds + attempt.seconds, 1),
        points=progress.points + points,
        run=progress.run + (merit.solves and not merit.retries) if right else 0,
        days=activity.with_answer(progress.days, attempt.local_date, merit.solves, points),
    )


def _learned(progress: Progress, merit: Merit) -> Progress:
    attempt = merit.attempt
    form, cards, slips = progress.form, progress.cards, progress.slips
    if merit.is_test:
        before = form.get(attempt.topic, mastery.Form())
        form = {**form, attempt.topic: mastery.after_test(before, merit)}
    if card := review.reviewed(cards.get(attempt.template_id), merit):
        cards = {**cards, attempt.template_id: card}
    if attempt.mistake and attempt.status != CORRECT:
        slips = habits.with_slip(slips, attempt.mistake, attempt.template_id, progress.parts_solved)
    return replace(progress, form=form, cards=cards, slips=slips)


def _achieved(progress: Progress, merit: Merit) -> Progress:
    attempt = merit.attempt
    streaks, sprint, solved = progress.streaks, progress.sprint, progress.solved
    feats = Counter(progress.feats)
    feats.update(feats_of(merit))
    records = {"run": progress.run}
    if merit.solves:
        day = attempt.local_date.toordinal()
        streaks = tuple(streak.extended(streaks, attempt.time, day, attempt.utc_offset))
        records["streak"] = streaks[-1].days
    if merit.solves and attempt.mode == SPRINT:
        sprint = (attempt.round_id, 1 + (sprint[1] if sprint[0] == attempt.round_id else 0))
        records["sprint"] = sprint[1]
    if merit.completes and attempt.template_id not in solved:
        solved = {**solved, attempt.template_id: attempt.topic}
        feats.update(["templates", f"topic:{attempt.topic}"])
        records["topics"] = len(set(solved.values()))
    best = dict(feats | Counter(records))
    return replace(progress, feats=best, streaks=streaks, sprint=sprint, solved=solved)


def to_json(progress: Progress) -> str:
    return json.dumps([RULES, vars(progress)], separators=(",", ":"))


def from_json(text: str) -> Progress | None:
    """Stored progress, or None if it is damaged or was folded under other rules."""
    try:
        rules, stored = json.loads(text)
        if rules != RULES:
            return None
        plain = Progress(**stored)
        return replace(
            plain,
            last_place=tuple(stored["last_place"]),
            sprint=tuple(stored["sprint"]),
            streaks=tuple(streak.Streak(*row) for row in plain.streaks),
            days={day: activity.Tally(*row) for day, row in plain.days.items()},
            form={topic: mastery.Form(*row) for topic, row in plain.form.items()},
            slips={name: habits.Slips(*row) for name, row in plain.slips.items()},
            cards={
                name: review.Card(review.Memory(*now), before and review.Memory(*before), sitting)
                for name, (now, before, sitting) in stored["cards"].items()
            },
        )
    except (ValueError, TypeError, KeyError, AttributeError):
        return None
