"""Right and wrong answers to scenes of many shapes. The rows are model-labelled."""

# ruff: noqa: E501 (one answer a line)

import pytest

from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer, preview
from heatquiz.notation.style import Style
from tests.grading.scenes import SET, WRITTEN, exercise
from tests.samples.loading import written

TABLE = {
    ("ball", "power"): {
        "correct": [
            "394", "394 W", "0.394 kW", "0,394 kW", "394000 mW", "394 J/s", "1344 Btu/h", "P = 394 W",
            "3.94e2", "3.94E+02 W", "3.94·10² W", "3.94 x 10^2", "≈ 394 W", "394 Watt", "+394",
            "213.1 + 181", "394 N m/s", "1418 kJ/h", "391", "397", "394.", "394\u00a0W", "394\u202fW",
        ],
        "wrong": ["389", "399", "0", "394 kW", "394 J", "394 W/m", "394 K", "394 %", "39.4", "3940"],
        "unreadable": ["", " ", "W", "394 W W W/", "394..0", "3 94", "P", "394 or 395", "inf", "1e999"],
    },
    ("roof", "excess"): {
        "correct": ["35", "35 K", "35 °C", "35C", "63 °F", "63 R", "60 - 25", "35.3"],
        "wrong": ["308.15", "35.5", "95 °F", "-35"],
    },
    ("panel", "T"): {
        "correct": ["233.5", "233.5 K", "-39.6 °C", "−39,6°C", "-40 C", "-39.4 °F", "420 °R", "234", "233"],
        "wrong": ["39.6 °C", "235", "232", "-39.6", "233.5 °F"],
    },
    ("tubes", "view"): {
        "correct": ["0.6", "3/5", "0.15/0.25", "60 %", "60%", ",6", "0.600", "1 - 0.4", "6e-1"],
        "wrong": ["60", "0.61", "0.4", "0.6 m"],
    },
    ("ball", "formula"): {
        "correct": [
            "A_b*(eps*sigma*(T_b^4 - T_r^4) + h*(T_b - T_r))",
            "pi D^2 (eps sigma (Tb^4 - Tr^4) + h (Tb - Tr))",
            "π D² (ε σ (T_b⁴ − T_r⁴) + h (T_b − T_r))",
            "4 pi (D/2)^2 (eps sigma (T_b^4 - T_r^4) + h (T_b - T_r))",
            "3.1416*D**2*(eps*5.67e-8*(T_b**4 - T_r**4) + h*(T_b - T_r))",
            "A_b (T_b - T_r) (h + eps sigma (T_b + T_r)(T_b^2 + T_r^2))",
            "P = eps sigma A_b T_b^4 - eps sigma A_b T_r^4 + h pi D^2 (T_b - T_r)",
            r"\pi D^{2} \left( \varepsilon \sigma (T_b^4 - T_r^4) + h (T_b - T_r) \right)",
            "-A_b*(eps*sigma*(T_r^4 - T_b^4) + h*(T_r - T_b))",
        ],
        "wrong": [
            "A_b*(eps*sigma*(T_b^4 - T_r^4) + h*(T_b - 293.15))",
            "A_b*(0.7*sigma*(T_b^4 - T_r^4) + h*(T_b - T_r))",
            "A_b*(eps*sigma*(T_b^4 - T_r^4) + 8*(T_b - T_r))",
            "A_b*(sigma*(eps*T_b^4 - T_r^4) + h*(T_b - T_r))",
            "3*D^2*(eps*sigma*(T_b^4 - T_r^4) + h*(T_b - T_r))",
            "A_b*(eps*sigma*(T_b^4 - T_r^4) + h*(T_b - T_r))*1.01",
            "394",
            "0",
            "h/(T_b - T_b)",
            "sqrt(T_r - T_b)",
        ],
        "unreadable": ["P", "Qnet_b + Qconv_b", "A_b*(eps", "x", "1/0", "A_b = 3"],
    },
    ("tubes", "formula"): {
        "correct": [
            "sigma (T1^4 - T2^4)/(1/(eps1 A1) + (2/eps_s - 1)/A_i + (1/eps2 - 1)/A2)",
            "sigma A1 (T1^4 - T2^4)/(1/eps1 + (r1/r_s)(2/eps_s - 1) + (r1/r2)(1/eps2 - 1))",
            "2 pi sigma (T1^4 - T2^4)/((1-eps1)/(eps1 r1) + 1/r1 + 2(1-eps_s)/(eps_s r_s) + 1/r_s + (1-eps2)/(eps2 r2))",
        ],
        "wrong": [
            "sigma A1 (T1^4 - T2^4)/(1/eps1 + 2/eps_s + 1/eps2 - 2)",
            "sigma A1 (T1^4 - T2^4)/(1/eps1 + (r1/r_s)^2 (2/eps_s - 1) + (r1/r2)^2 (1/eps2 - 1))",
        ],
    },
    ("glass", "formula"): {
        "correct": [
            "eps sigma T_g^4 + tau J_1 + rho_o G_o",
            "sigma (eps T_g^4 + tau T_1^4 + (1 - eps - tau) T_r^4)",
            "(1 - rho_o - tau) sigma T_g^4 + (1 - eps - rho_o) J_1 + rho_o sigma T_r^4",
        ],
        "wrong": ["eps sigma T_g^4 + tau J_1 + (1 - eps) G_o", "eps sigma T_g^4 + tau G_o + rho_o J_1"],
    },
    ("panel", "formula"): {
        "correct": [
            "(a S cos(theta)/(2 e sigma))^0.25",
            "sqrt(sqrt(0.5 a S cos(theta)/(e sigma)))",
            "0.8409*(a S cos(theta)/(e sigma))^(1/4)",
            "(a S sqrt(1 - sin(theta)^2)/(2 e sigma))^(1/4)",
        ],
        "wrong": ["(a S sin(theta)/(2 e sigma))^0.25", "0.8419*(a S cos(theta)/(e sigma))^(1/4)"],
    },
    ("ball", "balance"): {
        "correct": [
            "P = A_b (eps sigma (T_b^4 - T_r^4) + h (T_b - T_r))",
            "0 = P + sigma A_b T_r^4 - Q_b - h A_b (T_b - T_r)",
            "P/A_b + eps sigma T_r^4 + h T_r = eps sigma T_b^4 + h T_b",
            "h = (P/A_b - eps sigma (T_b^4 - T_r^4))/(T_b - T_r)",
        ],
        "wrong": ["P = P", "Q_b = eps sigma A_b T_b^4 + (1 - eps) sigma A_b T_r^4", "T_b = T_r", "P = Q_b"],
    },
    ("tubes", "balance"): {
        "correct": [
            "Phi_1i Q_1 + Phi_ii Q_i + Phi_2o Q_2 = Q_i + Q_o",
            "Q_1 - Phi_i1 Q_i = Q_o - Phi_2o Q_2",
            "eps_s (Q_1 + Phi_ii Q_i + Phi_2o Q_2) = 2 eps_s sigma A_i T_i^4",
            "T_i = ((Q_1 + Phi_ii Q_i + Phi_2o Q_2)/(2 sigma A_i))^0.25",
            "Qnet_i + Qnet_o = 0",
            "Qnet_i/Qnet_o = -1",
        ],
        "wrong": [
            "Qnet_i = 0",
            "Qnet_o = Q_o - Phi_2o Q_2",
            "Phi_i1 + Phi_ii = 1",
            "0*(Qnet_i + Qnet_o) = 0",
            "abs(Qnet_i + Qnet_o) = Qnet_i + Qnet_o",
        ],
        "unreadable": ["Qnet_i + Qnet_o", "Qnet_i < 0", "T_2 = T_i"],
    },
    ("glass", "balance"): {
        "correct": [
            "T_1^4 + T_r^4 = 2 T_g^4",
            "sigma T_1^4 + sigma T_r^4 = J_i + J_o",
            "(1 - tau - rho_o) sigma (T_1^4 + T_r^4) - 2 eps sigma T_g^4 = 0",
        ],
        "wrong": ["T_1 + T_r = 2 T_g", "J_i = J_o"],
    },
    ("roof", "solved"): {
        "correct": [
            "0 = alpha G cos(theta) + eps sigma T_sky^4 - eps sigma T_end^4 - h (T_end - T_air)",
            "T_end = T_air + (alpha G cos(theta) - eps sigma (T_end^4 - T_sky^4))/h",
        ],
        "wrong": ["T_end = T_end", "alpha G = h (T_end - T_air)"],
    },
    ("roof", "free"): {
        "correct": ["k = (alpha G cos(theta) - eps sigma (T^4 - T_sky^4))/(T - T_air)"],
        "wrong": ["k = alpha G cos(theta)/(T - T_air)", "k = k"],
    },
}  # fmt: skip
ROWS = [
    (*place, text, status)
    for place, by_status in TABLE.items()
    for status, texts in by_status.items()
    for text in texts
]


