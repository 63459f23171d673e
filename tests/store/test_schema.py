import shutil
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect

from heatquiz.store.address import read_address
from heatquiz.store.database import Database
from heatquiz.store.errors import StoreError
from heatquiz.store.log import Store
from heatquiz.store.schema import MIGRATIONS, make_current, revisions, upgrade
from heatquiz.store.tables import metadata
from tests.store.attempts import attempt

NEXT_REVISION = """
import sqlalchemy
from alembic import op

revision, down_revision = "heatquiz_9000", "{head}"

def upgrade():
    op.add_column("attempts", sqlalchemy.Column("mood", sqlalchemy.Text))
    op.execute("UPDATE attempts SET text = 'migrated'")
    {last_step}
"""


def later_migrations(tmp_path, last_step="pass"):
    folder = shutil.copytree(MIGRATIONS, tmp_path / "100% later")
    source = NEXT_REVISION.format(head=revisions(MIGRATIONS)[-1], last_step=last_step)
    (folder / "versions" / "heatquiz_9000.py").write_text(source, encoding="utf-8")
    return folder


def typed_texts(store, table):
    with store.database.reading() as connection:
        return connection.exec_driver_sql(f"SELECT text FROM {table}").scalars().all()


def test_the_migrations_build_the_tables_that_a_new_database_has(location):
    with closing(Database(read_address(location))) as database, database.writing() as connection:
        upgrade(connection, MIGRATIONS)
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []
    with Store(location) as store:
        assert store.append([attempt()]) == 1


def test_a_migration_makes_a_backup_first(store, location, tmp_path):
    store.append([attempt()])
    make_current(store.database, later_migrations(tmp_path))
    assert typed_texts(store, "attempts") == ["migrated"]
    if store.database.address.is_sqlite:
        (backup,) = tmp_path.glob("progress.db.backup_*")
        with Store(backup) as earlier:
            assert list(earlier.log("ada")) == [attempt()]
    else:
        tables = inspect(store.database.engine).get_table_names()
        (backup,) = (name for name in tables if name.endswith("_attempts"))
        assert typed_texts(store, backup) == [attempt().text]
    with pytest.raises(StoreError, match="newer version"):
        Store(location)


def test_a_failed_migration_changes_nothing(store, location, tmp_path):
    store.append([attempt()])
    with pytest.raises(StoreError):
        make_current(store.database, later_migrations(tmp_path, 'op.execute("DROP TABLE absent")'))
    with Store(location) as reopened, reopened.database.reading() as connection:
        assert list(reopened.log("ada")) == [attempt()]
        assert "mood" not in [c["name"] for c in inspect(connection).get_columns("attempts")]


def test_a_server_may_hold_other_tables_but_none_of_our_names(postgres_url):
    with closing(Database(read_address(postgres_url))) as database:
        with database.writing() as connection:
            connection.exec_driver_sql("CREATE TABLE marks (x int)")
        with pytest.raises(StoreError, match="another program"):
            make_current(database)
        with database.writing() as connection:
            connection.exec_driver_sql("ALTER TABLE marks RENAME TO exam_marks")
    with Store(postgres_url) as store:
        assert store.append([attempt()]) == 1
