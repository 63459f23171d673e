"""Reading a numeric answer: a number or a calculation, and perhaps a unit."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from difflib import get_close_matches

from heatquiz.notation.alphabet import quote
from heatquiz.notation.dialects import QuantityTokenizer
from heatquiz.notation.dimension import TEMPERATURE
from heatquiz.notation.errors import EvaluationError, ReadError
from heatquiz.notation.evaluation import evaluate
from heatquiz.notation.numbers import format_quantity
from heatquiz.notation.shorthand import ShorthandParser
from heatquiz.notation.tokens import Token, checked
from heatquiz.notation.tree import Expression, Negation, Number, Power, Product, Sum
from heatquiz.notation.unit_words import unit_table
from heatquiz.notation.units import NO_UNIT, Unit, unit_at
from heatquiz.records import record

_EQUALS = re.compile(r":?==?|≈|\\approx|^\s*[A-Za-z][A-Za-z_ ]*:")
_ROUGHLY = re.compile(r"\s*(?:(?:about|approximately|approx|around|roughly|circa|ca)\b\.?)?", re.I)
_NO_UNIT_MARK = re.compile(r"\s*(?:\[-\]|\(-\))\s*$")
_POWER = re.compile(r"\^|\*\*|[²³⁴]")
_PLURAL = re.compile(r"[a-z]{3,20}s(?=\s*(?:$|/|per\b))")
_AMOUNT = re.compile(r"(?:th|third|halve|quarter|^ten|dozen|hundred|thousand|illion|cent|part)s$")
_THAT_IS = r"\bor\b|\bi\.e\.|[-=]>|[→⇒~]"
# Compiled at their first use. A bracket such as (1/m) holds a unit, and no second value.
_IN_BRACKETS = (
    rf"[(\[]\s*+(?:{_THAT_IS}|[=≈])?(?!1\s*/\s*[^\s0-9])"
    r"(?P<again>(?:[^()\[\]]|\([^()]*+\))++)[)\]][\s.]*+$"
)
_AFTER_A_WORD = rf"(?:{_THAT_IS}|[,;]\s)(?=\s*+[-+.0-9])(?P<again>.*)"
_MOST_STEPS = 6
_MOST_ROUNDING = 0.05
"""As much as two figures can lose. 600 W is not 1 kW, nor is 400 W 0 kW."""
_FACTOR_SLACK = 1e-3
_OFFSET_SLACK = 0.2
"""People convert with rounded constants: 3.41 Btu/h to the watt, and 273 or 460 for the zero."""


@record(slots=True)
class Quantity:
    """`value` is in SI, and `number` in `unit`: the one typed, or else the part's own."""

    value: float
    unit: Unit
    number: float
    typed_unit: bool
    digits: int | None
    """Significant digits, if the answer is one number and not a calculation."""


def read_quantity(
    text: str, unit: Unit, difference: bool = False, asked: Sequence[str] = ()
) -> Quantity:
    """The answer to a part in `unit`.

    Of a chain such as `Q = 1/4 = 0.25`, the end counts. Of one value in two units, such as
    `1234 W (1.2 kW)`, the more precise counts.
    """
    text = checked(text)
    for pattern in (_IN_BRACKETS, _AFTER_A_WORD):
        found = re.search(pattern, text)
        if found is None:
            continue
        before = text[: found.start()]
        try:
            second = _quantity_at(text, *found.span("again"), unit, difference)
            first = _end_of_chain(before, unit, difference, asked)
        except ReadError:
            continue
        # In 0.5(25 %) and 1 - 0.5 (25 %), the bracket is a factor.
        is_complete = first.typed_unit or (first.digits is not None and before[-1].isspace())
        if is_complete and _in_two_units(first, second):
            if not _same_but_for_rounding(first, second):
                raise ReadError(_disagreement(first, second, difference), *found.span())
            return min(first, second, key=_rounding)
    return _end_of_chain(text, unit, difference, asked)


def _end_of_chain(text: str, unit: Unit, difference: bool, asked: Sequence[str]) -> Quantity:
    signs = list(_EQUALS.finditer(text))
    if len(signs) > _MOST_STEPS:
        raise ReadError("Give only the result.", *signs[_MOST_STEPS].span())
    starts = [0, *(sign.end() for sign in signs)]
    mark = _NO_UNIT_MARK.search(text)
    end = max(starts[-1], mark.start()) if mark else len(text)
    result = last = _quantity_at(text, starts[-1], end, unit, difference)
    for start, sign in zip(starts, signs, strict=False):
        step = text[start : sign.start()].strip()
        if step in asked:
            continue
        try:
            earlier = _quantity_at(text, start, sign.start(), unit, difference)
        except ReadError:
            if len(signs) == 1 and re.fullmatch(rf"\w+(?:{_POWER.pattern})[0-9]?", step):
                message = f"Give the quantity itself, not {quote(step)}."
                raise ReadError(message, start, sign.start()) from None
            continue
        is_converted = _in_two_units(earlier, last) and None not in (earlier.digits, last.digits)
        if is_converted and _same_but_for_rounding(earlier, last):
            result = min(earlier, result, key=_rounding)
        elif is_converted and earlier.typed_unit and last.typed_unit:
            raise ReadError(_disagreement(earlier, last, difference), *sign.span())
        elif not _agree(earlier, last):
            raise ReadError("The two sides differ. Give only your result.", *sign.span())
    return result


