"""What a page says, and what it leaves out."""

import re

import pytest

from heatquiz.exercise.solution.breaking import broken_chain, columns
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.exercise.template import load_template
from heatquiz.exercise.variant import draw
from heatquiz.notation.style import Style
from heatquiz.resources import QUESTION_BANK
from tests.exercise.solution.audit import falsehoods
from tests.grading.scenes import exercise
from tests.samples.loading import sample, written

SIGMA = 5.670374419e-8
PLATES = """
[given]
T_1 = { value = 600, unit = "K", label = "Hot" }
T_2 = { value = 300, unit = "K", label = "Cold" }
eps_1 = { value = 0.8, label = "Emissivity" }
eps_2 = { value = 0.5, label = "Emissivity" }
[surface]
1 = { area = AREA_1, emissivity = "eps_1", temperature = "T_1", sees = ["2"] }
2 = { area = AREA_2, emissivity = "eps_2", temperature = "T_2" }
[[part]]
id = "a"
ask = "?"
answer = "Qnet_1"
unit = "W"
remark = "Mind {T_1}."
"""
CHAIN = """
[given]
T = { value = 5800, unit = "K", label = "Sun" }
b = { value = 2, unit = "m", label = "Width" }
[let]
peak = { value = "wien_peak(T)", label = "Wavelength of the peak" }
unused = { value = "2*T", label = "Never needed" }
view = "parallel_rectangles(b, b, b/2)"
root = "solve(x^3 + x = 10, x, 0, 5)"
[[part]]
id = "peak"
ask = "?"
answer = "peak"
unit = "nm"
[[part]]
id = "view"
ask = "?"
answer = "view"
[[part]]
id = "root"
ask = "?"
answer = "root"
[[part]]
id = "pick"
kind = "choice"
ask = "?"
shuffle = false
option = [
  { text = "Visible", feedback = "It is green.", correct = "peak < 700[nm]" },
  { text = "Infrared", feedback = "Too long.", correct = "peak >= 700[nm]" },
]
"""


def text(variant, part, style=Style()):  # noqa: B008
    """The page on one line, so that a test does not hang on where it breaks."""
    page = worked_solution(variant, part, style)
    assert list(falsehoods(variant, variant.part(part), page)) == []
    return re.sub(r"\s+", " ", " ".join(page.plain(400)))


def two_surfaces(first, second):
    toml = PLATES.replace("AREA_1", f'"{first}[m^2]"').replace("AREA_2", f'"{second}[m^2]"')
    return draw(written(toml), 1)


def test_a_view_factor_needs_no_heat_and_names_its_rules():
    page = text(exercise("cupola"), "view")
    assert "All that leaves 1 reaches 3" in page
    assert "By reciprocity, A₃ Φ₃₁ = A₁ Φ₁₃" in page
    assert not re.search("σ|Q|A₂|Φ₃₃", page)


def test_celsius_becomes_kelvin_in_plain_sight_and_back():
    assert "T₁ = 150 °C = 423.15 K" in text(exercise("cupola"), "net")
    assert "add 273.15 to °C" in text(exercise("cupola"), "net")
    kelvin = (600**4 - (600**4 - 300**4) * 10.25 / 21.25) ** 0.25
    assert f"{kelvin:.2f} K = {kelvin - 273.15:.0f} °C" in text(exercise("shield"), "foil")


def test_the_three_steps_come_in_order():
    titles = [step.title for step in worked_solution(exercise("greenhouse"), "ground").steps]
    assert titles[-3:] == ["Set up the balance", "Define the terms", "Insert and solve"]


def test_an_enclosed_body_gets_its_closed_form_and_the_remark():
    page = text(two_surfaces(1.5, 6), "a")
    flow = SIGMA * 1.5 * (600**4 - 300**4) / (1 / 0.8 + 0.25 * (1 / 0.5 - 1))
    assert "σ A₁ (T₁⁴ − T₂⁴)/(1/ε₁ + (A₁/A₂) (1/ε₂ − 1))" in page
    assert page.endswith(f"= {flow:.0f} W Mind 600 K.")


@pytest.mark.parametrize(
    ("name", "part", "form"),
    [
        ("ball", "radiated", "ε σ A_b (T_b⁴ − T_r⁴)"),
        ("shield", "formula", "R_1L = 1/ε₁ + 1/ε_s − 1"),
        ("tubes", "loss", "R_1i = 1/(ε₁ A₁) + (1 − ε_s)/(ε_s A_i)"),
        ("cupola", "net", "The wall 3 is reradiating"),
        ("greenhouse", "ground", "These equations are linear in"),
        ("panel", "T", "T_t = (a S cos(θ)/(2 e σ))^(1/4)"),
    ],
)
def test_each_shape_has_its_method(name, part, form):
    assert form in text(exercise(name), part)


