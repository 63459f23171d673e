"""What is wrong with a template, and where."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.limits import MOST_FAULTS
from heatquiz.files.text import one_line
from heatquiz.records import record
from heatquiz.scene.errors import KeyPath

if TYPE_CHECKING:
    from heatquiz.notation.tree import Expression


@record
class Fault:
    where: KeyPath
    message: str
    """Reads "what is wrong; how to mend it"."""
    line: int | None = None
    """Set where the file is too broken to have keys."""

    def __str__(self) -> str:
        steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in self.where)
        place = "".join(steps).removeprefix(".")
        return one_line(f"{place}: {self.message}" if place else self.message, 600)


class TemplateError(HeatQuizError):
    """A template cannot be loaded, or cannot be drawn with this seed."""

    def __init__(
        self, faults: Iterable[Fault], source: Path | str | None = None, seed: int | None = None
    ) -> None:
        self.faults = tuple(dict.fromkeys(faults))[:MOST_FAULTS]
        self.source = source
        self.seed = seed
        super().__init__(self.faults, source, seed)

    def __str__(self) -> str:
        source = one_line(str(self.source or "template"), 400)
        seed = "" if self.seed is None else f" (seed {self.seed})"
        return "\n".join(
            f"{source}{f':{fault.line}' if fault.line else ''}: {fault}{seed}"
            for fault in self.faults
        )


class ChoiceError(HeatQuizError):
    """A template, part or given was asked for that does not exist, or with an unfit value."""


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` is most likely a slip for."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    matches = get_close_matches(word.lower()[:80], by_lower_case, n=1, cutoff=0.55)
    return by_lower_case[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str], otherwise: str) -> str:
    match = nearest(word, known)
    return f"did you mean {match}?" if match else otherwise


class NoClosedForm(HeatQuizError):
    """The symbols of a part cannot express its key."""

    def __init__(self, message: str, key: Expression | None = None) -> None:
        super().__init__(message)
        self.key = key
        """As near to the symbols as it came, which can be shown but not typed."""
