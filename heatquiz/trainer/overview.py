"""What the home screen and the progress screen show. Neither loads a template."""

from datetime import UTC, date

from heatquiz.game import streak
from heatquiz.game.activity import Day, calendar, day_of
from heatquiz.game.attempt import EXAM
from heatquiz.game.badges import Badge, badges
from heatquiz.game.habits import FrequentMistake, most_frequent
from heatquiz.game.points import Level, level_at
from heatquiz.game.standing import Standing, next_station
from heatquiz.records import record
from heatquiz.trainer import exam
from heatquiz.trainer.bookmark import bookmarks_in
from heatquiz.trainer.dealer import Dealer
from heatquiz.trainer.practice import UNFINISHED


@record(slots=True)
class Overview:
    """The home screen. `unfinished` is the title of what can be resumed."""

    student: str
    points: int
    level: Level
    run: int
    streak: int
    solved_today: int
    daily_goal: int
    course: tuple[Standing, ...]
    unfinished: str | None
    notices: tuple[str, ...]

    @property
    def reviews_due(self) -> int:
        return sum(standing.due for standing in self.course)

    @property
    def next_topic(self) -> str | None:
        standing = next_station(self.course)
        return standing.station.topic if standing else None

    @property
    def next_step(self) -> str:
        """What `Trainer.carry_on` will do."""
        if self.unfinished:
            return f"Resume: {self.unfinished}"
        if self.reviews_due:
            return f"Today's review ({self.reviews_due} due)"
        if standing := next_station(self.course):
            return f"{'Continue' if standing.started else 'Start'}: {standing.station.title}"
        return "The bank has no exercises"


@record(slots=True)
class ScheduledReview:
    template_id: str
    title: str
    topic: str
    due: date


@record(slots=True)
class Statistics:
    """The progress screen. `reviews` are the soonest first; those overdue are due today."""

    answers: int
    right_answers: int
    seconds: float
    best_run: int
    best_streak: int
    calendar: tuple[Day, ...]
    reviews: tuple[ScheduledReview, ...]
    mistakes: tuple[FrequentMistake, ...]
    badges: tuple[Badge, ...]


def overview_of(dealer: Dealer) -> Overview:
    ledger = dealer.ledger
    progress, now = ledger.progress(), ledger.clock()
    in_exam = bool(bookmarks_in(ledger.read(EXAM)))
    unfinished = next((mark.title for mark in bookmarks_in(ledger.read(UNFINISHED))), None)
    return Overview(
        student=ledger.student,
        points=progress.points,
        level=level_at(progress.points),
        run=progress.run,
        streak=streak.length(progress.streaks, now.astimezone(UTC), now.toordinal()),
        solved_today=day_of(progress.days, now.date()).solved,
        daily_goal=ledger.settings.daily_goal,
        course=dealer.course(progress),
        unfinished=exam.TITLE if in_exam else unfinished,
        notices=(*map(str, dealer.bank.faults), *dealer.course_map.faults),
    )


def statistics_of(dealer: Dealer, weeks: int) -> Statistics:
    progress, today = dealer.ledger.progress(), dealer.ledger.clock().date()
    reviews = [
        ScheduledReview(
            entry.id,
            entry.title,
            entry.topic,
            today if card.is_due(today) else date.fromordinal(card.memory.due),
        )
        for entry in dealer.entries()
        if (card := progress.cards.get(entry.id))
    ]
    return Statistics(
        answers=progress.answers,
        right_answers=progress.right_answers,
        seconds=progress.seconds,
        best_run=progress.feats.get("run", 0),
        best_streak=progress.feats.get("streak", 0),
        calendar=calendar(progress.days, today, weeks),
        reviews=tuple(sorted(reviews, key=lambda review: review.due)),
        mistakes=most_frequent(progress.slips, progress.parts_solved),
        badges=badges(progress.feats),
    )
