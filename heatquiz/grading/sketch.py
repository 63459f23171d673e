"""Marking a sketch, feature by feature."""

from __future__ import annotations

from collections.abc import Mapping

from heatquiz.exercise.parts.sketch import SketchPart
from heatquiz.exercise.sketching.features import Place, Sketch, plainest
from heatquiz.exercise.sketching.words import read_sketch, written
from heatquiz.exercise.variant import Variant
from heatquiz.grading.chance import above_chance, with_notes
from heatquiz.grading.verdict import Verdict
from heatquiz.notation.style import Style

_MOST_NAMED = 2
_QUESTIONS = {
    "slope": "What drives the quantity there, and in which direction?",
    "curvature": "Does what drives the change grow, fade or stay the same along the way?",
    "joint": "What must be the same on both sides, and what changes there?",
    "asymptote": "Is there a state in which nothing would drive a further change?",
    "position": "Which of the two is the larger, and is it so all the way?",
}


def read(variant: Variant, part: SketchPart, text: str, style: Style) -> tuple[Sketch, str]:
    sketch = read_sketch(part.frame, text)
    return sketch, written(part.frame, sketch)


def judge(
    variant: Variant, part: SketchPart, answer: Sketch, earlier: Mapping[str, str]
) -> Verdict:
    key = part.key(variant)
    faults = [place for place, words in key.items() if answer.get(place, "") not in words]
    score = above_chance(len(key) - len(faults), len(key), len(key) / 2)
    return with_notes(score, _notes(part, faults))


def _notes(part: SketchPart, faults: list[Place]) -> list[str]:
    """Where the slope is wrong, what else is wrong with the stretch follows from that."""
    causes = [
        p for p in faults if p.feature == "slope" or p._replace(feature="slope") not in faults
    ]
    if not causes:
        return []
    named = [part.frame.describe(place) for place in causes[:_MOST_NAMED]]
    more = f", and at {len(causes) - len(named)} more" if len(causes) > len(named) else ""
    return [f"Look again at {' and at '.join(named)}{more}.", _QUESTIONS[causes[0].feature]]


def model_answer(variant: Variant, part: SketchPart) -> str:
    return written(part.frame, plainest(part.key(variant)))
