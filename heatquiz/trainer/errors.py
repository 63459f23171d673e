"""The trainer's refusals."""

from heatquiz.errors import HeatQuizError


class TrainerError(HeatQuizError):
    """What was asked for cannot be done now. Nothing was changed."""


class BrokenExercise(TrainerError):
    """An exercise cannot be drawn or marked, through no fault of the student's."""
