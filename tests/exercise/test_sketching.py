"""A drawn sketch has the shape that its words describe, and the words read back."""

from itertools import pairwise
from random import Random

import pytest

from heatquiz.exercise.figure.terminal import to_text
from heatquiz.exercise.sketching.features import Frame, options
from heatquiz.exercise.sketching.picture import picture, points_of
from heatquiz.exercise.sketching.words import read_sketch, written

FRAME = Frame("x", "y", ("wall", "fluid"), ("", "", ""), frozenset({2}))


def random_sketch(chance):
    sketch = {}
    for place in sorted(FRAME.all_places, key=lambda place: place.feature != "slope"):
        if offered := options(sketch, place):
            sketch[place] = chance.choice(offered)
    return sketch


def test_any_sketch_reads_back_and_any_start_of_one_is_drawn():
    chance = Random(1)
    for count in range(200):
        sketch = random_sketch(chance)
        assert read_sketch(FRAME, written(FRAME, sketch)) == sketch
        draft = {place: word for place, word in sketch.items() if chance.random() < 0.6}
        restored = read_sketch(FRAME, written(FRAME, draft), is_draft=True)
        slopes = {place: word for place, word in draft.items() if place.feature == "slope"}
        assert slopes.items() <= restored.items()
        if count < 30:
            assert "y" in to_text(picture(FRAME, restored), 36, 8)


def steps(text, stretches=1):
    frame = Frame("x", "y", ("",), ("",) * stretches)
    points = points_of(frame, read_sketch(frame, text), 0)
    return [(after - before).imag for before, after in pairwise(points)]


def test_curvature():
    assert steps("rising steepening") == sorted(steps("rising steepening"))
    assert max(steps("falling flattening")) == steps("falling flattening")[-1] < 0
    assert steps("peak")[0] > 0 > steps("peak")[-1]


@pytest.mark.parametrize(("joint", "sign"), [("steeper", 1), ("smooth", 0), ("flatter", -1)])
def test_joints(joint, sign):
    first, *_, last = steps(f"falling straight; {joint}; falling straight", 2)
    change = round(abs(last) - abs(first), 9)
    assert (change > 0) - (change < 0) == sign
