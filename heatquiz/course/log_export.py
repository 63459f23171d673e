"""One student's log as CSV, xlsx or JSON. The JSON is exact and can be imported."""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields
from datetime import date

from heatquiz.course.sheets import Cell, Sheet, as_csv, as_xlsx
from heatquiz.course.validation import envelope
from heatquiz.game.attempt import Attempt, Value

_FIELDS = tuple(field.name for field in fields(Attempt))
_COLUMNS = {
    "student": "student",
    "time": "time",
    "local_date": "local_date",
    "topic": "topic",
    "template": "template_id",
    "title": "title",
    "stars": "stars",
    "seed": "seed",
    "part": "part_id",
    "kind": "kind",
    "try": "try_number",
    "answer": "text",
    "read_as": "read_as",
    "status": "status",
    "score": "score",
    "mistake": "mistake",
    "follow_through": "follow_through",
    "hints": "hints_used",
    "seconds": "seconds",
    "mode": "mode",
    "assignment": "assignment_id",
    "given": "values",
    "content_hash": "content_hash",
    "id": "id",
}
_EXACT_IN_A_SPREADSHEET = 10**15


def _as_json(log: Iterable[Attempt]) -> bytes:
    """An attempt a line, in ASCII, so that any text survives any channel."""
    lines = ",\n".join(
        json.dumps({name: getattr(attempt, name) for name in _FIELDS}, default=_plain)
        for attempt in log
    )
    start = json.dumps(envelope("log")).removesuffix("}")
    return f'{start}, "attempts": [\n{lines}\n]}}\n'.encode()


def _plain(value: date | Mapping[str, Value]) -> object:
    return value.isoformat() if isinstance(value, date) else dict(value)


def _sheet(log: Iterable[Attempt]) -> Sheet:
    rows = ([_cell(attempt, name) for name in _COLUMNS.values()] for attempt in log)
    return Sheet("Attempts", list(_COLUMNS), rows)


def _cell(attempt: Attempt, name: str) -> Cell:
    if name == "values":
        return json.dumps(dict(attempt.values), ensure_ascii=False)
    if name == "seconds":
        return round(attempt.seconds, 1)
    if name == "seed" and abs(attempt.seed) >= _EXACT_IN_A_SPREADSHEET:
        return str(attempt.seed)
    cell: Cell = getattr(attempt, name)
    return cell


FORMATS: dict[str, Callable[[Iterable[Attempt]], bytes]] = {
    "csv": lambda log: as_csv(_sheet(log)),
    "xlsx": lambda log: as_xlsx(_sheet(log)),
    "json": _as_json,
}
