"""Logs and bank entries made up for the tests of the rules."""

import itertools
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, timezone

from heatquiz.game.attempt import Attempt, next_order, variant_key
from heatquiz.game.merit import LOOKBACK, weigh
from heatquiz.game.progress import Progress, advance

START = datetime(2027, 3, 1, 12, tzinfo=UTC)
SCORES = {"correct": 1.0, "partial": 0.5, "wrong": 0.0, "gave-up": 0.0}


@dataclass(frozen=True)
class Listed:
    id: str
    topic: str
    stars: int = 1
    kinds: tuple = ("number",)
    generated: bool = False
    mistakes: tuple = ()


class Log:
    """A student's log, folded as it grows."""

    def __init__(self, machine="a"):
        self.now = START
        self.attempts = []
        self.progress = Progress()
        self._names = (f"{machine}{number}" for number in itertools.count())
        self._variants = itertools.count()

    def wait(self, **span):
        self.now += timedelta(**span)

    def fly_to(self, hours):
        self.now = self.now.astimezone(timezone(timedelta(hours=hours)))

    def sit(self, template="foil", value=None, **fields):
        """Open an exercise, with fresh numbers unless given; call the result to answer."""
        values = {"T": float(1000 + next(self._variants) if value is None else value)}
        exercise = {
            "student": "ada",
            "template_id": template,
            "content_hash": "0",
            "title": template,
            "topic": "shields",
            "stars": 1,
            "seed": len(self.attempts),
            "values": values,
            "variant_key": variant_key(template, values),
            "part_count": 1,
            "kind": "number",
            "sitting_id": next(self._names),
        } | fields
        return lambda status="correct", part=1, **more: self._add(status, part, exercise | more)

    def solve(self, times=1, **fields):
        return sum(self.sit(**fields)() for _ in range(times))

    def _add(self, status, part, fields):
        """Returns the points earned."""
        earlier = [past for past in self.attempts if past.variant_key == fields["variant_key"]]
        tries = [
            a for a in earlier if (a.sitting_id, a.part_number) == (fields["sitting_id"], part)
        ]
        attempt = Attempt(
            id=next(self._names),
            order=next_order(self.now, self.progress.last_place[0]),
            part_id=f"p{part}",
            part_number=part,
            ask="?",
            text="1",
            read_as="1",
            status=status,
            score=SCORES[status],
            time=self.now.astimezone(UTC),
            local_date=self.now.date(),
            utc_offset=self.now.utcoffset() // timedelta(minutes=1),
            try_number=len(tries) + 1,
            **fields,
        )
        before = self.progress.points
        self.progress = advance(self.progress, weigh(attempt, earlier[-LOOKBACK:]))
        self.attempts.append(attempt)
        return self.progress.points - before
