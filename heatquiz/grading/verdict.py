"""What the marker says of an answer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

Status = Literal["correct", "partial", "wrong", "unreadable"]


@dataclass(frozen=True)
class Reading:
    """How an answer is being read; or why it cannot be, with the place in the typed text."""

    text: str = ""
    error: str | None = None
    position: int | None = None
    end: int | None = None


@dataclass(frozen=True)
class Verdict:
    status: Status
    score: float
    read_as: str = ""
    mistake: str | None = None
    follow_through: bool = False
    feedback: str = ""
    position: int | None = None
    """With `end`, the stretch of an unreadable answer that is at fault."""
    end: int | None = None


CORRECT = Verdict("correct", 1.0, feedback="Correct.")


def wrong(feedback: str = "That is not right.", mistake: str | None = None) -> Verdict:
    return Verdict("wrong", 0.0, mistake=mistake, feedback=feedback)


def by_score(score: float, feedback: str, mistake: str | None = None) -> Verdict:
    status: Status = "correct" if score >= 1 else "partial" if score > 0 else "wrong"
    return Verdict(status, min(max(score, 0.0), 1.0), mistake=mistake, feedback=feedback)
