"""The algebra, against SymPy and against plain evaluation."""

from random import Random

import pytest
import sympy

from heatquiz.exercise.symbolic.rational import Intractable
from heatquiz.exercise.symbolic.ring import Ring
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.reader import read_expression
from heatquiz.notation.typeset import to_text
from heatquiz.scene.model import Model

VALUES = {"a": 0.83, "b": 0.41, "c": 1.9, "eps_1": 0.7, "eps_2": 0.3, "T_1": 500.0, "T_2": 300.0}


def ring():
    return Ring([Model(()).state(VALUES)])


def random_text(chance, depth):
    if depth == 0:
        return chance.choice(["a", "b", "c", "eps_1", "1", "2"])
    left, right = (random_text(chance, depth - 1) for _ in range(2))
    return f"({left} {chance.choice('++-**/')} {right})"


@pytest.mark.parametrize("seed", range(60))
def test_rewriting_keeps_the_value_exactly(seed):
    text, algebra = random_text(Random(seed), 4), ring()
    try:
        rational = algebra.rational(read_expression(text))
    except Intractable:
        with pytest.raises(ZeroDivisionError):
            sympy.lambdify(list(VALUES), text, "math")(*VALUES.values())
        return
    point = {name: sympy.Rational(str(value)) for name, value in VALUES.items()}
    expected = sympy.sympify(text, locals=point)
    for tree in (algebra.writer.tree(rational), algebra.shortest(read_expression(text))):
        assert sympy.sympify(to_text(tree), locals=point, rational=True) == expected


@pytest.mark.parametrize(
    ("text", "short"),
    [
        ("1 - (1 - a)", "a"),
        ("(pi*a^2/2)/(2*pi*a^2)", "1/4"),
        ("(a*c - b*c + a*eps_1 - b*eps_1)/(a - b)", "c + eps_1"),
        ("(a^2 - b^2)/(a - b) - b", "a"),
        ("sqrt(a*b)^2/b", "a"),
        ("sqrt(4*a^2)", "2*a"),
        ("((a*T_1^4)^(1/4))^4", "a*T_1^4"),
        ("eps_1*eps_2/(eps_1 + eps_2 - eps_1*eps_2)", "1/(1/eps_1 + 1/eps_2 - 1)"),
        ("-(a*T_2^4 - a*T_1^4)", "a*(T_1^4 - T_2^4)"),
        ("-(a - b)/c", "(b - a)/c"),
        ("abs(b - a)*c*2", "2*(a - b)*c"),
        ("exp(-(a + a))*b/b", "exp(-2*a)"),
        ("eps_1*sigma*T_1^4 + (1 - eps_1)*sigma*T_2^4", None),
    ],
)
def test_what_cancels_is_cancelled_and_the_rest_is_left(text, short):
    tree = ring().shortest(read_expression(text))
    assert to_text(tree) == (short or text)
    assert evaluate(tree, VALUES) == pytest.approx(evaluate(read_expression(text), VALUES))


def test_work_is_bounded():
    with pytest.raises(Intractable):
        ring().rational(read_expression("((a + b + c + eps_1 + eps_2 + T_1)^16 + 1)^16 + 1"))
