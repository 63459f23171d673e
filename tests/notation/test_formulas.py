"""Formulas as people type them, each against the same formula in an author's strict spelling.

The tables are model-labelled.
"""

import pytest

from heatquiz.notation.errors import ReadError
from heatquiz.notation.reader import read_equation, read_expression, read_formula
from heatquiz.notation.tree import Name, Number
from heatquiz.notation.vocabulary import Vocabulary

# fmt: off
VOCABULARY = Vocabulary(
    allowed=[
        "eps_1", "eps_s", "eps", "alpha_1", "rho_1", "tau", "A", "A_1", "T", "T_1", "T_2", "T_s",
        "T_sky", "T_inf", "Phi_12", "Phi_31", "Phi_top_side", "Phi_1_10", "Q_3", "Qnet_2", "q_S",
        "G_E_sw", "lambda_c", "dT", "theta", "h", "L", "R", "kappa", "m_dot", "E_1",
    ],
    defined=["Q_1", "Q_2", "A_t", "eps_t", "T_3", "Phi_13", "Phi_11_0", "J_1", "hL", "Qnet_1"],
    asked=["Q_1"],
)

SPELLINGS = {
    "T_1": [
        "T1", "T₁", "T_{1}", "T_(1)", "t_1", "t1", "$T_1$", "𝑇₁", r"\mathrm{T}_1", r"\(T_1\)",
        r"T_\text{1}", "T_{ 1 }", "(T_1)", "[T_1]", "{T_1}", "+T_1", "T_1.",
        r"\left( T_1 \right)", "Q_1 = T_1", "Q1=T1", "Q̇₁ = T₁", r"\dot{Q}_1 = T_1", "q = T_1",
        "Q_net = T_1", "= T_1", "q'' = T_1", "result := T_1", "$Q_1 = T_1$",
    ],
    "eps_1": [
        "eps1", "epsilon1", "epsilon_1", "ε₁", "ε1", "ϵ_1", "𝜀₁", r"\varepsilon_1",
        r"\epsilon_{1}", "Eps_1", "EPSILON1",
    ],
    "eps_s": [
        "εs", "epss", "εₛ", "epsilon_s", "eps_S", r"\varepsilon_{\mathrm{s}}",
        r"\varepsilon_\text{s}",
    ],
    "Phi_12": [
        "phi12", "F12", "F_12", "Φ₁₂", "φ₁₂", "ϕ12", "f12", "Phi_1_2", "Phi_{1,2}", "Phi_1,2",
        r"\Phi_{12}", r"\varphi_{12}", r"Phi_{1\to2}", r"F_{1 \rightarrow 2}", "F_{1-2}", "F1-2",
        "F_1-2", "F1->2", "F1→2", "F_(1,2)", "Φ₁,₂", "F₁₋₂", "PHI_12",
    ],
    "Phi_top_side": [
        "F_top_side", "Φ_top,side", "F_{top,side}", "F_top-side", "Ftopside",
        r"F_{\text{top}\to\text{side}}",
    ],
    "Phi_1_10": ["F_1_10", "F_{1,10}", "Φ₁,₁₀", "F1-10"],
    "Q_3": [
        "Q3", "Q̇₃", "Q̇_3", r"\dot{Q}_3", r"\dot Q_3", r"\dot{Q_3}", "Qdot_3", "Q_dot_3", "q_3",
    ],
    "Qnet_2": [
        "Qnet2", "Q_net_2", "Q_net,2", "Q_{net,2}", "Q_2,net", "Q̇_net,2",
        r"\dot{Q}_{\mathrm{net},2}",
    ],
    "q_S": ["qS", "q_s", "qs", "q''_S", r"\dot{q}''_S", "q̇_S", 'q"_S'],
    "G_E_sw": ["GEsw", "G_E,sw", "G_{E,sw}", "G_Esw"],
    "lambda_c": ["λc", "λ_c", r"\lambda_c", "lambdac", "lam_c", "lamda_c"],
    "dT": ["ΔT", "∆T", "DeltaT", "Delta_T", "deltaT", r"\Delta T", "Delta T", "Δ T"],
    "T_inf": ["T∞", "T_∞", r"T_\infty", r"T_{\infty}", "Tinf"],
    "T_sky": ["Tsky", "T_{sky}", r"T_{\text{sky}}", r"T_\mathrm{sky}", r"T_{\rm sky}", "T_Sky"],
    "m_dot": ["mdot", "ṁ", r"\dot{m}"],
    "sigma": [
        "σ", r"\sigma", "Sigma", "𝜎", "5.67e-8", "5.67E-08", "5,67e-8", "5.670374419e-8",
        "5.67*10^-8", "5.67*10**(-8)", "5,67·10⁻⁸", "5.67×10^{-8}", "5.67x10^-8", "5.67 10^-8",
        "5,670·10⁻⁸", r"5.67\cdot10^{-8}", r"5{,}67 \times 10^{-8}", "0.0000000567", "56.7e-9",
    ],
    "pi": ["π", r"\pi", "Pi", "PI", "3.14", "3,14", "3.1416"],
    "T_1^4": [
        "T_1**4", "T₁⁴", "T1^4", "T_1^{4}", "T_1^(4)", "T^4_1", "T^{4}_{1}", "T⁴₁", "T_1 ^ 4",
        "T_1^⁴", "T_1ˆ4", "(T_1)^4", "{T_1}^4",
    ],
    "eps_1*sigma*A_1*T_1^4": [
        "ε₁σA₁T₁⁴", "eps1 sigma A1 T1^4", "eps_1sigmaA_1T_1^4", "eps1sigmaA1T1**4",
        "ε1·σ·A1·T1^4", "eps_1 × sigma × A_1 × T_1^4", "eps_1 x sigma x A_1 x T_1^4",
        "eps_1 5.67e-8 A_1 T_1^4", r"\varepsilon_1\sigma A_1T_1^4",
        r"\epsilon_{1}\,\sigma\,A_{1}\,T_{1}^{4}", "eps_1*5.67*10^-8*A_1*T_1^4",
        "(eps_1)(sigma)(A_1)(T_1^4)", "eps_1 ∗ sigma ⋅ A_1 • T_1^4",
    ],
    "eps*sigma*A*T^4": ["εσAT⁴", "epssigmaAT^4", "eps sigma AT^4"],
    "eps_s*sigma*T_s^4": ["ε_sσT_s^4", "εsσTs⁴", "εₛσTₛ⁴"],
    "tau*q_S*A": ["τq_SA", "τqSA", "tauq_S A"],
    "A*tau": ["Atau", "Aτ"],
    "eps*T": ["epsT", "εT"],
    "rho_1*Phi_31*Q_3": ["ρ₁Φ₃₁Q̇₃", "ρ1F31Q3", "rho_1 F3-1 Q_3", "ρ₁F3-1Q3"],
    "2*pi*R*L": ["2πRL", "2piRL", "2 pi R L", "2*3.14*R*L"],
    "sigma*2*pi*R^2": ["sigma 2 pi R^2", "σ 2πR²"],
    "0.25*rho_1*Q_3": ["0,25 rho_1 Q_3", ".25rho_1Q_3", "0,250 ρ₁Q₃"],
    "A*(T_1 - T_2)": [
        "A(T1-T2)", "A (T₁ − T₂)", "A[T1–T2]", r"A\left(T_1-T_2\right)", r"A\{T_1-T_2\}",
        r"A\bigl[T_1-T_2\bigr]",
    ],
    "(1 - eps_1)*Q_3": ["(1-eps1)Q3", "(1−ε₁)Q̇₃"],
    "(1/2)*A": ["1/2*A", r"\frac{1}{2}A", r"\frac12 A", "½A", "(1/2)A", "1 ÷ 2 * A"],
    "Q_3/(sigma*A)": ["Q3/(σA)", r"\frac{Q_3}{\sigma A}", r"\dfrac{\dot Q_3}{\sigma\cdot A}"],
    "rho_1*Q_3*1/4": ["rho_1 Q_3 1/4"],
    "q_S/sigma": ["q_S/5.67*10^-8", "q_S/5.67e-8"],
    "Q_3/A/T": ["Q3/A/T"],
    "h*A/L": ["hA/L", "h A/L"],
    "2*(A + L)": ["2[A + L]", "2(A+L)"],
    "2*A": ["2[A]", "2A"],
    "T - 273.15[K]": ["T - 273.15[K]"],
    "sqrt(A)": ["√A", "√(A)", r"\sqrt{A}", r"\sqrt A", "Sqrt(A)", "sqrt A", "sqrt{A}"],
    "(q_S/sigma)^(1/4)": [
        r"\sqrt[4]{q_S/\sigma}", "∜(q_S/σ)", "⁴√(q_S/σ)",
        r"\left(\frac{q_S}{\sigma}\right)^{\frac{1}{4}}", "(qS/σ)^¼", r"(qS/σ)^\frac14",
    ],
    "T^4*sqrt(A)": ["T⁴√A"],
    "T^-1": ["T⁻¹", "T^{-1}", "T**-1"],
    "-(T^2)": ["-T^2", "−T²"],
    "T^4*A": ["T^4A", "T⁴A"],
    "sin(theta)": [
        "sin theta", "sinθ", "sin θ", r"\sin\theta", r"\sin{\theta}",
        r"\operatorname{sin}(\theta)", "SIN(theta)", r"\sin\left(\vartheta\right)",
    ],
    "sin(theta)^2": ["sin^2(theta)", "sin²θ", r"\sin^{2}\theta", "sin^2 theta"],
    "sin(2*theta)": ["sin 2θ", "sin2θ", "sin(2θ)"],
    "sin(theta)*cos(theta)": ["sin θ cos θ", "sinθcosθ", r"\sin\theta\cos\theta"],
    "A*sec(theta)": ["A sec θ", "Asec(theta)", r"A\sec\theta"],
    "csc(theta)": ["csc θ", "cosec(θ)"],
    "A*cos(theta)/R^2": ["A cos θ/R²", "Acos(θ)/R^2"],
    "cos(30[deg])": ["cos(30°)", "cos 30°", "cos30°", r"\cos(30^\circ)", "cos(30 deg)"],
    "atan(R/L)": ["arctan(R/L)", "tan^-1(R/L)", "tan⁻¹(R/L)", r"\arctan\frac{R}{L}"],
    "exp(-kappa*L)": [
        "e^(-κL)", r"e^{-\kappa L}", "exp(-kappa L)", r"\mathrm{e}^{-\kappa L}",
        r"\exp(-\kappa L)",
    ],
    "A*exp(-tau)": ["A e^-tau", "Ae^-τ"],
    "ln(R/L)": [r"\ln(R/L)", r"\ln\frac{R}{L}"],
    "log10(R/L)": ["lg(R/L)", r"\log_{10}(R/L)", "log_10(R/L)"],
    "abs(T_1 - T_2)*h": ["|T1-T2|h", r"\left|T_1-T_2\right| h"],
    "max(T_1, T_2)": ["max(T_1,T_2)", "max(T1;T2)"],
    "band_fraction(lambda_c, T_1)": ["band_fraction(λc,T₁)"],
    "Phi_12 - 1": ["F12-1", "F_12-1"],
    "T_1 - 2": ["T1-2"],
}

