"""Each mistake of the catalogue, worked by its own closed form on scenes of different shape."""

from collections import defaultdict
from math import cos, pi, radians
from random import Random

import pytest

from heatquiz.exercise.bank import Bank
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark
from heatquiz.grading.mistakes.catalogue import CATALOGUE
from heatquiz.grading.mistakes.diagnosis import shown_by
from tests.grading.scenes import exercise
from tests.samples.loading import sample, written

S = 5.67e-8


def ball(d=0.2, hot=473.15, cold=293.15, eps=0.7, h=8, back=1):
    return pi * d**2 * (eps * S * (hot**4 - back * cold**4) + h * (hot - cold))


def tubes(drive=673.15**4 - 373.15**4, e1=0.8, e2=0.4, es=0.2, foil=1):
    resistance = 1 / (e1 * 0.1) + foil * (2 / es - 1) / 0.15 + (1 / e2 - 1) / 0.25
    return 2 * pi * S * drive / resistance


def panel(angle=radians(50), a=0.3, e=0.8, faces=2):  # noqa: B008
    return (a * 1400 * cos(angle) / (faces * e * S)) ** 0.25


def roof(area=12, angle=radians(30), a=0.9, e=0.4, h=6, hot=333.15, sky=263.15):  # noqa: B008
    return area * (a * 900 * cos(angle) - e * S * (hot**4 - sky**4) - h * 35)


