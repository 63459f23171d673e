"""Holding a template's keys to the author's own examples."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from heatquiz.course.checking.finding import Remark
from heatquiz.course.checking.trials import attempted
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.loading.schema import ExampleTable
from heatquiz.exercise.parts.number import NumberPart, read_tolerance
from heatquiz.exercise.template import Template
from heatquiz.exercise.variant import Variant, draw
from heatquiz.grading.marker import mark
from heatquiz.notation.numbers import format_number


def failed_examples(template: Template) -> Iterator[Remark]:
    for index, example in enumerate(template.examples):
        where = ("example", index)
        try:
            variant = _variant(template, example)
        except HeatQuizError as error:
            reason = error.faults[0].message if isinstance(error, TemplateError) else error
            yield Remark("error", "example", where, f"the example cannot be drawn: {reason}")
            continue
        for part_id in example.expect:
            holding = partial(_hold, variant, part_id, example)
            yield from attempted(holding, "example", (*where, "expect", part_id), None)


def _variant(template: Template, example: ExampleTable) -> Variant:
    count = len(template.problems)
    if example.alternative and example.alternative > count:
        raise HeatQuizError(f"there is no such alternative; give a number from 1 to {count}")
    problem = template.problems[example.alternative - 1] if example.alternative else None
    return draw(template, example.seed, example.set, problem=problem)


def _hold(variant: Variant, part_id: str, example: ExampleTable) -> None:
    part, expected = variant.part(part_id), example.expect[part_id]
    if isinstance(part, NumberPart) and not isinstance(expected, str):
        strict = replace(part, tolerance=read_tolerance(example.tolerance, part.unit))
        key = part.key(variant)
        if abs(part.unit.to_si(expected, part.is_difference) - key) > strict.allowance(key):
            found = f"{format_number(part.in_own_unit(key), 6)} {part.unit.symbol}".rstrip()
            raise HeatQuizError(
                f"the example expects {format_number(expected, 6)}, but the key is {found}; "
                "find out which is wrong, and set every given that the value rests on"
            )
    elif (verdict := mark(variant, part_id, str(expected))).status != "correct":
        raise HeatQuizError(
            f"the example's answer is marked {verdict.status} ({verdict.feedback}); "
            "mend it or the part"
        )
