"""What the log does not know about a sitting, and a restart must not lose."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass
class Bookmark:
    """`source` is a template's id or path. The dictionaries are by part."""

    sitting_id: str
    source: str
    title: str
    seed: int
    variant_key: str
    hints_used: dict[str, int] = field(default_factory=dict)
    drafts: dict[str, str] = field(default_factory=dict)
    noted: dict[str, str] = field(default_factory=dict)
    """The answers of an exam that is not yet marked."""
    seconds: dict[str, float] = field(default_factory=dict)
    """Time spent since the last attempt."""
    passed: list[str] = field(default_factory=list)
    """The parts that the student moved on from."""


def bookmarks_in(document: Mapping[str, Any]) -> list[Bookmark]:
    """The bookmarks of a stored round; none if another version wrote it in another form."""
    try:
        return [Bookmark(**fields) for fields in document["bookmarks"]]
    except (KeyError, TypeError):
        return []
