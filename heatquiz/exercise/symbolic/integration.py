"""The integrals that a student does by hand: a short table, substitution and by parts.

Nothing here is trusted: a model answer is held to the key, which comes by quadrature.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from heatquiz.exercise.symbolic.rational import Intractable
from heatquiz.exercise.symbolic.ring import Ring
from heatquiz.exercise.symbolic.terms import (
    Factors,
    Term,
    constant,
    derivative,
    folded,
    terms_of,
)
from heatquiz.notation.algebra import add, divide, is_zero, multiply, power, subtract
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Call,
    Expression,
    Name,
    Number,
    Power,
    Sum,
    children,
    names_in,
    rewrite,
    substitute,
)
from heatquiz.scene.model import Model

_DEEPEST = 12
_ENDLESS = 0.1
"""A wavelength [m] that an author writes for infinity."""
_TABLE: dict[tuple[str, float | None], str] = {
    ("exp", 1): "exp(u)",
    ("sin", 1): "-cos(u)",
    ("cos", 1): "sin(u)",
    ("sinh", 1): "cosh(u)",
    ("cosh", 1): "sinh(u)",
    ("ln", 1): "u*ln(u) - u",
    ("tan", 1): "-ln(abs(cos(u)))",
    ("cos", -2): "tan(u)",
}
"""By function and power, the antiderivative."""
_BY_PARTS = ("exp", "sin", "cos", "sinh", "cosh")


def integrated(integrand: Expression, x: Name, low: Expression, high: Expression) -> Expression:
    """Raises `Intractable` if no rule fits."""
    return folded(_Integral(x, low, high, 0).of(integrand))


class _Integral:
    def __init__(self, x: Name, low: Expression, high: Expression, depth: int) -> None:
        if depth > _DEEPEST:
            raise Intractable("too many steps")
        self._x, self._low, self._high, self._depth = x, low, high, depth

    def of(self, integrand: Expression) -> Expression:
        terms = terms_of(integrand, self._x)
        return add(*(multiply(term.coefficient, self._of_product(term.factors)) for term in terms))

    def _further(self, integrand: Expression) -> Expression:
        return _Integral(self._x, self._low, self._high, self._depth + 1).of(integrand)

    def _ends(self, tree: Expression) -> tuple[Expression, Expression]:
        low, high = (folded(substitute(tree, {self._x.id: end})) for end in (self._low, self._high))
        return low, high

    def _across(self, antiderivative: Expression) -> Expression:
        low, high = self._ends(antiderivative)
        return subtract(high, low)

    def _of_product(self, factors: Factors) -> Expression:
        if factors.keys() <= {self._x}:
            return self._of_power(factors.get(self._x, ZERO))
        factors = _with_one_exponential(factors)
        for rule in (self._from_table, self._substituted, self._by_parts, self._reduced):
            if (found := rule(factors)) is not None:
                return found
        raise Intractable("an integral that is not in the table")

    def _of_power(self, exponent: Expression) -> Expression:
        raised = folded(add(exponent, ONE))
        if is_zero(raised):
            return Call("ln", (divide(self._high, self._low),))
        return divide(self._across(Power(self._x, raised)), raised)

    def _from_table(self, factors: Factors) -> Expression | None:
        x = self._x
        match list(factors.items()):
            case [(Call(function, (argument,)), exponent)] if argument == x:
                if formula := _TABLE.get((function, constant(exponent))):
                    return self._across(_in(formula, x))
            case [(Call("expint", (order, argument)), Number(1))] if argument == x:
                if constant(order) is not None:
                    low, high = self._ends(Call("expint", (add(order, ONE), x)))
                    return subtract(low, high)
            case [(Call("planck", (argument, temperature)), Number(1))] if argument == x:
                if x.id not in names_in(temperature):
                    low, high = (_share_below(end, temperature) for end in (self._low, self._high))
                    return multiply(Name("sigma"), power(temperature, 4), subtract(high, low))
        return None

    def _substituted(self, factors: Factors) -> Expression | None:
        """With u for a piece whose derivative is a factor too."""
        x, u = self._x, Name(f"?{self._depth}")
        for piece in dict.fromkeys(_pieces(factors, x)):
            with suppress(Intractable):
                slopes = terms_of(derivative(piece, x), x)
                if len(slopes) != 1:
                    continue
                rest = Term(ONE, factors).times(slopes[0].inverse()).tree()
                rest = rewrite(rest, {piece: u}.get)
                offset = folded(substitute(piece, {x.id: ZERO}))
                if not slopes[0].factors and (_whole_power(factors, x) or is_zero(offset)):
                    solved = divide(subtract(u, offset), slopes[0].coefficient)
                    rest = substitute(rest, {x.id: solved})
                if x.id not in names_in(rest):
                    low, high = map(_cancelled, self._ends(piece))
                    return _Integral(u, low, high, self._depth + 1).of(rest)
        return None

    def _by_parts(self, factors: Factors) -> Expression | None:
        """A whole power of x, times a function that stays as simple when it is integrated."""
        x, n = self._x, _whole_power(factors, self._x)
        match [pair for pair in factors.items() if pair[0] != x]:
            case [(Call(function, (argument,)), Number(1))] if argument == x:
                if function in _BY_PARTS and n:
                    once = _in(_TABLE[function, 1], x)
                    rest = self._further(multiply(derivative(power(x, n), x), once))
                    return subtract(self._across(multiply(power(x, n), once)), rest)
        return None

    def _reduced(self, factors: Factors) -> Expression | None:
        """The reduction formulas for sinᵐ cosⁿ, and for 1/(a + b x²)ⁿ of view factors."""
        x = self._x
        sine, cosine = Call("sin", (x,)), Call("cos", (x,))
        if factors.keys() <= {sine, cosine}:
            for one, other, sign in ((sine, cosine, -1.0), (cosine, sine, 1.0)):
                m, n = (constant(factors.get(each, ZERO)) for each in (one, other))
                if m is not None and n is not None and m >= 2 and m + n:
                    edge = multiply(folded(Number(sign)), power(one, m - 1), power(other, n + 1))
                    rest = multiply(Number(m - 1), power(one, m - 2), power(other, n))
                    return divide(add(self._across(edge), self._further(rest)), Number(m + n))
        match list(factors.items()):
            case [(Sum() as base, exponent)] if (n := constant(exponent)) and n <= -1:
                return self._over_quadratic(base, -n)
        return None

    def _over_quadratic(self, base: Expression, n: float) -> Expression | None:
        x, terms = self._x, terms_of(base, self._x)
        a = add(*(term.coefficient for term in terms if not term.factors))
        b = add(*(term.coefficient for term in terms if term.factors == {x: Number(2.0)}))
        if any(term.factors not in ({}, {x: Number(2.0)}) for term in terms) or is_zero(a):
            return None
        if n == 1:
            steepness = Call("sqrt", (divide(b, a),))
            angle = self._across(Call("atan", (multiply(steepness, x),)))
            return divide(angle, multiply(a, steepness))
        lower = power(base, 1 - n)
        rest = self._further(multiply(Number(2 * n - 3), lower))
        return divide(add(self._across(multiply(x, lower)), rest), multiply(Number(2 * n - 2), a))


def _with_one_exponential(factors: Factors) -> Factors:
    growing = [base for base in factors if isinstance(base, Call) and base.function == "exp"]
    if not growing:
        return factors
    argument = add(*(multiply(factors[base], *base.arguments) for base in growing))
    others = {base: exponent for base, exponent in factors.items() if base not in growing}
    return {**others, Call("exp", (argument,)): ONE}


def _cancelled(tree: Expression) -> Expression:
    """π for π L/L, so that its sine is seen to be 0."""
    return folded(Ring([Model(()).state({})]).shortest(tree))


def _in(formula: str, x: Name) -> Expression:
    return substitute(read_expression(formula), {"u": x})


def _share_below(wavelength: Expression, temperature: Expression) -> Expression:
    value = constant(wavelength)
    if value is not None and not 0 < value < _ENDLESS:
        return ONE if value else ZERO
    return Call("band_fraction", (wavelength, temperature))


def _whole_power(factors: Factors, x: Name) -> float:
    """That of the bare x, if it is positive; or else 0."""
    n = constant(factors.get(x, ZERO))
    return n if n and n > 0 and n.is_integer() else 0


def _pieces(factors: Factors, x: Name) -> Iterator[Expression]:
    for base in factors:
        inner = children(base) if isinstance(base, Call) else ()
        yield from (piece for piece in (*inner, base) if piece != x and x.id in names_in(piece))
