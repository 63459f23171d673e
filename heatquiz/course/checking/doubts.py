"""Warnings: what works, but would let a student pass without understanding, or fail with it."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median

from heatquiz.course.checking.finding import Remark
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.template import Template
from heatquiz.exercise.variant import Variant
from heatquiz.grading.mistakes.diagnosis import mistaken_keys
from heatquiz.grading.number import authored_keys
from heatquiz.scene.magnitude import size_of

ENOUGH_VARIANTS = 100
FEWEST_DRAWS = 20
"""Shares of fewer draws than this would say little."""
_MOSTLY = 0.9
_OFTEN = 0.2
_CANCELLED = 1e-3
"""A key this small beside its own terms is lost when a student rounds them."""
_NEAR_A_CHANGE_OF_SIGN = 0.02
_FIRST_LOOK = 3

Doubt = tuple[str, str, int | None]
"""A code, a message and a seed that shows it."""


def few_variants(template: Template, variants: Sequence[Variant]) -> Iterator[Remark]:
    """Counts the combinations, and compares the draws with those from enough variants."""
    if template.generate or not any(
        isinstance(part, NumberPart) for problem in template.problems for part in problem.parts
    ):
        return
    combinations = sum(
        math.prod(len(given.options) or ENOUGH_VARIANTS for given in problem.givens.values())
        for problem in template.problems
    )
    seen = len({(id(variant.problem), *variant.values.values()) for variant in variants})
    expected = ENOUGH_VARIANTS * (1 - (1 - 1 / ENOUGH_VARIANTS) ** len(variants))
    if combinations < ENOUGH_VARIANTS:
        count = f"at most {combinations}"
    elif len(variants) >= FEWEST_DRAWS and seen < 0.75 * expected:
        count = f"only {seen} in {len(variants)} draws"
    else:
        return
    message = (
        f"few variants ({count}), so students will share answers; "
        f"widen the ranges or refine the steps until there are {ENOUGH_VARIANTS}"
    )
    yield Remark("warning", "few-variants", ("given",), message)


def doubts_about(part: NumberPart, variants: Sequence[Variant]) -> Iterator[Doubt]:
    """`variants` are draws of the one problem that has this part."""
    keys = [part.key(variant) for variant in variants]
    yield from _nearly_zero(part, variants, keys)
    if len(variants) >= FEWEST_DRAWS:
        yield from _hardly_varies(part, variants, keys)
        yield from _copied(part, variants, keys)
        yield from _tolerated_mistakes(part, variants[:FEWEST_DRAWS])


def _nearly_zero(
    part: NumberPart, variants: Sequence[Variant], keys: Sequence[float]
) -> Iterator[Doubt]:
    if part.tolerance and not part.tolerance.is_relative:
        return
    key, variant = min(zip(keys, variants, strict=True), key=lambda pair: abs(pair[0]))
    typical = median(map(abs, keys))
    changes_sign = min(keys) < 0 < max(keys) and abs(key) < _NEAR_A_CHANGE_OF_SIGN * typical
    if changes_sign or abs(key) <= _CANCELLED * size_of(variant.state, part.key_name):
        message = (
            "the key is nearly zero, so a share of it leaves no room for rounding; "
            'give the tolerance as an amount, such as "0.5 W", or rule the draw out with require'
        )
        yield "key-nearly-zero", message, variant.seed


def _hardly_varies(
    part: NumberPart, variants: Sequence[Variant], keys: Sequence[float]
) -> Iterator[Doubt]:
    ordered = sorted(keys)
    if _is_fact(part, variants[0], ordered) or len({str(v.values) for v in variants}) == 1:
        return
    within_reach = (
        bisect_right(ordered, key + 2 * part.allowance(key)) - place
        for place, key in enumerate(ordered)
    )
    if max(within_reach) >= _MOSTLY * len(keys):
        message = (
            "the key hardly varies, so one answer passes in nearly every variant; "
            "widen the ranges that it depends on, or tighten the tolerance"
        )
        yield "key-hardly-varies", message, None


def _is_fact(part: NumberPart, variant: Variant, ordered: Sequence[float]) -> bool:
    """A zero, or a view factor that the shape fixes, is meant to be the same for everyone."""
    if not math.isclose(ordered[0], ordered[-1]):
        return False
    problem = variant.problem
    name = problem.aliases.get(part.named[0], part.named[0]) if part.named else ""
    equation = problem.model.equations.get(name)
    return ordered[0] == 0 or (equation is not None and equation.kind == "Phi")


def _copied(
    part: NumberPart, variants: Sequence[Variant], keys: Sequence[float]
) -> Iterator[Doubt]:
    seeds: dict[str, list[int]] = {}
    for variant, key in zip(variants, keys, strict=True):
        for row in variant.givens:
            if isinstance(row.value, tuple):
                continue
            unit = row.unit if row.unit.dimension == part.unit.dimension else part.unit
            if abs(unit.to_si(row.value, part.is_difference) - key) <= part.allowance(key):
                seeds.setdefault(row.name, []).append(variant.seed)
    for name, passing in seeds.items():
        if len(passing) >= _OFTEN * len(variants):
            message = (
                f"copying the given {name} passes in {len(passing) / len(variants):.0%} of the "
                "draws; change the ranges, tighten the tolerance, or ask for a difference"
            )
            yield "given-passes", message, passing[0]


def _tolerated_mistakes(part: NumberPart, variants: Sequence[Variant]) -> Iterator[Doubt]:
    """Each mistake costs a solve, so only those that pass in the first draws are followed up."""
    suspects = {m for variant in variants[:_FIRST_LOOK] for m in _tolerated(part, variant, None)}
    passes = [(v.seed, _tolerated(part, v, suspects)) for v in variants] if suspects else []
    counts = Counter(mistake for _, tolerated in passes for mistake in tolerated)
    for mistake, count in sorted(counts.items()):
        if count > len(variants) / 2:
            message = (
                f"the mistake {mistake} falls within the tolerance in most draws; "
                "change the ranges so that it matters, or tighten the tolerance"
            )
            yield "mistake-passes", message, next(seed for seed, m in passes if mistake in m)


def _tolerated(part: NumberPart, variant: Variant, only: set[str] | None) -> set[str]:
    """The mistakes that pass wherever in the model they are made."""
    key, passes = part.key(variant), dict[str, bool]()
    for mistake, value in (*authored_keys(variant, part), *mistaken_keys(variant, part, only)):
        is_near = abs(value - key) <= part.allowance(key)
        passes[mistake.id] = passes.get(mistake.id, True) and is_near
    return {mistake for mistake, passed in passes.items() if passed}
