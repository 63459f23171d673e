"""Marking a number."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.variant import Variant
from heatquiz.grading.follow_through import followed_keys
from heatquiz.grading.mistakes.catalogue import WRONG_DIMENSION, Mistake, title_of
from heatquiz.grading.mistakes.diagnosis import mistaken_keys
from heatquiz.grading.verdict import CORRECT, Verdict, wrong
from heatquiz.notation.dimension import describe
from heatquiz.notation.errors import ReadError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.numbers import format_quantity, rounded
from heatquiz.notation.quantity import Quantity, read_quantity
from heatquiz.notation.style import Style

_SHOWN_DIGITS = 6
_MATCH = 0.4
"""A mistake is named only within this share of the tolerance, so that few match by chance."""


def read(variant: Variant, part: NumberPart, text: str, style: Style) -> tuple[Quantity, str]:
    answer = _quantity(part, text)
    unit = part.unit if answer.unit.dimension == part.unit.dimension else answer.unit
    shown = format_quantity(answer.value, unit, _SHOWN_DIGITS, part.is_difference, style)
    return answer, shown


def _quantity(part: NumberPart, text: str) -> Quantity:
    return read_quantity(text, part.unit, part.is_difference, part.named[:1] if part.named else ())


def judge(
    variant: Variant, part: NumberPart, answer: Quantity, earlier: Mapping[str, str]
) -> Verdict:
    if answer.unit.dimension != part.unit.dimension:
        typed, asked = describe(answer.unit.dimension), describe(part.unit.dimension)
        feedback = f"Your answer is {typed}, but the question asks for {asked}."
        return wrong(feedback, WRONG_DIMENSION.id)
    if _passes(part, answer, part.key(variant)):
        return CORRECT
    own_values = dict(_earlier_values(variant, part, earlier))
    if any(_passes(part, answer, key) for key in followed_keys(variant, part, own_values)):
        feedback = "Correct, given your own earlier result."
        return replace(CORRECT, follow_through=True, feedback=feedback)
    diagnosis = _diagnose(variant, part, answer)
    return wrong(diagnosis.feedback, diagnosis.id) if diagnosis else wrong()


def _passes(part: NumberPart, answer: Quantity, key: float) -> bool:
    if abs(answer.value - key) <= part.allowance(key):
        return True
    # However tight the tolerance, the key rounded to three figures or more passes.
    exact = [unit.from_si(key, part.is_difference) for unit in (answer.unit, part.unit)]
    typed = [answer.number, part.in_own_unit(answer.value)]
    return any(
        math.isclose(number, rounded(value, digits))
        for number, value in zip(typed, exact, strict=True)
        for digits in range(3, 9)
    )


def _earlier_values(
    variant: Variant, part: NumberPart, earlier: Mapping[str, str]
) -> Iterator[tuple[str, float]]:
    for other in variant.parts:
        if other.id == part.id:
            return
        if isinstance(other, NumberPart) and other.named and other.id in earlier:
            try:
                answer = _quantity(other, earlier[other.id])
            except ReadError:
                continue
            if answer.unit.dimension == other.unit.dimension:
                yield other.named[0], other.named[1] * answer.value


def _diagnose(variant: Variant, part: NumberPart, answer: Quantity) -> Mistake | None:
    """The author's mistake that gives this answer, or else the nearest one of the catalogue."""
    for diagnosis, key in authored_keys(variant, part):
        if _passes(part, answer, key):
            return diagnosis
    matches = [
        (round(abs(answer.value - key) / (abs(key) or 1), 9), order, mistake)
        for order, (mistake, key) in enumerate(mistaken_keys(variant, part))
        if abs(answer.value - key) <= _window(part, answer, key)
    ]
    return min(matches)[2] if matches else None


def authored_keys(variant: Variant, part: NumberPart) -> Iterator[tuple[Mistake, float]]:
    for mistake in part.mistakes:
        try:
            key = float(evaluate(mistake.answer, variant.state))
        except (HeatQuizError, TypeError):
            continue
        yield Mistake(mistake.id, title_of(mistake.id), variant.fill(mistake.feedback)), key


def _window(part: NumberPart, answer: Quantity, key: float) -> float:
    """How near an answer must be to a mistaken key: as near as its own rounding allows."""
    usual = replace(part, tolerance=None).allowance(key)
    rounding = 0.0
    if answer.digits and answer.number:
        last_place = math.floor(math.log10(abs(answer.number))) - max(answer.digits, 3) + 1
        rounding = 0.501 * 10.0**last_place * answer.unit.factor
    return max(_MATCH * usual, rounding)


def model_answer(variant: Variant, part: NumberPart) -> str:
    """The key to four figures, or to as many more as a tight tolerance needs."""
    key = part.key(variant)
    for digits in range(4, 16):
        number = rounded(part.in_own_unit(key), digits)
        if abs(part.unit.to_si(number, part.is_difference) - key) <= part.allowance(key) / 2:
            break
    return format_quantity(key, part.unit, digits, part.is_difference)
