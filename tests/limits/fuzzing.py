"""Feeds mutated input to each reader, which may refuse it but must not break.

`python -m tests.limits.fuzzing SECONDS [FIRST_SEED [READER...]]` runs each reader for that long.
"""

import io
import json
import os
import re
import shutil
import sys
import tempfile
import time
import tomllib
import traceback
import zipfile
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path
from random import Random

from click.testing import CliRunner

from heatquiz.cli import main, pages
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.figure.svg import to_svg
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.exercise.template import template_from
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer
from heatquiz.notation.style import DEFAULT_STYLE
from heatquiz.resources import DATA, QUESTION_BANK
from tests.limits import mutating
from tests.limits.sizes import toml

KEPT = Path(__file__).parents[1] / "fixtures" / "format-1"
KINDS = ("number", "formula", "balance", "choice", "matrix", "flows", "sketch")
CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e]")
OUR_FAULT = re.compile(r"HeatQuiz fails here|HeatQuiz has a fault|failed\s+\(\w+:")
ROSTER = 'Student,ID,SIS Login ID,Section,Email\n"Lovelace, Ada",17,ada,A,ada@example.org\n'
COMMANDS = "hint giveup solution skip next figure calc why history goto score finish set practice"


def command(folder, *words, typed=""):
    """Runs one in this process, and gives what it wrote."""
    words = ["--db", folder / "progress.db", "--student", "ada", *words]
    result = CliRunner(env={"HEATQUIZ_DEBUG": "1"}).invoke(main, list(map(str, words)), input=typed)
    if not isinstance(result.exception, HeatQuizError | SystemExit | None):
        raise result.exception
    said = result.output + (str(result.exception) if result.exit_code else "")
    assert not OUR_FAULT.search(said), said[OUR_FAULT.search(said).start() :][:300]
    assert not CONTROL.search(result.output), result.output[-600:]
    return said


@cache
def _toml(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def _bank(kind="number"):
    files = sorted(QUESTION_BANK.rglob("*.toml"))
    return [f for f in files if kind == "number" or f'kind = "{kind}"' in f.read_text("utf-8")]


@cache
def _keys(path):
    variant = draw(template_from(_toml(path)), 1)
    return variant, {part: model_answer(variant, part.id) for part in variant.parts}


def template(chance, folder):
    tables = mutating.tables(chance, _toml(chance.choice(_bank())))
    (folder / "template.toml").write_text(toml(tables), encoding="utf-8")
    with suppress(HeatQuizError):
        variant = draw(template_from(tables), 1)
        pages.statement(variant), pages.givens(variant, DEFAULT_STYLE)
        pages.figures(variant, DEFAULT_STYLE), [to_svg(each) for each in figures_of(variant)]
        for part in variant.parts:
            pages.question(variant, part, DEFAULT_STYLE, "")
            key = model_answer(variant, part.id)
            mark(variant, part.id, key), mark(variant, part.id, f"3*{key}")
            worked_solution(variant, part.id).plain(), hints(variant, part.id)


def answer(chance, folder):
    kind = chance.choice(KINDS)
    variant, keys = _keys(chance.choice(_bank(kind)[:4]))
    typed = {part.id: mutating.text(chance, key, list(keys.values())) for part, key in keys.items()}
    (folder / "answers.json").write_text(json.dumps([variant.template.id, typed]), encoding="utf-8")
    for part in (part for part in keys if part.kind == kind):
        assert 0 <= mark(variant, part.id, typed[part.id], typed).score <= 1


def _mutated_json(chance, folder, name):
    data = mutating.tables(chance, json.loads((KEPT / name).read_bytes()), is_json=True)
    content = json.dumps(data, default=str).encode()
    (folder / name).write_bytes(
        content if chance.random() < 0.9 else mutating.content(chance, content)
    )
    return folder / name


def hand_in(chance, folder):
    command(
        folder, "collect", KEPT / "assignment.toml", _mutated_json(chance, folder, "hand-in.json")
    )
    command(folder, chance.choice(["gradebook", "report"]), KEPT / "assignment.toml")


def export(chance, folder):
    if "Nothing was" not in command(folder, "import", _mutated_json(chance, folder, "export.json")):
        command(folder, "stats"), command(folder, "export")


def roster(chance, folder):
    from heatquiz.course.roster.reading import read_roster

    content = mutating.text(chance, ROSTER).encode(chance.choice(["utf-8", "utf-16"]))
    if chance.random() < 0.3:
        content = _mutated_workbook(chance)
    (folder / "roster").write_bytes(
        content if chance.random() < 0.7 else mutating.content(chance, content)
    )
    with suppress(HeatQuizError):
        assert not CONTROL.search(
            "".join(p.id + p.name for p in read_roster(folder / "roster").people)
        )


@cache
def workbook_members():
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "name"]), sheet.write_row(1, 0, [17, "Ada"])
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def _mutated_workbook(chance):
    file, members = io.BytesIO(), workbook_members()
    changed = chance.choice(["xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/workbook.xml"])
    with zipfile.ZipFile(file, "w") as archive:
        for name, xml in members.items():
            archive.writestr(
                zipfile.ZipInfo(name), mutating.text(chance, xml) if name == changed else xml
            )
    return file.getvalue()


