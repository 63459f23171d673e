"""Templates as other authors write them, with answers worked apart from the engine."""

# ruff: noqa: E501 (an inline table of TOML is one line)

from math import pi

import pytest

from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer
from tests.grading.scenes import exercise
from tests.samples.loading import solved, written

S = 5.670374419e-8
TEMPLATES = {
    # The gas temperature is computed from the very balance that is asked for.
    "bead": """
given.T_b = { value = 450, unit = "°C", label = "Reading" }
given.T_w = { value = 250, unit = "°C", label = "Wall" }
given.h = { value = 80, unit = "W/m^2 K", label = "Coefficient" }
given.eps = { value = 0.6, label = "Emissivity" }
let.T_g = "T_b + eps*sigma*(T_b^4 - T_w^4)/h"
surface.b = { area = 1, emissivity = "eps", temperature = "T_b", sees = ["w"], convection = { h = "h", temperature = "T_g" } }
surface.w = { surroundings = true, temperature = "T_w" }
part = [
  { id = "scene", kind = "balance", ask = "?", body = "b", symbols = ["T_b", "T_w", "T_g", "h", "eps"] },
  { id = "written", kind = "balance", ask = "?", answer = "h*(T_g - T_b) = eps*sigma*(T_b^4 - T_w^4)", unknown = "T_b", symbols = ["T_b", "T_w", "T_g", "h", "eps"] },
]""",
    "gas": """
given.T_g = { value = 600, unit = "°C", label = "Gas" }
given.T_w = { value = 250, unit = "°C", label = "Wall" }
given.h = { value = 80, unit = "W/m^2 K", label = "Coefficient" }
given.eps = { value = 0.6, label = "Emissivity" }
surface.b = { area = 1, emissivity = "eps", heat = 0, sees = ["w"], convection = { h = "h", temperature = "T_g" } }
surface.w = { surroundings = true, temperature = "T_w" }
part = [{ id = "a", kind = "formula", ask = "?", answer = "T_g", symbols = ["T_b", "T_w", "h", "eps"] }]""",
    # A let bears the name of the radiosity, which it equals only in balance.
    "sunlit": """
given.G_t = { value = 800, unit = "W/m^2", label = "Sunlight" }
given.eps = { value = 0.4, label = "Emissivity" }
let.J_t = "G_t"
surface.t = { area = 1, emissivity = "eps", heat = 0, irradiation = "G_t", sees = ["u"] }
surface.u = { surroundings = true, temperature = 0 }
part = [{ id = "a", kind = "balance", ask = "?", body = "t", symbols = ["G_t", "J_t", "eps", "T_t"] }]""",
    "clear": """
given.T_1 = { value = 2000, unit = "K", label = "Heater" }
given.T_2 = { value = 4, unit = "K", label = "Cold plate" }
given.tau = { value = 0.6, label = "Transmissivity" }
given.eps_1 = { value = 0.4, label = "Emissivity" }
surface.1 = { area = 1, emissivity = "eps_1", temperature = "T_1", sees = ["a"] }
surface.a = { area = 1, emissivity = 0, transmissivity = "tau", heat = 0, sees = ["1"] }
surface.b = { back_of = "a", sees = ["2"] }
surface.2 = { area = 1, temperature = "T_2", sees = ["b"] }
part = [{ id = "a", kind = "formula", ask = "?", answer = "Qnet_1" }]""",
    "duct": """
given.T_1 = { value = 900, unit = "K", label = "Hot wall" }
given.eps_3 = { value = 0.4, label = "Emissivity" }
surface.1 = { area = "3[m]", emissivity = 0.8, temperature = "T_1", sees = ["2", "3"] }
surface.2 = { area = "4[m]", emissivity = 0.5, temperature = 400, sees = ["1", "3"] }
surface.3 = { area = "5[m]", emissivity = "eps_3", heat = 0, sees = ["1", "2"] }
part = [{ id = "a", kind = "balance", ask = "?", body = "3", symbols = ["J_1", "J_2", "J_3", "Phi_13", "Phi_23", "Phi_31", "Phi_32"] }]""",
    "tunnel": """
given.T_1 = { value = 900, unit = "K", label = "Floor" }
given.T_g = { value = 400, unit = "K", label = "Air" }
given.h = { value = 15, unit = "W/m^2 K", label = "Coefficient" }
surface.1 = { area = "2[m]", emissivity = 0.6, temperature = "T_1", sees = ["2"] }
surface.2 = { area = "3[m]", emissivity = 0.4, heat = 0, convection = { h = "h", temperature = "T_g" } }
part = [{ id = "a", kind = "balance", ask = "?", body = "2", symbols = ["G_2", "T_2", "T_g", "h"] }]""",
    # In radiosities alone: no area is among the symbols.
    "cavity": """
given.T_1 = { value = 900, unit = "K", label = "Hot wall" }
given.eps = { value = 0.4, label = "Emissivity" }
given.A = { value = 2, unit = "m^2", label = "Area" }
given.S = { value = 600, unit = "W/m^2", label = "Lamp" }
spectrum = { bands = ["sw", "lw"], emits = "lw" }
view = { Phi_12 = 0.2, Phi_13 = 0.3, Phi_23 = 0.1 }
surface.1 = { area = "A", emissivity = "eps", temperature = "T_1" }
surface.2 = { area = "3[m^2]", emissivity = 0.5, temperature = 400 }
surface.3 = { area = "5[m^2]", emissivity = { sw = 0.2, lw = 0.7 }, heat = 0, irradiation = { sw = "S" } }
part = [
  { id = "a", kind = "formula", ask = "?", answer = "J_1_lw", symbols = ["eps", "T_1", "Phi_11", "Phi_12", "Phi_13", "J_1_lw", "J_2_lw", "J_3_lw"] },
  { id = "b", kind = "balance", ask = "?", body = "3", symbols = ["G_3", "J_3"] },
]""",
    "ball": """
given.D = { value = 0.2, unit = "m", label = "Size of the ball" }
given.T = { value = 200, unit = "°C", label = "Ball" }
surface.1 = { area = "pi*D^2", temperature = "T", sees = ["2"] }
surface.2 = { surroundings = true, temperature = "120[°C]" }
part = [{ id = "a", ask = "?", answer = "Qnet_1", unit = "W" }]""",
    "foil": """
given.P = { value = 900, unit = "W/m^2", label = "Heating" }
given.T_u = { value = 300, unit = "K", label = "Room" }
given.eps = { value = 0.7, label = "Emissivity" }
surface.f = { area = 1, emissivity = "eps", heat = "P", sees = ["u"] }
surface.b = { back_of = "f", sees = ["u"] }
surface.u = { surroundings = true, temperature = "T_u" }
part = [{ id = "a", kind = "balance", ask = "?", body = "f", symbols = ["P", "T_u", "T_f", "eps"] }]""",
    "chain": """
given.T = { value = 900, unit = "K", label = "Slab" }
given.x = { value = 0.4, label = "Optical depth" }
given.t = { value = 2, unit = "s", label = "Time" }
let.e = "1 - exp(-x)"
part = [
  { id = "gas", kind = "formula", ask = "?", answer = "e" },
  { id = "slab", kind = "formula", ask = "?", answer = "(1 - 2*expint(3, x))*sigma*T^4/4" },
  { id = "rate", kind = "formula", ask = "?", answer = "-T/t" },
  { id = "count", ask = "?", answer = 6 },
  { id = "flow", ask = "?", answer = "12/t", unit = "1/s" },
]""",
}


