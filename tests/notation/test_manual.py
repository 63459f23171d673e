"""The examples in docs/answers.md are read, or refused, as it says."""

import re
from pathlib import Path

import pytest

from heatquiz.notation.errors import ReadError
from heatquiz.notation.quantity import read_quantity
from heatquiz.notation.reader import read_formula
from heatquiz.notation.units import NO_UNIT, read_unit
from tests.notation.test_formulas import VOCABULARY

MANUAL = (Path(__file__).parents[2] / "docs" / "answers.md").read_text(encoding="utf-8")


def examples(heading, column):
    section = MANUAL.split(f"## {heading}\n")[1].split("\n## ")[0]
    cells = [line.split("|")[column] for line in section.splitlines() if line.startswith("| ")]
    return [example for cell in cells for example in re.findall(r"`([^`]+)`", cell)]


def as_number(text):
    return read_quantity(text, NO_UNIT)


def as_formula(text):
    return read_formula(text, VOCABULARY)


def as_either(text):
    """Of these examples, those with a symbol are formulas."""
    return as_formula(text) if re.search("[AT]", text) else as_number(text)


@pytest.mark.parametrize(
    ("heading", "column", "read"),
    [
        ("Numbers", 2, as_number),
        ("Units", 2, read_unit),
        ("Formulas and balances", 2, as_formula),
        ("What is asked about", 3, as_either),
    ],
)
def test_examples_are_read(heading, column, read):
    assert len([read(text) for text in examples(heading, column)]) > 10


@pytest.mark.parametrize("text", examples("What is asked about", 1))
def test_examples_are_asked_about(text):
    with pytest.raises(ReadError):
        as_either(text)
