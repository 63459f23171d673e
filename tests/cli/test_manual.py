"""The manual's examples, run on the bundled bank."""

import csv
import re
import shlex
from pathlib import Path

from heatquiz.cli.line_mode.commands import COMMANDS
from heatquiz.course.assignment import load_assignment
from heatquiz.exercise.bank import Bank
from tests.cli.running import data, manual, run


def right_answers(file, student):
    for task in load_assignment(Path(file), Bank()).tasks(student):
        shown = data("show", task.template, "--seed", task.seed, "--json", "--solution")
        yield from (part["model_answer"] for part in shown["parts"])


def test_the_guide_to_a_class_works_as_written(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    guide = manual("class.md")
    for name, content in re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)```", guide, re.M | re.S):
        Path(name).write_text(content, encoding="utf-8")
    answers = list(right_answers("week-3.toml", "ada"))
    for line in re.findall(r"^\$ heatquiz (.*)", guide, re.M):
        run(*shlex.split(line), typed=answers)

    scores = Path("scores.csv").read_text(encoding="utf-8").splitlines()
    assert f"\n{scores[0]}\n" in guide
    totals = [(row["student"], row["total"], row["possible"]) for row in csv.DictReader(scores)]
    assert totals == [("ada", "6", "6"), ("joseph", "0", "6")]
    assert "Ada Lovelace,,0071,ada,,6" in Path("canvas.csv").read_text(encoding="utf-8")
    for name in ("scores.xlsx", "report.html", "sheets.html", "sheets-key.html", "questions.xml"):
        assert Path(name).stat().st_size > 1000


def test_the_reference_names_every_command_of_line_mode():
    reference = manual("commands.md")
    for name in COMMANDS:
        assert re.search(f"`:{name}[ `]", reference), name
