"""The errors of the physics functions."""

from heatquiz.errors import HeatQuizError


class RangeError(HeatQuizError, ValueError):
    """An argument lies outside the range in which a formula holds."""


class UnknownMaterialError(HeatQuizError, LookupError):
    """No material has this name; the message suggests the nearest ones."""
