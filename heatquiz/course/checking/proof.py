"""Proving one template sound on many draws."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from heatquiz.course.checking.doubts import doubts_about, few_variants
from heatquiz.course.checking.examples import failed_examples
from heatquiz.course.checking.finding import Remark
from heatquiz.course.checking.trials import errors_from, failures
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.problem import Problem
from heatquiz.exercise.template import Template
from heatquiz.exercise.variant import Variant, draw

THOROUGH_EVERY = 50
_HOPELESS = 10
"""After so many failed draws and no good one, more would only repeat the error."""


def remarks_on(template: Template, count: int) -> list[Remark]:
    """The errors and warnings of the seeds 1 to `count`, in that order."""
    variants: list[Variant] = []
    remarks: list[Remark] = []
    tried: set[int | None] = set()
    for seed in range(1, count + 1):
        alternative = _alternative(template, seed)
        try:
            variant = draw(template, seed)
        except Exception as error:
            found = errors_from(error, "draw", (), seed)
            if seed == 1 and not template.generate:
                found += _part_by_part(template, seed)
        else:
            thorough = alternative not in tried or seed % THOROUGH_EVERY == 0
            found = list(failures(variant, thorough=thorough))
            tried.add(alternative)
            variants.append(variant)
        remarks += (replace(remark, alternative=alternative) for remark in found)
        if not variants and seed >= _HOPELESS * len(template.problems):
            break
    remarks += failed_examples(template)
    if variants:
        remarks += few_variants(template, variants)
        try:
            remarks += _doubts(template, variants)
        except Exception as error:
            remarks += errors_from(error, "draw", (), None)
    return remarks


def _part_by_part(template: Template, seed: int) -> Iterator[Remark]:
    """One part without a key stops the draw, but must not hide the faults of the others."""
    problem = template.problem(seed)
    for index, part in enumerate(problem.parts):
        try:
            alone = draw(template, seed, problem=replace(problem, parts=(part,)))
        except Exception as error:
            found = errors_from(error, "draw", (), seed)
        else:
            found = list(failures(alone, thorough=True))
        for remark in found:
            is_own = remark.where[:1] == ("part",)
            yield replace(remark, where=("part", index, *remark.where[2:])) if is_own else remark


def _alternative(template: Template, seed: int) -> int | None:
    return None if template.generate else template.problems.index(template.problem(seed))


def _doubts(template: Template, variants: Sequence[Variant]) -> Iterator[Remark]:
    by_problem: dict[Problem, list[Variant]] = {}
    for variant in variants:
        by_problem.setdefault(variant.problem, []).append(variant)
    for problem, draws in by_problem.items():
        alternative = _alternative(template, draws[0].seed)
        for index, part in enumerate(problem.parts):
            if isinstance(part, NumberPart):
                for code, message, seed in doubts_about(part, draws):
                    yield Remark("warning", code, ("part", index), message, seed, alternative)
