"""Emissivities of 0 and 1, scenes with no solution, and view factors that do not fit."""

import pytest

from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.variant import draw
from tests.samples.loading import sample, solved

SIGMA = 5.670374419e-8
ROOM = {"surroundings": True, "temperature": 300}
SPACE = {"surroundings": True, "temperature": 0}


def plates(first, second):
    return {"1": {"area": 1, "sees": ["2"], **first}, "2": {"area": 1, "sees": ["1"], **second}}


@pytest.mark.parametrize(
    ("first", "second", "share"), [(1, 1, 1), (0, 1, 0), (1, 0.3, 0.3), (0, 0, 0)]
)
def test_exact_at_the_ends_of_emissivity(first, second, share):
    faces = plates(
        {"emissivity": first, "temperature": 800}, {"emissivity": second, "temperature": 300}
    )
    expected = share * SIGMA * (800**4 - 300**4)
    assert solved(surface=faces)["Qnet_1"] == pytest.approx(expected, rel=1e-14, abs=0)


def test_a_perfect_shield_passes_nothing_and_has_its_limiting_temperature():
    variant = draw(sample("shield"), 1, {"T_1": 600, "T_2": 300, "eps_s": 0})
    assert variant.part("flux").key(variant) == 0
    assert variant.state["T_L"] == pytest.approx(((600**4 + 300**4) / 2) ** 0.25)


def test_equal_temperatures_give_a_key_of_exactly_zero():
    variant = draw(sample("cupola"), 1, {"T_1": 20})
    assert variant.part("net").key(variant) == 0


@pytest.mark.parametrize("more", [{}, {"convection": {"h": 5, "temperature": 0}}])
def test_a_body_alone_in_space_is_at_zero(more):
    body = {"area": 1, "emissivity": 0.5, "heat": 0, "sees": ["s"], **more}
    assert solved(surface={"b": body, "s": SPACE})["T_b"] == 0


def test_heat_may_depend_on_the_bodys_own_temperature():
    wall = {"area": 1, "heat": "2[W/m^2 K]*(900[K] - T_w)", "sees": ["s"]}
    found = solved(surface={"w": wall, "s": ROOM})["T_w"]
    assert 2 * (900 - found) == pytest.approx(SIGMA * (found**4 - 300**4), rel=1e-10)


def test_two_faces_with_their_own_emissivities_and_convection():
    top = {"area": 1, "emissivity": 0.9, "heat": 500, "sees": ["s"]}
    bottom = {
        "back_of": "t",
        "emissivity": 0.1,
        "sees": ["s"],
        "convection": {"h": 4, "temperature": 280},
    }
    found = solved(surface={"t": top, "b": bottom, "s": ROOM})["T_b"]
    assert SIGMA * (found**4 - 300**4) + 4 * (found - 280) == pytest.approx(500, rel=1e-10)


def test_a_surface_without_sees_gives_its_remainder_to_the_surroundings():
    faces = {"1": {"area": 1}, "2": {"area": 1}, "r": {"surroundings": True}}
    state = solved(surface=faces, view={"Phi_11": 0, "Phi_22": 0, "Phi_12": 0.3})
    assert state["Phi_2r"] == pytest.approx(0.7)


def test_statements_between_rows_of_unlike_areas():
    """Inside a sphere every point sees each zone by its share of the area."""
    faces = {name: {"area": f"{area}[m^2]"} for name, area in (("1", 1), ("2", 2), ("3", 5))}
    state = solved(surface=faces, symmetry=["Phi_11 = Phi_21 = Phi_31", "Phi_12 = Phi_22"])
    assert [state[f"Phi_3{j}"] for j in "123"] == pytest.approx([1 / 8, 2 / 8, 5 / 8])


@pytest.mark.parametrize(
    ("faces", "words"),
    [
        (plates({"heat": 0}, {"heat": 0}), "no temperature is fixed"),
        (plates({"heat": 10}, {"heat": -10}), "no temperature is fixed"),
        (plates({"temperature": 300}, {"heat": -460}), "more cooling"),
        (
            plates(
                {"temperature": 300}, {"heat": -2000, "convection": {"h": 5, "temperature": 300}}
            ),
            "more cooling",
        ),
        (plates({"temperature": 300}, {"heat": 5, "emissivity": 0}), "emissivity of 0"),
        (plates({"temperature": 300, "emissivity": 0}, {"heat": 5}), "nothing fixes T_2"),
    ],
)
def test_no_solution_is_said_clearly(faces, words):
    with pytest.raises(TemplateError, match=f"no solution.*{words}"):
        solved(surface=faces, part=[{"id": "a", "ask": "?", "answer": "T_2", "unit": "K"}])


def test_cooling_just_within_what_is_possible():
    faces = plates({"temperature": 300}, {"heat": -459})
    assert solved(surface=faces)["T_2"] == pytest.approx((300**4 - 459 / SIGMA) ** 0.25)


@pytest.mark.parametrize(
    ("areas", "sees", "views", "words"),
    [
        ((1, 2), None, {}, "too few view factors: Phi_11, Phi_12, Phi_21, Phi_22"),
        ((2, 1), ["2"], {}, "outside 0 to 1 .Phi_21 = 2"),
        ((1, 2), ["2"], {"Phi_12": 0.8}, "do not add up to 1 .Phi_12 = 0.8"),
        ((1, 2), ["2"], {"Phi_21": 0.4}, "reciprocity .Phi_12 = 1, Phi_21 = 0.4"),
        ((1, 2), ["2"], {"Phi_11": 0.1}, "Phi_11 contradicts `sees`"),
        ((1, 2), None, {"Phi_12": 1.2}, "outside 0 to 1"),
    ],
)
def test_unfit_view_factors_are_named(areas, sees, views, words):
    faces = {"1": {"area": areas[0], **({"sees": sees} if sees else {})}, "2": {"area": areas[1]}}
    with pytest.raises(TemplateError, match=words):
        solved(surface=faces, view=views)
