"""What a page starts from: the givens in SI, the constants, and the results of earlier parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from heatquiz.exercise.givens import Given
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.solution.restatement import Restatement
from heatquiz.exercise.solution.rounding import quantity
from heatquiz.exercise.solution.working import Equality, Section, Working, equal, figure, figures_in
from heatquiz.exercise.variant import Variant
from heatquiz.notation.algebra import subtract
from heatquiz.notation.tree import Expression, Name, Number, Sum, walk
from heatquiz.notation.units import read_unit
from heatquiz.scene.flows import SIGMA

_EXACT = 12


def asked_by(variant: Variant, other_than: Part) -> dict[str, int]:
    """The names whose values other parts ask for, each with the number of the first such part."""
    found: dict[str, int] = {}
    for number, part in enumerate(variant.parts, 1):
        names = getattr(part, "found", ())
        if isinstance(part, NumberPart) and part.named:
            names = part.named[:1]
        for name in names if part.id != other_than.id else ():
            found.setdefault(name, number)
    return found


def number_of(variant: Variant, part: Part) -> int:
    return [each.id for each in variant.parts].index(part.id) + 1


def found_before(variant: Variant, part: Part) -> dict[str, int]:
    own = number_of(variant, part)
    return {name: number for name, number in asked_by(variant, part).items() if number < own}


def known_section(
    restatement: Restatement, part: Part, inputs: Sequence[str], sections: Sequence[Section]
) -> list[Section]:
    sides = [
        side
        for section in sections
        for line in section.lines
        if isinstance(line, Equality)
        for side in line.sides
    ]
    lines = [
        *_converted(restatement, sides),
        *_quoted(restatement, part, inputs),
        *_constants(restatement, sides),
    ]
    return [Section("What is known", lines)] if lines else []


def _converted(restatement: Restatement, sides: Sequence[Expression]) -> Iterator[Working]:
    shown = [tree for side in sides for tree in figures_in(side)]
    inserted = {tree.id for tree in shown if isinstance(tree, Name)}
    givens = [
        given
        for given in restatement.problem.givens.values()
        if given.name in inserted and (given.unit.factor != 1 or given.unit.offset)
    ]
    if not givens:
        return
    if all(given.unit.offset and not given.is_difference for given in givens):
        yield "Temperatures go in as kelvin:"
    else:
        angles = any(given.unit.is_angle for given in givens)
        yield f"In SI units{', with angles in radians' if angles else ''}:"
    yield from (_conversion(given, restatement.state[given.name]) for given in givens)


def _conversion(given: Given, value: float | tuple[float, ...]) -> Equality:
    name = Name(given.name)
    if isinstance(value, tuple):
        return equal(name, figure(name))
    own = quantity(value, given.unit, _EXACT, given.is_difference)
    if given.is_difference or not given.unit.offset or given.unit.factor != 1:
        return equal(name, own, figure(name))
    kelvin = read_unit("K")
    degrees = quantity(abs(value - given.unit.offset), kelvin, 9)
    zero = Number(given.unit.offset, kelvin)
    if value < given.unit.offset:
        return equal(name, own, subtract(zero, degrees), figure(name))
    return equal(name, own, Sum((degrees, zero)), figure(name))


def _quoted(restatement: Restatement, part: Part, inputs: Sequence[str]) -> Iterator[Working]:
    numbers = found_before(restatement.variant, part)
    quoted = [(numbers[restatement.known[n]], n) for n in inputs if n in restatement.known]
    said = 0
    for number, name in sorted(quoted):
        if number != said:
            yield f"From part {number}:"
        said = number
        yield equal(Name(name), Name(restatement.known[name]), figure(Name(name)))


def _constants(restatement: Restatement, sides: Sequence[Expression]) -> Iterator[Working]:
    used = {node for side in sides for node in walk(side) if isinstance(node, Name)}
    names = [SIGMA, *(Name(constant.name) for constant in restatement.constants.values())]
    names = [name for name in names if name in used]
    if names:
        yield "The constants:" if len(names) > 1 else "The constant:"
        yield from (equal(name, figure(name)) for name in names)
