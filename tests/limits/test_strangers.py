"""Text from a stranger stays text, and a stranger's file opens no other."""

import json
import os
import re
from html.parser import HTMLParser
from pathlib import Path
from random import Random
from xml.etree import ElementTree

import pytest

from heatquiz.exercise.bank import Bank
from heatquiz.store.log import Store
from heatquiz.trainer.trainer import Trainer
from heatquiz.tui.app import HeatQuizApp
from tests.cli.running import run
from tests.limits import mutating
from tests.limits.fuzzing import CONTROL, KEPT, command
from tests.limits.sizes import part, template, toml
from tests.tui.user import using

pytestmark = pytest.mark.usefixtures("small_bank")

MARKUP = "[/]<evil>]]>\"'&"
ESCAPES = "\x1b[2J\x1b]0;t\x07\x9b1m\u202e"
EVIL = MARKUP + ESCAPES


def every_text(text):
    """A template that has `text` wherever an author may write prose."""
    asked = {"ask": text, "hints": [text], "remark": text}
    options = [{"text": text, "feedback": text}, {"text": f"Or {text}", "correct": True}]
    axis = {"label": text, "from": 0, "to": 1}
    sketch = {"x_label": text, "y_label": text, "stretch": [{"label": text, "to": 1}]}
    flows = {"body": "a", "names": {"b": text, "irradiation": text}, "heat": text}
    labelled = [{"label": text, "x": 0.5}]
    return template(
        title=text,
        text=f"{text} {{x:name}}",
        given={"x": {"choices": [1, 2], "names": [text, text], "label": text}},
        let={"y": {"value": "2*x", "label": text}},
        surface={
            "a": {"area": 1, "emissivity": 0.5, "heat": 50, "irradiation": 10, "sees": ["b"]},
            "b": {"surroundings": True, "temperature": 300},
        },
        shape=[{"kind": "line", "points": [[0, 0], [1, 1]], "label": text}],
        plot=[
            {"title": text, "x": axis | {"name": "z"}, "y": axis, "mark": labelled}
            | {"curve": [{"y": "z", "label": text}], "band": [{"label": text, "to": 0.2}]}
            | {"data": [{"x": [0.1], "y": [0.3], "label": text}]}
        ],
        part=[
            part("y", mistake=[{"id": "m", "answer": 9, "feedback": text}]) | asked,
            {"id": "c", "kind": "choice", "option": options} | asked,
            {"id": "f", "kind": "flows"} | flows | asked,
            {"id": "s", "kind": "sketch", "x": "z", "curve": [{"label": text, "value": "z"}]}
            | sketch
            | asked,
        ],
    )


def write(name, tables):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(toml(tables), encoding="utf-8")
    return name


def week(reference, **keys):
    return write(
        "week.toml", {"format": 1, "id": "w", "exercise": [{"template": reference}]} | keys
    )


def tags_of(page):
    found = set()
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, _: found.add(tag)
    parser.feed(page)
    return found


def test_no_command_passes_on_escapes_or_markup(tmp_path):
    file = week(write("bank/t.toml", every_text(EVIL)), id=MARKUP, title=EVIL)
    write("bank/course-map.toml", {"station": [{"topic": EVIL, "title": EVIL, "summary": EVIL}]})
    Path("roster.csv").write_text(f'id,name\nada,"{EVIL.replace(chr(34), "")}"\n', encoding="utf-8")
    typed = f"9\n{EVIL}\n:calc {EVIL}\n:{EVIL}\n" + ":hint\n:figure\n:giveup\n" * 4 + ":history\n"
    for words in (
        ["show", "big", "--solution"],
        ["show", "big", "--solution", "--json"],
        ["list"],
        ["assignment", file, "--plain"],
        ["stats"],
        ["export"],
        ["grade", "big", "--answer", "p=9", "--answer", f"s={EVIL}"],
    ):
        assert "<evil>" in command(tmp_path, "--bank", "bank", *words, typed=typed), words
    command(tmp_path, "hand-in", file, "-o", "in.json")
    handed_in = json.loads(Path("in.json").read_bytes()) | {"student": MARKUP}
    handed_in["exercises"][0]["answers"].insert(0, {"part": "c", "text": EVIL})
    Path("in.json").write_text(json.dumps(handed_in), encoding="utf-8")
    for words in (["collect", "in.json"], ["report"], ["gradebook", "--roster", "roster.csv"]):
        assert "<evil>" in command(tmp_path, words[0], file, *words[1:]), words

    command(tmp_path, "report", file, "-o", "report.html")
    command(tmp_path, "worksheet", file, "--roster", "roster.csv", "-o", "sheets.html")
    command(tmp_path, "export-questions", file, "-o", "quiz.xml")
    pages = [page.read_text(encoding="utf-8") for page in tmp_path.glob("*.html")]
    assert len(pages) == 3
    quiz = ElementTree.parse("quiz.xml")
    pages.append("".join(each.findtext("text") for each in quiz.iterfind(".//*[@format='html']")))
    for page in pages:
        assert "&lt;evil&gt;" in page
        assert "evil" not in tags_of(page)
        assert not CONTROL.search(page)
    assert "evil" not in tags_of("".join(each.findtext("text") for each in quiz.iter("name")))


