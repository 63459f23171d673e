"""A later answer that is right given the student's own earlier one."""

import pytest

from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from tests.grading.scenes import exercise
from tests.samples.loading import written

S = 5.67e-8


@pytest.mark.parametrize(
    ("name", "earlier", "part", "value"),
    [
        ("coating", {"alpha": "0.9"}, "gain", 0.9 * 20 - 0.1017 * S * 600**4 / 1000),
        ("coating", {"alpha": "0.7", "eps": "0.3"}, "gain", 0.7 * 20 - 0.3 * S * 600**4 / 1000),
        ("ball", {"radiated": "0.3 kW"}, "power", 300 + 180.96),
        # From the flux to the foil's temperature, through the first gap or through the second.
        ("shield", {"flux": "400"}, "foil", (600**4 - 400 * 10.25 / S) ** 0.25 - 273.15),
        ("shield", {"flux": "400"}, "foil", (300**4 + 400 * 11 / S) ** 0.25 - 273.15),
    ],
)
def test_follows_through(name, earlier, part, value):
    alone = mark(exercise(name), part, f"{value:.4g}")
    followed = mark(exercise(name), part, f"{value:.4g}", earlier)
    assert (alone.status, followed.status, followed.follow_through) == ("wrong", "correct", True)


def test_the_true_key_stays_right_and_is_no_follow_through():
    verdict = mark(exercise("coating"), "gain", "16.3", {"alpha": "0.5"})
    assert (verdict.status, verdict.follow_through) == ("correct", False)


@pytest.mark.parametrize(
    ("name", "others", "part", "text"),
    [
        ("coating", {"alpha": "0.9"}, "gain", "18"),
        ("coating", {"alpha": "0.9 K"}, "gain", "17.25"),
        ("coating", {"alpha": "what?"}, "gain", "17.25"),
        ("coating", {"alpha": "0.9"}, "eps", "0.9"),
        ("ball", {"power": "481"}, "radiated", "300"),
        ("shield", {"flux": "1e9"}, "foil", "100"),
    ],
)
def test_nothing_else_follows(name, others, part, text):
    assert mark(exercise(name), part, text, others).status == "wrong"


PLATE = """
[given]
A = { value = 2, unit = "m^2", label = "Area" }
T_p = { value = 500, unit = "K", label = "Plate" }
T_w = { value = 800, unit = "K", label = "Wall" }
T_r = { value = 300, unit = "K", label = "Room" }
eps = { value = 0.6, label = "Emissivity" }
Phi_pw = { measured = "eps/2", round = 0.1, label = "View factor" }
h = { value = 10, unit = "W/m^2 K", label = "Coefficient" }
[let]
dT = "(T_w - T_p)/2"
T_mid = "T_p + dT"
T_low = "T_p + dT*exp(-1)"
[surface.p]
area = "A"
emissivity = "eps"
temperature = "T_p"
sees = ["w", "r"]
convection = { h = "h", temperature = "T_r" }
[surface.w]
area = "A"
temperature = "T_w"
sees = ["p", "r"]
[surface.r]
surroundings = true
temperature = "T_r"
"""


TRIANGLE = """
[given]
w = { value = 1, unit = "m", label = "Width" }
[surface]
1 = { area = "3*w", sees = ["2", "3"] }
2 = { area = "4*w", sees = ["1", "3"] }
3 = { area = "5*w", sees = ["1", "2"] }
"""


def two_parts(scene, first, second):
    parts = (
        f'[[part]]\nid = "{key}"\nask = "?"\nanswer = "{answer}"\nunit = "{unit}"\n'
        for key, (answer, unit) in {"first": first, "second": second}.items()
    )
    return draw(written(scene + "".join(parts)), 1)


@pytest.mark.parametrize(
    ("first", "own", "second", "value"),
    [
        (("T_mid", "K"), 600, ("T_low", "K"), 500 + 100 * 0.36788),
        (("Qnet_p", "W"), -3000, ("Qsup_p", "W"), -3000 + 10 * 2 * 200),
        (("J_p", "W/m^2"), 6000, ("Q_p", "W"), 2 * 6000),
        (("J_p", "W/m^2"), 6000, ("Qnet_p", "W"), 2 * 0.6 / 0.4 * (S * 500**4 - 6000)),
        (("Qnet_p", "W"), -3000, ("J_p", "W/m^2"), S * 500**4 + 3000 * 0.4 / (0.6 * 2)),
    ],
)
def test_what_an_own_value_implies_follows_too(first, own, second, value):
    variant, earlier = two_parts(PLATE, first, second), {"first": str(own)}
    assert mark(variant, "second", f"{value:.4g}").status == "wrong"
    assert mark(variant, "second", f"{value:.4g}", earlier).follow_through
    assert mark(variant, "second", f"{0.95 * value:.4g}", earlier).status == "wrong"


@pytest.mark.parametrize(("own", "value"), [("Phi_21", 1 - 0.2), ("Phi_12", 1 - 0.2 * 3 / 4)])
def test_a_view_factor_follows_by_summation_whichever_way_the_model_found_it(own, value):
    variant = two_parts(TRIANGLE, (own, ""), ("Phi_23", ""))
    assert mark(variant, "second", str(value), {"first": "0.2"}).follow_through


