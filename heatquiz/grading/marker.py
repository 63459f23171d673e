"""The way in to marking: read an answer, mark it, or give one that earns full marks.

Each kind of part has a module with three functions: `read` gives what a text means and how to
show that, or raises `ReadError`; `judge` marks what was read; `model_answer` writes the key.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Protocol

from heatquiz.exercise.faults import NoClosedForm
from heatquiz.exercise.variant import Variant
from heatquiz.grading import balance, choice, flows, formula, matrix, number, sketch
from heatquiz.grading.verdict import Reading, Verdict
from heatquiz.notation.errors import ReadError
from heatquiz.notation.numbers import to_ascii
from heatquiz.notation.style import DEFAULT_STYLE, Style
from heatquiz.notation.typeset import to_text
from heatquiz.work import limited


class _Kind(Protocol):
    def read(self, variant: Variant, part: Any, text: str, style: Style) -> tuple[Any, str]: ...
    def judge(
        self, variant: Variant, part: Any, answer: Any, earlier: Mapping[str, str]
    ) -> Verdict: ...
    def model_answer(self, variant: Variant, part: Any) -> str: ...


_KINDS: dict[str, _Kind] = {
    "number": number,
    "formula": formula,
    "balance": balance,
    "choice": choice,
    "matrix": matrix,
    "flows": flows,
    "sketch": sketch,
}
_STRAY_ANSWERS = {"number": "0.7391", "formula": "0.7391 π", "balance": "0.7391 π = 1"}
"""For the kinds whose marking solves the model again. The π readies the reader of names."""


@limited()
def preview(variant: Variant, part_id: str, text: str, style: Style = DEFAULT_STYLE) -> Reading:
    """How the text would be read. It says nothing of whether it is right."""
    part = variant.part(part_id)
    try:
        return Reading(_shown(_KINDS[part.kind].read(variant, part, text, style)[1], style))
    except ReadError as error:
        return Reading("", _shown(error.message, style), error.position, error.end)


@limited()
def mark(
    variant: Variant,
    part_id: str,
    text: str,
    earlier: Mapping[str, str] | None = None,
    style: Style = DEFAULT_STYLE,
) -> Verdict:
    """The verdict on a typed answer. `earlier` has what was typed for other parts, by their id."""
    part = variant.part(part_id)
    kind = _KINDS[part.kind]
    try:
        answer, read_as = kind.read(variant, part, text, style)
    except ReadError as error:
        feedback = _shown(error.message, style)
        return Verdict("unreadable", 0.0, feedback=feedback, position=error.position, end=error.end)
    verdict = kind.judge(variant, part, answer, earlier or {})
    return replace(
        verdict, read_as=_shown(read_as, style), feedback=_shown(verdict.feedback, style)
    )


def rehearse(variant: Variant, part_id: str) -> None:
    """Marks a stray answer, so that a real one finds its states and mistaken models ready."""
    if text := _STRAY_ANSWERS.get(variant.part(part_id).kind):
        mark(variant, part_id, text)


@limited()
def model_answer(variant: Variant, part_id: str) -> str:
    """Text that earns full marks when it is typed."""
    part = variant.part(part_id)
    return _KINDS[part.kind].model_answer(variant, part)


def revealed_answer(variant: Variant, part_id: str) -> str:
    """The model answer; where there is none, the key in a form that can only be read."""
    try:
        return model_answer(variant, part_id)
    except NoClosedForm as error:
        if error.key is None:
            raise
        return to_text(error.key)


def _shown(text: str, style: Style) -> str:
    return to_ascii(text) if style.ascii else text
