"""An assignment file: which exercises, how many tries, and which variants each student gets."""

import hashlib
import json
from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from heatquiz.course.students import checked_id, student_key
from heatquiz.course.validation import findings
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.template import Template
from heatquiz.files.reading import FileError, read_toml
from heatquiz.files.text import one_line
from heatquiz.work import OverBudget, limited

MAX_BYTES = 100_000
MAX_EXERCISES = 200
_FINDINGS_SHOWN = 20
_SECONDS_FOR_AN_EXERCISE = 0.2


@dataclass(frozen=True)
class Task:
    """One student's variant of an exercise, as the trainer takes it."""

    template: Path | str
    seed: int
    points: float


@dataclass(frozen=True)
class Exercise:
    assignment_id: str
    number: int
    """Counted from 1."""
    template: Template
    repeat: int
    """How many earlier exercises have the same template."""
    points: float

    def seed(self, student: str) -> int:
        """Adding or moving other exercises leaves it as it is. Hand-ins rest on this rule."""
        names = [self.assignment_id, student_key(student), self.template.id, self.repeat]
        return int.from_bytes(hashlib.sha256(json.dumps(names).encode()).digest()[:4]) >> 1


@dataclass(frozen=True)
class Assignment:
    id: str
    title: str
    tries: int | None
    """For each part; None is no limit."""
    due: datetime | None
    exercises: tuple[Exercise, ...]

    @property
    def edition(self) -> str:
        """Changes with anything that could change a mark."""
        asked = [(each.template.content_hash, each.points) for each in self.exercises]
        return hashlib.sha256(json.dumps([self.tries, str(self.due), asked]).encode()).hexdigest()

    def tasks(self, student: str) -> tuple[Task, ...]:
        return tuple(
            Task(each.template.source, each.seed(student), each.points) for each in self.exercises
        )

    def is_late(self, time: datetime) -> bool:
        return self.due is not None and time > self.due


class _ExerciseEntry(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    template: str = Field(min_length=1)
    points: float = Field(default=1, ge=0, le=10_000)


class _AssignmentFile(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    format: Literal[1]
    id: str
    title: str = ""
    tries: int | None = Field(default=None, ge=1, le=1000)
    due: datetime | None = None
    exercise: list[_ExerciseEntry] = Field(min_length=1, max_length=MAX_EXERCISES)

    @field_validator("id")
    @classmethod
    def _is_an_id(cls, value: str) -> str:
        return checked_id(value).strip()

    @field_validator("due", mode="before")
    @classmethod
    def _is_one_instant(cls, value: Any) -> datetime:
        """Students and instructor may be in different time zones."""
        try:
            due = datetime.fromisoformat(str(value))
        except ValueError:
            due = None
        if due is None or due.tzinfo is None:
            raise ValueError("needs a date, a time and a time zone, as 2027-02-01T23:59:00+01:00")
        if not 1971 <= due.year <= 2999:
            raise ValueError("the year is out of range")
        return due


def load_assignment(path: Path, bank: Bank) -> Assignment:
    """Raises one error that lists everything wrong with the file."""
    stated = _read(path)
    try:
        with limited(len(stated.exercise) * _SECONDS_FOR_AN_EXERCISE):
            exercises = _exercises(stated, path, bank)
    except OverBudget as error:
        raise FileError(path, f"in its templates, {error}") from None
    title = one_line(stated.title, 200) or stated.id
    return Assignment(stated.id, title, stated.tries, stated.due, exercises)


def _exercises(stated: _AssignmentFile, path: Path, bank: Bank) -> tuple[Exercise, ...]:
    exercises, faults = [], []
    repeats: Counter[str] = Counter()
    hashes: dict[str, str] = {}
    for number, entry in enumerate(stated.exercise, start=1):
        try:
            template = _template(entry.template, path.parent, bank)
        except HeatQuizError as error:
            faults.append(f"exercise {number}: {error}")
            continue
        if hashes.setdefault(template.id, template.content_hash) != template.content_hash:
            faults.append(
                f"exercise {number}: another template has the id {template.id}; rename it"
            )
        exercises.append(Exercise(stated.id, number, template, repeats[template.id], entry.points))
        repeats[template.id] += 1
    if faults:
        raise _refusal(path, faults)
    return tuple(exercises)


def _read(path: Path) -> _AssignmentFile:
    data, _ = read_toml(path, MAX_BYTES)
    if "exercise" not in data and "part" in data:
        raise FileError(path, "this is a template; an assignment lists them under [[exercise]]")
    if isinstance(data.get("exercise"), dict):
        raise FileError(path, "start each exercise with [[exercise]], in double brackets")
    try:
        return _AssignmentFile.model_validate(data)
    except ValidationError as error:
        keys = [*_AssignmentFile.model_fields, *_ExerciseEntry.model_fields]
        raise _refusal(path, findings(error, keys)) from None


def _template(reference: str, folder: Path, bank: Bank) -> Template:
    reference = reference.strip().replace("\\", "/")
    if reference.startswith("//"):
        # Windows would log in to that machine, in the student's name.
        raise HeatQuizError("a template on another machine is not opened; copy it here")
    if reference.lower().endswith(".toml"):
        return bank.template((folder / reference).absolute())
    if "/" in reference:
        raise HeatQuizError("the name of a template's file ends in .toml; check the path")
    return bank.template_with_id(reference)


def _refusal(path: Path, faults: list[str]) -> HeatQuizError:
    return HeatQuizError("\n".join(str(FileError(path, each)) for each in faults[:_FINDINGS_SHOWN]))
