"""What a call of a physics function means, and the formula that a student would use for it."""

from __future__ import annotations

import inspect
import math
import re
import tomllib
from collections.abc import Collection, Mapping
from functools import cache
from itertools import pairwise

from heatquiz.errors import HeatQuizError
from heatquiz.notation.algebra import add, multiply, power, subtract, tidy
from heatquiz.notation.dimension import Dimension
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import (
    ONE,
    ZERO,
    Call,
    Expression,
    Items,
    Name,
    Number,
    rewrite,
    substitute,
)
from heatquiz.notation.units import read_unit
from heatquiz.physics import constants
from heatquiz.physics.catalogue import SIGNATURES
from heatquiz.records import record
from heatquiz.resources import DATA
from heatquiz.scene.equation import Values

BAND_FRACTION = "band_fraction"
_CONSTANTS = {
    "c_0": (constants.SPEED_OF_LIGHT, "m/s", "c_vac"),
    "h": (constants.PLANCK_CONSTANT, "J s", "h_Planck"),
    "b": (constants.WIEN_CONSTANT, "m K", "b_Wien"),
    "C_1": (constants.FIRST_RADIATION_CONSTANT, "W m^2", "C_1_Planck"),
    "C_2": (constants.SECOND_RADIATION_CONSTANT, "m K", "C_2_Planck"),
}
_UNIT_IN_BRACKETS = re.compile(r" \[[^\]]*\]")


@record
class Constant:
    name: str
    value: float
    dimension: Dimension


def constants_for(taken: Collection[str]) -> dict[str, Constant]:
    """By its usual name, each constant under a name that the author has left free."""
    return {
        usual: Constant(other if usual in taken else usual, value, read_unit(unit).dimension)
        for usual, (value, unit, other) in _CONSTANTS.items()
    }


@cache
def laws() -> Mapping[str, Mapping[str, str]]:
    """By function, its `name` in a sentence and its `formula` in the function's parameters."""
    return tomllib.loads((DATA / "laws.toml").read_text(encoding="utf-8"))


def law_names() -> list[str]:
    """Each as the sentence that a page has for it."""
    return [f"{law['name']}." for law in laws().values()]


def is_physics(tree: Expression) -> bool:
    return isinstance(tree, Call) and tree.function in SIGNATURES


def meaning(function: str, is_spelt_out: bool) -> str:
    if is_spelt_out or function == BAND_FRACTION:
        return laws()[function]["name"]
    signature = SIGNATURES[function]
    parameters = list(inspect.signature(signature.function).parameters)[: len(signature.arguments)]
    summary = _UNIT_IN_BRACKETS.sub("", signature.summary).rstrip(".")
    return f"{summary}. The calculator has it as {function}({', '.join(parameters)})"


def spelt_out(call: Call, values: Values, named: Mapping[str, Constant]) -> Expression | None:
    """The call as a formula, if there is one and it gives the function's value here."""
    formula = _formula(call, named)
    try:
        if formula and math.isclose(
            evaluate(formula, values), evaluate(call, values), rel_tol=1e-7
        ):
            return formula
    except (HeatQuizError, TypeError):
        pass
    return None


def _formula(call: Call, named: Mapping[str, Constant]) -> Expression | None:
    match call:
        case Call("banded_total", (Items(edges), Items(values), temperature)):
            return _weighted(values, [Call(BAND_FRACTION, (edge, temperature)) for edge in edges])
        case Call("banded_hemispherical", (Items(edges), Items(values))):
            return _weighted(values, [power(Call("sin", (edge,)), 2) for edge in edges])
    if "formula" not in laws().get(call.function, {}):
        return None
    parameters = inspect.signature(SIGNATURES[call.function].function).parameters
    put: dict[str, Expression] = {usual: Name(each.name) for usual, each in named.items()}
    for place, (name, parameter) in enumerate(parameters.items()):
        if place < len(call.arguments):
            put[name] = call.arguments[place]
        elif isinstance(parameter.default, int | float):
            put[name] = Number(float(parameter.default))
    law = laws()[call.function]
    is_alike = "formula_if_first_two_equal" in law and call.arguments[0] == call.arguments[1]
    written = law["formula_if_first_two_equal" if is_alike else "formula"]
    formula = substitute(read_expression(written), put)
    return tidy(rewrite(formula, lambda node: ONE if node == Call("cos", (ZERO,)) else None))


def _weighted(values: tuple[Expression, ...], shares_below: list[Expression]) -> Expression:
    steps = pairwise((ZERO, *shares_below, ONE))
    return add(*(multiply(v, subtract(b, a)) for v, (a, b) in zip(values, steps, strict=False)))
