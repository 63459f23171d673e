"""The file that a student hands in: the answers as typed, and no score."""

import json
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Annotated, Self

from pydantic import (
    AfterValidator,
    AwareDatetime,
    BaseModel,
    Field,
    ValidationError,
    model_validator,
)

from heatquiz.course.assignment import MAX_EXERCISES, Assignment, Exercise
from heatquiz.course.students import checked_id
from heatquiz.course.validation import check_envelope, envelope, findings
from heatquiz.errors import HeatQuizError
from heatquiz.files.reading import FileError, read_json
from heatquiz.game.attempt import GAVE_UP, Attempt, Value

MAX_BYTES = 1_000_000
MAX_ANSWERS = 2_000

Id = Annotated[str, AfterValidator(checked_id)]


class Answer(BaseModel):
    part: Id
    text: str | None
    """None where the student gave the part up."""


class Work(BaseModel):
    """The answers to one exercise, in the order in which they were given."""

    template: Id
    repeat: int = 0
    content_hash: str
    given: dict[str, Value]
    """What the student saw. It only ever explains a mismatch: marking draws the values anew."""
    answers: list[Answer] = Field(max_length=MAX_ANSWERS)


class HandIn(BaseModel):
    assignment: Id
    student: Id
    handed_in: AwareDatetime
    exercises: list[Work] = Field(max_length=MAX_EXERCISES)

    @model_validator(mode="after")
    def _is_within_limits(self) -> Self:
        if self.answer_count > MAX_ANSWERS:
            raise ValueError(f"more than {MAX_ANSWERS:,} answers")
        if not 1971 <= self.handed_in.year <= 2999:
            raise ValueError("handed_in: out of range")
        return self

    @property
    def answer_count(self) -> int:
        return sum(len(work.answers) for work in self.exercises)

    def work_on(self, exercise: Exercise) -> Work | None:
        wanted = exercise.template.id, exercise.repeat
        return next(
            (work for work in self.exercises if (work.template, work.repeat) == wanted), None
        )

    def as_text(self) -> str:
        """JSON in ASCII, which survives any mail program or upload form."""
        data = envelope("hand-in") | self.model_dump() | {"handed_in": self.handed_in.isoformat()}
        return json.dumps(data, indent=1) + "\n"

    @classmethod
    def from_text(cls, text: str) -> Self:
        """Reads back what `as_text` wrote."""
        return cls.model_validate(json.loads(text))


def make_hand_in(
    assignment: Assignment, student: str, log: Sequence[Attempt], now: datetime
) -> HandIn:
    """`log` holds the student's attempts at this assignment, oldest first."""
    try:
        works = [work for each in assignment.exercises if (work := _work(each, student, log))]
        hand_in = HandIn(assignment=assignment.id, student=student, handed_in=now, exercises=works)
    except ValidationError as error:
        raise HeatQuizError(f"No hand-in can be written ({findings(error)[0]}).") from None
    if len(hand_in.as_text()) > MAX_BYTES:
        raise HeatQuizError("The answers are too long for a hand-in; tell your instructor.")
    return hand_in


def read_hand_in(path: Path) -> HandIn:
    if path.suffix.lower() == ".zip":
        raise FileError(path, "this is an archive; unpack it, and collect the folder")
    data = read_json(path, MAX_BYTES)
    check_envelope(path, data, "hand-in", "heatquiz hand-in")
    try:
        return HandIn.model_validate(data)
    except ValidationError as error:
        reason = f"the hand-in is damaged ({findings(error)[0]}); ask for a fresh one"
        raise FileError(path, reason) from None


def _work(exercise: Exercise, student: str, log: Sequence[Attempt]) -> Work | None:
    variant = exercise.template.id, exercise.seed(student)
    attempts = [each for each in log if (each.template_id, each.seed) == variant]
    if not attempts:
        return None
    return Work(
        template=exercise.template.id,
        repeat=exercise.repeat,
        content_hash=attempts[-1].content_hash,
        given=dict(attempts[-1].values),
        answers=[
            Answer(part=each.part_id, text=None if each.status == GAVE_UP else each.text)
            for each in attempts
        ],
    )
