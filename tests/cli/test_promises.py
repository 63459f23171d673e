"""Flags, JSON keys and columns of version 1.0. Each stays for good, and is in the manual.

Add to these lists, and never take from them.
"""

import json
import re
from pathlib import Path

import pytest

from heatquiz.cli import main
from tests.cli.running import data, manual, rows, run
from tests.course.classroom import FLUX, PLATE

pytestmark = pytest.mark.usefixtures("small_bank")

FLAGS = {
    "practice": "--seed --count --mode --plain",
    "lesson": "",
    "stats": "--json",
    "export": "--format -o --output",
    "import": "--as-me",
    "assignment": "--plain",
    "hand-in": "-o --output",
    "list": "--json",
    "show": "--seed --set --solution --json",
    "grade": "--seed --set --answer --json --batch",
    "collect": "--count-late",
    "gradebook": "--format --roster -o --output",
    "report": "-o --output --html",
    "worksheet": "--roster --count -o --output --key",
    "export-questions": "--variants -n -o --output",
    "new": "--kind",
    "preview": "--seed",
    "check": "--variants --strict --json",
    "schema": "-o --output",
}
SHARED_FLAGS = {"--db", "--student", "--bank", "--ascii"}

CHOICE = """
[[part]]
id = "colour"
kind = "choice"
ask = "It is"
option = [{ text = "black", correct = true }, { text = "white" }]
"""


def assert_promised(record, names, page):
    assert sorted(record) == sorted(names.split())
    assert [name for name in record if not re.search(f'[`"]{name}[`"]', manual(page))] == []


def test_each_command_has_its_flags_and_the_manual_has_them_beside_it():
    assert set(main.list_commands(None)) == set(FLAGS)
    assert {flag for each in main.params for flag in each.opts} == {*SHARED_FLAGS, "--version"}
    for name, flags in FLAGS.items():
        words = {word for each in main.get_command(None, name).params for word in each.opts}
        assert {word for word in words if word[0] == "-"} == {*flags.split(), *SHARED_FLAGS}
        stated = " ".join(re.findall(f"^\\| .*`{name}[ `].*", manual("commands.md"), re.M))
        assert stated, name
        assert set(flags.split()) - set(re.findall(r"-[\w-]+", stated)) <= {"--output"}, name


def test_the_variables_stand_for_the_options(room, monkeypatch):
    for name, value in {"DB": "own.db", "STUDENT": "bob", "BANK": ".", "ASCII": "1"}.items():
        assert f"`HEATQUIZ_{name}" in manual("commands.md")
        monkeypatch.setenv(f"HEATQUIZ_{name}", value)
    assert run("practice", "plate", "--plain", typed=["1"]).stdout.isascii()
    monkeypatch.delenv("HEATQUIZ_DB")
    assert [row["student"] for row in rows("--db", "own.db", "export")] == ["bob"]


def test_the_keys_of_exercises_and_verdicts():
    Path("plate.toml").write_text(PLATE + CHOICE, encoding="utf-8")
    shown = data("show", "plate.toml", "--json", "--solution")
    number, _, choice = shown["parts"]
    graded = data("grade", "plate.toml", "--answer", "flux=1", "--json")
    for record, names in (
        (data("list", "--json")[0], "id title topic stars kinds"),
        (shown, "id seed title text given parts"),
        (shown["given"]["T"], "value unit label"),
        (number, "id kind ask unit details value model_answer solution"),
        (choice, "id kind ask unit details options model_answer solution"),
        (choice["options"][0], "letter text"),
        (graded["parts"]["flux"], "status score read_as mistake follow_through feedback"),
    ):
        assert_promised(record, names, "commands.md")


def test_the_keys_of_a_check():
    checked = data("check", "absent.toml", "--json", status=1)
    assert_promised(checked, "ok files variants errors warnings", "authoring.md")
    assert_promised(checked["errors"][0], "file line level code message seed", "authoring.md")


def test_the_keys_of_progress(room):
    typed = ["1 kg", ":giveup", ":giveup"]
    run("--bank", ".", "practice", "plate", "--count", 1, "--plain", typed=typed)
    stats = data("--bank", ".", "stats", "--json")
    for record, names in (
        (
            stats,
            "student points level answers right_answers seconds run best_run streak best_streak "
            "solved_today daily_goal topics reviews mistakes badges days",
        ),
        (stats["topics"][0], "topic title stars solved templates due"),
        (stats["reviews"][0], "template due"),
        (stats["mistakes"][0], "id times"),
        (stats["days"][0], "date answers solved points"),
    ):
        assert_promised(record, names, "commands.md")
    log = data("export", "--format", "json")
    for record, names in (
        (log, "heatquiz format attempts"),
        (
            log["attempts"][0],
            "id student order template_id content_hash title topic stars seed values variant_key "
            "part_id part_number part_count kind ask text read_as status score mistake "
            "follow_through hints_used seconds time local_date utc_offset mode round_id "
            "sitting_id try_number try_limit assignment_id",
        ),
    ):
        assert_promised(record, names, "formats.md")
    columns = (
        "student time local_date topic template title stars seed part kind try answer read_as "
        "status score mistake follow_through hints seconds mode assignment given content_hash id"
    )
    header = list(rows("export")[0])
    assert_promised(header, columns, "formats.md")
    assert header == columns.split()


def test_the_keys_of_a_hand_in_and_a_gradebook(room):
    made = json.loads(room.hand_in("ada", FLUX).read_bytes())
    for record, names in (
        (made, "heatquiz format assignment student handed_in exercises"),
        (made["exercises"][0], "template repeat content_hash given answers"),
        (made["exercises"][0]["answers"][0], "part text"),
    ):
        assert_promised(record, names, "formats.md")
    run("collect", "week.toml", "inbox")
    book = data("gradebook", "week.toml", "--format", "json")
    (student,) = book["students"]
    for record, names in (
        (book, "heatquiz format assignment title possible students missing unknown"),
        (student, "student name total possible percent status handed_in late parts"),
        (student["parts"][0], "exercise template part score possible status tries answer mistakes"),
    ):
        assert_promised(record, names, "commands.md")
