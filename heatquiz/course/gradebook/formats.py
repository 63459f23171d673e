"""A gradebook as a file."""

import json
from collections.abc import Callable

from heatquiz.course.gradebook import platforms
from heatquiz.course.gradebook.book import Gradebook, Row, rounded
from heatquiz.course.sheets import Cell, Sheet, as_csv, as_xlsx
from heatquiz.course.validation import envelope
from heatquiz.store.classwork import PartMark

_SUMMARY = ("total", "possible", "percent", "status", "handed_in")
_PART = ("exercise", "template", "part", "score", "possible", "status", "tries", "answer")


def _summary(book: Gradebook, row: Row) -> list[Cell]:
    # The rounded points could make it more than 100.
    total, possible = (row.result.total, row.result.possible) if row.result else (0, book.possible)
    percent = round(100 * total / possible, 1) if possible else None
    handed_in = row.result.handed_in if row.result else None
    return [row.total, book.possible, percent, row.status, handed_in]


def _part(mark: PartMark) -> list[Cell]:
    points = rounded(mark.score), rounded(mark.possible)
    return [
        mark.exercise,
        mark.template_id,
        mark.part_id,
        *points,
        mark.status,
        mark.tries,
        mark.text,
    ]


def _marks(row: Row) -> tuple[PartMark, ...]:
    return row.result.marks if row.result else ()


def _scores(book: Gradebook) -> Sheet:
    exercises = [f"{number} {template}" for number, template in book.exercises.items()]
    rows = (
        [row.person.id, row.person.name, *map(row.score, book.exercises), *_summary(book, row)]
        for row in book.rows
    )
    return Sheet("Scores", ["student", "name", *exercises, *_SUMMARY], rows, ["total"])


def _by_part(book: Gradebook) -> Sheet:
    """Invented scenes may give students different parts, so a cell can be empty."""
    asked = {(m.exercise, m.part_id): m.part_number for row in book.rows for m in _marks(row)}
    parts = sorted(asked, key=lambda part: (part[0], asked[part]))
    rows = []
    for row in book.rows:
        scores = {(mark.exercise, mark.part_id): rounded(mark.score) for mark in _marks(row)}
        rows.append([row.person.id, row.person.name, *map(scores.get, parts), row.total])
    titles = [f"{exercise} {part_id}" for exercise, part_id in parts]
    return Sheet("By part", ["student", "name", *titles, "total"], rows, ["total"])


def _answers(book: Gradebook) -> Sheet:
    rows = (
        [row.person.id, *_part(mark), ", ".join(mark.mistakes)]
        for row in book.rows
        for mark in _marks(row)
    )
    return Sheet("Answers", ["student", *_PART, "mistakes"], rows)


def _as_json(book: Gradebook) -> bytes:
    students = [
        {
            "student": row.person.id,
            "name": row.person.name,
            **dict(zip(_SUMMARY, _summary(book, row), strict=True)),
            "late": bool(row.result and row.result.late),
            "parts": [
                dict(zip(_PART, _part(mark), strict=True), mistakes=mark.mistakes)
                for mark in _marks(row)
            ],
        }
        for row in book.rows
    ]
    data = envelope("gradebook") | {
        "assignment": book.assignment_id,
        "title": book.title,
        "possible": book.possible,
        "students": students,
        "missing": [person.id for person in book.missing],
        "unknown": [person.id for person in book.unknown],
    }
    return (json.dumps(data, indent=1, default=lambda time: time.isoformat()) + "\n").encode()


FORMATS: dict[str, Callable[[Gradebook], bytes]] = {
    "csv": lambda book: as_csv(_scores(book)),
    "xlsx": lambda book: as_xlsx(_scores(book), _by_part(book), _answers(book)),
    "json": _as_json,
    "canvas": lambda book: as_csv(platforms.canvas(book)),
    "moodle": lambda book: as_csv(platforms.moodle(book)),
    "brightspace": lambda book: as_csv(platforms.brightspace(book)),
}
