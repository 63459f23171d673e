"""Trees to values. A tree is turned into nested closures once, and these are run many times."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from heatquiz.errors import HeatQuizError
from heatquiz.notation import calculus
from heatquiz.notation.calculus import Compiled
from heatquiz.notation.errors import EvaluationError
from heatquiz.notation.functions import find_function, misuse
from heatquiz.notation.tree import (
    BINDING_FUNCTIONS,
    Call,
    Expression,
    Flow,
    Items,
    Logic,
    Name,
    Negation,
    Number,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
)
from heatquiz.work import keep_time

Value: TypeAlias = float | tuple[float, ...]

CONSTANTS = {"pi": math.pi, "sigma": 5.670374419e-8}
_TOO_LARGE = "The result is too large."


def compile_expression(tree: Expression) -> Compiled:
    """A function from the values of names, in SI, to the value of the tree."""
    run = _compile(tree)

    def guarded(values: Mapping[str, Any]) -> Any:
        keep_time()
        try:
            result = run(values)
        except HeatQuizError:
            raise
        except ZeroDivisionError:
            raise EvaluationError("There is a division by zero.") from None
        except OverflowError:
            raise EvaluationError(_TOO_LARGE) from None
        except ValueError:
            raise EvaluationError(
                "A power has no real value: check the sign of its base."
            ) from None
        except TypeError as error:
            message = "A list stands where a number belongs. Use each(f, x, list) or item(list, n)."
            raise EvaluationError(message) from error
        except KeyError as error:
            raise EvaluationError(f"{error.args[0]} has no value.") from error
        if isinstance(result, float):
            if not math.isfinite(result):
                raise EvaluationError(_TOO_LARGE)
        elif isinstance(result, tuple) and not _all_finite(result):
            raise EvaluationError("A list may hold only finite numbers.")
        return result

    return guarded


def evaluate(tree: Expression, values: Mapping[str, Any]) -> Any:
    return compile_expression(tree)(values)


def _all_finite(items: tuple[Any, ...]) -> bool:
    return all(isinstance(item, float | int) and math.isfinite(item) for item in items)


def _compile(tree: Expression) -> Compiled:
    keep_time()
    return _COMPILERS[type(tree)](tree)


def _constant(value: float) -> Compiled:
    return lambda _: value


def _name(tree: Name) -> Compiled:
    return _constant(CONSTANTS[tree.id]) if tree.id in CONSTANTS else operator.itemgetter(tree.id)


def _negation(tree: Negation) -> Compiled:
    operand = _compile(tree.operand)
    return lambda values: -operand(values)


def _sum(tree: Sum) -> Compiled:
    if len(tree.terms) == 2 and isinstance(tree.terms[1], Negation):
        first, second = _compile(tree.terms[0]), _compile(tree.terms[1].operand)
        return lambda values: first(values) - second(values)
    terms = [_compile(term) for term in tree.terms]

    # Starting from a float makes a list an error, where + alone would join two lists.
    def total(values: Mapping[str, Any]) -> Any:
        result = 0.0
        for term in terms:
            result = result + term(values)
        return result

    return total


def _product(tree: Product) -> Compiled:
    scale = 1.0
    names: list[str] = []
    others: list[Compiled] = []
    for factor in tree.factors:
        if isinstance(factor, Number):
            scale *= factor.value
        elif not isinstance(factor, Name):
            others.append(_compile(factor))
        elif factor.id in CONSTANTS:
            scale *= CONSTANTS[factor.id]
        else:
            names.append(factor.id)

    def product(values: Mapping[str, Any]) -> Any:
        result = scale
        for name in names:
            result = result * values[name]
        for other in others:
            result = result * other(values)
        return result

    return product


def _quotient(tree: Quotient) -> Compiled:
    top, bottom = _compile(tree.top), _compile(tree.bottom)
    return lambda values: top(values) / bottom(values)


def _power(tree: Power) -> Compiled:
    base = _compile(tree.base)
    if isinstance(tree.exponent, Number) and float(tree.exponent.value).is_integer():
        whole = float(tree.exponent.value)
        return lambda values: base(values) ** whole
    exponent = _compile(tree.exponent)
    return lambda values: math.pow(base(values), exponent(values))


def _items(tree: Items) -> Compiled:
    items = [_compile(item) for item in tree.items]
    return lambda values: tuple([1.0 * item(values) for item in items])


_COMPARISONS = {
    "=": operator.eq, "!=": operator.ne,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip


def _relation(tree: Relation) -> Compiled:
    left, right, compare = _compile(tree.left), _compile(tree.right), _COMPARISONS[tree.operator]

    # Rounding must not decide a condition: 0.1 + 0.2 is 0.3, and not more.
    def holds(values: Mapping[str, Any]) -> bool:
        first, second = left(values), right(values)
        if not (math.isfinite(first) and math.isfinite(second)):
            raise OverflowError
        return bool(compare(first, first if math.isclose(first, second) else second))

    return holds


def _logic(tree: Logic) -> Compiled:
    operands = [_compile(operand) for operand in tree.operands]
    if tree.operator == "not":
        return lambda values: not operands[0](values)
    join = all if tree.operator == "and" else any
    return lambda values: join(operand(values) for operand in operands)


def _call(tree: Call) -> Compiled:
    name = tree.function
    if problem := misuse(name, len(tree.arguments)):
        raise EvaluationError(problem)
    if name in BINDING_FUNCTIONS:
        return calculus.compile_binding(tree, _compile)
    arguments = [_compile(argument) for argument in tree.arguments]
    if name == "if":
        condition, then, otherwise = arguments
        return lambda values: then(values) if condition(values) else otherwise(values)
    function = find_function(name)
    assert function is not None
    call = function.call

    def apply(values: Mapping[str, Any]) -> Any:
        keep_time()
        given = [argument(values) for argument in arguments]
        try:
            return call(*given)
        except HeatQuizError as error:
            raise EvaluationError(f"In {name}: {error}") from error
        except ValueError:
            shown = ", ".join("[...]" if isinstance(x, tuple) else f"{x:g}" for x in given)
            raise EvaluationError(f"{name}({shown}) has no real value.") from None
        except TypeError:
            raise EvaluationError(
                f"{name} got a list for a number, or a number for a list."
            ) from None

    return apply


_COMPILERS: dict[type, Callable[[Any], Compiled]] = {
    Number: lambda tree: _constant(float(tree.value)),
    Name: _name,
    Negation: _negation,
    Sum: _sum,
    Product: _product,
    Quotient: _quotient,
    Power: _power,
    Call: _call,
    Items: _items,
    Relation: _relation,
    Logic: _logic,
    Flow: lambda tree: _compile(tree.amount),
}
