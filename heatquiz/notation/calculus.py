"""`solve`, `integrate` and `each`, which run an expression for many values of one variable."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from heatquiz.notation.errors import EvaluationError, TooMuchWorkError
from heatquiz.notation.tree import (
    Call,
    Expression,
    Name,
    Negation,
    Relation,
    Sum,
    bound_name,
    names_in,
    walk,
)
from heatquiz.work import keep_time, limited

Compiled: TypeAlias = Callable[[Mapping[str, Any]], Any]
Curve: TypeAlias = Callable[[float], float]

MAX_STEPS = 5_000_000
"""Nodes evaluated under one outermost call: enough for a double integral."""

_CALL_STEPS = 10
_DECADES = 14
_SEARCH_POINTS = 64


class _Budget:
    def __init__(self) -> None:
        self.spent = 0

    def spend(self, steps: int) -> None:
        keep_time()
        self.spent += steps
        if self.spent > MAX_STEPS:
            raise TooMuchWorkError("This takes too much work. Nest solve and integrate less.")


class _Scope(dict[str, Any]):
    """The values of names plus one variable. Nested scopes draw on the budget of the outermost."""

    def __init__(self, outer: Mapping[str, Any]) -> None:
        self.outer = outer
        self.budget: _Budget = outer.budget if isinstance(outer, _Scope) else _Budget()

    def __missing__(self, name: str) -> Any:
        value = self[name] = self.outer[name]
        return value

    def curve(self, body: Compiled, variable: str, steps: int) -> Curve:
        def at(x: float) -> float:
            self.budget.spend(steps)
            self[variable] = x
            return float(body(self))

        return at


def compile_binding(tree: Call, compile_tree: Callable[[Expression], Compiled]) -> Compiled:
    inner, variable, *rest = tree.arguments
    if not isinstance(variable, Name):
        raise EvaluationError(f"The second argument of {tree.function} must be a name.")
    if tree.function == "solve" and isinstance(inner, Relation):
        inner = Sum((inner.left, Negation(inner.right)))
    body, ranges = compile_tree(inner), [compile_tree(part) for part in rest]
    steps = sum(_CALL_STEPS if isinstance(node, Call) else 1 for node in walk(inner)) + _CALL_STEPS
    corners = [compile_tree(part) for part in _corners(tree, variable.id)]

    @limited()
    def run(values: Mapping[str, Any]) -> Any:
        curve = _Scope(values).curve(body, variable.id, steps)
        given = [part(values) for part in ranges]
        if tree.function == "each":
            if not isinstance(given[0], tuple | list):
                raise EvaluationError("The third argument of each must be a list.")
            return tuple(map(curve, given[0]))
        low, high = sorted(given)
        if not math.isfinite(high - low):
            raise OverflowError
        if tree.function == "solve":
            return _root(curve, low, high)
        found = [corner(values) for corner in corners]
        points = [x for each in found for x in (each if isinstance(each, tuple) else (each,))]
        return math.copysign(1, given[1] - given[0]) * _integral(curve, low, high, points)

    return run


def _corners(tree: Call, variable: str) -> Iterator[Expression]:
    """Where an integrand may jump or bend: the thresholds of its conditions, and its tables."""
    if tree.function != "integrate":
        return
    outside = set(names_in(tree)) - {variable}
    for node in walk(tree.arguments[0]):
        match node:
            case Relation(_, Name(name), other) if name == variable:
                pass
            case Relation(_, other, Name(name)) if name == variable:
                pass
            case Call("interpolate", (Name(name), other, _)) if name == variable:
                pass
            case _:
                continue
        # Corners are evaluated outside the budget of this call, so they must hold no loop.
        loops = any(map(bound_name, walk(other)))
        if outside.issuperset(names_in(other)) and not loops:
            yield other


def _probe(curve: Curve, x: float) -> float:
    """The value, or NaN where there is none."""
    try:
        return curve(x)
    except TooMuchWorkError:
        raise
    except (ArithmeticError, ValueError, EvaluationError):
        return math.nan


def _decades(low: float, high: float) -> list[float]:
    return [low + (high - low) * 10.0**-power for power in range(1, _DECADES)]


def _brackets(curve: Curve, low: float, high: float) -> Iterator[tuple[float, float, float]]:
    """Stretches over which the sign changes, with the larger of the values at their ends."""
    even = [low + (high - low) * step / _SEARCH_POINTS for step in range(1, _SEARCH_POINTS)]
    for points in ([low, high], sorted([low, *_decades(low, high), *even, high])):
        samples = ((x, _probe(curve, x)) for x in points)
        for (left, first), (right, second) in itertools.pairwise(samples):
            if (first <= 0 <= second or second <= 0 <= first) and math.isfinite(first - second):
                yield left, right, max(abs(first), abs(second))


def _root(curve: Curve, low: float, high: float) -> float:
    from heatquiz.physics.roots import find_root

    for left, right, size in _brackets(curve, low, high):
        resolution = max(1e-22 * (right - left), 1e-300)
        try:
            root = find_root(curve, left, right, 1e-15, resolution)
        except ZeroDivisionError:
            continue
        # The sign also changes across a pole or a jump.
        if abs(_probe(curve, root)) <= 1e-4 * size:
            return root
    # An error of the equation itself says more than the lack of a root.
    curve((low + high) / 2)
    raise EvaluationError(f"solve finds no root between {low:g} and {high:g} (in SI units).")


def _integral(curve: Curve, low: float, high: float, corners: Sequence[float]) -> float:
    from scipy.integrate import quad

    if low == high:
        return 0.0
    # Quadrature overlooks a peak that is squeezed against the lower end, as Planck's is.
    decades = _decades(low, high)
    heights = [abs(_probe(curve, x)) for x in [(low + high) / 2, *decades] if x > low]
    usual = max(heights[:2], default=0.0)
    squeezed = any(height > 2 * usual for height in heights[2:])
    points = sorted({x for x in [*corners, *(decades if squeezed else [])] if low < x < high})
    value, error, details, *_ = quad(
        curve, low, high, points=points or None, epsabs=0, epsrel=1e-9,
        limit=100 + 2 * len(points), full_output=True,
    )  # fmt: skip
    parts = details["rlist"][: details["last"]]
    pieces = math.fsum(map(abs, parts))
    # Extrapolation gives 1/x² from 0 a finite value, far from the sum of its parts.
    diverges = abs(value - math.fsum(parts)) > pieces / 2
    if diverges or not error <= 1e-5 * max(pieces, 1e-6 * usual * (high - low)):
        raise EvaluationError(f"The integral from {low:g} to {high:g} does not converge.")
    return float(value)
