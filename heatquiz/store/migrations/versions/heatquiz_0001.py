"""The baseline. It stays as it is when the tables change: later revisions build on it."""

from typing import Any

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, Double, Integer, PrimaryKeyConstraint, Text

revision = "heatquiz_0001"
down_revision = None


def _columns(kind: Any, names: str, nullable: bool = False) -> list[Column[Any]]:
    return [Column(name, kind, nullable=nullable) for name in names.split()]


def upgrade() -> None:
    op.create_table(
        "attempts",
        Column("arrival", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
        *_columns(Text, "id student template_id content_hash title topic seed values variant_key"),
        *_columns(Text, "part_id kind ask text read_as status time local_date"),
        *_columns(Text, "mode round_id sitting_id"),
        *_columns(BigInteger, "order"),
        *_columns(Integer, "stars part_number part_count hints_used utc_offset try_number"),
        *_columns(Double, "score seconds"),
        *_columns(Boolean, "follow_through"),
        *_columns(Text, "mistake assignment_id", nullable=True),
        *_columns(Integer, "try_limit", nullable=True),
    )
    op.create_index("attempts_by_id", "attempts", ["student", "id"], unique=True)
    op.create_index("attempts_by_arrival", "attempts", ["student", "arrival"])
    op.create_index("attempts_by_order", "attempts", ["student", "order"])
    op.create_index("attempts_by_variant", "attempts", ["student", "variant_key", "order"])
    op.create_index("attempts_by_template", "attempts", ["student", "template_id", "order"])
    op.create_index("attempts_by_assignment", "attempts", ["student", "assignment_id", "order"])
    op.create_table(
        "documents",
        *_columns(Text, "student name content"),
        PrimaryKeyConstraint("student", "name"),
    )
    op.create_table(
        "hand_ins",
        *_columns(Text, "assignment_id digest student handed_in source content"),
        PrimaryKeyConstraint("assignment_id", "digest"),
    )
    op.create_table(
        "results",
        *_columns(Text, "assignment_id student handed_in edition"),
        *_columns(Boolean, "late"),
        PrimaryKeyConstraint("assignment_id", "student"),
    )
    op.create_table(
        "marks",
        *_columns(Text, "assignment_id student template_id part_id text status mistakes"),
        *_columns(Integer, "exercise part_number tries"),
        *_columns(Double, "score possible"),
        PrimaryKeyConstraint("assignment_id", "student", "exercise", "part_number"),
    )
