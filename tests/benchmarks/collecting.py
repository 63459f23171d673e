"""Collecting 1,000 hand-ins of 10 exercises, against 100.

Each size is one run of the real command, into a new database, start-up included.
"""

import shutil
from datetime import UTC, datetime
from pathlib import Path
from random import Random

from heatquiz.course.assignment import load_assignment
from heatquiz.course.hand_in import Answer, HandIn, Work
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import model_answer
from tests.benchmarks.answers import wrong_answer
from tests.benchmarks.processes import HEATQUIZ, run
from tests.benchmarks.results import Result, ratio

SAMPLES = sorted((Path(__file__).parents[1] / "samples").glob("*.toml"))


def write_assignment(folder, templates):
    listed = "".join(f"[[exercise]]\ntemplate = '{each}'\npoints = 4\n" for each in templates)
    file = folder / "assignment.toml"
    file.write_text(f'format = 1\nid = "large"\ntries = 3\n{listed}', encoding="utf-8")
    return file


def work(exercise, student, skill, chance):
    variant, answers = draw(exercise.template, exercise.seed(student)), []
    for part in variant.parts:
        is_right = chance.random() < skill
        if not is_right:
            answers.append(Answer(part=part.id, text=wrong_answer(variant, part, chance)))
        if is_right or chance.random() < skill:
            answers.append(Answer(part=part.id, text=model_answer(variant, part.id)))
    return Work(
        template=exercise.template.id,
        repeat=exercise.repeat,
        content_hash=exercise.template.content_hash,
        given=variant.values,
        answers=answers,
    )


def write_hand_ins(file, inbox, count):
    assignment, chance = load_assignment(file, Bank()), Random(1)
    inbox.mkdir()
    for number in range(count):
        student, skill = f"s{number:04}", chance.uniform(0.3, 1)
        made = HandIn(
            assignment=assignment.id,
            student=student,
            handed_in=datetime(2027, 2, 1, tzinfo=UTC),
            exercises=[work(each, student, skill, chance) for each in assignment.exercises],
        )
        (inbox / f"{student}.json").write_text(made.as_text(), encoding="utf-8")


def measure(folder):
    file = write_assignment(folder, 2 * SAMPLES)
    write_hand_ins(file, folder / "many", 1000)
    (folder / "few").mkdir()
    for hand_in in sorted((folder / "many").iterdir())[:100]:
        shutil.copy(hand_in, folder / "few")
    # The first run only compiles the modules.
    _, few, many = (
        run(HEATQUIZ, "--db", folder / f"{number}.db", "collect", file, folder / inbox)
        for number, inbox in enumerate(("few", "few", "many"))
    )
    yield ratio("Collecting 1,000 hand-ins against 100", [many.seconds], [few.seconds], at_most=11)
    detail = f"{few.megabytes:.0f} MB for 100"
    yield Result("Peak memory for 1,000", many.megabytes, "MB", detail, at_most=300)
