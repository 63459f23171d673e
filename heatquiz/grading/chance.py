"""Partial credit for an answer of many items, which guessing does not earn."""

from __future__ import annotations

from heatquiz.grading.verdict import CORRECT, Verdict, by_score


def above_chance(right: int, count: int, chance: float) -> float:
    """The share of the items that are right, counted from the `chance` that guessing gets."""
    chance = min(chance, count - 1)
    return round(max(0.0, (right - chance) / (count - chance)), 9)


def with_notes(score: float, notes: list[str], mistake: str | None = None) -> Verdict:
    return CORRECT if score >= 1 else by_score(score, notes, mistake)
