"""The name of the game, and the student's level, streak and daily goal."""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil
from typing import TYPE_CHECKING

from textual.color import Color
from textual.content import Content

from heatquiz.tui.lettering import ASCII, FAINT, MUTED, clock, line, meter, words
from heatquiz.tui.widgets.rows import Rows, spread
from heatquiz.words import counted

if TYPE_CHECKING:
    from heatquiz.trainer.overview import Overview

_LOGO = (
    "█ █ █▀▀ ▄▀▄ ▀█▀ ▄▀▄ █ █ █ ▀▀█",
    "█▀█ █▀  █▀█  █  █ █ █ █ █ ▄▀ ",
    "▀ ▀ ▀▀▀ ▀ ▀  ▀   ▀▀▄ ▀▀ ▀ ▀▀▀",
)
_NAME = "HeatQuiz"
_WIDEST = 110
_HURRY = 30
"""Seconds left at which the clock turns red."""


class Banner(Rows):
    DEFAULT_CSS = "Banner { padding: 0 1; text-align: center; }"
    ALLOW_SELECT = False

    def __init__(self) -> None:
        super().__init__(self._rows)
        self._overview: Overview | None = None

    def say(self, overview: Overview) -> None:
        self._overview = overview
        self.redraw()

    def on_resize(self) -> None:
        self.redraw()

    def _rows(self, width: int) -> Iterable[Content]:
        width = min(width, _WIDEST)
        name = words(_NAME, "bold $primary")
        if width < 70 or self.app.size.height < 22:
            yield spread(
                name,
                words(" · ", FAINT).join(scores(self._overview)[-max(width // 20, 1) :]),
                width,
            )
            return
        left = [*map(self._glowing, _LOGO)]
        if ASCII.enabled:
            left = [name, words("Thermal radiation, by doing", MUTED), Content("")]
        for one, other in zip(left, self._standing(name), strict=True):
            yield spread(one, other, width)

    def _standing(self, name: Content) -> list[Content]:
        overview = self._overview
        if overview is None:
            return [name, Content(""), Content("")]
        level, student = overview.level, words(f", {overview.student}", MUTED)
        days = [f"{overview.streak}-day streak"] if overview.streak else []
        due = [f"{overview.reviews_due} to review"] if overview.reviews_due else []
        return [
            line((f"Welcome{' back' * bool(overview.points)} to ", MUTED), name, student),
            line(
                (f"Level {level.number} ", "bold"),
                f"{level.title} ",
                meter(level.gathered / level.span, 8),
                (f" {counted(overview.points, 'point')}", MUTED),
            ),
            words(" · ", FAINT).join([*map(words, (*due, *days)), _today(overview)]),
        ]

    def _glowing(self, row: str) -> Content:
        """From red to yellow heat."""
        theme = self.app.current_theme
        cool, hot = Color.parse("#d9482b"), Color.parse(theme.accent if theme.dark else "#d98a00")
        return Content("").join(
            Content.styled(sign, cool.blend(hot, place / len(row)).hex)
            for place, sign in enumerate(row)
        )


def scores(overview: Overview | None, seconds_left: float | None = None) -> list[Content]:
    """For the top bar, the least needed first."""
    figures = []
    if overview:
        figures += [words(f"Level {overview.level.number}", MUTED), _today(overview)]
        figures += [words(f"Run {overview.run}", "$accent")] * (overview.run > 1)
        figures.append(words(counted(overview.points, "point"), "bold $accent"))
    if seconds_left is not None:
        style = "bold $error" if seconds_left <= _HURRY else "bold"
        figures.append(words(f"{clock(ceil(seconds_left))} left", style))
    return figures


def _today(overview: Overview) -> Content:
    is_met = overview.solved_today >= overview.daily_goal
    text = f"Today {overview.solved_today}/{overview.daily_goal}{' ✓' * is_met}"
    return words(text, "$success" if is_met else MUTED)
