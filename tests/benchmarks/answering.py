"""The preview and the verdict, for a right and a wrong answer to every part of the bank.

Each is timed in a new fork of a process that has drawn the variant and marked nothing: after the
rehearsal that the app does while the student reads, and the verdict also cold. The slowest are
timed again, and the slowest formula or balance is typed into the real app on a terminal.
"""

import gc
import statistics
import time
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from random import Random

from heatquiz.exercise.bank import Bank
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer, preview, rehearse
from tests.benchmarks.answers import wrong_answer
from tests.benchmarks.processes import EXERCISE, HEATQUIZ, Terminal, forked
from tests.benchmarks.results import Result

_RETIMED, _REPEATS = 8, 3
_SKIP, _CLEAR = "\x0e", "\x15"


@dataclass(frozen=True)
class Case:
    template: str
    part: str
    place: int
    kind: str
    text: str
    is_right: bool
    earlier: dict = field(compare=False)

    def __str__(self):
        return f"{self.template}, part {self.part}"


def variant_of(template):
    return draw(Bank().template(template), 1)


def cases_of(variant):
    """A wrong answer comes after wrong ones to the earlier parts, so follow-through is tried."""
    chance, cases, earlier = Random(1), [], {}
    for place, part in enumerate(variant.parts):
        case = partial(Case, variant.template.id, part.id, place, part.kind)
        cases.append(case(model_answer(variant, part.id), True, {}))
        wrong = wrong_answer(variant, part, chance)
        cases.append(case(wrong, False, dict(earlier)))
        earlier[part.id] = wrong
    return cases


def milliseconds(job, *arguments):
    start = time.perf_counter()
    job(*arguments)
    return (time.perf_counter() - start) * 1e3


def cold(variant, case):
    preview(variant, case.part, case.text)
    return {"cold": milliseconds(mark, variant, case.part, case.text, case.earlier)}


def rehearsed(variant, case):
    rehearse(variant, case.part)
    return {
        "preview": milliseconds(preview, variant, case.part, case.text),
        "rehearsed": milliseconds(mark, variant, case.part, case.text, case.earlier),
    }


def times_of(template, only=None):
    variant = variant_of(template)
    gc.freeze()
    return {
        case: forked(cold, variant, case) | forked(rehearsed, variant, case)
        for case in ([only] if only else forked(cases_of, variant))
    }


def slowest(times, name, cases):
    """The greatest of a thousand timings is mostly noise, so the front runners run again."""

    def again(case):
        runs = [forked(times_of, case.template, case)[case][name] for _ in range(_REPEATS)]
        return statistics.median(runs)

    runners = sorted(cases, key=lambda case: times[case][name])[-_RETIMED:]
    return max(((again(case), case) for case in runners), key=lambda pair: pair[0])


def on_screen(case, home):
    """Milliseconds from a key to its echo and to its preview, and from Enter to the verdict."""
    with Terminal(HEATQUIZ, "practice", case.template, "--seed", "1", home=home) as terminal:
        terminal.seconds_until(EXERCISE)
        terminal.type(_SKIP * case.place)
        terminal.wait_until_silent(1.5)
        echoes, previews = [], []
        for digit, raised in zip("2356", "²³⁵⁶", strict=True):
            # The preview raises a power, which tells it from the echo of the key.
            terminal.type(f"{_CLEAR}{case.text}*1^7")
            terminal.wait_until_silent(0.2)
            terminal.type(digit)
            echoes.append(terminal.seconds_until(f"^7{digit}"))
            previews.append(terminal.seconds_until(f"⁷{raised}"))
        terminal.type(_CLEAR + case.text)
        terminal.wait_until_silent(0.2)
        terminal.type("\r")
        verdict = terminal.seconds_until("✗")
    return [1e3 * each for each in (*map(statistics.median, (echoes, previews)), verdict)]


def measure(folder):
    entries, times = Bank().entries, {}
    import_module("numpy")  # as the app does, behind its first screen
    variant_of(entries[0].id)
    for entry in entries:
        times |= forked(times_of, entry.id)

    def report(measure, name, cases, at_most=None):
        worst, case = slowest(times, name, cases)
        usual = statistics.median(times[each][name] for each in cases)
        detail = f"{case}; the median of {len(cases)} answers is {usual:.1f} ms"
        return Result(measure, worst, "ms", detail, at_most)

    right = [case for case in times if case.is_right]
    wrong = [case for case in times if not case.is_right]
    yield report("Preview, slowest", "preview", list(times), 16)
    yield report("Verdict in the app, slowest", "rehearsed", list(times), 100)
    yield report("Cold verdict on a right answer, slowest", "cold", right, 100)
    yield report("Cold verdict on a wrong answer, slowest", "cold", wrong, 100)

    written = [case for case in wrong if case.kind in ("formula", "balance")]
    case = slowest(times, "rehearsed", written)[1]
    runs = [on_screen(case, folder / str(run)) for run in range(_REPEATS)]
    echo, key, enter = map(statistics.median, zip(*runs, strict=True))
    detail = f"{case}; Textual echoes the key itself after {echo:.0f} ms"
    yield Result("From a key to its preview on the terminal", key, "ms", detail)
    yield Result("From Enter to the saved verdict on the terminal", enter, "ms", str(case), 100)
