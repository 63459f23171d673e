"""Exercises of different shape, at fixed values, for the marker's tests."""

# ruff: noqa: E501 (an inline table of TOML is one line)

from functools import cache

from heatquiz.exercise.variant import draw
from tests.samples.loading import sample, written

SET = {
    "cupola": {"R": 3, "T_1": 150, "eps_1": 0.6, "eps_3": 0.5},
    "shield": {"T_1": 600, "T_2": 300, "eps_1": 0.8, "eps_2": 0.5, "eps_s": 0.1},
    "pane": {"A": 2, "T": 300, "q_S": 800, "eps": 0.5, "rho": 0.3},
    "coating": {"T": 600, "lambda_c": 2, "eps_short": 0.9, "eps_long": 0.1, "G": 20},
    "greenhouse": {"q_S": 341, "q_up": 101, "a_sw": 0.23, "t_sw": 0.54, "a_lw": 0.56, "t_lw": 0.1, "a_ground": 0.84},
}  # fmt: skip

WRITTEN = {
    "ball": """
[given]
D = { value = 200, unit = "mm", label = "Diameter" }
T_b = { value = 200, unit = "°C", label = "Temperature of the ball" }
T_r = { value = 20, unit = "°C", label = "Temperature of the room" }
eps = { value = 0.7, label = "Emissivity" }
h = { value = 8, unit = "W/m^2 K", label = "Coefficient" }
[let]
P = "Qnet_b + Qconv_b"
[surface]
b = { area = "pi*D^2", emissivity = "eps", temperature = "T_b", sees = ["r"], convection = { h = "h", temperature = "T_r" } }
r = { surroundings = true, temperature = "T_r" }
[[part]]
id = "radiated"
ask = "?"
answer = "Qnet_b"
unit = "W"
[[part]]
id = "power"
ask = "?"
answer = "P"
unit = "W"
[[part]]
id = "formula"
kind = "formula"
ask = "?"
answer = "P"
symbols = ["D", "A_b", "T_b", "T_r", "eps", "h"]
[[part]]
id = "balance"
kind = "balance"
ask = "?"
body = "b"
symbols = ["P", "A_b", "T_b", "T_r", "eps", "h", "Q_b"]
""",
    "tubes": """
[given]
r_1 = { value = 0.1, unit = "m", label = "Radius of the pipe" }
r_s = { value = 0.15, unit = "m", label = "Radius of the foil" }
r_2 = { value = 0.25, unit = "m", label = "Radius of the casing" }
T_1 = { value = 400, unit = "°C", label = "Pipe" }
T_2 = { value = 100, unit = "°C", label = "Casing" }
eps_1 = { value = 0.8, label = "Emissivity" }
eps_2 = { value = 0.4, label = "Emissivity" }
eps_s = { value = 0.2, label = "Emissivity" }
[surface]
1 = { area = "2*pi*r_1", emissivity = "eps_1", temperature = "T_1", sees = ["i"] }
i = { area = "2*pi*r_s", emissivity = "eps_s", heat = 0, sees = ["1", "i"] }
o = { back_of = "i", sees = ["2"] }
2 = { area = "2*pi*r_2", emissivity = "eps_2", temperature = "T_2", sees = ["o", "2"] }
[[part]]
id = "view"
ask = "?"
answer = "Phi_2o"
[[part]]
id = "loss"
ask = "?"
answer = "Qnet_1"
unit = "W/m"
[[part]]
id = "foil"
ask = "?"
answer = "T_i"
unit = "°C"
[[part]]
id = "formula"
kind = "formula"
ask = "?"
answer = "Qnet_1"
symbols = ["r_1", "r_s", "r_2", "A_1", "A_2", "A_i", "T_1", "T_2", "eps_1", "eps_2", "eps_s"]
[[part]]
id = "casing"
kind = "formula"
ask = "?"
answer = "Q_2"
symbols = ["eps_2", "rho_2", "A_2", "A_o", "T_2", "Q_o", "Q_2", "Phi_o2", "Phi_2o", "Phi_22"]
[[part]]
id = "balance"
kind = "balance"
ask = "?"
body = "o"
symbols = ["Q_1", "Q_i", "Q_o", "Q_2", "Phi_1i", "Phi_i1", "Phi_ii", "Phi_o2", "Phi_2o", "eps_s", "A_i", "T_i", "Qnet_i", "Qnet_o"]
""",
    "panel": """
[given]
S = { value = 1400, unit = "W/m^2", label = "Sunlight" }
theta = { value = 50, unit = "deg", label = "Angle from the normal" }
a = { value = 0.3, label = "Solar absorptivity" }
e = { value = 0.8, label = "Emissivity" }
[spectrum]
bands = ["sw", "lw"]
emits = "lw"
[surface]
t = { area = 1, emissivity = { sw = "a", lw = "e" }, heat = 0, irradiation = { sw = "S*cos(theta)" }, sees = ["space"] }
b = { back_of = "t", sees = ["space"] }
space = { surroundings = true, temperature = 0 }
[[part]]
id = "T"
ask = "?"
answer = "T_t"
unit = "K"
[[part]]
id = "formula"
kind = "formula"
ask = "?"
answer = "T_t"
[[part]]
id = "balance"
kind = "balance"
ask = "?"
body = "t"
symbols = ["S", "theta", "a", "e", "T_t"]
""",
    "roof": """
[given]
A = { value = 12, unit = "m^2", label = "Area" }
G = { value = 0.9, unit = "kW/m^2", label = "Sunlight" }
theta = { value = 30, unit = "deg", label = "Angle" }
alpha = { value = 0.9, label = "Absorptivity" }
eps = { value = 0.4, label = "Emissivity" }
h = { value = 6, unit = "W/m^2 K", label = "Coefficient" }
T = { value = 60, unit = "°C", label = "Roof" }
T_air = { value = 25, unit = "°C", label = "Air" }
T_sky = { value = -10, unit = "°C", label = "Sky" }
[let]
gain = "A*(alpha*G*cos(theta) - eps*sigma*(T^4 - T_sky^4) - h*(T - T_air))"
T_end = "solve(alpha*G*cos(theta) = eps*sigma*(x^4 - T_sky^4) + h*(x - T_air), x, 1[K], 5000[K])"
[[part]]
id = "gain"
ask = "?"
answer = "gain"
unit = "W"
[[part]]
id = "excess"
ask = "?"
answer = "T - T_air"
unit = "K"
[[part]]
id = "formula"
kind = "formula"
ask = "?"
answer = "gain"
[[part]]
id = "solved"
kind = "balance"
ask = "?"
answer = "alpha*G*cos(theta) = eps*sigma*(T_end^4 - T_sky^4) + h*(T_end - T_air)"
unknown = "T_end"
symbols = ["alpha", "G", "theta", "eps", "h", "T_end", "T_sky", "T_air"]
[[part]]
id = "free"
kind = "balance"
ask = "?"
answer = "alpha*G*cos(theta) = eps*sigma*(T^4 - T_sky^4) + k*(T - T_air)"
unknown = "k"
symbols = ["alpha", "G", "theta", "eps", "k", "T", "T_sky", "T_air"]
mistake = [{ id = "no-angle", answer = "alpha*G = eps*sigma*(T^4 - T_sky^4) + k*(T - T_air)", feedback = "Slant." }]
""",
    "glass": """
[given]
T_1 = { value = 900, unit = "K", label = "Heater" }
T_g = { value = 500, unit = "K", label = "Glass" }
T_r = { value = 300, unit = "K", label = "Room" }
eps = { value = 0.3, label = "Emissivity" }
tau = { value = 0.6, label = "Transmissivity" }
[surface]
1 = { area = 1, temperature = "T_1", sees = ["i"] }
i = { area = 1, emissivity = "eps", transmissivity = "tau", temperature = "T_g", sees = ["1"] }
o = { back_of = "i", sees = ["r"] }
r = { surroundings = true, temperature = "T_r" }
[[part]]
id = "out"
ask = "?"
answer = "J_o"
unit = "W/m^2"
[[part]]
id = "loss"
ask = "?"
answer = "Qnet_i + Qnet_o"
unit = "W/m^2"
[[part]]
id = "formula"
kind = "formula"
ask = "?"
answer = "J_o"
symbols = ["T_1", "T_g", "T_r", "eps", "tau", "rho_o", "J_1", "G_o"]
[[part]]
id = "balance"
kind = "balance"
ask = "?"
body = "i"
symbols = ["T_1", "T_g", "T_r", "eps", "tau", "rho_o", "J_i", "J_o"]
""",
}


@cache
def exercise(name):
    return draw(sample(name), 1, SET[name]) if name in SET else draw(written(WRITTEN[name]), 1)
