"""The worked solution of one part."""

from __future__ import annotations

from heatquiz.exercise.solution.page import Chain, Solution, Step
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.notation.typeset import typeset, typeset_name


def worked_solution(variant: Variant, part_id: str, style: Style = DEFAULT_STYLE) -> Solution:
    part = variant.part(part_id)
    equations = list(variant.problem.model.needed_for(part.key_name))[:0:-1]
    lines = tuple(
        Chain(("0" if e.implicit else typeset_name(e.subject, style), typeset(e.right, style)))
        for e in equations
    )
    return Solution((Step("Equations", lines),), remark=part.remark)
