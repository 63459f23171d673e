"""An instructor's records: every hand-in received, and the marks that follow from them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from datetime import datetime
from typing import Any

from sqlalchemy import Column, ColumnElement, Table, select

from heatquiz.records import record
from heatquiz.store.database import Database
from heatquiz.store.tables import hand_ins, marks, results


@record(slots=True)
class Receipt:
    """Names one hand-in that was kept."""

    digest: str
    student: str
    handed_in: datetime
    source: str
    """The file that it first came from."""


@record(slots=True, kw_only=True)
class PartMark:
    """What one student's best try at one part earned."""

    exercise: int
    """Counted from 1, like `part_number`."""
    part_number: int
    template_id: str
    part_id: str
    text: str
    status: str
    mistakes: tuple[str, ...]
    """Those named in any try that counted."""
    tries: int
    score: float
    possible: float


@record(slots=True, kw_only=True)
class Result:
    student: str
    handed_in: datetime
    late: bool
    edition: str
    """The fingerprint of the assignment and its templates at the time of marking."""
    marks: tuple[PartMark, ...]

    @property
    def total(self) -> float:
        return sum(mark.score for mark in self.marks)

    @property
    def possible(self) -> float:
        return sum(mark.possible for mark in self.marks)


_RECEIPT = tuple(field.name for field in fields(Receipt))
_MARK = tuple(field.name for field in fields(PartMark))
_RESULT = tuple(field.name for field in fields(Result) if field.name != "marks")


class Classwork:
    """The records of one assignment."""

    def __init__(self, database: Database, assignment_id: str) -> None:
        self._database = database
        self._assignment_id = assignment_id

    def keep(self, receipt: Receipt, content: str) -> bool:
        """Keeps a hand-in for good. False if it was there already."""
        with self._database.writing() as connection:
            known = select(hand_ins.c.digest).where(self._hand_in(receipt))
            if connection.scalar(known) is not None:
                return False
            connection.execute(hand_ins.insert(), self._row(receipt, _RECEIPT, content=content))
            return True

    def receipts(self) -> list[Receipt]:
        """Oldest first."""
        query = select(*_columns(hand_ins, _RECEIPT)).where(self._ours(hand_ins))
        with self._database.reading() as connection:
            found = [Receipt(*row) for row in connection.execute(query)]
        return sorted(found, key=lambda receipt: (receipt.handed_in, receipt.digest))

    def content(self, receipt: Receipt) -> str:
        query = select(hand_ins.c.content).where(self._hand_in(receipt))
        with self._database.reading() as connection:
            return str(connection.execute(query).scalar_one())

    def replace_results(self, new: Sequence[Result]) -> None:
        """All at once, so that no gradebook mixes old marks with new."""
        with self._database.writing() as connection:
            for table in (marks, results):
                connection.execute(table.delete().where(self._ours(table)))
            for result in new:
                rows = [self._row(mark, _MARK, student=result.student) for mark in result.marks]
                connection.execute(results.insert(), self._row(result, _RESULT))
                connection.execute(marks.insert(), rows)

    def results(self) -> list[Result]:
        """In the order of the students' ids."""
        of_marks = select(marks.c.student, *_columns(marks, _MARK)).where(self._ours(marks))
        of_results = select(*_columns(results, _RESULT)).where(self._ours(results))
        earned = defaultdict(list)
        with self._database.reading() as connection:
            in_order = of_marks.order_by(marks.c.exercise, marks.c.part_number)
            for student, *values in connection.execute(in_order):
                earned[student].append(PartMark(**dict(zip(_MARK, values, strict=True))))
            rows = connection.execute(of_results).all()
        found = [Result(**row._asdict(), marks=tuple(earned[row.student])) for row in rows]
        return sorted(found, key=lambda result: result.student.casefold())

    def _ours(self, table: Table) -> ColumnElement[bool]:
        return table.c.assignment_id == self._assignment_id

    def _hand_in(self, receipt: Receipt) -> ColumnElement[bool]:
        return self._ours(hand_ins) & (hand_ins.c.digest == receipt.digest)

    def _row(self, record: object, names: Sequence[str], **more: str) -> dict[str, Any]:
        own = {name: getattr(record, name) for name in names}
        return {"assignment_id": self._assignment_id, **own, **more}


def _columns(table: Table, names: Sequence[str]) -> list[Column[Any]]:
    return [table.columns[name] for name in names]
