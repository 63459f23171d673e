"""Finding templates in folders."""

import pytest

from heatquiz.exercise.bank import Bank
from heatquiz.exercise.faults import ChoiceError, TemplateError
from heatquiz.exercise.lessons import lesson
from tests.samples.loading import SAMPLES

PANE = (SAMPLES / "pane.toml").read_text(encoding="utf-8")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "deep").mkdir()
    (tmp_path / "deep/pane.toml").write_text(PANE, encoding="utf-16")
    return tmp_path


def test_a_folder_adds_to_the_bundled_bank(folder):
    bank = Bank([folder])
    assert {e.id for e in bank.entries} == {e.id for e in Bank().entries} | {"sample-pane"}
    assert bank.entry("sample-pane").kinds == ("formula", "number")
    assert bank.template("sample-pane").title == "A tinted pane in the sun"


def test_broken_and_repeated_files_are_named_and_stop_nothing(folder):
    (folder / "broken.toml").write_text("id = ", encoding="utf-8")
    (folder / "headless.toml").write_text("format = 1", encoding="utf-8")
    (folder / "deep/twin.toml").write_text(PANE, encoding="utf-8")
    (folder / "week.toml").write_text('format = 1\n[[exercise]]\ntemplate = "x"', encoding="utf-8")
    bank = Bank([folder, folder], bundled=False)
    assert [entry.id for entry in bank.entries] == ["sample-pane"]
    assert {error.source.name for error in bank.faults} == {
        "broken.toml",
        "headless.toml",
        "twin.toml",
    }


def test_the_index_agrees_with_the_loader(tmp_path):
    (tmp_path / "lessons").mkdir()
    (tmp_path / "lessons/week.3.md").write_text("# Week three", encoding="utf-8")
    (tmp_path / "seven.toml").write_text(
        """format = 1
        id = 7
        title = "Seven"
        topic = "week.3"
        stars = 1
        text = ""
        part = [{ id = "a", ask = "?", answer = 1 }]
        alternative = [{ part = [{ id = "b", kind = "formula", ask = "?", answer = "pi" }] }]""",
        encoding="utf-8",
    )
    bank = Bank([tmp_path], bundled=False)
    assert bank.entry("7").kinds == ("number", "formula")
    assert lesson(bank.template("7").topic, [tmp_path]).title == "Week three"


@pytest.mark.parametrize(
    "change",
    [
        ("stars = 1", "stars = true"),
        ("format = 1", "format = 1.0"),
        ("A tinted pane in the sun", " "),
    ],
)
def test_the_index_leaves_out_a_head_that_the_loader_refuses(tmp_path, change):
    (tmp_path / "pane.toml").write_text(PANE.replace(*change), encoding="utf-8")
    bank = Bank([tmp_path], bundled=False)
    assert (len(bank.entries), len(bank.faults)) == (0, 1)
    with pytest.raises(TemplateError, match=r"pane\.toml:\d: (stars|format|title): "):
        bank.template(tmp_path / "pane.toml")


def test_a_file_named_without_its_ending_is_suggested(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rod.toml").write_text(PANE, encoding="utf-8")
    with pytest.raises(ChoiceError, match=r"did you mean rod\.toml\?"):
        Bank(bundled=False).template("rod")


def test_an_assignment_is_not_taken_for_a_faulty_template(tmp_path):
    (tmp_path / "week.toml").write_text(
        'format = 1\n[[exercise]]\ntemplate = "x"', encoding="utf-8"
    )
    with pytest.raises(TemplateError) as caught:
        Bank(bundled=False).template(tmp_path / "week.toml")
    (fault,) = caught.value.faults
    assert "this is an assignment" in fault.message


def test_an_edit_is_seen_despite_the_caches(folder):
    assert Bank([folder], bundled=False).template("sample-pane").stars == 1
    (folder / "deep/pane.toml").write_text(PANE.replace("stars = 1", "stars = 2"), encoding="utf-8")
    bank = Bank([folder], bundled=False)
    assert bank.entries[0].stars == bank.template("sample-pane").stars == 2


@pytest.mark.parametrize("content", ["", "[]", '{"a": 1}', '{"a": [1]}'])
def test_a_damaged_cache_does_no_harm(folder, private_home, content):
    assert Bank([folder], bundled=False).entries
    (cache,) = (private_home / "cache").iterdir()
    cache.write_text(content, encoding="utf-8")
    assert [entry.id for entry in Bank([folder], bundled=False).entries] == ["sample-pane"]


def test_what_is_not_there_is_said_plainly(folder):
    with pytest.raises(ChoiceError, match="did you mean sample-pane"):
        Bank([folder], bundled=False).template("sample-pain")
    with pytest.raises(TemplateError, match=r"missing\.toml"):
        Bank().template(folder / "missing.toml")
    with pytest.raises(ChoiceError, match="not a folder"):
        Bank([folder / "nowhere"])