def assignment(chance, folder):
    tables = _toml(KEPT / "assignment.toml")
    exercises = [each | {"template": str(KEPT / each["template"])} for each in tables["exercise"]]
    file = folder / "assignment.toml"
    file.write_text(
        toml(mutating.tables(chance, tables | {"exercise": exercises})), encoding="utf-8"
    )
    command(folder, "assignment", file, "--plain", typed="0.25\n")
    command(folder, "hand-in", file, "-o", folder / "out.json")
    command(folder, "collect", file, folder / "out.json")
    command(folder, "report", file)


def course_map(chance, folder):
    tables = mutating.tables(chance, _toml(DATA / "course-map.toml"))
    (folder / "course-map.toml").write_text(toml(tables), encoding="utf-8")
    command(
        folder, "--bank", folder, *chance.choice([["stats"], ["list"], ["practice", "--plain"]])
    )


def line_mode(chance, folder):
    path = chance.choice(_bank(chance.choice(KINDS))[:4])
    keys = list(_keys(path)[1].values())
    lines = [f":{name} {chance.choice(['', '', '1', *keys])}" for name in COMMANDS.split()]
    lines = chance.choices([*lines, *keys, *keys, ""], k=20)
    typed = "\n".join(chance.choice([line, mutating.text(chance, line, keys)]) for line in lines)
    (folder / "typed.txt").write_text(f"{path}\n{typed}", encoding="utf-8")
    start = chance.choice([[path, "--seed", 1]] * 8 + [["--mode", "exam"], ["--mode", "sprint"]])
    command(folder, "practice", "--plain", *start, typed=typed)


READERS = (template, answer, hand_in, export, roster, assignment, course_map, line_mode)


def _search(reader, seconds, first_seed):
    """Prints each different fault once, and keeps the folder that has its input."""
    end, places = time.process_time() + seconds, set()
    for seed in count(first_seed):
        folder, start = Path(tempfile.mkdtemp(prefix="fuzz-")), time.process_time()
        try:
            reader(Random(seed), folder)
            assert time.process_time() < start + 5, "slow"
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            ours = [
                f"{Path(f.filename).name}:{f.lineno}" for f in frames if "heatquiz" in f.filename
            ]
            if (place := (type(error), *ours[-1:])) not in places:
                places.add(place)
                print(reader.__name__, seed, folder, repr(error)[:700], *ours[-5:], flush=True)
                continue
        shutil.rmtree(folder)
        if time.process_time() > end:
            break
    print(f"{reader.__name__}: {seed - first_seed + 1} inputs, {len(places)} faults", flush=True)
    return len(places)


if __name__ == "__main__":
    seconds, first_seed, *names = (*sys.argv[1:], "0") if len(sys.argv) == 2 else sys.argv[1:]
    os.environ["HEATQUIZ_HOME"] = tempfile.mkdtemp(prefix="fuzz-home-")
    chosen = [reader for reader in READERS if reader.__name__ in names or not names]
    sys.exit(sum(_search(reader, float(seconds), int(first_seed)) for reader in chosen) > 0)
