"""The dimension of an expression, or the reason why it has none."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction

from heatquiz.notation.dimension import DIMENSIONLESS, FLUX, TEMPERATURE, Dimension, describe
from heatquiz.notation.errors import DimensionError, EvaluationError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.functions import SPECIAL_FORMS, find_function, misuse
from heatquiz.notation.tree import (
    CONSTANT_NAMES,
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
    names_in,
)
from heatquiz.notation.typeset import to_text
from heatquiz.notation.units import read_unit

Dimensions = Mapping[str, Dimension | None]

_CONSTANTS = {"pi": DIMENSIONLESS, "sigma": FLUX / TEMPERATURE**4}
_LARGEST_POWER = 100


class _WithVariable(dict[str, Dimension | None]):
    def __init__(self, outer: Dimensions, variable: str, dimension: Dimension | None) -> None:
        super().__init__({variable: dimension})
        self.outer = outer

    def __missing__(self, name: str) -> Dimension | None:
        return self.outer[name]


def dimension_of(tree: Expression, dimensions: Dimensions) -> Dimension | None:
    """`None` is the dimension of zero, which fits any. A list has that of its items."""
    match tree:
        case Name(name):
            try:
                return _CONSTANTS.get(name) or dimensions[name]
            except KeyError:
                raise DimensionError(f"{name} is not defined.") from None
        case Number(value, unit):
            return unit.dimension if unit else DIMENSIONLESS if value else None
        case Negation(inner) | Flow(_, _, inner):
            return dimension_of(inner, dimensions)
        case Product(factors):
            return _product([dimension_of(factor, dimensions) for factor in factors])
        case Sum(terms):
            return _shared(terms, dimensions, "They cannot be added or subtracted.")
        case Quotient(top, bottom):
            above, below = dimension_of(top, dimensions), dimension_of(bottom, dimensions)
            return above / below if above and below else None
        case Power():
            return _power(tree, dimensions)
        case Items(items):
            return _shared(items, dimensions, "They cannot be in one list.")
        case Relation(_, left, right):
            _shared((left, right), dimensions, "They cannot be compared.")
        case Logic(_, operands):
            for operand in operands:
                dimension_of(operand, dimensions)
        case Call():
            return _call(tree, dimensions)
    return DIMENSIONLESS


def _shown(tree: Expression) -> str:
    text = to_text(tree.operand if isinstance(tree, Negation) else tree)
    return text if len(text) <= 60 else f"{text[:57]}..."


def _product(factors: Iterable[Dimension | None]) -> Dimension | None:
    result = DIMENSIONLESS
    for factor in factors:
        if factor is None:
            return None
        if factor is not DIMENSIONLESS:
            result *= factor
    return result


def _shared(terms: Iterable[Expression], dimensions: Dimensions, why: str) -> Dimension | None:
    first: tuple[Expression, Dimension] | None = None
    for term in terms:
        found = dimension_of(term, dimensions)
        if found is None:
            continue
        first = first or (term, found)
        if found != first[1]:
            one, other = f"{_shown(first[0])} is {describe(first[1])}", _shown(term)
            raise DimensionError(f"{one}, but {other} is {describe(found)}. {why}")
    return first[1] if first else None


def _require(tree: Expression, wanted: Dimension, dimensions: Dimensions, role: str) -> None:
    found = dimension_of(tree, dimensions)
    if found is not None and found != wanted:
        actual = f"{_shown(tree)} is {describe(found)}"
        raise DimensionError(f"{role} must be {describe(wanted)}, but {actual}.")


def _power(tree: Power, dimensions: Dimensions) -> Dimension | None:
    base = dimension_of(tree.base, dimensions)
    if not isinstance(tree.exponent, Number) or tree.exponent.unit:
        _require(tree.exponent, DIMENSIONLESS, dimensions, "A power")
    if base is None or base == DIMENSIONLESS:
        return base
    try:
        exponent = None if names_in(tree.exponent) else evaluate(tree.exponent, {})
    except EvaluationError:
        exponent = None
    if not isinstance(exponent, float) or abs(exponent) > _LARGEST_POWER:
        kind = f"{_shown(tree.base)} is {describe(base)}"
        raise DimensionError(f"{kind}, so its power must be a fixed number such as 4 or 1/4.")
    return base**exponent


def _call(tree: Call, dimensions: Dimensions) -> Dimension | None:
    name = tree.function
    if problem := misuse(name, len(tree.arguments)):
        raise DimensionError(problem)
    if name == "if":
        dimension_of(tree.arguments[0], dimensions)
        return _shared(tree.arguments[1:], dimensions, "Both branches of if need one dimension.")
    if name in SPECIAL_FORMS:
        return _binding(tree, dimensions)
    function = find_function(name)
    assert function is not None
    wanted = function.arguments * len(tree.arguments) if function.variadic else function.arguments
    free: dict[str, list[Expression]] = {"x": [], "y": []}
    for place, (argument, unit) in enumerate(zip(tree.arguments, wanted, strict=False), 1):
        if (unit := unit.strip("[]")) in free:
            free[unit].append(argument)
        else:
            role = f"Argument {place} of {name}" if len(wanted) > 1 else f"The argument of {name}"
            _require(argument, read_unit(unit).dimension, dimensions, role)
    why = f"{name} needs them to have one dimension."
    found = {letter: _shared(arguments, dimensions, why) for letter, arguments in free.items()}
    letter, _, power = function.result.strip("[]").partition("^")
    if letter not in found:
        return read_unit(function.result.strip("[]")).dimension
    result = found[letter]
    return result ** Fraction(power or 1) if result else None


def _binding(tree: Call, dimensions: Dimensions) -> Dimension | None:
    body, variable, *bounds = tree.arguments
    if not isinstance(variable, Name) or variable.id in CONSTANT_NAMES:
        form = SPECIAL_FORMS[tree.function]
        raise DimensionError(f"In {form}, x must be the name of a variable.")
    if tree.function == "solve" and isinstance(body, Relation) and body.operator != "=":
        raise DimensionError("solve needs an equation, with '='.")
    own = _shared(bounds, dimensions, f"The bounds of {tree.function} need one dimension.")
    inside = dimension_of(body, _WithVariable(dimensions, variable.id, own))
    return {"solve": own, "each": inside, "integrate": _product((inside, own))}[tree.function]