def test_the_last_step_may_mix_an_own_value_with_a_true_one():
    # The net radiation stays the true one, although it too rests on the wall's brightness.
    variant = two_parts(PLATE, ("Q_w", "W"), ("Q_w + Qnet_p", "W"))
    net = 0.6 * 2 * S * (500**4 - 0.3 * 800**4 - 0.7 * 300**4)
    assert mark(variant, "second", f"{20000 + net:.4g}", {"first": "20000"}).follow_through


DUCT = """
given.T_1 = { value = 1200, unit = "K", label = "Hot wall" }
given.T_2 = { value = 300, unit = "K", label = "Cold wall" }
let = { flux = "-Qnet_2/A_2", T_wall = "T_3" }
[surface]
1 = { area = "2[m]", emissivity = 0.5, temperature = "T_1", sees = ["2", "3"] }
2 = { area = "2[m]", temperature = "T_2", sees = ["1", "3"] }
3 = { area = "2[m]", emissivity = 0.4, heat = 0, sees = ["1", "2"] }
"""
# Per metre, the hot wall's surface resistance is 1/2 and each space resistance is 1, so that a
# third of the flow passes by the reradiating wall.
HOT, COLD = S * 1200**4, S * 300**4


@pytest.mark.parametrize(
    ("first", "own", "second", "value"),
    [
        (("Qnet_1", "W/m"), 80e3, ("T_3", "K"), ((HOT - 80e3 / 2 - 80e3 / 3) / S) ** 0.25),
        (("Qnet_1", "W/m"), 80e3, ("T_3", "K"), ((COLD + 80e3 / 3) / S) ** 0.25),
        # More than any cold wall could draw.
        (("Qnet_1", "W/m"), 120e3, ("T_3", "K"), ((HOT - 120e3 / 2 - 120e3 / 3) / S) ** 0.25),
        (("flux", "W/m^2"), 40e3, ("T_3", "K"), ((COLD + 80e3 / 3) / S) ** 0.25),
        (("T_3", "K"), 800, ("J_3", "W/m^2"), S * 800**4),
        (("T_wall", "K"), 800, ("Qnet_1", "W/m"), 3 * (S * 800**4 - COLD)),
        (("T_3", "K"), 800, ("Qnet_1", "W/m"), (HOT - S * 800**4) / (1 / 2 + 1 / 3)),
    ],
)
def test_a_reradiating_wall_follows_from_the_hot_side_or_the_cold(first, own, second, value):
    variant, earlier = two_parts(DUCT, first, second), {"first": str(own)}
    assert mark(variant, "second", f"{value:.4g}", earlier).follow_through
    assert mark(variant, "second", f"{1.03 * value:.4g}", earlier).status == "wrong"


@pytest.mark.parametrize("node", ["hot", "cold"])
@pytest.mark.parametrize("asked", [("T_3", "K"), ("J_3", "W/m^2")])
@pytest.mark.parametrize("cold_emissivity", [1, 0.8])
def test_a_reradiating_wall_follows_from_one_node_equation(node, asked, cold_emissivity):
    own = 82e3
    hot, cold = HOT - own / 2, COLD + own * (1 - cold_emissivity) / (2 * cold_emissivity)
    # At either node, the own flow is the direct one plus that by way of the wall.
    by_wall = own - (hot - cold)
    radiosity = hot - by_wall if node == "hot" else cold + by_wall
    value = radiosity if asked[0] == "J_3" else (radiosity / S) ** 0.25
    scene = DUCT.replace(
        'temperature = "T_2"', f'emissivity = {cold_emissivity}, temperature = "T_2"'
    )
    variant, earlier = two_parts(scene, ("Qnet_1", "W/m"), asked), {"first": str(own)}
    assert mark(variant, "second", f"{value:.4g}").status == "wrong"
    assert mark(variant, "second", f"{value:.4g}", earlier).follow_through
    assert mark(variant, "second", f"{1.03 * value:.4g}", earlier).status == "wrong"


def test_two_own_radiosities_give_that_of_the_wall_between():
    parts = (f'[[part]]\nid = "{i}"\nask = "?"\nanswer = "J_{i}"\nunit = "W/m^2"\n' for i in "123")
    variant = draw(written(DUCT + "".join(parts)), 1)
    assert mark(variant, "3", "45000", {"1": "80000", "2": "10000"}).follow_through


def test_one_slip_made_in_two_independent_parts_is_wrong_in_both():
    # The pane's faces, each with 27 °C put in for 300 K.
    scene = """
    given.T = { value = 27, unit = "°C", label = "Pane" }
    surface.t = { area = 1, emissivity = 0.5, transmissivity = 0.2, temperature = "T", irradiation = "800[W/m^2]", sees = ["u"] }
    surface.b = { back_of = "t", sees = ["u"] }
    surface.u = { surroundings = true, temperature = 0 }
    """  # noqa: E501
    variant = two_parts(scene, ("J_t", "W/m^2"), ("J_b", "W/m^2"))
    assert mark(variant, "second", "160", {"first": "240"}).status == "wrong"
