import pytest

from tests.cli.running import SAMPLES
from tests.course.conftest import room  # noqa: F401
from tests.store.databases import location, postgres_url  # noqa: F401


@pytest.fixture
def small_bank(tmp_path, monkeypatch):
    """Commands run in an empty folder, as ada, with the samples in place of the bundled bank."""
    monkeypatch.setattr("heatquiz.exercise.bank.QUESTION_BANK", SAMPLES)
    monkeypatch.setenv("HEATQUIZ_STUDENT", "ada")
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("HEATQUIZ_ASCII", raising=False)
    monkeypatch.delenv("HEATQUIZ_DEBUG", raising=False)
    monkeypatch.chdir(tmp_path)
