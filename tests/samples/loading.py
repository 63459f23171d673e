"""The sample templates, and templates written out in a test."""

import tomllib
from functools import cache
from pathlib import Path

from heatquiz.exercise.template import load_template, template_from
from heatquiz.exercise.variant import draw

SAMPLES = Path(__file__).parent
HEAD = {"format": 1, "id": "test", "title": "Test", "topic": "test", "stars": 1, "text": "Test."}


@cache
def sample(name):
    return load_template(SAMPLES / f"{name.removesuffix('.toml')}.toml")


@cache
def written(toml):
    """A template from its tables alone; the head is filled in."""
    return template_from({**HEAD, **tomllib.loads(toml)})


def solved(**tables):
    """The state of a scene that is given as Python tables."""
    part = [{"id": "a", "ask": "?", "answer": 1}]
    return draw(template_from({**HEAD, "part": part, **tables}), 1).state
