"""What a student is told, by the real command, when an answer cannot be saved."""

import sqlite3
from contextlib import closing
from functools import partialmethod
from pathlib import Path

import pytest
from sqlalchemy import Engine, event

from heatquiz.store.log import Store
from tests.cli.running import rows, run
from tests.limits.sizes import part, template, toml

pytestmark = pytest.mark.usefixtures("small_bank")
DB = Path("progress.db")


def answer(status=0):
    return run("--db", DB, "practice", "t.toml", "--plain", typed=["7"], status=status)


@pytest.fixture
def saved():
    """The bytes of a database that holds one right answer."""
    Path("t.toml").write_text(toml(template(part=[part(7, ask="Why? " * 2000)])), encoding="utf-8")
    assert "Correct." in answer().stdout
    return DB.read_bytes()


def assert_refused(advice):
    result = answer(status=1)
    assert advice in result.stderr
    assert "Correct." not in result.stdout
    assert "saved" not in result.stdout


def test_locked(saved, monkeypatch):
    monkeypatch.setattr(Store, "__init__", partialmethod(Store.__init__, patience=0.01))
    with closing(sqlite3.connect(DB, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert_refused("Close that program")
    assert DB.read_bytes() == saved


@pytest.mark.parametrize(
    ("pragma", "advice"), [("query_only = 1", "read-only"), ("max_page_count = 1", "Free some")]
)
def test_read_only_and_full(saved, pragma, advice):
    """SQLite is told to act so, since the tests may run as a user whom no permission stops."""

    def restrict(connection, _):
        connection.execute(f"PRAGMA {pragma}")

    event.listen(Engine, "connect", restrict)
    try:
        assert_refused(advice)
    finally:
        event.remove(Engine, "connect", restrict)
    assert len(rows("--db", DB, "export")) == 1


def test_damaged(saved):
    DB.write_bytes(damaged := saved[:100] + b"\xff" * (len(saved) - 100))
    assert_refused("Restore a backup")
    assert DB.read_bytes() == damaged


def test_newer(saved):
    with closing(sqlite3.connect(DB)) as other, other:
        other.execute("UPDATE alembic_version SET version_num = 'heatquiz_9000'")
    newer = DB.read_bytes()
    assert_refused("Upgrade HeatQuiz")
    assert DB.read_bytes() == newer
