"""The solution of a part that offers options: why each is right or wrong. And its hints."""

from __future__ import annotations

from collections.abc import Iterator

from heatquiz.exercise.parts.choice import ChoicePart, Option
from heatquiz.exercise.solution.derivation import steps_for
from heatquiz.exercise.solution.page import Prose, Solution, Step
from heatquiz.exercise.variant import Variant
from heatquiz.notation.style import Style
from heatquiz.notation.tree import names_in
from heatquiz.notation.typeset import typeset_name
from heatquiz.words import listed


def solution(variant: Variant, part: ChoicePart, style: Style) -> Solution:
    names = _deciding(variant, part)
    steps = list(steps_for(variant, part, names, style)) if names else []
    for is_right, title in ((True, "What is right"), (False, "What is wrong, and why")):
        options = [option for option in part.options if option.correct is is_right]
        if options:
            steps.append(Step(title, tuple(line for each in options for line in _lines(each))))
    return Solution(tuple(steps), Prose(listed(part.right_letters)))


def hints(variant: Variant, part: ChoicePart, style: Style) -> Iterator[str]:
    if names := _deciding(variant, part):
        symbols = listed(typeset_name(name, style) for name in names)
        yield f"The numbers decide it. Work out {symbols} before you choose."
    else:
        yield (
            "Take the options one at a time. Ask which law each rests on, and try it on an "
            "extreme case, such as a black body, a perfect mirror or equal temperatures."
        )
    wrong = [option for option in part.options if not option.correct]
    # One wrong option stays, or the hints would leave nothing to choose.
    for option in wrong[: min(len(wrong) - 1, 2)]:
        yield f"It is not {option.letter}). {option.feedback}".strip()


def _deciding(variant: Variant, part: ChoicePart) -> list[str]:
    """The results that the conditions of the options rest on."""
    written = next(each for each in variant.problem.parts if each.id == part.id)
    assert isinstance(written, ChoicePart)
    conditions = [o.correct for o in written.options if not isinstance(o.correct, bool)]
    names = dict.fromkeys(name for condition in conditions for name in names_in(condition))
    return [name for name in names if name not in variant.problem.givens]


def _lines(option: Option) -> Iterator[Prose]:
    yield Prose(f"{option.letter}) {option.text}", hang=3)
    if option.feedback:
        yield Prose(option.feedback, indent=3, hang=3)
