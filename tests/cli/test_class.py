"""From an assignment to the gradebook, through the commands."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.cli.running import data, plate_keys, prose, rows, run
from tests.course.classroom import FLUX, POWER, TOO_LATE

pytestmark = pytest.mark.usefixtures("small_bank")


def work(student, *typed):
    return prose(run("--student", student, "assignment", "week.toml", "--plain", typed=typed))


def totals(location, *more):
    book = rows("--db", location, "gradebook", "week.toml", "--format", "csv", *more)
    return {row["student"]: (row["total"], row["possible"]) for row in book}


def test_a_week_of_a_class(room, location):
    room.edit("week.toml", "2027-02-01", "2997-02-01")
    work("ada", *plate_keys(room.variant("ada").values))
    work("bob", "1", "2", plate_keys(room.variant("bob").values)[1])
    for student in ("ada", "bob"):
        run("--student", student, "hand-in", "week.toml", "-o", f"inbox/{student}.json")
    assert "2 new hand-ins" in run("--db", location, "collect", "week.toml", "inbox").stdout
    assert "0 new hand-ins, 2 al" in run("--db", location, "collect", "week.toml", "inbox").stdout
    assert totals(location) == {"ada": ("8", "8"), "bob": ("6", "8")}

    Path("class.csv").write_text("Name;ID\nAda L;ADA\nCy;007\n", encoding="utf-16")
    result = run("--db", location, "gradebook", "week.toml", "--roster", "class.csv")
    assert result.stderr == "Missing, no hand-in (1): 007 (Cy)\nUnknown id (1): bob\n"
    assert "Mean 7.00" in run("--db", location, "report", "week.toml", "-o", "r.html").stdout
    assert "Mean 7.00" in Path("r.html").read_text(encoding="utf-8")


def test_tries_outlast_a_restart_and_no_key_shows_while_a_part_is_open(room):
    assert "2 tries left" in work("ada", "1")
    said = work("ada", "2", ":solution", ":history 1", ":score")
    assert "1 try left" in said and "No tries left" in said
    assert "Answer:" not in said and "answer: " not in said.replace("last answer: ", "")
    assert "seed" not in said
    said = work("ada", ":giveup", "3", ":goto 1 1", ":solution 1 1")
    assert "That part is closed" in said and said.count("Answer:") == 2
    assert [row["answer"] for row in rows("export")] == ["1", "2", ""]


def test_an_empty_hand_in_is_pointed_out(room):
    assert "It is empty" in run("--student", "a/b", "hand-in", "week.toml").stderr
    assert json.loads(Path("week-3-a_b.json").read_bytes())["student"] == "a/b"


def test_collect_names_each_bad_file_and_marks_the_rest(room, location):
    room.hand_in("ada", FLUX, POWER)
    room.hand_in("bob", FLUX, at=TOO_LATE)
    room.hand_in("cy", forge=lambda made: made.update(assignment="week-2"))
    room.hand_in("di", forge=lambda made: made.update(student="\x1b[2Jdi"))
    (room.inbox / "all.zip").write_bytes(b"PK\x03\x04\0\0")
    result = run("--db", location, "collect", "week.toml", "inbox", status=1)
    assert "bob: late" in result.stdout and "\x1b" not in result.output
    for cause in ("another assignment", "di.json: the hand-in is damaged", "unpack it"):
        assert cause in result.stderr
    assert totals(location) == {"ada": ("8", "8"), "bob": ("2", "8")}


def test_stale_marks_are_pointed_out_until_they_are_given_anew(room):
    room.hand_in("ada", FLUX, POWER)
    run("collect", "week.toml", "inbox")
    room.edit("plate.toml", '"E*A"', '"2*E*A"')
    assert "marks anew" in run("gradebook", "week.toml").stderr
    assert "another version" in run("collect", "week.toml").stdout
    assert run("gradebook", "week.toml").stderr == ""
    assert data("gradebook", "week.toml", "--format", "json")["students"][0]["total"] == 2


def test_a_title_is_kept_from_canvas_own_columns(room):
    room.edit("week.toml", "Black plates", "Final Score")
    room.hand_in("ada", FLUX)
    run("collect", "week.toml", "inbox")
    assert rows("gradebook", "week.toml", "--format", "canvas")[1]["final score"] == "2"


def test_worksheets_have_their_key_apart(room):
    run("worksheet", "week.toml", "--count", 3, "-o", "quiz.html")
    sheets, key = (Path(name).read_text("utf-8") for name in ("quiz.html", "quiz-key.html"))
    assert sheets.count("<article") == key.count("<article") == 3
    assert "accept" in key and "accept" not in sheets
    run("worksheet", "week.toml", "-o", "same.html", "--key", "same.html", status=2)


@pytest.mark.parametrize("source", ["week.toml", "shields", "plate.toml"])
def test_questions_come_from_an_assignment_a_topic_or_a_template(room, source):
    result = run("export-questions", source, "--variants", 3)
    quiz = ElementTree.fromstring(result.stdout_bytes)
    assert len(quiz.findall("question[@type='numerical']")) == 3 * 2
    assert ("Left out" in result.stderr) == (source == "shields")


def test_the_advice_on_handing_in_keeps_the_id(room):
    assert 'heatquiz hand-in week.toml --student "Li Wei"' in work("Li Wei", "1")
    said = run("hand-in", "week.toml").stderr
    assert "It is empty" in said and "has work on it by: Li Wei" in said


def test_the_advice_on_handing_in_works_where_the_command_is_not_on_the_path(room, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert "-m heatquiz hand-in week.toml" in work("ada", "1")


def test_another_letter_case_goes_on_with_the_same_work(room, location):
    def by(student, *command, **more):
        return run("--db", location, "--student", student, *command, **more)

    by("José", "assignment", "week.toml", "--plain", typed=["1"])
    assert "No tries left" in by("JOSÉ", "assignment", "week.toml", "--plain", typed=["2"]).stdout
    assert "2 answers" in by("josé", "hand-in", "week.toml").stdout


def test_full_marks_are_100_per_cent_however_the_points_round(room):
    room.edit("week.toml", "points = 8", "points = 0.333")
    room.hand_in("ada", FLUX, POWER)
    run("collect", "week.toml", "inbox")
    assert rows("gradebook", "week.toml")[0]["percent"] == "100"


@pytest.mark.parametrize(("stated", "cause"), [(2, "newer"), ("1", "damaged"), (None, "damaged")])
def test_only_a_later_format_asks_for_an_upgrade(room, stated, cause):
    room.hand_in("ada", FLUX, forge=lambda made: made.update(format=stated))
    assert cause in run("collect", "week.toml", "inbox", status=1).stderr
