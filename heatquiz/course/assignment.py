"""An assignment file: which exercises, how many tries, and which variants each student gets."""

import hashlib
import json
import os
from collections.abc import Sequence
from contextlib import suppress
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
from heatquiz.files.toml_lines import KeyLines
from heatquiz.records import record
from heatquiz.resources import QUESTION_BANK
from heatquiz.scene.errors import KeyPath
from heatquiz.work import OverBudget, limited

MAX_BYTES = 100_000
MAX_EXERCISES = 200
_FINDINGS_SHOWN = 20
_SECONDS_FOR_AN_EXERCISE = 0.2


@record
class Task:
    """One student's variant of an exercise, as the trainer takes it."""

    template: Path | str
    seed: int
    points: float


@record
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


@record
class Assignment:
    file: Path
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

    @property
    def files(self) -> tuple[Path, ...]:
        """Its own, and those of its templates."""
        return self.file, *filter(None, (each.template.path for each in self.exercises))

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


class AssignmentError(HeatQuizError):
    """Everything that is wrong with an assignment's file."""

    def __init__(self, faults: Sequence[FileError]) -> None:
        super().__init__(faults)
        self.faults = tuple(faults[:_FINDINGS_SHOWN])

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def load_assignment(path: Path, bank: Bank) -> Assignment:
    """Raises one error that lists everything wrong with the file."""
    data, text = _read(path)
    faults: list[tuple[KeyPath, str]] = []
    stated = None
    try:
        stated = _AssignmentFile.model_validate(data)
    except ValidationError as error:
        keys = [*_AssignmentFile.model_fields, *_ExerciseEntry.model_fields]
        faults += zip((each["loc"] for each in error.errors()), findings(error, keys), strict=True)
    templates = _templates(path, _references(data), bank, faults)
    if faults or stated is None:
        lines = KeyLines(text)
        placed = [FileError(path, what, lines.line_of(where)) for where, what in faults]
        raise AssignmentError(sorted(placed, key=lambda fault: fault.line or 0))
    exercises: list[Exercise] = []
    for template, entry in zip(templates, stated.exercise, strict=True):
        repeat = sum(earlier.template.id == template.id for earlier in exercises)
        exercises.append(Exercise(stated.id, len(exercises) + 1, template, repeat, entry.points))
    title = one_line(stated.title, 200) or stated.id
    return Assignment(path, stated.id, title, stated.tries, stated.due, tuple(exercises))


def own_templates(path: Path, bank: Bank) -> list[Path]:
    """The files of those of its templates that are not bundled, whether they load or not."""
    files = []
    for reference in _references(_read(path)[0]).values():
        with suppress(HeatQuizError):
            entry = bank.entry(reference)
            files.append(_file(reference, path.parent) or Path(entry.file if entry else ""))
    there = (file for file in files if os.path.isfile(file))  # noqa: PTH113 (Path may raise)
    return [file for file in there if not file.is_relative_to(QUESTION_BANK)]


def _read(path: Path) -> tuple[dict[str, Any], str]:
    data, text = read_toml(path, MAX_BYTES)
    if "exercise" not in data and "part" in data:
        raise FileError(path, "this is a template; an assignment lists them under [[exercise]]")
    if isinstance(data.get("exercise"), dict):
        line = KeyLines(text).line_of(["exercise"])
        raise FileError(path, "start each exercise with [[exercise]], in double brackets", line)
    return data, text


def _references(data: dict[str, Any]) -> dict[int, str]:
    """By the index of the exercise. The rest of the file may be unsound."""
    entries = data.get("exercise")
    if not isinstance(entries, list) or len(entries) > MAX_EXERCISES:
        return {}
    found = (entry.get("template") if isinstance(entry, dict) else None for entry in entries)
    return {
        index: reference.strip().replace("\\", "/")
        for index, reference in enumerate(found)
        if reference and isinstance(reference, str)
    }


def _templates(
    path: Path, references: dict[int, str], bank: Bank, faults: list[tuple[KeyPath, str]]
) -> list[Template]:
    templates = []
    hashes: dict[str, str] = {}
    try:
        with limited(len(references) * _SECONDS_FOR_AN_EXERCISE):
            for index, reference in references.items():
                try:
                    templates.append(_template(reference, path.parent, bank, hashes))
                except HeatQuizError as error:
                    where = ("exercise", index, "template")
                    faults.append((where, f"exercise {index + 1}: {_first_of(error)}"))
    except OverBudget as error:
        raise FileError(path, f"in its templates, {error}") from None
    return templates


def _first_of(error: HeatQuizError) -> str:
    first, *others = str(error).splitlines()
    return f"{first} (and {len(others)} more: run `heatquiz check`)" if others else first


def _template(reference: str, folder: Path, bank: Bank, hashes: dict[str, str]) -> Template:
    file = _file(reference, folder)
    template = bank.template(file.absolute()) if file else bank.template_with_id(reference)
    if hashes.setdefault(template.id, template.content_hash) != template.content_hash:
        raise HeatQuizError(f"another template has the id {template.id}; rename it")
    return template


def _file(reference: str, folder: Path) -> Path | None:
    """None if the reference is an id."""
    if reference.startswith("//"):
        # Windows would log in to that machine, in the student's name.
        raise HeatQuizError("a template on another machine is not opened; copy it here")
    if reference.lower().endswith(".toml"):
        return folder / reference
    if "/" in reference:
        raise HeatQuizError("the name of a template's file ends in .toml; check the path")
    return None
