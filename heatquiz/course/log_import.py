"""Reads a JSON export, and lets nothing into the log that the trainer could not have written."""

import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from heatquiz.course.students import checked_id
from heatquiz.course.validation import check_envelope, findings
from heatquiz.files.reading import FileError, read_json
from heatquiz.files.text import printable
from heatquiz.game.attempt import STATUSES, Attempt
from heatquiz.records import record

MAX_BYTES = 200_000_000
MAX_TEXT = 20_000
_MANY = 1_000_000
_RANGES = {
    "order": (0, 2**62),
    "stars": (1, 3),
    "part_count": (1, 1000),
    "score": (0, 1),
    "hints_used": (0, _MANY),
    "seconds": (0, 1e10),
    "utc_offset": (-24 * 60, 24 * 60),
    "try_number": (0, _MANY),
    "try_limit": (1, _MANY),
}
_NAMES = (
    *("id", "student", "template_id", "variant_key", "part_id", "topic", "kind", "mode"),
    *("mistake", "assignment_id"),
)
_OTHER_TEXTS = ("text", "title", "ask", "read_as", "content_hash", "round_id", "sitting_id")
_ATTEMPT = TypeAdapter(Attempt)


@record
class ExportedLog:
    """Yields the attempts of a file, and raises `FileError` at the first that is unsound."""

    path: Path
    rows: list[Any]

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[Attempt]:
        for number, row in enumerate(self.rows, start=1):
            try:
                yield _checked(_ATTEMPT.validate_python(row))
            except ValueError as error:
                what = findings(error)[0] if isinstance(error, ValidationError) else error
                reason = f"attempt {number} is damaged ({what}). Nothing was imported; export again"
                raise FileError(self.path, reason) from None


def read_log(path: Path) -> ExportedLog:
    command = "heatquiz export --format json"
    if path.suffix.lower() in (".csv", ".xlsx"):
        raise FileError(path, f"a table cannot be imported; write the log with `{command}`")
    data = read_json(path, MAX_BYTES)
    check_envelope(path, data, "log", command)
    if not isinstance(data.get("attempts"), list):
        raise FileError(path, "the list of attempts is missing; export again")
    return ExportedLog(path, data["attempts"])


def _checked(attempt: Attempt) -> Attempt:
    _check_numbers(attempt)
    _check_texts(attempt)
    if attempt.status not in STATUSES:
        raise ValueError("status: unknown")
    if attempt.time.tzinfo is None:
        raise ValueError("time: has no time zone")
    if not all(1969 <= day.year <= 3000 for day in (attempt.time, attempt.local_date)):
        raise ValueError("time or local_date: out of range")
    title, ask, read_as = map(printable, (attempt.title, attempt.ask, attempt.read_as))
    return replace(attempt, title=title, ask=ask, read_as=read_as)


def _check_numbers(attempt: Attempt) -> None:
    for name, (low, high) in {**_RANGES, "part_number": (1, attempt.part_count)}.items():
        value = getattr(attempt, name)
        if value is not None and not low <= value <= high:
            raise ValueError(f"{name}: out of range")
    for value in attempt.values.values():
        if not all(map(math.isfinite, value if isinstance(value, tuple) else (value,))):
            raise ValueError("values: not finite")


def _check_texts(attempt: Attempt) -> None:
    for name in _NAMES:
        if (value := getattr(attempt, name)) is not None:
            try:
                checked_id(value)
            except ValueError as error:
                raise ValueError(f"{name}: {error}") from None
    # The history opens a template by this name, which must not lead out of the bank.
    if "/" in attempt.template_id or "\\" in attempt.template_id:
        raise ValueError("template_id: a path")
    for name in _OTHER_TEXTS:
        if len(getattr(attempt, name)) > MAX_TEXT:
            raise ValueError(f"{name}: longer than {MAX_TEXT} characters")
