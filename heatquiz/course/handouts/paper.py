"""Each kind of part as it stands on paper: the room to answer in, and its key."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from heatquiz.course.html import formula, text
from heatquiz.exercise.faults import NoClosedForm
from heatquiz.exercise.parts.balance import BalancePart
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.parts.choice import ChoicePart
from heatquiz.exercise.parts.control_volume import WHERE
from heatquiz.exercise.parts.flows import HOW_TO_COUNT, FlowsPart
from heatquiz.exercise.parts.formula import FormulaPart
from heatquiz.exercise.parts.matrix import CORNER, MatrixPart
from heatquiz.exercise.parts.number import NumberPart
from heatquiz.exercise.parts.sketch import SketchPart
from heatquiz.exercise.variant import Variant
from heatquiz.grading.flows import model_answer as flows_key
from heatquiz.grading.marker import model_answer, preview
from heatquiz.notation.typeset import typeset, typeset_name
from heatquiz.scene.view_rules import Pair

_BLANK = '<div class="blank"></div>'
_NO_FORMULA = "No formula was found in the symbols that the sheet allows: run heatquiz check."


def answer_space(variant: Variant, part: Part) -> str:
    match part:
        case NumberPart():
            return _note(f"Answer in {part.unit.symbol}." if part.unit.symbol else "") + _BLANK
        case FormulaPart() | BalancePart():
            symbols = ", ".join(map(typeset_name, (*part.symbols, "sigma", "pi")))
            return f'<div class="faint">Use any of: {formula(symbols)}</div>{_BLANK}'
        case ChoicePart():
            options = _html_list(f"☐ {option.letter}) {option.text}" for option in part.options)
            return options + _note("Tick all that apply." if part.multiple else "Tick one.")
        case MatrixPart():
            return _matrix(part, part.keys_as_text(variant) | dict.fromkeys(part.asked, ""))
        case FlowsPart():
            box = "☐ " if len(part.volumes) > 1 else ""
            volumes = "  ".join(f"{box}{volume} ({WHERE[volume]})" for volume in part.volumes)
            flows = _html_list(f"☐ in  ☐ out   {c.letter}) {c.text}" for c in part.candidates)
            return _html_list([f"Control volume: {volumes}"]) + flows + _note(HOW_TO_COUNT)
        case SketchPart():
            return _axes(part)
    return _BLANK


def key(variant: Variant, part: Part) -> str:
    if isinstance(part, MatrixPart):
        return _matrix(part, part.keys_as_text(variant))
    if isinstance(part, FlowsPart):
        each = (flows_key(variant, replace(part, volumes=(volume,))) for volume in part.volumes)
        return " or ".join(f"<b>{text(answer)}</b>" for answer in each)
    try:
        answer = model_answer(variant, part.id)
    except NoClosedForm as error:
        if error.key is None:
            raise
        return f"<b>{formula(typeset(error.key))}</b>{_note(_NO_FORMULA)}"
    match part:
        case FormulaPart() | BalancePart():
            return f"<b>{formula(preview(variant, part.id, answer).text or answer)}</b>"
        case ChoicePart():
            note = "; ".join(option.text for option in part.options if option.correct)
        case NumberPart():
            value = part.key(variant)
            low, high = (part.in_own_unit(value + side * part.allowance(value)) for side in (-1, 1))
            note = f"accept {low:.5g} to {high:.5g}"
        case _:
            return f"<b>{text(answer)}</b>"
    return f'<b>{text(answer)}</b> <span class="faint">({text(note)})</span>'


def _note(words: str) -> str:
    return f'<div class="faint">{text(words)}</div>'


def _html_list(items: Iterable[str]) -> str:
    return f'<ul class="options">{"".join(f"<li>{text(item)}</li>" for item in items)}</ul>'


def _matrix(part: MatrixPart, entries: Mapping[Pair, str]) -> str:
    rows = ["".join(f"<th>{text(name)}</th>" for name in (CORNER, *part.columns))]
    for row in part.rows:
        cells = "".join(f"<td>{text(entries[row, column])}</td>" for column in part.columns)
        rows.append(f"<th>{text(row)}</th>{cells}")
    return f'<table class="matrix">{"".join(f"<tr>{row}</tr>" for row in rows)}</table>'


def _axes(part: SketchPart) -> str:
    frame = part.frame
    curves = f" (curves: {', '.join(frame.curves)})" if len(frame.curves) > 1 else ""
    stretches = "".join(f"<div>{text(label)}</div>" for label in frame.stretches)
    return (
        _note(f"↑ {frame.y_label}{curves}")
        + f'<div class="axes faint">{stretches}</div>'
        + f'<div class="faint number">{text(frame.x_label)} →</div>'
    )
