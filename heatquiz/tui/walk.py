"""The student's place in a round. All of this runs in the worker thread."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from heatquiz.exercise.bank import forget_templates
from heatquiz.game.attempt import ASSIGNMENT, CORRECT, EXAM
from heatquiz.records import record
from heatquiz.store.errors import StoreError
from heatquiz.trainer import tutor
from heatquiz.trainer.errors import BrokenExercise, TrainerError
from heatquiz.trainer.rounds import FixedRound, Round
from heatquiz.tui import garbage
from heatquiz.tui.page import Page

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.grading.verdict import Reading
    from heatquiz.trainer.overview import Overview
    from heatquiz.trainer.parts import Outcome, PartState
    from heatquiz.trainer.sitting import Sitting
    from heatquiz.trainer.trainer import Trainer

_TICKS_BETWEEN_SAVES = 20

Paper = tuple[tuple[str, tuple["PartState", ...]], ...]
"""The title and the parts of each exercise of an exam or an assignment."""


@record(slots=True)
class View:
    """All that the exercise screen shows. Without an `overview`, the database cannot be read."""

    page: Page
    place: str
    seconds_left: float | None
    overview: Overview | None
    notices: tuple[str, ...]
    is_repeat: bool

    @property
    def is_for_a_newcomer(self) -> bool:
        is_easy = self.page.variant.template.stars == 1 and not self.page.state.text
        return is_easy and self.overview is not None and not self.overview.points


class Walk:
    def __init__(self, trainer: Trainer, round_: Round) -> None:
        self.trainer, self.round = trainer, round_
        self.is_fixed = isinstance(round_, FixedRound)
        self._sitting: Sitting
        self._part_id = ""
        self._wants_key = False
        self._ticks = 0
        self._tidied_for: Sitting | None = None
        self._rehearsed: Part | None = None

    def first(self) -> View:
        view = self._next_exercise()
        if view is None and isinstance(self.round, FixedRound) and self.round.sittings:
            return self.go_to(0, exercise=0)
        if view is None:
            notices = self.round.take_notices()[:3]
            raise TrainerError(" ".join((*notices, "There is no exercise to do here now.")))
        return view

    def onward(self) -> View | None:
        """The next part or exercise, if the round has one."""
        self._write_down()
        if self._sitting.part(self._part_id).is_open:
            self._sitting.move_on(self._part_id)
        if self._sitting.current:
            return self._open(self._sitting.current)
        return self._next_exercise()

    def go_to(self, part: int, exercise: int | None = None) -> View:
        self._write_down()
        if exercise is not None and isinstance(self.round, FixedRound):
            self._sitting = self.round.go_to(exercise)
        return self._open(self._sitting.parts[part])

    def preview(self, text: str) -> Reading:
        return self._sitting.preview(self._part_id, text)

    def use_the_lull(self) -> None:
        """Does while the student reads what would otherwise delay a key or a verdict."""
        if self._sitting is not self._tidied_for:
            self._tidied_for = self._sitting
            forget_templates()
            garbage.collect()
        state = self._sitting.part(self._part_id)
        if state.is_open and state.part is not self._rehearsed:
            self._rehearsed = state.part
            tutor.rehearse(self._sitting.variant, state.id)

    def submit(self, text: str) -> Outcome:
        return self._sitting.submit(self._part_id, text)

    def keep_draft(self, part: Part, text: str) -> None:
        """Does nothing if the round has left that part's exercise in the meantime."""
        for state in self._sitting.parts:
            if state.part is part and state.is_open:
                self._sitting.keep_draft(state.id, "" if text == state.text else text)

    def tick(self) -> float | None:
        """The seconds left. Now and then they are saved, so that a crash wins no time."""
        self._ticks += 1
        if self._ticks % _TICKS_BETWEEN_SAVES == 0:
            with suppress(StoreError):
                self.round.keep_place()
        return self.round.seconds_left

    def hint(self) -> str | None:
        return self._sitting.hint(self._part_id)

    def give_up(self) -> View:
        """Shows the solution, and closes the part if it was open."""
        with suppress(BrokenExercise):  # It is closed by then, and the view reports the fault.
            self._sitting.give_up(self._part_id)
        self._wants_key = True
        return self.view()

    def paper(self) -> Paper:
        self._write_down()
        sittings = self.round.sittings if isinstance(self.round, FixedRound) else ()
        return tuple((each.variant.template.title, each.parts) for each in sittings)

    def view(self) -> View:
        sitting, round_ = self._sitting, self.round
        state, parts = sitting.part(self._part_id), sitting.parts
        key, missed_keys, notices = None, {}, round_.take_notices()
        try:
            missed_keys = sitting.missed_keys()
            key = sitting.key(state.id) if self._wants_key or state.status != CORRECT else None
        except BrokenExercise as error:
            notices.append(str(error))
        page = Page(
            sitting.variant,
            self.trainer.settings.style,
            parts,
            [each.id for each in parts].index(state.id),
            tutor.figures(sitting.variant, state.id),
            sitting.hints(state.id),
            key,
            round_.mode == ASSIGNMENT,
            missed_keys,
        )
        overview = None
        # A verdict that was saved must be shown, even if the points cannot be read afterwards.
        with suppress(StoreError):
            overview = self.trainer.overview()
        title = "Practice" if round_.title == sitting.variant.template.title else round_.title
        count = f"{round_.number} of {round_.total}" if round_.total else f"no. {round_.number}"
        place = f"{title} · {count}"
        return View(page, place, round_.seconds_left, overview, tuple(notices), sitting.is_repeat)

    def _write_down(self) -> None:
        """In an exam, what stands in the field on leaving a part is the answer to it."""
        if self.round.mode == EXAM and self._part_id and not self.round.time_is_up:
            state = self._sitting.part(self._part_id)
            if state.is_open and state.draft.strip():
                with suppress(BrokenExercise):
                    self._sitting.submit(state.id, state.draft)

    def _next_exercise(self) -> View | None:
        sitting = self.round.next()
        if sitting is None:
            return None
        self._sitting = sitting
        return self._open(sitting.current or sitting.parts[0])

    def _open(self, state: PartState) -> View:
        self._part_id, self._wants_key = state.id, False
        return self.view()