@pytest.mark.parametrize(("name", "part", "text", "status"), ROWS)
def test_answer_gets_its_status(name, part, text, status):
    verdict = mark(exercise(name), part, text)
    assert (verdict.status, verdict.score) == (status, float(status == "correct")), verdict
    assert preview(exercise(name), part, text).text == verdict.read_as


@pytest.mark.parametrize("name", [*SET, *WRITTEN])
def test_model_answers_earn_full_marks(name):
    variant = exercise(name)
    for part in variant.parts:
        assert mark(variant, part.id, model_answer(variant, part.id)).score == 1, part.id


TWO_FOILS = """
given.T_1 = { value = 900, unit = "K", label = "Hot" }
given.T_2 = { value = 300, unit = "K", label = "Cold" }
[surface]
1 = { area = 1, temperature = "T_1", sees = ["a"] }
a = { area = 1, heat = 0, sees = ["1"] }
b = { back_of = "a", sees = ["c"] }
c = { area = 1, heat = 0, sees = ["b"] }
d = { back_of = "c", sees = ["2"] }
2 = { area = 1, temperature = "T_2", sees = ["d"] }
[[part]]
id = "balance"
kind = "balance"
ask = "?"
body = "a"
"""


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("T_1^4 + T_c^4 = 2 T_a^4", "Correct"),
        ("0 = 0", "any numbers"),
        ("T_a = T_b", "definition"),
        ("T_a^4 + T_2^4 = 2 T_c^4", "another body, c"),
        ("3 T_a^4 = 2 T_1^4 + T_2^4", "other bodies are in balance too"),
    ],
)
def test_each_way_of_not_being_the_balance_has_its_own_feedback(text, words):
    assert words in mark(draw(written(TWO_FOILS), 1), "balance", text).feedback


