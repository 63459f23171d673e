"""Files that version 1.0 wrote. Every later version must read them: never write them anew."""

import json
import shutil
from pathlib import Path

import pytest

from tests.cli.running import ROOT, data, prose, rows, run

pytestmark = pytest.mark.usefixtures("small_bank")

TYPED = ["0,5", "1/4", "ε₁ σ A₁ T₁⁴ + ρ₁ Φ₃₁ Q₃", "", "56.1 kW", "0.836", "20.8 %", "0.25"]


@pytest.fixture(autouse=True)
def copies(tmp_path):
    shutil.copytree(ROOT / "tests" / "fixtures" / "format-1", tmp_path, dirs_exist_ok=True)


def total(database):
    (row,) = rows("--db", database, "gradebook", "assignment.toml")
    return row["student"], row["total"], row["possible"]


def test_the_database_has_its_log_and_its_marks():
    assert [row["answer"] for row in rows("--db", "progress.db", "export")] == TYPED
    assert data("--db", "progress.db", "stats", "--json")["right_answers"] == 6
    assert total("progress.db") == ("ada", "5", "8")


def test_unfinished_work_resumes_with_the_same_values_and_settings():
    old = ("--db", "progress.db", "--bank", ".")
    said = prose(run(*old, "practice", "--plain", typed=[":set"]))
    for expected in ("radius 3 m", "held at 200 °C", "Part 2 of 5", "notation radiosity"):
        assert expected in said
    said = prose(run(*old, "assignment", "assignment.toml", "--plain"))
    assert "held at 230 °C" in said and "Part 5 of 5" in said


def test_the_hand_in_is_marked_on_the_variants_that_the_student_saw(location):
    collected = run("--db", location, "collect", "assignment.toml", "hand-in.json")
    assert collected.stdout.count("\n") == 1, "there is no remark on other givens or versions"
    assert total(location) == ("ada", "5", "8")


def test_the_export_is_imported_whole(location):
    run("--db", location, "import", "export.json")
    before = json.loads(Path("export.json").read_bytes())["attempts"]
    after = data("--db", location, "export", "--format", "json")["attempts"]
    assert [attempt["text"] for attempt in before] == TYPED
    assert all(old.items() <= new.items() for old, new in zip(before, after, strict=True))


def test_the_history_outlives_its_templates():
    for template in ("cupola.toml", "coating.toml"):
        Path(template).unlink()
    said = prose(run("--db", "progress.db", "practice", "--plain", typed=[":history 2"]))
    assert "A selective coating, part 2: correct (20.8 %)" in said
    assert "cannot be resumed" in said and "Find its total emissivity." in said
