"""The texts of a template: flowing their lines, and the places where values go."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from heatquiz.exercise.limits import MOST_CHARACTERS
from heatquiz.scene.errors import SceneError

NAME_OF_OPTION = "name"
"""`{eps:name}` shows the word that goes with the drawn option; any other format is a unit."""

_PLACE = re.compile(r"\{\{|\}\}|\{ *(?P<name>[^\W\d]\w*) *(?::(?P<format>[^{}]*))?\}")
_SOFT_BREAK = re.compile(r"(?<=\S) *\n(?![\n ]|[-•] |\d+\. )")


def flowed(text: str) -> str:
    """Join the lines of each paragraph; list items and indented lines stay lines."""
    return _SOFT_BREAK.sub(" ", text.strip())


def places(text: str) -> Iterator[tuple[str, str]]:
    """The name and the format of each `{name}` or `{name:format}`."""
    return ((m["name"], (m["format"] or "").strip()) for m in _PLACE.finditer(text) if m["name"])


def filled(text: str, show: Callable[[str, str], str]) -> str:
    length = len(text)

    def replace(match: re.Match[str]) -> str:
        nonlocal length
        name, form = match["name"], (match["format"] or "").strip()
        shown = show(name, form) if name else match[0][0]
        length += len(shown) - len(match[0])
        if length > MOST_CHARACTERS:
            raise SceneError(
                f"with its values, a text has over {MOST_CHARACTERS:,} characters; shorten it"
            )
        return shown

    return _PLACE.sub(replace, text)
