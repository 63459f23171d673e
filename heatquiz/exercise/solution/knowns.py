"""What a page starts from: the givens in SI, the constants, and the results of earlier parts."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from heatquiz.exercise.givens import Given
from heatquiz.exercise.solution.captions import capital
from heatquiz.exercise.solution.earlier import Earlier
from heatquiz.exercise.solution.pen import Pen
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.rounding import EXACT_DIGITS, quantity
from heatquiz.exercise.solution.working import (
    Equality,
    Section,
    Working,
    equal,
    figure,
    figures_in,
    size,
)
from heatquiz.notation.algebra import subtract
from heatquiz.notation.evaluation import Value
from heatquiz.notation.tree import Expression, Name, Number, Sum, walk
from heatquiz.notation.units import read_unit
from heatquiz.scene.flows import SIGMA

_LONGEST_REMINDER = 16


def with_knowns(
    pen: Pen, earlier: Earlier, inputs: Sequence[str], sections: list[Section]
) -> list[Section]:
    restatement = pen.restatement
    sides = [side for section in sections for side in _sides(section)]
    lines = [*_converted(restatement, sides), *_quoted(pen, earlier, inputs)]
    names = [SIGMA, *(Name(constant.name) for constant in restatement.constants.values())]
    if used := [name for name in names if any(name in walk(side) for side in sides)]:
        lines.append("The constants:" if len(used) > 1 else "The constant:")
        lines += [equal(name, figure(name)) for name in used]
    return [Section("What is known", lines), *sections] if lines else sections


def _sides(section: Section) -> list[Expression]:
    return [side for line in section.lines if isinstance(line, Equality) for side in line.sides]


def _converted(restatement: Restatement, sides: Sequence[Expression]) -> Iterator[Working]:
    shown = [tree for side in sides for tree in figures_in(side)]
    inserted = {tree.id for tree in shown if isinstance(tree, Name)}
    givens = [
        given
        for given in restatement.problem.givens.values()
        if given.name in inserted and _is_converted(restatement, given)
    ]
    if not givens:
        return
    if all(given.unit.offset and not given.is_difference for given in givens):
        yield "Temperatures go in as kelvin:"
    else:
        angles = any(given.unit.is_angle for given in givens)
        yield f"In SI units{', with angles in radians' if angles else ''}:"
    yield from (_conversion(given, restatement.state[given.name]) for given in givens)


def _is_converted(restatement: Restatement, given: Given) -> bool:
    shown = restatement.units.of(Name(given.name), given.unit.dimension)
    return bool(given.unit.offset) or not math.isclose(given.unit.factor, shown.factor)


def _conversion(given: Given, value: Value) -> Equality:
    name = Name(given.name)
    if isinstance(value, tuple):
        return equal(name, figure(name))
    own = quantity(value, given.unit, EXACT_DIGITS, given.is_difference)
    if given.is_difference or not given.unit.offset or given.unit.factor != 1:
        return equal(name, own, figure(name))
    kelvin = read_unit("K")
    degrees = quantity(round(abs(value - given.unit.offset), 9), kelvin, EXACT_DIGITS)
    zero = Number(given.unit.offset, kelvin)
    total = subtract(zero, degrees) if value < given.unit.offset else Sum((degrees, zero))
    return equal(name, own, total, figure(name))


def _quoted(pen: Pen, earlier: Earlier, inputs: Sequence[str]) -> Iterator[Working]:
    known = pen.restatement.known
    quotes = [_quote(pen, earlier, name, known[name]) for name in inputs if name in known]
    said = ""
    for _, lead, line in sorted(quotes, key=lambda quote: quote[0]):
        if lead != said:
            yield lead
        said = lead
        yield line


def _quote(
    pen: Pen, earlier: Earlier, name: str, known_as: str
) -> tuple[tuple[int, int], str, Equality]:
    """Its place in the list, the words that lead to it, and the value."""
    value = figure(Name(name))
    if known_as in earlier.results:
        number = earlier.results[known_as]
        lead = f"From part {number}:" if number else "From the statement:"
        return (number, 0), lead, equal(Name(name), Name(known_as), value)
    number, equation = earlier.working[known_as]
    label = pen.problem.labels.get(known_as, "")
    lead = f"{capital(label)}, as in part {number}:" if label else f"As found in part {number}:"
    formula = pen.inserter.in_symbols(equation.right)[1] if equation.kind in ("let", "A") else value
    is_short = size(formula) <= _LONGEST_REMINDER and not any(
        Name(constant.name) in walk(formula) for constant in pen.restatement.constants.values()
    )
    return (number, 1 + bool(label)), lead, equal(Name(name), formula if is_short else value, value)
