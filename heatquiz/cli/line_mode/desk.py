"""Where the student is in a round, and the steps from one question to the next."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from heatquiz.cli import pages, terminal
from heatquiz.cli.line_mode import wording
from heatquiz.exercise.lessons import LessonPlace, place_of
from heatquiz.game.attempt import CORRECT
from heatquiz.grading.verdict import UNREADABLE
from heatquiz.notation.style import Style
from heatquiz.trainer.errors import TrainerError
from heatquiz.trainer.exam import Exam
from heatquiz.trainer.rounds import FixedRound, Round
from heatquiz.trainer.sitting import Sitting
from heatquiz.trainer.trainer import Trainer

if TYPE_CHECKING:
    from heatquiz.trainer.calculator import Calculator


class Desk:
    def __init__(self, trainer: Trainer, round_: Round, *, ascii: bool, offers_more: bool) -> None:
        self.trainer, self.round = trainer, round_
        self.sitting: Sitting | None = None
        self.part_id: str | None = None
        """The part that the next line answers."""
        self.last_closed: tuple[Sitting, str] | None = None
        self.trap: LessonPlace | None = None
        """Where the lessons explain the last mistake."""
        self.is_over = False
        self._ascii, self._offers_more = ascii, offers_more
        self._calculator: Calculator | None = None

    @property
    def style(self) -> Style:
        style = self.trainer.settings.style
        return replace(style, ascii=True) if self._ascii else style

    @property
    def calculator(self) -> Calculator:
        """It remembers its results until the next exercise."""
        from heatquiz.trainer.calculator import Calculator

        if self._calculator is None:
            variant = self.sitting.variant if self.sitting else None
            self._calculator = Calculator(variant, self.style)
        return self._calculator

    def say(self, text: str) -> None:
        self.show(terminal.wrapped(text))

    def show(self, *laid_out: str) -> None:
        terminal.say(self.style.in_notation(pages.blocks(*laid_out)), ascii=self.style.ascii)

    def exercise(self) -> Sitting:
        if self.sitting is None:
            raise TrainerError(f"No exercise is open. {self.choices()}")
        return self.sitting

    def asked(self) -> tuple[Sitting, str]:
        if self.part_id is None:
            raise TrainerError(f"No part is being asked. {self.choices()}")
        return self.exercise(), self.part_id

    def choices(self) -> str:
        """What can be done while no part is being asked."""
        if self.is_over:
            return "Press Enter to carry on, or type :review, :sprint, :exam, :help or :quit."
        if isinstance(self.round, Exam):
            return "Type :finish to have the exam marked, or :goto EXERCISE PART to change it."
        return "Type :goto EXERCISE, :solution EXERCISE PART, :score or :quit."

    def begin(self, round_: Round) -> None:
        self.round.leave()
        self.round, self.is_over = round_, False
        self.show("")
        self.say(f"{round_.title}.")
        self.next_exercise()

    def next_exercise(self) -> None:
        self.sitting = self.part_id = None
        sitting = self.round.next()
        for notice in self.round.take_notices():
            self.say(notice)
        if sitting:
            self.open(sitting)
        elif isinstance(self.round, FixedRound) and not self.round.time_is_up:
            self.show("")
            self.show_standing(self.round)
            self.say(self.choices())
        else:
            self.finish()

    def show_standing(self, paper: FixedRound) -> None:
        # Finishing an exam would mark it; an assignment is only summed up.
        marks = "" if isinstance(paper, Exam) else wording.summary(paper.finish())
        self.show(wording.standing(paper), marks)

    def open(self, sitting: Sitting, part_id: str | None = None) -> None:
        self.sitting, self.part_id, self.trap = sitting, None, None
        self._calculator = None
        self.is_over = self.is_over and not sitting.current
        self.show("")
        self.show(wording.exercise(sitting, self.style))
        if part := sitting.part(part_id) if part_id else sitting.current:
            self.ask(part.id)
        else:
            self.say(self.choices())

    def ask(self, part_id: str) -> None:
        self.part_id = part_id
        self.show("")
        self.show(wording.question(self.exercise(), part_id, self.style))

    def go_on(self) -> None:
        if part := self.exercise().current:
            self.ask(part.id)
        else:
            self.next_exercise()

    def answer(self, text: str) -> None:
        sitting, part_id = self.asked()
        outcome = sitting.submit(part_id, text)
        verdict = outcome.verdict
        if verdict is None:
            self.say(f"Noted, and read as: {sitting.preview(part_id, text).text}")
            self.go_on()
            return
        self.show(wording.verdict(verdict, text, outcome.rewards))
        if verdict.mistake:
            topic, folders = sitting.variant.template.topic, self.trainer.bank.folders
            self.trap = place_of(verdict.mistake, topic, folders)
            if self.trap:
                self.say(f'The lesson explains this under "{self.trap.heading}": type :why.')
        part = sitting.part(part_id)
        if part.is_open:
            self.say(wording.again(sitting, part, was_read=verdict.status != UNREADABLE))
            return
        self.last_closed = sitting, part_id
        if part.status != CORRECT:
            key = sitting.key(part_id)
            self.say(f"No tries left. The answer: {key.answer}" if key else "No tries left.")
        self.go_on()

    def give_up(self) -> None:
        sitting, part_id = self.asked()
        key = sitting.give_up(part_id)
        if sitting.part(part_id).is_open:
            self.say("Skipped. Solutions come when the exam is marked.")
        else:
            self.last_closed = sitting, part_id
            page = pages.solution(key) if key else terminal.wrapped(wording.WITHHELD)
            self.show("Given up.", page)
        self.go_on()

    def notice_the_time(self) -> bool:
        """Ends the round if its time has run out, and says whether it did."""
        if self.is_over or not self.round.time_is_up:
            return False
        self.say("The time is up, so that line was not taken.")
        self.finish()
        return True

    def finish(self) -> None:
        summary = self.round.finish()
        self.sitting, self.part_id, self.is_over = None, None, True
        self.show("")
        self.show(
            wording.standing(self.round) if isinstance(self.round, Exam) else "",
            wording.summary(summary),
            terminal.wrapped(self.choices()) if self._offers_more else "",
        )

    def take_leave(self) -> None:
        if self.is_over:
            return
        if isinstance(self.round, Exam):
            self.round.keep_place()
            self.say("The exam is paused; `heatquiz practice --plain` goes on with it.")
        elif self.sitting and (summary := self.round.finish()).parts_seen:
            self.show(wording.summary(summary))