def single(part, givens='given.x = { value = 1234.56, unit = "W", label = "x" }'):
    return draw(written(f'{givens}\npart = [{{ id = "a", ask = "?", {part} }}]'), 1)


@pytest.mark.parametrize(
    ("part", "right", "wrong"),
    [
        (
            'answer = "x", unit = "W", tolerance = "0.01%"',
            ["1230", "1235", "1.23 kW"],
            ["1231", "1200"],
        ),
        ('answer = "x", unit = "kW", tolerance = "50 W"', ["1.28", "1190 W"], ["1.29", "1180 W"]),
        ('answer = "x - x", unit = "W", tolerance = 2', ["0", "-1.9"], ["2.1"]),
        ('answer = "x - x", unit = "W"', ["0", "0 kW"], ["0.001"]),
        ('answer = "x/5000[W]", unit = "%"', ["24.7", "24.7 %"], ["0.247"]),
        ('answer = "pi/6", unit = "deg"', ["30", "30°", "0.524 rad"], ["0.524"]),
        ('answer = "300[K]", unit = "°C", tolerance = "0.5 °C"', ["27.3", "299.6 K"], ["27.4"]),
    ],
)
def test_tolerances(part, right, wrong):
    variant = single(part)
    assert [mark(variant, "a", t).score for t in right + wrong] == [1] * len(right) + [0] * len(
        wrong
    )


