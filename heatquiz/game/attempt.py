"""One row of the append-only log, from which all progress follows.

The log is kept for good, so a field is never removed or given a new meaning, and a new field
has a default. A row holds facts only: points and the like are worked out from it.
"""

import hashlib
import json
from collections.abc import Mapping
from datetime import date, datetime

from heatquiz.records import record

CORRECT, PARTIAL, WRONG, GAVE_UP = "correct", "partial", "wrong", "gave-up"
STATUSES = (CORRECT, PARTIAL, WRONG, GAVE_UP)

PRACTICE, REVIEW, SPRINT, EXAM, ASSIGNMENT = "practice", "review", "sprint", "exam", "assignment"
HISTORY = "history"
"""The mode of the `gave-up` row that notes an unsolved part's solution being looked up later."""

Value = float | tuple[float, ...]


@record(slots=True, kw_only=True)
class Attempt:
    """One marked answer to one part, or the part given up. An unreadable answer is no attempt."""

    id: str
    student: str
    order: int
    """Place in the log, which sorts by (order, id): see `next_order`."""

    # The exercise as it was, so that history outlives its template.
    template_id: str
    content_hash: str
    title: str
    topic: str
    stars: int
    seed: int
    values: Mapping[str, Value]
    """What was drawn, each in its given's own unit."""
    variant_key: str
    """Equal for equal exercises, whatever the seed: see `variant_key`."""

    part_id: str
    part_number: int
    """Counted from 1."""
    part_count: int
    kind: str
    ask: str

    text: str
    """Exactly as typed; empty when the part was given up."""
    read_as: str
    status: str
    score: float
    mistake: str | None = None
    follow_through: bool = False
    hints_used: int = 0
    seconds: float = 0.0

    time: datetime
    """In UTC, with its time zone set."""
    local_date: date
    utc_offset: int = 0
    """Minutes by which the student's clock was ahead of UTC."""

    mode: str = PRACTICE
    round_id: str = ""
    sitting_id: str
    """Shared by the attempts of one go at one exercise."""
    try_number: int = 1
    """Counted from 1, for this part in this sitting."""
    try_limit: int | None = None
    assignment_id: str | None = None

    @property
    def place(self) -> tuple[int, str]:
        """The key that sorts a log, the same on every machine that holds it."""
        return self.order, self.id


def next_order(now: datetime, last_order: int = 0) -> int:
    """Microseconds since 1970, but always past the last attempt, even if the clock went back."""
    return max(round(now.timestamp() * 1e6), last_order + 1)


def variant_key(template_id: str, values: Mapping[str, Value], structure: str = "") -> str:
    """A fingerprint of what was asked. `structure` tells apart scenes that share their values."""
    drawn = {
        name: [float(item) for item in value] if isinstance(value, tuple) else float(value)
        for name, value in values.items()
    }
    spelled = json.dumps([template_id, drawn, structure], sort_keys=True)
    return hashlib.sha256(spelled.encode()).hexdigest()[:20]
