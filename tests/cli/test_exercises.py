"""`list`, `show` and `grade`."""

import json

import pytest

from tests.cli.running import SAMPLES, data, run
from tests.course.classroom import PLATE, SIGMA

pytestmark = pytest.mark.usefixtures("small_bank")

CUPOLA = ["sample-cupola", *(f"--set={v}" for v in ("R=3", "T_1=150", "eps_1=0.6", "eps_3=0.5"))]
PLATE_AT_400_K = ["plate.toml", "--set", "T=126.85", "--set", "A=2"]


def test_list_has_the_promised_fields_and_goes_past_a_broken_file(room):
    (room.folder / "broken.toml").write_text("id = ", encoding="utf-8")
    result = run("--bank", room.folder, "list", "--json")
    listed = {entry["id"]: entry for entry in json.loads(result.stdout)}
    assert len(listed) == 6
    assert listed["plate"] == {
        "id": "plate",
        "title": "A <hot> plate",
        "topic": "blackbody",
        "stars": 1,
        "kinds": ["number", "number"],
    }
    assert "broken.toml:1" in result.stderr


def test_the_bank_can_be_named_in_three_ways(room, monkeypatch):
    assert "plate " not in run("list", "shields").stdout.replace("two plates", "")
    assert "A <hot> plate" in run("list", "--bank", room.folder).stdout
    monkeypatch.setenv("HEATQUIZ_BANK", str(room.folder))
    assert "A <hot> plate" in run("list", "blackbody").stdout


def test_show_gives_the_key_only_when_asked(room):
    hidden = data("show", *PLATE_AT_400_K, "--seed", 7, "--json")
    assert (hidden["id"], hidden["seed"]) == ("plate", 7)
    assert hidden["given"]["T"] == {"value": 126.85, "unit": "°C", "label": "Temperature"}
    assert not {"value", "model_answer", "solution"} & set(hidden["parts"][1])

    power = data("show", *PLATE_AT_400_K, "--json", "--solution")["parts"][1]
    assert (power["id"], power["kind"], power["unit"]) == ("power", "number", "kW")
    assert power["value"] == pytest.approx(SIGMA * 400**4 * 2 / 1000, rel=1e-9)
    assert power["solution"] and all(isinstance(step, str) for step in power["solution"])
    assert "2.903" not in run("show", *PLATE_AT_400_K).stdout
    assert "Answer: 2.903 kW" in run("show", *PLATE_AT_400_K, "--solution").stdout


@pytest.mark.parametrize("file", sorted(SAMPLES.glob("*.toml")), ids=lambda file: file.stem)
def test_what_show_calls_the_model_answer_earns_full_marks(file):
    parts = data("show", file, "--json", "--solution")["parts"]
    answers = [f"--answer={part['id']}={part['model_answer']}" for part in parts]
    marked = data("grade", file, *answers, "--json")["parts"]
    assert [each["score"] for each in marked.values()] == [1] * len(parts)


def test_show_draws_the_figure_on_any_console():
    assert any("⠁" <= sign <= "⣿" for sign in run("show", *CUPOLA).stdout)
    for result in (run("--ascii", "show", *CUPOLA), run("show", *CUPOLA, charset="cp437")):
        assert result.stdout_bytes.isascii()
        assert "eps_1" in result.stdout and "schematic" in result.stdout
    old_console = data("show", *CUPOLA, "--json", charset="ascii")
    assert old_console["given"]["T_1"]["unit"] == "°C"


def test_a_template_cannot_command_the_terminal(tmp_path):
    evil = r"\u001b[2J\u001b]0;title\u0007\u009b31m\u202e"
    text = PLATE
    for word in ("<hot>", "A black", "Temperature", "What flux"):
        text = text.replace(word, word + evil)
    (tmp_path / "evil.toml").write_text(text, encoding="utf-8")
    for words in (
        ["list"],
        ["show", "plate", "--solution"],
        ["show", "plate", "--solution", "--json"],
        ["grade", "plate", "--answer", "flux=\x1b[2J"],
        ["practice", "plate", "--plain"],
    ):
        output = run("--bank", tmp_path, *words, typed=["1\x1b[2J", ":giveup"]).output
        assert "plate" in output or "flux" in output
        assert not set(output) & set("\x1b\x07\x9b\u202e")


def test_grade_follows_through_in_the_order_of_the_parts_and_stores_nothing(room, private_home):
    answers = ["--answer", "power=2 kW", "--answer", "flux=1000"]
    marked = data("grade", *PLATE_AT_400_K, *answers, "--json")["parts"]
    assert (marked["flux"]["status"], marked["flux"]["score"]) == ("wrong", 0)
    assert marked["power"] | {"feedback": ""} == {
        "status": "correct",
        "score": 1.0,
        "read_as": "2 kW",
        "mistake": None,
        "follow_through": True,
        "feedback": "",
    }
    assert "flux: wrong" in run("grade", *PLATE_AT_400_K, *answers).stdout
    assert not list(private_home.glob("*.db"))


def test_a_batch_gives_a_result_a_line_and_goes_on_past_bad_ones(room):
    good = {"template": "plate.toml", "set": {"T": 126.85}, "answers": {"flux": "1452 W/m²"}}
    changes = [
        {"template": "nothing"},
        {"template": 3},
        {"seed": "one"},
        {"set": {"T": "hot"}},
        {"set": {"X": 1}},
        {"set": [1]},
        {"answers": {"nothing": "1"}},
        {"answers": {"flux": ["1"]}},
        {"answers": None},
    ]
    bad = [json.dumps(good | change).encode() for change in changes]
    bad += [b"{", b"[1]", b"\xff", b"[" * 100_000, b" " * 3_000_000 + b"x"]
    first = json.dumps(good, ensure_ascii=False).encode("utf-8-sig")
    last = json.dumps(good | {"answers": {"flux": 1452}, "note": "ignored"}).encode()
    result = run("grade", "--batch", typed=b"\r\n".join([first, b"", *bad, last]))
    replies = [json.loads(line) for line in result.stdout.splitlines()]
    assert [list(reply) for reply in replies] == [["parts"], *[["error"]] * len(bad), ["parts"]]
    assert {replies[end]["parts"]["flux"]["status"] for end in (0, -1)} == {"correct"}
    assert "fault" not in result.stdout


def test_lessons_and_tables_can_be_printed():
    assert {"shields", "bands"} <= set(run("lesson").stdout.split())
    page = run("lesson", "shields").stdout
    assert page.startswith("Radiation shields\n") and "**" not in page
    # Half of a black body's emission lies below 4107 µm K.
    table = dict(line.split() for line in run("lesson", "bands").stdout.splitlines()[1:])
    assert float(table["4000"]) < 0.5 < float(table["4200"])
