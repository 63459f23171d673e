"""The worked solution of one part.

Each kind of part has a module of its name here, with two functions: `solution` and `hints`.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from importlib import import_module
from typing import Any, Protocol, cast

from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.solution.page import Chain, Line, Prose, Solution, Step, Table
from heatquiz.exercise.variant import Variant
from heatquiz.notation.numbers import to_ascii
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.work import limited


class Kind(Protocol):
    def solution(self, variant: Variant, part: Any, style: Style) -> Solution: ...
    def hints(self, variant: Variant, part: Any, style: Style) -> Iterable[str]: ...


def kind_of(part: Part) -> Kind:
    return cast(Kind, import_module(f"{__package__}.{part.kind}"))


@limited()
def worked_solution(variant: Variant, part_id: str, style: Style = DEFAULT_STYLE) -> Solution:
    part = variant.part(part_id)
    page = kind_of(part).solution(variant, part, style)
    if not style.ascii:
        return replace(page, remark=part.remark)
    steps = tuple(Step(to_ascii(s.title), tuple(map(_in_ascii, s.lines))) for s in page.steps)
    return Solution(steps, page.result and _in_ascii(page.result), to_ascii(part.remark))


def _in_ascii(line: Line) -> Line:
    match line:
        case Prose(text):
            return replace(line, text=to_ascii(text))
        case Chain(sides):
            return replace(line, sides=tuple(map(to_ascii, sides)))
        case Table(rows):
            return Table(tuple(map(to_ascii, rows)))
