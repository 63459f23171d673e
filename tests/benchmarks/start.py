"""From the start of the `heatquiz` command to its screens, against an empty Textual app."""

import sys
from functools import partial

from tests.benchmarks.processes import EXERCISE, FIRST_FRAME, HEATQUIZ, medians, seconds_to_show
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
    "two-forgings-cooling": "that needs scipy, the slowest",
}


def measure(folder):
    empty, frame, *exercises = medians(
        partial(seconds_to_show, "Empty", sys.executable, "-c", EMPTY_APP),
        partial(seconds_to_show, FIRST_FRAME, HEATQUIZ),
        *(
            partial(seconds_to_show, EXERCISE, HEATQUIZ, "practice", template, "--seed", "1")
            for template in TEMPLATES
        ),
        repeats=15,
    )
    yield ratio("Start to first frame", frame, empty, 1.5)
    for kind, seconds in zip(TEMPLATES.values(), exercises, strict=True):
        yield ratio(f"Start to an exercise {kind}", seconds, empty, 3.5)
