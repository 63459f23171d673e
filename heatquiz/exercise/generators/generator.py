"""A template with a `[generator]`: each seed gets tables of its own, loaded like any others."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from heatquiz.exercise.drawing import is_easily_met
from heatquiz.exercise.faults import Fault, TemplateError
from heatquiz.exercise.generators.ducts import invent_duct
from heatquiz.exercise.generators.enclosures import invent_enclosure
from heatquiz.exercise.generators.invention import Invention
from heatquiz.exercise.generators.stacks import invent_stack
from heatquiz.exercise.loading.alternatives import load_problem
from heatquiz.exercise.loading.schema import TemplateFile
from heatquiz.exercise.loading.validation import validated
from heatquiz.exercise.lots import Lots
from heatquiz.exercise.problem import Problem

FAMILIES: Mapping[str, Callable[[Lots, int], Invention | None]] = {
    "ducts": invent_duct,
    "stacks": invent_stack,
    "enclosures": invent_enclosure,
}
"""Each gives nothing if the scene that it drew does not suit the stars."""

_OWN_KEYS = ("format", "id", "title", "topic", "stars", "generator", "example")
_STAND_INS = {"text": "", "part": [{"id": "x", "ask": "?", "answer": 1}]}
_HEAD = {"format": 1, "id": "invented", "title": "Invented", "topic": "invented", "stars": 1}
_MOST_ATTEMPTS = 5000


class Generator:
    """It remembers its scenes itself, so that they are freed with their template."""

    def __init__(self, template_id: str, family: str, stars: int) -> None:
        self._template_id, self._family, self._stars = template_id, family, stars
        self._invented = lru_cache(maxsize=16)(self._invent)
        # Seeds that invent the same scene share it, and all that is derived from it.
        self._loaded = lru_cache(maxsize=64)(_load)

    def __call__(self, seed: int) -> Problem:
        return self._invented(seed)

    def _invent(self, seed: int) -> Problem:
        """The first scene that suits the stars and has plausible values for this very seed."""
        lots = Lots(self._template_id).within(seed)
        for attempt in range(_MOST_ATTEMPTS):
            invention = FAMILIES[self._family](lots.within("scene", attempt), self._stars)
            if invention is not None:
                problem = self._loaded(json.dumps(invention.tables()))
                if is_easily_met(problem, lots):
                    return problem
        fault = Fault(("generator",), "no scene was found; try another seed")
        raise TemplateError([fault], seed=seed)


def generator_of(tables: Mapping[str, Any]) -> tuple[TemplateFile, Generator]:
    """The head of a template that has a generator, and that generator."""
    message = "the generator invents the whole exercise; leave out {} or [generator]"
    faults = [Fault((key,), message.format(key)) for key in tables if key not in _OWN_KEYS]
    try:
        head, more = validated(
            {key: tables[key] for key in _OWN_KEYS if key in tables} | _STAND_INS
        )
    except TemplateError as error:
        raise TemplateError([*faults, *error.faults]) from None
    if faults or more or head.generator is None:
        raise TemplateError([*faults, *more])
    return head, Generator(head.id, head.generator.family, head.stars)


def _load(tables: str) -> Problem:
    return load_problem(_HEAD | json.loads(tables))[1]
