"""Opening the app with a bank ten times as large: nine renamed copies beside the bundled one."""

import shutil
from functools import partial

from heatquiz.exercise.bank import Bank
from tests.benchmarks.processes import HEATQUIZ, HOME, in_turns, seconds_to_show
from tests.benchmarks.results import ratio


def write_copies(folder, count):
    entries = Bank().entries
    for number in range(count):
        for entry in entries:
            file = folder / str(number) / entry.topic / entry.path.name
            file.parent.mkdir(parents=True, exist_ok=True)
            text = entry.path.read_text(encoding="utf-8")
            renamed = text.replace(f'id = "{entry.id}"', f'id = "{entry.id}-{number}"', 1)
            file.write_text(renamed, encoding="utf-8")
    assert len(Bank([folder]).entries) == (count + 1) * len(entries)


def measure(folder):
    def first_ever(*options):
        shutil.rmtree(folder / "new", ignore_errors=True)
        return seconds_to_show(HOME, HEATQUIZ, *options, home=folder / "new")

    write_copies(folder / "bank", 9)
    banks = [("--bank", folder / "bank"), ()]
    usual = in_turns(*(partial(seconds_to_show, HOME, HEATQUIZ, *bank) for bank in banks))
    yield ratio("Start to the map, with ten times the bank", *usual, at_most=1.3)
    first = in_turns(*(partial(first_ever, *bank) for bank in banks), repeats=3)
    yield ratio("The same on the first start, which indexes the bank", *first)
