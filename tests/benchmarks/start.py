"""From the start of the `heatquiz` command to its screens, against an empty Textual app."""

import gc
import sys
import time
from functools import partial
from importlib import import_module

from heatquiz.exercise.bank import Bank
from heatquiz.trainer import tutor
from tests.benchmarks.processes import (
    EXERCISE,
    FIRST_FRAME,
    HEATQUIZ,
    forked,
    in_turns,
    seconds_to_show,
)
from tests.benchmarks.results import ratio

EMPTY_APP = """
from textual.app import App
from textual.widgets import Static

class Empty(App):
    def compose(self):
        yield Static("Empty")

Empty().run()
"""
TEMPLATES = {
    "stoking-the-stove": "with no scene",
    "cupola-over-a-hearth": "with a scene and its figure",
    "endless-enclosures-3": "with a generated scene",
}
_SLOWEST = 2


def cost_of(template):
    """Processor time to load, draw and picture it, with the imports that are not common to all."""
    gc.disable()
    start = time.process_time()
    variant = tutor.draw(Bank(), template, 1)
    for figure in tutor.figures(variant, variant.parts[0].id):
        tutor.figure_rows(figure, 40, 10, False)
    return time.process_time() - start


def slowest_templates():
    """Starting all would take long, and the slowest of so many starts would be mostly noise."""
    import_module("heatquiz.exercise.template")
    ids = [entry.id for entry in Bank().entries]
    costs = in_turns(*(partial(forked, cost_of, template) for template in ids), repeats=2)
    return [template for _, template in sorted(zip(map(min, costs), ids, strict=True))[-_SLOWEST:]]


def measure(folder):
    templates = TEMPLATES | {each: f"of the slowest: {each}" for each in forked(slowest_templates)}
    empty, frame, *exercises = in_turns(
        partial(seconds_to_show, "Empty", sys.executable, "-c", EMPTY_APP),
        partial(seconds_to_show, FIRST_FRAME, HEATQUIZ),
        *(
            partial(seconds_to_show, EXERCISE, HEATQUIZ, "practice", template, "--seed", "1")
            for template in templates
        ),
        repeats=31,
    )
    yield ratio("Start to first frame", frame, empty, 1.5)
    for kind, seconds in zip(templates.values(), exercises, strict=True):
        yield ratio(f"Start to an exercise {kind}", seconds, empty, 3.5)
