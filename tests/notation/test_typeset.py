import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from heatquiz.notation.errors import EvaluationError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.numbers import format_number, format_quantity, to_ascii
from heatquiz.notation.quantity import read_quantity
from heatquiz.notation.reader import read_expression, read_formula
from heatquiz.notation.style import Style
from heatquiz.notation.tree import (
    Call,
    Items,
    Logic,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
)
from heatquiz.notation.typeset import to_text, typeset, typeset_name
from heatquiz.notation.unit_words import unit_table
from heatquiz.notation.units import read_unit
from heatquiz.notation.vocabulary import Vocabulary

NAMES = ["eps_1", "T_sky", "Phi_12", "Phi_top_1", "Phi_1_10", "Q_3", "Qnet_2", "A", "dT", "lambda"]
VOCABULARY = Vocabulary(NAMES)
VALUES = {name: 0.4 + 0.17 * place for place, name in enumerate(NAMES)}
STYLES = [Style(), Style("radiosity"), Style(ascii=True)]

names = st.sampled_from([*NAMES, "pi", "sigma"]).map(Name)
numbers = st.sampled_from([0.0, 1.0, 2.0, 4.0, 10.0, 0.25, 1.5, 1234.5, 2.5e-9, 3e20]).map(Number)
quantities = st.builds(
    lambda number, unit: Number(unit.to_si(number), unit),
    st.sampled_from([0.0, 20.0, 0.3, 1234.5]),
    st.sampled_from(["K", "°C", "°F", "µm", "W/(m² K)", "°", "%", "1/cm"]).map(read_unit),
)


def several(trees):
    return st.lists(trees, min_size=2, max_size=3).map(tuple)


def arithmetic(trees):
    return st.one_of(
        st.builds(Sum, several(trees)),
        st.builds(Product, several(trees)),
        st.builds(Negation, trees),
        st.builds(Quotient, trees, trees),
        st.builds(Power, trees, trees),
        st.builds(Call, st.sampled_from(["sqrt", "exp", "cos", "abs"]), st.tuples(trees)),
        st.builds(Call, st.just("max"), several(trees)),
    )


def anything(trees):
    return st.one_of(
        arithmetic(trees),
        st.builds(Items, several(trees)),
        st.builds(Relation, st.sampled_from(["=", "!=", "<", ">="]), trees, trees),
        st.builds(Logic, st.sampled_from(["and", "or"]), several(trees)),
        st.builds(Logic, st.just("not"), st.tuples(trees)),
    )


@settings(max_examples=250)
@given(st.recursive(names | numbers | quantities, anything, max_leaves=10))
def test_an_author_reads_printed_text_back(tree):
    text = to_text(tree)
    assert text.isascii()
    assert read_expression(text) == tree


@settings(max_examples=250)
@given(st.recursive(names | numbers | quantities, arithmetic, max_leaves=10))
def test_a_student_reads_printed_text_back(tree):
    assert read_formula(to_text(tree), VOCABULARY) == tree


@settings(max_examples=250)
@given(st.recursive(names | numbers, arithmetic, max_leaves=8), st.sampled_from(STYLES))
@example(Call("max", (Name("eps_1"), Name("Qnet_2"))), Style())
def test_a_typeset_formula_means_the_same_when_pasted(tree, style):
    pasted = read_formula(typeset(tree, style), VOCABULARY)
    try:
        expected = evaluate(tree, VALUES)
    except EvaluationError:
        return
    # Regrouping changes the rounding, which shows only beside the very large literal.
    if "e20" not in typeset(tree):
        assert evaluate(pasted, VALUES) == pytest.approx(expected, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "pretty"),
    [
        ("eps_1*sigma*A_1*T_1^4 + rho_1*Phi_31*Q_3", "ε₁ σ A₁ T₁⁴ + ρ₁ Φ₃₁ Q̇₃"),
        ("(a + b) + (c - d) - (e + f)", "a + b + c − d − (e + f)"),
        ("a*b/c*d", "a (b/c) d"),
        ("a/(b*c) + (a/b)/c", "a/(b c) + (a/b)/c"),
        ("(-a)^2 - a^-2 + (a^2)^3", "(−a)² − a⁻² + (a²)³"),
        ("(q/sigma)^(1/4) + T^0.25", "(q/σ)^(1/4) + T^0.25"),
        ("2*a*3*10^4", "2 a · 3 · 10⁴"),
        ("0.6*14[m^2]*423[K]^4", "0.6 · 14 m² · (423 K)⁴"),
        ("800[W/m^2]*2[m^2]/4[kg]", "((800 W/m²) · 2 m²)/(4 kg)"),
        ("sqrt(2)*cos(30[deg]) <= 1", "√(2) cos(30°) ≤ 1"),
    ],
)
def test_pretty(text, pretty):
    assert typeset(read_expression(text)) == pretty


@pytest.mark.parametrize(
    ("name", "pretty"),
    [
        ("T_sky", "T_sky"),
        ("Phi_top_side", "Φ_top,side"),
        ("Qnet_1", "Q̇_net,1"),
        ("Qconv_b", "Q̇_conv,b"),
        ("lambda_c", "λ_c"),
        ("epsilon2", "ε₂"),
        ("dT", "ΔT"),
        ("T_inf", "T_∞"),
        ("m_dot", "ṁ"),
    ],
)
def test_name(name, pretty):
    assert typeset_name(name) == pretty
    assert read_formula(pretty, Vocabulary([name])) == Name(name)


def test_styles():
    tree = read_expression("Phi_12*T_1^4 - 20[°C]")
    assert typeset(tree, Style("radiosity")) == "F₁₂ T₁⁴ − 20 °C"
    assert typeset(tree, Style("radiosity", ascii=True)) == "F_12 T_1^4 - 20 degC"


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (7417.8, "7418"),
        (123456.0, "123500"),
        (999999.0, "1e6"),
        (0.25, "0.25"),
        (-0.00012346, "-0.0001235"),
        (5.670374e-8, "5.67e-8"),
        (-0.0, "0"),
    ],
)
def test_number(number, text):
    assert format_number(number) == text


def test_quantity():
    assert format_quantity(423.15, read_unit("degC")) == "150 °C"
    assert format_quantity(273.15, read_unit("°F")) == "32 °F"
    assert format_quantity(10, read_unit("°C"), difference=True) == "10 °C"
    assert format_quantity(0.5235987756, read_unit("deg")) == "30°"


@pytest.mark.parametrize("style", [Style(), Style(ascii=True)])
def test_every_formatted_quantity_reads_back(style):
    compound = ["", "1/m", "1/(m K)", "W/(m² µm sr)", "µm K", "°C/s", "Ω m", "m^(1/2)", "°/s"]
    for unit in map(read_unit, [*unit_table().symbols, *compound]):
        for number in (1.5, -7.418, 125.0, 3.2e-9):
            text = format_quantity(unit.to_si(number), unit, style=style)
            read = read_quantity(text, unit)
            assert (read.number, read.unit) == (pytest.approx(number), unit), text
            assert text.isascii() or not style.ascii


def test_to_ascii():
    text = "εσ T₁⁴ − Q̇₃ Φ₁,₁₀ ≈ 5×10⁻⁸ W/(m² µm) at 20 °C, 30°, café"
    plain = "eps sigma T_1^4 - Q_3 Phi_1,10 ~ 5*10^-8 W/(m^2 um) at 20 degC, 30 deg, cafe"
    assert to_ascii(text) == plain
