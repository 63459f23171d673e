"""The ladder of hints for one part."""

from __future__ import annotations

from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import DEFAULT_STYLE, Style


def hints(variant: Variant, part_id: str, style: Style = DEFAULT_STYLE) -> tuple[str, ...]:
    return variant.part(part_id).hints