def _in_two_units(first: Quantity, second: Quantity) -> bool:
    return first.unit != second.unit and first.unit.dimension == second.unit.dimension


def _rounding(quantity: Quantity) -> float:
    """Half of its last digit, in SI. The zeros of 7400 may only fill places."""
    size, digits = abs(quantity.number), quantity.digits
    if digits is None:
        return 0.0
    places = math.floor(math.log10(size or 1)) + 1
    if digits == places > 2:
        digits = max(len(f"{size:.0f}".rstrip("0")), 2)
    return 0.5 * 10.0 ** (places - digits) * quantity.unit.factor


def _same_but_for_rounding(first: Quantity, second: Quantity) -> bool:
    has_offset = first.unit.offset or second.unit.offset
    slack = _OFFSET_SLACK if has_offset else _FACTOR_SLACK * abs(first.value)
    rounding = min(_rounding(first) + _rounding(second), _MOST_ROUNDING * abs(first.value))
    return abs(first.value - second.value) <= rounding + slack


def _disagreement(first: Quantity, second: Quantity, difference: bool) -> str:
    one, other = (format_quantity(it.value, it.unit, 6, difference) for it in (first, second))
    return f"{one} and {other} are not the same. Give only your result."


def _agree(earlier: Quantity, result: Quantity) -> bool:
    # Working in symbols, such as pi R^2, can look like a number with some strange unit.
    if earlier.typed_unit and earlier.unit.dimension != result.unit.dimension:
        return True
    if math.isclose(earlier.value, result.value, rel_tol=0.02):
        return True
    return not earlier.typed_unit and any(
        math.isclose(earlier.number, other, rel_tol=0.02) for other in (result.number, result.value)
    )


def _quantity_at(text: str, start: int, end: int, own: Unit, difference: bool) -> Quantity:
    roughly = _ROUGHLY.match(text, start, end)
    tokenizer = QuantityTokenizer(text, roughly.end() if roughly else start, end)
    tokens = tokenizer.run()
    if len(tokens) == 1:
        raise ReadError("Type a number, with its unit if it has one.", start, end)
    tree = ShorthandParser(text, tokens).whole()
    typed = NO_UNIT
    if tokenizer.unit_start is not None:
        typed = _typed_unit(text, tokenizer.unit_start, end, own)
    if typed.symbol == "%" and isinstance(tree, Sum) and tokens[-2].kind != ")":
        raise ReadError("It is not clear what the % belongs to. Give one number.", start, end)
    unit = own if typed == NO_UNIT else typed
    try:
        number = float(evaluate(tree, {}))
    except EvaluationError as error:
        raise ReadError(str(error), tokens[0].start, tokens[-2].end) from None
    if _repeats_itself(tokens, number):
        raise ReadError("Give the number once, or write * for a product.", start, end)
    if isinstance(tree, Number) and tree.unit is not None and typed == NO_UNIT:
        unit = typed = tree.unit
        number = unit.from_si(number)
    value = unit.to_si(number, difference)
    if not math.isfinite(value):
        raise ReadError("This number is too large.", start, end)
    digits = tokenizer.literals[0].digits if _is_one_number(tree) else None
    return Quantity(value, unit, number, typed != NO_UNIT, digits)


def _repeats_itself(tokens: list[Token], number: float) -> bool:
    """0.25 (1/4) is more likely one value given twice than a square."""
    first, second = tokens[:2]
    if (first.kind, second.kind, tokens[-2].kind) != ("number", "(", ")"):
        return False
    square = first.value.value * first.value.value
    return second.start > first.end and math.isclose(number, square, rel_tol=0.02)


def _typed_unit(text: str, start: int, end: int, own: Unit) -> Unit:
    start = end - len(text[start:end].lstrip())
    try:
        unit = unit_at(text, start, end, own.dimension)
    except ReadError:
        if (counted := _unit_of_a_count(text, start, end, own)) is None:
            raise
        return counted
    if unit.symbol == "°" and own.dimension == TEMPERATURE:
        if not own.offset:
            raise ReadError("Which degrees? Write °C, °F or K.", start, end)
        return own
    if unit.text in ("k", "M") and unit.dimension != own.dimension:
        raise ReadError("Write the whole unit, as in kW, or the number in full.", start, end)
    return unit


def _unit_of_a_count(text: str, start: int, end: int, own: Unit) -> Unit | None:
    """The unit of `6 foils` or `2e16 photons/s`, where the noun can stand for no other unit."""
    noun = _PLURAL.match(text, start, end)
    if noun is None or _AMOUNT.search(noun[0]) or own.is_angle or own.symbol == "%":
        return None
    if get_close_matches(noun[0], unit_table().names, 1, 0.8):
        return None
    try:
        unit = unit_at(text, noun.end(), end, own.dimension)
    except ReadError:
        return None
    is_plain = unit != NO_UNIT or own == NO_UNIT
    return unit if unit.dimension == own.dimension and is_plain else None


def _is_one_number(tree: Expression) -> bool:
    match tree:
        case Negation(operand):
            return _is_one_number(operand)
        case Product((Number(), Power(Number(10.0), Number(power) | Negation(Number(power))))):
            return power.is_integer()
    return isinstance(tree, Number)