UNREADABLE = [
    "sigma A T^4 [W]", "sigma A T^4[W]", "T 1/2",
    "", "Q_1", "Q1", "T_3", "T3", "T_9", "T9", "T12", "T_1_2", "T_{12}", "T₁₂", "T_", "_1",
    "T__1", "T_{1", "T_{}", "T_x", "T_sh", "T_{sh}", "T4", "T14", "T 1", "T 4", "T_1 4", "R2",
    "(T_1)4", "F13", "F1-3", "F21", "Ta", "Tmax A", "T(1)", "A[1]", "a_1", "Phi", "At", "hL",
    "σA₁T₃⁴", "x", "sigmma", "e", "e_1", "sqr(A)", "1/2 eps_s", "1/2A", "A/L R", "A/LR", "A/L(R)",
    "A/(L)(R)", "A/2pi", "A/L^2 R", "A/sqrt(L) R", "A/2*10^3", "T^1/4", "e^-κL", "e^2A",
    "e^-tau/2", "T^tauA", "√2A", "√A L", "cos θ A", "sin θ/2", "1,500 A", "2E1", "5.67e^-8",
    "5.67*10-8", "A +", "* A", "A * * L", "A^", "(A", "A)", "(A]", "()", "A, L", "A = L",
    "T_1 = A", "Q_2 = A", "Q_1 = A = L", "Q_1 =", "A < L", "A L!", "A & L", "A'", "A_1.5", "A.L",
    r"\int A", r"\frac{A}", r"\foo", "ΣA", "sin", "sin()", "sin(A, L)", "|A", "1½ A",
    r"1\frac{1}{2}A", "__import__('os')", "lambda: 1", "A\x1b[0m", "T_1 - 273 K",
]
# fmt: on


