import pytest

from heatquiz.errors import HeatQuizError
from heatquiz.exercise.figure.axes import ticks_of
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.figure.charts import Curve, sketch_figure
from heatquiz.exercise.figure.model import Axis, Stroke
from heatquiz.exercise.figure.terminal import to_text
from tests.exercise.figure.examples import EXAMPLES, variant_with


def plot(x, y, rest):
    return figures_of(variant_with(f"[[plot]]\nx = {{ {x} }}\ny = {{ {y} }}\n{rest}"))[0]


def lines(figure):
    return [item.points for item in figure.items if isinstance(item, Stroke)]


def test_the_sun_peaks_at_half_a_micrometre_in_the_axes_units():
    [figure] = figures_of(variant_with(next(text for text in EXAMPLES if "planck" in text)))
    peak = max(lines(figure)[0], key=lambda point: point.imag)
    assert peak.real == pytest.approx(2897.77 / 5800, abs=0.02)
    assert peak.imag == pytest.approx(1.2867e-5 * 5800**5 / 1e12, rel=1e-3)


def test_a_point_lies_beside_its_numbers():
    figure = plot("from = 0, to = 10", "from = 0, to = 100", "data = [{ x = [4], y = [60] }]")
    rows = to_text(figure, 70, 22).splitlines()
    [row] = [row for row in rows if "●" in row]
    assert row.split()[0] == "60"
    assert rows[-1].index("4") == row.index("●")


def test_steps_on_a_logarithmic_axis():
    x = 'unit = "cm", from = 10, to = 1000, log = true'
    [line] = lines(plot(x, "", 'curve = [{ steps = [0.8, 0.3], edges = ["1[m]"] }]'))
    assert line == pytest.approx((1 + 0.8j, 2 + 0.8j, 2 + 0.3j, 3 + 0.3j))


def test_a_curve_breaks_where_it_leaves_the_axes_or_has_no_value():
    left, right = lines(plot("from = -1, to = 1", "from = -5, to = 5", 'curve = [{ y = "1/x" }]'))
    assert (left[-1], right[0]) == pytest.approx((-0.2 - 5j, 0.2 + 5j), abs=0.01)


@pytest.mark.parametrize(
    ("x", "rest", "words"),
    [
        ("", 'curve = [{ y = "x" }]', "from and to"),
        ("from = 2, to = 1", 'curve = [{ y = "x" }]', "must rise"),
        ("from = 0, to = 1, log = true", 'curve = [{ y = "x" }]', "above 0"),
        ("from = 0, to = 1", 'curve = [{ y = "z" }]', "z"),
        ("from = 1, to = 2", 'curve = [{ y = "sqrt(-x)" }]', "no value anywhere"),
        ("from = 0, to = 1", "curve = [{ steps = [1, 2] }]", "one more"),
        ("", "data = [{ x = [1, 2], y = [1] }]", "make them match"),
    ],
)
def test_a_bad_plot_says_why(x, rest, words):
    with pytest.raises(HeatQuizError, match=words):
        plot(x, "", rest)


@pytest.mark.parametrize(
    ("axis", "numbers"),
    [
        (Axis("", 0, 0.3), "0 0.1 0.2 0.3"),
        (Axis("", -25, 45), "-20 0 20 40"),
        (Axis("", 4, 7, log=True), "10000 10⁵ 10⁶ 10⁷"),
        (Axis("", 0, 4e-6), "0 10⁻⁶ 2×10⁻⁶ 3×10⁻⁶ 4×10⁻⁶"),
    ],
)
def test_ticks_are_round(axis, numbers):
    assert [text for _, text in ticks_of(axis, 5)] == numbers.split()


def test_a_sketch_has_names_but_no_numbers():
    rise = [(step / 10, 1 - 0.7**step) for step in range(11)]
    figure = sketch_figure(
        [Curve("", [complex(*at) for at in rise])], "time", "T", ["day", "night"]
    )
    text = to_text(figure, 38, 11)
    assert all(word in text for word in ("time", "day", "night"))
    assert not any(map(str.isdigit, text))
