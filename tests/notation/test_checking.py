import pytest

from heatquiz.notation.checking import dimension_of
from heatquiz.notation.errors import DimensionError
from heatquiz.notation.functions import find_function
from heatquiz.notation.reader import read_expression
from heatquiz.notation.units import read_unit
from heatquiz.physics.catalogue import SIGNATURES

UNITS = {"T": "K", "A": "m^2", "L": "m", "eps": "", "q": "W/m^2", "Ls": "m", "Ts": "K"}
DIMENSIONS = {"nothing": None, **{name: read_unit(unit).dimension for name, unit in UNITS.items()}}


def checked(text):
    return dimension_of(read_expression(text), DIMENSIONS)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("eps*sigma*A*T^4 + 0", "W"),
        ("(q/sigma)^(1/4)", "K"),
        ("(q/sigma)^0.25 - nothing", "K"),
        ("sqrt(A) + cbrt(A*L) + abs(L) + max(0, L) + hypot(L, L)", "m"),
        ("1.3[W/(m^1.75 K^1.25)]*(T/L)^(1/4)", "W/(m^2 K)"),
        ("eps^eps*cos(30[deg])*atan2(L, L)", ""),
        ("T > 50[K] and L < 0", ""),
        ("if(eps > 0.5, 0, q)", "W/m^2"),
        ("solve(sigma*x^4 = q, x, 0, 5000[K])", "K"),
        ("integrate(planck(L, T), L, 0, 1[mm])", "W/m^2"),
        ("sum(each(x^2, x, Ls))", "m^2"),
        ("interpolate(L, Ls, Ts)", "K"),
        ("item([0, L], count(Ts))", "m"),
    ],
)
def test_dimension(text, unit):
    assert checked(text) == read_unit(unit).dimension


@pytest.mark.parametrize("text", ["0", "0*T", "nothing/L", "-nothing^2", "sqrt(0)"])
def test_zero_fits_any_dimension(text):
    assert checked(text) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("q*A - sigma*T^4", r"q\*A is a power \(W\), but sigma\*T\^4 is a power per area"),
        ("T > 50", "cannot be compared"),
        ("[L, T]", "one list"),
        ("exp(L)", "must be a pure number, but L is a length"),
        ("2^L", "A power must be a pure number"),
        ("L^eps", "fixed number"),
        ("planck(T, L)", "Argument 1 of planck must be a length"),
        ("plank(L, T)", "Did you mean planck"),
        ("planck(L)", "takes 2 arguments, not 1"),
        ("if(L > 0, L)", r"if\(condition, a, b\)"),
        ("if(L > 0, L, T)", "branches"),
        ("solve(x = T, x, 0, 500)", "cannot be compared"),
        ("solve(x > T, x, 0, T)", "needs an equation"),
        ("integrate(L, 2, 0, L)", "name of a variable"),
        ("integrate(x, x, L, T)", "bounds"),
        ("interpolate(T, Ls, Ts)", "one dimension"),
        ("unheard_of", "not defined"),
    ],
)
def test_clash(text, message):
    with pytest.raises(DimensionError, match=message):
        checked(text)


@pytest.mark.parametrize("name", SIGNATURES)
def test_every_physics_function_can_be_called_with_its_own_units(name):
    signature = SIGNATURES[name]

    def literal(unit):
        inner = unit.strip("[]")
        number = f"1[{'kg' if inner == 'x' else inner}]"
        return f"[{number}]" if inner != unit else number

    assert find_function(name).call is signature.function
    call = f"{name}({', '.join(map(literal, signature.arguments))})"
    assert checked(call) == checked(literal(signature.result))
