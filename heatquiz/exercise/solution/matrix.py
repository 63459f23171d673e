"""The worked solution and the hints of a table of view factors."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.parts.matrix import MatrixPart
from heatquiz.exercise.solution.derivation import steps_for
from heatquiz.exercise.solution.page import Solution, Table
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.typeset import typeset_name

_MOST_NAMED = 6
_BY_RULE = ("summation", "reciprocity", "symmetry")


def solution(variant: Variant, part: MatrixPart, style: Style) -> Solution:
    steps = steps_for(variant, part, [part.names[pair] for pair in part.asked], style)
    return Solution(steps, Table(part.table(part.keys_as_text(variant))))


def hints(variant: Variant, part: MatrixPart, style: Style) -> Iterator[str]:
    yield (
        "Start with the zeros: a flat or convex surface does not see itself. Then look for "
        "surfaces that lie alike, and for a row with only one entry left."
    )
    there, back = (typeset_name(name, style) for name in ("Phi_ij", "Phi_ji"))
    yield (
        "Summation: the factors from one surface, to all that it sees, add up to 1.\n"
        f"Reciprocity: A_i {there} = A_j {back}."
    )
    asked = {part.names[pair]: pair for pair in part.asked if part.key(variant, pair)}
    # The model holds the factors in the order in which they can be found.
    route = [it for name, it in variant.problem.model.equations.items() if name in asked]
    moves = [f"{typeset_name(it.subject, style)} {_how(it.rule)}" for it in route[:_MOST_NAMED]]
    if moves:
        rest = ", and so on" if len(route) > len(moves) else ""
        yield f"One way: {', then '.join(moves)}{rest}."


def _how(rule: str) -> str:
    if rule == "system":
        return "from the rules together"
    return f"by {rule}" if rule in (*_BY_RULE, "crossed strings") else "from the geometry"
