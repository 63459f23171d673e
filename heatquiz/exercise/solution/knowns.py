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
from heatquiz.notation.evaluation import Value
from heatquiz.notation.tree import Expression, Name, walk
from heatquiz.scene.equation import Equation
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
        title = "The constants" if len(used) > 1 else "The constant"
        constants: list[Working] = [equal(name, figure(name)) for name in used]
        # A constant is never all that is known.
        lines = lines or list(_as_given(restatement, inputs))
        if not lines:
            return [Section(title, constants), *sections]
        lines += [f"{title}:", *constants]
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
    scaled = [given for given in givens if given.unit.offset and not given.is_difference]
    rule = " (add 273.15 to °C)" if any(given.unit.factor == 1 for given in scaled) else ""
    if len(scaled) == len(givens):
        yield f"Temperatures go in as kelvin{rule}:"
    else:
        angles = any(given.unit.is_angle for given in givens)
        yield f"In SI units{rule}{', with angles in radians' if angles else ''}:"
    yield from (_conversion(given, restatement.state[given.name]) for given in givens)


def _as_given(restatement: Restatement, inputs: Sequence[str]) -> Iterator[Working]:
    if givens := [given for name, given in restatement.problem.givens.items() if name in inputs]:
        yield "Given:"
    for given in givens:
        yield equal(*_conversion(given, restatement.state[given.name]).sides[:2])


def _is_converted(restatement: Restatement, given: Given) -> bool:
    shown = restatement.units.of(Name(given.name), given.unit.dimension)
    return bool(given.unit.offset) or not math.isclose(given.unit.factor, shown.factor)


def _conversion(given: Given, value: Value) -> Equality:
    name = Name(given.name)
    if isinstance(value, tuple):
        return equal(name, figure(name))
    return equal(name, quantity(value, given.unit, EXACT_DIGITS, given.is_difference), figure(name))


def _quoted(pen: Pen, earlier: Earlier, inputs: Sequence[str]) -> Iterator[Working]:
    """Part by part: its results, and then its other values in the order of its page."""
    known = pen.restatement.known
    spelling = {known[name]: name for name in inputs if name in known}
    results = {name: earlier.results[name] for name in spelling if name in earlier.results}
    working = {n: w for n, w in earlier.working.items() if n in spelling and n not in results}
    for number in sorted({*results.values(), *(part for part, _ in working.values())}):
        own = [Name(spelling[name]) for name, part in results.items() if part == number]
        lines = [equal(name, Name(known[name.id]), figure(name)) for name in own]
        labelled: list[Working] = []
        for name, (part, equation) in working.items():
            if part != number:
                continue
            line = _reminder(pen, Name(spelling[name]), equation)
            if line.is_value and (label := pen.problem.labels.get(name)):
                labelled += [f"{capital(label)}, as in part {number}:", line]
            else:
                lines.append(line)
        if lines:
            yield _lead(number, bool(own), len(lines) > len(own))
        yield from (*lines, *labelled)


def _lead(number: int, has_results: bool, has_working: bool) -> str:
    if not has_results:
        return f"From the working of part {number}:"
    source = f"part {number}" if number else "the statement"
    return f"From {source}{' and its working' if has_working else ''}:"


def _reminder(pen: Pen, name: Name, equation: Equation) -> Equality:
    """The value, with the formula that it came from if that is short."""
    value = figure(name)
    formula = pen.inserter.in_symbols(equation.right)[1] if equation.kind in ("let", "A") else value
    is_short = size(formula) <= _LONGEST_REMINDER and not any(
        Name(constant.name) in walk(formula) for constant in pen.restatement.constants.values()
    )
    return equal(name, formula if is_short else value, value)
