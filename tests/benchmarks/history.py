"""The home screen and recording an attempt, after 100,000 attempts against after 100."""

import time
from datetime import UTC, datetime, timedelta
from functools import partial
from random import Random

from heatquiz.exercise.bank import Bank
from heatquiz.game.attempt import next_order
from heatquiz.grading.marker import model_answer
from heatquiz.store.log import Store
from heatquiz.trainer.overview import overview_of
from heatquiz.trainer.trainer import Trainer
from tests.benchmarks.processes import HEATQUIZ, HOME, in_turns, seconds_to_show
from tests.benchmarks.results import Result, ratio
from tests.store.attempts import attempt

SIZES = (100_000, 100)
_A_DAY = 100
_TEMPLATE = "stoking-the-stove"


def log(count, entries):
    """A hundred answers a day until yesterday, all over the bank, one in four of them wrong."""
    chance, start = Random(1), datetime.now(UTC) - timedelta(days=count // _A_DAY)
    for number in range(count):
        entry, is_right = chance.choice(entries), chance.random() < 0.75
        when = start + timedelta(days=number // _A_DAY, minutes=number % _A_DAY)
        yield attempt(
            number,
            order=next_order(when),
            time=when,
            local_date=when.date(),
            utc_offset=0,
            template_id=entry.id,
            topic=entry.topic,
            stars=entry.stars,
            part_number=1,
            part_count=1,
            status="correct" if is_right else "wrong",
            score=float(is_right),
            mistake=None if is_right else chance.choice(["sign", "area-omitted", None]),
        )


def seconds_to_record(round_):
    """Twenty right answers, each with the points shown after it; one of them writes the cache."""
    seconds = 0
    for _ in range(20):
        sitting = round_.next()
        part = sitting.current.id
        text = model_answer(sitting.variant, part)
        start = time.perf_counter()
        sitting.submit(part, text)
        overview_of(round_.dealer)
        seconds += time.perf_counter() - start
    return seconds / 20


def measure(folder):
    bank, files = Bank(), [folder / f"{size}.db" for size in SIZES]
    with Store(files[0]) as long, Store(files[1]) as short:
        for store, size in zip((long, short), SIZES, strict=True):
            store.append(log(size, bank.entries))
        commands = [(HEATQUIZ, "--db", file, "--student", "ada") for file in files]
        rebuilding = seconds_to_show(HOME, *commands[0])
        opening = in_turns(*(partial(seconds_to_show, HOME, *command) for command in commands))
        yield ratio("Start to the map, with 100,000 attempts against 100", *opening, at_most=1.3)
        rounds = [Trainer(store, bank, "ada").practice(_TEMPLATE) for store in (long, short)]
        recording = in_turns(*(partial(seconds_to_record, each) for each in rounds))
        yield ratio("Recording an attempt, likewise", *recording, at_most=1.3)
    detail = "once, after 100,000 attempts are imported or a rule of the game changes"
    yield Result("Rebuilding progress from the log", rebuilding, "s", detail)
