"""What the bundled bank promises as a whole. `heatquiz check` proves each template."""

import tomllib
from collections import Counter

import pytest

from heatquiz.course.checking.examples import failed_examples
from heatquiz.exercise.bank import Bank

AT_LEAST = {
    **{"blackbody": 14, "surfaces": 10, "kirchhoff": 10, "view-factors": 18, "brightness": 12},
    **{"balances": 10, "enclosures": 14, "shields": 10, "multimode": 8, "gases": 8},
    **{"atmosphere": 5, "inverse": 4, "convection": 12},
}
SYMBOLIC = {"formula", "balance", "flows", "matrix", "sketch"}


@pytest.fixture
def bank():
    return Bank()


def written(bank, topic=None):
    return [e for e in bank.entries if not e.generated and topic in (None, e.topic)]


def test_every_file_is_listed_under_its_id_and_topic(bank):
    assert bank.faults == ()
    assert all(e.path.stem == e.id and e.path.parent.name == e.topic for e in written(bank))
    counts = Counter(entry.topic for entry in written(bank))
    assert counts.keys() == AT_LEAST.keys()
    assert [topic for topic, least in AT_LEAST.items() if counts[topic] < least] == []


def test_a_third_of_the_radiation_templates_ask_for_more_than_numbers(bank):
    radiation = [entry for entry in written(bank) if entry.topic != "convection"]
    assert 3 * sum(bool(SYMBOLIC & set(entry.kinds)) for entry in radiation) >= len(radiation)


@pytest.mark.parametrize("topic", AT_LEAST)
def test_a_topic_runs_from_concepts_to_exam_problems(bank, topic):
    entries = written(bank, topic)
    assert {entry.stars for entry in entries} == {1, 2, 3}
    assert any("choice" in entry.kinds for entry in entries)
    assert [e.id for e in entries if e.stars == 3 and len(e.kinds) < 3] == []


@pytest.mark.parametrize("topic", AT_LEAST)
def test_every_number_has_an_example_that_holds_and_every_option_an_explanation(bank, topic):
    for entry in written(bank, topic):
        template = bank.template(entry.id)
        parts = [part for problem in template.problems for part in problem.parts]
        examples = tomllib.loads(entry.path.read_text(encoding="utf-8")).get("example", [])
        covered = {part_id for example in examples for part_id in example["expect"]}
        assert {part.id for part in parts if part.kind == "number"} <= covered, entry.id
        assert list(failed_examples(template)) == [], entry.id
        options = [option for part in parts if part.kind == "choice" for option in part.options]
        assert all(option.feedback for option in options), entry.id
