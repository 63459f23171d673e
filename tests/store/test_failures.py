import sqlite3
import sys
from contextlib import closing

import pytest
from sqlalchemy import event, make_url

from heatquiz.store.errors import StoreError
from heatquiz.store.log import Store
from tests.store.attempts import attempt


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "progress.db"
    with Store(path) as store:
        store.append(attempt(n) for n in range(50))
    return path


def execute(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(statement)


def assert_refused_untouched(path, message):
    before = path.read_bytes()
    with pytest.raises(StoreError, match=message), Store(path) as store:
        list(store.log("ada"))
        store.append([attempt(99)])
    assert path.read_bytes() == before


def test_a_locked_database_saves_nothing_until_it_is_free(store, location):
    with Store(location, patience=0.05) as waiting:
        with store.database.writing(), pytest.raises(StoreError, match=r"locked.*try again"):
            waiting.append([attempt()])
        assert waiting.append([attempt()]) == 1


def test_a_commit_that_a_reader_blocks_is_not_saved_later(file):
    with Store(file, patience=0.05) as store, closing(sqlite3.connect(file)) as reader:
        reader.executescript("BEGIN; SELECT count(*) FROM attempts;")
        with pytest.raises(StoreError, match="locked"):
            store.append([attempt(98)])
        reader.rollback()
        store.append([attempt(99)])
        assert store.count("ada") == 51


def test_a_read_only_file_can_be_read(file):
    with Store(f"sqlite:///file:{file.as_posix()}?mode=ro&uri=true") as store:
        assert store.count("ada") == 50
        with pytest.raises(StoreError, match=r"read-only.*--db"):
            store.append([attempt(99)])


def test_a_read_only_server_can_be_read(postgres_url):
    Store(postgres_url).close()
    with Store(postgres_url + "%20-cdefault_transaction_read_only%3Don") as store:
        assert store.count("ada") == 0
        with pytest.raises(StoreError, match="read-only"):
            store.append([attempt()])


def test_a_full_disk_loses_nothing(file):
    with Store(file) as store:
        event.listen(
            store.database.engine,
            "checkout",
            lambda connection, *_: connection.execute("PRAGMA max_page_count = 1"),
        )
        with pytest.raises(StoreError, match=r"full.*Free some space"):
            store.append([attempt(99, text="x" * 50_000)])
        assert store.count("ada") == 50


@pytest.mark.parametrize(
    "damage",
    [
        lambda _: b"\n",
        lambda _: b"my notes on radiation\n" * 100,
        lambda content: content[: len(content) // 2],
        lambda content: content[:4096] + b"\xff" * (len(content) - 4096),
        lambda content: content.replace(b'{"R"', b'["R"'),
        lambda content: content.replace(b"7,42", b"\xff\xfe42"),
    ],
    ids=["one byte", "text", "cut short", "pages", "a value", "an encoding"],
)
def test_a_damaged_file_is_left_alone(file, damage):
    file.write_bytes(damage(file.read_bytes()))
    assert_refused_untouched(file, r"damaged.*Restore a backup")


@pytest.mark.parametrize(
    "table", ["recipes (name)", "attempts (x)", "alembic_version (version_num)"]
)
def test_another_programs_file_is_left_alone(tmp_path, table):
    execute(tmp_path / "other.db", f"CREATE TABLE {table}")
    assert_refused_untouched(tmp_path / "other.db", "another program")


def test_a_newer_file_is_left_alone(file):
    execute(file, "UPDATE alembic_version SET version_num = 'heatquiz_9999'")
    assert_refused_untouched(file, r"newer version.*Upgrade")


def test_a_place_that_cannot_hold_a_database(file):
    for place in (file.parent, file / "below.db"):
        with pytest.raises(StoreError, match="cannot be opened"):
            Store(place)


@pytest.mark.parametrize(
    "address",
    [
        "postgresql://ada:sesame@127.0.0.1:port/class",
        "postgresql://ada:open@sesame@127.0.0.1/class",
        "postgresql://127.0.0.1:1/class?password=open@sesame",
        "postgresql:/ada:sesame@127.0.0.1/class",
        "postgresql//ada:sesame@127.0.0.1/class",
        "host=127.0.0.1 password=sesame",
        "mysql://ada:sesame@127.0.0.1/class",
        "sqlite://ada:sesame@127.0.0.1/class",
    ],
)
def test_a_mistyped_address_does_not_show_its_password(address):
    with pytest.raises(StoreError) as caught:
        Store(address)
    assert "sesame" not in str(caught.value)


def test_a_refused_login_does_not_show_its_password(postgres_url):
    url = make_url(postgres_url).set(password="sesame", database="absent")
    with pytest.raises(StoreError, match="Check the address") as caught:
        Store(url.render_as_string(hide_password=False))
    assert "sesame" not in str(caught.value)


def test_a_missing_driver_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(StoreError, match=r"pip install.*\[postgres\]"):
        Store("postgresql://ada:sesame@127.0.0.1:1/class")
