"""Model answers: right when typed, in the symbols allowed, and as a lecturer would write them."""

from dataclasses import replace
from random import Random

import pytest

from heatquiz.exercise.closed_form import balance_for, formula_for
from heatquiz.exercise.faults import NoClosedForm
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.variant import draw
from heatquiz.grading import balance
from heatquiz.grading.marker import mark, model_answer
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import names_in
from heatquiz.notation.typeset import to_text
from tests.grading.scenes import SET, WRITTEN, exercise
from tests.samples.loading import written

GAS = """
given.T_1 = { value = 900, unit = "K", label = "Hot wall" }
given.T_2 = { value = 400, unit = "K", label = "Cold wall" }
given.e = { value = 0.3, label = "Emissivity of the gas" }
surface.1 = { area = 1, temperature = "T_1", sees = ["2"] }
surface.2 = { area = 1, temperature = "T_2", sees = ["1"] }
gas.g = { emissivity = "e", heat = 0 }
part = [{ id = "a", ask = "?", answer = 1 }]
"""
DUCT = """
given.a = { value = 2, unit = "m", label = "Base" }
given.b = { value = 3, unit = "m", label = "Right side" }
given.c = { value = 4, unit = "m", label = "Left side" }
given.T_1 = { value = 900, unit = "K", label = "Hot wall" }
given.T_2 = { value = 400, unit = "K", label = "Cold wall" }
given.eps_1 = { value = 0.3, label = "Emissivity" }
given.eps_2 = { value = 0.6, label = "Emissivity" }
given.eps_3 = { value = 0.8, label = "Emissivity" }
geometry = { kind = "triangle", surfaces = ["1", "2", "3"], sides = ["a", "b", "c"] }
surface.1 = { emissivity = "eps_1", temperature = "T_1" }
surface.2 = { emissivity = "eps_2", temperature = "T_2" }
surface.3 = { emissivity = "eps_3", heat = 0 }
part = [{ id = "a", ask = "?", answer = 1 }]
"""
FACTS = """
given.T_1 = { value = 900, unit = "K", label = "Ball" }
surface.1 = { area = "2[m^2]", emissivity = 0.5, temperature = "T_1", sees = ["r"] }
surface.r = { surroundings = true, temperature = "300[K]" }
part = [{ id = "a", ask = "?", answer = 1 }]
"""


def variant_of(name):
    own = {"gas": GAS, "facts": FACTS, "duct": DUCT}
    return draw(written(own[name]), 1) if name in own else exercise(name)


def formula(name, answer, symbols):
    part = FormulaPart(id="x", ask="?", answer=read_expression(answer), symbols=tuple(symbols))
    return formula_for(variant_of(name).problem, part)


@pytest.mark.parametrize(
    ("name", "answer", "symbols", "text"),
    [
        (
            "cupola",
            "Q_1",
            "eps_1 rho_1 A_1 T_1 Phi_31 Q_3",
            "eps_1*sigma*A_1*T_1^4 + rho_1*Phi_31*Q_3",
        ),
        ("cupola", "Q_1", "rho_1 A_1 T_1 Q_3", "(1 - rho_1)*sigma*A_1*T_1^4 + rho_1*Q_3/4"),
        ("cupola", "J_1", "alpha_1 T_1 G_1", "alpha_1*sigma*T_1^4 + (1 - alpha_1)*G_1"),
        ("cupola", "Phi_31", "", "1/4"),
        ("cupola", "T_3", "Q_3 A_3", "(Q_3/(sigma*A_3))^(1/4)"),
        ("cupola", "Qnet_1", "Q_1 Q_2", "(Q_1 - Q_2)/2"),
        (
            "shield",
            "Qnet_1",
            "T_1 T_2 eps_1 eps_2 eps_s",
            "sigma*(T_1^4 - T_2^4)/(1/eps_1 + 1/eps_2 + 2/eps_s - 2)",
        ),
        ("pane", "J_t", "T q_S eps rho", "eps*sigma*T^4 + rho*q_S"),
        ("panel", "T_t", "S theta a e", "(S*a*cos(theta)/(2*sigma*e))^(1/4)"),
        ("tubes", "Phi_2o", "r_s r_2", "r_s/r_2"),
        ("duct", "Phi_12", "A_1 A_2 A_3", "(A_2 + A_1 - A_3)/(2*A_1)"),
        ("duct", "Phi_13", "Phi_21 A_1 A_2", "1 - A_2*Phi_21/A_1"),
        (
            "duct",
            "J_1",
            "eps_1 T_1 Phi_12 Phi_13 J_2 J_3",
            "eps_1*sigma*T_1^4 + (1 - eps_1)*(Phi_12*J_2 + Phi_13*J_3)",
        ),
        ("gas", "T_g", "T_1 T_2", "((T_1^4 + T_2^4)/2)^(1/4)"),
        ("facts", "Qnet_1", "T_1", "sigma*(T_1^4 - 300^4)"),
    ],
)
def test_formulas_read_as_in_a_textbook(name, answer, symbols, text):
    assert to_text(formula(name, answer, symbols.split())) == text


