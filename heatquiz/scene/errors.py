"""What can be wrong with a scene."""

from __future__ import annotations

from heatquiz.errors import HeatQuizError

KeyPath = tuple[str | int, ...]
"""A place in a template, such as `("surface", "1", "area")`."""


class SceneError(HeatQuizError):
    """The scene, or these values for it, describe nothing physical."""

    def __init__(self, message: str, where: KeyPath = ()) -> None:
        super().__init__(message)
        self.where = where


class NoSolution(SceneError):
    """The equations have no steady state, or more than one."""