NUMBERS = [
    (None, "ball", "power", ball()),
    (None, "tubes", "loss", tubes()),
    (None, "panel", "T", panel()),
    (None, "roof", "gain", roof()),
    ("sign", "tubes", "loss", -tubes()),
    ("sign", "roof", "gain", -roof()),
    ("unit-prefix", "tubes", "loss", tubes() / 1000),
    ("unit-prefix", "ball", "power", ball(d=200)),
    ("celsius-as-kelvin", "ball", "power", ball(hot=200, cold=20)),
    ("celsius-as-kelvin", "tubes", "loss", tubes(400**4 - 100**4)),
    ("celsius-as-kelvin", "roof", "gain", roof(hot=60, sky=-10)),
    ("temperature-scale", "panel", "T", panel() + 273.15),
    ("temperature-scale", "shield", "foil", 516.2),
    ("difference-to-the-fourth", "tubes", "loss", tubes(300**4)),
    ("difference-to-the-fourth", "ball", "radiated", ball(hot=180, cold=0, h=0)),
    ("difference-to-the-fourth", "cupola", "net", 7417.85 * 130**4 / (423.15**4 - 293.15**4)),
    ("view-factor-reversed", "tubes", "view", 1),
    ("view-factor-reversed", "cupola", "view", 1),
    ("self-view-omitted", "cupola", "view", 0.5),
    ("emission-omitted", "glass", "out", 0.6 * S * 900**4 + 0.1 * S * 300**4),
    ("emission-omitted", "pane", "top", 480),
    ("reflection-omitted", "pane", "top", S * 300**4),
    ("transmission-omitted", "glass", "out", 0.3 * S * 500**4 + 0.1 * S * 300**4),
    ("treated-as-black", "ball", "power", ball(eps=1)),
    ("treated-as-black", "tubes", "loss", tubes(e1=1, e2=1, es=1)),
    ("treated-as-black", "roof", "gain", roof(a=1, e=1)),
    ("one-face-only", "panel", "T", panel(faces=1)),
    ("one-face-only", "glass", "loss", 0.3 * S * (500**4 - 900**4 - 300**4)),
    ("emissivity-for-absorptivity", "panel", "T", panel(a=0.8)),
    ("emissivity-for-absorptivity", "roof", "gain", roof(a=0.4)),
    ("emissivity-for-absorptivity", "coating", "gain", 0.1017 * (20 - S * 600**4 / 1000)),
    ("surroundings-omitted", "ball", "power", ball(back=0)),
    ("surroundings-omitted", "roof", "gain", roof(sky=0)),
    ("convection-omitted", "ball", "power", ball(h=0)),
    ("convection-omitted", "roof", "gain", roof(h=0)),
    ("shield-omitted", "tubes", "loss", tubes(foil=0)),
    ("shield-omitted", "shield", "flux", 3062),
    ("area-omitted", "ball", "power", ball() / (pi * 0.04)),
    ("area-omitted", "roof", "gain", roof(area=1)),
    ("diameter-as-radius", "ball", "power", ball(d=0.4)),
    ("diameter-as-radius", "cupola", "net", 7417.85 / 4),
    ("degrees-as-radians", "panel", "T", panel(angle=50)),
    ("degrees-as-radians", "roof", "gain", roof(angle=30)),
]
BALL = "A_b*(eps*sigma*(T_b^4 - T_r^4) + h*(T_b - T_r))"
ROOF = "alpha*G*cos(theta) = eps*sigma*(T_end^4 - T_sky^4) + h*(T_end - T_air)"
TUBES = "sigma*(T_1^4 - T_2^4)/(1/(eps_1*A_1) + (2/eps_s - 1)/A_i + (1/eps_2 - 1)/A_2)"
TYPED = [
    *((mistake, name, part, f"{value:.4g}") for mistake, name, part, value in NUMBERS),
    ("wrong-dimension", "ball", "power", "400 W/m2"),
    ("wrong-dimension", "tubes", "loss", "700 W"),
    ("wrong-dimension", "ball", "formula", BALL.replace("(T_b - T_r)", "(T_b^2 - T_r^2)")),
    ("wrong-dimension", "panel", "formula", "a*S*cos(theta)/(2*e*sigma)"),
    ("wrong-dimension", "panel", "balance", "a*S*cos(theta) = 2*e*T_t^4"),
    ("sign", "ball", "formula", f"-{BALL}"),
    ("sign", "ball", "balance", f"P + {BALL} = 0"),
    ("sign", "cupola", "balance", "0 = Phi_13*Q_1 + Phi_23*Q_2 + Phi_33*Q_3 + Q_3"),
    ("sign", "roof", "solved", ROOF.replace("+ h", "- h")),
    (
        "celsius-as-kelvin",
        "ball",
        "formula",
        BALL.replace("T_b^4 - T_r^4", "(T_b+273)^4 - (T_r+273)^4"),
    ),
    (
        "difference-to-the-fourth",
        "tubes",
        "formula",
        TUBES.replace("T_1^4 - T_2^4)", "T_1 - T_2)^4"),
    ),
    (
        "difference-to-the-fourth",
        "ball",
        "balance",
        "P = " + BALL.replace("^4 - T_r^4)", " - T_r)^4"),
    ),
    ("difference-to-the-fourth", "roof", "solved", ROOF.replace("^4 - T_sky^4)", " - T_sky)^4")),
    (
        "view-factor-reversed",
        "tubes",
        "casing",
        "eps_2 sigma A_2 T_2^4 + rho_2 (Phi_2o Q_o + Phi_22 Q_2)",
    ),
    (
        "view-factor-reversed",
        "tubes",
        "balance",
        "Phi_i1 Q_1 + Phi_ii Q_i + Phi_o2 Q_2 = Q_i + Q_o",
    ),
    ("self-view-omitted", "tubes", "casing", "eps_2 sigma A_2 T_2^4 + rho_2 Phi_o2 Q_o"),
    ("self-view-omitted", "tubes", "balance", "Phi_1i Q_1 + Phi_2o Q_2 = Q_i + Q_o"),
    ("self-view-omitted", "cupola", "balance", "Q_1 + Q_2 = sigma A_3 T_3^4"),
    ("emission-omitted", "tubes", "casing", "rho_2 (Phi_o2 Q_o + Phi_22 Q_2)"),
    ("emission-omitted", "glass", "formula", "tau J_1 + rho_o G_o"),
    ("reflection-omitted", "glass", "formula", "eps sigma T_g^4 + tau J_1"),
    ("reflection-omitted", "tubes", "casing", "eps_2 sigma A_2 T_2^4"),
    (
        "reflection-omitted",
        "ball",
        "balance",
        "P/A_b + sigma T_r^4 = eps sigma T_b^4 + h (T_b - T_r)",
    ),
    ("transmission-omitted", "glass", "formula", "eps sigma T_g^4 + rho_o sigma T_r^4"),
    ("transmission-omitted", "pane", "formula", "eps sigma A T^4"),
    ("transmission-omitted", "glass", "balance", "(1 - rho_o)(T_1^4 + T_r^4) = 2 eps T_g^4"),
    ("treated-as-black", "ball", "formula", BALL.replace("eps*", "")),
    ("one-face-only", "panel", "formula", "(a*S*cos(theta)/(e*sigma))^(1/4)"),
    ("one-face-only", "panel", "balance", "a*S*cos(theta) = e*sigma*T_t^4"),
    ("one-face-only", "glass", "balance", "T_1^4 + T_r^4 = T_g^4"),
    ("emissivity-for-absorptivity", "panel", "balance", "S*cos(theta) = 2*sigma*T_t^4"),
    ("emissivity-for-absorptivity", "roof", "solved", ROOF.replace("alpha", "eps")),
    ("surroundings-omitted", "ball", "formula", BALL.replace(" - T_r^4", "")),
    ("surroundings-omitted", "glass", "balance", "T_1^4 = 2 T_g^4"),
    ("surroundings-omitted", "roof", "solved", ROOF.replace(" - T_sky^4", "")),
    ("convection-omitted", "ball", "balance", "P = eps sigma A_b (T_b^4 - T_r^4)"),
    ("convection-omitted", "roof", "formula", "A (alpha G cos(theta) - eps sigma (T^4 - T_sky^4))"),
    ("shield-omitted", "tubes", "formula", TUBES.replace(" + (2/eps_s - 1)/A_i", "")),
    ("shield-omitted", "shield", "formula", "sigma (T_1^4 - T_2^4)/(1/eps_1 + 1/eps_2 - 1)"),
    ("area-omitted", "ball", "formula", BALL.replace("A_b*", "")),
    ("area-omitted", "ball", "balance", "P = " + BALL.replace("A_b*", "")),
    ("area-omitted", "cupola", "brightness", "eps_1 sigma T_1^4 + rho_1 Phi_31 Q_3"),
    ("area-omitted", "pane", "formula", "eps sigma A T^4 + tau q_S"),
    ("diameter-as-radius", "ball", "formula", BALL.replace("A_b", "4*pi*D^2")),
    ("no-angle", "roof", "free", "alpha G - eps sigma (T^4 - T_sky^4) = k (T - T_air)"),
]


