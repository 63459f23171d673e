"""Drawing: the values, their display, overrides, measurements and alternatives."""

import hashlib
import statistics

import pytest

from heatquiz.exercise.faults import ChoiceError, TemplateError
from heatquiz.exercise.variant import draw
from heatquiz.notation.style import Style
from tests.samples.loading import sample, written

NOISY = """
secret.eps = { from = 0.3, to = 0.9, step = 0.01, label = "True emissivity" }
given.xs = { value = [1, 2, 3], label = "Places" }
given.ys = { measured = "each(100*eps*x, x, xs)", noise = 2, round = 0.1, label = "Readings" }
part = [{ id = "a", ask = "?", answer = "%s" }]
"""


@pytest.mark.parametrize(
    ("name", "seed", "values"),
    [
        ("cupola", 1, [2.5, 260.0, 20.0, 0.5, 0.3]),
        ("cupola", 1180591620717411303424, [2.0, 210.0, 20.0, 0.4, 0.7]),
        ("shield", 0, [550.0, 280.0, 0.7, 0.55, 0.12]),
        ("pane", -3, [1.5, 350.0, 600.0, 0.55, 0.15]),
        ("coating", 42, [520.0, 5800.0, 3.0, 0.9, 0.1, 22.0]),
        ("greenhouse", 123456789, [355.0, 106.0, 0.23, 0.51, 0.62, 0.12, 0.86]),
    ],
)
def test_the_values_of_a_seed_never_change(name, seed, values):
    """Stored attempts and assignments rest on these. Do not update them."""
    assert list(draw(sample(name), seed).values.values()) == values


def test_a_lot_is_the_documented_hash():
    digest = hashlib.sha256(b"sample-pane\x1f7\x1f0\x1fT").digest()
    assert draw(sample("pane"), 7).values["T"] == 290 + 5 * (int.from_bytes(digest[:16]) % 13)


def test_every_step_of_a_range_is_drawn_exactly_and_requirements_hold():
    drawn = [draw(sample("cupola"), seed).values for seed in range(300)]
    assert {v["eps_1"] for v in drawn} == {n / 100 for n in range(30, 81, 5)}
    template = written("""
        require = ["a > 3*b"]
        given.a = { from = 1, to = 9, step = 1, label = "a" }
        given.b = { from = 1, to = 9, step = 1, label = "b" }
        part = [{ id = "a", ask = "?", answer = "a" }]""")
    pairs = {tuple(draw(template, seed).values.values()) for seed in range(200)}
    assert pairs == {(a, b) for a in range(1, 10) for b in range(1, 10) if a > 3 * b}


def test_an_override_is_in_its_own_unit_may_leave_its_range_and_changes_nothing_else():
    plain, cold = draw(sample("cupola"), 5), draw(sample("cupola"), 5, {"T_1": -10})
    assert cold.values == plain.values | {"T_1": -10}
    assert cold.state["T_1"] == pytest.approx(263.15)
    assert "held at -10 °C" in cold.text.replace("−", "-")


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"T1": 1}, "did you mean T_1"),
        ({"R": "3"}, "finite"),
        ({"R": [1]}, "finite"),
        ({"R": True}, "finite"),
    ],
)
def test_an_unfit_override_is_refused(overrides, words):
    with pytest.raises(ChoiceError, match=words):
        draw(sample("cupola"), 1, overrides)


def test_texts_show_values_and_are_flowed():
    template = written('''
        text = """
{eps:name} of {L}, or {L:m}, \
squared {area}.
{{Braces}} and T^{4} stay.

- {eps}"""
        given.eps = { choices = [0.123456], names = ["Foil"], label = "Emissivity" }
        given.L = { value = 250, unit = "mm", label = "Side" }
        let.area = "L^2"
        part = [{ id = "a", ask = "?", answer = 1 }]''')
    variant = draw(template, 1)
    expected = (
        "Foil of 250 mm, or 0.25 m, squared 0.0625 m². {Braces} and T^{4} stay.\n\n- 0.123456"
    )
    assert variant.text == expected
    assert variant.givens[0].label == "Emissivity (Foil)"


def test_a_material_gives_its_emissivity_and_its_name():
    template = written("""
        text = "{eps:name}"
        given.eps = { material = ["polished aluminium"], label = "Emissivity" }
        part = [{ id = "a", ask = "?", answer = "eps" }]""")
    variant = draw(template, 1)
    assert "aluminium" in variant.text
    assert 0.02 <= variant.values["eps"] <= 0.06


def test_measurements_are_noisy_and_rounded_and_the_key_uses_what_is_shown():
    errors = []
    for seed in range(300):
        variant = draw(written(NOISY % "sum(ys)"), seed)
        assert list(variant.values) == ["xs", "ys"]
        shown = [float(text) for text in variant.givens[1].show(Style()).split(", ")]
        assert all(round(y, 1) == y for y in shown)
        assert variant.part("a").key(variant) == pytest.approx(sum(shown))
        errors += [y - 100 * variant.state["eps"] * x for x, y in enumerate(shown, 1)]
    assert statistics.mean(errors) == pytest.approx(0, abs=0.2)
    assert statistics.stdev(errors) == pytest.approx(2, abs=0.15)


def test_a_key_may_not_depend_on_a_secret():
    with pytest.raises(TemplateError, match="depends on the secret eps"):
        written(NOISY % "eps")


SECRET = """
secret.eps = { choices = [0.25], names = ["Foil"], label = "True emissivity" }
[[part]]
id = "a"
ask = "?"
"""


@pytest.mark.parametrize(
    "part",
    [
        'answer = 1\nhints = ["It is {eps}."]',
        'answer = 1\nremark = "It was {eps:name}."',
        'kind = "choice"\noption = [{ text = "a", correct = "eps < 1" }, { text = "b" }]',
        'kind = "sketch"\nx_label = "x"\ny_label = "y"\nstretch = [{ to = 1 }]\n'
        'curve = [{ value = "eps*x" }]',
    ],
)
def test_no_other_key_or_text_may_use_a_secret(part):
    with pytest.raises(TemplateError, match="secret"):
        written(SECRET + part)


def test_a_remark_may_give_a_secret_away():
    template = written(SECRET + 'answer = 1\nremark = "It was {eps}."')
    assert draw(template, 1).part("a").remark == "It was 0.25."


def test_a_measurement_may_spell_a_view_factor_in_either_notation():
    template = written("""
        given.m = { measured = "F_21", round = 0.01, label = "Measured" }
        surface.1 = { area = 1, sees = ["2"] }
        surface.2 = { area = 3 }
        part = [{ id = "a", ask = "?", answer = "m" }]""")
    assert draw(template, 1).values == {"m": 0.33}


def test_alternatives_change_the_structure():
    template = written("""
        surface.t = { area = 1, heat = 1000, sees = ["s"] }
        surface.s = { surroundings = true, temperature = 0 }
        part = [{ id = "a", ask = "?", answer = "T_t", unit = "K" }]
        [[alternative]]
        text = "two"
        surface.b = { back_of = "t", sees = ["s"] }
        [[alternative]]
        text = "one"
        part = [{ id = "a", unit = "°C" }]""")
    variants = [draw(template, seed) for seed in range(20)]
    keys = {v.text: v.part("a").in_own_unit(v.part("a").key(v)) for v in variants}
    assert keys == pytest.approx({"two": 306.44, "one": 364.42 - 273.15}, abs=0.01)
