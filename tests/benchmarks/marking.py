"""Reading and marking a formula, against SymPy's `equals` on the same pairs.

Every marking starts from a newly drawn problem, so it pays for its own states and, if the formula
is wrong, for the search for its mistake.
"""

import multiprocessing
import statistics
import time
from random import Random

from sympy.core.cache import clear_cache

from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from tests.benchmarks.results import Result
from tests.grading import scenes
from tests.grading.rewriting import KEYS, are_equal, changed_once, key_of, rewritten, variant_of
from tests.samples import loading

PAIRS_OF_EACH = 5
PATIENCE = 10
"""Seconds after which SymPy is stopped; it is then counted as having taken this long."""


def pairs():
    for name in KEYS:
        chance, key = Random(name), key_of(name)
        right, wrong = set(), set()
        while len(right) < PAIRS_OF_EACH:
            right |= {rewritten(key, chance)} - {key}
        while len(wrong) < PAIRS_OF_EACH:
            changed = changed_once(key, chance)
            if changed.is_finite is not False and not are_equal(changed, key, chance):
                wrong.add(changed)
        yield from ((name, formula, "correct") for formula in sorted(right, key=str))
        yield from ((name, formula, "wrong") for formula in sorted(wrong, key=str))


def ours(name, formula, status):
    for remembering in (loading.sample, loading.written, scenes.exercise):
        remembering.cache_clear()
    variant, text = draw(variant_of(name).template, 1), str(formula)
    start = time.perf_counter()
    verdict = mark(variant, "formula", text)
    seconds = time.perf_counter() - start
    assert verdict.status == status
    return seconds


def time_equals(name, formula):
    key = key_of(name)
    (key + 1).equals(key + 2)
    clear_cache()
    start = time.perf_counter()
    formula.equals(key)
    return time.perf_counter() - start


def theirs(name, formula):
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(time_equals, (name, formula)).get(PATIENCE)
        except multiprocessing.TimeoutError:
            return PATIENCE


def measure(folder):
    cases = list(pairs())
    ours(*cases[-1])
    # All of ours come first: after a fork, each page of memory faults at its next write.
    timed = [(case, ours(*case)) for case in cases]
    rows = [(case[2], seconds, theirs(*case[:2])) for case, seconds in timed]
    for label, goal in (("all", 30), ("correct", None), ("wrong", None)):
        _, own, sympys = zip(*(row for row in rows if label in (row[0], "all")), strict=True)
        ratio = statistics.median(b / a for a, b in zip(own, sympys, strict=True))
        detail = (
            f"{len(own)} pairs; the medians are {statistics.median(own) * 1e3:.1f} ms "
            f"and {statistics.median(sympys) * 1e3:.0f} ms"
        )
        yield Result(f"Faster than SymPy, {label} formulas", ratio, "x", detail, at_least=goal)
