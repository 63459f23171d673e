"""Reads `--db`: a path or a URL, whose password must never reach a message."""

import re
from dataclasses import field
from pathlib import Path

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from heatquiz.files.text import one_line
from heatquiz.records import record
from heatquiz.resources import expanded, user_folder
from heatquiz.store.errors import StoreError

DEFAULT_FILE = "progress.db"
_HOLDS_A_PASSWORD = re.compile(r":[^\\/].*@|password\s*=", re.IGNORECASE)
_MALFORMED = (
    "The database address cannot be read. Give a file's path, or a URL such as "
    "postgresql://USER:PASSWORD@HOST/DATABASE, with %40 for each @ in the password."
)


@record
class Address:
    url: URL = field(repr=False)
    label: str
    """What messages call this database."""
    file: Path | None = None

    @property
    def is_sqlite(self) -> bool:
        return self.url.get_backend_name() == "sqlite"

    def in_memory(self) -> "Address":
        """Of an empty database that bears this one's label and leaves no trace."""
        return Address(URL.create("sqlite"), self.label)

    def without_password(self, message: str) -> str:
        secrets = [self.url.password or ""]
        for key, values in self.url.normalized_query.items():
            if "password" in key.lower():
                secrets += values
        for secret in filter(None, secrets):
            message = message.replace(secret, "***")
        return message


def read_address(location: str | Path | None) -> Address:
    """The database that `location` names; with none, the user's own file."""
    if not location:
        return _file_address(user_folder() / DEFAULT_FILE)
    text = str(location)
    if "://" in text:
        return _url_address(_parsed(text.strip()))
    if _HOLDS_A_PASSWORD.search(text):
        raise StoreError(_MALFORMED)
    return _url_address(URL.create("sqlite", database=text))


def _parsed(text: str) -> URL:
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        raise StoreError(_MALFORMED) from None
    # A stray @ moves a piece of the password into the fields that messages show.
    if url.get_backend_name() != "sqlite" and (
        "@" in f"{url.host}{url.database}" or "password=" in f"{url.username}{url.password}"
    ):
        raise StoreError(_MALFORMED)
    return url


def _url_address(url: URL) -> Address:
    backend = url.get_backend_name().lower()
    if backend in ("postgres", "postgresql"):
        shown = URL.create("postgresql", host=url.host, port=url.port, database=url.database)
        return Address(url.set(drivername="postgresql+psycopg"), one_line(str(shown), 200))
    if backend != "sqlite":
        raise StoreError(
            "HeatQuiz works with SQLite and PostgreSQL. Give --db a file's path, "
            "or a URL that starts with postgresql://."
        )
    if url.host or url.username or url.password:
        raise StoreError("Give --db the path of the SQLite file, or sqlite:///PATH.")
    if url.database in (None, "", ":memory:"):
        return Address(URL.create("sqlite"), "in memory")
    if "uri" in url.query:
        return Address(url.set(drivername="sqlite"), one_line(str(url.database), 500))
    return _file_address(Path(str(url.database)))


def _file_address(path: Path) -> Address:
    path = expanded(path).absolute()
    return Address(URL.create("sqlite", database=str(path)), one_line(str(path), 500), path)
