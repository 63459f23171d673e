"""Creates a new database, upgrades an old one after a backup, and refuses any other."""

import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

from sqlalchemy import Column, Connection, MetaData, String, Table, inspect, select

from heatquiz.store import errors
from heatquiz.store.address import Address
from heatquiz.store.database import Database
from heatquiz.store.tables import metadata

MIGRATIONS = Path(__file__).parent / "migrations"
_PREFIX = "heatquiz_"
# Alembic's own table, spelled out so that the usual start does not have to import Alembic.
_version = Table("alembic_version", MetaData(), Column("version_num", String(32), primary_key=True))


def revisions(migrations: Path) -> list[str]:
    """Oldest first. A migration's file is named after its revision."""
    return sorted(file.stem for file in (migrations / "versions").glob(f"{_PREFIX}*.py"))


def is_set_up(address: Address, patience: float) -> bool:
    """Whether there is a database of ours, found out without creating anything."""
    try:
        if address.file:
            address.file.stat()
    except FileNotFoundError:
        return False
    except OSError:
        pass  # Opening it explains the fault.
    with closing(Database(address, patience)) as database, database.reading() as connection:
        return _stored_revision(database, connection, revisions(MIGRATIONS)) is not None


def make_current(database: Database, migrations: Path = MIGRATIONS) -> None:
    known = revisions(migrations)
    with database.reading() as connection:
        if _stored_revision(database, connection, known) == known[-1]:
            return
    with database.writing() as connection:
        # Another process may have done the work while this one waited for the lock.
        stored = _stored_revision(database, connection, known)
        if stored is None:
            metadata.create_all(connection, checkfirst=False)
            _version.create(connection)
            connection.execute(_version.insert().values(version_num=known[-1]))
        elif stored != known[-1]:
            _back_up(database, connection)
            upgrade(connection, migrations)


def upgrade(connection: Connection, migrations: Path) -> None:
    """Runs the missing migrations inside the transaction of `connection`."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(migrations).replace("%", "%%"))
    command.upgrade(config, "head")


def _stored_revision(database: Database, connection: Connection, known: list[str]) -> str | None:
    """The revision of a database that we may use; None where there is nothing of ours yet."""
    present = set(inspect(connection).get_table_names())
    ours = set(metadata.tables)
    if _version.name not in present:
        # A server's database may hold other tables beside ours; a file is ours alone.
        if present if database.address.is_sqlite else present & ours:
            raise database.refusal(errors.FOREIGN)
        return None
    stored = str(connection.scalar(select(_version.c.version_num)) or "")
    if stored in known:
        return stored
    if not stored and ours <= present:
        raise database.refusal(errors.DAMAGED)
    is_newer = stored.startswith(_PREFIX) or ours <= present
    raise database.refusal(errors.NEWER if is_newer else errors.FOREIGN)


def _back_up(database: Database, connection: Connection) -> None:
    stamp = datetime.now().strftime("%Y%m%d_%H%M%S")
    if database.address.is_sqlite:
        file = Path(connection.exec_driver_sql("PRAGMA database_list").all()[0].file)
        _copy_file(database, file, file.with_name(f"{file.name}.backup_{stamp}"))
        return
    for table in sorted({*metadata.tables, _version.name}):
        if inspect(connection).has_table(table):
            connection.exec_driver_sql(f"CREATE TABLE backup_{stamp}_{table} AS TABLE {table}")


def _copy_file(database: Database, file: Path, backup: Path) -> None:
    # A second connection may read while ours holds the write lock; a plain copy of the file
    # would release that lock when it closed its handle.
    try:
        backup.touch(mode=file.stat().st_mode & 0o777)
        with closing(sqlite3.connect(file)) as source, closing(sqlite3.connect(backup)) as copy:
            source.backup(copy)
    except (sqlite3.Error, OSError):
        if backup.is_file():
            backup.unlink()
        raise database.refusal(
            "needs an upgrade, but no backup could be written beside it. It was left as it is. "
            "Free some space and allow writing to its folder"
        ) from None