@pytest.mark.parametrize(("mistake", "name", "part", "text"), TYPED)
def test_the_mistake_is_named(mistake, name, part, text):
    verdict = mark(exercise(name), part, text)
    assert (verdict.status, verdict.mistake) == ("wrong" if mistake else "correct", mistake)


def test_a_balance_with_equal_temperatures_as_its_root_is_no_difference_to_the_fourth():
    template = written("""
        given.q = { value = 400, unit = "W/m^2", label = "Heating" }
        given.eps = { value = 0.5, label = "Foil" }
        surface.1 = { area = 1, heat = "q", sees = ["f"] }
        surface.f = { area = 1, emissivity = "eps", heat = 0, sees = ["1"] }
        surface.b = { back_of = "f", sees = ["space"] }
        surface.space = { surroundings = true, temperature = 0 }
        part = [{ id = "a", kind = "balance", ask = "?", body = "f", symbols = ["T_1", "T_f"] }]
    """)
    assert mark(draw(template, 1), "a", "sigma T_1^4 = sigma T_f^4").mistake == "one-face-only"


def test_each_mistake_is_tried_on_two_scenes():
    scenes = defaultdict(set)
    for mistake, name, _, _ in TYPED:
        scenes[mistake].add(name)
    assert [mistake.id for mistake in CATALOGUE if len(scenes[mistake.id]) < 2] == []


def test_a_template_knows_which_mistakes_it_can_show():
    shown = shown_by(sample("shield"))
    assert {"shield-omitted", "treated-as-black"} <= shown
    assert not {"convection-omitted", "degrees-as-radians"} & shown


def chance_of_a_diagnosis(variants, spread, guesses):
    """The share of wrong three-figure guesses, within a factor of the key, that get a name."""
    chance, named, total = Random(1), 0, 0
    for variant in variants:
        for part in (part for part in variant.parts if part.kind == "number"):
            for _ in range(guesses):
                guess = part.in_own_unit(part.key(variant) * spread ** chance.uniform(-1, 1))
                verdict = mark(variant, part.id, f"{guess:.3g}")
                total += verdict.status == "wrong"
                named += verdict.mistake is not None
    return named / total


@pytest.mark.parametrize(
    "name", ["cupola", "shield", "greenhouse", "ball", "tubes", "roof", "glass"]
)
def test_a_random_wrong_number_is_seldom_diagnosed(name):
    assert chance_of_a_diagnosis([exercise(name)], spread=2, guesses=60) < 0.1


def test_a_random_wrong_number_is_seldom_diagnosed_in_the_bank():
    bank = Bank()
    variants = (draw(bank.template(entry.id), 1) for entry in bank.entries[::4])
    assert chance_of_a_diagnosis(variants, spread=2, guesses=10) < 0.1
