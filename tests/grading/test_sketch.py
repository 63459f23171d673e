"""Sketches: the shapes of known functions, the typed form, and credit."""

from random import Random

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.grading.marker import mark, model_answer
from tests.samples.parts import PIPE, WALL, sketch


def of(value, *ends, asymptote=False, **keys):
    stretches = [{"to": end} for end in ends]
    stretches[-1]["asymptote"] = asymptote
    return sketch(stretch=stretches, curve=[{"value": value}], **keys)


@pytest.mark.parametrize(
    ("value", "ends", "shape"),
    [
        ("7", [1], "flat"),
        ("300 - 2*x", [1], "falling straight"),
        ("x^2", [1], "rising steepening"),
        ("sqrt(x)", [1], "rising flattening"),
        ("cos(x)", [3], "falling s-shaped"),
        ("(x - 1)^2", [3], "dip"),
        ("sin(x)", ["pi/2", 3], "rising flattening; smooth; falling steepening"),
        ("if(x < 1, x, 3*x - 2)", [1, 2], "rising straight; kink steeper; rising straight"),
        ("min(x, 1)", [1, 2], "rising straight; kink; flat"),
        ("if(x <= 1, 0.9, 0.1)", [1, 2], "flat; jump down; flat"),
        (
            ["1 - exp(-x)", "(1 - exp(-1))*exp(1 - x)"],
            [1, 2],
            "rising flattening; kink; falling flattening",
        ),
    ],
)
def test_shapes_of_known_functions(value, ends, shape):
    variant = of(value, *ends)
    assert model_answer(variant, "a") == shape
    assert mark(variant, "a", shape).status == "correct"


@pytest.mark.parametrize(
    ("value", "shape"),
    [
        ("1 - exp(-x)", "rising flattening, levels off"),
        ("1/sqrt(1 + x)", "falling flattening, levels off"),
        ("ln(1 + x)", "rising flattening, no limit"),
        ("exp(x)", "rising steepening"),
        ("planck(x*4[um], 1000[K])", "peak, levels off"),
    ],
)
def test_asymptotes(value, shape):
    assert model_answer(of(value, 4, asymptote=True), "a") == shape


def test_near_things_pass_both_ways():
    for word in ("straight", "flattening"):
        assert mark(of("ln(20 + x)", 1), "a", f"rising {word}").status == "correct"
    steel = of(["300 - x/1000", "299.999 - 9*(x - 1)"], 1, 2)
    for start in ("flat; kink", "falling straight; steeper"):
        assert mark(steel, "a", f"{start}; falling straight").status == "correct"


def test_a_given_as_the_variable_solves_the_scene_again():
    keys = {"from": 0.1, "stretch": [{"to": 0.9}], "x": "eps_3"}
    variant = sketch("cupola", curve=[{"value": "T_3"}], **keys)
    assert model_answer(variant, "a") == "flat"
    keys = {"from": 400, "stretch": [{"to": 900}], "x": "T_1"}
    variant = sketch("cupola", curve=[{"value": "Qnet_1"}], **keys)
    assert model_answer(variant, "a") == "rising steepening"


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        (WALL, "falling straight; kink steeper; falling straight"),
        (WALL, "Linear decreasing, then a steeper kink, then straight down."),
        (WALL, "falls linearly kink, steeper falls linearly"),
        (WALL, "brick: falling straight, cork: falling straight, steeper"),
        (PIPE, "wall: flat | fluid: below, rising flattening, levels off"),
        (PIPE, "Fluid: rises and levels off, lower; wall: constant"),
        (PIPE, "horizontal | below increasing concave down asymptote"),
    ],
)
def test_right_however_typed(keys, text):
    assert mark(sketch(**keys), "a", text).status == "correct"


@pytest.mark.parametrize(
    ("keys", "text", "place", "words"),
    [
        (WALL, "", "", "the slope in 'brick'"),
        (WALL, "falling; steeper; falling straight", "falling", "the curvature in 'brick'"),
        (WALL, "down straight; kink; falling straight", "kink; falling straight", "kink steeper"),
        (WALL, "falling strait", "strait", "Did you mean straight?"),
        (WALL, "flat; smooth; flat; peak", "peak", "only 2 stretches"),
        (WALL, "kink; flat", "kink", "has no joint"),
        (PIPE, "flat | rising flattening levels off", "rising flattening levels off", "position"),
        (PIPE, "up straight levels off | below flat", "up straight levels off", "contradict"),
        (PIPE, "flat | below flat | dip", " dip", "too many"),
    ],
)
def test_unreadable_with_its_place(keys, text, place, words):
    verdict = mark(sketch(**keys), "a", text)
    assert (verdict.status, text[verdict.position : verdict.end]) == ("unreadable", place)
    assert words in verdict.feedback


def test_credit_and_feedback():
    verdict = mark(sketch(**WALL), "a", "falling straight; flatter; falling straight")
    assert verdict.score == pytest.approx((4 - 2.5) / 2.5)
    assert "the joint between 'brick' and 'cork'" in verdict.feedback
    assert "steeper" not in verdict.feedback
    assert mark(sketch(**WALL), "a", "rising straight; smooth; rising straight").score == 0


def test_a_stated_shape():
    curves = [{"label": "a", "shape": "up linear"}, {"label": "b", "shape": "below, up linear"}]
    variant = sketch(curve=curves)
    assert model_answer(variant, "a") == "a: rising straight | b: below, rising straight"
    assert mark(variant, "a", "rising straight | above rising straight").status == "partial"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"curve": [{"shape": "rising"}]}, "Give the curvature"),
        ({"curve": [{}]}, "every curve a value"),
        ({"curve": [{"value": "x"}]}, "end of every stretch"),
        ({"curve": [{"shape": "flat"}, {"shape": "below flat"}]}, "its own label"),
        ({"curve": [{"value": ["x", "x"]}], "stretch": [{"to": 1}]}, "2 values for 1"),
        ({"curve": [{"value": "x + 1[K]"}], "stretch": [{"to": "1[m]"}]}, "length"),
        ({"curve": [{"value": "x"}], "stretch": [{"to": -1}]}, "does not end after"),
        ({"curve": [{"value": "sin(x)"}], "stretch": [{"to": 9}]}, "turns more than once"),
    ],
)
def test_faults_of_the_author(keys, words):
    with pytest.raises(TemplateError, match=words):
        sketch(**keys)


def test_no_text_makes_the_reader_raise():
    chance = Random(1)
    words = [
        "up",
        "flat",
        "peak",
        "straight",
        "concave",
        "kink",
        "steeper",
        "below",
        "levels",
        ";",
        "|",
        "?",
        "wall:",
        "cork:",
        "é",
    ]
    for variant in (sketch(**WALL), sketch(**PIPE)):
        for _ in range(500):
            text = " ".join(chance.choices(words, k=chance.randrange(8)))
            verdict = mark(variant, "a", text)
            assert verdict.status != "unreadable" or verdict.position <= verdict.end <= len(text)
