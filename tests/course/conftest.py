from tests.store.databases import location, postgres_url, store  # noqa: F401
