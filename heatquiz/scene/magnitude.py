"""How large the terms of an expression are, which says how exact its value can be."""

from __future__ import annotations

import math

from heatquiz.errors import HeatQuizError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.tree import (
    Call,
    Expression,
    Flow,
    Name,
    Negation,
    Product,
    Quotient,
    Sum,
)
from heatquiz.scene.model import State

_ROUNDING = 1e-12
_CERTAINLY_REAL = 1e-3
_DEEPEST = 4


def magnitude(tree: Expression) -> Expression:
    """The tree with every term counted as positive, so that nothing cancels."""
    match tree:
        case Sum(terms):
            return Sum(tuple(map(magnitude, terms)))
        case Product(factors):
            return Product(tuple(map(magnitude, factors)))
        case Quotient(top, bottom):
            return Quotient(magnitude(top), Call("abs", (bottom,)))
        case Negation(inner) | Flow(_, _, inner):
            return magnitude(inner)
    return Call("abs", (tree,))


def size_of(state: State, name: str) -> float:
    """The size of the terms that a name was computed from, a few definitions deep."""
    return _size(state, Name(name), _DEEPEST)


def _size(state: State, tree: Expression, depth: int) -> float:
    match tree:
        case Name(name) if depth and name in state.model.equations:
            if not state.model.blocks.of(name).is_coupled:
                return _size(state, state.model.equations[name].right, depth - 1)
        case Negation(inner) | Flow(_, _, inner):
            return _size(state, inner, depth)
        case Sum(terms):
            return sum(_size(state, term, min(depth, 1)) for term in terms)
    try:
        return float(evaluate(magnitude(tree), state))
    except (HeatQuizError, TypeError):
        return 0.0


def rounding_in(state: State, name: str, up_to: float) -> float:
    """The rounding error of a name; not worth finding, and so 0, if `up_to` is far above any."""
    return _ROUNDING * size_of(state, name) if up_to < _CERTAINLY_REAL else 0.0


def rounding_through(state: State, tree: Expression, up_to: float) -> float:
    """The same for a tree, from its names: a net flow that is zero is so only to rounding."""
    return _ROUNDING * _size_through(state, tree) if up_to < _CERTAINLY_REAL else 0.0


def _size_through(state: State, tree: Expression) -> float:
    match tree:
        case Name(name):
            return size_of(state, name)
        case Negation(inner) | Flow(_, _, inner):
            return _size_through(state, inner)
        case Sum(terms):
            return sum(_size_through(state, term) for term in terms)
        case Product(factors):
            return math.prod(_size_through(state, factor) for factor in factors)
        case Quotient(top, bottom):
            return _size_through(state, top) / float(abs(evaluate(bottom, state)))
    return _size(state, tree, 0)


def is_rounding_noise(state: State, name: str) -> bool:
    """Whether a value is only what rounding left of terms that cancel."""
    value = abs(state[name])
    return bool(value and value < rounding_in(state, name, up_to=value))
