"""The worked solution and the hints of a table of view factors."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from heatquiz.exercise.parts.matrix import MatrixPart
from heatquiz.exercise.solution.derivation import steps_for
from heatquiz.exercise.solution.page import Solution, Table
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.typeset import typeset_name
from heatquiz.scene.equation import Equation
from heatquiz.words import listed

_MOST_NAMED = 6
_BY_RULE = ("summation", "reciprocity", "symmetry")


def solution(variant: Variant, part: MatrixPart, style: Style) -> Solution:
    steps = steps_for(variant, part, [it.subject for it in _route(variant, part)], style)
    return Solution(steps, Table(part.table(part.keys_as_text(variant))))


def hints(variant: Variant, part: MatrixPart, style: Style) -> Iterator[str]:
    start = "Start with the zeros: a flat or convex surface does not see itself."
    if all(variant.value_of(it.subject) for it in _route(variant, part)):
        start = "Ask what each surface can see: a hollow one sees itself too."
    yield f"{start} Then look for surfaces that lie alike, and for a row with only one entry left."
    there, back = (typeset_name(name, style) for name in ("Phi_ij", "Phi_ji"))
    yield (
        "Summation: the factors from one surface, to all that it sees, add up to 1.\n"
        f"Reciprocity: A_i {there} = A_j {back}."
    )
    route = [it for it in _route(variant, part) if variant.value_of(it.subject)][:_MOST_NAMED]
    moves = [
        f"{listed([typeset_name(it.subject, style) for it in equations])} {how}"
        for how, equations in groupby(route, lambda equation: _how(equation.rule))
    ]
    if moves:
        yield f"One way to start: {', then '.join(moves)}."


def _route(variant: Variant, part: MatrixPart) -> list[Equation]:
    """The model holds the factors in an order in which they can be found."""
    asked = {part.names[pair] for pair in part.asked}
    return [it for name, it in variant.problem.model.equations.items() if name in asked]


def _how(rule: str) -> str:
    if rule == "system":
        return "from the rules together"
    return f"by {rule}" if rule in (*_BY_RULE, "crossed strings") else "from the geometry"