@pytest.mark.parametrize("name", [*SET, *WRITTEN])
def test_any_result_can_be_written_in_the_givens_and_whatever_else_is_allowed(name):
    variant, chance = exercise(name), Random(name)
    problem = variant.problem
    results = [n for n in problem.model.equations if n in problem.dimensions and n != "T_end"]
    results = [n for n in results if not n.startswith(("alpha_", "rho_", "tau_")) or "w" in n]
    for answer in chance.sample(results, min(len(results), 8)):
        others = chance.sample([n for n in results if n != answer], min(len(results) - 1, 3))
        symbols = [*problem.givens, *others[: chance.randrange(4)]]
        tree = formula(name, answer, symbols)
        assert set(names_in(tree)) <= set(symbols)
        assert evaluate(tree, variant.state) == pytest.approx(variant.state[answer], abs=1e-6)


@pytest.mark.parametrize(
    ("name", "answer", "symbols"),
    [
        ("cupola", "Qnet_1", "eps_1 A_1 T_1 Q_1"),
        ("cupola", "Q_2", "A_1 J_2"),
        ("cupola", "T_1", "R T_2 eps_1 Qnet_2"),
        ("cupola", "eps_1", "T_1 T_2 T_3"),
        ("shield", "T_L", "T_2 rho_2 alpha_R Qnet_1"),
        ("shield", "eps_s", "T_1 T_2 eps_1 eps_2 Qsup_1"),
        ("pane", "Q_b", "A T q_S rho tau"),
        ("tubes", "Qnet_1", "A_1 A_i A_2 T_1 T_2 eps_1 eps_2 eps_s"),
        ("tubes", "Phi_22", "A_o A_2"),
        ("duct", "Qnet_1", "a b c T_1 T_2 eps_1 eps_2"),
        ("ball", "h", "P Qnet_b D T_b T_r"),
        ("greenhouse", "T_E", "G_E_sw G_E_lw a_ground q_up"),
    ],
)
def test_equations_are_read_backwards_where_the_symbols_need_it(name, answer, symbols):
    tree, state = formula(name, answer, symbols.split()), variant_of(name).state
    assert set(names_in(tree)) <= set(symbols.split())
    assert evaluate(tree, state) == pytest.approx(state[answer])


