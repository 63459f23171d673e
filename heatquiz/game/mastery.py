"""Mastery of a topic, from no star to three: recent form, and the exercises solved."""

from collections.abc import Sequence
from typing import NamedTuple

from heatquiz.game.merit import Merit
from heatquiz.game.points import unaided_share

MEMORY = 10
"""Form is the mean of about this many of the latest first tries."""

FORM_NEEDED = (0.35, 0.6, 0.75)
SOLVED_NEEDED = (2, 4, 6)
HARD_NEEDED = 2


class Form(NamedTuple):
    """The mean score, from 0 to 1, of the latest first tries in a topic, and how many were made."""

    mean: float = 0.0
    tests: int = 0


def after_test(form: Form, merit: Merit) -> Form:
    score = merit.attempt.score * unaided_share(merit.attempt.hints_used)
    tests = form.tests + 1
    return Form(round(form.mean + (score - form.mean) / min(tests, MEMORY), 4), tests)


def stars_earned(form: Form, offered: Sequence[int], solved: Sequence[int]) -> int:
    """Mastery, from the difficulty of each template that a topic offers and of each one solved.

    Star n takes 2·n templates solved, two of them of difficulty n or more. A small or easy topic
    asks only for what it has.
    """
    if not solved:
        return 0
    for star, (form_needed, needed) in enumerate(zip(FORM_NEEDED, SOLVED_NEEDED, strict=True), 1):
        hard_needed = min(HARD_NEEDED, sum(stars >= star for stars in offered))
        if (
            form.mean < form_needed
            or len(solved) < min(needed, len(offered))
            or sum(stars >= star for stars in solved) < hard_needed
        ):
            return star - 1
    return len(FORM_NEEDED)


def fitting_difficulty(form: Form, mastery: int) -> int:
    """One step beyond what is mastered, but only for a student whose form can bear that step."""
    bearable = 1 + sum(form.mean >= needed for needed in FORM_NEEDED[1:])
    return min(mastery + 1, bearable)
