"""The account of a round."""

from heatquiz.game.attempt import CORRECT, Attempt
from heatquiz.game.rewards import Rewards
from heatquiz.game.standing import Standing
from heatquiz.records import record
from heatquiz.trainer.parts import PartState


@record(slots=True)
class ExerciseResult:
    """An exercise whose `possible` marks are shared among its parts by their points."""

    template_id: str
    title: str
    topic: str
    parts: tuple[PartState, ...]
    possible: float
    attempts: tuple[Attempt, ...] = ()

    @property
    def score(self) -> float:
        whole = sum(state.part.points for state in self.parts)
        earned = sum(state.part.points * state.score for state in self.parts)
        return self.possible * earned / whole if whole else 0.0


@record(slots=True)
class Summary:
    """`mistakes` are ids, the most frequent first. Marks are not the game's points."""

    mode: str
    title: str
    seconds: float
    exercises: tuple[ExerciseResult, ...]
    rewards: Rewards
    mastery_gained: tuple[Standing, ...]
    mistakes: tuple[str, ...]

    @property
    def score(self) -> float:
        return sum(exercise.score for exercise in self.exercises)

    @property
    def possible(self) -> float:
        return sum(exercise.possible for exercise in self.exercises)

    @property
    def parts_right(self) -> int:
        return sum(part.status == CORRECT for each in self.exercises for part in each.parts)

    @property
    def parts_seen(self) -> int:
        """The parts that were answered or given up."""
        return sum(part.status is not None for each in self.exercises for part in each.parts)
