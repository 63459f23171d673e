import math
import tomllib

import pytest
from pydantic import TypeAdapter

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.values import tree_of
from heatquiz.exercise.geometry.layout import lay_out
from heatquiz.exercise.geometry.spec import GeometrySpec
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.typeset import to_text
from tests.exercise.figure.examples import GEOMETRIES, name_of, variant_with

SQUARE = 'points = { A = [0, 0], B = ["a", 0], C = ["a", "b"], D = [0, "b"] }\n'


def layout_of(text, openings=(), draws=()):
    geometry = TypeAdapter(GeometrySpec).validate_python(tomllib.loads(text)["geometry"])
    samples = [lambda tree, values=values: evaluate(tree, values) for values in draws]
    return lay_out(geometry, lambda raw, *_: tree_of(raw), openings, samples)


def example(words):
    return next(text for text in GEOMETRIES if words in text)


def stated(layout):
    return {view.source + view.target: to_text(view.value) for view in layout.views}


@pytest.mark.parametrize("text", GEOMETRIES, ids=name_of)
def test_the_examples_of_the_manual_give_sound_view_factors(text):
    variant = variant_with(text)
    scene = variant.problem.scene
    for source in scene.surfaces:
        targets = (*scene.surfaces, *scene.surroundings)
        row = [variant.state[scene.view_names[source, target]] for target in targets]
        assert min(row) > -1e-12
        assert sum(row) == pytest.approx(1)


@pytest.mark.parametrize(
    ("words", "count"),
    [("triangle", 0), ("regular-polygon", 6), ("cylinders", 0), ("dome", 0), ("box", 1)],
)
def test_only_what_the_rules_leave_open_is_stated(words, count):
    assert len(layout_of(example(words)).views) == count


def test_an_opening_costs_an_equation():
    assert len(layout_of(example("triangle"), openings=["3"]).views) == 1


def test_formulas_read_as_on_paper():
    duct = layout_of(example('3 = ["B C", "D A"]'))
    assert stated(duct) == {"12": "(L_AC + L_BD - 2*b)/(2*a)"}
    assert to_text(duct.lengths["L_AC"]) == "sqrt(a^2 + b^2)"
    can = layout_of(example('kind = "cylinder"'))
    assert [to_text(area) for area in can.areas.values()] == ["pi*a^2/4", "pi*a*b", "pi*a^2/4"]
    assert stated(can) == {"12": "coaxial_discs(a/2, a/2, b)"}


def test_strings_wrap_round_a_baffle():
    draws = [{"a": 2, "b": 1, "c": 0.3}, {"a": 3, "b": 1.5, "c": 0.4}]
    layout = layout_of(example("E F E"), draws=draws)
    assert stated(layout)["12"] == "(L_AC + L_BD - L_AF - b - L_DF)/(2*a)"
    assert layout.sees["3"] == ("1", "2", "room")


def test_strings_that_move_with_the_values_are_left_to_the_function():
    draws = [{"a": 2, "b": 1, "c": 0.3}, {"a": 2, "b": 1, "c": 1.5}]
    layout = layout_of(example("E F E"), draws=draws)
    assert to_text(layout.lengths["S_1_2"]).startswith("exchange_length(")


def test_a_baffle_set_beyond_its_range_never_gives_a_wrong_key():
    with pytest.raises(HeatQuizError, match="fixed_strings = false"):
        variant_with(example("E F E"), a=2, b=1, c=1.5)
    free = example("E F E").replace("surfaces", "fixed_strings = false\nsurfaces")
    # All four strings but the right one run through the baffle's tip, and two pairs cancel.
    expected = (2 * math.hypot(0.5, 0.5) - 1) / 4
    assert variant_with(free, a=2, b=1, c=1.5).state["Phi_12"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        (f'kind = "polygon"\n{SQUARE}surfaces = {{ 1 = "A X" }}', "no point 'X'"),
        (f'kind = "polygon"\n{SQUARE}surfaces = {{ 1 = "A" }}', "two or more"),
        (f'kind = "polygon"\n{SQUARE}surfaces = {{ 1 = "A B", 2 = "A B" }}', "named twice"),
        (f'kind = "polygon"\n{SQUARE}surfaces = {{ 1 = "A D C", 2 = "C B A" }}', "anticlockwise"),
        (f'kind = "polygon"\n{SQUARE}surfaces = {{ 1 = "A B", 2 = "B C D" }}', "not escape"),
        (
            f'kind = "section"\n{SQUARE}surfaces = {{ 1 = "A B", 2 = "D C" }}\nsurroundings = "x"',
            "back of another",
        ),
        (
            f'kind = "polygon"\n{SQUARE}'
            'surfaces = { 1 = "A B", 2 = { arc = "B A", angle = "pi", radius = "a" } }',
            "must fit",
        ),
        ('kind = "triangle"\nsurfaces = [1, 2, 3]\nsides = ["a", "c", "c"]', "shorter than"),
        ('kind = "triangle"\nsurfaces = [1, 2, 3]\nsides = ["a", "a", "T_hot"]', "length"),
        ('kind = "plates"\nsurfaces = [1, 2, 3]', "two faces"),
        ('kind = "plates"\nsurfaces = [1, [2, 3]]', "surroundings"),
        ('kind = "spheres"\nsurfaces = [1, 2]\nradii = ["a", "b"]', "greater than the one"),
        ('kind = "spheres"\nsurfaces = [1, 2]\nradii = ["a"]', "2 radii"),
        ('kind = "box"\nwidth = 1\ndepth = 1\nheight = 1\nfloor = 1\nceiling = 2', "no name"),
        ('kind = "cone"\nradius = "a"\nheight = "b"\nwall = 1', "no name"),
        ('kind = "dome"\nradius = "b"\nheight = "2*a"\ndome = 1\nfloor = 2', "less than"),
        ('kind = "dome"\nradius = "b - a"\ndome = 1\nfloor = 2', "greater than zero"),
    ],
)
def test_a_shape_that_cannot_be_is_refused_with_its_reason(tables, words):
    with pytest.raises(HeatQuizError, match=words):
        variant_with(f"[geometry]\n{tables}")
