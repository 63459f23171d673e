"""Counts and lists in English sentences."""

from collections.abc import Iterable


def plural(noun: str, count: float) -> str:
    return noun if count == 1 else f"{noun}s"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {plural(noun, count)}"


def listed(words: Iterable[str], joint: str = "and") -> str:
    """As in "a, b and c", with each word once. There must be at least one."""
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} {joint} {last}" if others else last
