"""What changed for the better between two states of progress."""

from datetime import date

from heatquiz.game.activity import day_of
from heatquiz.game.badges import Badge, newly_earned
from heatquiz.game.points import Level, level_at
from heatquiz.game.progress import Progress
from heatquiz.records import record
from heatquiz.words import plural

NOTABLE_RUN = 3


@record(slots=True)
class Rewards:
    """What an answer, or a round, has earned."""

    points: int = 0
    run: int = 0
    """The run of right first tries, if it grew."""
    level: Level | None = None
    """The level reached, if it is a new one."""
    badges: tuple[Badge, ...] = ()
    goal_reached: bool = False
    streak: int = 0
    """The days of the streak, if it grew."""

    def phrases(self) -> tuple[str, ...]:
        """A few words for each reward, the same in both front ends."""
        phrases = [
            self.points and f"+{self.points} {plural('point', self.points)}",
            self.run >= NOTABLE_RUN and f"{self.run} in a row",
            self.goal_reached and "Daily goal reached",
            self.streak > 1 and f"{self.streak}-day streak",
            self.level and f"Level {self.level.number}: {self.level.title}",
            *(f"Badge: {badge.title}" for badge in self.badges),
        ]
        return tuple(phrase for phrase in phrases if isinstance(phrase, str))


def rewards_between(before: Progress, after: Progress, today: date, daily_goal: int) -> Rewards:
    level = level_at(after.points)
    solved_before, solved = (day_of(each.days, today).solved for each in (before, after))
    return Rewards(
        points=after.points - before.points,
        run=after.run if after.run > before.run else 0,
        level=level if level.number > level_at(before.points).number else None,
        badges=newly_earned(before.feats, after.feats),
        goal_reached=solved_before < daily_goal <= solved,
        streak=after.streaks[-1].days if solved and not solved_before else 0,
    )
