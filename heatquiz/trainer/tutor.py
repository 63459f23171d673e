"""The trainer's way to the engine: drawing, marking, hints and solutions.

The engine is imported on first use, so that the home screen does not wait for it.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from heatquiz.errors import HeatQuizError
from heatquiz.files.text import one_line
from heatquiz.game.attempt import Value, variant_key
from heatquiz.notation.style import Style
from heatquiz.records import record
from heatquiz.trainer.errors import BrokenExercise
from heatquiz.work import limited

if TYPE_CHECKING:
    from heatquiz.exercise.bank import Bank
    from heatquiz.exercise.figure.model import Figure
    from heatquiz.exercise.figure.terminal import Span
    from heatquiz.exercise.solution.page import Solution
    from heatquiz.exercise.variant import Variant
    from heatquiz.grading.verdict import Reading, Verdict


@record(slots=True)
class Key:
    """The answer to reveal, and the worked solution unless it could not be written."""

    answer: str
    solution: Solution | None


def draw(bank: Bank, source: str, seed: int, values: Mapping[str, Value] | None = None) -> Variant:
    from heatquiz.exercise import variant

    with _blaming(source):
        drawn = variant.draw(bank.template(source), seed, values)
        # Filling in the texts can fail too, and must not do so on the student's screen.
        _ = drawn.text, drawn.parts
    return drawn


def redraw(
    bank: Bank, source: str, seed: int, key: str, values: Mapping[str, Value] | None = None
) -> Variant:
    """The variant with this fingerprint. With its `values`, it outlives a change of ranges."""
    if not bank.entry(source) and not os.path.isfile(source):  # noqa: PTH113 (Path may raise)
        raise BrokenExercise("Its template is not in the bank.")
    variant = draw(bank, source, seed)
    if values and fingerprint(variant) != key:
        with suppress(BrokenExercise):
            variant = draw(bank, source, seed, values)
    if fingerprint(variant) != key:
        raise BrokenExercise("Its template has changed since.")
    return variant


def fingerprint(variant: Variant) -> str:
    template, structure = variant.template, ""
    if template.generate:
        structure = "\n".join([variant.text, *(part.ask for part in variant.parts)])
    elif alternative := [each is variant.problem for each in template.problems].index(True):
        structure = str(alternative)
    return variant_key(template.id, variant.values, structure)


def preview(variant: Variant, part_id: str, text: str, style: Style) -> Reading:
    from heatquiz.grading import marker

    with _blaming(variant.template.id):
        return marker.preview(variant, part_id, text, style)


def mark(
    variant: Variant, part_id: str, text: str, earlier: Mapping[str, str], style: Style
) -> Verdict:
    from heatquiz.grading import marker

    with _blaming(variant.template.id):
        return marker.mark(variant, part_id, text, earlier, style)


def rehearse(variant: Variant, part_id: str) -> None:
    """Gets marking ready while the student reads. A fault is left for the real answer to meet."""
    from heatquiz.grading import marker

    with suppress(BrokenExercise), _blaming(variant.template.id):
        marker.rehearse(variant, part_id)


def figures(variant: Variant, part_id: str) -> tuple[Figure, ...]:
    """Those of a part; none, if they cannot be made."""
    problem = variant.problem
    if not (problem.scene or problem.geometry or problem.shapes or problem.plots):
        return ()
    from heatquiz.exercise.figure.build import figures_of

    with suppress(BrokenExercise), _blaming(variant.template.id):
        return figures_of(variant, part_id)
    return ()


def figure_rows(figure: Figure, width: int, height: int, ascii: bool) -> Sequence[Sequence[Span]]:
    """The figure at that size; no rows, if it cannot be drawn."""
    from heatquiz.exercise.figure.terminal import render

    with suppress(BrokenExercise), _blaming("The figure"):
        return render(figure, width, height, ascii)
    return ()


def mistakes_shown(bank: Bank, source: str) -> frozenset[str]:
    from heatquiz.grading.mistakes.diagnosis import shown_by

    with suppress(BrokenExercise), _blaming(source):
        return shown_by(bank.template(source))
    return frozenset()


def hints(variant: Variant, part_id: str, style: Style) -> tuple[str, ...]:
    """The ladder of hints; only the author's, if the rest cannot be written."""
    with suppress(BrokenExercise), _blaming(variant.template.id):
        from heatquiz.exercise.solution.hints import hints

        return hints(variant, part_id, style)
    return variant.part(part_id).hints


def revealed_answer(variant: Variant, part_id: str) -> str:
    from heatquiz.grading import marker

    with _blaming(variant.template.id):
        return marker.revealed_answer(variant, part_id)


def key(variant: Variant, part_id: str, style: Style) -> Key:
    answer = revealed_answer(variant, part_id)
    if style.notation == "radiosity":
        answer = re.sub(r"\bPhi_", "F_", answer)
    with suppress(BrokenExercise), _blaming(variant.template.id):
        from heatquiz.exercise.solution.worked import worked_solution

        return Key(answer, worked_solution(variant, part_id, style))
    return Key(answer, None)


@contextmanager
def _blaming(source: str) -> Iterator[None]:
    """Templates come from anyone, and not even one that trips the engine may end a round."""
    try:
        with limited():
            yield
    except HeatQuizError as error:
        raise BrokenExercise(str(error).partition("\n")[0]) from error
    except Exception as error:
        cause = one_line(f"{type(error).__name__}: {error}", 200)
        raise BrokenExercise(
            f"{one_line(source, 200)} failed ({cause}); skip it, and tell its author."
        ) from error
