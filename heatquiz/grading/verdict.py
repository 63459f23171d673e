"""What the marker says of an answer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from heatquiz.records import record

Status = Literal["correct", "partial", "wrong", "unreadable"]
UNREADABLE: Status = "unreadable"
"""It costs no try, and is never logged."""


@record
class Reading:
    """How an answer is being read; or why it cannot be, with the place in the typed text."""

    text: str = ""
    error: str | None = None
    position: int | None = None
    end: int | None = None


@record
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
_NOT_RIGHT = "That is not right."


def wrong(feedback: str = _NOT_RIGHT, mistake: str | None = None) -> Verdict:
    return Verdict("wrong", 0.0, mistake=mistake, feedback=feedback)


def by_score(score: float, notes: Sequence[str], mistake: str | None = None) -> Verdict:
    """Its feedback says how right the answer is, and goes on with the notes."""
    status: Status = "correct" if score >= 1 else "partial" if score > 0 else "wrong"
    lead = {"correct": CORRECT.feedback, "partial": "Partly right.", "wrong": _NOT_RIGHT}[status]
    feedback = " ".join((lead, *notes))
    return Verdict(status, min(max(score, 0.0), 1.0), mistake=mistake, feedback=feedback)
