"""Fixtures that run a test on SQLite, and on PostgreSQL where a server is named."""

import os

import pytest
from sqlalchemy import make_url

from heatquiz.store.log import Store


@pytest.fixture
def postgres_url():
    """The server of HEATQUIZ_TEST_POSTGRES, with an empty schema that is dropped afterwards."""
    server = os.environ.get("HEATQUIZ_TEST_POSTGRES")
    if not server:
        pytest.skip("PostgreSQL is not tested: set HEATQUIZ_TEST_POSTGRES to a server's URL")
    import psycopg

    schema = f"test_{os.urandom(6).hex()}"
    url = make_url(server).update_query_dict({"options": f"-csearch_path={schema}"})
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE SCHEMA {schema}")
        yield url.render_as_string(hide_password=False)
        connection.execute(f"DROP SCHEMA {schema} CASCADE")


@pytest.fixture(params=["sqlite", "postgresql"])
def location(request, tmp_path):
    """What a user would give to --db."""
    if request.param == "sqlite":
        return str(tmp_path / "progress.db")
    return request.getfixturevalue("postgres_url")


@pytest.fixture
def store(location):
    with Store(location) as opened:
        yield opened
