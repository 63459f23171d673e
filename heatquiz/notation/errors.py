"""What can go wrong between a typed text and its value."""

from heatquiz.errors import HeatQuizError


class NotationError(HeatQuizError):
    """An expression cannot be read, checked or evaluated."""


class ReadError(NotationError):
    """A text cannot be read with certainty; `text[position:end]` is the place."""

    def __init__(self, message: str, position: int = 0, end: int | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.position = position
        self.end = position if end is None else end

    def moved(self, start: int) -> "ReadError":
        """The same for a longer text, in which the one that was read begins at `start`."""
        return ReadError(self.message, start + self.position, start + self.end)


class DimensionError(NotationError):
    """Terms do not fit together, or a function is used wrongly."""


class EvaluationError(NotationError):
    """An expression has no finite real value."""


class TooMuchWorkError(EvaluationError):
    """Nested roots, integrals and loops have used up their budget."""
