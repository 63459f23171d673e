"""The tables of the newest revision. A change here needs a migration in migrations/versions."""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    Index,
    Integer,
    MetaData,
    Table,
)

from heatquiz.store.columns import AnyInteger, AnyText, Day, DrawnValues, Instant, Names

metadata = MetaData()


def _required(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False) for name in names]


def _key(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind, primary_key=True, autoincrement=False) for name in names]


attempts = Table(
    "attempts",
    metadata,
    # The order of arrival in this database; only SQLite's INTEGER counts up by itself.
    Column("arrival", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
    *_required(AnyText, "id", "student"),
    *_required(BigInteger, "order"),
    *_required(AnyText, "template_id", "content_hash", "title", "topic"),
    *_required(Integer, "stars"),
    *_required(AnyInteger, "seed"),
    *_required(DrawnValues, "values"),
    *_required(AnyText, "variant_key", "part_id"),
    *_required(Integer, "part_number", "part_count"),
    *_required(AnyText, "kind", "ask", "text", "read_as", "status"),
    *_required(Double, "score"),
    Column("mistake", AnyText),
    *_required(Boolean, "follow_through"),
    *_required(Integer, "hints_used"),
    *_required(Double, "seconds"),
    *_required(Instant, "time"),
    *_required(Day, "local_date"),
    *_required(Integer, "utc_offset"),
    *_required(AnyText, "mode", "round_id", "sitting_id"),
    *_required(Integer, "try_number"),
    Column("try_limit", Integer),
    Column("assignment_id", AnyText),
    Index("attempts_by_id", "student", "id", unique=True),
    Index("attempts_by_arrival", "student", "arrival"),
    Index("attempts_by_order", "student", "order"),
    Index("attempts_by_variant", "student", "variant_key", "order"),
    Index("attempts_by_template", "student", "template_id", "order"),
    Index("attempts_by_assignment", "student", "assignment_id", "order"),
)

documents = Table(
    "documents",
    metadata,
    *_key(AnyText, "student", "name"),
    *_required(AnyText, "content"),
)

hand_ins = Table(
    "hand_ins",
    metadata,
    *_key(AnyText, "assignment_id", "digest"),
    *_required(AnyText, "student"),
    *_required(Instant, "handed_in"),
    *_required(AnyText, "source", "content"),
)

results = Table(
    "results",
    metadata,
    *_key(AnyText, "assignment_id", "student"),
    *_required(Instant, "handed_in"),
    *_required(Boolean, "late"),
    *_required(AnyText, "edition"),
)

marks = Table(
    "marks",
    metadata,
    *_key(AnyText, "assignment_id", "student"),
    *_key(Integer, "exercise", "part_number"),
    *_required(AnyText, "template_id", "part_id", "text", "status"),
    *_required(Names, "mistakes"),
    *_required(Integer, "tries"),
    *_required(Double, "score", "possible"),
)
