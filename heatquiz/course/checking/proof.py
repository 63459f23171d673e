"""Proving one template sound on many draws."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from heatquiz.course.checking.doubts import doubts_about, few_variants
from heatquiz.course.checking.examples import failed_examples
from heatquiz.course.checking.finding import Remark
from heatquiz.course.checking.trials import attempted, failures
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.template import Template
from heatquiz.exercise.variant import Variant, draw

THOROUGH_EVERY = 50
_HOPELESS = 10
"""After so many failed draws and no good one, more would only repeat the error."""
_VALUE = re.compile(r"(?<!\w)[-+−]?\d[\d.e+-]*")


def remarks_on(template: Template, count: int) -> list[Remark]:
    """The errors and warnings of the seeds 1 to `count`, each once, with its first seed."""
    variants: list[Variant] = []
    remarks: list[Remark] = []
    tried: set[int | None] = set()
    for seed in range(1, count + 1):
        drawn: list[Variant] = []
        found = list(attempted(partial(_draw_into, drawn, template, seed), "draw", (), seed))
        alternative = None if template.generate else _alternative(template, template.problem(seed))
        if drawn:
            thorough = alternative not in tried or seed % THOROUGH_EVERY == 0
            found = list(failures(drawn[0], thorough=thorough))
            tried.add(alternative)
        elif seed == 1 and not template.generate:
            found += _part_by_part(template, seed)
        variants += drawn
        remarks += (replace(remark, alternative=alternative) for remark in found)
        if not variants and seed >= _HOPELESS * len(template.problems):
            break
    remarks += failed_examples(template)
    if variants:
        remarks += few_variants(template, variants)
        remarks += attempted(lambda: remarks.extend(_doubts(template, variants)), "draw", (), None)
    return _without_repeats(remarks)


def _draw_into(
    drawn: list[Variant], template: Template, seed: int, problem: Problem | None = None
) -> None:
    drawn.append(draw(template, seed, problem=problem))


def _part_by_part(template: Template, seed: int) -> Iterator[Remark]:
    """One part without a key stops the draw, but must not hide the faults of the others."""
    problem = template.problem(seed)
    for index, part in enumerate(problem.parts):
        drawn: list[Variant] = []
        alone = partial(_draw_into, drawn, template, seed, replace(problem, parts=(part,)))
        found = list(attempted(alone, "draw", (), seed))
        for remark in failures(drawn[0], thorough=True) if drawn else found:
            is_own = remark.where[:1] == ("part",)
            yield replace(remark, where=("part", index, *remark.where[2:])) if is_own else remark


def _alternative(template: Template, problem: Problem) -> int | None:
    return None if template.generate else template.problems.index(problem)


def _doubts(template: Template, variants: Sequence[Variant]) -> Iterator[Remark]:
    by_problem: dict[Problem, list[Variant]] = {}
    for variant in variants:
        by_problem.setdefault(variant.problem, []).append(variant)
    for problem, draws in by_problem.items():
        alternative = _alternative(template, problem)
        for index, part in enumerate(problem.parts):
            if isinstance(part, NumberPart):
                for code, message, seed in doubts_about(part, draws):
                    yield Remark("warning", code, ("part", index), message, seed, alternative)


def _without_repeats(remarks: Sequence[Remark]) -> list[Remark]:
    first: dict[object, Remark] = {}
    for remark in remarks:
        gist = _VALUE.sub("#", remark.message)
        first.setdefault((remark.code, remark.where, gist), remark)
    return list(first.values())
