"""Counts and lists in English sentences."""

from collections.abc import Iterable, Sequence


def plural(noun: str, count: float) -> str:
    return noun if count == 1 else f"{noun}s"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {plural(noun, count)}"


def listed(words: Iterable[str], joint: str = "and") -> str:
    """As in "a, b and c", with each word once. There must be at least one."""
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} {joint} {last}" if others else last


def first_few(words: Sequence[str], most: int, separator: str = ", ") -> str:
    """As in "a, b and 7 more"."""
    more = len(words) - most
    return separator.join(words[:most]) + (f" and {more} more" if more > 0 else "")