def test_a_perfect_mirror_falls_back_on_the_brightnesses():
    page = text(draw(sample("shield"), 1, {"eps_1": 0}), "flux")
    assert "R_" not in page
    assert page.endswith("= 0 W/m²")


def test_earlier_parts_are_quoted_and_not_derived_again():
    foil = text(exercise("shield"), "foil")
    assert "From part 2: Q̇_net,1 = 324.2 W/m²" in foil
    assert "T₂" not in foil
    assert "The formula of part 1" in text(exercise("shield"), "flux")


def from_bank(name):
    return draw(load_template(next(QUESTION_BANK.rglob(f"{name}.toml"))), 1)


def test_a_constant_is_never_all_that_is_known():
    page = text(two_surfaces(1.5, 6), "a")
    assert page.startswith("1. What is known Given: T₁ = 600 K T₂ = 300 K ε₁ = 0.8 ε₂ = 0.5 The co")
    part = '[[part]]\nid = "a"\nask = "?"\nanswer = "sigma*(300[K])^4"\nunit = "W/m^2"'
    assert text(draw(written(part), 1), "a").startswith("1. The constant σ = 5.67e-8")


def test_each_earlier_part_is_cited_once():
    page = text(from_bank("bayes-on-three-candidates"), "mean")
    assert page.count("part 1") == 1
    assert page.index("L₃ =") < page.index("Z =")


@pytest.mark.parametrize(
    ("name", "part", "said", "unsaid"),
    [
        ("film-that-lets-some-through", "balance", "0 = arriving − leaving", "G_a"),
        ("wire-in-a-tube", "balance", "0 = supplied + arriving − leaving", "allowed"),
        ("cupola-over-a-hearth", "cupola", "T₃ = (T₁⁴ − Q̇_net,1 (R_th,1 + R_th,13)/σ)", "J₁"),
        ("radiant-corner-reflector", "temperature", "as bright as a black one", "Φ₁₂"),
        ("lens-over-a-hot-spot", "share", "sin²(θ)", "sin(θ)²"),
        ("sweating-wall", "curve", "Pe = G c L/k", "T_cold"),
        ("self-heating-bin", "curve", "T_max: temperature", "T_max ="),
    ],
)
def test_a_page_explains_what_it_uses_and_no_more(name, part, said, unsaid):
    page = text(from_bank(name), part)
    assert said in page
    assert unsaid not in page


def test_a_result_that_converts_is_more_than_the_answer():
    assert worked_solution(exercise("cupola"), "view").result_is("0.25")
    foil = worked_solution(exercise("shield"), "foil")
    assert not foil.result_is(foil.result.sides[-1])


def test_the_other_notation_is_per_area():
    variant = draw(sample("greenhouse"), 1)
    assert "J_E,lw" in text(variant, "ground", Style("radiosity"))
    assert not re.search("Φ|Q", text(variant, "ground", Style("radiosity")))
    assert "F_31 = A_1 F_13/A_3" in text(exercise("cupola"), "view", Style("radiosity", ascii=True))


def test_a_chain_has_a_step_for_each_let_and_names_its_laws():
    variant = draw(written(CHAIN), 1)
    peak = text(variant, "peak")
    assert "Wavelength of the peak Wien's displacement law. peak = b_Wien/T" in peak
    assert peak.endswith("= 499.6 nm")
    assert "Never needed" not in peak
    assert "View factor between aligned a by b rectangles" in text(variant, "view")
    assert "root³ + root = 10" in text(variant, "root")


def test_a_choice_explains_every_option_and_what_decides_it():
    page = text(draw(written(CHAIN), 1), "pick")
    assert "peak = 4.996e-7 m" in page
    assert "a) Visible It is green." in page
    assert page.endswith("b) Infrared Too long. Result: a")


def test_a_small_difference_gets_the_digits_that_it_needs():
    variant = draw(sample("shield"), 1, {"T_1": 400.001, "T_2": 400})
    assert "400.001 K" in text(variant, "flux")


@pytest.mark.parametrize("width", [24, 40, 71])
def test_a_long_equation_breaks_and_loses_nothing(width):
    sides = ("Q̇₁", " + ".join(["0.25 (1.5 m² + 2.5 m²)"] * 5), "5 W")
    rows = broken_chain(sides, width)
    assert max(map(columns, rows)) <= width
    assert " ".join(" ".join(rows).split()) == " = ".join(sides)
    assert not any(re.search(r"[\d+=]$", row) for row in rows[1:] if width > 24)
