"""Collecting 1,000 hand-ins of 10 exercises, against 100.

Run as `python -m tests.benchmarks.collecting [FEWER]`. Each size is one run of the real command,
into a new database, start-up included. The goals are a ratio of 11 or less, and under 300 MB.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from datetime import UTC, datetime
from pathlib import Path
from random import Random

from heatquiz.course.assignment import load_assignment
from heatquiz.course.hand_in import Answer, HandIn, Work
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import model_answer

SAMPLES = sorted((Path(__file__).parents[1] / "samples").glob("*.toml"))


def write_assignment(folder, templates):
    listed = "".join(f"[[exercise]]\ntemplate = '{each}'\npoints = 4\n" for each in templates)
    file = folder / "assignment.toml"
    file.write_text(f'format = 1\nid = "large"\ntries = 3\n{listed}', encoding="utf-8")
    return file


def wrong_answer(variant, part, chance):
    """Wrong answers cost the most to mark, since their mistake is searched for."""
    if part.kind == "choice":
        return chance.choice(part.options).letter
    if part.kind == "number":
        return f"{part.in_own_unit(part.key(variant)) * chance.choice([-1, 1000, 0.5, 1.3]):.4g}"
    return f"{model_answer(variant, part.id)}*2"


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


def collect(file, inbox):
    """Seconds on the clock, seconds of CPU, and peak memory in MB."""
    command = [sys.executable, "-m", "heatquiz", "--db", f"{inbox}.db", "collect", file, inbox]
    start = time.perf_counter()
    with subprocess.Popen(command) as process:
        _, status, used = os.wait4(process.pid, 0)
    assert status == 0
    peak = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return time.perf_counter() - start, used.ru_utime + used.ru_stime, peak


def main(fewer=100):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["HEATQUIZ_HOME"] = name
        file = write_assignment(folder, 2 * SAMPLES)
        write_hand_ins(file, folder / "many", 10 * fewer)
        (folder / "few").mkdir()
        for hand_in in sorted((folder / "many").iterdir())[:fewer]:
            shutil.copy(hand_in, folder / "few")
        few, many = collect(file, folder / "few"), collect(file, folder / "many")
    for count, (clock, cpu, peak) in ((fewer, few), (10 * fewer, many)):
        print(f"{count:>5} hand-ins: {clock:6.1f} s, {cpu:6.1f} s of CPU, {peak:4.0f} MB")
    print(f"Ratio: {many[0] / few[0]:.1f} by the clock, {many[1] / few[1]:.1f} by CPU")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
