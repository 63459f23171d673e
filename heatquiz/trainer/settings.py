"""A student's preferences."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Literal

from heatquiz.notation.style import Style
from heatquiz.records import record
from heatquiz.trainer.errors import TrainerError

NOTATIONS = ("brightness", "radiosity")
LARGEST_GOAL = 100


@record(slots=True)
class Settings:
    """`theme` is a name that the app gives meaning to; `daily_goal` counts parts solved."""

    notation: Literal["brightness", "radiosity"] = "brightness"
    ascii: bool = False
    theme: str = ""
    daily_goal: int = 5

    @property
    def style(self) -> Style:
        return Style(self.notation, self.ascii)

    def __post_init__(self) -> None:
        if self.notation not in NOTATIONS:
            raise TrainerError(f"The notation must be {' or '.join(NOTATIONS)}.")
        if type(self.daily_goal) is not int or not 1 <= self.daily_goal <= LARGEST_GOAL:
            raise TrainerError(f"The daily goal must be a whole number from 1 to {LARGEST_GOAL}.")
        if not isinstance(self.ascii, bool):
            raise TrainerError("ASCII mode must be on or off.")
        if not isinstance(self.theme, str):
            raise TrainerError("The theme must be a name.")


def restored(stored: Mapping[str, Any]) -> Settings:
    """The stored settings, less any that this version does not know or accept."""
    settings = Settings()
    for name, value in stored.items():
        with suppress(TypeError, TrainerError):
            settings = replace(settings, **{name: value})
    return settings
