"""A small assignment whose keys a test can work out for itself, and hand-ins for it."""

import json
from datetime import UTC, datetime

from heatquiz.course.assignment import load_assignment
from heatquiz.course.hand_in import make_hand_in
from heatquiz.exercise.bank import Bank
from heatquiz.exercise.variant import draw
from tests.store.attempts import attempt

SIGMA = 5.670374419e-8
IN_TIME, TOO_LATE = datetime(2027, 2, 1, 12, tzinfo=UTC), datetime(2027, 2, 1, 23, tzinfo=UTC)

PLATE = """
format = 1
id = "plate"
title = "A <hot> plate"
topic = "blackbody"
stars = 1
text = "A black plate of {A} is at {T}."

[given]
T = { from = 100, to = 600, step = 1, unit = "°C", label = "Temperature" }
A = { from = 2, to = 9, step = 0.5, unit = "m^2", label = "Area" }

[let]
E = "sigma*T^4"

[[part]]
id = "flux"
ask = "What flux does it emit?"
answer = "E"
unit = "W/m^2"

[[part]]
id = "power"
ask = "And what power?"
answer = "E*A"
unit = "kW"
points = 3
"""

WEEK = """
format = 1
id = "week-3"
title = "Black plates"
tries = 2
due = 2027-02-01T23:59:00+01:00

[[exercise]]
template = "plate.toml"
points = 8
"""


class Classroom:
    def __init__(self, folder):
        self.folder = folder
        self.file, self.inbox = folder / "week.toml", folder / "inbox"
        self.inbox.mkdir()
        self.file.write_text(WEEK, encoding="utf-8")
        (folder / "plate.toml").write_text(PLATE, encoding="utf-8")

    @property
    def assignment(self):
        return load_assignment(self.file, Bank(bundled=False))

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        (self.folder / name).write_text(text.replace(old, new), encoding="utf-8")

    def variant(self, student):
        exercise = self.assignment.exercises[0]
        return draw(exercise.template, exercise.seed(student))

    def attempts(self, student, *answers):
        """An answer is (part, text), where {flux}, {power} and {celsius} stand for numbers."""
        variant = self.variant(student)
        flux = SIGMA * (variant.values["T"] + 273.15) ** 4
        numbers = {
            "flux": flux,
            "power": flux * variant.values["A"] / 1000,
            "celsius": SIGMA * variant.values["T"] ** 4,
            "celsius_power": SIGMA * variant.values["T"] ** 4 * variant.values["A"] / 1000,
        }
        return [
            attempt(
                number,
                student=student,
                template_id="plate",
                content_hash=variant.template.content_hash,
                seed=variant.seed,
                values=variant.values,
                part_id=part,
                text=(text or "").format(**numbers),
                status="gave-up" if text is None else "correct",
                assignment_id="week-3",
            )
            for number, (part, text) in enumerate(answers)
        ]

    def hand_in(self, student, *answers, at=IN_TIME, name=None, forge=None):
        made = make_hand_in(self.assignment, student, self.attempts(student, *answers), at)
        data = json.loads(made.as_text())
        if forge:
            forge(data)
        path = self.inbox / f"{name or student}.json"
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(data), encoding="utf-8")
        return path


FLUX, POWER, WRONG_FLUX = ("flux", "{flux}"), ("power", "{power}"), ("flux", "{celsius}")
