"""What the front ends are told about a part of an exercise."""

from __future__ import annotations

from dataclasses import field
from typing import TYPE_CHECKING

from heatquiz.game.attempt import CORRECT, GAVE_UP
from heatquiz.game.rewards import Rewards
from heatquiz.records import record

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.grading.verdict import Verdict


@record(slots=True)
class PartState:
    """A part and the student's last answer to it. `score` is that of the best try."""

    part: Part
    status: str | None = None
    text: str = ""
    read_as: str = ""
    feedback: str = ""
    mistake: str | None = None
    follow_through: bool = False
    score: float = 0.0
    tries: int = 0
    tries_left: int | None = None
    hints_used: int = 0
    draft: str = ""

    @property
    def id(self) -> str:
        return self.part.id

    @property
    def is_open(self) -> bool:
        """Whether it can still be answered."""
        return self.status not in (CORRECT, GAVE_UP) and self.tries_left != 0


@record(slots=True)
class Outcome:
    """What came of an answer. There is no verdict when an exam has only noted it."""

    verdict: Verdict | None
    rewards: Rewards = field(default_factory=Rewards)
