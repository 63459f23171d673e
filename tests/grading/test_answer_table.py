"""Tables of answers, each with the verdict that it must get. The rows are model-labelled."""

import json
from pathlib import Path

import pytest

from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from tests.samples.loading import sample

CASES = Path(__file__).parents[1] / "cases"
ROWS = [
    json.loads(line) for line in (CASES / "answers.jsonl").read_text(encoding="utf-8").splitlines()
]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: ascii(row["answers"]))
def test_row_gets_its_verdict(row):
    variant = draw(sample(row["template"]), row["seed"], row["set"])
    for part, expected in row["expect"].items():
        verdict = mark(variant, part, row["answers"][part], row["answers"])
        assert {key: getattr(verdict, key) for key in expected} == expected, verdict