@pytest.mark.parametrize(
    ("name", "body", "symbols", "text"),
    [
        ("cupola", "3", "Q_1 Q_2 Q_3", "Q_1 + Q_2 + Q_3/2 = Q_3"),
        ("cupola", "3", "Qnet_3", "Qnet_3 = 0"),
        ("cupola", "3", "G_3 T_3", "G_3 = sigma*T_3^4"),
        ("cupola", "3", "T_1 T_2 T_3 eps_1 eps_3", None),
        ("cupola", "1", "Qsup_1 eps_1 A_1 T_1 G_1", None),
        ("shield", "L", "J_1 J_2 T_L", "J_1 + J_2 = 2*sigma*T_L^4"),
        ("shield", "L", "T_1 T_2 T_R eps_1 eps_2 eps_s", None),
        ("greenhouse", "E", "G_E_sw G_E_lw a_ground q_up T_E", None),
        ("greenhouse", "D", "q_S q_up a_sw t_sw a_lw a_ground T_E T_D t_lw", None),
        ("ball", "b", "P Qnet_b Qconv_b", "P = Qnet_b + Qconv_b"),
        ("ball", "b", "P D T_b T_r rho_b h", None),
        ("duct", "3", "J_1 J_2 J_3 Phi_31 Phi_32", "Phi_31*J_1 + Phi_32*J_2 = J_3"),
        ("gas", "g", "e T_1 T_2 T_g", None),
    ],
)
def test_balances_are_marked_right(name, body, symbols, text):
    variant = variant_of(name)
    part = BalancePart(id="x", ask="?", body=body, symbols=tuple(symbols.split()))
    equation = balance_for(variant.problem, part)
    assert set(names_in(equation)) <= set(part.symbols)
    assert balance.judge(variant, part, equation, {}).status == "correct"
    assert text in (None, to_text(equation))


def test_a_concave_surface_is_written_with_its_own_brightness():
    text = "eps_2*sigma*A_2*T_2^4 + rho_2*(Phi_o2*Q_o + Phi_22*Q_2)"
    assert model_answer(exercise("tubes"), "casing") == text


def test_missing_symbols_are_named():
    with pytest.raises(NoClosedForm, match=r"also needs T_2, eps_s|also needs eps_s, T_2"):
        formula("shield", "Qnet_1", ["T_1", "eps_1", "eps_2"])
    variant = exercise("panel")
    part = replace(variant.part("balance"), symbols=("S", "theta", "a", "T_t"))
    with pytest.raises(NoClosedForm, match="also needs e;"):
        balance_for(variant.problem, part)


def test_a_root_that_needs_iteration_has_no_formula():
    with pytest.raises(NoClosedForm, match="cannot type solve"):
        formula("roof", "T_end", exercise("roof").problem.givens)


def test_an_answer_that_doubles_with_every_let_is_refused():
    lets = "\n".join(f'let.y{n + 1} = "sin(y{n}) + cos(y{n})"' for n in range(40))
    variant = draw(
        written(f"""given.y0 = {{ value = 0.3, label = "y" }}\n{lets}
        part = [{{ id = "a", kind = "formula", ask = "?", answer = "y40" }}]"""),
        1,
    )
    with pytest.raises(NoClosedForm, match="too long"):
        model_answer(variant, "a")


def test_many_shields_give_a_short_answer():
    faces = [f'["l{n}", "r{n}"]' for n in range(6)]
    foils = "\n".join(
        f'surface.l{n} = {{ emissivity = "e", heat = 0 }}\nsurface.r{n}.back_of = "l{n}"'
        for n in range(6)
    )
    variant = draw(
        written(f"""
        given.T_1 = {{ value = 900, unit = "K", label = "Hot" }}
        given.T_2 = {{ value = 300, unit = "K", label = "Cold" }}
        given.e = {{ value = 0.1, label = "Emissivity" }}
        geometry = {{ kind = "plates", surfaces = ["1", {", ".join(faces)}, "2"] }}
        surface.1 = {{ emissivity = "e", temperature = "T_1" }}
        surface.2 = {{ emissivity = "e", temperature = "T_2" }}
        {foils}
        part = [{{ id = "a", kind = "formula", ask = "?", answer = "Qnet_1" }}]"""),
        1,
    )
    assert model_answer(variant, "a") == "sigma*e*(T_1^4 - T_2^4)/(7*(2 - e))"
    assert mark(variant, "a", model_answer(variant, "a")).score == 1
