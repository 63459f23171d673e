"""`heatquiz check` of the whole bank at 200 variants."""

import os

from tests.benchmarks.processes import HEATQUIZ, run
from tests.benchmarks.results import Result


def measure(folder):
    run(HEATQUIZ, "check", "--variants", "1", "cupola-over-a-hearth")
    used, cores = run(HEATQUIZ, "check", "--variants", "200"), os.cpu_count()
    detail = f"{used.cpu:.0f} s of CPU on {cores} cores"
    yield Result("Checking the bank at 200 variants", used.seconds, "s", detail, at_most=60)
    share = 100 * used.cpu / used.seconds / cores
    yield Result(
        "Use of the cores meanwhile", share, "%", "CPU time over the clock's, a core", at_least=85
    )
