"""A template: one TOML file, loaded and checked."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from heatquiz.exercise.bank_index import is_assignment
from heatquiz.exercise.faults import Fault, TemplateError
from heatquiz.exercise.limits import MOST_BYTES
from heatquiz.exercise.loading.alternatives import problems_of
from heatquiz.exercise.loading.schema import ExampleTable
from heatquiz.exercise.lots import Lots
from heatquiz.exercise.problem import Problem
from heatquiz.files.reading import FileError, read_toml
from heatquiz.files.toml_lines import KeyLines
from heatquiz.records import record
from heatquiz.work import OverBudget, limited


@record(eq=False)
class Template:
    id: str
    title: str
    topic: str
    stars: int
    content_hash: str
    """Of the data alone: comments, layout and encoding do not change it."""
    problems: tuple[Problem, ...]
    """One for each alternative of structure."""
    examples: tuple[ExampleTable, ...] = ()
    path: Path | None = None
    generate: Callable[[int], Problem] | None = None
    """Invents the structure from the seed; `problems` then holds only that of seed 1."""

    @property
    def source(self) -> Path | str:
        """What an error calls it."""
        return self.path or self.id

    def lots(self, seed: int) -> Lots:
        return Lots(self.id).within(seed)

    def problem(self, seed: int) -> Problem:
        if self.generate:
            return self.generate(seed)
        return self.lots(seed).pick("alternative", self.problems)


def load_template(path: Path) -> Template:
    try:
        tables, text = read_toml(path, MOST_BYTES)
    except FileError as error:
        raise TemplateError([Fault((), error.reason, error.line)], path) from None
    if is_assignment(tables):
        message = "this is an assignment, not a template; `heatquiz assignment` opens it"
        raise TemplateError([Fault((), message)], path)
    try:
        return template_from(tables, path)
    except TemplateError as error:
        lines = KeyLines(text)
        placed = (replace(fault, line=lines.line_of(fault.where)) for fault in error.faults)
        raise TemplateError(placed, path) from None


def template_from(tables: Mapping[str, Any], path: Path | None = None) -> Template:
    """A template from what `tomllib` makes of its file."""
    generate = None
    try:
        with limited():
            if "generator" in tables:
                from heatquiz.exercise.generators.generator import generator_of

                head, generate = generator_of(tables)
                problems: tuple[Problem, ...] = (generate(1),)
            else:
                head, problems = problems_of(tables)
    except OverBudget as error:
        raise TemplateError([Fault((), str(error))], path) from None
    except TemplateError as error:
        raise TemplateError(error.faults, path) from None
    content = json.dumps(tables, sort_keys=True, default=str).encode()
    digest = hashlib.sha256(content).hexdigest()[:16]
    examples = tuple(head.example)
    return Template(
        head.id, head.title, head.topic, head.stars, digest, problems, examples, path, generate
    )
