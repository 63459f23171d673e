"""The solution of a part that asks for a number, and its hints."""

from __future__ import annotations

from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.captions import uncapitalised
from heatquiz.exercise.solution.derivation import in_numbers, recall
from heatquiz.exercise.solution.earlier import Earlier
from heatquiz.exercise.solution.ladder import Ladder
from heatquiz.exercise.solution.page import Solution
from heatquiz.exercise.solution.rounding import quantity
from heatquiz.exercise.solution.typesetting import Typesetter
from heatquiz.exercise.solution.working import DIGITS, Equality, Section, equal, figure, size
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.tree import Expression, Name, Negation, Number

_MOST_DIGITS = 12


def solution(variant: Variant, part: NumberPart, style: Style) -> Solution:
    derivation = in_numbers(variant, part, [part.key_name], style, recall(variant, part, style))
    sections = derivation.sections()
    if not sections:
        given = derivation.pen.inserter.inserted(part.answer)
        sections = [Section("What is asked for", ["It is given:", equal(part.answer, given)])]
    if isinstance(part.answer, Negation) and size(part.answer) == 2:
        sections[-1].lines.append(_other_direction(variant, part.answer.operand))
    typesetter, result = Typesetter(derivation.restatement, style), _result(variant, part)
    return Solution(typesetter.steps(sections, result), typesetter.chain(result))


def hints(variant: Variant, part: NumberPart, style: Style) -> tuple[str, ...]:
    earlier = Earlier.results_only(variant, part)
    ladder = Ladder(in_numbers(variant, part, [part.key_name], style, earlier))
    return ladder.idea(), ladder.equations(), ladder.numbers(part)


def _other_direction(variant: Variant, tree: Expression) -> str:
    label = variant.problem.label(tree.id) if isinstance(tree, Name) else ""
    counted = f"That is the {uncapitalised(label)}. " if label else ""
    return f"{counted}The question counts the other way, so the sign changes."


def _result(variant: Variant, part: NumberPart) -> Equality:
    """In the part's unit, to four figures, or to as many more as a tight tolerance needs."""
    key = part.key(variant)
    # Near 0 °C, four figures would be finer than the kelvin that they come from.
    is_near_zero = part.is_temperature and part.unit.offset and abs(part.in_own_unit(key)) < 10
    for digits in range(DIGITS - bool(is_near_zero), _MOST_DIGITS):
        shown = quantity(key, part.unit, digits, part.is_difference)
        if abs(shown.value - key) <= part.allowance(key) / 2:
            break
    name = (part.answer,) if size(part.answer) <= 5 and not isinstance(part.answer, Number) else ()
    is_si = part.unit.factor == 1 and (part.is_difference or not part.unit.offset)
    return Equality((*name, *(() if is_si else (figure(part.answer),)), shown), digits)
