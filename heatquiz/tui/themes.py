"""The two themes: glowing embers, and warm paper."""

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from textual.theme import Theme

from heatquiz.resources import user_folder


def _variables(muted: str, faint: str, chosen: str, text: str, background: str) -> dict[str, str]:
    return {
        "text-muted": muted,
        "border-blurred": faint,
        "block-cursor-background": chosen,
        "block-cursor-foreground": text,
        "block-cursor-blurred-background": chosen,
        "block-cursor-blurred-foreground": text,
        "block-cursor-text-style": "bold",
        "input-selection-background": chosen,
        "scrollbar": faint,
        "scrollbar-hover": muted,
        "scrollbar-active": muted,
        "scrollbar-background": background,
        "scrollbar-background-hover": background,
        "scrollbar-background-active": background,
    }


DARK = Theme(
    name="dark",
    primary="#f59a4a",
    secondary="#84c0c6",
    accent="#f4cc6b",
    warning="#f4cc6b",
    error="#f4837a",
    success="#a3d08a",
    foreground="#ece1d3",
    background="#1c1714",
    surface="#2a221d",
    panel="#342a23",
    variables=_variables("#ab9b8a", "#6b5a4c", "#54381f", "#fff3e2", "#1c1714"),
)
LIGHT = Theme(
    name="light",
    primary="#a34407",
    secondary="#1b6a78",
    accent="#7f5800",
    warning="#7f5800",
    error="#b3261e",
    success="#316a19",
    foreground="#33261d",
    background="#fcf7ef",
    surface="#f3e9da",
    panel="#efe3d0",
    dark=False,
    variables=_variables("#6d5c4a", "#b5a28a", "#f5d3a6", "#2a1c12", "#fcf7ef"),
)
THEMES = (DARK, LIGHT)
THEMES_IN_256_COLOURS = (
    replace(
        DARK,
        foreground="#e4e4e4",
        background="#1c1c1c",
        surface="#262626",
        panel="#303030",
        variables=_variables("#a8a8a8", "#585858", "#444444", "#ffffd7", "#1c1c1c"),
    ),
    replace(
        LIGHT,
        primary="#875f00",
        success="#005f00",
        foreground="#262626",
        background="#ffffff",
        surface="#eeeeee",
        panel="#eeeeee",
        variables=_variables("#585858", "#a8a8a8", "#ffd7af", "#1c1c1c", "#ffffff"),
    ),
)
"""That palette has no browns: they would be rounded to blood red, and the creams to pink."""


def theme_named(name: str) -> str:
    """That theme if there is one; otherwise the one that suits the terminal, where it says."""
    if name in (theme.name for theme in THEMES):
        return name
    is_light = os.environ.get("COLORFGBG", "").rpartition(";")[2] in ("7", "15")
    return LIGHT.name if is_light else DARK.name


def last_theme() -> str:
    """For the first frame, which is drawn before the database with the settings is open."""
    try:
        return _note().read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def remember_theme(name: str) -> None:
    if name != last_theme():
        with suppress(OSError):
            _note().parent.mkdir(parents=True, exist_ok=True)
            _note().write_text(name, encoding="utf-8", errors="replace")


def _note() -> Path:
    return user_folder() / "cache" / "theme.txt"
