"""Marking the flows that cross a control volume."""

from __future__ import annotations

from collections.abc import Mapping

from heatquiz.exercise.parts.control_volume import Key, Volume, keys_of
from heatquiz.exercise.parts.flows import FlowsPart
from heatquiz.exercise.variant import Variant
from heatquiz.grading.chance import above_chance, with_notes
from heatquiz.grading.flows_text import Marking, read_marking, written
from heatquiz.grading.verdict import Verdict
from heatquiz.notation.errors import ReadError
from heatquiz.notation.style import Style

_OTHER_VOLUME_SCORE = 0.5
_IMPOSSIBLE = {
    "reflection": "Can this body reflect at all?",
    "transmission": "Can radiation get through this body?",
    "emission": "At which wavelengths does a body at this temperature emit?",
    "self": "Can this body see itself?",
    "arrival": "Which surfaces can this body see?",
    "convection": "Does a fluid exchange heat with it here?",
    "heat": "Does anything heat or cool it, beside radiation and convection?",
}
_NOT_INNER = (
    "The inner volume lies under the surface: only radiation that turns into heat, or is made "
    "from it, crosses there."
)
_OMITTED = {
    "emission": ("emission-omitted", "Every face of a warm body sends out radiation of its own."),
    "brightness": (None, "Does all that leaves the body, by every face, appear?"),
    "reflection": ("reflection-omitted", "What becomes of radiation that is not absorbed?"),
    "transmission": ("transmission-omitted", "What becomes of radiation that is not absorbed?"),
    "self": ("self-view-omitted", "Follow the radiation that leaves the body: where does it land?"),
    "surroundings": ("surroundings-omitted", "Everything in the body's view radiates towards it."),
    "arrival": (None, "Everything in the body's view sends radiation towards it."),
    "absorption": (None, "Does all the radiation that warms the body appear?"),
    "convection": ("convection-omitted", "Radiation is not the only way that heat travels here."),
    "heat": (None, "Could radiation and convection alone keep the body as it is?"),
}


def read(variant: Variant, part: FlowsPart, text: str, style: Style) -> tuple[Marking, str]:
    marking = read_marking(part, text)
    if marking.volume is None:
        raise ReadError("Choose the control volume first: inner or outer.", 0, 0)
    if set(marking.marks) == {"absent"}:
        raise ReadError("Mark the flows that go in and out.", len(text), len(text))
    return marking, written(part, marking)


def judge(
    variant: Variant, part: FlowsPart, answer: Marking, earlier: Mapping[str, str]
) -> Verdict:
    volume = answer.volume or part.volumes[0]
    key, faults = _nearest(part, answer, volume)
    chance = max(sum(mark in marks for marks in key) for mark in ("in", "out", "absent"))
    score = above_chance(len(key) - len(faults), len(key), chance)
    if not faults:
        return with_notes(score, [])
    other: Volume = "inner" if volume == "outer" else "outer"
    if not _nearest(part, answer, other)[1]:
        note = f"That is the balance of the {other} control volume, not of the {volume} one."
        return with_notes(_OTHER_VOLUME_SCORE, [note])
    count = "One mark is wrong." if len(faults) == 1 else f"{len(faults)} marks are wrong."
    causes = sorted({_cause(part, answer, index) for index in faults}, key=lambda it: it[::2])
    _, mistake, note = causes[0]
    if mistake == "emission-omitted" and _emits_elsewhere(part, answer):
        mistake = "one-face-only"
    return with_notes(score, [count, note], mistake if len(causes) == 1 else None)


def _nearest(part: FlowsPart, answer: Marking, volume: Volume) -> tuple[Key, list[int]]:
    """The key that the answer comes closest to, and the candidates where they differ."""
    compared = [
        (key, [index for index, mark in enumerate(answer.marks) if mark not in key[index]])
        for key in keys_of(part.candidates, volume)
    ]
    return min(compared, key=lambda pair: len(pair[1]))


def _emits_elsewhere(part: FlowsPart, answer: Marking) -> bool:
    pairs = zip(part.candidates, answer.marks, strict=True)
    marked = any(candidate.role == "emission" and mark == "out" for candidate, mark in pairs)
    return marked and len(part.surfaces) > 1


def _cause(part: FlowsPart, answer: Marking, index: int) -> tuple[int, str | None, str]:
    """Why a mark is wrong: how basic the fault is, the mistake's id, and what to think about."""
    candidate, mark = part.candidates[index], answer.marks[index]
    if mark == "absent":
        return 2, *_OMITTED[candidate.role]
    if not candidate.exists:
        return 1, None, _IMPOSSIBLE[candidate.role]
    if mark != candidate.direction:
        return 0, "sign", "Check the directions: does each flow bring energy, or take it away?"
    if answer.volume == "inner":
        return 1, None, _NOT_INNER
    alike = (it for it, its in zip(part.candidates, answer.marks, strict=True) if its == mark)
    if any(it is not candidate and it.strands & candidate.strands for it in alike):
        return 1, None, "Something is counted twice: one flow that you marked is part of another."
    return (
        1,
        None,
        "All that arrives and all that leaves crosses the outer volume, not just a part.",
    )


def model_answer(variant: Variant, part: FlowsPart) -> str:
    volume = part.volumes[0]
    key = keys_of(part.candidates, volume)[0]
    return written(part, Marking(volume, tuple(marks[0] for marks in key)))
