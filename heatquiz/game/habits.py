"""The mistakes that a student makes, and which of them are still a habit."""

from collections.abc import Mapping
from dataclasses import field
from typing import NamedTuple

from heatquiz.records import record

KEPT = 64
FADING = 0.95
"""What is left of a mistake's weight after each part solved."""
HABIT_WEIGHT = 1.3
"""More than one slip can weigh: it takes two, not far apart."""


class Slips(NamedTuple):
    """How often a mistake was made, and its weight when `solved` parts had been solved."""

    times: int = 0
    weight: float = 0.0
    solved: int = 0
    template_id: str = ""
    """Where it was last made."""

    def weight_at(self, solved: int) -> float:
        return self.weight * FADING ** (solved - self.solved)


@record(slots=True)
class FrequentMistake:
    """A mistake by its id in the catalogue. Exercises are chosen to show one that `is_habit`."""

    id: str
    times: int
    is_habit: bool
    template_id: str = field(default="", compare=False)
    """Where it was last made."""


def with_slip(
    slips: Mapping[str, Slips], mistake: str, template_id: str, solved: int
) -> dict[str, Slips]:
    updated = dict(slips)
    before = updated.pop(mistake, Slips())
    if len(updated) >= KEPT:
        del updated[min(updated, key=lambda name: updated[name].times)]
    updated[mistake] = Slips(
        before.times + 1, round(before.weight_at(solved) + 1, 3), solved, template_id
    )
    return updated


def habits(slips: Mapping[str, Slips], solved: int) -> frozenset[str]:
    return frozenset(name for name, slip in slips.items() if slip.weight_at(solved) >= HABIT_WEIGHT)


def most_frequent(slips: Mapping[str, Slips], solved: int) -> tuple[FrequentMistake, ...]:
    current = habits(slips, solved)
    found = (
        FrequentMistake(name, slip.times, name in current, slip.template_id)
        for name, slip in slips.items()
    )
    return tuple(sorted(found, key=lambda mistake: (-mistake.times, mistake.id)))