@pytest.mark.parametrize(
    ("strict", "text"), [(strict, text) for strict, texts in SPELLINGS.items() for text in texts]
)
def test_spelling(strict, text):
    assert read_formula(text, VOCABULARY) == read_expression(strict)


@pytest.mark.parametrize("text", UNREADABLE)
def test_what_is_uncertain_is_refused_with_its_place(text):
    with pytest.raises(ReadError) as caught:
        read_formula(text, VOCABULARY)
    assert 0 <= caught.value.position <= caught.value.end <= len(text)
    assert str(caught.value).isprintable()


@pytest.mark.parametrize(
    ("text", "place", "advice"),
    [
        ("σA₁T₃⁴", "T₃", "T_3 is not among the symbols allowed here"),
        ("2*hL", "hL", "hL is not among the symbols allowed here"),
        ("A*T_9^4", "T_9", "not a symbol"),
        ("σA₁T₉⁴", "T₉", "not a symbol"),
        ("sigma*T4", "T4", r"write T\^4"),
        ("A sig", "sig", "Did you mean sigma"),
        ("A + 1/2 eps_s", "/2 eps_s", "below the line"),
        ("T_1 = A", "T_1", "not what is asked for"),
    ],
)
def test_an_error_points_at_the_place_and_says_what_to_change(text, place, advice):
    with pytest.raises(ReadError, match=advice) as caught:
        read_formula(text, VOCABULARY)
    assert text[caught.value.position : caught.value.end] == place