def test_no_error_passes_on_escapes(tmp_path):
    tables = every_text("plain")
    for holder, key in list(mutating.places(tables)):
        if isinstance(old := holder[key], str) and old != "plain":
            holder[key] = old + ESCAPES
            assert command(tmp_path, "check", write("t.toml", tables), "--variants", 1)
            holder[key] = old
    for name in ("given", "let", "surface", "view", ESCAPES):
        assert "error" in command(tmp_path, "check", write("t.toml", tables | {name: {ESCAPES: 1}}))


async def test_the_app_shows_markup_as_it_was_written(tmp_path):
    write("bank/t.toml", every_text(EVIL))
    with Store(tmp_path / "progress.db") as store:
        trainer = Trainer(store, Bank(["bank"], bundled=False), MARKUP, random=Random(1))
        app = HeatQuizApp(lambda: trainer, lambda _: trainer.practice("big", seed=1))
        async with using(app, (120, 40)) as user:
            await user.answer(MARKUP)
            visits = [("ctrl+o", [MARKUP], "enter"), ("escape", "ctrl+f"), ("escape", "ctrl+t")]
            parts = [("ctrl+g", "ctrl+g"), ("enter",)] * 3
            for keys in (*visits, *parts):
                await user.press(*keys)
                assert not CONTROL.search("".join(user.rows))
                assert "[/]<evil>" in user.sees, keys


@pytest.mark.parametrize("reference", ["private.toml", "./private", "private", "//host/t.toml"])
def test_an_assignment_quotes_nothing_from_a_file_that_is_no_template(reference):
    for name in ("private.toml", "private"):
        Path(name).write_text(
            'hunter2 = 1\nformat = "a"\nid = "x"\ntext = "{hunter2}"\n', encoding="utf-8"
        )
    said = run("assignment", week(reference), "--plain", status=1).output
    assert re.search("not a template|ends in .toml|no template|another machine", said)
    assert "hunter2" not in said


def test_an_imported_attempt_cannot_name_a_file():
    log = json.loads((KEPT / "export.json").read_bytes())
    log["attempts"][0]["template_id"] = "../private.toml"
    Path("log.json").write_text(json.dumps(log), encoding="utf-8")
    assert "Nothing was imported" in run("import", "log.json", status=1).stderr


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes and links")
def test_pipes_links_and_odd_names_in_a_folder(tmp_path):
    write(f"bank/{ESCAPES}.toml", template())
    write(f"bank/b{ESCAPES}.toml", template(stars=10**18))
    os.mkfifo("bank/pipe.toml")
    os.mkfifo("bank/course-map.toml")
    for name, target in (("loop.toml", "loop.toml"), ("up", ".."), ("zero.toml", "/dev/zero")):
        Path("bank", name).symlink_to(target)
    listed = command(tmp_path, "--bank", "bank", "list")
    assert "Big" in listed
    assert listed.count("not a regular file") == 2
    assert "loop.toml" in command(tmp_path, "check", "bank", "--variants", 1)
    assert "a link is not followed" in command(tmp_path, "collect", week("sample-cupola"), "bank")
