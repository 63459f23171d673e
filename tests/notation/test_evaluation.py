import math

import pytest

from heatquiz.errors import HeatQuizError
from heatquiz.notation import calculus
from heatquiz.notation.errors import EvaluationError, ReadError, TooMuchWorkError
from heatquiz.notation.evaluation import compile_expression, evaluate
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import Flow, Name

SIGMA = 5.670374419e-8
VALUES = {"a": 2.0, "lambda": 3.0, "F_12": 0.5, "sin": 7.0, "xs": (1.0, 2.0, 4.0), "T": 5800.0}


def value_of(text):
    return evaluate(read_expression(text), VALUES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2*3 - 4/8", 6.5),
        ("8/2/2*3", 6),
        ("-a^2", -4),
        ("2^3^2", 512),
        ("a**-1", 0.5),
        ("(-a)^3", -8),
        ("lambda*F_12 + sin*sin(0)", 1.5),
        ("sigma*pi", SIGMA * math.pi),
        ("3.14", 3.14),
        ("20[°C]", 293.15),
        ("-20[°C]", 253.15),
        ("300[K] - 20[°C]", 6.85),
        ("2 [kW/m^2]", 2000),
        ("cos(60[deg])", 0.5),
        ("log(exp(2)) + log10(1000) + arctan(1)", 5 + math.pi / 4),
        ("max(1,500)", 500),
        ("round(2.5) + round(1.26, 1) + floor(-0.5) + ceil(0.5)", 4.3),
        ("if(a > 1, 5, 1/0)", 5),
        ("[1, a, 2*a]", (1, 2, 4)),
        ("sum(xs) + count(xs) + max(xs) + min(xs, 0.5) + item(xs, 3)", 18.5),
        ("mean(each(a^2, a, xs)) + a", 9),
        ("interpolate(3, xs, [10, 20, 60])", 40),
        ("interpolate(4, [4, 2], [1, 0])", 1),
        ("1/(exp(1000) - 1)", 0),
        ("wien_peak(T)", 2.897771955e-3 / 5800),
        ("solve(x^2 = a, x, 0, 10)", math.sqrt(2)),
        ("solve(x^2 - 4e-18, x, 0, 1e-6)", 2e-9),
        ("solve(1/x = 1e6, x, 0, 1)", 1e-6),
        ("solve((x - 1)*(x - 3) = 0, x, 0, 10)", 1),
        ("solve(tan(x) = 1, x, 1, 4)", 5 * math.pi / 4),
        ("integrate(x^2, x, 3, 0)", -9),
        ("integrate(x, x, 0, 1e-9)", 5e-19),
        ("integrate(1/sqrt(x), x, 0, 1)", 2),
        ("integrate(exp(-x), x, 0, 1e9)", 1),
        ("integrate(x^3/(exp(x) - 1), x, 0, 1e4)", math.pi**4 / 15),
        ("integrate(planck(w, T), w, 0, 1[m])", SIGMA * 5800**4),
        ("integrate(planck(w, 300[K]), w, 0.01[µm], 10[cm])", SIGMA * 300**4),
        ("integrate(if(8 < x < 8.01, 1, 0), x, 0, 1000)", 0.01),
        ("integrate(interpolate(x, xs, [0, 2, 0]), x, 1, 4)", 3),
        ("integrate(integrate(x*y, y, 0, x), x, 0, 2)", 2),
        ("solve(integrate(y^2, y, 0, x) = 9, x, 0, 10)", 3),
    ],
)
def test_value(text, expected):
    assert value_of(text) == pytest.approx(expected, rel=1e-8, abs=0)


def test_an_integral_may_be_zero():
    assert value_of("integrate(sin(x), x, 0, 2*pi)") == pytest.approx(0, abs=1e-12)
    assert value_of("integrate(0*x, x, 0, 1)") == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 < a <= 2", True),
        ("1 < a < 2", False),
        ("0.1 + 0.2 == 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("a != 2 or a ≥ 2 and not a = 3", True),
        ("a > 5 and 1/0 > 1", False),
    ],
)
def test_condition(text, expected):
    assert value_of(text) is expected


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1/(a - 2)", "division by zero"),
        ("9^9^9", "too large"),
        ("1e308*10", "too large"),
        ("exp(1000)", "too large"),
        ("(-a)^0.5", "no real value"),
        ("sqrt(-a)", r"sqrt\(-2\) has no real value"),
        ("wien_peak(-5)", "In wien_peak"),
        ("xs + xs", "list"),
        ("2*xs", "list"),
        ("sqrt(xs)", "list"),
        ("item(xs, 0)", "no item 0"),
        ("interpolate(5, xs, xs)", "outside the table"),
        ("each(x, x, a)", "must be a list"),
        ("missing", "missing has no value"),
        ("sqr(a)", "Did you mean sqrt"),
        ("solve(x^2 = -1, x, -5, 5)", "no root"),
        ("solve(1/(x - 0.3) = 0, x, 0, 1)", "no root"),
        ("integrate(1/x, x, 0, 1)", "does not converge"),
        ("integrate(1/x^2, x, 0, 1)", "does not converge"),
    ],
)
def test_no_value(text, reason):
    with pytest.raises(EvaluationError, match=reason):
        value_of(text)


def test_nested_work_is_bounded(monkeypatch):
    monkeypatch.setattr(calculus, "MAX_STEPS", 50_000)
    text = "x"
    for _ in range(12):
        text = f"integrate(solve(y = {text}, y, 0, 2), x, 0, 1)"
    with pytest.raises(TooMuchWorkError):
        value_of(text)


def test_names_are_looked_up_lazily_and_their_errors_pass_through():
    class NoSolutionError(HeatQuizError):
        pass

    class Lazy(dict):
        def __missing__(self, name):
            if name == "b":
                raise NoSolutionError
            return 4.0

    assert compile_expression(read_expression("integrate(a, x, 0, 2)"))(Lazy()) == pytest.approx(8)
    with pytest.raises(NoSolutionError):
        evaluate(read_expression("sqrt(solve(x = b, x, 0, 1))"), Lazy())


def test_a_flow_is_its_amount():
    assert evaluate(Flow("emission", "1", Name("a")), VALUES) == 2


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("T > 50 K", r"50\[K\]"),
        ("20°C", "in brackets"),
        ("2 pi", r"Put \*"),
        ("(a)(b)", "missing"),
        ("0,5", "decimals"),
        ("5[blorp]", "not a known unit"),
    ],
)
def test_authors_leave_nothing_implied(text, advice):
    with pytest.raises(ReadError, match=advice):
        read_expression(text)
