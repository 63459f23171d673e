"""The ladder of hints for one part: the author's first, and then the model's."""

from __future__ import annotations

from heatquiz.exercise.solution.worked import kind_of
from heatquiz.exercise.variant import Variant
from heatquiz.notation.numbers import to_ascii
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.work import limited


@limited()
def hints(variant: Variant, part_id: str, style: Style = DEFAULT_STYLE) -> tuple[str, ...]:
    part = variant.part(part_id)
    rungs = dict.fromkeys((*part.hints, *kind_of(part).hints(variant, part, style)))
    return tuple(to_ascii(rung) if style.ascii else rung for rung in rungs if rung)
