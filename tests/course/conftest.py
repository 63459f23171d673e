import pytest

from tests.course.classroom import Classroom
from tests.store.databases import location, postgres_url, store  # noqa: F401


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path)
