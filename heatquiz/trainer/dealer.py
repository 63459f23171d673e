"""Draws variants from the bank, and sets aside the templates that prove broken."""

from __future__ import annotations

from functools import cached_property
from random import Random
from typing import TYPE_CHECKING
from uuid import uuid4

from heatquiz.game.course_map import CourseMap, load_course_map
from heatquiz.game.progress import Progress
from heatquiz.game.selection import Chooser
from heatquiz.game.standing import Standing, standings
from heatquiz.trainer import tutor
from heatquiz.trainer.bookmark import Bookmark
from heatquiz.trainer.errors import BrokenExercise
from heatquiz.trainer.ledger import Ledger

if TYPE_CHECKING:
    from heatquiz.exercise.bank import Bank
    from heatquiz.exercise.bank_index import Entry
    from heatquiz.exercise.template import Template
    from heatquiz.exercise.variant import Variant

SEEDS = 1_000_000
"""Seeds stay short enough to be passed on to a friend."""
DRAWS_FOR_FRESH_NUMBERS = 6
_FILES = "template-files"


class Dealer:
    """The bank, as one student's rounds use it."""

    def __init__(self, bank: Bank, ledger: Ledger, random: Random) -> None:
        self.bank, self.ledger, self.random = bank, ledger, random
        self.broken: set[str] = set()
        self._mistakes: dict[str, frozenset[str]] = {}

    @cached_property
    def course_map(self) -> CourseMap:
        return load_course_map(self.bank.folders, (entry.topic for entry in self.bank.entries))

    def entries(self, topic: str | None = None) -> list[Entry]:
        return [
            entry
            for entry in self.bank.entries
            if entry.id not in self.broken and topic in (None, entry.topic)
        ]

    def course(self, progress: Progress) -> tuple[Standing, ...]:
        today = self.ledger.clock().date()
        return standings(self.course_map.stations, self.entries(), progress, today)

    def chooser(self, seed: int | None = None) -> Chooser:
        """With a seed, the choice is the same for every student."""
        progress = self.ledger.progress() if seed is None else Progress()
        random = self.random if seed is None else Random(seed)
        today = self.ledger.clock().date()
        return Chooser(self.course(progress), progress, today, random, self._mistakes_shown)

    def deal(self, source: str, seed: int | None = None) -> tuple[Variant, Bookmark]:
        """A variant for a new sitting: without a seed, one that the student has not yet met.

        Raises `BrokenExercise`, after which the template is not chosen again.
        """
        try:
            variant = self._fresh(source) if seed is None else tutor.draw(self.bank, source, seed)
        except BrokenExercise:
            self.broken.add(source)
            raise
        key = tutor.fingerprint(variant)
        return variant, Bookmark(uuid4().hex, source, variant.template.title, variant.seed, key)

    def note_file(self, template: Template) -> None:
        """Remembers where a template from outside the bank lies, so that its attempts reopen."""
        if template.path and not self.bank.entry(template.id):
            files, path = self.ledger.read(_FILES), str(template.path.resolve())
            if files.get(template.id) != path:
                self.ledger.write(_FILES, {**files, template.id: path})

    def source_of(self, template_id: str) -> str:
        """The id itself, or else the file that this student last worked under that id."""
        if self.bank.entry(template_id):
            return template_id
        return str(self.ledger.read(_FILES).get(template_id, template_id))

    def _mistakes_shown(self, entry: Entry) -> frozenset[str]:
        if entry.id not in self._mistakes:
            self._mistakes[entry.id] = tutor.mistakes_shown(self.bank, entry.id)
        return self._mistakes[entry.id]

    def _fresh(self, source: str) -> Variant:
        for _ in range(DRAWS_FOR_FRESH_NUMBERS):
            variant = tutor.draw(self.bank, source, self.random.randrange(1, SEEDS))
            if not self.ledger.store.of_variant(self.ledger.student, tutor.fingerprint(variant), 1):
                break
        return variant
