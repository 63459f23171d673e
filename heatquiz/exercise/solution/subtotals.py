"""The values between an equation's numbers and its result: its terms, or its top and bottom."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise

from heatquiz.exercise.solution.laws import BAND_FRACTION
from heatquiz.exercise.solution.rounding import quantity
from heatquiz.exercise.solution.working import figure, size
from heatquiz.notation.algebra import add, multiply, negate, subtract
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import (
    ONE,
    Call,
    Expression,
    Flow,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    names_in,
)
from heatquiz.notation.units import read_unit
from heatquiz.scene.model import State

SHORT = 12
"""The size of a formula that is taken in at a glance."""


def on_the_way(
    state: State, tree: Expression, inserted: Callable[[Expression], Expression]
) -> Iterator[Expression]:
    """The last stop before the value, if the sum is long enough to want one."""
    while isinstance(tree, Flow):
        tree = tree.amount
    if isinstance(tree, Call) and tree.function == BAND_FRACTION:
        wavelength, temperature = (evaluate(x, state) for x in tree.arguments)
        product = quantity(wavelength * temperature, read_unit("µm K"), 6)
        yield Call(BAND_FRACTION, (product, ONE))
    if isinstance(tree, Call) and tree.function == "interpolate":
        yield from _between_rows(state, *tree.arguments)
    if size(tree) <= SHORT:
        return
    match tree:
        case Product((*factors, Sum(terms))) if sum(size(term) > 3 for term in terms) > 1:
            total = Sum(tuple(signed_figure(state, term) for term in terms))
            yield multiply(inserted(multiply(*factors)), total)
        case Sum(terms):
            yield Sum(tuple(signed_figure(state, term) for term in terms))
        case Quotient(top, bottom) if size(bottom) > 1 and size(top) > 1:
            yield Quotient(figure(top), figure(bottom))
        case Power(base, exponent) if not names_in(exponent):
            yield Power(figure(base), exponent)


def _between_rows(
    state: State, x: Expression, xs: Expression, ys: Expression
) -> Iterator[Expression]:
    rows, place = evaluate(xs, state), evaluate(x, state)
    for row, ends in enumerate(pairwise(rows), 1):
        if min(ends) <= place <= max(ends):
            x0, x1, y0, y1 = (
                figure(Call("item", (column, Number(float(n)))))
                for column in (xs, ys)
                for n in (row, row + 1)
            )
            share = Quotient(subtract(figure(x), x0), subtract(x1, x0))
            yield add(y0, multiply(subtract(y1, y0), share))
            return


def signed_figure(state: State, term: Expression) -> Expression:
    """A negative term is shown as subtracted."""
    if isinstance(term, Number | Negation) and not names_in(term) and size(term) <= 2:
        return term
    is_negative = evaluate(term, state) < 0
    return negate(figure(negate(term))) if is_negative else figure(term)
