"""Choices: shuffling, typing, credit and feedback."""

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer
from tests.samples.loading import written

GASES = """
given.x = { from = 1, to = 9, step = 1, label = "x" }
[[part]]
id = "a"
kind = "choice"
ask = "Which radiate?"
shuffle = %s
option = [
  { text = "Steam", correct = true, feedback = "It is polar." },
  { text = "Carbon monoxide", correct = %s, feedback = "Its atoms differ." },
  { text = "Nitrogen", feedback = "It is symmetric." },
  { text = "Argon", feedback = "It is one atom." },
]
"""


@pytest.mark.parametrize(
    ("text", "status", "score"),
    [
        *((text, "correct", 1) for text in ("a b", "B, A", "ab", "a and b", "(a) (b)", "a;b;a")),
        ("a", "partial", 0.5),
        ("steam", "partial", 0.5),
        ("a b c", "partial", 0.5),
        ("abcd", "wrong", 0),
        ("a c", "wrong", 0),
        *((text, "unreadable", 0) for text in ("", "e", "a or b", "1", "add")),
    ],
)
def test_several_right(text, status, score):
    verdict = mark(draw(written(GASES % ("false", "true")), 1), "a", text)
    assert (verdict.status, verdict.score) == (status, score)


def test_one_right_takes_one_letter_and_explains_only_that_option():
    variant = draw(written(GASES % ("false", "false")), 1)
    assert mark(variant, "a", "a b").status == "unreadable"
    assert mark(variant, "a", "C)").feedback == "That is not right. It is symmetric."


def test_shuffling_moves_the_key_with_its_option():
    letters = set()
    for seed in range(30):
        variant = draw(written(GASES % ("true", "false")), seed)
        (steam,) = (o.letter for o in variant.part("a").options if o.text == "Steam")
        assert model_answer(variant, "a") == steam
        assert mark(variant, "a", steam).score == 1
        letters.add(steam)
    assert letters == set("abcd")


def test_a_condition_decides_for_each_variant():
    template = written(GASES % ("false", '"x > 5"'))
    assert model_answer(draw(template, 1, {"x": 5}), "a") == "a"
    with pytest.raises(TemplateError, match="several options are right"):
        draw(template, 1, {"x": 6})
