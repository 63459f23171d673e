"""What a student may look up during an exercise, as rows of text."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from heatquiz.notation.numbers import format_number
from heatquiz.notation.style import Style
from heatquiz.notation.typeset import typeset_name

if TYPE_CHECKING:
    from heatquiz.exercise.parts.base import Part
    from heatquiz.exercise.variant import Variant

_CONSTANTS = {"sigma": "Stefan-Boltzmann constant", "pi": "3.14159"}


class Symbol(NamedTuple):
    typed: str
    shown: str
    meaning: str


def symbols_of(variant: Variant, part: Part, style: Style) -> tuple[Symbol, ...]:
    """The symbols that an answer may use; none if the part takes no formula."""
    names: tuple[str, ...] = getattr(part, "symbols", ())
    return tuple(
        Symbol(
            typeset_name(name, Style(style.notation, ascii=True)),
            typeset_name(name, style),
            _CONSTANTS.get(name) or variant.problem.label(name),
        )
        for name in dict.fromkeys((*names, *_CONSTANTS) if names else ())
    )


def mistake_title(mistake_id: str) -> str:
    from heatquiz.grading.mistakes.catalogue import title_of

    return title_of(mistake_id)


def material_rows() -> list[tuple[str, str, str, str]]:
    """Name, emissivity, the temperature at which it holds, and solar absorptivity."""
    from heatquiz.physics.constants import ZERO_CELSIUS
    from heatquiz.physics.materials import materials

    return [
        (
            each.name,
            format_number(each.emissivity),
            "" if each.temperature is None else f"{each.temperature - ZERO_CELSIUS:.0f} °C",
            "" if each.solar_absorptivity is None else format_number(each.solar_absorptivity),
        )
        for each in materials()
    ]


def function_rows() -> list[tuple[str, str]]:
    """How each physics function is called, and what it gives."""
    from inspect import signature

    from heatquiz.physics.catalogue import SIGNATURES

    rows = []
    for name, each in SIGNATURES.items():
        arguments = list(signature(each.function).parameters)[: len(each.arguments)]
        rows.append((f"{name}({', '.join(arguments)})", each.summary))
    return rows
