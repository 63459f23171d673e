"""An exercise as plain text, for `show` and for line mode."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from heatquiz.cli.terminal import table, width, wrapped
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.figure.terminal import to_text
from heatquiz.notation.typeset import typeset_name

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.exercise.variant import Variant
    from heatquiz.notation.style import Style
    from heatquiz.trainer.tutor import Key

_FIGURE_WIDTH, _FIGURE_HEIGHT = 76, 18


def statement(variant: Variant) -> str:
    paragraphs = variant.text.strip().split("\n\n")
    return "\n\n".join(wrapped(paragraph) for paragraph in paragraphs)


def givens(variant: Variant, style: Style) -> str:
    rows = [(typeset_name(r.name, style), f"= {r.show(style)}", r.label) for r in variant.givens]
    return table(rows, "  ", ascii=style.ascii)


def figures(variant: Variant, style: Style, part_id: str | None = None) -> str:
    size = min(width(), _FIGURE_WIDTH), _FIGURE_HEIGHT
    return blocks(*(to_text(each, *size, style.ascii) for each in figures_of(variant, part_id)))


def question(variant: Variant, part: Part, style: Style, name: str) -> str:
    details = (f"  {line}" for line in part.details(variant, style))
    folded = (line if "  " in line.strip() else wrapped(line, "", "    ") for line in details)
    return "\n".join((wrapped(f"{name} {part.ask}", "", "  "), *folded))


def solution(key: Key) -> str:
    worked = key.solution
    if worked and worked.result_is(key.answer):
        worked = replace(worked, result=None)
    rows = worked.plain(width() - 2) if worked else []
    page = "\n".join(f"  {row}".rstrip() for row in rows)
    return blocks(page, f"  Answer: {key.answer}")


def blocks(*texts: str) -> str:
    """The texts that are not empty, with a blank line between them."""
    return "\n\n".join(text for text in texts if text.strip())
