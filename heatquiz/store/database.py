"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine, StaticPool, create_engine
from sqlalchemy.exc import DBAPIError

from heatquiz.files.text import one_line
from heatquiz.store import errors
from heatquiz.store.address import Address
from heatquiz.store.columns import DamagedValueError
from heatquiz.store.errors import StoreError

PATIENCE_SECONDS = 10.0
_WRITE_LOCK = int.from_bytes(b"HeatQuiz")
_SMALLEST_SQLITE_FILE = 512


class Database:
    """One database. Every failure leaves it as it was and raises `StoreError`."""

    def __init__(self, address: Address, patience: float = PATIENCE_SECONDS) -> None:
        self.address = address
        self._patience = patience
        if address.file:
            self._prepare_file(address.file)
        self.engine = self._sqlite_engine() if address.is_sqlite else self._postgres_engine()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """A transaction that sees one state of the database."""
        with self._connection() as connection:
            if self.address.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """A transaction that is on the disk when the block ends.

        Writers take turns, so rows become visible in the order of their numbers.
        """
        with self._connection() as connection:
            if self.address.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql(f"SET LOCAL lock_timeout = {self._patience * 1000:.0f}")
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
            yield connection
            try:
                connection.commit()
            except DBAPIError:
                # SQLite keeps the transaction, and its lock, after a commit that had to wait.
                if not connection.invalidated:
                    connection.connection.rollback()
                raise

    def close(self) -> None:
        self.engine.dispose()

    def refusal(self, fault: str) -> StoreError:
        return StoreError(f"The database {self.address.label} {fault}.")

    @contextmanager
    def _connection(self) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except DBAPIError as error:
            raise self.refusal(self._fault(error.orig or error)) from None
        except (DamagedValueError, UnicodeDecodeError):
            raise self.refusal(errors.DAMAGED) from None

    def _fault(self, error: BaseException) -> str:
        if fault := errors.known_fault(error):
            return fault
        if self.address.is_sqlite:
            return errors.DAMAGED
        said = one_line(self.address.without_password(str(error)).partition("\n")[0], 250)
        return f"cannot be used ({said}). Check the address, the login and that the server runs"

    def _prepare_file(self, file: Path) -> None:
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
            if not file.exists():
                return
            if not file.is_file():
                raise self.refusal(errors.UNREACHABLE)
            # SQLite takes a file of one byte for an empty database, and would write over it.
            if 0 < file.stat().st_size < _SMALLEST_SQLITE_FILE:
                raise self.refusal(errors.DAMAGED)
        except OSError:
            raise self.refusal(errors.UNREACHABLE) from None

    def _sqlite_engine(self) -> Engine:
        # The driver's own BEGIN comes too late to take the write lock or to cover DDL.
        options = {"isolation_level": None, "timeout": self._patience, "check_same_thread": False}
        pool = {} if self.address.url.database else {"poolclass": StaticPool}
        return create_engine(self.address.url, connect_args=options, **pool)

    def _postgres_engine(self) -> Engine:
        url = self.address.url
        options = {"connect_timeout": "10", "client_encoding": "utf8"}
        try:
            return create_engine(url.set(query={**options, **url.query}), pool_pre_ping=True)
        except ImportError:
            raise StoreError(
                "PostgreSQL needs the `postgres` extra. In HeatQuiz's folder, run "
                '`pip install ".[postgres]"`; or add its driver with '
                '`pip install "psycopg[binary]"`.'
            ) from None
