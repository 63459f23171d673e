"""The append-only log of attempts, and each student's small documents."""

from collections.abc import Iterable, Iterator
from dataclasses import fields
from itertools import islice
from pathlib import Path
from typing import Any, Self

from sqlalchemy import ColumnElement, Connection, Row, Select, func, select, tuple_

from heatquiz.game.attempt import Attempt
from heatquiz.store.address import read_address
from heatquiz.store.database import PATIENCE_SECONDS, Database
from heatquiz.store.schema import is_set_up, make_current
from heatquiz.store.tables import attempts, documents

_FIELDS = tuple(field.name for field in fields(Attempt))
_COLUMNS = tuple(attempts.c[name] for name in _FIELDS)
_ORDER = attempts.c["order"]
_BATCH = 500


class Store:
    """Opens, and if need be creates, the database at a path or URL. Threads may share it.

    Without `create`, an empty one in memory stands in where there is none, and `exists` is false.
    Every method may raise `StoreError`. Lists of attempts are oldest first, but for `recent`.
    """

    def __init__(
        self,
        location: str | Path | None = None,
        *,
        create: bool = True,
        patience: float = PATIENCE_SECONDS,
    ) -> None:
        address = read_address(location)
        self.exists = create or is_set_up(address, patience)
        self.database = Database(address if self.exists else address.in_memory(), patience)
        try:
            make_current(self.database)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    def append(self, new: Iterable[Attempt]) -> int:
        """Commits all of `new` or none, skips ids that are there, and says how many it added."""
        remaining, added = iter(new), 0
        with self.database.writing() as connection:
            while batch := list(islice(remaining, _BATCH)):
                if rows := _unseen_rows(connection, batch):
                    connection.execute(attempts.insert(), rows)
                    added += len(rows)
        return added

    def since(self, student: str, cursor: int = 0) -> tuple[list[Attempt], int]:
        """The attempts that any writer added after `cursor`, and the cursor that follows them."""
        query = select(*_COLUMNS, attempts.c.arrival).order_by(attempts.c.arrival)
        rows = self._rows(query.where(attempts.c.student == student, attempts.c.arrival > cursor))
        return _in_order(rows), rows[-1].arrival if rows else cursor

    def log(self, student: str) -> Iterator[Attempt]:
        """The whole log, read in pages so that a slow reader never holds up a writer."""
        query = select(*_COLUMNS).where(attempts.c.student == student)
        query = query.order_by(_ORDER, attempts.c.id).limit(10 * _BATCH)
        page = query
        while found := [_attempt(row) for row in self._rows(page)]:
            yield from found
            last = found[-1]
            page = query.where(last.order <= _ORDER, tuple_(_ORDER, attempts.c.id) > last.place)

    def recent(self, student: str, limit: int, offset: int = 0) -> list[Attempt]:
        """A page of attempts, newest first."""
        return self._latest(student, limit, None, offset=offset)[::-1]

    def of_variant(
        self, student: str, variant_key: str, limit: int | None = None, *, before: int | None = None
    ) -> list[Attempt]:
        """The latest `limit` attempts at a variant whose `order` is below `before`."""
        return self._latest(student, limit, before, attempts.c.variant_key == variant_key)

    def of_assignment(self, student: str, assignment_id: str) -> list[Attempt]:
        return self._latest(student, None, None, attempts.c.assignment_id == assignment_id)

    def students_at(self, assignment_id: str) -> list[str]:
        """Everyone who has an attempt at this assignment."""
        query = select(attempts.c.student).where(attempts.c.assignment_id == assignment_id)
        return sorted(row.student for row in self._rows(query.distinct()))

    def count(self, student: str) -> int:
        """The length of the log. This is the one query whose cost grows with it."""
        query = select(func.count()).select_from(attempts).where(attempts.c.student == student)
        return int(self._rows(query)[0][0])

    def document(self, student: str, name: str) -> str | None:
        """The text kept under `name`: settings, an unfinished exercise, or a cache."""
        rows = self._rows(select(documents.c.content).where(_document(student, name)))
        return rows[0].content if rows else None

    def set_document(self, student: str, name: str, content: str | None) -> None:
        """Keeps `content` under `name`; None deletes it."""
        with self.database.writing() as connection:
            connection.execute(documents.delete().where(_document(student, name)))
            if content is not None:
                row = {"student": student, "name": name, "content": content}
                connection.execute(documents.insert(), row)

    def _latest(
        self,
        student: str,
        limit: int | None,
        before: int | None,
        *conditions: ColumnElement[bool],
        offset: int = 0,
    ) -> list[Attempt]:
        query = select(*_COLUMNS).where(attempts.c.student == student, *conditions)
        if before is not None:
            query = query.where(before > _ORDER)
        query = query.order_by(_ORDER.desc(), attempts.c.id.desc()).limit(limit).offset(offset)
        return _in_order(self._rows(query))

    def _rows(self, query: Select[Any]) -> list[Row[Any]]:
        with self.database.reading() as connection:
            return list(connection.execute(query))


def _document(student: str, name: str) -> ColumnElement[bool]:
    return (documents.c.student == student) & (documents.c.name == name)


def _attempt(row: Row[Any]) -> Attempt:
    return Attempt(**dict(zip(_FIELDS, row, strict=False)))


def _in_order(rows: list[Row[Any]]) -> list[Attempt]:
    return sorted(map(_attempt, rows), key=lambda attempt: attempt.place)


def _unseen_rows(connection: Connection, batch: list[Attempt]) -> list[dict[str, Any]]:
    seen: set[tuple[str, str]] = set()
    for student in {attempt.student for attempt in batch}:
        ids = [attempt.id for attempt in batch if attempt.student == student]
        query = select(attempts.c.id).where(attempts.c.student == student, attempts.c.id.in_(ids))
        seen.update((student, known) for known in connection.scalars(query))
    rows = []
    for attempt in batch:
        if (attempt.student, attempt.id) not in seen:
            seen.add((attempt.student, attempt.id))
            rows.append({name: getattr(attempt, name) for name in _FIELDS})
    return rows
