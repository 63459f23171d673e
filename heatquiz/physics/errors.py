"""The error for an argument that a formula does not cover."""

from heatquiz.errors import HeatQuizError


class RangeError(HeatQuizError, ValueError):
    """An argument lies outside the range in which a formula holds."""
