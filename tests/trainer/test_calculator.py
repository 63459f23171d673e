import math
import re

import pytest

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.template import load_template
from heatquiz.exercise.variant import draw
from heatquiz.trainer.calculator import UNITS_DROPPED, Calculator
from tests.trainer.desk import SAMPLES

SIGMA = 5.670374e-8


@pytest.fixture
def calculator():
    values = {"R": 2, "T_1": 150, "eps_1": 0.5}
    return Calculator(draw(load_template(SAMPLES / "cupola.toml"), 1, values))


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("1,5 + 2**3", 9.5, ""),
        ("pi R²/2", 2 * math.pi, "m²"),
        ("2 R", 4, "m"),
        ("2 m * 30 cm", 0.6, "m²"),
        ("6 m/R", 3, ""),
        ("eps1 sigma T1^4", 0.5 * SIGMA * 423.15**4, "W/m²"),
        ("sigma (500 K)^4 in kW/m2", SIGMA * 500**4 / 1000, "kW/m²"),
        ("10 W/(m2 K) * (T_1 - T_2)", 1300, "W/m²"),
        ("5 W/m2K * 2[K]", 10, "W/m²"),
        ("T_1 to °F", 302, "°F"),
        ("20 °C", 293.15, "K"),
        ("2 in in cm", 5.08, "cm"),
        ("sin(30°)", 0.5, ""),
        ("2 sqrt(4) x 3", 12, ""),
        ("wien_peak(5800 K) -> um", 2897.772 / 5800, "µm"),
        ("band_fraction(1 um, 2898 K)", 0.250107, ""),
    ],
)
def test_it_knows_givens_units_and_physics(calculator, text, number, unit):
    value, _, shown_unit = calculator.enter(text).result.partition(" ")
    assert (float(value), shown_unit) == (pytest.approx(number, rel=1e-5), unit)


@pytest.mark.parametrize(
    ("text", "number"),
    [("sigma*300^4", SIGMA * 300**4), ("T_1^4 - 300^4", 423.15**4 - 300**4)],
)
def test_plain_numbers_among_units_are_si_and_it_says_so(calculator, text, number):
    done = calculator.enter(text)
    assert (float(done.result), done.note) == (pytest.approx(number, rel=1e-5), UNITS_DROPPED)


def test_results_are_kept_only_when_entered(calculator):
    assert calculator.evaluate("A = R^2") == "A = R² = 4 m²"
    calculator.try_out("A = 7")
    calculator.enter("2 A")
    assert calculator.enter("ans + A").result == "12 m²"


@pytest.mark.parametrize(
    "text",
    ["", "T_3", "Phi_31", "R = 3", "1/0", "R in kg", "R in", "1 < 2", "(" * 99, "9^9^9", "x ="],
)
def test_what_it_cannot_or_must_not_do_is_refused(calculator, text):
    with pytest.raises(HeatQuizError):
        calculator.enter(text)
    assert calculator.tape == []


def test_the_examples_in_the_students_guide():
    guide = (SAMPLES.parents[1] / "docs" / "students.md").read_text(encoding="utf-8")
    table = guide.partition("| type | get |")[2].partition("\n\n")[0]
    examples, calculator = re.findall(r"\| `(.+?)` \| `(.+?)`", table), Calculator()
    assert len(examples) > 3
    assert [(typed, calculator.enter(typed).result) for typed, _ in examples] == examples