def test_givens_that_are_tied_or_zero_are_still_varied():
    givens = """require = ["a + b = 1"]
    given.a = { from = 0.1, to = 0.9, step = 0.1, label = "a" }
    given.b = { from = 0.1, to = 0.9, step = 0.1, label = "b" }
    given.T_0 = { value = 0, unit = "K", label = "Space" }
    given.T = { value = 500, unit = "K", label = "Body" }"""
    variant = single('kind = "formula", answer = "a*sigma*(T^4 - T_0^4)"', givens)
    texts = ["(1 - b) sigma (T^4 - T_0^4)", "a sigma T^4", "b sigma (T^4 - T_0^4)"]
    assert [mark(variant, "a", text).status for text in texts] == ["correct", "wrong", "wrong"]


def test_an_authors_rounded_pi_is_pi():
    variant = single('kind = "formula", answer = "3.14*x"')
    assert [mark(variant, "a", text).score for text in ("3.14 x", "pi x", "3.2 x")] == [1, 1, 0]


def test_the_reading_is_shown_in_the_parts_unit_and_in_ascii():
    assert preview(exercise("cupola"), "net", "7.42 kW").text == "7420 W"
    assert mark(exercise("shield"), "flux", "1 K", style=Style(ascii=True)).feedback.isascii()
    reading = preview(exercise("cupola"), "brightness", "eps_1*T_9")
    assert (reading.text, reading.position) == ("", 6)


@pytest.mark.parametrize("text", ["Q_2", "2 Q_2 - Q_2", "Q_2 A_2/A_2"])
def test_repeating_what_is_asked_for_is_no_formula(text):
    verdict = mark(exercise("tubes"), "casing", text)
    assert (verdict.status, "only repeats" in verdict.feedback) == ("wrong", True)


@pytest.mark.parametrize("text", ["Qnet_i + Qnet_o = 0", "0 = 2 (Qnet_i + Qnet_o)/A_i"])
def test_a_net_flow_that_is_zero_only_to_rounding_is_a_balance(text):
    part = """given.T = { value = 500, unit = "K", label = "Room" }
    given.e = { value = 0.3, label = "Emissivity" }
    surface.i = { area = 1, emissivity = "e", heat = 0, sees = ["room"] }
    surface.o = { back_of = "i", emissivity = 0, sees = ["room"] }
    surface.room = { surroundings = true, temperature = "T" }
    [[part]]
    id = "a"
    kind = "balance"
    ask = "?"
    body = "i"
    symbols = ["Qnet_i", "Qnet_o", "A_i"]"""
    assert mark(draw(written(part), 1), "a", text).status == "correct"


@pytest.mark.parametrize(
    ("area", "part", "text", "status"),
    [
        (1, "brightness", "J_1 = eps sigma T_1^4 + (1 - eps) J_2", "correct"),
        (1, "brightness", "eps sigma T_1^4 + eps J2", "wrong"),
        (1, "brightness", "J_1", "wrong"),
        (1, "balance", "P + J2 = J1", "correct"),
        (1, "balance", "P + Q_2 = J_1", "correct"),
        ("2[m^2]", "balance", "P + J2 = J1", "unreadable"),
    ],
)
def test_radiosity_stands_for_surface_brightness_where_flows_are_per_area(area, part, text, status):
    variant = draw(written(f"""
        [given]
        eps = {{ value = 0.6, label = "Emissivity" }}
        P = {{ value = 900, unit = "{"W/m^2" if area == 1 else "W"}", label = "Heat" }}
        T_2 = {{ value = 300, unit = "K", label = "Temperature" }}
        [surface]
        1 = {{ area = "{area}", emissivity = "eps", heat = "P", sees = ["2"] }}
        2 = {{ area = "{area}", emissivity = 0.5, temperature = "T_2", sees = ["1"] }}
        [[part]]
        id = "brightness"
        kind = "formula"
        ask = "?"
        answer = "Q_1"
        symbols = ["eps", "T_1", "Q_1", "Q_2"]
        [[part]]
        id = "balance"
        kind = "balance"
        ask = "?"
        body = "1"
        symbols = ["P", "Q_1", "Q_2"]
    """), 1)  # fmt: skip
    assert mark(variant, part, text).status == status
