"""Keys with an integral: a model answer where the tables have one, and a page where not."""

import pytest

from heatquiz.exercise.faults import NoClosedForm
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.exercise.variant import draw
from heatquiz.grading.marker import mark, model_answer, revealed_answer
from tests.exercise.solution.audit import falsehoods
from tests.samples.loading import written

GIVENS = """
given.L = { value = 2, unit = "m", label = "Length" }
given.h = { value = 3, unit = "m", label = "Height" }
given.k = { value = 0.4, unit = "1/m", label = "Absorption coefficient" }
given.n = { value = 1.5, label = "Exponent" }
given.theta = { value = 40, unit = "deg", label = "Angle" }
given.T = { value = 900, unit = "K", label = "Temperature" }
given.w = { value = 3, unit = "µm", label = "Wavelength" }
let.twice = "2*L"
"""


def asking(key, more=""):
    part = 'part = [{ id = "a", kind = "formula", ask = "?", answer = "y" }]'
    return draw(written(f'{GIVENS}let.y = "{key}"\n{more or part}'), 1)


# Each formula is from a table of integrals. The marker holds it to the key's quadrature.
@pytest.mark.parametrize(
    ("key", "formula"),
    [
        ("integrate(k*x^2, x, 0, L)", "k*L^3/3"),
        ("integrate((1 - x/L)^2, x, 0, L)", "L/3"),
        ("integrate((x/L)^n, x, 0, L)", "L/(n + 1)"),
        ("integrate(sqrt(x/h), x, 0, L)", "2*L*sqrt(L/h)/3"),
        ("integrate(1/x, x, L, h)", "ln(h/L)"),
        ("integrate(1/(h + x), x, 0, L)", "ln(1 + L/h)"),
        ("integrate(1/x^2, x, L, h)", "1/L - 1/h"),
        ("integrate(k*exp(-k*x), x, 0, L)", "1 - exp(-k*L)"),
        ("integrate(exp(-k*(L - x))*exp(-x/h), x, 0, L)", "(exp(-L/h) - exp(-k*L))/(k - 1/h)"),
        ("integrate(x*exp(-k*x), x, 0, L)", "(1 - (1 + k*L)*exp(-k*L))/k^2"),
        ("integrate(x*exp(-(k*x)^2), x, 0, L)", "(1 - exp(-(k*L)^2))/(2*k^2)"),
        ("integrate(2*sin(x)*cos(x), x, 0, theta)", "sin(theta)^2"),
        ("integrate(2*cos(x)^n*cos(x)*sin(x), x, 0, pi/2)", "2/(n + 2)"),
        ("integrate(cos(x)^2, x, 0, theta)", "theta/2 + sin(2*theta)/4"),
        ("integrate(sin(x)^3, x, 0, 90[deg])*n", "2*n/3"),
        ("integrate(sin(pi*x/L), x, 0, L)", "2*L/pi"),
        ("integrate(x*sin(x), x, 0, theta)", "sin(theta) - theta*cos(theta)"),
        ("integrate(2*r*h^2/(r^2 + h^2)^2, r, 0, L)", "L^2/(L^2 + h^2)"),
        ("integrate(h^2/(2*(x^2 + h^2)^(3/2)), x, -L, L)", "L/sqrt(L^2 + h^2)"),
        ("integrate(h/(x^2 + h^2), x, 0, L)", "atan(L/h)"),
        ("integrate(h^3/(x^2 + h^2)^2, x, 0, L)", "(atan(L/h) + L*h/(L^2 + h^2))/2"),
        ("integrate(2*k*expint(2, k*x), x, 0, L)", "1 - 2*expint(3, k*L)"),
        ("integrate(planck(x, T), x, 0, w)", "sigma*T^4*band_fraction(w, T)"),
        ("integrate(n*planck(x, T), x, 0, 1[m])", "n*sigma*T^4"),
        ("integrate(integrate(sin(x)*cos(x), x, 0, theta), p, 0, 2*pi)", "pi*sin(theta)^2"),
        ("integrate(integrate(x*z, x, 0, z), z, 0, L)", "L^4/8"),
        ("integrate(twice*L, L, 0, h)", "L*h^2"),
    ],
)
def test_the_model_answer_is_the_integral_carried_out(key, formula):
    variant = asking(key)
    answer = model_answer(variant, "a")
    assert mark(variant, "a", formula).status == "correct"
    assert mark(variant, "a", answer).status == "correct"
    assert len(answer) <= 2 * len(formula) + 8
    page = worked_solution(variant, "a")
    assert list(falsehoods(variant, variant.parts[0], page)) == []
    assert "Integrated, in the symbols that are allowed:" in "\n".join(page.texts())
    assert "integrate(" in hints(variant, "a")[1]


def test_an_integral_beyond_the_tables_is_reported_and_still_shown():
    variant = asking("integrate(sin(x^3)*twice, x, 0, n)")
    with pytest.raises(NoClosedForm, match="finds no formula for this integral"):
        model_answer(variant, "a")
    assert revealed_answer(variant, "a") == "integrate(2*sin(x^3)*L, x, 0, n)"
    page = worked_solution(variant, "a")
    assert "No way was found to type this" in page.texts()[-2]
    assert list(falsehoods(variant, variant.parts[0], page)) == []


def test_a_balance_with_an_integral_gets_a_model_answer():
    part = """[[part]]
    id = "a"
    kind = "balance"
    ask = "?"
    answer = "y = integrate(k*exp(-k*x), x, 0, L)"
    unknown = "y"
    symbols = ["y", "k", "L"]"""
    variant = asking("1 - exp(-k*L)", part)
    assert model_answer(variant, "a") == "y = 1 - exp(-k*L)"
