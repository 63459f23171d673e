"""A long session in the real app, on a terminal: its memory, and the pauses of its interface.

A student goes through the whole bank three times, in rounds of 50. They answer wrongly first, take
a hint or look at the solution, each in about one part of four.
"""

import asyncio
import json
import os
import statistics
import subprocess
import sys
import time
from array import array
from functools import partial, partialmethod
from pathlib import Path
from random import Random

from textual import events

from heatquiz.cli.practice import open_trainer
from heatquiz.cli.session import Session
from heatquiz.grading.marker import model_answer
from heatquiz.trainer.practice import MixedPractice
from heatquiz.tui.app import HeatQuizApp
from tests.benchmarks.answers import wrong_answer
from tests.benchmarks.processes import Terminal
from tests.benchmarks.results import Result

EXERCISES, EVERY = 600, 50
_BEAT = 0.005
_ANSWERING, _READING = "from an answer to its verdict", "as a screen, part or solution opens"


class Tour(MixedPractice):
    def __init__(self, trainer, done=0):
        super().__init__(trainer._dealer, "Tour", None, 1 + done, None)
        self._done = done
        self._ids = [entry.id for entry in trainer.bank.entries]
        Random(1).shuffle(self._ids)

    def _choose(self):
        return self._ids[(self._done + self.number) % len(self._ids)]


def resident_megabytes():
    own = subprocess.run(["ps", "-o", "rss=", "-p", str(os.getpid())], capture_output=True)
    return int(own.stdout) * 1024 / 1e6


class Student:
    def __init__(self, app):
        self.app, self._chance = app, Random(1)
        # Arrays, so that the measuring adds little to the memory that is measured.
        self.pauses = {_ANSWERING: array("f"), _READING: array("f")}
        self._doing = _READING

    async def watch(self):
        """Notes for how long the event loop, which takes keys and paints, is kept from its turn."""
        while True:
            start, doing = time.perf_counter(), self._doing
            await asyncio.sleep(_BEAT)
            self.pauses[doing].append(time.perf_counter() - start - _BEAT)

    async def painted(self):
        await self.app.keyboard.settled()
        done = asyncio.Event()
        self.app.screen.call_after_refresh(done.set)
        await done.wait()

    async def press(self, key):
        self.app.keyboard.take(events.Key(key, None))
        await self.painted()

    async def answer(self, write, *arguments):
        text = await self.app.ask(write, *arguments)
        self._doing = _ANSWERING
        self.app.keyboard.take(events.Paste(text))
        await self.press("enter")
        self._doing = _READING

    async def work_a_part(self):
        screen, whim = self.app.screen, self._chance.random()
        variant, part = screen.page.variant, screen.page.state.part
        if whim < 0.25:
            await self.press("ctrl+t")
        if whim > 0.75 or part.kind not in ("number", "formula", "balance"):
            await self.press("ctrl+g")
        elif whim > 0.5:
            await self.answer(wrong_answer, variant, part, self._chance)
            await self.press("ctrl+u")
        if screen.page.state.is_open:
            await self.answer(model_answer, variant, part.id)
        assert not screen.page.state.is_open, (variant.template.id, part.id)
        await self.press("enter")

    async def begin_a_round(self, done):
        for screen in ("SummaryScreen", "HomeScreen"):
            await self.press("escape")
            assert type(self.app.screen).__name__ == screen
        await self.app.begin(partial(Tour, done=done))
        await self.painted()


def study(file, exercises):
    async def work(pilot):
        app, student, memory = pilot.app, Student(pilot.app), []
        await student.painted()
        watching = asyncio.create_task(student.watch())
        for done in range(EVERY, exercises + 1, EVERY):
            while app.screen.walk.round.number <= EVERY:
                await student.work_a_part()
            memory.append(await app.ask(resident_megabytes))
            await student.begin_a_round(done)
        watching.cancel()
        file.write_text(json.dumps([memory, student.pauses], default=list), encoding="utf-8")
        app.exit()

    HeatQuizApp.run = partialmethod(HeatQuizApp.run, auto_pilot=work)
    open_trainer(Session(), Tour)


def measure(folder):
    file = folder / "session.json"
    with Terminal(sys.executable, "-m", __name__, file, str(EXERCISES)) as terminal:
        terminal.wait_until_ended()
    memory, pauses = json.loads(file.read_text(encoding="utf-8"))
    after = dict(zip(range(EVERY, EXERCISES + 1, EVERY), memory, strict=True))
    trace = f"after each {EVERY} exercises: {' '.join(f'{each:.0f}' for each in memory)} MB"
    yield Result("Memory after 200 exercises", after[200], "MB", trace, at_most=250)
    growth, detail = after[600] / after[400], f"{after[600]:.1f} MB against {after[400]:.1f} MB"
    yield Result("Memory after 600 exercises, against 400", growth, "x", detail, at_most=1.02)
    for doing, goal in ((_ANSWERING, 100), (_READING, None)):
        usual = statistics.quantiles(pauses[doing], n=100)[-1]
        detail = f"99 % of {len(pauses[doing])} turns waited under {usual * 1e3:.0f} ms"
        yield Result(f"Longest pause {doing}", max(pauses[doing]) * 1e3, "ms", detail, goal)


if __name__ == "__main__":
    study(Path(sys.argv[1]), int(sys.argv[2]))