def variant_of(name):
    return draw(written(TEMPLATES[name]), 1) if name in TEMPLATES else exercise(name)


# fmt: off
ANSWERS = [
    ("bead", "scene", "h (T_g - T_b) = eps sigma (T_b^4 - T_w^4)", "correct"),
    ("bead", "written", "T_g = T_b + eps sigma (T_b^4 - T_w^4)/h", "correct"),
    ("bead", "scene", "h (T_g - T_b) = eps sigma T_b^4", "surroundings-omitted"),
    ("gas", "a", "T_b + sigma (T_b^4 - T_w^4)/h", "treated-as-black"),
    ("sunlit", "a", "J_t = G_t", "correct"),
    ("sunlit", "a", "J_t = eps sigma T_t^4 + (1 - eps) G_t", "wrong"),
    ("clear", "a", "sigma (T_1^4 - T_2^4)/(1/eps_1 + 1/tau - 1)", "correct"),
    ("clear", "a", "sigma T_1^4/(1/eps_1 + 1/tau - 1)", "transmission-omitted"),
    ("duct", "a", "J_3 = F13 J_1 + F23 J_2", "view-factor-reversed"),
    ("duct", "a", "J_3 = F31 J_1 + F23 J_2", "view-factor-reversed"),
    ("tunnel", "a", "0.4 G_2 = 0.4 sigma T_2^4", "convection-omitted"),
    ("ball", "a", f"{pi * 0.4**2 * S * (473.15**4 - 393.15**4):.4g}", "diameter-as-radius"),
    ("ball", "a", f"{pi * 0.2**2 * S * (200**4 - 120**4):.4g}", "celsius-as-kelvin"),
    ("foil", "a", "P = eps sigma (T_f^4 - T_u^4)", "one-face-only"),
    # Without reflection the two faces are equally bright, but that is no balance even then.
    ("tubes", "balance", "Q_i = Q_o", "wrong"),
    ("chain", "slab", "(1 - 2 E_3(x)) sigma T^4/4", "correct"),
    ("chain", "slab", "1.4175e-8 T^4 (1 - 2E₃(x))", "correct"),
    ("chain", "slab", "(1 - 2 E2(x)) sigma T^4/4", "wrong"),
    ("chain", "gas", "e = 1 - e^(-x)", "correct"),
    ("chain", "rate", "dT/dt = -T/t", "correct"),
    ("chain", "rate", r"\frac{dT_{1}}{dt} = -T/t", "correct"),
    ("chain", "rate", "t dT/dt = -T", "unreadable"),
    ("chain", "count", "6 foils", "correct"),
    ("chain", "count", "6 thirds", "unreadable"),
    ("chain", "count", "6 thousands", "unreadable"),
    ("chain", "count", "6 wats", "unreadable"),
    ("chain", "flow", "6 photons/s", "correct"),
    ("chain", "flow", "360 photons per minute", "correct"),
    ("chain", "flow", "6 photons", "unreadable"),
]
# fmt: on


@pytest.mark.parametrize(("name", "part", "text", "expected"), ANSWERS)
def test_verdict(name, part, text, expected):
    verdict = mark(variant_of(name), part, text)
    assert (verdict.mistake or verdict.status) == expected


@pytest.mark.parametrize("name", TEMPLATES)
def test_every_model_answer_earns_full_marks(name):
    variant = variant_of(name)
    for part in variant.parts:
        assert mark(variant, part.id, model_answer(variant, part.id)).status == "correct"


def test_a_body_that_emits_only_short_waves_finds_its_temperature():
    """Black below 0.4 µm, a mirror above, and facing a black body: it takes that temperature."""
    ideal = {"area": 1, "emissivity": {"s": 1, "l": 0}, "heat": 0, "sees": ["sun"]}
    heated = {**ideal, "heat": "1[W/m^2]"}
    surfaces = {"p": heated, "sun": {"surroundings": True, "temperature": 5800}}
    state = solved(spectrum={"bands": ["s", "l"], "cutoffs": ["0.4[µm]"]}, surface=surfaces)
    assert state["T_p"] == pytest.approx(5800, rel=1e-6)
