"""`stats`, `export` and `import`."""

import errno
from pathlib import Path

import openpyxl
import pytest

from tests.cli.running import data, plate_keys, rows, run

pytestmark = pytest.mark.usefixtures("small_bank")


@pytest.fixture(autouse=True)
def practised(room, small_bank):
    given = data("show", "plate.toml", "--json")["given"]
    flux, _ = plate_keys({name: row["value"] for name, row in given.items()})
    run("practice", "plate.toml", "--seed", 1, "--plain", typed=["-5", flux])


def test_stats_count_one_students_answers():
    mine = data("stats", "--json")
    assert (mine["student"], mine["answers"], mine["right_answers"]) == ("ada", 2, 1)
    assert "Answers: 2, of which 1 right" in run("stats").stdout
    assert data("stats", "--json", "--student", "bob")["answers"] == 0


def test_the_ending_of_the_file_chooses_the_format():
    run("export", "-o", "log.xlsx")
    header, first, _ = openpyxl.load_workbook("log.xlsx").active.values
    assert first[header.index("answer")] == "-5"
    assert rows("export", "--format", "csv")[0]["answer"] == "'-5"


def test_a_log_moves_to_another_database_once(location):
    run("export", "--format", "json", "-o", "log")
    assert "Imported 2 attempts" in run("--db", location, "import", "log").stdout
    assert "Imported 0 attempts; 2 already" in run("--db", location, "import", "log").stdout
    assert data("--db", location, "stats", "--json") == data("stats", "--json")


def test_a_log_under_another_login_is_pointed_out():
    run("export", "-o", "log.json")
    assert "--as-me" in run("--student", "a.l", "import", "log.json").stderr
    run("--student", "a.l", "import", "log.json", "--as-me")
    assert [row["student"] for row in rows("--student", "a.l", "export")] == ["a.l"] * 2


@pytest.mark.parametrize(
    ("failure", "status"), [(OSError(errno.ENOSPC, "No space left"), 1), (KeyboardInterrupt, 130)]
)
def test_a_failed_export_leaves_the_earlier_file(monkeypatch, failure, status):
    def fail(descriptor):
        raise failure

    Path("log.csv").write_bytes(b"earlier")
    files = set(Path().iterdir())
    monkeypatch.setattr("os.fsync", fail)
    assert "Wrote" not in run("export", "-o", "log.csv", status=status).output
    assert (Path("log.csv").read_bytes(), set(Path().iterdir())) == (b"earlier", files)
