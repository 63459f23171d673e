"""The functions that expressions may call: mathematics, lists, and the physics catalogue."""

from __future__ import annotations

import bisect
import inspect
import itertools
import math
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from heatquiz.notation.errors import EvaluationError
from heatquiz.records import record

SPECIAL_FORMS = {
    "if": "if(condition, a, b)",
    "solve": "solve(equation, x, low, high)",
    "integrate": "integrate(f, x, a, b)",
    "each": "each(f, x, list)",
}
"""These decide for themselves when to evaluate their arguments."""

SYNONYMS = {
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2", "lg": "log10",
    "arsinh": "asinh", "arcosh": "acosh", "artanh": "atanh",
    "arcsinh": "asinh", "arccosh": "acosh", "arctanh": "atanh", "cosec": "csc",
}  # fmt: skip


@record(slots=True)
class Function:
    """`arguments` and `result` are units, or `x` for any one dimension; `[m]` is a list."""

    call: Callable[..., Any]
    arguments: tuple[str, ...]
    result: str
    fewest: int
    variadic: bool = False

    def takes(self, count: int) -> bool:
        return self.fewest <= count and (self.variadic or count <= len(self.arguments))

    def describe_count(self) -> str:
        most = len(self.arguments)
        if self.variadic:
            return "one argument or more"
        if self.fewest < most:
            return f"{self.fewest} to {most} arguments"
        return "one argument" if most == 1 else f"{most} arguments"


def _over_all(reduce: Callable[[list[float]], float], result: str = "x") -> Function:
    """A function of any mixture of numbers and lists."""

    def call(*values: float | tuple[float, ...]) -> float:
        lists = (value if isinstance(value, tuple | list) else (value,) for value in values)
        return float(reduce(list(itertools.chain.from_iterable(lists))))

    return Function(call, ("x",), result, 1, variadic=True)


def _item(items: tuple[float, ...], position: float) -> float:
    if position != int(position) or not 1 <= position <= len(items):
        raise EvaluationError(f"a list of {len(items)} has no item {position:g}")
    return items[int(position) - 1]


def _interpolate(x: float, xs: tuple[float, ...], ys: tuple[float, ...]) -> float:
    if len(xs) != len(ys) or len(xs) < 2:
        raise EvaluationError("the two lists must have the same length, 2 or more")
    if xs[0] > xs[-1]:
        xs, ys = xs[::-1], ys[::-1]
    if any(before >= after for before, after in itertools.pairwise(xs)):
        raise EvaluationError("the first list must be in order, with no value twice")
    slack = 1e-9 * (xs[-1] - xs[0])
    if not xs[0] - slack <= x <= xs[-1] + slack:
        raise EvaluationError(f"{x:g} is outside the table, {xs[0]:g} to {xs[-1]:g}")
    right = min(max(bisect.bisect(xs, x), 1), len(xs) - 1)
    share = (x - xs[right - 1]) / (xs[right] - xs[right - 1])
    return ys[right - 1] + share * (ys[right] - ys[right - 1])


def _exp(x: float) -> float:
    """Infinite where it overflows, so that Planck's 1/(exp(x) - 1) is 0 there."""
    try:
        return math.exp(x)
    except OverflowError:
        return math.inf


def _round(x: float, decimals: float = 0) -> float:
    """Halves go away from zero, as on a pocket calculator."""
    scale = math.pow(10, int(decimals))
    return math.copysign(math.floor(abs(x) * scale + 0.5) / scale, x)


_OF_A_PURE_NUMBER: dict[str, Callable[[float], float]] = {
    **{
        name: getattr(math, name)
        for name in (
            "log10", "log2", "sin", "cos", "tan", "asin", "acos", "atan",
            "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "erf", "erfc",
        )
    },
    "exp": _exp,
    "ln": math.log,
    "log": math.log,
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "cot": lambda x: 1 / math.tan(x),
    "coth": lambda x: 1 / math.tanh(x),
    "floor": lambda x: float(math.floor(x)),
    "ceil": lambda x: float(math.ceil(x)),
}  # fmt: skip

MATHEMATICS = {
    **{name: Function(call, ("1",), "1", 1) for name, call in _OF_A_PURE_NUMBER.items()},
    "sqrt": Function(math.sqrt, ("x",), "x^1/2", 1),
    "cbrt": Function(math.cbrt, ("x",), "x^1/3", 1),
    "abs": Function(abs, ("x",), "x", 1),
    "sign": Function(lambda x: float((x > 0) - (x < 0)), ("x",), "1", 1),
    "round": Function(_round, ("1", "1"), "1", 1),
    "atan2": Function(math.atan2, ("x", "x"), "1", 2),
    "hypot": Function(math.hypot, ("x", "x"), "x", 2),
    "min": _over_all(min),
    "max": _over_all(max),
}
_LISTS = {
    "sum": _over_all(math.fsum),
    "mean": _over_all(lambda values: math.fsum(values) / len(values)),
    "count": _over_all(len, result="1"),
    "item": Function(_item, ("[x]", "1"), "x", 2),
    "interpolate": Function(_interpolate, ("x", "[x]", "[y]"), "y", 3),
}


@cache
def _from_physics(name: str) -> Function:
    from heatquiz.physics.catalogue import SIGNATURES

    signature = SIGNATURES[name]
    parameters = list(inspect.signature(signature.function).parameters.values())
    offered = parameters[: len(signature.arguments)]
    fewest = sum(parameter.default is parameter.empty for parameter in offered)
    return Function(signature.function, signature.arguments, signature.result, fewest)


def _physics_names() -> Iterable[str]:
    from heatquiz.physics.catalogue import SIGNATURES

    return SIGNATURES.keys()


def find_function(name: str) -> Function | None:
    """Any function but the special forms."""
    name = SYNONYMS.get(name, name)
    if found := MATHEMATICS.get(name) or _LISTS.get(name):
        return found
    return _from_physics(name) if name in _physics_names() else None


def function_names() -> list[str]:
    return [*MATHEMATICS, *_LISTS, *SPECIAL_FORMS, *_physics_names()]


def misuse(name: str, count: int) -> str | None:
    """What is wrong with calling `name` with so many arguments, if anything."""
    if name in SPECIAL_FORMS:
        form = SPECIAL_FORMS[name]
        return None if count == form.count(",") + 1 else f"Write {name} as {form}."
    function = find_function(name)
    if function is None:
        from difflib import get_close_matches

        near = get_close_matches(name, function_names(), 1)
        advice = (
            f"Did you mean {near[0]}?" if near else "For a product, write * before the bracket."
        )
        return f"There is no function {name}. {advice}"
    if function.takes(count):
        return None
    return f"{name} takes {function.describe_count()}, not {count}."
