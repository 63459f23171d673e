"""A student's desk: a real database, a bank of the samples that can be edited, and a clock."""

import shutil
from datetime import datetime, timedelta, timezone
from pathlib import Path
from random import Random

import pytest

from heatquiz.exercise.bank import Bank
from heatquiz.grading.marker import model_answer
from heatquiz.store.errors import StoreError
from heatquiz.store.log import Store
from heatquiz.trainer.trainer import Trainer

SAMPLES = Path(__file__).parents[1] / "samples"

SQUARE = """
format = 1
id = "{id}"
title = "A square"
topic = "{topic}"
stars = 1
text = "A square plate has sides of {{a}}."
[given]
a = {{ from = 2, to = {largest}, step = 1, unit = "m", label = "Side" }}
[let]
area = "a^2"
faces = "2*area"
[[part]]
id = "area"
ask = "What is the area of one face?"
answer = "area"
unit = "m^2"
hints = ["Think of tiles.", "Multiply."]
[[part]]
id = "faces"
ask = "And of both?"
answer = "faces"
unit = "m^2"
"""


class Desk:
    def __init__(self, folder):
        self.bank = shutil.copytree(SAMPLES, folder / "bank")
        self.database = folder / "progress.sqlite"
        self.now = datetime(2027, 3, 1, 0, 30, tzinfo=timezone(timedelta(hours=2)))
        self.store, self._random = None, Random(1)
        self.write_square()

    def write_square(self, id="square", topic="blackbody", largest=400, change=("", "")):
        text = SQUARE.format(id=id, topic=topic, largest=largest).replace(*change)
        (self.bank / f"{id}.toml").write_text(text, encoding="utf-8")

    def start(self, student="ada"):
        """Starts HeatQuiz anew. The last one gets no chance to tidy up."""
        if self.store:
            self.store.close()
        self.store = Store(self.database)
        bank = Bank([self.bank], bundled=False)
        return Trainer(self.store, bank, student, lambda: self.now, self._random)

    def wait(self, **span):
        self.now += timedelta(**span)

    def log(self):
        """What another process would find in the database."""
        with Store(self.database) as store:
            return list(store.log("ada"))

    def fill_disk(self, patch):
        def refuse(*_):
            raise StoreError("The disk is full.")

        patch.setattr(self.store, "append", refuse)
        patch.setattr(self.store, "set_document", refuse)


@pytest.fixture(name="desk")
def desk_fixture(tmp_path):
    desk = Desk(tmp_path)
    yield desk
    if desk.store:
        desk.store.close()


def area(sitting):
    return sitting.variant.values["a"] ** 2


def solve(sitting):
    """Types the model answer to each part, and returns the outcomes."""
    outcomes = []
    while part := sitting.current:
        outcomes.append(sitting.submit(part.id, model_answer(sitting.variant, part.id)))
        assert outcomes[-1].verdict is None or outcomes[-1].verdict.status == "correct"
    return outcomes