def test_letter_case_counts_where_it_tells_names_apart():
    vocabulary = Vocabulary(["R_a", "r_a", "q_1"], defined=["Q_1"])
    assert read_formula("ra", vocabulary) == Name("r_a")
    with pytest.raises(ReadError, match="could be R_a or r_a"):
        read_formula("RA", vocabulary)
    with pytest.raises(ReadError, match="Q_1 is not among"):
        read_formula("Q1", vocabulary)


def test_a_view_factor_may_be_defined_under_several_names():
    vocabulary = Vocabulary(["F_12"], defined=["Phi_12", "Phi_1_2", "F_1_2"])
    assert read_formula("Φ₁₂ + Phi_1_2", vocabulary) == read_expression("F_12 + F_12")


def test_a_dash_subtracts_where_the_shorter_name_exists():
    vocabulary = Vocabulary(["F_1", "F_12"])
    assert read_formula("F1-2", vocabulary) == read_expression("F_1 - 2")


def test_a_symbol_may_be_called_e_or_x():
    vocabulary = Vocabulary(["e", "x", "a"])
    assert read_formula("a x e^2", vocabulary) == read_expression("a*x*e^2")


def test_the_radiation_constant_for_hundreds_of_kelvin_is_sigma_too():
    typed = read_formula("5,67 (T/100)^4", VOCABULARY)
    assert typed == read_expression("(1e8*sigma)*(T/100)^4")


@pytest.mark.parametrize(("text", "digits"), [("0.333", 3), ("0,50", 2), ("4", None), ("3.1", 2)])
def test_a_literal_keeps_its_digits(text, digits):
    number = read_formula(text, VOCABULARY)
    assert isinstance(number, Number)
    assert number.digits == digits


@pytest.mark.parametrize("text", ["0 = Q_3 - hA", "0==Q3−h·A", "$0 = Q_3 - h A$"])
def test_equation(text):
    assert read_equation(text, VOCABULARY) == read_expression("0 = Q_3 - h*A")


@pytest.mark.parametrize("text", ["A", "A =", "= A", "A = = L", "A = L = R", "A < L", "(A = L)"])
def test_an_equation_has_one_sign_and_two_sides(text):
    with pytest.raises(ReadError):
        read_equation(text, VOCABULARY)
