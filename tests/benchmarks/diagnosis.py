"""How often a random wrong number gets a diagnosis by chance, over the whole bank."""

from heatquiz.exercise.bank import Bank
from heatquiz.exercise.variant import draw
from tests.benchmarks.results import Result
from tests.grading.test_mistakes import chance_of_a_diagnosis

GUESSES = 20


def measure(folder):
    bank = Bank()
    for spread in (2, 10):
        variants = (draw(bank.template(entry.id), 1) for entry in bank.entries)
        share = chance_of_a_diagnosis(variants, spread, GUESSES)
        name = f"Wrong guesses within a factor of {spread} that are diagnosed"
        yield Result(name, 100 * share, "%", f"{GUESSES} for each number part", at_most=10)
