import json
import re
import shlex
import tomllib
from pathlib import Path

import jsonschema
import pytest
from click.testing import CliRunner

from heatquiz.cli import main
from heatquiz.course.starters import KINDS
from heatquiz.resources import DATA, QUESTION_BANK
from heatquiz.store.log import Store
from tests.cli.running import manual

TESTS = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    (tmp_path / "course").mkdir()
    monkeypatch.chdir(tmp_path / "course")


def heatquiz(*arguments):
    return CliRunner().invoke(main, arguments)


@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_is_commented_and_passes_the_check(kind):
    assert heatquiz("new", "week 1/first try", "--kind", kind).exit_code == 0
    text = Path("week 1/first try.toml").read_text(encoding="utf-8")
    assert text.startswith("# ")
    assert tomllib.loads(text)["id"] == "first-try"
    result = heatquiz("check", "week 1", "--strict", "--variants", "40")
    assert result.exit_code == 0, result.output


def test_new_suggests_commands_that_can_be_copied():
    assert 'heatquiz check "my oven.toml"' in heatquiz("new", "my oven").stdout


def test_new_overwrites_nothing():
    Path("my-choice.toml").write_text("mine", encoding="utf-8")
    result = heatquiz("new", "choice")
    assert (result.exit_code, "exists" in result.stderr) == (1, True)
    assert Path("my-choice.toml").read_text(encoding="utf-8") == "mine"


def test_the_five_samples_have_no_error():
    result = heatquiz("check", str(TESTS / "samples"), "--json", "--variants", "50")
    assert (result.exit_code, json.loads(result.stdout)["errors"]) == (0, [])


def test_a_failed_check_ends_with_status_1():
    result = heatquiz("check", "missing.toml", "--json")
    (error,) = json.loads(result.stdout)["errors"]
    assert (result.exit_code, error["file"], error["code"]) == (1, "missing.toml", "file")
    assert heatquiz("check", ".").exit_code == 1


def test_the_schema_takes_sound_templates_and_refuses_a_misspelt_key():
    schema = json.loads(heatquiz("schema").stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for path in (*QUESTION_BANK.rglob("*.toml"), *(TESTS / "samples").glob("*.toml")):
        errors = validator.iter_errors(tomllib.loads(path.read_text(encoding="utf-8")))
        assert [error.message for error in errors] == [], path
    text = (DATA / "starters" / "scene.toml").read_text(encoding="utf-8")
    for old, new in (("emissivity =", "emisivity ="), ('ask = "', '# "'), ("stars = 2", "")):
        assert not validator.is_valid(tomllib.loads(text.replace(old, new)))


def test_the_schema_goes_to_a_file_or_a_dash_but_never_over_a_database():
    assert "properties" in json.loads(heatquiz("schema", "-o", "-").stdout)
    Store("progress.db").close()
    before = Path("progress.db").read_bytes()
    assert heatquiz("schema", "-o", "progress.db").exit_code == 1
    assert Path("progress.db").read_bytes() == before


def test_the_tutorial_works_as_written():
    page = manual("authoring.md")
    rod, printed = Path("rod.toml"), []
    for language, block in re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL):
        lines = block.splitlines()
        if language == "console":
            results = [heatquiz(*shlex.split(line)[2:]) for line in lines]
            assert [result.exit_code for result in results] == [0] * len(lines), block
            printed += [result.stdout for result in results]
            continue
        text = rod.read_text(encoding="utf-8")
        if language == "diff":
            for old, new in zip(lines[::2], lines[1::2], strict=True):
                assert text.count(f"{old[1:]}\n") == 1, old
                text = text.replace(f"{old[1:]}\n", f"{new[1:]}\n")
        rod.write_text(text + block if language == "toml" else text, encoding="utf-8")
    _, _, right, wrong, checked, listed, _ = printed
    assert "correct" in right.lower()
    assert "reflect" in wrong.lower()
    assert "0 errors, 0 warnings" in checked
    assert "rod" in listed
