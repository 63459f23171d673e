"""Putting one variant through all that a student could ask of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from heatquiz.course.checking.finding import Remark
from heatquiz.errors import HeatQuizError
from heatquiz.exercise.faults import TemplateError
from heatquiz.exercise.figure.build import figures_of
from heatquiz.exercise.parts.base import Part
from heatquiz.exercise.solution.hints import hints
from heatquiz.exercise.solution.worked import worked_solution
from heatquiz.exercise.variant import Variant
from heatquiz.grading.marker import mark, model_answer
from heatquiz.notation.style import DEFAULT_STYLE
from heatquiz.scene.errors import KeyPath, SceneError

_SAME_IN_EVERY_VARIANT = ("formula", "balance")


def failures(variant: Variant, *, thorough: bool) -> Iterator[Remark]:
    """Only a thorough trial draws the figures and writes the solutions, which take longer."""
    texts = attempted(lambda: (variant.text, variant.parts), "draw", ("text",), variant.seed)
    if texts:
        yield from texts
        return
    for index, part in enumerate(variant.parts):
        where = ("part", index)
        faults = []
        if thorough or part.kind not in _SAME_IN_EVERY_VARIANT:
            earning = partial(_earn_full_marks, variant, part)
            faults = attempted(earning, "model-answer", where, variant.seed)
        yield from faults
        if thorough and not faults:
            yield from attempted(partial(_explain, variant, part), "solution", where, variant.seed)
    if thorough:
        drawn = ("plot",) if variant.problem.plots else ("shape",)
        yield from attempted(partial(figures_of, variant), "figure", drawn, variant.seed)


def attempted(
    action: Callable[[], object], code: str, where: KeyPath, seed: int | None
) -> list[Remark]:
    """The errors for whatever `action` raises: no template may end the check of the others."""
    try:
        action()
    except Exception as error:
        return errors_from(error, code, where, seed)
    return []


def errors_from(error: Exception, code: str, where: KeyPath, seed: int | None) -> list[Remark]:
    """`where` is the place of an error that does not know its own."""
    match error:
        case TemplateError(faults=faults):
            return [Remark("error", code, f.where or where, f.message, seed) for f in faults]
        case SceneError():
            return [Remark("error", code, error.where or where, str(error), seed)]
        case HeatQuizError():
            return [Remark("error", code, where, str(error), seed)]
    message = f"HeatQuiz fails here ({type(error).__name__}: {error}); please report this"
    return [Remark("error", "failure", where, message, seed)]


def _earn_full_marks(variant: Variant, part: Part) -> None:
    text = model_answer(variant, part.id)
    verdict = mark(variant, part.id, text)
    if verdict.status != "correct":
        raise HeatQuizError(
            f"the model answer does not earn full marks ({text!r}: {verdict.feedback}); "
            "check the part's answer, symbols and tolerance"
        )


def _explain(variant: Variant, part: Part) -> None:
    worked_solution(variant, part.id, DEFAULT_STYLE)
    hints(variant, part.id, DEFAULT_STYLE)
